// Tests that `sealift stress` finds the stage of a bug that it has no name for. The benchmark tries all the bugs.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { BUGS_BY_STAGE, commandOf, planted } from "../programs/programs.mjs";
import { folderWith, run, stress, unwrapped } from "./command.mjs";

const diagnosisOf = async (command, options) => {
  const { verdict, stage, mistakes } = await stress(["--tests", 400, ...command], options);
  assert.equal(verdict, "wrong-answer");
  return { stage, mistakes };
};
const reportOn = async (...args) => unwrapped((await run(["stress", "--seed=1", ...args])).stdout);
const stageOf = (program, bug) =>
  Object.entries(BUGS_BY_STAGE[program]).find(([, bugs]) => bugs.includes(bug))?.[0] ?? assert.fail(bug);

describe("common bugs get their stage, and a name if a model predicts them exactly", { concurrency: 2 }, () => {
  for (const [bug, ...mistakes] of [
    ["floyd-ijk", "floyd-loop-order"],
    ["floyd-ikj", "floyd-loop-order"],
    ["reverse-not-updated"],
    ["reverse-has-capacity", "reverse-arc-has-capacity"],
    ["graph-not-cleared"],
    ["high-is-middle-minus-one", "search-skips-answer"],
    ["no-check-for-impossible", "no-minus-one"],
    ["unsorted"],
    ["prints-index", "prints-index"],
    ["shipment-unlimited", "no-d-between-islands"],
    ["exit-from-in", "exit-skips-storage"],
    ["ships-upwards", "one-way-shipments"],
    // Each of these is decided by a rule that no other test reaches.
    ["base-collides"],
    ["supply-unlimited"],
    ["last-island-receives-nothing"],
    ["zero-pairs-closed"],
    ["ships-only-to-exits"],
    ["stops-at-dead-end"],
    ["limit-not-reduced"],
    ["candidates-miss-last-island"],
  ])
    test(bug, async () => {
      assert.deepEqual(await diagnosisOf(commandOf("contest", bug)), { stage: stageOf("contest", bug), mistakes });
    });
});

describe("bugs that were written without sight of the experiments get their stage", { concurrency: 2 }, () => {
  for (const [stage, bugs] of Object.entries(BUGS_BY_STAGE.independent))
    for (const bug of bugs.filter((name) => name !== "done-not-reset"))
      test(bug, async () => assert.equal((await diagnosisOf(commandOf("independent", bug))).stage, stage));
});

test("no stage is given where two stages could cause the same outputs", async () => {
  // Missing rows of K look like missing arcs, and a total that is never reset looks like a search that goes left.
  for (const command of [commandOf("independent", "done-not-reset"), commandOf("contest", "total-not-reset")])
    assert.equal((await diagnosisOf(command)).stage, undefined, command[1]);
});

test("the experiments work in the Luogu format", async () => {
  for (const bug of ["first-way-found", "exit-arc-twice", "no-undoing", "search-ends-early"])
    assert.equal((await diagnosisOf(planted("luogu", bug), { format: "luogu" })).stage, stageOf("planted", bug), bug);
});

test("the report gives the evidence and the usual causes of that stage alone", async () => {
  const report = await reportOn(...commandOf("contest", "unsorted"));
  assert.match(report, /The fault is in the search\. .* Usual causes: candidates that are unsorted/);
  assert.doesNotMatch(report, /reverse arc|Floyd-Warshall|--luogu|known mistake/);
});

test("with two bugs, a mistake that explains only the shrunk case is reported as such", async () => {
  const cwd = folderWith();
  const command = planted("standard", "no-split", "first-way-found");
  const { got, saved, mistakes, stage } = await stress(command, { cwd });
  assert.deepEqual([mistakes, stage], [[], undefined]);
  assert.match((await run(["check", "--answer", got, saved], cwd)).stdout, /no-split:/);
  assert.match(
    await reportOn(...command),
    /not explain every run: .*no-split \(it predicts another output in \d+ runs?\)/,
  );
});

test("the other format is suggested only to a program that passes in it", async () => {
  assert.match(await reportOn(...planted("luogu")), /passes tests in the Luogu format, so add --luogu/);
  assert.match(await reportOn("--luogu", ...planted("standard")), /so leave out --luogu/);
  assert.doesNotMatch(await reportOn(...commandOf("contest", "sorted-descending")), /--luogu/);
});
