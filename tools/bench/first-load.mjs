// The first visit on a slow phone: 1.6 Mbit/s, 150 ms for each request, and the processor slowed four times.
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { serve, typeOf } from "../serve.mjs";
import { launchChromium } from "../setup/browser.mjs";
import { dist } from "../shell.mjs";
import { median, printTable } from "./report.mjs";

const VISITS = 5;
/** A new tab's process takes a while to start, which should not count as the page's loading time. */
const SETTLING_MS = 1000;
const TIMEOUT_MS = 120_000;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };

const COMPRESSORS = { gzip: gzipSync, br: brotliCompressSync };

/**
 * Serves `dist/` compressed, as a real host does.
 * @param {keyof typeof COMPRESSORS} encoding @returns {import("node:http").RequestListener}
 */
function compressedSite(encoding) {
  /** @type {Map<string, Buffer>} */
  const compressed = new Map();
  return (request, response) => {
    const name = request.url === "/" ? "/index.html" : (request.url ?? "");
    if (!compressed.has(name)) compressed.set(name, COMPRESSORS[encoding](readFileSync(join(dist, name))));
    const headers = { "content-type": typeOf(extname(name)), "content-encoding": encoding };
    response.writeHead(200, headers).end(compressed.get(name));
  };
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
    if (times.live && times.editor) console.log(JSON.stringify(times));
  };
  const look = () => {
    for (const [name, find] of Object.entries(stages))
      // A timer runs after the frame has been painted.
      if (!(name in times) && find()) setTimeout(note, 0, name);
    requestAnimationFrame(look);
  };
  look();
}

/**
 * @param {import("playwright-core").Browser} browser @param {string} url
 * @returns {Promise<Record<string, number>>} the milliseconds until each stage
 */
async function visit(browser, url) {
  const page = await browser.newPage({ ...PHONE, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(watchStages);
  await page.waitForTimeout(SETTLING_MS);
  const logged = page.waitForEvent("console", {
    predicate: (message) => message.type() === "log",
    timeout: TIMEOUT_MS,
  });
  await page.goto(url, { waitUntil: "commit" });
  const times = JSON.parse((await logged).text());
  await page.close();
  return times;
}

export async function benchFirstLoad() {
  const browser = await launchChromium();
  const servers = [await serve(compressedSite("gzip")), await serve(compressedSite("br"))];
  // The first visit also waits for the server to compress its files, so it is not counted.
  for (const { url } of servers) await visit(browser, url);
  /** @type {Record<string, number>[][]} */
  const visits = servers.map(() => []);
  for (let round = 0; round < VISITS; round++)
    for (const [index, { url }] of servers.entries()) visits[index].push(await visit(browser, url));
  const after = (/** @type {string} */ stage) => visits.map((all) => median(all.map((times) => times[stage])));
  printTable(
    ["First visit on a slow phone", "gzip, ms", "Brotli, ms"],
    [
      ["the first picture", ...after("picture")],
      ["the live map", ...after("live")],
      ["the editor", ...after("editor")],
    ],
  );
  await browser.close();
  for (const server of servers) server.close();
}
