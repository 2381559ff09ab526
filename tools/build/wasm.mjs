// Rust to `www/core/generated`: the bindings, their types, and the module packed into a script.
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { WASM_TARGET, ensureWasmCompiler } from "../setup/rust.mjs";
import { isStale, root, run, runPackage } from "../shell.mjs";

const generated = join(root, "www", "core", "generated");

/**
 * Runs a cargo command for the wasm target.
 * @param {string} command @param {string[]} rest @param {Record<string, string>} [extraEnv]
 * @returns {string} the folder of its products
 */
export function cargoForWasm(command, rest = [], extraEnv = {}) {
  const { cargo, args, env, targetDir } = ensureWasmCompiler();
  // Panic messages name source files, and should not name the builder's home.
  const flags = ["-Ctarget-feature=+simd128", `--remap-path-prefix=${homedir()}=~`];
  const common = ["--lib", "--locked", "--profile", "wasm", "--target", WASM_TARGET, "--target-dir", targetDir];
  run(cargo, [command, ...common, ...args, ...rest], {
    env: { ...process.env, ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"), ...extraEnv },
  });
  return join(targetDir, WASM_TARGET, "wasm");
}

export async function buildWasm() {
  const compiled = join(cargoForWasm("build"), "sealift.wasm");
  const packed = join(generated, "packed.js");
  if (!isStale(packed, [compiled, fileURLToPath(import.meta.url)])) return;
  run("cargo", ["run", "--quiet", "--locked", "--package", "sealift-bindgen", "--", compiled, generated]);
  const module = join(generated, "sealift_bg.wasm");
  // With SEALIFT_PROFILE set, functions keep their names for a profiler.
  const names = process.env.SEALIFT_PROFILE ? ["-g"] : ["--strip-debug", "--strip-producers"];
  // Engines optimise a hot function only between calls, so one huge function would run slowly the first time.
  const keepFunctionsApart = ["--one-caller-inline-max-function-size", "40"];
  runPackage("binaryen/bin/wasm-opt", ["-O2", ...keepFunctionsApart, ...names, module, "-o", module]);
  const { compress } = await import("lzma1");
  const base64 = Buffer.from(compress(readFileSync(module), 9)).toString("base64");
  writeFileSync(join(generated, "packed.d.ts"), "declare const packed: string;\nexport default packed;\n");
  writeFileSync(packed, `export default "${base64}";\n`);
}
