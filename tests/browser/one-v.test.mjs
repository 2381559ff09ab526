// Every part of the figure describes the same V at every instant, and none gives a result away early.
import assert from "node:assert/strict";
import { test } from "node:test";
import { core, importSource } from "../node/core.mjs";
import {
  PHONE,
  SCRIPT,
  answer,
  button,
  chooseFromMenu,
  caption,
  diagramSays,
  eventually,
  inputText,
  litNames,
  mapShows,
  nextFrames,
  openHost,
  openPage,
  reads,
  settled,
  spotOf,
  steadyClock,
  thresholdField,
  view,
  words,
  written,
} from "./browser.mjs";

const DECISIVE = "length 4 + 7 = 11";

const openMoving = (options) => openPage({ init: steadyClock, reducedMotion: "no-preference", ...options });
const delivered = (page) => page.getByRole("meter").getAttribute("aria-valuenow");

/** Plays from the end of `step`, and pauses at the start of the first `beat`. */
async function playUntil(page, step, beat) {
  await page.getByRole("slider", { name: "Step" }).fill(`${step}`);
  await settled(page);
  await page.locator("sealift-page").evaluate(
    ({ player, state }, wanted) =>
      new Promise((resolve) => {
        const stop = state.subscribe(() => player.instant?.beat === wanted && resolve([stop(), player.pause()]));
        player.play();
      }),
    beat,
  );
  await settled(page);
}

test("the result's switch changes the map, the caption, the meter and the V field together", async () => {
  const page = await openPage();
  for (const [name, v, flow, onMap, notOnMap] of [
    ["Too small", 9, 10, "2 stuck", DECISIVE],
    ["Enough", 11, 12, DECISIVE, "2 stuck"],
  ]) {
    await button(page, name).click();
    await reads(caption(page), new RegExp(`V = ${v} delivers (all )?${flow}`));
    const shown = await words(page);
    assert.ok(shown.includes(onMap) && !shown.includes(notOnMap), shown.join(" | "));
    assert.deepEqual([await thresholdField(page).inputValue(), await delivered(page)], [`${v}`, `${flow}`]);
    assert.equal(await button(page, name).getAttribute("aria-pressed"), "true");
    await reads(answer(page), "11");
  }
});

test("the tables list the shipments of solve, on both sides of the switch", async () => {
  const page = await openPage();
  const { plan, proof } = core.solve(await inputText(page));
  const nameOf = (code) => code.replace("base", "the base").replace(/^S/, "source ").replace(/^I/, "island ");
  const rows = () =>
    page
      .locator(".beside .plan tbody tr")
      .evaluateAll((all) => all.map(({ cells }) => [...cells].slice(0, 3).map((cell) => cell.textContent.trim())));
  await chooseFromMenu(page, "Table of shipments");
  for (const [name, { shipments }] of [
    ["Enough", plan],
    ["Too small", proof],
  ]) {
    await button(page, name).click();
    const expected = shipments.map(({ from, to, amount }) => [nameOf(from), nameOf(to), `${amount}`]);
    await eventually(async () => assert.deepEqual(await rows(), expected));
  }
});

test("the ending keeps to V = 9 until it opens the way that sets the answer", async () => {
  const page = await openMoving();
  await playUntil(page, 4, "failure");
  await reads(caption(page), /V = 9\b.* 10/);
  assert.deepEqual([await thresholdField(page).inputValue(), await delivered(page)], ["9", "10"]);
  assert.equal(await page.getByRole("slider", { name: "Threshold V" }).inputValue(), "9");
  assert.ok(!(await words(page)).includes(DECISIVE));
  await reads(answer(page), "?");
  await playUntil(page, 4, "opening");
  await reads(caption(page), /V = 11 opens/);
  assert.equal(await thresholdField(page).inputValue(), "11");
});

test("a pause at a probe's start shows nothing of the last plan", async () => {
  const page = await openMoving();
  await playUntil(page, 1, "pick");
  await reads(caption(page), /is V = 8 enough/);
  assert.deepEqual([await thresholdField(page).inputValue(), await delivered(page)], ["8", "0"]);
  assert.doesNotMatch((await words(page)).join(" | "), /V\s=\s13|arrives/);
  assert.equal(await page.locator(".legend li", { hasText: "Cargo and amount" }).count(), 0);
});

test("a V between two candidates says why the strip marks the lower one", async () => {
  const page = await openPage();
  await thresholdField(page).fill("10");
  await reads(caption(page), /V = 10 delivers 10 of 12\. .*candidate 9.* strip/);
  await diagramSays(page, /V = 10\b.* 10 can/);
  await mapShows(page, /V\s=\s10/);
});

test("a tooltip in mid-probe gives no result", async () => {
  const page = await openMoving();
  await playUntil(page, 1, "sail");
  for (const [name, expected] of [
    ["S1", /^Source 1 Holds 6 Loads at/],
    ["5", /^Island 5 Passes at most w = 10 Ships at most d = 6 to each$/],
  ]) {
    await page.mouse.move(...Object.values(await spotOf(page, name)));
    await reads(page.locator(".tip"), expected);
  }
  assert.doesNotMatch(await page.locator("#description").textContent(), /delivers|Shipments/);
  await page.keyboard.press(".");
  await reads(page.locator(".tip"), /^Island 5 6 passes through/);
});

test("a tap before Play leaves nothing dimmed", async () => {
  const page = await openMoving(PHONE);
  const opacities = async () =>
    (await written(page)).filter(({ isName }) => isName).map(({ text, opacity }) => [text, opacity]);
  const press = (name) => button(page, name).tap();
  await playUntil(page, 1, "verdict");
  const untouched = await opacities();
  await page.getByRole("slider", { name: "Step" }).fill("1");
  await settled(page);
  await page.touchscreen.tap(...Object.values(await spotOf(page, "1")));
  await eventually(async () => assert.ok(!(await litNames(page)).includes("8")));
  await page.locator("sealift-page").evaluate(({ player, state }) => {
    const stop = state.subscribe(() => player.instant?.beat === "verdict" && [stop(), player.pause()]);
  });
  await press("Play");
  await reads(caption(page), /V = 8 is too small/);
  await nextFrames(page);
  assert.deepEqual(await opacities(), untouched);
  assert.equal(await page.locator(".tip").count(), 0);
});

test("the legend lists only what is on the map", async () => {
  const page = await openPage();
  const failureMarks = ["Minimum cut", "Full island", "Stuck cargo", "Sets the answer", "Cargo and amount"];
  for (const [step, expected] of [
    [5, ["Minimum cut", "Full island", "Sets the answer", "Cargo and amount"]],
    [4, ["Minimum cut", "Full island", "Stuck cargo", "Cargo and amount"]],
    [1, ["Cargo and amount"]],
    [0, []],
  ]) {
    await page.getByRole("slider", { name: "Step" }).fill(`${step}`);
    await settled(page);
    const names = await page
      .locator(".legend li")
      .evaluateAll((all) => all.map((item) => item.innerText.trim().split("\n")[0]));
    assert.deepEqual(
      failureMarks.filter((name) => names.includes(name)),
      expected,
      `step ${step}: ${names}`,
    );
    assert.ok(names.includes("Route and length") && !names.includes("Flow/capacity"), `${names}`);
  }
});

for (const [name, device] of Object.entries({
  laptop: {},
  tablet: { viewport: { width: 1000, height: 720 } },
  phone: PHONE,
})) {
  test(`on a ${name}, the map neither moves nor changes size during Play`, async () => {
    const page = await openMoving(device);
    await settled(page);
    await page.locator("sealift-page").evaluate(({ map, shadowRoot }) => {
      window.boxes = new Map();
      const note = () => {
        const { x, y, width, height } = map.getBoundingClientRect();
        const box = [x, y + scrollY, width, height].map(Math.round).join(" ");
        if (!window.boxes.has(box)) window.boxes.set(box, shadowRoot.querySelector(".caption").innerText);
        requestAnimationFrame(note);
      };
      note();
    });
    await page.getByRole("combobox", { name: "Speed" }).selectOption("2");
    await button(page, "Play").click();
    await button(page, "Pause").waitFor();
    await button(page, "Play").waitFor({ timeout: 120_000 });
    await settled(page);
    const boxes = await page.evaluate(() => [...window.boxes]);
    assert.equal(boxes.length, 1, boxes.join("\n"));
  });
}

test("on a phone, an element's map and player stay still from step to step, with or without its panel", async () => {
  const { EXAMPLES } = await importSource("page/examples.ts");
  const page = await openHost(SCRIPT + view("", EXAMPLES.tour()), { ...PHONE, viewport: { width: 375, height: 800 } });
  for (const controls of [null, "player caption legend"]) {
    const heights = new Set();
    for (const step of [0, 1, 2, 3, 4, "end"]) {
      await page
        .locator("sealift-view")
        .evaluate((element, choices) => void Object.assign(element, choices), { controls, step });
      await settled(page);
      heights.add((await page.locator(".pane").boundingBox()).height);
    }
    assert.equal(heights.size, 1, `${controls}: ${[...heights]}`);
  }
});
