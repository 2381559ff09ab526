// Full screen, on the page and in the element.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  SCRIPT,
  TALL,
  answer,
  button,
  caption,
  editor,
  eventually,
  openHost,
  openPage,
  reads,
  settled,
  site,
  spotOf,
  view,
} from "./browser.mjs";

const figure = (scope) => scope.locator(".figure");
const isNative = (page) => page.evaluate(() => document.fullscreenElement !== null);

async function present(scope, size) {
  await button(scope, "Full screen").click();
  await eventually(async () => {
    const box = Object.values(await figure(scope).boundingBox()).map(Math.round);
    assert.deepEqual(box, [0, 0, size.width, size.height]);
  });
}

for (const [viewport, scale] of [
  [{ width: 1280, height: 720 }, 1.5],
  [{ width: 1920, height: 1080 }, 2.2],
]) {
  test(`at ${viewport.width} pixels the figure fills the screen, ${scale} times as large and sharp`, async () => {
    const page = await openPage({ viewport });
    const buttonHeight = async () => (await button(page, "Map").boundingBox()).height;
    const before = await buttonHeight();
    await present(page, viewport);
    await eventually(async () => assert.ok(await isNative(page)));
    assert.equal(await editor(page).count(), 0);
    assert.ok(Math.abs((await buttonHeight()) - scale * before) < 1);
    assert.ok(await figure(page).evaluate(({ scrollHeight, clientHeight }) => scrollHeight <= clientHeight + 1));
    const canvas = page.locator("canvas");
    await eventually(async () => {
      const missing = await canvas.evaluate((element) => element.getBoundingClientRect().width - element.width);
      assert.ok(Math.abs(missing) <= scale, "the canvas has a pixel for each of the screen's");
    });
    const [spot, box] = [await spotOf(page, "3"), await canvas.boundingBox()];
    await page.mouse.move(box.x + scale * (spot.x - box.x), box.y + scale * (spot.y - box.y));
    await reads(page.locator(".tip"), /^Island 3/);

    // This is what the browser does on Escape.
    await page.evaluate(() => document.exitFullscreen());
    await editor(page).waitFor();
    assert.equal(await buttonHeight(), before);
    assert.ok(await button(page, "Full screen").evaluate((element) => element.matches(":focus")));
  });
}

test("a clicker steps from the start, and the answer comes only with the last step", async () => {
  const page = await openPage();
  await button(page, "Too small").click();
  await page.keyboard.press("f");
  await button(page, "Exit full screen").waitFor();
  const press = async (key, expected, shown = "?") => {
    await page.keyboard.press(key);
    await reads(caption(page), expected);
    await reads(answer(page), shown);
  };
  await press("PageDown", /^The answer, if there is one/);
  await press("PageDown", /V = 13/);
  await button(page, "Map").click();
  await press("Space", /V = 8/);
  await press("PageUp", /V = 13/);
  await page.getByRole("slider", { name: "Threshold V" }).focus();
  await press("PageDown", /V = 8/);
  await page.getByRole("slider", { name: "Candidates" }).focus();
  await press("PageDown", /V = 11/);
  await press("Shift+Space", /V = 8/);
  await press("Space", /V = 11/);
  await press("Space", /V = 9/);
  await press("Space", /The plan at V = 11/, "11");
});

test("outside full screen too, stepping from the start hides the answer, and stepping back from the result does not", async () => {
  const page = await openPage();
  await button(page, "Previous step").click();
  await reads(caption(page), /V = 9/);
  await reads(answer(page), "11");
  await page.keyboard.press("End");
  await reads(caption(page), /The plan/);
  await button(page, "Next step").click();
  await reads(caption(page), /V = 13/);
  await reads(answer(page), "?");
});

test("in full screen, a V set by hand and the chart keep the answer hidden, and the search goes on", async () => {
  const page = await openPage();
  await page.getByRole("combobox", { name: "Examples" }).press("f");
  await eventually(async () => assert.ok(await isNative(page)));
  for (const expected of [/17 candidates/, /V = 13 delivers/, /V = 8 delivers/]) {
    await page.keyboard.press("PageDown");
    await reads(caption(page), expected);
  }
  await page.getByRole("spinbutton").fill("5");
  await reads(caption(page), /V = 5 delivers/);
  await reads(answer(page), "?");
  await page.keyboard.press("PageDown");
  await reads(caption(page), /V = 11 delivers/);
  await reads(answer(page), "?");

  await button(page, "Chart").click();
  await page.locator(".curve").waitFor();
  const lines = page.locator(".curve path");
  assert.equal(await lines.count(), 1, "only the demand's line is drawn");
  await page.keyboard.press("End");
  await eventually(async () => assert.equal(await lines.count(), 3));
});

test("an element at step 0 shows its answer until the reader steps on", async () => {
  const page = await openHost(SCRIPT + view('step="0"'));
  await reads(answer(page), "9");
  await button(page, "Next step").click();
  await reads(answer(page), "?");
});

test("Practice works in full screen, and a clicker picks the next question", async () => {
  const page = await openPage({}, `${site}#practice`);
  await present(page, page.viewportSize());
  await page.keyboard.press("PageDown");
  await button(page, "No, too small").click();
  await reads(caption(page), /V = 13 delivers/);
  await page.keyboard.press("Space");
  await reads(page.locator(".practice p"), /arrive at V = 8\?/);
  await reads(answer(page), "?");
});

const API = {
  present: () => {},
  refused: () => (Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("Refused"))),
  missing: () => [delete Element.prototype.requestFullscreen, delete Document.prototype.fullscreenEnabled],
};
for (const [name, init] of Object.entries(API)) {
  test(`with the Fullscreen API ${name}, the element leaves its slide, keeps its keys and comes back in place`, async () => {
    const slide = `<div style="transform:scale(0.8);overflow:hidden">${view()}</div><a href="#">Next</a>`;
    const page = await openHost(SCRIPT + TALL + slide, { init });
    await page.evaluate(() => addEventListener("keydown", ({ key }) => (window.hostKey = key)));
    await page.locator("sealift-view").scrollIntoViewIfNeeded();
    await settled(page);
    await button(page, "Full screen").focus();
    const before = await figure(page).boundingBox();
    await present(page, page.viewportSize());
    await eventually(async () => assert.equal(await isNative(page), name === "present"));
    await page.keyboard.press("PageDown");
    await reads(answer(page), "?");
    assert.equal(await page.evaluate(() => window.hostKey), undefined);
    await page.getByRole("link").focus();
    assert.equal(await page.evaluate(() => document.activeElement.localName), "sealift-view");
    await page.keyboard.press("Escape");
    await eventually(async () => assert.deepEqual(await figure(page).boundingBox(), before));
    await eventually(async () => assert.equal(await isNative(page), false));
    await page.keyboard.press("PageDown");
    assert.equal(await page.evaluate(() => window.hostKey), "PageDown");
  });
}

test("in an iframe that may not go full screen, the figure fills the frame", async () => {
  const page = await openHost(`<iframe src="${site}embed.html" width="900" height="600"></iframe>`);
  const frame = page.frameLocator("iframe");
  await frame.locator("canvas").waitFor();
  await button(frame, "Full screen").click();
  await button(frame, "Exit full screen").waitFor();
  const { width, height } = await figure(frame).boundingBox();
  assert.deepEqual([width, height, await isNative(page)], [900, 600, false]);
});

test("on a phone with no Fullscreen API, the figure fills the window and its exit button stays in reach", async () => {
  const page = await openPage({ ...PHONE, init: API.missing });
  await present(page, PHONE.viewport);
  const { y, height } = await button(page, "Exit full screen").boundingBox();
  assert.ok(y + height <= PHONE.viewport.height);
  await button(page, "Exit full screen").tap();
  await editor(page).waitFor();
});

test("an element that is removed in full screen gives the keys back", async () => {
  const page = await openHost(SCRIPT + view(), { init: API.refused });
  await present(page, page.viewportSize());
  await page.evaluate(() => {
    addEventListener("keydown", ({ key }) => (window.hostKey = key));
    document.querySelector("sealift-view").remove();
  });
  await page.keyboard.press("PageDown");
  assert.equal(await page.evaluate(() => window.hostKey), "PageDown");
});
