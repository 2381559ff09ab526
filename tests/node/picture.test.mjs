// `draw`, in Node with no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { draw } from "../../dist/sealift-picture.js";
import { SAMPLE, cases, chain, core } from "./core.mjs";

/** All that is written in it, as one line. */
const writing = (svg) =>
  [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)]
    .map(([, content]) => content.replace(/<[^>]*>/g, ""))
    .join(" ")
    .replace(/\s+/g, " ");

test("a picture has the answer, its reason, the diagram, the legend, the caption and the strip", async () => {
  const words = writing(await draw(SAMPLE));
  for (const part of [
    /ANSWER 9 7 units .* 4 can/,
    /V = 7 is too small .* 3 stuck .* V = 9 is enough/,
    /Minimum cut .* Sets the answer/,
    /The plan at V = 9/,
    /candidates/,
  ])
    assert.match(words, part);
});

test("the reason mentions the red line only if the picture has the line that it means", async () => {
  for (const options of [{}, { explain: true }, { v: 8 }])
    assert.match(writing(await draw(SAMPLE, options)), /7 units must cross the red line/, JSON.stringify(options));
  for (const options of [{ v: 2 }, { v: 12 }, { step: 0 }, { view: "distances" }, { view: "network" }])
    assert.match(writing(await draw(SAMPLE, options)), /^ANSWER 9 Below V = 9, at most 4 of the 7 units can arrive/);
});

test("on a long strip, a V between two candidates is tagged with the lower one", async () => {
  const words = writing(await draw(chain(300), { v: 1e9, view: "none", controls: "strip" }));
  assert.doesNotMatch(words, /1,000,000,000/);
  assert.ok(words.includes(core.distancesFrom(chain(300), 1).at(-1).toLocaleString("en")), words);
});

test("options are the element's attributes, as values or as strings", async () => {
  for (const [options, expected] of [
    [{ step: 2 }, /Too small/],
    [{ step: "0" }, /is 0 or a distance/],
    [{ v: "7", step: 1 }, /V = 7 delivers 4 of 7/],
    [{ explain: "" }, /V = 7 delivers 4 of 7/],
    [{ explain: true }, /V = 9 is enough .* V = 7 delivers 4 of 7/],
    [{ view: "network", event: 1 }, /Send \d along S → source/],
    [{ chart: true }, /Delivered against V/],
    [{ lang: "zh-CN" }, /答案 9 .* 基地/],
    [{ controls: "all" }, /What is the least V/],
  ])
    assert.match(writing(await draw(SAMPLE, options)), expected);
  assert.doesNotMatch(writing(await draw(SAMPLE, { controls: "none" })), /ANSWER|Bottleneck|too small|candidate/);
  assert.match(await draw(SAMPLE, { theme: "dark" }), /fill="#0f283a"/);
  assert.match(await draw(SAMPLE, { controls: "none" }), /viewBox="0 0 800 420"/);
  assert.match(await draw(SAMPLE, { controls: "none", width: 500, height: "200" }), /viewBox="0 0 500 200"/);
});

test("the same call gives the same picture, whatever was drawn before or meanwhile", async () => {
  const first = await draw(SAMPLE);
  const nonsense = { step: -1, v: "x", view: "<", theme: 3, lang: '"', arrangement: "1 <", width: NaN };
  const [, again, unmoved] = await Promise.all([draw(chain(40), { step: 3 }), draw(SAMPLE), draw(SAMPLE, nonsense)]);
  assert.ok(again === first && unmoved === first);
});

test("every input that has an answer has a picture, and any other its error", async () => {
  for (const { text, name } of cases) {
    const outcome = await draw(text, { explain: true, chart: true }).catch((error) => error);
    if (typeof outcome === "string") assert.doesNotMatch(outcome, /NaN|undefined|Infinity/, name);
    else assert.ok(outcome.name === "InputError" && outcome.line >= 1, `${name}: ${outcome.stack}`);
  }
  await assert.rejects(draw(7), TypeError);
});

test("an arrangement of version 1 puts each place where it says", async () => {
  const places = "0 0 100 0 200 0 300 0 400 0 0 100 100 100 200 100 300 100";
  const svg = await draw(SAMPLE, {
    arrangement: `1 100 100 100 0 0 0 0 200 50 200 50 0 0 ${places}`,
    controls: "none",
    height: 340,
  });
  const spots = ["1", "2", "3", "4", "5"].map((name) =>
    svg
      .match(new RegExp(`<text x="([\\d.]+)" y="([\\d.]+)" font-size="14.5"[^>]*>${name}<`))
      .slice(1)
      .map(Number),
  );
  assert.deepEqual(
    spots.map(([x]) => Math.round(x)),
    [44, 222, 400, 578, 756],
  );
  assert.ok(spots.every(([, y]) => Math.abs(y - 80) < 8));
});
