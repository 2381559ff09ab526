// Skips a build step if its inputs are the same as last time. It compares contents, since git changes timestamps.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { root } from "../shell.mjs";

/** @typedef {{ files: string[], settings?: unknown }} Inputs */

/** @param {string} path a file or a folder, relative to the project's root @returns {string[]} */
export function filesIn(path) {
  const absolute = resolve(root, path);
  if (!statSync(absolute).isDirectory()) return [absolute];
  // Editors keep their swap and lock files under names that start with a dot.
  const names = readdirSync(absolute).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => filesIn(resolve(absolute, name)));
}

/** @param {Inputs} inputs @returns {string} */
function hashOf({ files, settings }) {
  const hash = createHash("sha256").update(JSON.stringify([files, settings]));
  for (const file of files) hash.update(readFileSync(file)).update("\0");
  return hash.digest("hex");
}

/** @param {string} hashFile @param {Inputs} inputs @returns {boolean} */
export function isUpToDate(hashFile, inputs) {
  return existsSync(hashFile) && readFileSync(hashFile, "utf8") === hashOf(inputs);
}

/**
 * @param {string} hashFile where the hash of the last successful run is stored
 * @param {Inputs} inputs
 * @param {string} product a file or folder that the step creates
 * @param {() => void | Promise<void>} step
 */
export async function runIfChanged(hashFile, inputs, product, step) {
  if (existsSync(product) && isUpToDate(hashFile, inputs)) return;
  // Hashing first means that a file which is edited during the step is built again next time.
  const hash = hashOf(inputs);
  rmSync(hashFile, { force: true });
  await step();
  mkdirSync(dirname(hashFile), { recursive: true });
  writeFileSync(hashFile, hash);
}
