import { engineFor, solveAfresh } from "./engine.ts";
import { memoryBytes } from "./instance.ts";
import type { Probe, ProgressListener, Solution, Trace } from "./types.ts";

/**
 * Finds the answer, with its plan and its proof. It always starts from the text.
 * @throws {InputError} for bad text.
 */
export function solve(text: string, options?: { onProgress?: ProgressListener }): Solution {
  requireText(text);
  const onProgress = typeof options?.onProgress === "function" ? options.onProgress : undefined;
  return solveAfresh(text, true, onProgress);
}

/**
 * Finds a maximum flow at any threshold from 0 to Infinity. Calls in a row on one text share its distances.
 * @throws {InputError} for bad text.
 * @throws {RangeError} for a negative or NaN `V`.
 */
export function probe(text: string, V: number): Probe {
  requireText(text);
  requireThreshold(V);
  return engineFor(text).freshProbe(V);
}

/** Records the augmenting paths by which `probe` finds its flow. Throws as `probe` does. */
export function trace(text: string, V: number): Trace {
  requireText(text);
  requireThreshold(V);
  return engineFor(text).trace(V);
}

/**
 * K from `island` to each of the islands 1 to m, or Infinity where no path joins the two. Calls in a row on one text
 * share its distances.
 * @throws {InputError} for bad text.
 * @throws {RangeError} if the input has no such island.
 */
export function distancesFrom(text: string, island: number): number[] {
  requireText(text);
  if (typeof island !== "number") throw new TypeError(`island must be a number, not ${typeName(island)}`);
  return Array.from(engineFor(text).distancesFrom(island));
}

export function requireText(text: unknown): void {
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
