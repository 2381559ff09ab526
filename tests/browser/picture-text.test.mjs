// The text in the pictures of `draw`. Node can only estimate its size, so a browser measures it here.
import assert from "node:assert/strict";
import { test } from "node:test";
import { draw } from "../../dist/sealift-picture.js";
import { SAMPLE, core, importSource } from "../node/core.mjs";
import { newPage } from "./browser.mjs";

const { EXAMPLES } = await importSource("page/examples.ts");
const WIDTHS = [320, 360, 420, 520, 639, 640, 720, 800, 1200];
const SEEDS = 30;

/** Returns a function that gives whole numbers from `low` to `high`, always in the same order for one seed. */
function randomFrom(seed) {
  let state = (seed * 2654435761) % 2147483647;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + Math.floor((state / 2147483647) * (high - low + 1));
  };
}

/** A connected input whose cargo adds up to at most `maxAmount`. Its limits are tight, so that much is full. */
function randomInput(between, islands, maxAmount, maxCost) {
  const sourceCount = between(1, 4);
  const ends = Math.ceil(islands / 3);
  const cargo = Array.from({ length: sourceCount }, () =>
    Math.floor((between(500, 1000) / 1000) * (maxAmount / sourceCount)),
  );
  const limit = () => Math.ceil((between(Math.ceil(900 / ends), 1000) / 1000) * maxAmount);
  const lists = Array.from({ length: islands }, (_, island) => {
    const listed = cargo.flatMap((__, source) =>
      island < ends && (source % ends === island || between(0, 1)) ? [source + 1] : [],
    );
    return [listed.length, ...listed].join(" ");
  });
  const routes = [];
  for (let to = 2; to <= islands; to++)
    for (const from of new Set([0, 1].map(() => between(Math.max(1, to - 4), to - 1))))
      routes.push(`${from} ${to} ${between(maxCost / 10, maxCost)}`);
  const exits = Array.from({ length: ends }, (_, rank) => islands - rank);
  const header = `${sourceCount} ${islands} ${routes.length} ${limit()} ${limit()} 0`;
  return `${[header, cargo.join(" "), ...lists, [ends, ...exits].join(" "), ...routes].join("\n")}\n`;
}

/** The options for the result, the failure below it, step 0, and the first probes that pass and that fail. */
function viewsOf(text) {
  const { steps } = core.solve(text);
  const probes = [true, false].map((verdict) => steps.findIndex(({ feasible }) => feasible === verdict) + 1);
  return [{}, { explain: true }, { step: 0 }, ...probes.filter(Boolean).map((step) => ({ step }))];
}

/** This runs in the page. It lists the texts that overlap each other or reach past the edge of their <svg>. */
function faultsIn(svg) {
  const TOLERANCE = 0.5;
  document.body.innerHTML = svg;
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  const origin = document.querySelector("svg").getBoundingClientRect();
  const faults = [];
  const boxes = [...document.querySelectorAll("text")].map((node) => {
    // The element's own box is as high as its font, so the height of the ink comes from a canvas.
    const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(node);
    context.font = `${fontStyle} ${fontWeight} 100px ${fontFamily}`;
    const ink = context.measureText(node.textContent);
    const matrix = node.getScreenCTM();
    const scale = (matrix.d * parseFloat(fontSize)) / 100;
    const baseline = new DOMPoint(0, node.y.baseVal[0].value).matrixTransform(matrix).y;
    const { left, right } = node.getBoundingClientRect();
    const [top, bottom] = [
      baseline - scale * ink.actualBoundingBoxAscent,
      baseline + scale * ink.actualBoundingBoxDescent,
    ];

    const frame = node.ownerSVGElement;
    const name = `"${node.textContent}"${frame.ownerSVGElement ? " on the map" : ""}`;
    const [x, y] = [origin.x + frame.x.baseVal.value, origin.y + frame.y.baseVal.value];
    const excess = Math.max(
      x - left,
      right - x - frame.width.baseVal.value,
      y - top,
      bottom - y - frame.height.baseVal.value,
    );
    if (excess > TOLERANCE) faults.push(`${name} is cut off by ${excess.toFixed(1)} px`);
    return { name, left, right, top, bottom };
  });
  for (const [rank, one] of boxes.entries())
    for (const other of boxes.slice(0, rank)) {
      const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      // A highlighted island is painted over the plain one, name and all.
      const isRepainted =
        one.name === other.name &&
        Math.abs(one.left + one.right - other.left - other.right) < 1 &&
        Math.abs(one.bottom - other.bottom) < 2;
      if (Math.min(across, down) > TOLERANCE && !isRepainted)
        faults.push(`${one.name} overlaps ${other.name} by ${across.toFixed(1)} × ${down.toFixed(1)} px`);
    }
  return boxes.length ? faults : ["there is no text"];
}

/** Draws each view of each input in both languages: at the least width, and at one that `between` picks. */
async function assertLegible(inputs, between) {
  const page = await newPage({ viewport: { width: 1300, height: 1300 } });
  const faults = [];
  for (const [name, text] of inputs)
    for (const view of viewsOf(text))
      for (const lang of ["en", "zh"])
        for (const width of [WIDTHS[0], WIDTHS[between(1, WIDTHS.length - 1)]]) {
          const options = { ...view, lang, width, controls: "all", chart: between(0, 3) === 0 };
          const found = await page.evaluate(faultsIn, await draw(text, options));
          faults.push(...found.map((fault) => `${name} ${JSON.stringify(options)}: ${fault}`));
        }
  assert.equal(faults.length, 0, faults.join("\n"));
}

test("the measure finds text that overlaps or is cut off", async () => {
  const page = await newPage();
  const texts = '<text y="20">Delivered</text><text x="30" y="24">1,000</text><text x="90" y="50">caption</text>';
  const faults = await page.evaluate(faultsIn, `<svg width="100" height="60">${texts}</svg>`);
  assert.match(faults.join("\n"), /^"caption" is cut off .*\n"1,000" overlaps "Delivered" .*$/);
});

test("in the examples, no text overlaps another or is cut off", async () => {
  const inputs = Object.entries(EXAMPLES).map(([name, text]) => [name, text()]);
  await assertLegible(inputs, randomFrom(1));
});

test("with amounts up to 10^15 and costs up to 10^12, no text overlaps another or is cut off", async () => {
  const inputs = Array.from({ length: SEEDS }, (_, rank) => {
    const between = randomFrom(rank + 1);
    const [amount, cost] = [
      [1e15, 1e12],
      [1e15, 10],
      [20, 1e12],
      [1e10, 1e6],
      [3000, 1000],
    ][rank % 5];
    return [`seed ${rank + 1}`, randomInput(between, [3, 6, 9, 14, 24, 60][rank % 6], amount, cost)];
  });
  await assertLegible(inputs, randomFrom(2));
});

test("a picture inside a right-to-left page is laid out as in any other", async () => {
  const page = await newPage();
  const svg = await draw(SAMPLE, { controls: "all", chart: true });
  const startsIn = async (direction) => {
    await page.setContent(`<div dir="${direction}" style="width:800px">${svg}</div>`);
    return page
      .locator("text")
      .evaluateAll((all) => all.map((node) => [node.getBBox().x, node.getStartPositionOfChar(0).x]));
  };
  assert.deepEqual(await startsIn("rtl"), await startsIn("ltr"));
});

test("a picture uses only the font weights 400 and 700, which every renderer knows", async () => {
  for (const options of [{ chart: true, controls: "all" }, { step: 0 }, { step: 1 }, { view: "network", event: 1 }]) {
    const svg = await draw(EXAMPLES.tour(), options);
    const weights = [...svg.matchAll(/font-weight\W+(\w+)/g)].map(([, weight]) => weight);
    assert.deepEqual([...new Set(weights)].toSorted(), ["400", "700"]);
  }
});
