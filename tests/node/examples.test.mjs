// Each example in the menu shows what its name says.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { core, importSource } from "./core.mjs";

const { EXAMPLES } = await importSource("page/examples.ts");
const { undoneBy } = await importSource("figure/network/captions.ts");
const solved = (name) => core.solve(EXAMPLES[name]());

test("the opening example fails and succeeds, and its answer is a sum of routes", () => {
  const { answer, steps } = solved("tour");
  const costs = EXAMPLES.tour()
    .trim()
    .split("\n")
    .slice(-10)
    .map((line) => Number(line.split(" ")[2]));
  assert.deepEqual(
    steps.map((step) => step.feasible),
    [true, false, true, false],
  );
  assert.ok(answer === 11 && !costs.includes(answer));
});

test("the input of the manual's examples is the opening example", () => {
  assert.equal(readFileSync(new URL("../../docs/input.txt", import.meta.url), "utf8"), EXAMPLES.tour());
});

test("the others show what they are named for", () => {
  assert.deepEqual([solved("statement").answer, solved("statement").warnings[0].code], [0, "routes-missing"]);
  assert.equal(solved("relay").plan.shipments.filter((shipment) => "distance" in shipment).length, 4);
  const { cut } = solved("storage").proof;
  assert.ok(cut.islandsIn.some((island) => !cut.islandsOut.includes(island)));
  assert.deepEqual(core.trace(EXAMPLES.undo(), solved("undo").answer).steps.flatMap(undoneBy), [
    ["I2.out", "I4.in"],
    ["I2.out", "I4.in"],
  ]);
  assert.equal(solved("impossible").answer, -1);
  assert.deepEqual([solved("luogu").format, solved("luogu").proof.stranded], ["luogu", [3]]);
});
