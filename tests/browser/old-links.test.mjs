// Links and embed code that release 9b9c719 wrote for its first example, after two islands had been dragged.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../node/core.mjs";
import { SCRIPT, answer, button, caption, openHost, openPage, reads, settled, site, view } from "./browser.mjs";

const PLACES =
  "-291 -94.9 -273.2 155.2 -122.6 -32.4 -135.4 160 23.6 -41.6 162.2 123.3 219.2 -213.2 278.3 50.1 " +
  "-400 -160 -370.3 28.4 -400 160 340.8 160 400 12.9";
const ZOOMED_OUT = `1 118 71.4 100 0 0 0 0 0 0 400 160 0 0 ${PLACES}`;
const FITTED = `1 118 100 100 0 0 0 0 0 -26.6 400 186.6 0 0 ${PLACES}`;
const TEXT = "eJxNjMENwDAIA_9McSM0hCR0_8V6-VUgG9nYk2Y8dzcjNkXGimTISTLj-U1y6NDjFc2qFCsmiwov9bpNlkgtHo617ZNR7Q-17xC-";
/** Where that release drew each place, in pixels. */
const DRAWN = {
  x: [244, 257, 368, 358, 475, 577, 619, 663, 164, 186, 164, 709, 752],
  y: [137, 305, 179, 308, 173, 283, 57, 234, 93, 220, 308, 308, 209],
};

const linkTo = (arrangement, settings = "") =>
  `${site}#s=1${settings}&arrangement=${arrangement.replaceAll(" ", "+")}&t=${TEXT}&end`;

function shares(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return values.map((value) => (value - least) / (most - least));
}

/** The canvas has another size now, so each axis is compared in shares of its extent. */
async function assertKeepsPositions(page, arrangement) {
  await settled(page);
  const { discs, numbers } = await page
    .locator("sealift-map")
    .evaluate(({ painter: { map } }) => ({ discs: map.discs(), numbers: [...map.arrangement()] }));
  assert.equal(numbers.map((number) => Math.round(number * 10) / 10).join(" "), arrangement);
  const { width, height } = await page.locator("canvas").boundingBox();
  assert.ok(
    discs.every(({ at: { x, y } }) => x > 0 && x < width && y > 0 && y < height),
    "every place is in view",
  );
  for (const axis of ["x", "y"]) {
    const [now, then] = [shares(discs.map(({ at }) => at[axis])), shares(DRAWN[axis])];
    assert.ok(
      then.every((share, place) => Math.abs(share - now[place]) < 0.01),
      `${axis}: ${now}`,
    );
  }
}

test("an old link opens with its places and its zoom", async () => {
  const page = await openPage({}, linkTo(ZOOMED_OUT));
  await reads(answer(page), "11");
  await assertKeepsPositions(page, ZOOMED_OUT);
});

test("an old link with `explain` opens on the failure, and keeps its places on both sides of the switch", async () => {
  const page = await openPage({}, linkTo(FITTED, "&explain="));
  await reads(caption(page), /V = 9 delivers 10 of 12/);
  await assertKeepsPositions(page, FITTED);
  await button(page, "Enough").click();
  await assertKeepsPositions(page, FITTED);
});

test("old embed code opens with its places and its zoom", async () => {
  const { EXAMPLES } = await importSource("page/examples.ts");
  const page = await openHost(SCRIPT + view(`arrangement="${ZOOMED_OUT}"`, `<pre>\n${EXAMPLES.tour()}</pre>`));
  await page.locator("canvas").waitFor();
  await assertKeepsPositions(page, ZOOMED_OUT);
});
