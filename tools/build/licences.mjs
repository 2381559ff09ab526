// The licences of the packages and crates that the scripts carry.
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { WASM_TARGET } from "../setup/rust.mjs";
import { fail, output, root } from "../shell.mjs";

export const NOTICE =
  "/*! Sealift (MIT). Includes Lit (BSD-3-Clause, Google LLC) and, in the page, CodeMirror (MIT, Marijn Haverbeke and others), fflate (MIT, Arjun Barrett) and gifenc (MIT, Matt DesLauriers). */";

const PACKAGES = [
  "lit",
  "@codemirror/view",
  "@codemirror/state",
  "@codemirror/commands",
  "style-mod",
  "w3c-keyname",
  "crelt",
  "fflate",
  "gifenc",
];
const CRATES = ["js-sys", "serde", "serde-wasm-bindgen", "smallvec", "talc", "wasm-bindgen", "web-sys"];
/** Where a crate offers a choice, this takes MIT. */
const LICENCE_FILE = /^LICENSE(-MIT|\.md)?$/;

/** @returns {string[][]} each crate's name and folder */
function crateFolders() {
  const args = ["metadata", "--locked", "--format-version", "1", "--filter-platform", WASM_TARGET];
  const metadata = output("cargo", args, { maxBuffer: Infinity }) ?? fail("Cargo could not list the crates.");
  /** @type {{ name: string, manifest_path: string }[]} */
  const crates = JSON.parse(metadata).packages;
  return crates.filter(({ name }) => CRATES.includes(name)).map((crate) => [crate.name, dirname(crate.manifest_path)]);
}

/** @returns {string} */
export function licences() {
  const packages = PACKAGES.map((name) => [name, join(root, "node_modules", name)]);
  const sections = [["sealift", root], ...packages, ...crateFolders()].map(([name, folder]) => {
    const file = readdirSync(folder).find((entry) => LICENCE_FILE.test(entry)) ?? fail(`${name} has no licence file.`);
    return `== ${name} ==\n\n${readFileSync(join(folder, file), "utf8")}`;
  });
  return sections.join("\n");
}
