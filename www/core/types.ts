// The results of the public interface. Sources and islands count from 1.
// `types-check.ts` checks that these match what the wasm returns.

/** A warning, or the content of an `InputError`. */
export interface Diagnostic {
  /** A stable name for the kind of fault, such as "wrong-count". */
  code: string;
  message: string;
  /** The message in Simplified Chinese. */
  messageZh: string;
  /** The message in every language, by tag: "en", "zh". */
  messages: Record<string, string>;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
  /** The length of the marked text, in the same units. */
  length: number;
  /** Present if exactly one small change fixes the error: replace the UTF-16 units `start` to `end` with `text`. */
  repair?: { start: number; end: number; text: string };
}

export interface Solution {
  /** The least V at which all cargo arrives, or -1 if there is none. */
  answer: number;
  format: "standard" | "luogu";
  /** The number of candidates, which are 0 and every distinct distance between two islands. */
  candidateCount: number;
  /** The binary search, in order. */
  steps: Step[];
  /** The probe at the answer; null for -1. */
  plan: Probe | null;
  /** The probe at the candidate below the answer, or at the last one for -1; null for 0. */
  proof: Probe | null;
  /** The shipment that sets the answer; null for 0 and -1. */
  decisive: Decisive | null;
  /** The output that was pasted along with the input, if one was. */
  expected: number | null;
  warnings: Diagnostic[];
}

/**
 * A shipment of the plan whose K is the answer and which crosses the proof's cut. Where the proof has no cut,
 * it is the hop that frees a stranded source.
 */
export interface Decisive {
  from: number;
  to: number;
  /** The islands along a shortest path, both ends included. */
  way: number[];
}

/** One probe of the search. `low` and `high` are indices of candidates, before the probe. */
export interface Step {
  low: number;
  high: number;
  v: number;
  flow: number;
  feasible: boolean;
}

export interface Probe {
  v: number;
  feasible: boolean;
  /** The maximum flow. */
  flow: number;
  /** All standard cargo. */
  demand: number;
  /** A flow of that size, with no cycle and no empty shipment. */
  shipments: Shipment[];
  /** A minimum cut; null when `flow` equals `demand`. */
  cut: Cut | null;
  /** Special sources that cannot reach an exit, ascending. Always empty in the standard format. */
  stranded: number[];
  warnings: Diagnostic[];
}

/** `from` and `to` are "S1", "I2" or "base". */
export interface Shipment {
  from: string;
  to: string;
  amount: number;
  /** K, between two islands only. */
  distance?: number;
}

/** The nodes on the supply's side. */
export interface Cut {
  sources: number[];
  islandsIn: number[];
  islandsOut: number[];
  capacity: number;
}

/** The augmenting paths of one probe, from an empty flow. */
export interface Trace {
  steps: TraceStep[];
  /** False if the trace was cut short because its paths had more than 200,000 nodes in all. */
  complete: boolean;
}

export interface TraceStep {
  /** From 1. */
  phase: number;
  /** Node names, such as "supply", "S1", "I2.in", "I2.out" and "base". */
  path: string[];
  amount: number;
}

/** Is called many times a second during a long solve, with the stage and the share of it that is done. */
export type ProgressListener = (stage: "distances" | "search", done: number) => void;
