// The package as a user gets it: installed in a folder outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { root } from "../../tools/shell.mjs";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sealift-"));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Without the settings that an enclosing `npm test` hands down. */
export function runIn(cwd, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(lifecycle|package|config_local)|^NODE_TEST/.test(name)),
  );
  try {
    return execFileSync(command, args, {
      cwd,
      env,
      encoding: "utf8",
      stdio: "pipe",
      shell: process.platform === "win32",
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** Packs the build that is there, from a copy: packing in place would rebuild it under the other tests. */
export function packInto(folder) {
  const copy = join(folder, "copy");
  const manifest = JSON.parse(readFileSync(join(root, "package.json")));
  for (const name of ["dist", "README.md", "LICENSE"]) cpSync(join(root, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  return join(copy, runIn(copy, "npm", "pack").trim().split("\n").at(-1));
}

export function appWith(folder, ...packages) {
  const app = join(folder, "app");
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');
  runIn(app, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return app;
}
