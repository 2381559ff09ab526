// The benchmark's inputs: the six families of generate.py, routes of other shapes, and the hard shapes.
import { join } from "node:path";
import { fail, output, root } from "../shell.mjs";

export const FAMILIES = ["archipelago", "random", "chain", "outlier", "trickle", "impossible"];

/** @param {string} name @param {number} islands @param {number} seed @returns {string} */
export function family(name, islands, seed) {
  const args = [join(root, "tools", "bench", "generate.py"), name, `${islands}`, `${seed}`];
  const text = output("python3", args, { maxBuffer: 1 << 26 }) ?? fail("The benchmark's generator needs python3.");
  return `${text}\n`;
}

/** @typedef {(islands: number, below: (limit: number) => number) => number[][]} RouteMaker */

const NO_LIMIT = 1e9;

/** The numbers from 1 to `count`. */
const numbers = (/** @type {number} */ count) => Array.from({ length: count }, (_, index) => index + 1);

const textOf = (/** @type {number[][]} */ rows) => rows.map((row) => `${row.join(" ")}\n`).join("");

/** A seeded generator of whole numbers from 0 up to but not including a limit. */
function randomBelow(/** @type {number} */ seed) {
  let state = seed + 1;
  return (/** @type {number} */ limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
}

/** @type {RouteMaker} */
function streets(islands, below) {
  const side = Math.ceil(Math.sqrt(islands));
  const routes = [];
  for (let from = 1; from <= islands; from++) {
    const onHighway = from % side === 1 || Math.floor(from / side) % 12 === 0;
    for (const to of [from % side ? from + 1 : Infinity, from + side]) {
      if (to <= islands) routes.push([from, to, onHighway ? 20 + below(40) : 100 + below(900)]);
    }
  }
  return routes;
}

/** @param {number} perIsland @returns {RouteMaker} */
function randomRoutes(perIsland) {
  return (islands, below) =>
    Array.from({ length: perIsland * islands }, () => [1 + below(islands), 1 + below(islands), 1 + below(1e6)]);
}

/** @type {Record<string, RouteMaker>} */
export const SHAPES = {
  "street grid": streets,
  "hub ports": (islands, below) =>
    Array.from({ length: 2 * (islands - 1) }, (_, index) => {
      const from = 2 + (index >> 1);
      return [from, 1 + below(1 + below(from - 1)), 50 + below(5000)];
    }),
  "64-bit costs": (islands, below) => streets(islands, below).map(([u, v, cost]) => [u, v, cost * 1e8 + below(1e8)]),
  "dense routes": randomRoutes(100),
};

/** @param {string} name @param {number} islands @param {number} seed @returns {string} */
export function shape(name, islands, seed) {
  return onRoutes(SHAPES[name], islands, seed);
}

/** An input with as many islands and routes as the limits allow. @param {number} seed @returns {string} */
export function largestInput(seed) {
  return onRoutes(randomRoutes(200), 5000, seed);
}

/**
 * Random routes whose costs need 64 bits and are within a factor of two, so that no detour beats a route.
 * @param {number} perIsland @returns {RouteMaker}
 */
function levelRoutes(perIsland) {
  return (islands, below) =>
    randomRoutes(perIsland)(islands, below).map(([u, v, cost]) => [u, v, 5e11 + (cost - 1) * 5e5 + below(5e5)]);
}

/** @type {RouteMaker} */
const evenChain = (islands, below) => numbers(islands - 1).map((from) => [from, from + 1, 900 + below(101)]);

/** A chain with one unit at each source, the sources spread evenly along it, and one exit at its end. */
function relay(/** @type {number} */ sources, /** @type {number} */ islands, /** @type {number} */ seed) {
  const lists = numbers(islands).map((island) =>
    numbers(Math.floor((sources - island) / islands) + 1).map((turn) => island + (turn - 1) * islands),
  );
  return textOf([
    [sources, islands, islands - 1, NO_LIMIT, NO_LIMIT, 0],
    Array(sources).fill(1),
    ...lists.map((list) => [list.length, ...list]),
    [1, islands],
    ...evenChain(islands, randomBelow(seed)),
  ]);
}

/** Half of the islands ship one unit at a time to the other half, so the plan has nearly m²/4 shipments. */
function parcels(/** @type {number} */ islands, /** @type {number} */ seed) {
  const [half, below] = [islands >> 1, randomBelow(seed)];
  const tree = numbers(islands - 1).map((count) => [count + 1, 1 + below(count), 1 + below(1e6)]);
  const routes = [...tree, ...randomRoutes(2)(islands, below)];
  return textOf([
    [half, islands, 0, routes.length],
    Array(half).fill(Math.floor(0.9 * half)),
    Array(islands).fill(NO_LIMIT),
    numbers(islands).map((island) => (island <= half ? 1 : NO_LIMIT)),
    ...numbers(islands).map((island) => (island <= half ? [1, island, 0] : [0, 1])),
    ...routes,
  ]);
}

/**
 * The shapes whose cost grows fastest.
 * @type {Record<string, (islands: number, seed: number) => string>}
 */
export const HARD_SHAPES = {
  relay: (islands, seed) => relay(islands, islands, seed),
  level: (islands, seed) => onRoutes(levelRoutes(10), islands, seed),
  parcels,
  crowd: (islands, seed) => relay(Math.floor((100 * islands) / 3), islands, seed),
};

/**
 * The slowest inputs known, at the limit of 5,000 islands.
 * @type {Record<string, (seed: number) => string>}
 */
export const SLOWEST_INPUTS = {
  "level, a million routes": (seed) => onRoutes(levelRoutes(200), 5000, seed),
  "the same, with islands in close pairs": (seed) => {
    const pairs = numbers(2500).map((pair) => [2 * pair - 1, 2 * pair, 1]);
    return onRoutes((islands, below) => [...levelRoutes(199)(islands, below), ...pairs], 5000, seed);
  },
  "the same, in two far-apart halves": (seed) => {
    /** @type {RouteMaker} */
    const halves = (islands, below) => {
      const half = (/** @type {number} */ offset) =>
        levelRoutes(199)(islands / 2, below).map(([u, v, cost]) => [u + offset, v + offset, Math.floor(cost / 10)]);
      return [...half(0), ...half(islands / 2), [1, islands, 1e12]];
    };
    return onRoutes(halves, 5000, seed);
  },
  parcels: (seed) => parcels(5000, seed),
};

/**
 * An input with the sources and exits of the `chain` family, and the given routes.
 * @param {RouteMaker} makeRoutes @param {number} islands @param {number} seed @returns {string}
 */
export function onRoutes(makeRoutes, islands, seed) {
  const routes = makeRoutes(islands, randomBelow(seed)).map((route) => route.join(" "));
  const middle = family("chain", islands, seed)
    .split("\n")
    .slice(1, islands + 4);
  return [`${islands} ${islands} ${routes.length} 1000 400 2`, ...middle, ...routes, ""].join("\n");
}
