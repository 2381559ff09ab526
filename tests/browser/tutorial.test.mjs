// The tutorial in a browser: its figures, on a phone and in print.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, SCRIPT, button, caption, eventually, newPage, openHost, reads, site, view } from "./browser.mjs";
import { showsEveryFigure } from "./tutorial.mjs";

async function openTutorial(options, file = "tutorial.html") {
  const page = await newPage(options);
  await page.goto(site + file);
  return page;
}

test("every figure comes to life and fits a phone, in both languages", async () => {
  for (const [file, base] of [
    ["tutorial.html", "Base"],
    ["tutorial-zh.html", "基地"],
  ]) {
    const page = await openTutorial(PHONE, file);
    await showsEveryFigure(page, base);
    assert.equal(await page.locator(".messages").count(), 0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  }
});

test("the figures of a probe show the moments that their captions describe", async () => {
  const page = await openTutorial();
  const figure = (event) => page.locator(`sealift-view[event="${event}"]`);
  await reads(caption(figure(2)), /^Phase 2: .* level 8/);
  await reads(caption(figure(4)), /found: S → source 2 → 3 in → 3 out → 4 in → 2 out → 5 in → 5 out → T/);
  await button(figure(4), "Next step").click();
  await reads(caption(figure(4)), /^Send 3 along .* undoes/);
});

test("in print, the code wraps", async () => {
  const page = await openTutorial({ viewport: { width: 400, height: 700 } });
  const overflowing = () =>
    page.locator("main > pre").evaluateAll((all) => all.map((pre) => pre.scrollWidth > pre.clientWidth));
  assert.deepEqual(await overflowing(), [true, true]);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await overflowing(), [false, false]);
});

for (const [attributes, playing, result] of [
  ['step="0"', /./, /The plan at V = 9/],
  ['view="network" v="7"', /^S is the start/, /V = 7 delivers 4 of 7/],
]) {
  test(`a playing figure with ${attributes} prints its result, and then plays on`, async () => {
    const figure = view(`${attributes} autoplay speed="0.01"`);
    const page = await openHost(SCRIPT + figure, { reducedMotion: "no-preference" });
    await button(page, "Pause").waitFor();
    await reads(caption(page), playing);
    // This is one step, since a browser prints without letting anything else run.
    const print = (element) => {
      dispatchEvent(new Event("beforeprint"));
      const { textContent } = element.shadowRoot.querySelector(".caption");
      dispatchEvent(new Event("afterprint"));
      return textContent.replace(/\s+/g, " ");
    };
    await eventually(async () => assert.match(await page.locator("sealift-view").evaluate(print), result));
    await button(page, "Pause").waitFor();
    await eventually(async () => assert.doesNotMatch((await caption(page).innerText()).replace(/\s/g, " "), result));
  });
}
