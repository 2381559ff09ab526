// What crosses between the page and the worker. Places count from 0: islands, then sources, then the base.
// Everything else counts from 1, as in the text.
import type {
  Bottleneck,
  CanvasShape,
  ProblemSummary,
  ShortestCrossing,
  PlaceFacts,
  Reason,
  SolveStage,
  ShortestPath,
} from "../core/generated/types.ts";
import type { Diagnostic, Probe, Solution } from "../core/types.ts";

/** A solution without its two probes, which the page asks for as it shows them. */
export interface Solved extends Omit<Solution, "plan" | "proof"> {
  summary: ProblemSummary;
  /** Why the answer is no smaller. Nothing for 0. */
  reason: Reason | undefined;
  /** The way that shows what K is, if there is any route. */
  example: ShortestPath | null;
  /** A whole number that is no candidate, with the index of the candidate above it. */
  gap: { v: number; index: number } | undefined;
  /** By index, the candidates near the answer. */
  nearAnswer: Map<number, number>;
  /** By index, a few candidates at even intervals, the first and the last among them. */
  ticks: Map<number, number>;
  /** If one was asked for with the solution. */
  map: { shape: CanvasShape; data: Uint8Array } | undefined;
}

export interface MapRequest {
  shape: CanvasShape;
  /** Positions for places to keep, as x and y in turn. */
  pins: Float32Array | undefined;
}

/** Only the page's worker adds `outline`, which is read by `www/page/editor/outline.ts`. */
export type SolveOutcome = { outline?: Uint32Array } & ({ solved: Solved } | { error: Diagnostic });

/** One probe as the page shows it. */
export interface ShownProbe {
  /** With only the first few shipments. */
  probe: Omit<Probe, "cut" | "warnings">;
  shipmentCount: number;
  /** The index of the candidate that opens the same pairs. */
  index: number;
  /** For the painter. */
  frame: Uint8Array;
  facts?: FactsOfPlace;
  /** These two only for a failure that is to be explained. */
  bottleneck?: Bottleneck;
  opening?: ShortestCrossing | null;
}

export type FactsOfPlace = PlaceFacts & { place: number };

export interface Progress {
  stage: SolveStage;
  done: number;
}

/** The worker keeps the last text it was sent, so `text` is left out where it is the same. */
export type ToWorker = { module: WebAssembly.Module } | { task: string; text?: string; args: unknown[] };

export type FromWorker = { begun: true } | { progress: Progress } | { result: unknown } | { crash: string };
