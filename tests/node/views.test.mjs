// `distancesFrom`, and the figures of an editorial that `draw` can make one at a time.
import assert from "node:assert/strict";
import { test } from "node:test";
import { draw } from "../../dist/sealift-picture.js";
import { SAMPLE, chain, core, importSource } from "./core.mjs";

const UNJOINED = "1 3 1 5 5 0\n5\n1 1\n0\n0\n1 2\n1 2 4\n";

/** All that a picture has written in it, as one line. */
async function writing(options, text = SAMPLE) {
  const contents = [...(await draw(text, options)).matchAll(/<text[^>]*>(.*?)<\/text>/g)];
  return contents
    .map(([, content]) => content.replace(/<[^>]*>/g, ""))
    .join(" ")
    .replace(/\s+/g, " ");
}

test("distancesFrom gives a plain array, with Infinity where no path leads", () => {
  assert.deepEqual(core.distancesFrom(SAMPLE, 1), [0, 11, 5, 12, 14]);
  assert.deepEqual(core.distancesFrom(UNJOINED, 2), [4, 0, Infinity]);
});

test("distancesFrom throws the documented errors, and works afterwards", () => {
  for (const island of [0, 6, -1, 1.5, NaN, Infinity, 2 ** 32 + 1])
    assert.throws(() => core.distancesFrom(SAMPLE, island), { name: "RangeError", message: /from 1 to 5/ });
  for (const island of ["1", 1n, undefined]) assert.throws(() => core.distancesFrom(SAMPLE, island), TypeError);
  assert.throws(() => core.distancesFrom(null, 1), TypeError);
  assert.throws(() => core.distancesFrom("1 2 x", 1), { name: "InputError", line: 1 });
  assert.equal(core.distancesFrom(SAMPLE, 5)[3], 2);
});

test("the table alone has every K, and counts the pairs within V", async () => {
  const cells = [1, 2, 3, 4, 5].flatMap((island) => core.distancesFrom(SAMPLE, island)).join(" ");
  const plain = await writing({ view: "distances", step: 0, controls: "none" });
  assert.ok(plain.includes(cells) && !plain.includes("V ="), plain);
  assert.match(await writing({ view: "distances", v: 7.5, controls: "none" }), /^V = 7.5 opens 4 of 10 pairs/);
});

test("a pair shows its shortest path and the sum, in the table's panel and on the map", async () => {
  assert.match(
    await writing({ view: "distances", v: 7, pair: "1 5", controls: "why" }),
    /route 1–3 5 route 3–4 \+ 7 route 4–5 \+ 2 .* K = 14 Too long for V = 7/,
  );
  assert.match(await writing({ step: 0, pair: "3 5", controls: "none" }), /K = 7 \+ 2 = 9/);
  for (const view of ["map", "distances"])
    assert.match(await writing({ view, pair: "1 3" }, UNJOINED), /No path joins islands 1 and 3/);
  for (const pair of ["1 6", "0 1", "1", "a b", "1 99999999999"])
    assert.ok((await draw(SAMPLE, { view: "distances", pair })) === (await draw(SAMPLE, { view: "distances" })), pair);
});

test("the plain routes have no example on them, and a cut stands alone", async () => {
  assert.doesNotMatch(await writing({ step: 0, controls: "none" }), /K =|V =/);
  const cut = await writing({ v: 7, controls: "none" });
  assert.ok(/must cross/.test(cut) && !/ANSWER|candidates/.test(cut), cut);
});

test("a large table is a heat map of a sample, and a long path leaves out its middle but not its length", async () => {
  const text = chain(5000);
  const words = await writing({ view: "distances", pair: "1 5000" }, text);
  const k = core.distancesFrom(text, 1)[4999].toLocaleString("en");
  assert.ok(/more routes/.test(words) && words.includes(`K = ${k}`), words);
  assert.match(await writing({ view: "distances" }, text), /of 12,497,500 pairs 100 of the 5,000 islands/);
  assert.ok((await draw(text, { view: "distances" })).length < 200_000);
});

test("the strip alone numbers the probes in their order, and its chart has values on both axes", async () => {
  const { steps } = core.solve(SAMPLE);
  const order = steps.map(({ v }, rank) => [v, rank + 1]).toSorted(([a], [b]) => a - b);
  const candidates = "0 2 5 6 7 9 11 12 13 14 15";
  const strip = { view: "none", controls: "strip" };
  assert.ok(
    (await writing(strip)).startsWith(`${candidates} ${order.map(([, number]) => `#${number}`).join(" ")} 11 cand`),
  );
  assert.ok(Number(/height="(\d+)"/.exec(await draw(SAMPLE, strip))[1]) < 90);
  assert.ok(
    (await writing({ ...strip, chart: true })).startsWith(`0 3 7 demand 7 Delivered against V 4 ${candidates} V`),
  );
});

test("the chart closes in on the answer only once the answer is shown", async () => {
  const { StripLayout } = await importSource("figure/strip-layout.ts");
  const endOfChart = (hidesLine, marks) => {
    const curve = { points: [], demand: 1, answerIndex: 199, hidesLine };
    return new StripLayout({ count: 40_000, marks, values: new Map([[0, 0]]), curve }, 800).end;
  };
  assert.equal(endOfChart(false, []), 300);
  assert.equal(endOfChart(true, []), 40_000);
  assert.equal(endOfChart(true, [{ index: 4999, feasible: true }]), 7500);
});

test("on a phone, the strip labels all of 17 candidates, and a failure's tag is outside the bracket", async () => {
  const { StripLayout } = await importSource("figure/strip-layout.ts");
  const values = new Map([[0, 25]]);
  assert.equal(new StripLayout({ count: 17, marks: [], values }, 350).cells.length, 17);
  const needleAfter = (feasible) => {
    const current = { index: 50, v: 9 };
    return new StripLayout({ count: 100, marks: [{ ...current, feasible }], current, values }, 350).needle;
  };
  assert.ok(needleAfter(false).tagLeft < needleAfter(false).at);
  assert.ok(needleAfter(true).tagLeft > needleAfter(true).at);
});
