// Helpers for running other programs. A failure prints a plain message, with no stack trace.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const dist = join(root, "dist");

/** @param {string} message @returns {never} */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs a command in the project's root, and stops everything if it fails.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npm";
  // The command's output goes to standard error, which keeps `npm pack --json` parseable.
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], shell, ...options });
  if (status !== 0) fail(`${[command, ...args].join(" ")} failed${error ? `: ${error.message}` : "."}`);
}

/**
 * Like `run`, but other work can go on meanwhile. The command is ended if this process exits first.
 * @param {string} command @param {string[]} args @returns {Promise<void>}
 */
export async function runInBackground(command, args) {
  const child = spawn(command, args, { cwd: root, stdio: ["ignore", "inherit", "inherit"] });
  process.on("exit", () => child.kill());
  const [status] = await once(child, "exit");
  if (status !== 0) fail(`${[command, ...args].join(" ")} failed.`);
}

/**
 * Returns what a command prints, or undefined if it fails.
 * @param {string} command @param {string[]} args @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {string | undefined}
 */
export function output(command, args, options = {}) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, encoding: "utf8", ...options });
  return status === 0 ? String(stdout).trim() : undefined;
}

/**
 * Runs a Node script that an installed package ships.
 * @param {string} script relative to node_modules @param {string[]} args
 */
export function runPackage(script, args) {
  run(process.execPath, [join(root, "node_modules", script), ...args]);
}

/** @param {string[]} names @returns {string | undefined} the first of them on PATH */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** @param {string} product @param {string[]} sources @returns {boolean} */
export function isStale(product, sources) {
  return !existsSync(product) || sources.some((source) => statSync(source).mtimeMs > statSync(product).mtimeMs);
}
