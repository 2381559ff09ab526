// The `sealift` binary, run in an empty folder of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { after } from "node:test";
import { binary } from "../programs/programs.mjs";

const sealift = binary("test");
const scratch = mkdtempSync(join(tmpdir(), "sealift-test-"));
after(() => rmSync(scratch, { recursive: true }));

/** A new folder with these texts in it, by name. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "run-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function start(args, cwd = folderWith()) {
  const child = spawn(sealift, args.map(String), { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const ended = Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]);
  return { child, ended: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
}

export const run = (args, cwd) => start(args, cwd).ended;

/** What `stress --json` prints, with the exit status. */
export async function stress(args, { seed = 1, format, cwd } = {}) {
  const flags = ["--json", "--seed", seed, ...(format === "luogu" ? ["--luogu"] : [])];
  const { status, stdout } = await run(["stress", ...flags, ...args], cwd);
  return { ...JSON.parse(stdout), exit: status };
}

/** A text with its lines joined, since where they break is no matter. */
export const flowing = (report) => report.replace(/\s+/g, " ");
