// Rust to `www/core/generated`: the bindings, their types, and the module packed into a script.
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { WASM_TARGET, ensureWasmCompiler } from "../setup/rust.mjs";
import { isStale, root, run } from "../shell.mjs";

const PANICS =
  /^(core|std|alloc).*::(panicking::|slice_index_fail|slice_error_fail|unwrap_failed|expect_failed|len_mismatch_fail|capacity_overflow|handle_alloc_error|panic_)/;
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

/** @param {Uint8Array} bytes @returns {Promise<Uint8Array>} */
async function optimise(bytes) {
  // Its declarations leave out the part of its interface that edits functions.
  const binaryen = /** @type {any} */ ((await import("binaryen")).default);
  const { Features } = binaryen;
  const module = binaryen.readBinary(bytes);
  // What Rust's wasm target uses by default, and SIMD. Anything more would let binaryen use it too.
  const features = [
    "SIMD128",
    "BulkMemory",
    "BulkMemoryOpt",
    "CallIndirectOverlong",
    "Multivalue",
    "MutableGlobals",
    "NontrappingFPToInt",
    "ReferenceTypes",
    "SignExt",
  ];
  module.setFeatures(features.reduce((all, name) => all | Features[name], 0));
  // A panic here ends in a trap and its message goes nowhere, so trap at once and drop the code that words it.
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const target = module.getFunctionByIndex(index);
    if (PANICS.test(binaryen.Function.getName(target))) binaryen.Function.setBody(target, module.unreachable());
  }
  // With SEALIFT_PROFILE set, functions keep their names for a profiler.
  binaryen.setDebugInfo(Boolean(process.env.SEALIFT_PROFILE));
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(0);
  // Engines optimise a hot function only between calls, so one huge function would run slowly the first time.
  binaryen.setOneCallerInlineMaxSize(40);
  module.optimize();
  module.optimize();
  module.runPasses(["strip-producers", "strip-target-features"]);
  return module.emitBinary();
}

export async function buildWasm() {
  const compiled = join(cargoForWasm("build"), "sealift.wasm");
  const packed = join(generated, "packed.js");
  if (!isStale(packed, [compiled, fileURLToPath(import.meta.url)])) return;
  run("cargo", ["run", "--quiet", "--locked", "--package", "sealift-bindgen", "--", compiled, generated]);
  const module = join(generated, "sealift_bg.wasm");
  const optimised = await optimise(readFileSync(module));
  writeFileSync(module, optimised);
  const { compress } = await import("lzma1");
  const base64 = Buffer.from(compress(optimised, 9)).toString("base64");
  writeFileSync(join(generated, "packed.d.ts"), "declare const packed: string;\nexport default packed;\n");
  writeFileSync(packed, `export default "${base64}";\n`);
}
