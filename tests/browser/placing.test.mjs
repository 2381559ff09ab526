// Places stay where the author put them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { crc32 } from "node:zlib";
import { SAMPLE } from "../node/core.mjs";
import {
  SCRIPT,
  button,
  chooseExample,
  copied,
  editor,
  eventually,
  newPage,
  openHost,
  openPage,
  paste,
  settled,
  site,
  spotOf,
  view,
} from "./browser.mjs";
import { assertNear, becomes, click, drag, island, positions, sea, spot, startEditing } from "./editing.mjs";

const stays = (page, expected) => eventually(async () => assert.deepEqual(await positions(page), expected));

async function reload(page) {
  await page.reload();
  await editor(page).waitFor();
}

async function typeAtEnd(page, typed) {
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type(typed);
}

/** Opens the sample and drags an island, outside editing. Returns the positions before and after. */
async function dragged(page) {
  await paste(page, SAMPLE);
  const laidOut = await positions(page);
  await drag(page, await spotOf(page, "3"), await sea(page, 0.5, 0.9));
  const placed = await positions(page);
  assert.equal(placed.filter((at, index) => at !== laidOut[index]).length, 1);
  return { laidOut, placed };
}

test("places stay through a typed comment, a mistake, another window shape and a reload", async () => {
  const page = await openPage();
  const { placed } = await dragged(page);
  await typeAtEnd(page, "7");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("# a note");
  await becomes(page, /# a note$/);
  await stays(page, placed);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.waitForFunction(() => document.querySelector("sealift-page").state.choices.shape === "square");
  await stays(page, placed);
  await reload(page);
  await stays(page, placed);
});

test("a draft gets its places back in a new tab and from the menu, but a pasted text starts afresh", async () => {
  const page = await openPage();
  const { laidOut, placed } = await dragged(page);
  const other = await page.context().newPage();
  await other.goto(site);
  await editor(other).waitFor();
  await stays(other, placed);
  await other.close();
  await chooseExample(page, "relay");
  await becomes(page, /^1 5 5 6 6 0/);
  await chooseExample(page, "earlier");
  await becomes(page, SAMPLE);
  await stays(page, placed);
  await paste(page, `${SAMPLE}\n`);
  await stays(page, laidOut);
});

test("a move, a removal and Tidy can each be undone, and a removal moves no other place", async () => {
  const page = await openPage();
  await startEditing(page);
  const laidOut = await positions(page);
  const [to, last] = [await sea(page, 0.35, 0.5), await spot(page, island(8))];
  await drag(page, await spot(page, island(3)), to);
  await eventually(async () => assertNear(await spot(page, island(3)), to));
  const moved = await positions(page);
  await click(page, await spot(page, island(2)));
  await page.keyboard.press("Delete");
  await becomes(page, /^3 7 /);
  await stays(page, moved.toSpliced(1, 1));
  assertNear(await spot(page, island(7)), last);
  await button(page, "Tidy").click();
  await eventually(async () => assert.notDeepEqual(await positions(page), moved.toSpliced(1, 1)));
  for (const expected of [moved.toSpliced(1, 1), moved, laidOut]) {
    await button(page, "Undo").click();
    await stays(page, expected);
  }
});

test("an island that is added by typing finds a spot once, and keeps it", async () => {
  const page = await openPage();
  await paste(page, "# two islands and then three\n1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 4\n");
  await drag(page, await spotOf(page, "2"), await sea(page, 0.5, 0.8));
  const before = await positions(page);
  await editor(page).press("ControlOrMeta+Home");
  for (const key of [
    "ArrowDown",
    "ArrowRight",
    "ArrowRight",
    "Delete",
    "3",
    "ArrowDown",
    "ArrowDown",
    "End",
    "Enter",
    "0",
  ])
    await page.keyboard.press(key);
  await becomes(page, /\n1 3 1 5 5 0\n5\n1 1\n0\n0\n/);
  const after = await positions(page);
  assert.deepEqual(after.toSpliced(2, 1), before);
  await editor(page).press("ControlOrMeta+End");
  for (const key of ["ArrowUp", "Delete", "3"]) await page.keyboard.press(key);
  await becomes(page, /\n3 2 4\n$/);
  await stays(page, after);
});

test("a link's arrangement stays when its text is typed in", async () => {
  const author = await openPage();
  await dragged(author);
  const page = await openPage({}, await copied(author, "Copy link"));
  await page.waitForFunction(() => document.querySelector("sealift-page").state.choices.placement);
  const opened = await positions(page);
  await typeAtEnd(page, "# mine");
  await becomes(page, /# mine$/);
  await stays(page, opened);
});

test("an element keeps a dragged place in another shape, until its arrangement changes", async () => {
  const arrangement = (x) => `1 100 100 100 0 0 0 0 200 50 200 50 0 0 ${x} 0 200 100 0 100 400 0`;
  const page = await openHost(SCRIPT + view(`arrangement="${arrangement(100)}"`, "1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 4"));
  const firstIsland = () => page.locator("sealift-view").evaluate(({ map }) => map.painter.map.placement().islands[0]);
  await page.locator("canvas").waitFor();
  await settled(page);
  await drag(page, await spotOf(page, "1"), await sea(page, 0.5, 0.2));
  const moved = await firstIsland();
  assert.notDeepEqual(moved, { x: 100, y: 0 });
  await page.setViewportSize({ width: 340, height: 800 });
  await page.waitForFunction(() => document.querySelector("sealift-view").state.choices.shape === "square");
  await settled(page);
  assert.deepEqual(await firstIsland(), moved);
  await page.locator("sealift-view").evaluate((element, value) => (element.arrangement = value), arrangement(300));
  await eventually(async () => assert.deepEqual(await firstIsland(), { x: 300, y: 0 }));
});

test("stored positions of version 1 open, and damaged ones are ignored", async () => {
  const text = "1 2 1 5 5 0\n5\n1 1\n0\n1 2\n1 2 4\n";
  const stored = `{"version":1,"entries":[{"key":"${text.length}:${crc32(text)}","placement":{"spacing":104,
    "centre":{"x":0,"y":0},"half":{"x":310,"y":185},"islands":[{"x":-90,"y":40},{"x":80,"y":-60}],
    "sources":[{"x":-250,"y":0}],"special":[],"base":{"x":310,"y":0}}}]}`;
  const expected = ["-90.00 40.00", "80.00 -60.00", "-250.00 0.00", "310.00 0.00"];
  for (const places of [stored, stored.replace('"special":[]', '"special":7'), stored.replace("-90", "1e30")]) {
    const localStorage = [
      { name: "sealift:draft", value: JSON.stringify({ version: 1, text, isOwn: true }) },
      { name: "sealift:places", value: places },
    ];
    const page = await newPage({
      storageState: { cookies: [], origins: [{ origin: new URL(site).origin, localStorage }] },
    });
    await page.goto(site);
    await editor(page).waitFor();
    await becomes(page, text);
    assert[places === stored ? "deepEqual" : "notDeepEqual"](await positions(page), expected);
  }
});
