// `npm test [-- --dev] [-- SUITE_OR_FILE…]`, where a suite is a folder of `tests/`: node, browser or hosts.
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, sep } from "node:path";
import { parseArgs } from "node:util";
import { build } from "./build/build.mjs";
import { filesIn } from "./build/cache.mjs";
import { ensureChromiumForTests, ensureFirefox, ensureWebKit } from "./setup/browser.mjs";
import { ensureWasmCompiler } from "./setup/rust.mjs";
import { fail, root, run, runInBackground } from "./shell.mjs";

const { values, positionals } = parseArgs({ options: { dev: { type: "boolean" } }, allowPositionals: true });

/** @param {string} name of a suite, or the path of a test file @returns {string[]} */
function testFiles(name) {
  const path = [join(root, "tests", name), name].find(existsSync);
  const found = path ? filesIn(path).filter((file) => file.endsWith(".test.mjs")) : [];
  return found.length ? found : fail(`${name} is neither a suite (node, browser or hosts) nor a .test.mjs file.`);
}

// The hosts suite downloads its tools and rebuilds from a clone, so it runs only when it is named.
const files = (positionals.length ? positionals : ["node", "browser"]).flatMap(testFiles);

// The build keeps only one core busy for most of its time, so Rust's tests run beside it. Rust must be set up first.
ensureWasmCompiler();
const rustTests = positionals.length ? undefined : runInBackground("cargo", ["test", "--locked"]);
await build({ isDev: values.dev });

const env = { ...process.env };
const needsChromium = files.some((file) => !file.startsWith(join(root, "tests", "node") + sep));
if (needsChromium) env.CHROMIUM = await ensureChromiumForTests();
if (files.some((file) => file.endsWith("firefox.test.mjs"))) env.FIREFOX = ensureFirefox() ?? "";
if (files.some((file) => file.endsWith("webkit.test.mjs"))) env.WEBKIT = ensureWebKit() ?? "";
await rustTests;

// A test file and its browser can use about two cores, but spend much of their time waiting for frames.
const concurrency = `--test-concurrency=${Math.floor(availableParallelism() / 2) + 2}`;
run(process.execPath, ["--test", "--test-reporter=spec", concurrency, ...files], { env, stdio: "inherit" });
