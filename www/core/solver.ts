import { checkLength, read, type Engine } from "./generated/sealift.js";
import { InputError } from "./input-error.ts";
import { memoryBytes } from "./instance.ts";
import type { Diagnostic, Probe, ProgressListener, Solution, Trace } from "./types.ts";

/** The last text that was read, with its distances. */
let current: { text: string; engine: Engine } | undefined;

/**
 * Finds the answer, with its plan and its proof. It always starts from the text.
 * @throws {InputError} for bad text.
 */
export function solve(text: string, options?: { onProgress?: ProgressListener }): Solution {
  requireText(text);
  const onProgress = typeof options?.onProgress === "function" ? options.onProgress : undefined;
  return open(text, onProgress).solve(onProgress) as Solution;
}

/**
 * Finds a maximum flow at any threshold from 0 to Infinity. Calls in a row on one text share its distances.
 * @throws {InputError} for bad text.
 * @throws {RangeError} for a negative or NaN `V`.
 */
export function probe(text: string, V: number): Probe {
  requireText(text);
  requireThreshold(V);
  return engineFor(text).probe(V) as Probe;
}

/** Records the augmenting paths by which `probe` finds its flow. Throws as `probe` does. */
export function trace(text: string, V: number): Trace {
  requireText(text);
  requireThreshold(V);
  return engineFor(text).trace(V) as Trace;
}

/** @internal */
export function engineFor(text: string): Engine {
  return current?.text === text ? current.engine : open(text);
}

function open(text: string, onProgress?: ProgressListener): Engine {
  const reading = withInputErrors(() => {
    checkLength(text.length);
    return read(text);
  });
  current?.engine.free();
  current = undefined;
  const engine = reading.measure(onProgress);
  current = { text, engine };
  return engine;
}

/**
 * The core throws bare diagnostics.
 * @internal
 */
export function withInputErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const isDiagnostic = typeof thrown === "object" && thrown !== null && "messageZh" in thrown;
    throw isDiagnostic ? new InputError(thrown as Diagnostic) : thrown;
  }
}

function requireText(text: unknown): void {
  if (typeof text !== "string") throw new TypeError(`text must be a string, not ${typeName(text)}`);
  if (memoryBytes() === 0) throw new Error("Await init() before the first call.");
}

function requireThreshold(V: unknown): void {
  if (typeof V !== "number") throw new TypeError(`V must be a number, not ${typeName(V)}`);
  if (!(V >= 0)) throw new RangeError(`V must be 0 or more, not ${V}`);
}

function typeName(value: unknown): string {
  return value === null ? "null" : typeof value;
}
