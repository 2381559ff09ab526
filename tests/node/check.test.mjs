// `sealift check` and `sealift generate`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { unwrapped, folderWith, run } from "./command.mjs";
import { SAMPLE, core } from "./core.mjs";

const LUOGU = "2 3 1 1\n2 2 2\n4 4 4\n2 1 1\n1 1 1\n1 2 1\n1 3 1\n2 3 4\n";
const check = (text, ...args) => run(["check", ...args, "a.in"], folderWith({ "a.in": text }));

test("generated inputs have the size asked for, repeat by seed, and pass the check", async () => {
  const files = {};
  for (const format of ["standard", "luogu"]) {
    for (const [seed, islands] of [1, 2, 6, 6, 8, 40, 300, 1000].entries()) {
      const args = ["generate", "--seed", seed, "--islands", islands, ...(format === "luogu" ? ["--luogu"] : [])];
      const { status, stdout, stderr } = await run(args);
      assert.deepEqual(
        [status, stderr, stdout.split(" ")[1], core.solve(stdout).format],
        [0, "", `${islands}`, format],
      );
      assert.equal((await run(args)).stdout, stdout);
      files[`${format}-${seed}.in`] = stdout;
    }
  }
  assert.equal(new Set(Object.values(files)).size, 16);
  const { status, stdout } = await run(["check", ...Object.keys(files)], folderWith(files));
  assert.ok(status === 0 && stdout.endsWith("16 of 16 files passed.\n"), stdout);
});

test("with no seed, generate says which it took", async () => {
  const { stdout, stderr } = await run(["generate"]);
  assert.equal((await run(["generate", "--seed", stderr.match(/\d+/)[0]])).stdout, stdout);
  for (const islands of [0, 5001]) assert.equal((await run(["generate", "--islands", islands])).status, 2);
});

test("what the reader forgives is a flaw to the check, with its line", async () => {
  for (const [text, complaint] of [
    [`# seed 1\n${SAMPLE}`, /line 1 \(the header\): '#' is neither/],
    [`\ufeff${SAMPLE}`, /line 1 .*byte-order mark/],
    [SAMPLE.replaceAll("\n", "\r\n"), /line 1 .*carriage return/],
    [SAMPLE.replace("4 3\n", "4 3 \n"), /line 2 \(the cargo\): a stray space/],
    [SAMPLE.replace("4 3\n", "4 03\n"), /line 2 .*starts with 0/],
    [SAMPLE.replace("4 3\n9", "4 3 9"), /line 2 .*needs 2 numbers, but has 3/],
    [SAMPLE.replace("2 4 5\n", "3 4 5 4\n"), /line 9 \(the exits\): 4 is listed twice/],
    [SAMPLE.trimEnd(), /line 14 \(route 5\): .*without a line feed/],
    [`${SAMPLE}\n`, /line 15 .*should end/],
    ["2 2 1 10 10 1\n5 5\n3\n1 1\n2 1 2\n1 2 4\n", /line 6 \(the exits\): it needs 2 numbers, but has 3/],
  ]) {
    const { status, stdout } = await check(text);
    assert.ok(status === 1 && core.solve(text).answer >= 0, text);
    assert.match(stdout, complaint);
  }
});

test("a file that is no input, or is not there, does not stop the others", async () => {
  const cwd = folderWith({ "bad.in": SAMPLE.replace("3 4 7", "3 9 7"), "empty.in": "", "good.in": LUOGU });
  const { status, stdout } = await run(["check", "bad.in", "empty.in", "good.in"], cwd);
  assert.equal(status, 1);
  assert.match(
    stdout,
    /^bad.in: line 12.*\nempty.in: line 1.*\ngood.in: valid in the Luogu format.* 4\nBad format: bad.in, empty.in\n1 of 3/,
  );
  assert.equal((await run(["check", "absent.in", "good.in"], cwd)).status, 2);
});

test("each input is compared with its output", async () => {
  for (const [outputs, expected, verdict] of [
    [{ "a.out": "9\r\n" }, 0, /a.out is right/],
    [{ "a.out": "7\n" }, 3, /a.out is wrong: the answer is 9, not 7/],
    [{ "a.ans": "-1" }, 3, /a.ans is wrong/],
    [{ "a.out": "9 9" }, 3, /just one integer/],
  ]) {
    const { status, stdout } = await run(["check", "a.in"], folderWith({ "a.in": SAMPLE, ...outputs }));
    assert.equal(status, expected);
    assert.match(stdout, verdict);
  }
});

test("a wrong answer is found under each judge's names, from the input, its folder or a wildcard", async () => {
  for (const [input, output] of [
    ["tests/01", "tests/01.a"],
    ["input1.txt", "output1.txt"],
    ["WAR.INP", "war.out"],
    ["cargo.in1", "cargo.ou1"],
    ["输入1.txt", "输出1.txt"],
    ["data/input/1.txt", "data/output/1.txt"],
  ]) {
    const cwd = folderWith({ [input]: SAMPLE, [output]: "7\n" });
    const folder = input.includes("/") ? input.replace(/\/[^/]*$/, "") : ".";
    for (const args of [[input], [output, input], ["."], [folder], [`${folder}/*`], [`${input.slice(0, -1)}?`]]) {
      const { status, stdout } = await run(["check", ...args], cwd);
      assert.equal(status, 3, `${args}`);
      assert.equal(stdout.match(/ is wrong: the answer is 9, not 7/g).length, 1, stdout);
      assert.doesNotMatch(stdout, /passed/, "an answer is not checked as an input");
    }
  }
});

test("in a package, only the tests are checked", async () => {
  const tools = { "problem.xml": "", "doall.sh": "", "files/tests/checker-tests/01": "x", tags: "flows" };
  const tests = { "tests/2": SAMPLE, "tests/2.a": "9", "tests/10": SAMPLE, "tests/10.a": "9" };
  const { status, stdout, stderr } = await run(["check", "."], folderWith({ ...tools, ...tests }));
  assert.deepEqual([status, stderr], [0, ""]);
  assert.match(stdout, /2\.a is right[^]*10\.a is right.*\n2 of 2 files passed/);
});

test("a compiled program among the tests is passed over, but a binary file that is named like a test is not", async () => {
  const files = { "1.in": SAMPLE, "1.out": "9", "2.in": SAMPLE, "2.out": "7", mine: "\x7fELF", "3.in": "\x7fELF" };
  const { stdout } = await run(["check", "."], folderWith(files));
  assert.doesNotMatch(stdout, /mine/);
  assert.match(stdout, /Wrong answer: \S*2\.in\nBad format: \S*3\.in\n1 of 3 files passed\.\n$/);
});

test("a folder or a source file that is given as an input leads to the command for it", async () => {
  const cwd = folderWith({ "tests/1.in": SAMPLE, "mine.cpp": "int main() {}" });
  assert.match((await run(["tests"], cwd)).stderr, /run: sealift check tests/);
  assert.match((await run(["mine.cpp"], cwd)).stderr, /run: sealift stress mine\.cpp/);
});

test("check says when it compared nothing, or found nothing to check", async () => {
  const cwd = folderWith({ "a.in": SAMPLE, "b.out": "7", "src/a.cpp": "" });
  const { status, stderr } = await run(["check", "a.in"], cwd);
  assert.deepEqual([status, stderr], [0, "a.in: note: no answer file was found, so nothing was compared\n"]);
  assert.equal((await run(["check", "--answer", 9, "a.in"], cwd)).stderr, "");
  for (const argument of ["src", "*.inp"]) assert.equal((await run(["check", argument], cwd)).status, 2);
});

test("a claim is confirmed, or refuted by a cut, a plan or a stranded source", async () => {
  assert.equal((await check(SAMPLE, "--answer", 9)).status, 0);
  for (const [text, claim, reason] of [
    [SAMPLE, 7, /7 is too low.* at most 4 of the 7 units.* island 3 -> island 4 \(K = 7\) carries d = 4/],
    ["1 2 1 3 5 0\n5\n1 1\n0\n1 2\n1 2 4\n", 2, /2 is wrong, as no V is enough.* at most 3 of the 5 units/],
    [SAMPLE, 0, /none of the cargo can arrive/],
    [SAMPLE, 12, /12 is too high. V = 9 is enough to deliver the 7 units: source 1 -> island 1 carries 4/],
    [SAMPLE, -1, /-1 is wrong, as there is a plan.* special-in-demand:/],
    [SAMPLE, -2, /the only one below 0 is -1/],
    [SAMPLE, "9".repeat(30), /9 is too high/],
    [`Input:\n${SAMPLE}`, 7, /'I' is neither.* 7 is too low/],
    ["1 2 1 1\n1 1\n5 5\n5 5\n1 1 1\n1 2 0\n1 2 4\n", 0, /source 2 is stranded.* special-ignored:/],
  ]) {
    const { status, stdout } = await check(text, "--answer", claim);
    assert.equal(status, 3);
    assert.match(unwrapped(stdout), reason);
  }
});

test("a file that is named like a command is still that file", async () => {
  const cwd = folderWith({ stress: SAMPLE, generate: SAMPLE, check: SAMPLE, help: SAMPLE });
  for (const name of ["stress", "generate", "check", "help"]) assert.equal((await run([name], cwd)).stdout, "9\n");
  assert.equal(JSON.parse((await run(["stress", "--json"], cwd)).stdout).answer, 9);
  assert.match((await run(["check", "check"], cwd)).stdout, /^check: valid/);
  assert.match((await run(["stress", "--help"], cwd)).stdout, /--time-limit/);
});
