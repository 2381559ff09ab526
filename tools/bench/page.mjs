// The page in headless Chromium: pasting, panning, moving the slider and playing.
import { join } from "node:path";
import { filesOf, serve } from "../serve.mjs";
import { launchChromium } from "../setup/browser.mjs";
import { fail, root } from "../shell.mjs";
import { FAMILIES, family, largestInput } from "./inputs.mjs";
import { median, percentile, printTable } from "./report.mjs";

/** @typedef {import("playwright-core").Page} Page */

/** Each paste is timed in a fresh page. */
const PASTES = 5;
/** A reader looks at the page for at least this long before pasting. */
const LOOKING_MS = 1000;
const SLIDER_MOVES = 40;
const PAN_FRAMES = 90;
/** A drag that starts this many pixels from the nearest place pans the map. Any nearer, it might move that place. */
const OPEN_SEA_PIXELS = 6;
/** A long search plays for about a minute, so only these are played. */
const PLAYED = /^(archipelago|random|trickle), 3000?$/;

/** Runs in the page. Counts the paintings, dispatches `painted` after each, and records the longest task. */
function instrument() {
  const record = /** @type {any} */ (window);
  record.paintings = 0;
  const { setTransform } = CanvasRenderingContext2D.prototype;
  /** @this {CanvasRenderingContext2D} @param {any} args */
  CanvasRenderingContext2D.prototype.setTransform = function (...args) {
    setTransform.apply(this, args);
    record.paintings++;
    queueMicrotask(() => dispatchEvent(new Event("painted")));
  };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) record.longestTask = Math.max(record.longestTask ?? 0, duration);
  }).observe({ type: "longtask" });
}

/** @param {Page} page @param {string} text @returns {Promise<number>} milliseconds until its map is painted */
async function paste(page, text) {
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await page.getByRole("textbox").press("ControlOrMeta+a");
  // The page does the waiting. To poll, Playwright would load its own 330 KB script during the paste.
  const timing = page.evaluate((length) => {
    const { state } = /** @type {any} */ (document.querySelector("sealift-page"));
    let pressed = NaN;
    addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), true);
    return new Promise((resolve) =>
      addEventListener("painted", () => {
        if (state.snapshot.problem.text.length === length) resolve(performance.now() - pressed);
      }),
    );
  }, text.length);
  await page.waitForTimeout(LOOKING_MS);
  await page.evaluate(() => void Object.assign(window, { longestTask: 0 }));
  await page.keyboard.press("ControlOrMeta+v");
  return timing;
}

/** @param {Page} page @returns {Promise<number[]>} milliseconds from each slider move to its painting */
function slide(page) {
  return page.getByRole("slider", { name: "Threshold V" }).evaluate(async (element, moves) => {
    const slider = /** @type {HTMLInputElement} */ (element);
    const { state } = /** @type {any} */ (document.querySelector("sealift-page"));
    const max = Math.min(2 * slider.valueAsNumber, Number(slider.max));
    const times = [];
    for (let move = 1; move <= moves; move++) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const start = performance.now();
      slider.valueAsNumber = Math.round((max * move) / (moves + 1));
      slider.dispatchEvent(new Event("input"));
      do await new Promise((resolve) => addEventListener("painted", resolve, { once: true }));
      while (state.snapshot.choices !== state.choices);
      times.push(performance.now() - start);
    }
    return times;
  }, SLIDER_MOVES);
}

/**
 * Runs a measurement of the frame rate. It fails if the map stood still, since an idle page also has 60 frames a second.
 * @template T @param {Page} page @param {() => Promise<T>} measure @returns {Promise<T>}
 */
async function whileMapMoves(page, measure) {
  const paintings = () => page.evaluate(() => /** @type {any} */ (window).paintings);
  const before = await paintings();
  const result = await measure();
  if ((await paintings()) - before < PAN_FRAMES / 2) fail("The map did not move while its frame rate was measured.");
  return result;
}

/** @param {Page} page @returns {Promise<{ x: number, y: number }>} a point of the map with no place or button on it */
function openSea(page) {
  return page.locator("sealift-map").evaluate((element, clearance) => {
    const { painter, shadowRoot } = /** @type {any} */ (element);
    const { left, top, width, height } = element.getBoundingClientRect();
    for (let y = height / 2; y > 0; y -= clearance)
      for (let x = width / 2; x < width; x += clearance) {
        const isCanvas = shadowRoot.elementFromPoint(left + x, top + y)?.matches("canvas");
        if (isCanvas && painter.map.pick(x, y, clearance) === undefined) return { x: left + x, y: top + y };
      }
    throw new Error("The map has no open sea to drag.");
  }, OPEN_SEA_PIXELS);
}

/** @param {Page} page @returns {Promise<number>} frames a second while the map is dragged */
async function pan(page) {
  const from = await openSea(page);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const rate = await whileMapMoves(page, () =>
    page.locator("sealift-map canvas").evaluate(
      async (canvas, { x, y, frames }) => {
        const start = await new Promise(requestAnimationFrame);
        let end = start;
        for (let frame = 0; frame < frames; frame++) {
          const at = { clientX: x + 30 * Math.sin(frame / 9), clientY: y - 10 };
          canvas.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, ...at }));
          end = await new Promise(requestAnimationFrame);
        }
        return (1000 * frames) / (end - start);
      },
      { ...from, frames: PAN_FRAMES },
    ),
  );
  await page.mouse.up();
  return rate;
}

/**
 * Plays the whole story.
 * @param {Page} page @returns {Promise<{ rate: number, slowest: number, seconds: number }>} frames a second, over
 * the whole story and over its slowest second
 */
function play(page) {
  return page.locator("sealift-page").evaluate(async (element) => {
    const { player } = /** @type {any} */ (element);
    player.scrub(0);
    player.play();
    const times = [await new Promise(requestAnimationFrame)];
    while (player.isPlaying) times.push(await new Promise(requestAnimationFrame));
    const [start, end] = [times[0], times[times.length - 1]];
    const bySecond = Array.from(
      { length: Math.floor((end - start) / 1000) },
      (_, second) => times.filter((time) => Math.floor((time - start) / 1000) === second).length,
    );
    return {
      rate: (1000 * (times.length - 1)) / (end - start),
      slowest: Math.min(...bySecond),
      seconds: (end - start) / 1000,
    };
  });
}

/** @param {number} seed */
export async function benchPage(seed) {
  const [server, browser] = [await serve(filesOf(join(root, "dist"))), await launchChromium()];
  const inputs = [300, 3000].flatMap((islands) =>
    FAMILIES.map((name) => [`${name}, ${islands}`, family(name, islands, seed)]),
  );
  inputs.push(["archipelago, 5000", family("archipelago", 5000, seed)], ["a million routes, 5000", largestInput(seed)]);
  const freshPage = async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, permissions: ["clipboard-write"] });
    await page.addInitScript(instrument);
    await page.goto(server.url);
    await page.locator(".cm-content").waitFor();
    return page;
  };
  const rows = [];
  const stories = [];
  for (const [name, text] of inputs) {
    let page = await freshPage();
    const pastes = [await paste(page, text)];
    while (pastes.length < PASTES) {
      await page.close();
      page = await freshPage();
      pastes.push(await paste(page, text));
    }
    const [rate, moves] = [await pan(page), await slide(page)];
    const story = PLAYED.test(name) ? await whileMapMoves(page, () => play(page)) : undefined;
    if (story) stories.push([name, story.seconds, story.rate, story.slowest]);
    const longest = await page.evaluate(() => /** @type {any} */ (window).longestTask);
    rows.push([name, median(pastes), median(moves), percentile(moves, 0.95), rate, longest || "under 50"]);
    await page.close();
  }
  printTable(["Page", "paste to map, ms", "slider, ms", "slider 95%, ms", "pan, fps", "longest task, ms"], rows);
  printTable(["Play", "story, s", "fps", "slowest second, fps"], stories);
  await browser.close();
  server.close();
}
