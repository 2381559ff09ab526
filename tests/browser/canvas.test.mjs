// The canvas itself, under a host's colours and a browser's mishaps.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE } from "../node/core.mjs";
import { diagram, eventually, openHost, openPage, paste, settled } from "./browser.mjs";

async function openView(style, options) {
  const page = await openHost(
    `<script src="sealift-element.js"></script><sealift-view style="${style}">${SAMPLE}</sealift-view>`,
    options,
  );
  await page.locator("canvas").waitFor();
  await settled(page);
  return page;
}

const pixels = (page) => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
const sea = (page) => page.locator("canvas").evaluate((canvas) => canvas.sea());
const colourCount = (page) =>
  page.locator("canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });

test("frames do not pile up on a transparent sea", async () => {
  const page = await openView("--sealift-sea: transparent");
  const before = await pixels(page);
  for (const v of [0, null]) {
    await page.locator("sealift-view").evaluate((view, value) => (view.v = value), v);
    await settled(page);
  }
  assert.ok((await pixels(page)) === before);
});

test("a light-dark() colour follows the theme", async () => {
  const page = await openView("--sealift-sea: light-dark(#0f0, #00f)");
  assert.deepEqual(await sea(page), [0, 255, 0, 255]);
  await page.locator("sealift-view").evaluate((view) => (view.theme = "dark"));
  await eventually(async () => assert.deepEqual(await sea(page), [0, 0, 255, 255]));
});

test("the colours of marks that are gone are ignored, and the others still apply", async () => {
  const land = "--sealift-land: #0f0";
  const [usual, green] = [await pixels(await openView("")), await pixels(await openView(land))];
  assert.ok(green !== usual);
  assert.ok((await pixels(await openView(`${land}; --sealift-exit: #f0f; --sealift-exit-edge: #f0f`))) === green);
});

for (const colorScheme of ["light", "dark"]) {
  test(`in ${colorScheme} high contrast, the map and the diagram keep their colours`, async () => {
    const looks = [];
    for (const forcedColors of ["none", "active"]) {
      const page = await openPage({ colorScheme, forcedColors });
      await settled(page);
      const fills = await diagram(page)
        .locator("text, rect")
        .evaluateAll((all) => all.map((node) => getComputedStyle(node).fill));
      looks.push({ sea: await sea(page), fills, colours: await colourCount(page) });
    }
    const [usual, forced] = looks;
    assert.deepEqual([forced.sea, forced.fills], [usual.sea, usual.fills]);
    assert.ok(usual.colours > 100 && forced.colours > usual.colours / 2, `${forced.colours} of ${usual.colours}`);
  });
}

test("the map is painted again when its canvas is restored", async () => {
  const page = await openView("");
  const before = await pixels(page);
  await page.locator("canvas").evaluate((canvas) => {
    canvas.getContext("2d").reset();
    canvas.dispatchEvent(new Event("contextrestored"));
  });
  assert.ok((await pixels(page)) === before);
});

test("a new map is painted only at the height that its answer's words leave it", async () => {
  // After a slow worker, the words come ahead of the map.
  const page = await openPage({ workerLag: 0 });
  const canvas = page.locator("canvas");
  const before = await canvas.evaluate((element) => element.height);
  await canvas.evaluate((element) => {
    const { state } = document.querySelector("sealift-page");
    const [context, old] = [element.getContext("2d"), state.problem];
    element.heights = new Set();
    context.setTransform = (...args) => {
      if (state.snapshot.problem !== old) element.heights.add(element.height);
      CanvasRenderingContext2D.prototype.setTransform.apply(context, args);
    };
  });
  await paste(page, "1 1 0 10 4 0\n4\n1 1\n1 1\n");
  const [after, heights] = await canvas.evaluate((element) => [element.height, [...element.heights]]);
  assert.notEqual(after, before);
  assert.deepEqual(heights, [after]);
});
