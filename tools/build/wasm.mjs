// Rust to `www/core/generated`: the bindings, their types, and the optimised module.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { WASM_TARGET, ensureWasmCompiler } from "../setup/rust.mjs";
import { isStale, root, run } from "../shell.mjs";

const generated = join(root, "www", "core", "generated");
export const OPTIMISED_MODULE = join(generated, "optimised.wasm");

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
    // Hot code asks to be inlined. Inlining the rest as eagerly adds a tenth to the weight, and no speed.
    "-Cllvm-args=-inline-threshold=15",
    // These copy code to save a branch or a load, which an engine's own optimiser sees to.
    ...["jump-threading-threshold=2", "unswitch-threshold=0", "enable-load-pre=false", "enable-pre=false"].map(
      (setting) => `-Cllvm-args=-${setting}`,
    ),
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
  // Cargo leaves out link-time optimisation for a crate that is also built as a Rust library.
  const compiled = join(cargoForWasm("rustc", ["--crate-type", "cdylib"]), "sealift.wasm");
  const recipes = ["build/wasm.mjs", "build/shrink.mjs", "build/panics.mjs", "../src/wasm/types/typescript.rs"].map(
    (path) => join(root, "tools", path),
  );
  if (!isStale(OPTIMISED_MODULE, [compiled, ...recipes])) return;
  rmSync(generated, { recursive: true, force: true });
  run("cargo", ["run", "--quiet", "--locked", "--package", "sealift-bindgen", "--", compiled, generated]);
  // It needs the packages, so it cannot be imported before they are there.
  const { optimise } = await import("./shrink.mjs");
  writeFileSync(OPTIMISED_MODULE, optimise(readFileSync(join(generated, "sealift_bg.wasm"))));
}
