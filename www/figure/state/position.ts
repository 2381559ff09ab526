// Where the reader is in the search, and inside a probe.
import type { Step, Trace, TraceStep } from "../../core/types.ts";
import type { Solved } from "../../worker/types.ts";

/** Step 0 is before the first probe, steps 1 to n are the probes, and the last is the result. */
export type Position = { step: number } | { v: number; hidesFlow?: boolean };

export const END = { step: Infinity };

export function atLeastZero(value: number | string | null | undefined): number | undefined {
  return value !== null && value !== "" && Number(value) >= 0 ? Number(value) : undefined;
}

export function indexFrom(value: number | string | null | undefined): number | undefined {
  const number = atLeastZero(value);
  return number && Math.floor(number);
}

/** If both are given, `v` is used and `step` is ignored. */
export function positionFrom(
  v: number | string | null | undefined,
  step: number | string | null | undefined,
): Position {
  const [threshold, index] = [atLeastZero(v), indexFrom(step)];
  return threshold !== undefined ? { v: threshold } : index === undefined ? END : { step: index };
}

export function lastStep(solved: Solved): number {
  return solved.steps.length + 1;
}

/** The step that probed the candidate below the answer, or for -1 the last candidate. There is none for 0. */
export function lastFailedStep({ steps }: Solved): number | undefined {
  return steps.map(({ feasible }) => feasible).lastIndexOf(false) + 1 || undefined;
}

/** The step number, or undefined for a V set by hand. */
export function stepAt(solved: Solved, position: Position): number | undefined {
  return "step" in position ? Math.min(position.step, lastStep(solved)) : undefined;
}

/** Whether this position shows only the open pairs, without any cargo. */
export function hidesFlowAt(position: Position): boolean {
  return "step" in position ? position.step === 0 : position.hidesFlow === true;
}

export function thresholdAt(solved: Solved, position: Position): number {
  if ("v" in position) return position.v;
  if (position.step === 0) return 0;
  return solved.steps[position.step - 1]?.v ?? (solved.answer < 0 ? solved.summary.largestCandidate : solved.answer);
}

/** A probe's verdict on the candidate at `index`. */
export interface Mark {
  index: number;
  v: number;
  feasible: boolean;
}

/** A probe that the reader made in Practice. */
export interface Try extends Mark {
  flow: number;
  /** Whether the reader's prediction was right. */
  wasPredicted: boolean;
}

export function markOf({ low, high, v, feasible }: Step): Mark {
  return { index: (low + high) >> 1, v, feasible };
}

/** The candidates still to be searched, from `low` up to but not including `high`. */
export function bracketAfter(marks: Mark[], count: number): { low: number; high: number } {
  let [low, high] = [0, count];
  for (const { index, feasible } of marks) {
    if (feasible) high = Math.min(high, index);
    else low = Math.max(low, index + 1);
  }
  return { low, high };
}

export type ProbeEvent = { delivered: number } & (
  | { kind: "levels"; phase: number; arcs: number }
  | { kind: "path"; step: TraceStep }
  | { kind: "end"; isCutShort: boolean }
);

/** Lists a trace's events in the order that the Rust core numbers them: each phase's levels, its paths, and the end. */
export function eventsOf({ steps, complete }: Trace): ProbeEvent[] {
  const events: ProbeEvent[] = [];
  let [delivered, phase] = [0, 0];
  for (const step of steps) {
    if (step.phase !== phase) events.push({ kind: "levels", phase: ++phase, arcs: step.path.length - 1, delivered });
    delivered += step.amount;
    events.push({ kind: "path", step, delivered });
  }
  events.push({ kind: "end", isCutShort: !complete, delivered });
  return events;
}

/** The step whose probe stands for the whole search in the network view: the last failure, since that has the cut. */
export function stepToExplain(problem: Solved): number {
  return lastFailedStep(problem) ?? lastStep(problem) - 1;
}
