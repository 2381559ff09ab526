// The moves that an author makes on the map.
import assert from "node:assert/strict";
import { button, eventually, inputText, settled } from "./browser.mjs";

export const island = (number) => ({ kind: "island", island: number });
export const source = (number) => ({ kind: "source", source: number });
export const route = (...ends) => ({ kind: "route", ends });
export const BASE = { kind: "base" };

/** Where an item is in the window, once the map has it. */
export async function spot(page, item) {
  await settled(page);
  const found = await page.waitForFunction((wanted) => {
    const { map } = document.querySelector("sealift-page");
    const [shown, box] = [map.painter.map.findItem(wanted), map.getBoundingClientRect()];
    return shown?.exists && { x: box.x + shown.at.x, y: box.y + shown.at.y };
  }, item);
  return found.jsonValue();
}

/** The point at these shares of the map's width and height. */
export async function sea(page, across, down) {
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  return { x: x + across * width, y: y + down * height };
}

export const click = (page, { x, y }) => page.mouse.click(x, y);

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

export const enter = (page, typed) => page.keyboard.type(`${typed}\n`);

export async function becomes(page, expected) {
  await eventually(async () => {
    if (typeof expected === "string") assert.equal(await inputText(page), expected);
    else assert.match(await inputText(page), expected);
  });
  await settled(page);
}

export async function startEditing(page) {
  await button(page, "Edit").click();
  await eventually(async () => assert.equal(await page.locator("canvas:focus").count(), 1));
  await settled(page);
}

/** Where the map has each place, in the layout's own units, rounded as they are stored. */
export async function positions(page) {
  await settled(page);
  const { islands, sources, special, base } = await page
    .locator("sealift-page")
    .evaluate(({ map }) => map.painter.map.placement());
  return [...islands, ...sources, ...special, base].map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`);
}

export function assertNear(actual, expected, pixels = 1) {
  assert.ok(Math.hypot(actual.x - expected.x, actual.y - expected.y) <= pixels, JSON.stringify([actual, expected]));
}
