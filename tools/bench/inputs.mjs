// The benchmark's inputs: the six families of generate.py, and routes of other shapes.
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
 * An input with the sources and exits of the `chain` family, and the given routes.
 * @param {RouteMaker} makeRoutes @param {number} islands @param {number} seed @returns {string}
 */
export function onRoutes(makeRoutes, islands, seed) {
  let state = seed + 1;
  const below = (/** @type {number} */ limit) =>
    Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const routes = makeRoutes(islands, below).map((route) => route.join(" "));
  const middle = family("chain", islands, seed)
    .split("\n")
    .slice(1, islands + 4);
  return [`${islands} ${islands} ${routes.length} 1000 400 2`, ...middle, ...routes, ""].join("\n");
}
