// `npm test [-- --dev] [-- SUITE_OR_FILE…]`, where a suite is a folder of `tests/`: node, browser or hosts.
import { existsSync } from "node:fs";
import { join, sep } from "node:path";
import { parseArgs } from "node:util";
import { build } from "./build/build.mjs";
import { filesIn } from "./build/cache.mjs";
import { ensureChromium, ensureFirefox, ensureWebKit } from "./setup/browser.mjs";
import { fail, root, run } from "./shell.mjs";

const { values, positionals } = parseArgs({ options: { dev: { type: "boolean" } }, allowPositionals: true });

/** @param {string} name of a suite, or the path of a test file @returns {string[]} */
function testFiles(name) {
  const path = [join(root, "tests", name), name].find(existsSync);
  const found = path ? filesIn(path).filter((file) => file.endsWith(".test.mjs")) : [];
  return found.length ? found : fail(`${name} is neither a suite (node, browser or hosts) nor a .test.mjs file.`);
}

// The hosts suite downloads its tools and rebuilds from a clone, so it runs only when it is named.
const files = (positionals.length ? positionals : ["node", "browser"]).flatMap(testFiles);
await build({ isDev: values.dev });

const env = { ...process.env };
if (files.some((file) => !file.startsWith(join(root, "tests", "node") + sep))) env.CHROMIUM = await ensureChromium();
if (files.some((file) => file.endsWith("firefox.test.mjs"))) env.FIREFOX = ensureFirefox() ?? "";
if (files.some((file) => file.endsWith("webkit.test.mjs"))) env.WEBKIT = ensureWebKit() ?? "";

if (!positionals.length) run("cargo", ["test", "--locked"], { stdio: "inherit" });
run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=2", ...files], { env, stdio: "inherit" });
