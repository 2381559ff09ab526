// The modules of www/ depend on each other in one direction only. Imports of types count too.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/shell.mjs";

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?"(\.[^"]*\.ts)"/g;

/** Maps each TypeScript file of www/ to the files that it imports. */
function importGraph() {
  const paths = readdirSync(join(root, "www"), { recursive: true }).map((path) => path.replaceAll(sep, "/"));
  const importsOf = (file) =>
    [...readFileSync(join(root, "www", file), "utf8").matchAll(RELATIVE_IMPORT)].map(([, target]) =>
      posix.join(posix.dirname(file), target),
    );
  return new Map(paths.filter((path) => path.endsWith(".ts")).map((file) => [file, importsOf(file)]));
}

/** Finds cycles by depth-first search, and writes each as "a → b → a". */
function cyclesIn(graph) {
  const [cycles, finished] = [new Set(), new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) cycles.add([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!finished.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return [...cycles];
}

test("www/ has no import cycle", () => {
  assert.deepEqual(cyclesIn(importGraph()), []);
});

test("an import that closes a cycle is found", () => {
  const graph = importGraph();
  graph.get("figure/controls.ts").push("figure/figure-host.ts");
  assert.ok(cyclesIn(graph).some((cycle) => cycle.includes("figure/controls.ts → figure/figure-host.ts")));
});
