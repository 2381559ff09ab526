// One Chromium and one server for a test file, and the moves that a reader makes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach } from "node:test";
import { filesOf, serve } from "../../tools/serve.mjs";
import { launchChromium } from "../../tools/setup/browser.mjs";
import { root } from "../../tools/shell.mjs";
import { SAMPLE } from "../node/core.mjs";
import { PATIENCE_MS, eventually } from "./patience.mjs";

export { eventually };
export const dist = join(root, "dist");
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };
const WORKER_LAG_MS = Number(process.env.WORKER_LAG_MS ?? 50);

const browser = await launchChromium([
  // Most pages live for two seconds, so optimising their wasm costs more than it saves. Node's tests run it optimised.
  "--js-flags=--no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation",
]);
const servers = [];
let faults = [];

/** A server that lasts as long as the test file. */
export async function host(listener) {
  servers.push(await serve(listener));
  return servers.at(-1).url;
}

export const site = await host(filesOf(dist));

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const found = faults;
  faults = [];
  assert.deepEqual(found, [], "no page may throw, or ask another host for anything");
});

after(async () => {
  await browser.close();
  for (const server of servers) server.close();
});

export async function newPage({ init, workerLag = WORKER_LAG_MS, ...options } = {}) {
  const defaults = {
    viewport: { width: 1280, height: 720 },
    reducedMotion: "reduce",
    locale: "en-GB",
    // The service worker would copy the whole site for every test. The tests of working offline allow it.
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
  };
  const context = await browser.newContext({ ...defaults, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on(
    "request",
    (request) => /^(https?:\/\/localhost:|blob:|data:|file:)/.test(request.url()) || faults.push(request.url()),
  );
  await context.addInitScript(recordCanvasText);
  await context.addInitScript(offerSeaColour);
  await context.addInitScript(delayWorkers, workerLag);
  await context.addInitScript(skipWarmUp);
  if (init) await context.addInitScript(init);
  return context.newPage();
}

/** A check that does not wait for the worker's answer then fails every time, and not just on a busy machine. */
function delayWorkers(lag) {
  const { addEventListener } = Worker.prototype;
  Worker.prototype.addEventListener = function (type, listener) {
    addEventListener.call(this, type, (event) =>
      type === "message" ? setTimeout(listener, lag, event) : listener(event),
    );
  };
}

/**
 * An idle worker solves a large input so that its wasm gets optimised, which is switched off here. That is the worker's
 * only timer with a delay, so dropping such timers skips it. The tests in Firefox and WebKit let it run.
 */
function skipWarmUp() {
  const patch = "\n;self.setTimeout = ((set) => (task, delay) => (delay ? 0 : set(task)))(setTimeout);";
  window.Blob = new Proxy(Blob, {
    construct: (Native, [parts, options]) =>
      new Native(options?.type === "text/javascript" ? [...parts, patch] : parts, options),
  });
}

/** Keeps on each canvas the text of its last painting, with positions, and counts the paintings. */
function recordCanvasText() {
  const { setTransform, fillText } = CanvasRenderingContext2D.prototype;
  Object.assign(CanvasRenderingContext2D.prototype, {
    setTransform(...args) {
      Object.assign(this.canvas, { written: [], paintings: (this.canvas.paintings ?? 0) + 1 });
      setTransform.apply(this, args);
    },
    fillText(text, x, y) {
      this.canvas.written?.push({
        text,
        x,
        y,
        isBold: /bold|700/.test(this.font),
        opacity: this.globalAlpha,
      });
      fillText.call(this, text, x, y);
    },
  });
}

/** Each frame is a tenth of a second after the last, however busy the machine is, so Play skips no beat. */
export function steadyClock() {
  const request = requestAnimationFrame;
  let [frames, lastTime] = [0, 0];
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      [frames, lastTime] = [frames + Number(time !== lastTime), time];
      callback(100 * frames);
    });
}

/** Gives each canvas `sea()`, the commonest colour at its right, where the base is. The other side is tinted. */
function offerSeaColour() {
  HTMLCanvasElement.prototype.sea = function () {
    const width = Math.ceil(this.width / 8);
    const { data } = this.getContext("2d").getImageData(this.width - width, 0, width, this.height);
    const pixels = new Uint32Array(data.buffer);
    const counts = new Map();
    for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
    const [commonest] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
    return [...new Uint8Array(Uint32Array.of(commonest).buffer)];
  };
}

/** The page, opened and solved. */
export async function openPage(options, url = site) {
  const page = await newPage(options);
  await page.goto(url);
  await page.locator("canvas, .cells").filter({ visible: true }).first().waitFor();
  if (await page.locator("sealift-page").count()) await page.locator(".cm-content").waitFor();
  return page;
}

export const SCRIPT = '<script type="module" src="sealift-element.js"></script>';
export const view = (attributes = "", text = SAMPLE) => `<sealift-view ${attributes}>${text}</sealift-view>`;
export const TALL = '<div style="height:3000px"></div>';

/** A page of `html` on an origin of its own. */
export async function openHost(html, { headers, ...options } = {}) {
  const files = filesOf(dist);
  const body = `<!doctype html><html lang="en"><title>Host</title><link rel="icon" href="data:,"><main><h1>Host</h1>${html}</main>`;
  const url = await host((request, response) =>
    request.url === "/"
      ? response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...headers }).end(body)
      : files(request, response),
  );
  const page = await newPage(options);
  await page.goto(url);
  return page;
}

export const reads = (locator, expected) =>
  eventually(async () => {
    const text = (await locator.innerText()).replace(/\s+/g, " ").trim();
    if (typeof expected === "string") assert.equal(text, expected);
    else assert.match(text, expected);
  });

/** Waits until the diagram's description for screen readers matches. */
export const diagramSays = (scope, expected) =>
  eventually(async () => assert.match((await diagram(scope).getAttribute("aria-label")).replace(/\s/g, " "), expected));

/** Waits until the words that are drawn in the diagram match. */
export const diagramShows = (scope, expected) =>
  eventually(async () =>
    assert.match((await diagram(scope).locator("text").allTextContents()).join(" ").replace(/\s/g, " "), expected),
  );

export const editor = (page) => page.getByRole("textbox", { name: "Problem input" });
export const answer = (scope) => scope.getByRole("status", { name: "Answer" });
export const caption = (scope) => scope.locator(".caption");
/** The crossing diagram or the list of probes. A figure has two panels, and displays one of them. */
export const diagram = (scope) => scope.locator("sealift-panel").getByRole("img");
export const thresholdField = (scope) => scope.getByRole("spinbutton", { name: "V to probe" });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
/** Opens the menu under the view, and presses one of its buttons. */
export async function chooseFromMenu(page, name) {
  await page.locator(".view-menu > button").click();
  await button(page, name).click();
  await page.keyboard.press("Escape");
}

export const chooseExample = (page, name) => page.getByRole("combobox", { name: "Examples" }).selectOption(name);
export const inputText = (page) => page.locator("sealift-page").evaluate((element) => element.state.text);

export async function paste(page, text) {
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await eventually(async () => assert.ok((await inputText(page)) === text.replace(/\r\n?/g, "\n")));
  await settled(page);
}

/** What one of the Share dialog's buttons copies. */
export async function copied(page, name) {
  await button(page, "Share").click();
  await button(page, name).click();
  await reads(page.locator("dialog [aria-live]"), "Copied.");
  await page.keyboard.press("Escape");
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The file that a button saves. */
export async function saved(page, name) {
  const saving = page.waitForEvent("download", { timeout: 4 * PATIENCE_MS });
  await page.getByRole("button", { name }).click();
  return readFileSync(await (await saving).path());
}

/** Waits until the page shows what was last asked of it. */
export async function settled(page) {
  await page.waitForFunction(() => {
    const { status, snapshot, problem, choices } = document.querySelector("sealift-page, sealift-view").state;
    return status.kind !== "solving" && snapshot?.problem === problem && snapshot?.choices === choices;
  });
  await nextFrames(page, 2);
}

/** The text of the last painting. The name of an island or a source has `isName`, and the centre of its place. */
export const written = (scope) =>
  scope
    .locator("sealift-map")
    .last()
    .evaluate((map) => {
      const discs = map.painter.map.discs();
      return map.shadowRoot.querySelector("canvas").written.map((it) => {
        const disc = discs.find(({ at, radius }) => Math.abs(at.x - it.x) < 0.5 && Math.abs(at.y - it.y) < radius);
        return disc && it.isBold && /^S?\d+$/.test(it.text) ? { ...it, ...disc.at, isName: true } : it;
      });
    });
export const words = async (scope) => (await written(scope)).map(({ text }) => text);

/** Waits until the map has this text, or one that matches this pattern. */
export const mapShows = (scope, expected) =>
  eventually(async () => {
    const all = await words(scope);
    const isExpected = (text) => (typeof expected === "string" ? text === expected : expected.test(text));
    assert.ok(all.some(isExpected), `${expected} is not in: ${all.join(" | ")}`);
  });

/** Where the island or source of this name is drawn, in the window. */
export async function spotOf(scope, name) {
  const { x, y } = (await written(scope)).find(({ text, isName }) => isName && text === name);
  const box = await scope.locator("canvas").last().boundingBox();
  return { x: box.x + x, y: box.y + y };
}

export const nextFrames = (page, count = 5) =>
  page.evaluate(async (frames) => {
    for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
  }, count);

/** Fingers moving together from one list of points to another. */
export async function touch(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const at = (share) =>
    from.map(({ x, y }, id) => ({ id, x: x + (to[id].x - x) * share, y: y + (to[id].y - y) * share }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (let step = 1; step <= 8; step++)
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(step / 8) });
  // A finger that lifts while it moves starts a fling, and the browser then spends the next tap on stopping that.
  await page.waitForTimeout(150);
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Two fingers moving apart in the middle of the map, to three times their distance. */
export async function pinchOpen(page) {
  const { x, y, width, height } = await page.locator("canvas").first().boundingBox();
  const fingers = (apart) => [-apart, apart].map((offset) => ({ x: x + width / 2 + offset, y: y + height / 2 }));
  await touch(page, fingers(25), fingers(75));
}

/** The names on the map that are not dimmed. An unused island is pale, but less so than a dimmed one. */
export const litNames = async (scope) =>
  [
    ...new Set((await written(scope)).filter(({ isName, opacity }) => isName && opacity > 0.5).map(({ text }) => text)),
  ].toSorted();
