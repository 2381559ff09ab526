// Tests that `sealift stress` takes programs as contestants write them, and explains those that cannot start.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { referenceSource } from "../programs/programs.mjs";
import { folderWith, run, stress, unwrapped } from "./command.mjs";

const isWindows = process.platform === "win32";
const lacks = (tool) => spawnSync(tool, ["--version"]).status !== 0;

/** Runs a source file on a single island, which leaves little to shrink. */
async function runSource(name, source) {
  const cwd = folderWith({ [name]: source });
  const result = await run(["stress", "--seed=1", "--tests=3", "--max-islands=1", "--time-limit=60", name], cwd);
  return { ...result, cwd };
}

test("C++ is compiled as on a judge, with a large stack, and nothing is left in the folder", async () => {
  const start = `int main() {
    #ifndef ONLINE_JUDGE
    freopen("mine.in", "r", stdin);
    #endif
    volatile int table[2010][2010];
    for (auto &row : table) row[0] = 0;`;
  const { status, stdout, stderr, cwd } = await runSource(
    "my code.cpp",
    referenceSource().replace("int main() {", start),
  );
  assert.ok(status === 0 && stdout.startsWith("Passed 3 tests"), stdout + stderr);
  assert.match(stderr, /^Compiling: .* -O2 .* "my code.cpp" -o /);
  assert.deepEqual(readdirSync(cwd), ["my code.cpp"]);
});

test("a program that does not read the special amounts is told to look at them", async () => {
  const solution = readFileSync(new URL("../../www/static/tutorial-solution.cpp", import.meta.url), "utf8");
  const cwd = folderWith({ "mine.cpp": solution.replace("special(x);", "special(0);") });
  const { status, stdout } = await run(["stress", "--seed=2", "--time-limit=1", "mine.cpp"], cwd);
  assert.equal(status, 3);
  assert.match(unwrapped(stdout), /It failed only on inputs with special cargo/);
});

test("an option after the program is pointed out", async () => {
  const { stderr } = await run(["stress", "--tests=1", process.execPath, "-e", "0", "--", "--luogu", "--seed=3"]);
  assert.match(stderr, /--luogu is passed to your program[^]*--seed is passed to your program/);
});

test("compiler errors are shown, and are not a verdict", async () => {
  const { status, stdout, stderr } = await runSource("mine.c", "int main() { return missing; }\n");
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /error: mine.c does not compile:\n\n[^]*mine.c:1:\d+: error: .*missing/);
});

// Each of these prints a word, so that the report shows that it ran.
const JAVA = `// public class Wrong {
package contest;
class Helper { String brace = "}\\""; }
public class Solution { static class Inner {} public static void main(String[] a) { System.out.println("ran"); } }`;
for (const [name, tool, source] of [
  ["mine.c", "cc", '#include <stdio.h>\nint main() { puts("ran"); }'],
  ["mine.py", "python3", 'print("ran")'],
  ["mine.java", "javac", JAVA],
  ["p3652.v2.rs", "rustc", 'fn main() { println!("ran") }'],
])
  test(`${name} is built and run`, { skip: lacks(tool) }, async () => {
    const { status, stdout, stderr } = await runSource(name, source);
    assert.ok(status === 3 && /but printed:\s+ran/.test(stdout), stdout + stderr);
  });

test("a leftover freopen is recognised, for input and for output", async () => {
  const reading =
    '#include <stdio.h>\nint main() { int n = 7; freopen("a.in", "r", stdin); scanf("%d", &n); printf("%d", n); }';
  const { stdout } = await runSource("in.c", reading);
  assert.match(unwrapped(stdout), /printed 7\. It never read its standard input.* freopen/);
  assert.doesNotMatch(stdout, /fault is in|too high|--luogu/);
  const writing = '#include <stdio.h>\nint main() { freopen("a.out", "w", stdout); printf("%d", getchar()); }';
  assert.match(unwrapped((await runSource("out.c", writing)).stdout), /printed nothing in any run.* freopen/);
});

test("a blank line is blamed only if a number on it helps", async () => {
  const crashesIf = (condition) => [
    "stress",
    "--seed=1",
    "--max-islands=1",
    process.execPath,
    "-e",
    `const text = fs.readFileSync(0, "utf8"); if (${condition}) process.exit(1);
     const [[n, , , w, d], cargo, , [, ...listed], [exits]] = text.split("\\n").map((line) => line.split(" ").map(Number));
     const fits = listed.length === n && exits && cargo.reduce((a, b) => a + b) <= Math.min(w, d);
     console.log(fits ? 0 : -1);`,
  ];
  assert.match((await run(crashesIf('text.includes("\\n\\n")'))).stdout, /Line 3 is blank/);
  assert.doesNotMatch((await run(crashesIf("true"))).stdout, /blank/);
});

test("a byte order mark is spelt out", async () => {
  const command = [process.execPath, "-e", String.raw`fs.readFileSync(0); console.log("\ufeff-1")`];
  assert.equal((await stress(["--max-islands=1", ...command])).verdict, "unreadable-output");
  assert.match((await run(["stress", "--max-islands=1", ...command])).stdout, /byte order mark[^]*\\ufeff-1/);
});

test("a quoted command is explained", async () => {
  const { status, stderr } = await run(["stress", "python3 mine.py"], folderWith({ "mine.py": "" }));
  assert.ok(status === 2 && stderr.includes("leave out the quotes: sealift stress python3 mine.py"), stderr);
});

test("a missing or faulty #! line is explained", { skip: isWindows }, async () => {
  for (const [script, mode, advice] of [
    ["print(0)\n", 0o755, /no #! line/],
    ["#!/usr/bin/env python3\r\nprint(0)\r\n", 0o755, /carriage return/],
    ["#!/no/such/python\n", 0o755, /names \/no\/such\/python, which does not exist/],
    ["#!/bin/sh\n", 0o644, /chmod \+x/],
  ]) {
    const cwd = folderWith({ mine: script });
    chmodSync(join(cwd, "mine"), mode);
    const { status, stderr } = await run(["stress", "./mine"], cwd);
    assert.ok(status === 2 && advice.test(stderr), stderr);
  }
});

test("help is a command too", async () => {
  assert.deepEqual(await run(["help"]), await run(["--help"]));
  assert.match((await run(["help", "stress"])).stdout, /--max-islands/);
});
