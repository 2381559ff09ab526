// The public interface: `dist/sealift.js`. It works alike in a page, a worker and Node.
import { start } from "./instance.ts";
import { compile } from "./module.ts";

export { InputError } from "./input-error.ts";
export { memoryBytes } from "./instance.ts";
export { probe, solve, trace } from "./solver.ts";
export type * from "./types.ts";

/** Starts the core. Await it once, before anything else; further calls cost nothing. */
export async function init(): Promise<void> {
  await start(await compile());
}
