// Compiles the Rust crate to wasm modules, and puts their JavaScript bindings in `www/core/generated`.
import { cpSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join, sep } from "node:path";
import { WASM_TARGET, ensureWasmCompiler } from "../setup/rust.mjs";
import { output, root, run, runPackage } from "../shell.mjs";
import { filesIn, isUpToDate, runIfChanged } from "./cache.mjs";

export const GENERATED = join(root, "www", "core", "generated");

/**
 * @typedef {object} Module
 * @property {string} name
 * @property {string} bindings the name of its JavaScript file in `GENERATED`, without the extension
 * @property {"wasm" | "wasm-dev"} profile
 * @property {string[]} features Cargo's options that select them
 * @property {boolean} [isSmall] whether it is optimised for size, because readers wait for it to download
 */

/** @typedef {{ bindings: string, path: string }} FinishedModule `path` is that of its `.wasm` file */

/** @satisfies {Record<string, Module>} */
export const MODULES = {
  full: { name: "full", bindings: "sealift", profile: "wasm", features: [], isSmall: true },
  solver: { name: "solver", bindings: "solver", profile: "wasm", features: ["--no-default-features"] },
  dev: { name: "dev", bindings: "sealift", profile: "wasm-dev", features: [] },
};

/** @param {Module} module @param {string[]} names @returns {string} a path in the folder of the module's products */
const pathIn = (module, ...names) => join(root, "target", "modules", module.name, ...names);

/**
 * Runs a cargo command for the wasm target.
 * @param {Module} module @param {string} command @param {string[]} rest @param {Record<string, string>} [extraEnv]
 * @returns {string} the folder that Cargo builds into
 */
export function cargoForWasm({ profile, features }, command, rest, extraEnv = {}) {
  const { cargo, args, env, targetDir } = ensureWasmCompiler();
  const flags = [
    "-Ctarget-feature=+simd128",
    // Panic messages contain source paths, which should not reveal the builder's home folder.
    `--remap-path-prefix=${homedir()}=~`,
  ];
  const common = ["--lib", "--locked", "--profile", profile, "--target", WASM_TARGET, "--target-dir", targetDir];
  run(cargo, [command, ...common, ...features, ...args, ...rest], {
    env: { ...process.env, ...env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"), ...extraEnv },
  });
  return join(targetDir, WASM_TARGET, profile);
}

/** @returns {import("./cache.mjs").Inputs} */
function rustInputs() {
  const paths = ["src", "Cargo.toml", "Cargo.lock", "tools/bindgen", "tools/build/wasm.mjs"];
  const files = paths.flatMap(filesIn).filter((file) => !file.startsWith(join(root, "src", "cli") + sep));
  return { files, settings: output("rustc", ["--version"]) };
}

/** @param {Module} module @returns {boolean} */
export const isBuilt = (module) => isUpToDate(pathIn(module, "bindings.hash"), rustInputs());

/** @param {Module} module */
export async function buildModule(module) {
  const bindings = pathIn(module, "bindings");
  await runIfChanged(pathIn(module, "bindings.hash"), rustInputs(), bindings, () => {
    // Cargo skips link-time optimisation if it also builds the crate as a Rust library.
    const options = ["--crate-type", "cdylib", ...(module.isSmall ? ["--", "-Copt-level=s"] : [])];
    const compiled = join(cargoForWasm(module, "rustc", options), "sealift.wasm");
    rmSync(bindings, { recursive: true, force: true });
    const bindgen = ["run", "--quiet", "--locked", "--package", "sealift-bindgen", "--"];
    run("cargo", [...bindgen, compiled, bindings, module.bindings]);
  });
  cpSync(bindings, GENERATED, { recursive: true });
}

/**
 * Optimises a module that has been built, unless it is for development.
 * @param {Module} module @returns {Promise<FinishedModule>}
 */
export async function finishModule(module) {
  const { bindings } = module;
  const compiled = pathIn(module, "bindings", `${bindings}_bg.wasm`);
  if (module.profile === "wasm-dev") return { bindings, path: compiled };

  const optimised = pathIn(module, "optimised.wasm");
  const options = [
    "-O2",
    // Browsers switch to optimised code only between calls, so one huge inlined function slows the first solve.
    "--one-caller-inline-max-function-size=40",
    // This puts similar functions next to each other, where gzip can find what they share.
    "--reorder-functions-by-name",
    // This keeps the names of functions, for a profiler.
    ...(process.env.SEALIFT_PROFILE ? ["--debuginfo"] : []),
  ];
  const inputs = { files: [compiled, join(root, "package-lock.json")], settings: options };
  await runIfChanged(pathIn(module, "optimised.hash"), inputs, optimised, () =>
    runPackage("binaryen/bin/wasm-opt", [...options, compiled, "--output", optimised]),
  );
  return { bindings, path: optimised };
}
