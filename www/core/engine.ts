// The last text that was read, kept with its distances, for the public interface and the worker alike.
import { checkLength, read, type Engine } from "./generated/sealift.js";
import { InputError } from "./input-error.ts";
import type { Diagnostic, ProgressListener, Solution } from "./types.ts";

interface Kept {
  text: string;
  engine: Engine;
}

let current: Kept | undefined;

export function engineFor(text: string): Engine {
  if (current?.text === text) return current.engine;
  const engine = measure(text);
  keep({ text, engine });
  return engine;
}

/** The engine is kept only once it has finished, so a listener that calls back in cannot use it or free it. */
export function solveAfresh(text: string, hasProbes: boolean, onProgress?: ProgressListener): Solution {
  const engine = measure(text, onProgress);
  try {
    return engine.solve(hasProbes, onProgress);
  } finally {
    keep({ text, engine });
  }
}

function measure(text: string, onProgress?: ProgressListener): Engine {
  const reading = withInputErrors(() => {
    checkLength(text.length);
    return read(text);
  });
  keep(undefined);
  return reading.measure(onProgress);
}

function keep(next: Kept | undefined): void {
  current?.engine.free();
  current = next;
}

/** The core throws bare diagnostics. */
export function withInputErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const isDiagnostic = typeof thrown === "object" && thrown !== null && "messages" in thrown;
    throw isDiagnostic ? new InputError(thrown as Diagnostic) : thrown;
  }
}
