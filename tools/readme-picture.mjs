// Records `docs/search.gif` by opening the page on its first example and choosing Share, then GIF.
import { join } from "node:path";
import { build } from "./build/build.mjs";
import { filesOf, serve } from "./serve.mjs";
import { launchChromium } from "./setup/browser.mjs";
import { dist, root } from "./shell.mjs";

const TIMEOUT_MS = 300_000;

await build();
const [browser, server] = await Promise.all([launchChromium(), serve(filesOf(dist))]);
try {
  const page = await browser.newPage({ locale: "en-GB", colorScheme: "light" });
  await page.goto(server.url);
  await page.locator("canvas").waitFor();
  await page.getByRole("button", { name: "Share" }).click();
  const saved = page.waitForEvent("download", { timeout: TIMEOUT_MS });
  await page.getByRole("button", { name: "GIF" }).click();
  await (await saved).saveAs(join(root, "docs", "search.gif"));
} finally {
  await browser.close();
  server.close();
}
