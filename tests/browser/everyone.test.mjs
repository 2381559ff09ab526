// Phones, projectors, keyboards, screen readers and Chinese.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { SAMPLE, importSource } from "../node/core.mjs";
import {
  PHONE,
  answer,
  button,
  chooseExample,
  diagramSays,
  diagramShows,
  eventually,
  mapShows,
  openHost,
  openPage,
  pinchOpen,
  paste,
  reads,
  settled,
  spotOf,
  touch,
  words,
} from "./browser.mjs";
import { click, source, spot } from "./editing.mjs";

const PANELS = ["Too small", "Chart", "Edit", "Find my bug", "Practice"];
const overflow = (page) =>
  page.evaluate(() => [
    document.documentElement.scrollWidth - innerWidth,
    document.documentElement.scrollHeight - innerHeight,
  ]);

async function assertAccessible(page, state) {
  await settled(page);
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
    ),
    [],
    state,
  );
}

test("on a phone the map, the answer and Play are on the first screen, with targets for a finger", async () => {
  const page = await openPage(PHONE);
  for (const part of [page.locator("canvas"), answer(page), button(page, "Play")]) {
    const { y, height } = await part.boundingBox();
    assert.ok(y >= 0 && y + height <= 844);
  }
  await settled(page);
  await mapShows(page, /^length .*11$/);
  for (const name of PANELS) {
    await button(page, name).tap();
    await settled(page);
    assert.equal((await overflow(page))[0], 0, name);
    const small = await page
      .locator("button, select, a, input:not([type=checkbox]), [role=slider]")
      .evaluateAll((all) => {
        // A low button may widen its target with a pseudo-element.
        const heightOf = (node) =>
          Math.max(node.offsetHeight, parseFloat(getComputedStyle(node, "::after").height) || 0);
        return all
          .filter((node) => node.offsetHeight && Math.min(heightOf(node), node.offsetWidth) < 44)
          .map((node) => node.outerHTML);
      });
    assert.deepEqual(small, [], name);
  }
});

test("on a phone a finger drags and two pinch", async () => {
  const page = await openPage(PHONE);
  const discs = () =>
    page
      .locator("sealift-map")
      .evaluate((map) => map.painter.map.discs().map(({ at, ...disc }) => ({ ...disc, ...at })));
  const [before, box] = [await discs(), await page.locator("canvas").boundingBox()];
  const five = { x: box.x + before[4].x, y: box.y + before[4].y };
  await touch(page, [five], [{ x: five.x, y: five.y + 40 }]);
  await eventually(async () => assert.equal(Math.round((await discs())[4].y - before[4].y), 40));
  await pinchOpen(page);
  await eventually(async () =>
    assert.ok((await discs())[6].x - (await discs())[0].x > 2 * (before[6].x - before[0].x)),
  );
});

test("on a projector the whole lesson fits, whatever is open", async () => {
  const page = await openPage();
  for (const name of PANELS) {
    await button(page, name).click();
    await settled(page);
    assert.deepEqual(await overflow(page), [0, 0], name);
    const { y, height } = await page.locator("sealift-strip").boundingBox();
    assert.ok(y + height < 720 && (await page.locator(".map-area").boundingBox()).height > 250, name);
  }
});

test("the keyboard moves among islands, moves one, chooses one, and lists its shortcuts", async () => {
  const page = await openPage();
  await button(page, "Flow network").focus();
  await page.keyboard.press("Tab");
  // A screen reader gives a list box the arrow keys, and speaks the option that it names as active.
  const map = page.getByRole("listbox", { name: "Map" });
  const speaks = (pattern) =>
    eventually(async () =>
      assert.match(
        await map.evaluate((list) => list.matches(":focus") && list.ariaActiveDescendantElement.textContent),
        pattern,
      ),
    );
  await page.keyboard.press("ArrowRight");
  await speaks(/^Island 1; 6 passes through/);
  await page.keyboard.press("ArrowRight");
  await speaks(/^Island 3/);
  const before = await spotOf(page, "3");
  await page.keyboard.press("Alt+ArrowDown");
  await eventually(async () => assert.equal(Math.round((await spotOf(page, "3")).y - before.y), 12));
  await page.keyboard.press("Enter");
  assert.equal(await page.locator("sealift-page").evaluate(({ state }) => state.choices.chosen), 2);
  await page.keyboard.press("?");
  await reads(page.getByRole("dialog", { name: "Keyboard shortcuts" }), /move among the islands/);
});

test("the canvas has a text equivalent, and only the caption that stays is announced", async () => {
  const page = await openPage();
  await reads(
    page.locator("#description"),
    /8 islands, 2 exits, 4 sources, 10 routes\. The plan .* island 3 to island 7 \(2\)/,
  );
  const live = page.locator(".figure > [aria-live]");
  await live.evaluate((node) =>
    new MutationObserver(() => (window.announced = [...(window.announced ?? []), node.textContent])).observe(node, {
      characterData: true,
      childList: true,
      subtree: true,
    }),
  );
  await page.getByRole("slider", { name: "Threshold V" }).evaluate(async (slider) => {
    slider.focus();
    for (let v = 0; v <= 20; v++) {
      slider.value = v;
      slider.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
    }
  });
  await reads(live, /V = 20 delivers/);
  assert.ok((await page.evaluate(() => window.announced.length)) < 5);
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the page's states or in the element, in ${colorScheme}`, async () => {
    const page = await openPage({ colorScheme });
    await assertAccessible(page, "opening");
    for (const name of [...PANELS, "Distances", "More", "Flow network", "Share"]) {
      await button(page, name).click();
      if (name === "Edit") await click(page, await spot(page, source(1)));
      await assertAccessible(page, name);
    }
    await page.keyboard.press("Escape");
    await button(page, "Practice").click();
    await chooseExample(page, "statement");
    await reads(answer(page), "0");
    await assertAccessible(page, "a warning");
    await paste(page, "1 2 x");
    await assertAccessible(page, "an error");

    const figure = `<sealift-view controls="all" editable explain chart theme="${colorScheme}">${SAMPLE}</sealift-view>`;
    const host = await openHost(`<script type="module" src="sealift-element.js"></script>${figure}${figure}`);
    await host.locator(".curve").first().waitFor();
    await assertAccessible(host, "the element");
  });
}

test("Chinese follows the browser or the switch, down to the map and the errors", async () => {
  const page = await openPage({ locale: "zh-CN" });
  await page.getByRole("textbox", { name: "题目输入" }).waitFor();
  assert.ok((await words(page)).includes("基地"));
  await diagramShows(page, /V = 9 \p{Script=Han}/u);
  await diagramSays(page, /岛 5 的容量/);
  await page.getByRole("textbox").press("x");
  await reads(page.locator(".messages .error"), /第 1 行 这里应是首行的一个数/);
  await button(page, "English").click();
  await reads(page.locator(".messages .error"), /Expected a number of the header/);
  await page.reload();
  await button(page, "中文").waitFor();
});

test("every Chinese text is there, and is Chinese", async () => {
  const texts = (value, path) =>
    typeof value === "object"
      ? Object.entries(value).flatMap(([key, inner]) => texts(inner, `${path}.${key}`))
      : [[path, String(value)]];
  for (const name of ["figure", "page"]) {
    const [english, chinese] = await Promise.all(
      ["en", "zh"].map(
        async (tag) => new Map(texts(Object.values(await importSource(`i18n/${name}-${tag}.ts`)).at(-1), name)),
      ),
    );
    assert.deepEqual([...chinese.keys()].toSorted(), [...english.keys()].toSorted());
    const untranslated = [...english].filter(
      ([path, text]) => text === chinese.get(path) && /[a-z]{2} [a-z]{3}|^[A-Z][a-z]+$/.test(text),
    );
    const isCodeOrKey = ([path, text]) => path.startsWith("figure.lesson.code.") || text === "Delete";
    assert.deepEqual(
      untranslated.filter((entry) => !isCodeOrKey(entry)),
      [],
    );
  }
});
