// The page and embed.html fit every screen: each control can be reached, and nothing lies over anything else.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "../node/core.mjs";
import { button, chooseExample, eventually, inputText, openPage, settled, site } from "./browser.mjs";

const { pageEn, pageZh, figureEn, figureZh } = await importSource(
  ...["page-en", "page-zh", "figure-en", "figure-zh"].map((name) => `i18n/${name}.ts`),
);
const { encodeLink } = await importSource("page/link.ts");
const LANGUAGES = { "en-GB": { p: pageEn, t: figureEn }, "zh-CN": { p: pageZh, t: figureZh } };
const SIDEWAYS_PHONES = [
  [844, 390],
  [915, 412],
  [667, 375],
];
const WINDOWS = [
  [860, 720],
  [1024, 540],
  [1366, 650],
  [1280, 800],
];
const SCREENS = [
  ...[...SIDEWAYS_PHONES, [390, 844]].map(([width, height]) => ({
    viewport: { width, height },
    hasTouch: true,
    isMobile: true,
  })),
  ...WINDOWS.map(([width, height]) => ({ viewport: { width, height } })),
];
const CONTROLS = "button, a, select, input, summary, [role=slider], [role=listbox], [role=textbox]";
const BLOCKS = [
  ".problem, .answer, .switch, .pane, .side-panel, .legend, .caption, sealift-meter, .player > *, .probe > *",
  ".edit-bar, .edit-footer, .full-screen, .editor, .remarks, details, .panel, .tabs",
].join();
/** What `CONTROLS` finds on the first screen of release 9b9c719, in a window of 1280 by 720. */
const CONTROLS_OF_9B9C719 = 30;

const controls = (page) => page.locator(CONTROLS).filter({ visible: true });

/** Scrolls to each control, and lists those that a click in their middle would miss. */
const unreachable = (page) =>
  controls(page).evaluateAll((all) =>
    all.flatMap((control) => {
      const target = control.closest(".editor") ?? control;
      target.scrollIntoView({ block: "center" });
      const { left, right, top, bottom } = target.getBoundingClientRect();
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      const isHit = target.contains(target.getRootNode().elementFromPoint(x, y));
      return isHit && left >= 0 && right <= innerWidth ? [] : [control.outerHTML.slice(0, 120)];
    }),
  );

/** Lists the pairs of blocks whose visible parts overlap. */
const overlaps = (page) =>
  page.locator(BLOCKS).evaluateAll((all) => {
    const intersection = (a, b) => ({
      left: Math.max(a.left, b.left),
      right: Math.min(a.right, b.right),
      top: Math.max(a.top, b.top),
      bottom: Math.min(a.bottom, b.bottom),
    });
    const visiblePart = (block) => {
      let part = block.getBoundingClientRect();
      for (let parent = block.parentElement; parent; parent = parent.parentElement)
        if (getComputedStyle(parent).overflowY !== "visible") part = intersection(part, parent.getBoundingClientRect());
      return part;
    };
    return all.flatMap((a, rank) =>
      all.slice(rank + 1).flatMap((b) => {
        const { left, right, top, bottom } = intersection(visiblePart(a), visiblePart(b));
        return !a.contains(b) && right - left > 1 && bottom - top > 1 ? [`${a.className} and ${b.className}`] : [];
      }),
    );
  });

/** Lists the buttons that lie over a place of the map or a node of the network. */
async function buttonsOverPlaces(page) {
  const canvas = await page.locator("canvas").boundingBox();
  if (!canvas) return [];
  const discs = await page.locator("sealift-map").evaluate(({ painter }) => painter.map.discs());
  return page.locator(".figure button").evaluateAll(
    (buttons, { origin, places }) =>
      buttons
        .filter((control) => {
          const { left, right, top, bottom, width } = control.getBoundingClientRect();
          const gap = ({ x, y }) =>
            Math.hypot(
              Math.max(left - origin.x - x, 0, origin.x + x - right),
              Math.max(top - origin.y - y, 0, origin.y + y - bottom),
            );
          return width > 0 && places.some(({ at, radius }) => gap(at) < radius);
        })
        .map((control) => control.ariaLabel ?? control.textContent.trim()),
    { origin: canvas, places: discs },
  );
}

async function assertFits(page, state) {
  await settled(page);
  assert.deepEqual(await overlaps(page), [], state);
  // The flow network's nodes move into place after the view has changed.
  await eventually(async () => assert.deepEqual(await buttonsOverPlaces(page), [], state));
  assert.deepEqual(await unreachable(page), [], state);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), state);
}

/** Checks that these are whole on the first screen, with nothing scrolled. */
async function assertOnFirstScreen(page, locators) {
  for (const locator of locators) {
    const ratio = await locator.evaluate(
      (node) =>
        new Promise((resolve) => new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(node)),
    );
    assert.ok(ratio > 0.99, `${locator} is cut off`);
  }
  assert.ok((await page.locator(".pane").boundingBox()).height >= 190);
}

test("the first screen has fewer controls than release 9b9c719, and three tools that never move", async () => {
  const page = await openPage();
  await settled(page);
  const count = await controls(page).count();
  assert.ok(count < CONTROLS_OF_9B9C719, `${count} controls`);
  const tools = () =>
    page.locator(".tabs button").evaluateAll((all) => all.map((tool) => tool.getBoundingClientRect().toJSON()));
  const before = await tools();
  assert.equal(before.length, 3);
  await chooseExample(page, "luogu");
  for (const tool of await page.locator(".tabs button").all()) {
    await tool.click();
    await settled(page);
    assert.deepEqual(await tools(), before);
    await tool.click();
  }
});

for (const screen of SCREENS) {
  const { width, height } = screen.viewport;
  for (const [locale, { p, t }] of Object.entries(LANGUAGES)) {
    test(`the page and embed.html fit ${width} by ${height}, in ${locale}`, async () => {
      const page = await openPage({ ...screen, locale });
      const chooseInput = (name) => page.getByRole("combobox", { name: p.examples.menu }).selectOption(name);
      const essentials = (scope) => [scope.locator(".pane"), button(scope, t.play)];
      await settled(page);
      await assertOnFirstScreen(page, essentials(page));
      await assertFits(page, "the first example");

      await chooseInput("contest");
      await eventually(async () => assert.ok((await inputText(page)).length > 1000));
      await settled(page);
      await page
        .locator("header, .search, .figure")
        .evaluateAll((all) => [all.map((part) => part.scrollTo(0, 0)), scrollTo(0, 0)]);
      await assertOnFirstScreen(page, [...essentials(page), ...(width > height ? [page.locator(".probe")] : [])]);
      const text = await inputText(page);
      for (const name of [t.chart, t.distances, t.network, t.map]) {
        await button(page, name).click();
        await assertFits(page, name);
      }

      // The statement's sample has a long warning.
      await chooseInput("statement");
      await page.getByText(p.format.title, { exact: true }).click();
      for (const tool of await page.locator(".tabs button").all()) {
        await tool.click();
        await assertFits(page, await tool.innerText());
        await tool.click();
      }

      const link = await encodeLink({ text, choices: { view: "map", position: { step: Infinity } } });
      const frame = await openPage({ ...screen, locale }, `${site}embed.html${link}`);
      await settled(frame);
      const figure = await frame.locator(".figure").boundingBox();
      assert.ok(figure.y === 0 && figure.width === width && figure.height >= height, JSON.stringify(figure));
      await assertOnFirstScreen(frame, essentials(frame));
      await assertFits(frame, "embed.html");
    });
  }
}
