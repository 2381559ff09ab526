import assert from "node:assert/strict";
import { eventually, words } from "./browser.mjs";

/** Scrolls through the tutorial, and waits for each figure's picture. `base` is the map's word for the base. */
export async function showsEveryFigure(page, base) {
  const figures = page.locator("sealift-view");
  await eventually(async () => assert.equal(await figures.count(), 10));
  for (const figure of await figures.all()) {
    await figure.scrollIntoViewIfNeeded();
    const view = await figure.getAttribute("view");
    if (view === "none") await figure.locator(".curve").waitFor();
    else if (view === "distances") await figure.locator("sealift-distances").getByText("27").first().waitFor();
    else await eventually(async () => assert.ok((await words(figure)).includes(view === "network" ? "T" : base)));
  }
}
