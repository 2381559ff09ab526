// Runs the `sealift` binary in a new temporary folder.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { after } from "node:test";
import { binary } from "../programs/programs.mjs";

const sealift = binary("test");
const scratch = mkdtempSync(join(tmpdir(), "sealift-test-"));
after(() => rmSync(scratch, { recursive: true }));

/** Creates a folder with the given files, as a map from name to content. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "run-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** `wrapper` is a command that starts the binary, such as `["nohup"]`. */
export function start(args, cwd = folderWith(), wrapper = []) {
  const [program, ...rest] = [...wrapper, sealift, ...args.map(String)];
  const child = spawn(program, rest, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const ended = Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]);
  return { child, ended: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
}

export const run = (args, cwd) => start(args, cwd).ended;

/** Runs `stress --json` and returns its result with the exit status. */
export async function stress(args, { seed = 1, format, cwd } = {}) {
  const flags = ["--json", "--seed", seed, ...(format === "luogu" ? ["--luogu"] : [])];
  const { status, stdout } = await run(["stress", ...flags, ...args], cwd);
  return { ...JSON.parse(stdout), exit: status };
}

/** Joins the lines of a report, so that a test does not depend on where they wrap. */
export const unwrapped = (report) => report.replace(/\s+/g, " ");
