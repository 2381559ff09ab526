// The first visit on a slow phone: 1.6 Mbit/s, 150 ms for each request, and the processor slowed four times.
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { serve, typeOf } from "../serve.mjs";
import { launchChromium } from "../setup/browser.mjs";
import { root } from "../shell.mjs";
import { median, printTable } from "./report.mjs";

const VISITS = 5;
/** A new tab's process takes a while to start, which should not count as the page's loading time. */
const SETTLING_MS = 1000;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };

/** @type {Map<string, Buffer>} */
const packed = new Map();

/** Serves `dist/` gzipped, as a real host does. @type {import("node:http").RequestListener} */
function gzipped(request, response) {
  const name = request.url === "/" ? "/index.html" : (request.url ?? "");
  if (!packed.has(name)) packed.set(name, gzipSync(readFileSync(join(root, "dist", name))));
  response.writeHead(200, { "content-type": typeOf(extname(name)), "content-encoding": "gzip" }).end(packed.get(name));
}

/**
 * Runs in the page. Notes the first frame in which each stage can be seen, and logs them all after the last.
 * If it polled for them instead, Playwright would load its own 330 KB script into the slowed page.
 */
function watchStages() {
  /** @param {string} selector */
  const inPage = (selector) => document.querySelector("sealift-page")?.shadowRoot?.querySelector(selector);
  const stages = {
    picture: () => document.querySelector(".personalised .still"),
    live: () => inPage(".root:not(.waiting) sealift-map"),
    editor: () => inPage(".cm-content"),
  };
  /** @type {Record<string, number>} */
  const times = {};
  const note = (/** @type {string} */ name) => {
    times[name] ??= performance.now();
    if (name === "editor") console.log(JSON.stringify(times));
  };
  const look = () => {
    for (const [name, find] of Object.entries(stages))
      // A timer runs after the frame has been painted.
      if (!(name in times) && find()) setTimeout(note, 0, name);
    requestAnimationFrame(look);
  };
  look();
}

export async function benchFirstLoad() {
  const [server, browser] = [await serve(gzipped), await launchChromium()];
  /** @type {Record<string, number>[]} */
  const visits = [];
  for (let visit = 0; visit <= VISITS; visit++) {
    const page = await browser.newPage({ ...PHONE, serviceWorkers: "block" });
    const session = await page.context().newCDPSession(page);
    await session.send("Network.emulateNetworkConditions", NETWORK);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.addInitScript(watchStages);
    await page.waitForTimeout(SETTLING_MS);
    const logged = page.waitForEvent("console", (message) => message.type() === "log");
    await page.goto(server.url);
    const times = JSON.parse((await logged).text());
    // The first visit also waits for the server to compress its files.
    if (visit) visits.push(times);
    await page.close();
  }
  const after = (/** @type {string} */ stage) => median(visits.map((times) => times[stage]));
  printTable(
    ["First visit on a slow phone", "ms"],
    [
      ["the opening picture", after("picture")],
      ["the live map", after("live")],
      ["the editor", after("editor")],
    ],
  );
  await browser.close();
  server.close();
}
