// `npm run bench [-- PART…] [-- SEED]`, where a part is weight, solver, hard, memory, junk, load, page or stress.
import { cpus } from "node:os";
import { build } from "../build/build.mjs";
import { printTable } from "./report.mjs";
import { weights } from "./weight.mjs";

await build();
// These import npm packages, so they can be loaded only after the build has installed those.
const { benchHardShapes, benchMemory, benchSolver } = await import("./solver.mjs");
const { benchJunk } = await import("./junk.mjs");
const { benchFirstLoad } = await import("./first-load.mjs");
const { benchPage } = await import("./page.mjs");
const { benchStress } = await import("./stress.mjs");

/** @type {Record<string, string>} */
const WEIGHED = {
  solver: "the solver alone, `sealift.js`",
  element: "the element",
  beforeLive: "the page, until its map is live",
  page: "the page's first load",
};

const words = process.argv.slice(2);
const seed = Number(words.find((word) => /^\d+$/.test(word)) ?? 1);
const parts = Object.entries({
  weight: () =>
    printTable(
      ["Gzipped, wasm included", "KB"],
      Object.entries(weights()).map(([name, bytes]) => [WEIGHED[name], bytes / 1000]),
    ),
  solver: benchSolver,
  hard: benchHardShapes,
  memory: benchMemory,
  junk: benchJunk,
  load: benchFirstLoad,
  page: benchPage,
  stress: benchStress,
});
const asked = parts.filter(([name]) => words.includes(name));

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}, seed ${seed}\n`);
for (const [, bench] of asked.length ? asked : parts) await bench(seed);
