// The public interface: `dist/sealift.js`. It works alike in a page, a worker and Node.
import { memoryBytes as instanceBytes, start } from "./instance.ts";
import { compile } from "./module.ts";

export { InputError } from "./input-error.ts";
export { distancesFrom, probe, solve, trace } from "./solver.ts";
export type * from "./types.ts";

/** Starts the core. Await it once, before anything else; further calls cost nothing. */
export async function init(): Promise<void> {
  await start(await compile());
}

/** The bytes of WebAssembly memory in use. It never shrinks, so this is also the peak. */
export function memoryBytes(): number {
  // A re-export would add the source file's declarations to the package's types. They mention `WebAssembly.Module`,
  // which a Node project does not have.
  return instanceBytes();
}
