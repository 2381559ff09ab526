// Tests how `sealift stress` handles programs that misbehave, and which files and processes it leaves.
import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { eventually } from "../browser/patience.mjs";
import { planted } from "../programs/programs.mjs";
import { unwrapped, folderWith, run, start, stress } from "./command.mjs";
import { core, importSource } from "./core.mjs";

const script = (code) => [process.execPath, "-e", code];
const IDLE = "setInterval(() => {}, 1000)";
/** Starts another process that shares its pipes and never ends, and writes both process ids to a file. */
const FAMILY = `const other = child_process.spawn(process.execPath, ["-e", "${IDLE}"], { stdio: "inherit" });
  fs.appendFileSync("ids", process.pid + " " + other.pid + " ");`;

function isRunning(id) {
  try {
    process.kill(id, 0);
    // In a container, a dead process may remain a zombie forever.
    return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${id}/stat`, "utf8"));
  } catch {
    return false;
  }
}

const idsIn = (folder) => readFileSync(join(folder, "ids"), "utf8").trim().split(" ").map(Number);
const noneIsLeft = (folder) => eventually(() => assert.deepEqual(idsIn(folder).filter(isRunning), []));

test("a crash is a verdict, with the program's standard error", async () => {
  const result = await stress(script("console.log(0); console.error('out of range'); process.exit(7)"));
  assert.deepEqual([result.verdict, result.exit, result.stderr, result.mistakes], ["crashed", 3, "out of range\n", []]);
  assert.match(result.status, /\b7$/);
  assert.equal(result.input, "1 1 0 1 1 0\n1\n\n0\n1 1\n");
});

test("stray output is a verdict, and cannot steer the terminal", async () => {
  const noisy = script(String.raw`console.log("\x1b[2Jflow = 3\n0"); console.error("\x1b]0;title\x07\x9b1m\u202e")`);
  const { verdict, got } = await stress(noisy);
  assert.deepEqual([verdict, got], ["unreadable-output", "\x1b[2Jflow = 3\n0"]);
  for (const flags of [[], ["--json"]]) {
    const { stdout } = await run(["stress", "--seed=1", ...flags, ...noisy]);
    assert.ok(stdout.includes("\\u001b[2Jflow = 3") && stdout.includes("title"), stdout);
    assert.doesNotMatch(stdout, /[^\n -~]/);
  }
  assert.match((await run(["stress", ...script("")])).stdout, /printed nothing[^]*never read[^]*freopen/);
});

test("a flood of output is ended, and little of it is kept", async () => {
  const flood = (stream) => script(`for (;;) try { fs.writeSync(${stream}, "7".repeat(50000)) } catch {}`);
  const { verdict, got } = await stress(["--time-limit=600", ...flood(1)]);
  assert.ok(verdict === "unreadable-output" && got.length < 10_000, verdict);
  const logged = await stress(["--time-limit=0.3", ...flood(2)]);
  assert.ok(logged.verdict === "timed-out" && logged.stderr.length < 10_000, logged.verdict);
});

test("a program that hangs is ended, with all that it started", async () => {
  const cwd = folderWith();
  const { verdict, exit } = await stress(["--time-limit=1", ...script(FAMILY + IDLE)], { cwd });
  assert.deepEqual([verdict, exit], ["timed-out", 3]);
  await noneIsLeft(cwd);
});

test("a program that ends while another holds its pipes is judged by what it printed", async () => {
  const cwd = folderWith();
  const command = script(`${FAMILY} fs.writeSync(1, "-5"); process.exit()`);
  const { verdict, got } = await stress(["--time-limit=600", ...command], { cwd });
  assert.deepEqual([verdict, got], ["wrong-answer", "-5"]);
  await noneIsLeft(cwd);
});

test("Ctrl+C, Ctrl+\\ and a hang-up leave no process behind", { skip: process.platform === "win32" }, async () => {
  for (const signal of ["SIGINT", "SIGTERM", "SIGQUIT", "SIGHUP"]) {
    const cwd = folderWith();
    const { child, ended } = start(["stress", "--time-limit=600", ...script(FAMILY + IDLE)], cwd);
    await eventually(() => assert.equal(idsIn(cwd).filter(isRunning).length, 2));
    child.kill(signal);
    assert.deepEqual(await ended, { status: 130, stdout: "", stderr: "error: interrupted\n" });
    await noneIsLeft(cwd);
  }
});

test("Ctrl+Z stops the program too, and both resume", { skip: !existsSync("/proc") }, async () => {
  const cwd = folderWith();
  const { child, ended } = start(["stress", "--time-limit=600", ...script(FAMILY + IDLE)], cwd);
  const stopped = () =>
    [child.pid, ...idsIn(cwd)].filter((id) => /\) T /.test(readFileSync(`/proc/${id}/stat`, "utf8")));
  await eventually(() => assert.equal(idsIn(cwd).length, 2));
  child.kill("SIGTSTP");
  await eventually(() => assert.equal(stopped().length, 3));
  child.kill("SIGCONT");
  await eventually(() => assert.deepEqual(stopped(), []));
  child.kill("SIGINT");
  assert.equal((await ended).status, 130);
  await noneIsLeft(cwd);
});

test("under nohup, a hang-up is ignored", { skip: process.platform === "win32" }, async () => {
  const hangsUp = script('process.kill(process.ppid, "SIGHUP"); process.exit(1)');
  const { status, stdout } = await start(["stress", "--max-islands=1", ...hangsUp], folderWith(), ["nohup"]).ended;
  assert.ok(status === 3 && stdout.startsWith("Crashed"), stdout);
});

test("a helper that leaves the process group and holds the output open does not delay the verdict", async () => {
  const cwd = folderWith();
  const helper = `child_process.spawn(process.execPath, ["-e", "${IDLE}"], { stdio: "inherit", detached: true })`;
  const command = script(`if (!fs.existsSync("ids")) fs.writeFileSync("ids", "" + ${helper}.pid);
    fs.writeSync(1, "word"); process.exit()`);
  try {
    assert.equal((await stress(["--max-islands=1", "--time-limit=600", ...command], { cwd })).got, "word");
  } finally {
    for (const id of idsIn(cwd).filter(isRunning)) process.kill(id);
  }
});

test("a time-out is tried again before it counts", async () => {
  const { verdict } = await stress(["--tests=5", "--time-limit=1", ...planted("standard", "hangs-once")]);
  assert.equal(verdict, "passed");
});

test("a slow program is offered --max-islands, and passes with it", async () => {
  const command = planted("standard", "hangs-above-8");
  const { stdout } = await run(["stress", "--seed=1", "--tests=10", "--time-limit=0.5", ...command]);
  assert.match(unwrapped(stdout), /^Timed out .* add --max-islands 8/);
  assert.equal((await stress(["--tests=100", "--max-islands=8", ...command])).verdict, "passed");
});

test("a failure that does not come again is reported as such, with no diagnosis", async () => {
  const { status, stdout } = await run(["stress", "--seed=1", ...planted("standard", "wrong-once")]);
  assert.ok(status === 3 && !stdout.includes("accounts for"), stdout);
  assert.match(unwrapped(stdout), /printed 123456\..* it did something else/);
});

test("the failing case is saved under a free name, and the same seed finds it again", async () => {
  const mine = { "failure-1.in": "mine", "failure-2.out": "mine too" };
  const cwd = folderWith(mine);
  const first = await stress(planted("standard", "longest-leg"), { cwd });
  assert.deepEqual(await stress(planted("standard", "longest-leg"), { cwd }), first);
  const files = Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]));
  assert.deepEqual(files, { ...mine, "failure-3.in": first.input, "failure-3.out": `${first.expected}\n` });
  assert.equal((await run(["check", first.saved], cwd)).status, 0);
});

test("the link opens on the cut of an answer too low, and on the plan for one too high", async () => {
  const { decodeLink, stressReportIn } = await importSource("page/link.ts");
  const low = await stress(["--page", "https://example.org/sealift/#old", ...planted("standard", "longest-leg")]);
  const [address, fragment] = low.link.split("#");
  const { text, choices } = await decodeLink(fragment);
  assert.deepEqual([address, text], ["https://example.org/sealift/", low.input]);
  assert.deepEqual(choices.position, { v: Number(low.got) });
  assert.ok(!core.probe(text, choices.position.v).feasible);
  assert.deepEqual(stressReportIn(fragment), { printed: low.got, mistakes: [], partial: [], stage: "distances" });
  assert.equal(stressReportIn("#s=1&v=3&explain=&t=x"), undefined);
  const high = await stress(planted("standard", "last-route-unread"));
  const shared = await decodeLink(high.link);
  assert.deepEqual([shared.text, shared.choices.position], [high.input, { step: Infinity }]);
});

test("bad usage, and a program that cannot start, are errors and no verdicts", async () => {
  const cwd = folderWith({ mine: "" });
  for (const args of [[], ["--tests=0", "x"], ["--time-limit=0", "x"], ["--time-limit=nan", "x"], ["./absent"]]) {
    const { status, stdout, stderr } = await run(["stress", ...args], cwd);
    assert.ok(status === 2 && stdout === "" && stderr.startsWith("error: "), `${args}: ${stderr}`);
  }
  assert.match((await run(["stress", "mine"], cwd)).stderr, /write \.\/mine/);
});

test("options after the program are the program's own", async () => {
  const { got } = await stress([...script("console.log(process.argv.slice(1).join())"), "--", "--json", "--help"]);
  assert.equal(got, "--json,--help");
});
