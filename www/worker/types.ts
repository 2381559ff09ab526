// The messages between the page and the worker. Places count from 0: islands, then sources, then the base.
// Everything else counts from 1, as in the text.
import type {
  Bottleneck,
  CanvasShape,
  ProblemSummary,
  PlaceFacts,
  Reason,
  SolveStage,
  ShortestPath,
} from "../core/generated/types.ts";
import type { Diagnostic, Probe, Solution } from "../core/types.ts";

/** A solution without its plan and proof. The page asks for each probe when it shows it. */
export interface Solved extends Omit<Solution, "plan" | "proof"> {
  summary: ProblemSummary;
  /** Why the answer is no smaller. It is undefined if the answer is 0. */
  reason: Reason | undefined;
  /** Whether the plan has any shipment from one island to another. */
  shipsBetweenIslands: boolean;
  /** A shortest path to illustrate the distance K. It is null if there are no routes. */
  example: ShortestPath | null;
  /** A whole number that is not a candidate, with the index of the candidate above it. */
  gap: { v: number; index: number } | undefined;
  /** The candidates near the answer, by index. */
  nearAnswer: Map<number, number>;
  /** A few evenly spaced candidates, including the first and the last, by index. */
  ticks: Map<number, number>;
  /** The laid-out map, if the task was given a shape. */
  map: { shape: CanvasShape; data: Uint8Array } | undefined;
}

/** Only the page's worker adds `outline`, which is read by `www/page/editor/outline.ts`. */
export type SolveOutcome = { outline?: Uint32Array } & ({ solved: Solved } | { error: Diagnostic });

/** One probe as the page shows it. */
export interface ShownProbe {
  /** It lists only the first few shipments. */
  probe: Omit<Probe, "cut" | "warnings">;
  shipmentCount: number;
  /** The index of the candidate that opens the same pairs. */
  index: number;
  /** That candidate. It is less than V if V was set by hand and is not a candidate itself. */
  candidate: number;
  /** The encoded frame, for `MapCanvas.show`. */
  frame: Uint8Array;
  facts?: FactsOfPlace;
  /** Only for a probe that fails. */
  bottleneck?: Bottleneck;
}

export type FactsOfPlace = PlaceFacts & { place: number };

export interface Progress {
  stage: SolveStage;
  done: number;
}

/** The worker keeps the last text it was sent, so `text` is left out where it is the same. */
export type ToWorker = { module: WebAssembly.Module } | { task: string; text?: string; args: unknown[] };

export type FromWorker = { acknowledged: true } | { progress: Progress } | { result: unknown } | { crash: string };
