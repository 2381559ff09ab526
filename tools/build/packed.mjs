// The wasm that a script carries: what that script's code names, and no more.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { OPTIMISED_MODULE } from "./wasm.mjs";

/** Each of these imports has a hash in its name, which nothing can compress, in the module and in its scripts. */
const HASHED = /^__wb\w+_[0-9a-f]{16}$/;

/** @returns {{ mangleProps: RegExp, mangleCache: Record<string, string> }} esbuild's settings to shorten them */
export function shortImports() {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(OPTIMISED_MODULE)));
  const names = imports.map(({ name }) => name).filter((name) => HASHED.test(name));
  return { mangleProps: HASHED, mangleCache: Object.fromEntries(names.map((name, index) => [name, `$${index}`])) };
}

/**
 * An export is kept if its name stands anywhere in the code, so nothing that the code can call is ever cut.
 * A worker by itself has no canvas, though the bindings name its methods.
 * @param {string} code a bundle without its wasm @param {string} [worker] the bundle of its worker
 * @returns {Promise<string>} LZMA, in base64
 */
export async function packedFor(code, worker = "") {
  const bytes = readFileSync(OPTIMISED_MODULE);
  const words = new Set(`${code} ${worker}`.match(/\w+/g));
  const exported = WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(({ name }) => name);
  const unused = exported.filter((name) => !words.has(name) || (!code && name.includes("mapcanvas")));
  // Packing takes seconds, so it is kept until the module is built again.
  const hash = createHash("sha256").update(unused.join()).update(worker).digest("hex");
  const kept = `${OPTIMISED_MODULE}.${hash.slice(0, 10)}.txt`;
  if (!existsSync(kept)) {
    const { pack } = await import("./shrink.mjs");
    writeFileSync(kept, pack(bytes, shortImports().mangleCache, unused, worker));
  }
  return readFileSync(kept, "utf8");
}
