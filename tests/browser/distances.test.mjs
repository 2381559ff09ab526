// The Distances view, and the parts of a figure that an author can embed alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, chain, core, importSource } from "../node/core.mjs";
import {
  PHONE,
  SCRIPT,
  button,
  caption,
  copied,
  diagramSays,
  eventually,
  inputText,
  mapShows,
  openHost,
  openPage,
  paste,
  reads,
  saved,
  settled,
  site,
  steadyClock,
  thresholdField,
  view,
} from "./browser.mjs";

const { encodeLink } = await importSource("page/link.ts");
const table = (scope) => scope.getByRole("listbox", { name: "Distances" });
/** The first example has eight islands, and its cells are the only italic text in the table. */
const cell = (page, from, to) => page.locator(".cells text[font-style]").nth(8 * (from - 1) + to - 1);
const LIT = '.cells rect:is([fill="var(--_open)"], [fill="var(--_decisive)"])';

async function openDistances(options) {
  const page = await openPage(options);
  await button(page, "Distances").click();
  await table(page).waitFor();
  return page;
}

test("the lit cells are the pairs within V, for each probe and for a V set by hand", async () => {
  const page = await openDistances();
  const text = await inputText(page);
  const lengths = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((from) => core.distancesFrom(text, from).toSpliced(from - 1, 1));
  const lights = (v) =>
    eventually(async () => assert.equal(await page.locator(LIT).count(), lengths.filter((k) => k <= v).length));
  await lights(11);
  for (const { v } of core.solve(text).steps) {
    await button(page, "Next step").click();
    await lights(v);
  }
  await thresholdField(page).fill("17.5");
  await lights(17.5);
});

test("Play adds the pairs of a larger V a few at a time", async () => {
  const page = await openDistances({ init: steadyClock, reducedMotion: "no-preference" });
  await page.getByRole("slider", { name: "Step" }).fill("0");
  await settled(page);
  const counts = await page.locator("sealift-page").evaluate(async ({ player, renderRoot }, lit) => {
    const seen = [];
    player.speed = 20;
    player.play();
    while (player.instant?.beat !== "sail") {
      if (player.instant?.beat === "candidates") player.speed = 1;
      await new Promise(requestAnimationFrame);
      seen.push(renderRoot.querySelectorAll(lit).length);
    }
    return [...new Set(seen)];
  }, LIT);
  assert.ok(counts.length > 3 && counts.every((count, at) => !at || count > counts[at - 1]), `${counts}`);
});

test("the mouse and the keyboard show a cell's path, and a chosen pair goes to the map and into a link", async () => {
  const page = await openDistances();
  await settled(page);
  // Playwright's own `hover` may wait for ever here, because the table is drawn again under the mouse.
  const { x, y, width, height } = await cell(page, 1, 5).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await diagramSays(page, /from 1 to 5 is K = 8 \+ 4 = 12\. Too long for V = 11/);
  await page.mouse.move(0, 0);
  await diagramSays(page, /from 3 to 7 is K = 4 \+ 7 = 11\. Open at V = 11/);
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight"]) await table(page).press(key);
  await reads(table(page).getByRole("option", { selected: true }), /from 1 to 4 is K = 9 \+ 5 = 14/);
  const link = await copied(page, "Copy link");
  assert.match(link, /view=distances&pair=1\+4/);
  await diagramSays(await openPage({}, link), /from 1 to 4/);
  await button(page, "Map").click();
  await mapShows(page, "K = 9 + 5 = 14");
});

test("on a phone, a tapped cell's sum is written above the table", async () => {
  const page = await openDistances(PHONE);
  await cell(page, 2, 6).tap();
  await page.locator(".cells text", { hasText: /5 \+ 12 = 17/ }).waitFor();
});

test("K is saved as CSV in full, also where the heat map shows a sample", async () => {
  const page = await openDistances();
  await paste(page, "1 3 1 5 5 0\n5\n1 1\n0\n0\n1 2\n1 2 4\n");
  assert.equal(`${await saved(page, "Save K as CSV")}`, "0,4,inf\n4,0,inf\ninf,inf,0\n");
  await paste(page, chain(300));
  await page.locator(".cells text", { hasText: "100 of the 300 islands" }).waitFor();
  const lines = `${await saved(page, "Save K as CSV")}`.trimEnd().split("\n");
  assert.deepEqual([lines.length, lines[122]], [300, core.distancesFrom(chain(300), 123).join()]);
});

test("a saved SVG and PNG have the table in place of the map", async () => {
  const page = await openDistances();
  await thresholdField(page).fill("9");
  await settled(page);
  await button(page, "Share").click();
  assert.match(`${await saved(page, "Save picture as SVG")}`, /opens 9 of 28 pairs/);
  const png = (await saved(page, "Save picture as PNG")).toString("base64");
  const litPixels = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width / 2, image.height);
    return data.filter((red, at) => at % 4 === 0 && red === 0x0b && data[at + 1] === 0x74).length;
  }, png);
  assert.ok(litPixels > 5000, "the cells that equal V are solid teal");
});

test("the element shows the strip alone, and follows its view and pair properties", async () => {
  const page = await openHost(SCRIPT + view('view="none" controls="strip"'));
  const figure = page.locator("sealift-view");
  await eventually(async () => assert.equal(await page.locator(".order").count(), core.solve(SAMPLE).steps.length));
  assert.ok((await figure.boundingBox()).height < 90);
  await figure.evaluate((element) => Object.assign(element, { view: "distances", pair: "3 5", controls: "why" }));
  await diagramSays(page, /from 3 to 5 is K = 7 \+ 2 = 9/);
  assert.ok(await page.locator("canvas").isHidden());
});

test("links and attributes of earlier releases open the chart, the failure and an event", async () => {
  const text = /t=.*/.exec(await encodeLink({ text: SAMPLE, choices: { view: "map", position: { step: 1 } } }))[0];
  for (const open of [
    (attributes) => openPage({}, `${site}#s=1&${new URLSearchParams(attributes)}&${text}`),
    (attributes) => openHost(SCRIPT + view(attributes.map(([name, value]) => `${name}="${value}"`).join(" "))),
  ]) {
    const charted = await open([
      ["chart", ""],
      ["explain", ""],
    ]);
    await charted.locator(".curve .demand", { hasText: "demand 7" }).waitFor();
    await reads(caption(charted), /V = 7 delivers 4 of 7/);
    await button(charted, "Chart").click();
    await charted.locator(".curve").waitFor({ state: "detached" });

    const inside = await open([
      ["view", "network"],
      ["event", "0"],
      ["residual", ""],
    ]);
    await reads(caption(inside), /^Phase 1/);
    const { showsResidual } = await inside.locator("sealift-page, sealift-view").evaluate(({ state }) => state.choices);
    assert.ok(showsResidual);
  }
});
