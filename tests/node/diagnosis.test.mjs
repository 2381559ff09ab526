// `sealift stress` on real C++ programs: right ones, and ones with a planted bug.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { BUGS_BY_STAGE, MISTAKES, commandOf, planted } from "../programs/programs.mjs";
import { unwrapped, folderWith, run, stress } from "./command.mjs";
import { core } from "./core.mjs";

const islandsIn = (input) => Number(input.split(" ")[1]);

/** Runs a stress test, and checks that the program really fails on the reported input. */
async function wrongAnswer(command, options) {
  const result = await stress(["--tests", 200, ...command], options);
  const { verdict, exit, input, expected, got } = result;
  assert.deepEqual([verdict, exit], ["wrong-answer", 3], command.slice(1).join(" "));
  assert.equal(core.solve(input).answer, expected);
  assert.equal(execFileSync(command[0], command.slice(1), { input, encoding: "utf8" }).trim(), got);
  assert.notEqual(got, `${expected}`);
  return result;
}

test("a solution for the Luogu format passes, though it ends its line as Windows does", async () => {
  const { verdict } = await stress(["--tests", 300, ...planted("luogu", "crlf")], { format: "luogu" });
  assert.equal(verdict, "passed");
});

for (const [format, mistakes] of Object.entries(MISTAKES)) {
  test(`each mistake of the ${format} format is found, shrunk and named alone`, async () => {
    // The benchmark has every mistake in both formats. Here the Luogu format gets only those that are specific to it.
    const isDue = (mistake) => format === "standard" || /special|route-wins|zero-is/.test(mistake);
    for (const [seed, mistake] of mistakes.filter(isDue).entries()) {
      const result = await wrongAnswer(planted(format, mistake), { format, seed });
      assert.deepEqual(result.mistakes, [mistake]);
      assert.ok(islandsIn(result.input) <= 6, result.input);
    }
  });
}

for (const [stage, bugs] of Object.entries(BUGS_BY_STAGE.planted)) {
  test(`bugs in the ${stage} are found, shrunk and located, and not misnamed`, async () => {
    for (const [seed, bug] of bugs.entries()) {
      const { mistakes, input, stage: found } = await wrongAnswer(planted("standard", bug), { seed });
      // A small infinity could be in any stage, so the report speaks only of large numbers.
      assert.deepEqual([mistakes, found], [[], bug === "small-infinity" ? undefined : stage], bug);
      assert.ok(islandsIn(input) <= 8, `${bug}\n${input}`);
    }
  });
}

test("two mistakes are both named, but one beside an unknown bug is not", async () => {
  assert.deepEqual((await wrongAnswer(planted("standard", "one-way", "no-split"))).mistakes, ["no-split", "one-way"]);
  for (const bug of ["no-undoing", "first-way-found"])
    assert.deepEqual((await wrongAnswer(planted("standard", "no-d-on-exits", bug))).mistakes, [], bug);
});

test("an array too small for contest size is a crash, and the report says where to look", async () => {
  const { status, stdout } = await run([
    "stress",
    "--seed=1",
    "--tests=10",
    ...planted("standard", "arc-array-too-small"),
  ]);
  assert.equal(status, 3);
  assert.match(unwrapped(stdout), /^Crashed on test .* Check the sizes of its arrays/);
  assert.doesNotMatch(stdout, /accounts for/);
  assert.ok(stdout.split("\n").length < 20 && stdout.includes("sealift --steps failure-1.in"), stdout);
});

test("the report says when numbers were large, or Luogu is lenient", async () => {
  const report = async (...args) => unwrapped((await run(["stress", "--seed=1", "--tests=100", ...args])).stdout);
  assert.match(await report(...planted("standard", "overflow")), /overflow: .* 64-bit .* gives no bounds/);
  assert.match(await report(...planted("standard", "small-infinity")), /smaller numbers\. .* bound that is too small/);
  assert.match(await report("--luogu", ...planted("luogu", "zero-is-no-route")), /Luogu accepts do the same/);
  assert.doesNotMatch(await report("--luogu", ...planted("luogu", "one-way")), /Luogu accepts/);
});

test("the manual shows what the commands truly print", async () => {
  const manual = readFileSync(new URL("../../docs/debugging.md", import.meta.url), "utf8");
  const sessions = [...manual.matchAll(/```console\n\$ sealift (.*)\n([^`]*(?:`[^`]+)*)```/g)];
  const cwd = folderWith();
  const programs = {
    "./mine": commandOf("contest", "reverse-not-updated"),
    "./other": planted("standard", "no-split"),
  };
  assert.equal(sessions.length, 4);
  for (const [, line, shown] of sessions) {
    const args = line.split(" ").flatMap((word) => programs[word] ?? word);
    // A line of dots in the manual stands for the lines that it leaves out.
    const parts = shown.trimEnd().split(/^\.\.\.$/m);
    const pattern = parts.map((part) => part.replace(/[^\w\s]/g, "\\$&")).join("[^]*");
    assert.match((await run(args, cwd)).stdout.trimEnd(), new RegExp(`^${pattern}$`));
  }
});
