// Caches the engine of the last text, so that calls in a row on one text compute its distances only once.
import { checkLength, read, type Engine } from "./generated/sealift.js";
import { InputError } from "./input-error.ts";
import type { Diagnostic, ProgressListener, Solution } from "./types.ts";

interface CachedEngine {
  text: string;
  engine: Engine;
}

let cached: CachedEngine | undefined;

export function engineFor(text: string): Engine {
  if (cached?.text === text) return cached.engine;
  const engine = createEngine(text);
  setCached({ text, engine });
  return engine;
}

/**
 * Solves without using the cache. The new engine is cached only afterwards, so that a progress listener which calls
 * `probe` or `solve` cannot use or free an engine that is still running.
 */
export function solveAfresh(text: string, withProbes: boolean, onProgress?: ProgressListener): Solution {
  const engine = createEngine(text, onProgress);
  try {
    return engine.solve(withProbes, onProgress);
  } finally {
    setCached({ text, engine });
  }
}

function createEngine(text: string, onProgress?: ProgressListener): Engine {
  const input = withInputErrors(() => {
    checkLength(text.length);
    return read(text);
  });
  setCached(undefined);
  return input.measure(onProgress);
}

function setCached(next: CachedEngine | undefined): void {
  cached?.engine.free();
  cached = next;
}

/** Runs `work`, and turns a plain diagnostic thrown by the wasm into an `InputError`. */
export function withInputErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const isDiagnostic = typeof thrown === "object" && thrown !== null && "messages" in thrown;
    throw isDiagnostic ? new InputError(thrown as Diagnostic) : thrown;
  }
}
