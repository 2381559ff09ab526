// Makes the manual's two pictures from the page's first example: `docs/page.png`, a screenshot with numbered parts,
// and `docs/search.gif`, which is what Share saves.
import { join } from "node:path";
import { build } from "./build/build.mjs";
import { filesOf, serve } from "./serve.mjs";
import { launchChromium } from "./setup/browser.mjs";
import { dist, root } from "./shell.mjs";

const GIF_TIMEOUT_MS = 300_000;
const VIEWPORT = { width: 1280, height: 760 };
/** The parts that `docs/page.md` lists, in its order. Each number goes where `at` says, in shares of the part's box. */
const PARTS = [
  { selector: ".editor", at: [0.85, 0.08] },
  { selector: ".tabs", at: [0, 0] },
  { selector: ".answer", at: [0, 0] },
  { selector: ".top .switch", at: [0, 0] },
  { selector: "sealift-map", at: [0.04, 0.07] },
  { selector: "sealift-panel:visible", at: [0.93, 0.06] },
  { selector: "sealift-strip", at: [0, 0.3] },
  { selector: ".player", at: [0, 0.5] },
];

/** @param {import("playwright-core").Page} page */
async function saveLabelledPage(page) {
  const spots = [];
  for (const { selector, at } of PARTS) {
    const box = await page.locator(selector).first().boundingBox();
    if (!box) throw new Error(`The page does not show ${selector}.`);
    spots.push({ x: box.x + at[0] * box.width, y: box.y + at[1] * box.height });
  }
  const badges = await page.evaluateHandle((points) => {
    const layer = document.body.appendChild(document.createElement("div"));
    for (const [index, { x, y }] of points.entries()) {
      const badge = layer.appendChild(Object.assign(document.createElement("b"), { textContent: `${index + 1}` }));
      badge.style.cssText = `position: fixed; left: ${x - 15}px; top: ${y - 15}px; z-index: 99; width: 30px;
        border: 2px solid white; border-radius: 50%; background: #7a2fc4; color: white;
        font: bold 16px/26px sans-serif; text-align: center`;
    }
    return layer;
  }, spots);
  await page.screenshot({ path: join(root, "docs", "page.png") });
  await badges.evaluate((layer) => layer.remove());
}

/** @param {import("playwright-core").Page} page */
async function saveAnimation(page) {
  await page.getByRole("button", { name: "Share" }).click();
  const saved = page.waitForEvent("download", { timeout: GIF_TIMEOUT_MS });
  await page.getByRole("button", { name: "GIF" }).click();
  await (await saved).saveAs(join(root, "docs", "search.gif"));
}

await build();
const [browser, server] = await Promise.all([launchChromium(), serve(filesOf(dist))]);
try {
  const page = await browser.newPage({ locale: "en-GB", colorScheme: "light", viewport: VIEWPORT });
  await page.goto(server.url, { waitUntil: "networkidle" });
  await page.locator(".cm-content").waitFor();
  await saveLabelledPage(page);
  await saveAnimation(page);
} finally {
  await browser.close();
  server.close();
}
