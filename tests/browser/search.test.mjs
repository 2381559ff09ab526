// The main job: paste, read the answer, watch the search.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, chain, core } from "../node/core.mjs";
import {
  answer,
  button,
  caption,
  chooseExample,
  chooseFromMenu,
  eventually,
  nextFrames,
  litNames,
  mapShows,
  openPage,
  paste,
  reads,
  spotOf,
  words,
} from "./browser.mjs";

test("the page opens solved, with the map drawn", async () => {
  const page = await openPage();
  await reads(answer(page), "11");
  await reads(caption(page), /The plan at V = 11 delivers all 12, and the candidate below it, 9, fails/);
  const shown = await words(page);
  for (const text of ["S1", "S3", "8", "Base", "length 4 + 7 = 11", "storage full: 10"])
    assert.ok(shown.includes(text), `${text} is not in: ${shown.join(" | ")}`);
});

test("a paste is answered, and stepping tells each probe as the core made it", async () => {
  const page = await openPage();
  await paste(page, SAMPLE);
  await reads(answer(page), "9");
  const { steps } = core.solve(SAMPLE);
  for (const [index, { v, flow, feasible }] of steps.entries()) {
    await button(page, "Next step").click();
    await reads(caption(page), new RegExp(`V = ${v} delivers ${flow} of 7\\. ${feasible ? "Enough" : "Too small"}`));
    assert.equal(await page.getByRole("meter").getAttribute("aria-valuenow"), `${flow}`);
    assert.equal(await page.locator(".mark").count(), index + 1);
    const left = (await words(page))
      .filter((text) => text.endsWith(" stuck"))
      .reduce((sum, text) => sum + parseInt(text), 0);
    assert.equal(left, 7 - flow);
  }
  await button(page, "Next step").click();
  await reads(caption(page), /The plan at V = 9/);
  await button(page, "Previous step").click();
  await reads(caption(page), new RegExp(`V = ${steps.at(-1).v} delivers 4 of 7`));
});

test("Play runs to the plan and stops; Pause holds; keys and the scrubber step", async () => {
  const page = await openPage();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("0.5");
  await button(page, "Play").click();
  await reads(caption(page), /12 units of cargo/);
  await button(page, "Pause").click();
  await page.keyboard.press("ArrowRight");
  await reads(caption(page), /V = 13 delivers/);
  await page.keyboard.press("ArrowRight");
  await reads(caption(page), /V = 8 delivers/);
  await page.keyboard.press("Home");
  await reads(caption(page), /17 candidates/);
  await page.getByRole("slider", { name: "Step" }).fill("4");
  await reads(caption(page), /V = 9 delivers 10 of 12/);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
  await page.getByRole("slider", { name: "Step" }).fill("2");
  await page.keyboard.press("k");
  await reads(caption(page), /The plan at V = 11/);
  await button(page, "Play").waitFor();
});

test("the slider, the field and the strip probe by hand", async () => {
  const page = await openPage();
  const field = page.getByRole("spinbutton", { name: "V to probe" });
  await page.getByRole("slider", { name: "Threshold V" }).fill("10");
  await reads(caption(page), /V = 10 delivers 10 of 12/);
  await field.selectText();
  await field.pressSequentially("8.5");
  await reads(caption(page), /V = 8.5 delivers 6 of 12/);
  await field.fill("-3");
  assert.equal(await field.getAttribute("aria-invalid"), "true");
  await page.locator(".cell", { hasText: "22" }).click();
  await reads(caption(page), /V = 22 delivers 12 of 12/);
  await page.keyboard.press("ArrowRight");
  await reads(caption(page), /V = 25 delivers/);
});

test("pointing at an island lights those within V and gives its figures", async () => {
  const page = await openPage();
  const { x, y } = await spotOf(page, "1");
  await page.mouse.move(x, y);
  await reads(page.locator(".tip"), /Island 1 6 passes through, of w = 10 .* 2 islands within V = 11/);
  assert.deepEqual(await litNames(page), ["1", "2", "3"]);
});

test("an island drags, the map pans and zooms, and Fit brings it back", async () => {
  const page = await openPage();
  const drag = async (from, dx, dy) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + dx, from.y + dy, { steps: 3 });
    await page.mouse.up();
    await nextFrames(page);
  };
  const near = (a, b) => assert.ok(Math.hypot(a.x - b.x, a.y - b.y) < 3, JSON.stringify([a, b]));
  const [five, one] = [await spotOf(page, "5"), await spotOf(page, "1")];
  await drag(five, -60, 20);
  near(await spotOf(page, "5"), { x: five.x - 60, y: five.y + 20 });
  near(await spotOf(page, "1"), one);
  const map = await page.locator("canvas").boundingBox();
  await drag({ x: map.x + map.width / 2, y: map.y + map.height - 15 }, 30, 10);
  near(await spotOf(page, "1"), { x: one.x + 30, y: one.y + 10 });
  await page.mouse.wheel(0, -100);
  await eventually(async () => assert.ok((await spotOf(page, "1")).x < one.x + 25));
  await chooseFromMenu(page, "Fit the map");
  await eventually(async () => near(await spotOf(page, "1"), one));
});

test("the canvas is crisp, follows the theme, and rests when nothing moves", async () => {
  const page = await openPage({ deviceScaleFactor: 2, reducedMotion: "no-preference" });
  const canvas = page.locator("canvas");
  const [paintings, sea] = [() => canvas.evaluate((c) => c.paintings), () => canvas.evaluate((c) => c.sea()[2])];
  await button(page, "Flow network").click();
  await eventually(async () => assert.ok((await paintings()) > 10, "the map turns into the network"));
  await eventually(async () => {
    const before = await paintings();
    await nextFrames(page, 20);
    assert.equal(await paintings(), before);
  });
  assert.ok(await canvas.evaluate((c) => Math.abs(c.width - 2 * c.clientWidth) <= 2));
  assert.ok((await sea()) > 200);
  await page.emulateMedia({ colorScheme: "dark" });
  await eventually(async () => assert.ok((await sea()) < 100));
});

test("a newer input ends a worker that is stuck on the last, which is never answered", async () => {
  const page = await openPage({
    init: () => {
      // A text that starts with this word never reaches the worker, as if it took for ever.
      const { postMessage, terminate } = Worker.prototype;
      Worker.prototype.postMessage = function (message) {
        if (message.text?.startsWith("# endless")) window.isStuck = true;
        else postMessage.call(this, message);
      };
      Worker.prototype.terminate = function () {
        window.ended = (window.ended ?? 0) + 1;
        terminate.call(this);
      };
      // Only cancelling may end it, and not the watch for a silent worker.
      const { setTimeout } = window;
      window.setTimeout = (work, delay, ...rest) => (delay >= 5000 ? 0 : setTimeout(work, delay, ...rest));
    },
  });
  const setText = (text) => page.locator("sealift-page").evaluate(({ state }, given) => state.setText(given), text);
  await setText(`# endless\n${chain(5)}`);
  await page.waitForFunction(() => window.isStuck);
  await setText(SAMPLE);
  await reads(answer(page), "9");
  assert.equal(await page.evaluate(() => window.ended), 1);
});

test("a large input is drawn", async () => {
  const page = await openPage();
  await paste(page, chain(5000));
  await reads(answer(page), "97");
  await chooseExample(page, "contest");
  await mapShows(page, /^length .*1,506$/);
});

test("a V tried in the middle of a search keeps the answer hidden and the earlier verdicts", async () => {
  const page = await openPage();
  await button(page, "Next step").click();
  await reads(caption(page), /V = 13 delivers/);
  await page.getByRole("spinbutton", { name: "V to probe" }).fill("7");
  await reads(caption(page), /V = 7 delivers/);
  await reads(answer(page), "?");
  await reads(page.locator("sealift-strip .note"), /4 left to test/);
  await button(page, "Next step").click();
  await reads(caption(page), /V = 8 delivers/);
});
