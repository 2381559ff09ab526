// Runs a release build of `sealift stress` on C++ programs with two seeds, and reports its findings and times.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  BUGS_BY_STAGE,
  MISTAKES,
  binary,
  commandOf,
  compiled,
  planted,
  referenceSource,
} from "../../tests/programs/programs.mjs";
import { median, printTable } from "./report.mjs";

const SEEDS = 2;

/** @typedef {{ verdict: string, tests: number, input?: string, mistakes: string[], stage?: string, seconds: number }} Result */

/** @param {number} firstSeed */
export function benchStress(firstSeed) {
  const [sealift, cwd] = [binary("release"), mkdtempSync(join(tmpdir(), "sealift-bench-"))];
  /** @param {string} format @param {string[]} command @returns {Result[]} */
  const overSeeds = (format, command) =>
    Array.from({ length: SEEDS }, (_, index) => {
      const options = ["--json", "--seed", `${firstSeed + index}`, ...(format === "luogu" ? ["--luogu"] : [])];
      const start = performance.now();
      const { stdout } = spawnSync(sealift, ["stress", ...options, ...command], { cwd, encoding: "utf8" });
      return { ...JSON.parse(stdout), seconds: (performance.now() - start) / 1000 };
    });
  /** @type {(string | number)[][]} */
  const summary = [];
  /** @param {string} name @param {string} outcome @param {Result[]} good those with that outcome @param {Result[]} all */
  const summarise = (name, outcome, good, all) =>
    summary.push([name, `${good.length} of ${all.length} ${outcome}`, ...times(all)]);
  const heads = ["Found", "Named right", "Latest test", "Most islands", "Median s", "Slowest s"];

  for (const [format, mistakes] of Object.entries(MISTAKES)) {
    const runs = mistakes.map((name) => ({ name, results: overSeeds(format, planted(format, name)) }));
    const rows = runs.map(({ name, results }) => [name, ...figures(results, name)]);
    const named = runs.flatMap(({ name, results }) => results.filter((result) => result.mistakes.join() === name));
    summarise(
      `${mistakes.length} known mistakes, ${format} format`,
      "named",
      named,
      runs.flatMap(({ results }) => results),
    );
    printTable([`Mistake, ${format} format`, ...heads], rows);
  }
  /** @type {{ result: Result, stage: string }[]} */
  const staged = [];
  const stages = Object.entries(BUGS_BY_STAGE).flatMap(([program, byStage]) =>
    Object.entries(byStage).map(([stage, bugs]) => {
      const results = bugs.flatMap((bug) => overSeeds("standard", commandOf(program, bug)));
      staged.push(...results.map((result) => ({ result, stage })));
      const isRight = share(results, (result) => result.stage === stage);
      const isWrong = share(results, (result) => (result.stage ?? stage) !== stage);
      return [`${program}.cpp, ${bugs.length} in the ${stage}`, isRight, isWrong, ...times(results)];
    }),
  );
  printTable(["Bugs", "Right stage", "Wrong stage", "Median s", "Slowest s"], stages);
  const right = {
    "The tutorial's": overSeeds("standard", [compiled(referenceSource())]),
    "For the Luogu format": overSeeds("luogu", planted("luogu")),
  };
  const rows = Object.entries(right).map(([name, results]) => {
    const passed = share(results, ({ verdict }) => verdict === "passed");
    return [name, passed, `${results[0].tests}`, ...times(results)];
  });
  printTable(["Right program", "Passed", "Tests", "Median s", "Slowest s"], rows);

  const located = staged.filter(({ result, stage }) => result.stage === stage).map(({ result }) => result);
  summarise(
    `${staged.length / SEEDS} bugs by stage`,
    "in the right stage",
    located,
    staged.map(({ result }) => result),
  );
  const rightRuns = Object.values(right).flat();
  const passedRuns = rightRuns.filter(({ verdict }) => verdict === "passed");
  summarise(`${rows.length} right programs, ${rightRuns[0].tests} tests each`, "passed", passedRuns, rightRuns);
  printTable(["Summary", "Runs", "Median s", "Slowest s"], summary);
  rmSync(cwd, { recursive: true });
}

/** @param {Result[]} results @param {string} diagnosis the mistake that should be named @returns {(string | number)[]} */
function figures(results, diagnosis) {
  return [
    share(results, ({ verdict }) => verdict !== "passed"),
    share(results, ({ mistakes }) => mistakes.join() === diagnosis),
    `${Math.max(...results.map(({ tests }) => tests))}`,
    `${Math.max(...results.map(({ input }) => Number(input?.split(" ")[1] ?? 0)))}`,
    ...times(results),
  ];
}

/** @param {Result[]} results @param {(result: Result) => boolean} holds @returns {string} */
function share(results, holds) {
  return `${results.filter(holds).length} of ${results.length}`;
}

/** @param {Result[]} results @returns {number[]} */
function times(results) {
  const seconds = results.map((result) => result.seconds);
  return [median(seconds), Math.max(...seconds)];
}
