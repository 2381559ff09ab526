// A third engine, Safari's.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { filesOf, serve } from "../../tools/serve.mjs";
import { root } from "../../tools/shell.mjs";
import { SAMPLE } from "../node/core.mjs";
import { eventually } from "./patience.mjs";
import { launchWebKit } from "./webdriver.mjs";

const { WEBKIT } = process.env;

/** These run in the page. */
function inspect(selector) {
  const node = document.querySelector("sealift-page, sealift-view").shadowRoot.querySelector(selector);
  const { x, y, width, height } = node.getBoundingClientRect();
  const { textDecorationLine, textDecorationStyle } = getComputedStyle(node);
  return {
    text: node.textContent,
    x: x + width / 2,
    y: y + height / 2,
    line: `${textDecorationStyle} ${textDecorationLine}`,
  };
}
/** Counts the amber of the decisive shipment. */
function cargoPixels() {
  const canvas = document.querySelector("sealift-page, sealift-view").map.shadowRoot.querySelector("canvas");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, at) => at % 4 === 0 && red > 200 && data[at + 2] < 90).length;
}

test(
  "the page, the single file and the element work in WebKit",
  { skip: !WEBKIT && "WebKitGTK is not installed" },
  async (context) => {
    const files = filesOf(join(root, "dist"));
    let wasmDownloads = 0;
    const server = await serve((request, response) => {
      if (request.url.endsWith(".wasm")) wasmDownloads++;
      // The service worker is left out, because it would download the wasm for its own cache.
      return request.url === "/offline.js" ? response.writeHead(404).end() : files(request, response);
    });
    context.after(() => server.close());
    const page = await launchWebKit(WEBKIT, context);
    const find = (selector) => eventually(() => page.evaluate(inspect, selector));
    const says = (selector, text) =>
      eventually(async () => assert.match((await page.evaluate(inspect, selector)).text, text));
    const drawsCargo = () => eventually(async () => assert.ok((await page.evaluate(cargoPixels)) > 500));

    for (const url of [server.url, pathToFileURL(join(root, "dist", "sealift.html")).href]) {
      await page.goto(url);
      await says(".caption", /The plan at V = 11/);
      await drawsCargo();
      await says(".records", /header/);
      await page.click(await find(".editor"));
      await page.pressWithControl("a");
      await page.type(SAMPLE.replace("2 4 5", "3 4 4 5").replace("1 5 30\n", "1 5 30"));
      await says(".caption", /The plan at V = 9 delivers all 7/);
      assert.equal((await find(".doubt")).line, "dotted underline");
      await page.evaluate(() => void (document.querySelector("sealift-page").player.speed = 4));
      await page.click(await find(".primary"));
      await says(".caption", /V\s=\s\d+ is (enough|too small)/);
      await page.click(await find(".editor"));
      await page.type(" -1");
      assert.equal((await find(".mistake")).line, "wavy underline");
    }
    assert.equal(wasmDownloads, 1, "the page uses the wasm that it preloaded");
    await page.goto(pathToFileURL(join(root, "dist", "index.html")).href);
    await says(".records", /header/);
    await page.goto(`${server.url}embed.html`);
    await says(".caption", /The plan at V = 11/);
    await drawsCargo();
  },
);
