// Finds or installs a Rust compiler for the wasm target.
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fail, output, root } from "../shell.mjs";
import { installSystemPackages, packageFiles } from "./system.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";
const RUSTUP_TIMEOUT_MS = 90_000;

/** @typedef {{ cargo: string, args: string[], env: Record<string, string>, targetDir: string }} WasmCompiler */

function ensureRust() {
  if (!output("cargo", ["--version"])) fail("Rust is missing. Install it from https://rustup.rs and try again.");
}

/** @returns {WasmCompiler} */
export function ensureWasmCompiler() {
  ensureRust();
  const hasTarget = () => existsSync(output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]) ?? "");
  if (!hasTarget() && !debianTools()) {
    console.error(`Adding the ${WASM_TARGET} target…`);
    output("rustup", ["target", "add", WASM_TARGET], { timeout: RUSTUP_TIMEOUT_MS });
  }
  return hasTarget() ? { cargo: "cargo", args: [], env: {}, targetDir: join(root, "target") } : debianCompiler();
}

/**
 * Clippy must come from the same Rust as the compiler that builds for wasm.
 * @returns {Record<string, string>} what to add to the environment
 */
export function ensureClippyForWasm() {
  if (ensureWasmCompiler().cargo === "cargo") return {};
  const find = () => packageFiles("rust-web-clippy").find((file) => file.endsWith("/bin/cargo-clippy"));
  const need = "Linting the wasm build needs Debian's Clippy.";
  if (!find()) installSystemPackages(["rust-web-clippy"], need);
  // Cargo looks in its home's bin folder first, unless that folder is on PATH.
  return { PATH: `${dirname(find() ?? fail(need))}${delimiter}${process.env.PATH}` };
}

/** @returns {{ rustc: string, cargo: string } | undefined} */
function debianTools() {
  const rustc = packageFiles("rustc-web").find((file) => file.endsWith("/bin/rustc"));
  const cargo = packageFiles("cargo-web").find((file) => file.endsWith("/bin/cargo"));
  return rustc && cargo && packageFiles("rust-web-src").length ? { rustc, cargo } : undefined;
}

/**
 * Where rustup cannot download the target, Debian's Rust builds the standard library for it from source.
 * @returns {WasmCompiler}
 */
function debianCompiler() {
  const need = `Rust's ${WASM_TARGET} target is missing, and "rustup target add ${WASM_TARGET}" did not work.`;
  if (!debianTools()) installSystemPackages(["rustc-web", "cargo-web", "rust-web-src"], need);
  const { rustc, cargo } = debianTools() ?? fail(need);
  // Debian's Rust has no linker for wasm, but rustup's has.
  const linker = join(output("rustc", ["--print", "target-libdir"]) ?? "", "..", "bin", "rust-lld");
  if (!existsSync(linker)) fail(`${need}\nThe fallback needs rust-lld, which comes with rustup's toolchains.`);
  return {
    cargo,
    args: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker },
    // If two compilers shared a target folder, each would invalidate what the other had built.
    targetDir: join(root, "target", "debian"),
  };
}
