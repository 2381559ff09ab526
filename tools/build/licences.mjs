// The licences of the packages and crates that are bundled into the scripts.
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
/** Where a crate offers a choice, this takes MIT. */
const LICENCE_FILE = /^LICENSE(-MIT|\.md)?$/;

/** @returns {string[][]} the name and folder of each crate that is linked into the wasm */
function crateFolders() {
  const treeArgs = ["tree", "--locked", "--target", WASM_TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none"];
  const tree = output("cargo", treeArgs) ?? fail("Cargo could not list the crates.");
  // Each line starts like "serde v1.0.0". The first is Sealift itself.
  const linked = tree
    .split("\n")
    .slice(1)
    .map((line) => line.split(" ", 2).join(" "));
  const args = ["metadata", "--locked", "--format-version", "1", "--filter-platform", WASM_TARGET];
  const metadata = output("cargo", args, { maxBuffer: Infinity }) ?? fail("Cargo could not list the crates.");
  /** @type {{ name: string, version: string, manifest_path: string }[]} */
  const crates = JSON.parse(metadata).packages;
  return crates
    .filter(({ name, version }) => linked.includes(`${name} v${version}`))
    .map((crate) => [crate.name, dirname(crate.manifest_path)]);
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
