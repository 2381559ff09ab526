// Records `docs/search.gif` as a reader would: by Share, on the first example.
import { join } from "node:path";
import { filesOf, serve } from "./serve.mjs";
import { launchChromium } from "./setup/browser.mjs";
import { root } from "./shell.mjs";

const PATIENCE_MS = 300_000;

await import("./build.mjs");
const [browser, server] = await Promise.all([launchChromium(), serve(filesOf(join(root, "dist")))]);
try {
  const page = await browser.newPage({ locale: "en-GB", colorScheme: "light" });
  await page.goto(server.url);
  await page.locator("canvas").waitFor();
  await page.getByRole("button", { name: "Share" }).click();
  const saved = page.waitForEvent("download", { timeout: PATIENCE_MS });
  await page.getByRole("button", { name: "GIF" }).click();
  await (await saved).saveAs(join(root, "docs", "search.gif"));
} finally {
  await browser.close();
  server.close();
}
