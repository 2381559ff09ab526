import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./core.mjs";

const { repairLabel } = await importSource("page/repair-label.ts");
const { pageEn } = await importSource("i18n/page-en.ts");

test("a repair's button names the line and what it becomes", () => {
  // Brackets mark the stretch that is replaced.
  for (const [marked, put, label] of [
    ["1\n2 3\n[2 3\n]4", "", "Remove line 3"],
    ["1\n2 3[\n2 3]", "", "Remove line 3"],
    ["1\n2 3\n[2 3]", "", "Remove line 3"],
    ["[2 0] 5\n1", "20", "Change line 1 to “20 5”"],
    ["1\n[]\n2", "0", "Change line 2 to “0”"],
    ["1\n[]2", "0\n", "Add “0” as line 2"],
    [`${"100 ".repeat(50)}[77] 1`, "7 7", "Change line 1 to “…100 100 100 100 7 7 1”"],
  ]) {
    const [before, inside, after] = marked.split(/[[\]]/);
    const repair = { start: before.length, end: before.length + inside.length, text: put };
    assert.equal(repairLabel(before + inside + after, repair, before.split("\n").length, pageEn.repair), label);
  }
});
