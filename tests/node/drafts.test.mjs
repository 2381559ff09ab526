// The labels of earlier drafts in the menu.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, importSource } from "./core.mjs";

const { draftLabels, pageEn } = await importSource("page/draft-labels.ts", "i18n/page-en.ts");

test("drafts that start alike are labelled by where they differ", () => {
  assert.deepEqual(draftLabels([SAMPLE, SAMPLE.replace("3 4 7", "3 4 8"), "1 2"], pageEn.drafts), [
    "2 5 5 10 4 1 / 4 3 / 9 /… (line 12: 3 4 7)",
    "2 5 5 10 4 1 / 4 3 / 9 /… (line 12: 3 4 8)",
    "1 2",
  ]);
});

test("no two drafts look the same in a menu", () => {
  let texts = [SAMPLE];
  for (const [from, to] of [
    ["1 3 5", "1 3 6"],
    ["3 4 7", "3  4 7"],
    ["4 5 2", "4 5 1"],
    ["30\n", "30"],
  ])
    texts = texts.flatMap((text) => [text, text.replace(from, to)]);
  const shown = draftLabels(texts, pageEn.drafts).map((label) => label.replace(/\s+/g, " "));
  assert.equal(new Set(shown).size, 16);
});
