// The built module, and the page's own TypeScript, for tests that run in Node.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../tools/shell.mjs";

export * as core from "../../dist/sealift.js";
await (await import("../../dist/sealift.js")).init();

/** Five islands; the answer is 9. */
export const SAMPLE = "2 5 5 10 4 1\n4 3\n9\n1 1\n1 2\n0\n0\n0\n2 4 5\n1 3 5\n2 3 6\n3 4 7\n4 5 2\n1 5 30\n";

export const cases = ["rules", "pasted", "found"].flatMap((name) =>
  JSON.parse(readFileSync(join(root, "tests", "cases", `${name}.json`))),
);

/** Bundles modules of `www/` together, so that they share their state, and imports all their exports. */
export function importSource(...paths) {
  const [{ text }] = buildSync({
    stdin: { contents: paths.map((path) => `export * from "./${path}";`).join(""), resolveDir: join(root, "www") },
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);
}

/** `islands` in a row, with a source at one end and the exit at the other. */
export function chain(islands, cost = (index) => 1 + ((index * 7919) % 97)) {
  const routes = Array.from({ length: islands - 1 }, (_, index) => `${index + 1} ${index + 2} ${cost(index)}\n`);
  return `1 ${islands} ${islands - 1} 5 5 0\n5\n1 1\n${"0\n".repeat(islands - 1)}1 ${islands}\n${routes.join("")}`;
}
