// Times `solve` in wasm under Node, from text to result, against a conventional solution in native C++.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fail, isStale, output, root } from "../shell.mjs";
import { FAMILIES, HARD_SHAPES, SHAPES, SLOWEST_INPUTS, family, onRoutes, shape } from "./inputs.mjs";
import { realNetworks } from "./real.mjs";
import { median, printTable } from "./report.mjs";

const MEGABYTE = 1e6;
const RUNS_PER_ROUND = 9;
/** An input is timed for at most this many rounds, and no round starts after the time budget is spent. */
const MAX_ROUNDS = 45;
const TIME_BUDGET_MS = 25_000;
let instances = 0;

/** Starts a new instance of the solver, so that its memory reflects only what it is given next. */
export async function freshCore() {
  const core = await import(`${pathToFileURL(join(root, "dist", "sealift.js"))}?${instances++}`);
  await core.init();
  return core;
}

/** @returns {string | undefined} */
function buildPeer() {
  const [source, peer] = [join(root, "tools", "bench", "lemon_peer.cpp"), join(root, "target", "lemon_peer")];
  if (isStale(peer, [source])) output("g++", ["-O3", "-march=native", "-std=c++17", source, "-o", peer]);
  if (existsSync(peer)) return peer;
  console.log("No ratios: the peer needs g++ and LEMON (on Debian: sudo apt-get install g++ liblemon-dev).\n");
  return undefined;
}

/** @param {string} text @param {string | undefined} peer */
async function measure(text, peer) {
  const core = await freshCore();
  let answer = NaN;
  const timeOurs = () => {
    const start = performance.now();
    answer = core.solve(text).answer;
    return performance.now() - start;
  };
  const timePeer = () => {
    const { stdout, stderr } = spawnSync(peer ?? "", { input: text, encoding: "utf8" });
    if (Number(stdout) !== answer) fail(`The peer answers ${stdout.trim()}, and solve ${answer}.`);
    return Number(stderr);
  };
  // The two take turns, so that other load on the machine slows both alike.
  const [ourTimes, theirTimes] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  const deadline = performance.now() + TIME_BUDGET_MS;
  for (let round = 0; round < MAX_ROUNDS && performance.now() < deadline; round++) {
    for (let run = 0; run < RUNS_PER_ROUND; run++) ourTimes.push(timeOurs());
    theirTimes.push(peer ? timePeer() : NaN);
  }
  const [ours, theirs] = [median(ourTimes), median(theirTimes)];
  return { ours, theirs, memory: core.memoryBytes() / MEGABYTE };
}

/** @param {number} seed */
export async function benchSolver(seed) {
  const [peer, real] = [buildPeer(), realNetworks()];
  for (const islands of [300, 3000]) {
    /** @type {(string | number)[][]} */
    const rows = [];
    const ratios = [];
    const addRow = async (/** @type {string} */ name, /** @type {string} */ text) => {
      const { ours, theirs, memory } = await measure(text, peer);
      rows.push([name, ours, theirs, theirs / ours, memory]);
      return theirs / ours;
    };
    for (const name of FAMILIES) ratios.push(await addRow(name, family(name, islands, seed)));
    rows.push(["geometric mean", NaN, NaN, ratios.reduce((a, b) => a * b) ** (1 / ratios.length), NaN]);
    for (const name of Object.keys(SHAPES)) await addRow(name, shape(name, islands, seed));
    for (const [name, makeRoutes] of real) await addRow(name, onRoutes(makeRoutes, islands, seed));
    printTable([`${islands} islands`, "solve, ms", "peer, ms", "times faster", "memory, MB"], rows);
  }
}

/** Solves `text` in a new instance, and gives the median time of `runs` solves. */
async function measureAlone(/** @type {string} */ text, /** @type {number} */ runs) {
  const core = await freshCore();
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    core.solve(text);
    return performance.now() - start;
  });
  return { ours: median(times), memory: core.memoryBytes() / MEGABYTE };
}

/** The peer runs only at 300 islands, because it would take minutes on the larger inputs. @param {number} seed */
export async function benchHardShapes(seed) {
  const peer = buildPeer();
  const [small, large, slowest] = /** @type {(string | number)[][][]} */ ([[], [], []]);
  for (const [name, make] of Object.entries(HARD_SHAPES)) {
    const { ours, theirs, memory } = await measure(make(300, seed), peer);
    small.push([name, ours, theirs, theirs / ours, memory]);
    const baseline = await measureAlone(family("random", 3000, seed), 9);
    const hard = await measureAlone(make(3000, seed), 5);
    large.push([name, hard.ours, baseline.ours, hard.ours / baseline.ours, hard.memory]);
  }
  printTable(["300 islands", "solve, ms", "peer, ms", "times faster", "memory, MB"], small);
  printTable(["3000 islands", "solve, ms", "random, ms", "times random", "memory, MB"], large);
  for (const [name, make] of Object.entries(SLOWEST_INPUTS)) {
    const { ours, memory } = await measureAlone(make(seed), 1);
    slowest.push([name, ours / 1000, memory]);
  }
  printTable(["5000 islands", "solve, s", "memory, MB"], slowest);
}

/** @param {number} seed */
export async function benchMemory(seed) {
  const core = await freshCore();
  const texts = FAMILIES.map((name) => family(name, 3000, seed));
  const rows = [];
  for (let call = 1; call <= 1000; call++) {
    core.solve(texts[call % texts.length]);
    if ([12, 100, 1000].includes(call)) rows.push([`after ${call} calls`, core.memoryBytes() / MEGABYTE]);
  }
  printTable(["3000 islands, the families in turn", "memory, MB"], rows);
}
