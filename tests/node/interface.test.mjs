import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { binary } from "../programs/programs.mjs";
import { SAMPLE, cases, chain, core } from "./core.mjs";

test("every case gets its answer or its error", () => {
  for (const { name, text, answer, errorLine, warns } of cases) {
    if (answer === undefined) assert.throws(() => core.solve(text), { name: "InputError", line: errorLine }, name);
    else assert.equal(core.solve(text).answer, answer, name);
    if (warns !== undefined) assert.equal(core.solve(text).warnings.length > 0, warns, name);
  }
});

// The native build is checked against the literal solver. This carries that over to SIMD and 32-bit indices.
test("wasm gives just what the native binary gives", async () => {
  const sealift = binary("test");
  const generated = (islands) => `${spawnSync(sealift, ["generate", "--seed=1", `--islands=${islands}`]).stdout}`;
  const texts = [SAMPLE, chain(200, (index) => 1e11 + index), ...[7, 11, 40, 300].map(generated)];
  const native = (input, ...args) =>
    JSON.parse(spawnSync(sealift, ["--json", ...args], { input, encoding: "utf8" }).stdout);
  for (const text of texts) {
    const solution = core.solve(text);
    const v = solution.steps.at(-1).v + 0.5;
    assert.deepEqual(solution, native(text));
    assert.deepEqual(core.probe(text, v), native(text, "--probe", `${v}`));
  }
});

test("a solution carries its plan and its proof", () => {
  const { answer, plan, proof } = core.solve(SAMPLE);
  assert.deepEqual([answer, plan.v, plan.feasible, plan.cut], [9, 9, true, null]);
  assert.deepEqual([proof.v, proof.flow, proof.cut.capacity], [7, 4, 4]);
  assert.deepEqual(plan.shipments[0], { from: "S1", to: "I1", amount: 4 });
  assert.equal(core.probe(SAMPLE, Infinity).v, Infinity);
  assert.equal(
    core.trace(SAMPLE, 7).steps.reduce((sum, step) => sum + step.amount, 0),
    4,
  );
});

test("wrong arguments throw, and the module stays usable", () => {
  for (const text of [undefined, null, 5, [SAMPLE], new String(SAMPLE)]) {
    for (const call of [core.solve, core.probe, core.trace]) assert.throws(() => call(text, 1), TypeError);
  }
  for (const call of [core.probe, core.trace]) {
    for (const v of [undefined, null, "9", 9n]) assert.throws(() => call(SAMPLE, v), TypeError);
    for (const v of [-1, NaN, -Infinity]) assert.throws(() => call(SAMPLE, v), RangeError);
  }
  for (let count = 0; count < 20_000; count++) assert.throws(() => core.solve("1 2 x"), core.InputError);
  assert.deepEqual(
    [SAMPLE, SAMPLE].map(core.solve).map(({ answer }) => answer),
    [9, 9],
  );
});

test("an InputError is an Error with a diagnostic's fields", () => {
  const expected = {
    name: "InputError",
    code: "negative",
    line: 12,
    column: 5,
    length: 2,
    message: /negative/,
    messageZh: /负数/,
  };
  assert.throws(() => core.probe(SAMPLE.replace("3 4 7", "3 4 -7"), 1), expected);
  assert.throws(() => core.solve("\ud800"), { name: "InputError", line: 1 });
});

test("a text past the limit is refused before it is copied in", () => {
  const before = core.memoryBytes();
  assert.throws(() => core.solve("1".repeat(33 << 20)), { name: "InputError", code: "limit", message: /32 MB/ });
  assert.equal(core.memoryBytes(), before);
});

test("probes of different texts do not mix", () => {
  const other = SAMPLE.replace("4 5 2", "4 5 1");
  assert.deepEqual(
    [SAMPLE, other, SAMPLE].map((text) => core.probe(text, 8).feasible),
    [false, true, false],
  );
});

test("a relay of 5,000 hops works, and reports its progress", () => {
  const stages = new Set();
  const { plan } = core.solve(
    chain(5000, () => 3),
    { onProgress: (stage) => stages.add(stage) },
  );
  assert.deepEqual([plan.v, plan.shipments.length, [...stages]], [3, 5001, ["distances", "search"]]);
});

test("a progress listener may call back in, about the same text or another", () => {
  const text = chain(300);
  const expected = core.solve(text);
  const calls = [
    () => core.probe(text, 50),
    () => core.trace(text, 50),
    () => core.solve(text),
    () => core.probe(SAMPLE, 7),
    () => core.solve(SAMPLE),
  ];
  for (const call of calls) {
    const [alone, stages, results] = [call(), new Set(), []];
    const onProgress = (stage) => {
      stages.add(stage);
      // `solve` swallows what a listener throws, so the results are checked afterwards.
      results.push(undefined);
      results[results.length - 1] = call();
    };
    assert.deepEqual(core.solve(text, { onProgress }), expected);
    assert.equal(stages.size, 2);
    for (const result of [...results, call()]) assert.deepEqual(result, alone);
  }
});

test("init is needed once, and may be repeated", async () => {
  const fresh = await import("../../dist/sealift.js?fresh");
  assert.throws(() => fresh.solve(SAMPLE), /init/);
  await Promise.all([fresh.init(), fresh.init()]);
  await fresh.init();
  assert.equal(fresh.solve(SAMPLE).answer, 9);
});
