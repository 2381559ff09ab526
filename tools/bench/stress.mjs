// Runs a release build of `sealift stress` on C++ programs with ten seeds, and reports its findings and times.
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

const SEEDS = 10;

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
  const heads = ["Found", "Named right", "Latest test", "Most islands", "Median s", "Slowest s"];

  for (const [format, mistakes] of Object.entries(MISTAKES)) {
    const rows = mistakes.map((name) => [name, ...figures(overSeeds(format, planted(format, name)), name)]);
    printTable([`Mistake, ${format} format`, ...heads], rows);
  }
  const stages = Object.entries(BUGS_BY_STAGE).flatMap(([program, byStage]) =>
    Object.entries(byStage).map(([stage, bugs]) => {
      const results = bugs.flatMap((bug) => overSeeds("standard", commandOf(program, bug)));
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
