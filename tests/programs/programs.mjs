// The programs that `sealift stress` is tried on, for the tests and the benchmark.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureCpp } from "../../tools/setup/cpp.mjs";
import { output, root, run } from "../../tools/shell.mjs";

const EXECUTABLE = process.platform === "win32" ? ".exe" : "";

/**
 * A test starts its program thousands of times, and takes a third less time if the program is linked statically. The
 * benchmark links it as a contestant would.
 */
const LINK_OPTIONS = process.platform === "linux" && process.env.NODE_TEST_CONTEXT ? ["-static"] : [];

const IN_BOTH_FORMATS = [
  "no-split",
  "single-routes",
  "no-zero-candidate",
  "no-d-on-exits",
  "special-in-demand",
  "one-way",
  "last-route-wins",
  "zero-is-no-route",
  "strict",
  "infinity-is-a-candidate",
  "overflow",
  "floyd-loop-order",
  "reverse-arc-has-capacity",
  "no-d-between-islands",
  "exit-skips-storage",
  "one-way-shipments",
  "search-skips-answer",
  "no-minus-one",
  "prints-index",
];

/** The bugs of planted.cpp that Sealift can name, by format. */
export const MISTAKES = {
  standard: [...IN_BOTH_FORMATS, "no-d-on-loading"],
  luogu: [
    ...IN_BOTH_FORMATS,
    "cheapest-route-wins",
    "special-ignored",
    "special-by-whole-path",
    "empty-special-must-arrive",
  ],
};

/**
 * The bugs of each program, by the stage that they are in. Those listed for planted.cpp have no name in Sealift,
 * though many are similar to a known mistake.
 */
export const BUGS_BY_STAGE = {
  planted: {
    distances: [
      "floyd-stops-short",
      "heap-upside-down",
      "first-way-found",
      "longest-leg",
      "direct-route-trusted",
      "first-route-wins",
      "dearest-route-wins",
      "small-infinity",
      "last-route-unread",
    ],
    network: [
      "storage-doubled",
      "exits-not-split",
      "exit-arc-twice",
      "network-not-cleared",
      "node-numbers-collide",
      "list-of-two",
    ],
    flow: ["no-undoing", "four-phases", "one-phase"],
    search: [
      "first-candidate-skipped",
      "last-candidate-skipped",
      "search-ends-early",
      "candidates-unsorted",
      "route-costs-as-candidates",
    ],
  },
  contest: {
    distances: [
      "floyd-ijk",
      "floyd-ikj",
      "floyd-over-n",
      "floyd-skips-first",
      "floyd-upper-half",
      "floyd-fills-gaps-only",
      "floyd-skips-zero",
      "floyd-takes-max",
      "infinity-overflows",
      "repeats-add-up",
    ],
    network: [
      "graph-not-cleared",
      "shipment-unlimited",
      "exit-from-in",
      "ships-upwards",
      "w-and-d-swapped",
      "demand-is-last-cargo",
      "first-exit-only",
      "in-and-out-collide",
      "base-collides",
      "supply-unlimited",
      "supply-capped-at-d",
      "one-island-per-source",
      "no-source-nodes",
      "loading-to-out",
      "loading-has-w",
      "last-island-not-joined",
      "storage-is-d",
      "storage-is-min",
      "every-island-exits",
      "exit-has-w",
      "exits-do-not-ship",
      "last-island-receives-nothing",
      "ships-only-to-exits",
      "zero-pairs-closed",
      "shipment-has-w",
      "ships-from-in",
      "ships-to-out",
    ],
    flow: [
      "reverse-not-updated",
      "reverse-has-capacity",
      "reverse-decreased",
      "reverse-assigned",
      "reverse-doubled",
      "arcs-paired-wrongly",
      "levels-ignore-capacity",
      "limit-not-reduced",
      "limit-not-passed",
      "bottleneck-not-taken",
      "stops-at-dead-end",
      "one-path",
      "single-phase",
      "current-arcs-not-reset",
      "total-overwritten",
      "total-not-reset",
    ],
    search: [
      "high-is-middle-minus-one",
      "no-check-for-impossible",
      "unsorted",
      "prints-index",
      "sorted-descending",
      "candidates-from-first-row",
      "candidates-miss-last-island",
      "candidates-before-floyd",
      "bound-is-longest-route",
      "stops-one-early",
      "first-feasible-wins",
      "prints-middle",
      "prints-previous",
    ],
  },
  independent: {
    distances: ["settled-on-push", "max-heap", "done-not-reset", "repeats-add-up", "reads-m-routes"],
    network: ["w-and-d-swapped", "supply-capped-at-d", "pairs-added-twice", "pairs-enter-out-half", "out-offset-is-n"],
    flow: ["one-phase", "used-overwritten", "limit-not-reduced", "arcs-start-at-one", "bottleneck-forgotten"],
    search: [
      "stops-one-early",
      "prints-last-probe",
      "probes-the-index",
      "last-candidate-untried",
      "candidates-are-route-costs",
    ],
  },
};

/** @param {string} source C++ @returns {string} the path of the executable, which is cached by its source */
export function compiled(source) {
  const folder = join(root, "target", "programs");
  const stem = join(
    folder,
    createHash("sha256")
      .update(source + LINK_OPTIONS)
      .digest("hex")
      .slice(0, 12),
  );
  if (!existsSync(stem + EXECUTABLE)) {
    // Two test files may compile the same source at once.
    const own = `${stem}-${process.pid}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${own}.cpp`, source);
    const args = ["-O2", "-w", "-std=c++14", `${own}.cpp`, "-o", own + EXECUTABLE];
    // Some systems have no static libraries.
    if (output(ensureCpp(), [...LINK_OPTIONS, ...args]) === undefined) run(ensureCpp(), args);
    renameSync(own + EXECUTABLE, stem + EXECUTABLE);
  }
  return stem + EXECUTABLE;
}

/** @param {string} program the name of a C++ file in this folder @param {string[]} args @returns {string[]} */
export function commandOf(program, ...args) {
  return [compiled(readFileSync(join(root, "tests", "programs", `${program}.cpp`), "utf8")), ...args];
}

/** @param {string} format @param {string[]} bugs @returns {string[]} a command */
export function planted(format, ...bugs) {
  return commandOf("planted", format, ...bugs);
}

/** @returns {string} the tutorial's solution in C++ */
export function referenceSource() {
  return readFileSync(join(root, "www", "static", "tutorial-solution.cpp"), "utf8");
}

/** @param {"test" | "release"} profile @returns {string} the path of the `sealift` binary, rebuilt if needed */
export function binary(profile) {
  run("cargo", ["build", "--quiet", "--locked", "--bin", "sealift", "--profile", profile]);
  return join(root, "target", profile === "test" ? "debug" : profile, `sealift${EXECUTABLE}`);
}
