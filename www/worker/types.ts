// What crosses between the page and the worker. Places count from 0: islands, then sources, then the base.
// Everything else counts from 1, as in the text.
import type { Diagnostic, Probe, Solution } from "../core/types.ts";

export interface Census {
  islands: number;
  standardSources: number;
  specialSources: number;
  routes: number;
  exits: number;
  demand: number;
  largestCandidate: number;
  /** w and d, where every island has the same. */
  sharedLimits: [string, string] | null;
  networkIsShownWhole: boolean;
}

/** A solution without its two probes, which the page asks for as it shows them. */
export interface Solved extends Omit<Solution, "plan" | "proof"> {
  census: Census;
  /** The V of the proof, if there is one. */
  failsAt: number | undefined;
  /** By index, the candidates near the answer. */
  nearAnswer: Map<number, number>;
  /** By index, a few candidates at even intervals, the first and the last among them. */
  ticks: Map<number, number>;
}

/** `outline` has five numbers for each line that starts a record: see `www/page/editor/outline.ts`. */
export type Reading = { outline: Uint32Array } & ({ solved: Solved } | { error: Diagnostic });

export interface FrameRequest {
  /** Which event of the probe to stop at: each phase's labelling and each path is one. */
  event?: number;
  hidesFlow: boolean;
  focus?: number;
  pair?: [number, number];
  /** Light the pair's own route, not their shortest path. */
  isPairDirect?: boolean;
  /** These stay marked, without dimming the rest, while nothing is pointed at. */
  chosen?: number;
  chosenRoute?: [number, number];
  explains: boolean;
  hasDiagram: boolean;
  isWide: boolean;
}

export interface Scene {
  /** With only the first few shipments. */
  probe: Omit<Probe, "cut" | "warnings">;
  shipmentCount: number;
  /** The index of the candidate that opens the same pairs. */
  index: number;
  /** For the painter. */
  frame: Uint8Array;
  facts?: PlaceFacts;
  bottleneck?: Bottleneck;
}

export interface PlaceFacts {
  place: number;
  handled: number;
  /** An island's storage or a source's cargo. As text, since it may be past 2^53. */
  capacity: string;
  shipmentLimit: string;
  isExit: boolean;
  within: number;
  links: number[];
  routes: [to: number, cost: number][];
}

export type ArcKind = "loading" | "storage" | "shipment" | "delivery" | "cargo";

export interface CutPart {
  kind: ArcKind;
  count: number;
  total: number;
  /** The first few. */
  arcs: [from: number, to: number, capacity: number][];
}

export interface Sample {
  count: number;
  first: number[];
}

export interface Bottleneck {
  parts: CutPart[];
  opening: { v: number; count: number; pairs: [number, number][] } | null;
  unlisted: Sample;
  cutOff: Sample;
  stranded: Sample;
  unstrandedAt: number | null;
}

export interface CurvePoint {
  index: number;
  v: number;
  flow: number;
}

/** `first` is the source for cargo and links, and otherwise an island. */
export interface Edit {
  kind:
    | "cargo"
    | "storage"
    | "shipmentLimit"
    | "route"
    | "removeRoute"
    | "link"
    | "unlink"
    | "exit"
    | "unexit"
    | "addIsland"
    | "removeIsland";
  first?: number;
  second?: number;
  value?: string;
}

export interface Progress {
  stage: "distances" | "search";
  done: number;
}

/** The worker keeps the last text it was sent, so `text` is left out where it is the same. */
export type ToWorker = { module: WebAssembly.Module } | { task: string; text?: string; args: unknown[] };

export type FromWorker = { begun: true } | { progress: Progress } | { result: unknown } | { crash: string };
