// A second engine. Playwright cannot drive a stock Firefox, so this speaks WebDriver BiDi through Puppeteer.
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { filesOf, serve } from "../../tools/serve.mjs";
import { root } from "../../tools/shell.mjs";
import { SAMPLE } from "../node/core.mjs";

const { FIREFOX } = process.env;

test(
  "the page, the single file and the element work in Firefox",
  { skip: !FIREFOX && "Firefox is not installed" },
  async (context) => {
    const server = await serve(filesOf(join(root, "dist")));
    context.after(() => server.close());
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: FIREFOX,
      defaultViewport: { width: 1280, height: 720 },
    });
    context.after(() => browser.close());
    const page = await browser.newPage();
    const says = (host, selector, text) =>
      page.waitForFunction(
        (...[a, b, c]) => document.querySelector(a)?.shadowRoot?.querySelector(b)?.textContent.includes(c),
        {},
        host,
        selector,
        text,
      );
    const drawsCargo = (host) =>
      page.waitForFunction(
        (name) => {
          const canvas = document.querySelector(name).map.shadowRoot.querySelector("canvas");
          // It has no size until its first layout.
          if (!canvas?.width) return false;
          const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          // The decisive shipment is amber.
          return data.filter((red, at) => at % 4 === 0 && red > 200 && data[at + 2] < 130).length > 500;
        },
        {},
        host,
      );

    for (const url of [server.url, pathToFileURL(join(root, "dist", "sealift.html")).href]) {
      await page.goto(url);
      await says("sealift-page", ".caption", "The plan at V = 11");
      await drawsCargo("sealift-page");
      await says("sealift-page", ".records", "header");
      await page.click("sealift-page >>> .cm-content");
      await page.keyboard.down("Control");
      await page.keyboard.press("a");
      await page.keyboard.up("Control");
      await page.keyboard.type(SAMPLE);
      await says("sealift-page", ".caption", "The plan at V = 9 delivers all 7");
      await page.$eval("sealift-page", ({ player }) => void (player.speed = 4));
      await page.click("sealift-page >>> .primary");
      await says("sealift-page", ".caption", "is enough");
    }
    await page.goto(pathToFileURL(join(root, "dist", "index.html")).href);
    await says("sealift-page", ".records", "header");
    await page.goto(`${server.url}embed.html`);
    await says("sealift-view", ".caption", "The plan at V = 11");
    await drawsCargo("sealift-view");
  },
);
