// The last text that was read, kept with its distances, for the public interface and the worker alike.
import { checkLength, read, type Engine } from "./generated/sealift.js";
import { InputError } from "./input-error.ts";
import type { Diagnostic, ProgressListener } from "./types.ts";

let current: { text: string; engine: Engine } | undefined;

export function engineFor(text: string): Engine {
  return current?.text === text ? current.engine : freshEngine(text);
}

export function freshEngine(text: string, onProgress?: ProgressListener): Engine {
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

/** The core throws bare diagnostics. */
export function withInputErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const isDiagnostic = typeof thrown === "object" && thrown !== null && "messages" in thrown;
    throw isDiagnostic ? new InputError(thrown as Diagnostic) : thrown;
  }
}
