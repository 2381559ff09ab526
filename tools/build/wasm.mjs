// Rust to `www/core/generated`: the bindings, their types, and the module packed into a script.
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { WASM_TARGET, ensureWasmCompiler } from "../setup/rust.mjs";
import { isStale, root, run } from "../shell.mjs";

/** What each script never calls, and so need not carry. */
const UNUSED_EXPORTS = {
  page: /^$/,
  element: /^(edit|outline|chart_svg|chart_pins|engine_distanceTable)$/,
  solver: /^(edit|outline|inkNames|chart_.*|engine_(?!solve|probe|trace).*)$/,
};

const generated = join(root, "www", "core", "generated");

/**
 * Runs a cargo command for the wasm target.
 * @param {string} command @param {string[]} rest @param {Record<string, string>} [extraEnv]
 * @returns {string} the folder of its products
 */
export function cargoForWasm(command, rest = [], extraEnv = {}) {
  const { cargo, args, env, targetDir } = ensureWasmCompiler();
  const flags = [
    "-Ctarget-feature=+simd128",
    // Engines unroll hot loops themselves, so doing it here only adds weight.
    "-Cllvm-args=-unroll-runtime=false",
    "-Cllvm-args=-unroll-threshold=120",
    // The module names source files, and should not name the builder's home.
    `--remap-path-prefix=${homedir()}=~`,
  ];
  const common = ["--lib", "--locked", "--profile", "wasm", "--target", WASM_TARGET, "--target-dir", targetDir];
  run(cargo, [command, ...common, ...args, ...rest], {
    env: { ...process.env, ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"), ...extraEnv },
  });
  return join(targetDir, WASM_TARGET, "wasm");
}

export async function buildWasm() {
  const compiled = join(cargoForWasm("build"), "sealift.wasm");
  const recipes = ["wasm.mjs", "shrink.mjs"].map((name) => join(root, "tools", "build", name));
  const lastWritten = join(generated, "packed.d.ts");
  if (!isStale(lastWritten, [compiled, ...recipes])) return;
  run("cargo", ["run", "--quiet", "--locked", "--package", "sealift-bindgen", "--", compiled, generated]);
  // It needs the packages, so it cannot be imported before they are there.
  const { optimise, pack } = await import("./shrink.mjs");
  const module = optimise(readFileSync(join(generated, "sealift_bg.wasm")));
  for (const [name, unused] of Object.entries(UNUSED_EXPORTS)) {
    writeFileSync(join(generated, `packed-${name}.js`), `export default "${pack(module, unused)}";\n`);
  }
  writeFileSync(lastWritten, "declare const packed: string;\nexport default packed;\n");
}
