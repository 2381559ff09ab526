import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureChromium, ensureFirefox, ensureWebKit } from "./setup/browser.mjs";
import { root, run } from "./shell.mjs";

await import("./build.mjs");
const env = {
  ...process.env,
  CHROMIUM: await ensureChromium(),
  FIREFOX: ensureFirefox() ?? "",
  WEBKIT: ensureWebKit() ?? "",
};
// The hosts download their tools and rebuild from a clone, so they run only when asked for.
const asked = process.argv.slice(2);
const files = (asked.length ? asked : ["node", "browser"]).flatMap((folder) =>
  readdirSync(join(root, "tests", folder))
    .filter((name) => name.endsWith(".test.mjs"))
    .map((name) => join("tests", folder, name)),
);
if (!asked.length) run("cargo", ["test", "--locked"], { stdio: "inherit" });
run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=2", ...files], { env, stdio: "inherit" });
