// Drawing and changing an input on the map, with a mouse, a keyboard and a finger.
import assert from "node:assert/strict";
import { test } from "node:test";
import { core } from "../node/core.mjs";
import {
  PHONE,
  answer,
  button,
  chooseExample,
  editor,
  eventually,
  inputText,
  openPage,
  paste,
  reads,
  settled,
  thresholdField,
  touch,
} from "./browser.mjs";
import {
  BASE,
  assertNear,
  becomes,
  click,
  drag,
  enter,
  island,
  route,
  sea,
  source,
  spot,
  startEditing,
} from "./editing.mjs";

/** The input that docs/editing.md draws. */
const DRAWN = "1 5 4 5 10 0\n8\n1 1\n1 1\n0\n0\n0\n2 4 5\n1 3 3\n2 3 4\n3 4 3\n3 5 4\n";
const SPOTS = [
  [0.3, 0.25],
  [0.3, 0.75],
  [0.5, 0.5],
  [0.7, 0.25],
  [0.7, 0.75],
];
const ROUTES = [
  [1, 3, 3],
  [2, 3, 4],
  [3, 4, 3],
  [3, 5, 4],
];

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const complaint = (page) => page.locator(".complaint");
/** What a screen reader is told about the selected item. It is inside the canvas, and so is never drawn. */
const selection = (page) => page.locator("canvas [role=option]").textContent();
const selects = (page, name) => eventually(async () => assert.equal(await selection(page), name));

async function assertStorageMatters(page) {
  await becomes(page, DRAWN);
  await reads(answer(page), "6");
  assert.equal(core.solve(DRAWN.replace("1 5 4 5", "1 5 4 1000")).answer, 3);
}

/** Draws that input with a pointer's `tap` and `slide`. Returns how many gestures it took, with one for each number. */
async function drawByPointer(page, { tap, slide }) {
  let gestures = 0;
  const counted =
    (gesture) =>
    async (...args) => {
      gestures++;
      await gesture(...args);
    };
  const [tapAt, type] = [counted(tap), counted((number) => enter(page, number))];
  const join = counted(async (from, to) => slide(await spot(page, from), await spot(page, to)));
  const press = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    await tapAt({ x: x + width / 2, y: y + height / 2 });
  };

  await page.getByRole("combobox", { name: "Examples" }).focus();
  await counted(chooseExample)(page, "blank");
  await reads(page.locator(".invitation"), /the sea to add an island\.$/);
  await page.locator("canvas:focus").waitFor();
  const clicked = [];
  for (const shares of SPOTS) {
    clicked.push(await sea(page, ...shares));
    await tapAt(clicked.at(-1));
  }
  for (const [from, to, length] of ROUTES) {
    await join(island(from), island(to));
    await type(length);
  }
  await tapAt(await spot(page, island(1)));
  await press(button(page, "Add a source"));
  await type(8);
  await join(source(1), island(2));
  await join(island(4), BASE);
  await join(BASE, island(5));
  await reads(answer(page), "3");
  await press(field(page, "Storage w of every island"));
  await type(5);
  await assertStorageMatters(page);
  for (const [index, at] of clicked.entries()) assertNear(await spot(page, island(index + 1)), at);
  return gestures;
}

test("a mouse draws five islands in which storage matters in at most 25 gestures, and nothing jumps", async () => {
  const page = await openPage();
  const gestures = await drawByPointer(page, {
    tap: (at) => click(page, at),
    slide: (from, to) => drag(page, from, to),
  });
  assert.ok(gestures <= 25, `${gestures} gestures`);
  await reads(page.locator(".effect"), "The answer went from 3 to 6.");
});

test("a finger draws the same input, changes a length where it stands, and deletes the route", async () => {
  const page = await openPage(PHONE);
  const tap = ({ x, y }) => page.touchscreen.tap(x, y);
  await drawByPointer(page, { tap, slide: (from, to) => touch(page, [from], [to]) });
  await tap(await spot(page, route(3, 5)));
  await enter(page, 12);
  await becomes(page, DRAWN.replace("3 5 4", "3 5 12"));
  await button(page, "Delete").tap();
  await becomes(page, DRAWN.replace("3 5 4\n", "").replace("1 5 4", "1 5 3"));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0);
});

test("the keyboard alone draws the same input, without waiting for the solver", async () => {
  const page = await openPage();
  const menu = page.getByRole("combobox", { name: "Examples" });
  while (!(await menu.evaluate((select) => select.matches(":focus")))) await page.keyboard.press("Tab");
  await page.keyboard.press("Home");
  await page.locator("canvas:focus").waitFor();
  // Each route selects its far end, and a new source loads at the selected island.
  await page.keyboard.type("i" + "s8\n" + "i" + "i" + "r1\n3\n");
  await becomes(page, /\n1 3 3\n$/);
  await page.keyboard.type("]" + "r3\n4\n" + "i" + "e" + "r3\n3\n" + "i" + "e" + "r3\n4\n");
  await becomes(page, /\n3 5 4\n$/);
  await page.keyboard.type("]]]");
  await selects(page, "Source 1: 8");
  await page.keyboard.type("r2\n" + "w5\n");
  await assertStorageMatters(page);

  await page.keyboard.press("Escape");
  const heard = new Set();
  for (let step = 0; step < 15; step++) {
    await page.keyboard.press("]");
    heard.add(await selection(page));
  }
  assert.equal(heard.size, 15, "seven places, four routes, two links and two exits");
  assert.ok(heard.has("Route 3–5: 4") && heard.has("Island 4: Exit"));
});

test("each gesture is one undo step, and keeps the comments", async () => {
  const page = await openPage();
  const text = `# my example\n${DRAWN.replace("1 3 3", "1 3 3 // short")}`;
  await paste(page, text);
  await startEditing(page);
  const texts = [text];
  const gestures = [
    async () => [await click(page, await spot(page, route(1, 3))), await enter(page, "1e3")],
    async () => [await click(page, await spot(page, source(1))), await enter(page, 7)],
    async () => [await drag(page, await spot(page, island(1)), await spot(page, island(2))), await enter(page, 9)],
    async () => page.keyboard.type("x2\n"),
    async () => [await click(page, await spot(page, route(1, 3))), await page.keyboard.press("Delete")],
    async () => [await click(page, await spot(page, island(3))), await page.keyboard.press("Delete")],
    async () => [await click(page, await spot(page, source(1))), await button(page, "Delete").click()],
  ];
  for (const gesture of gestures) {
    await gesture();
    await eventually(async () => assert.notEqual(await inputText(page), texts.at(-1)));
    texts.push(await inputText(page));
  }
  assert.equal(texts[1], text.replace("1 3 3 //", "1 3 1000 //"));
  assert.equal(texts.at(-1), "# my example\n0 4 1 5 10 1\n2\n0\n0\n0\n0\n2 3 4\n// short\n1 2 9\n");
  for (const earlier of texts.slice(0, -1).reverse()) {
    await page.keyboard.press("ControlOrMeta+z");
    await becomes(page, earlier);
  }
  await button(page, "Redo").click();
  await becomes(page, texts[1]);
});

test("in the Luogu format each island has its own w and d, and special cargo loads at an island", async () => {
  const page = await openPage();
  await chooseExample(page, "blankLuogu");
  await page.locator(".invitation").waitFor();
  await page.locator("canvas").focus();
  await page.keyboard.type("i" + "s4\n" + "i" + "e" + "r1\n6\n" + "x1\n");
  await becomes(page, "1 2 1 1\n4 1\n10 10\n10 10\n2 1 2 0\n0 1\n1 2 6\n");
  await click(page, await spot(page, { kind: "storage", island: 2 }));
  await enter(page, 3);
  await reads(answer(page), "-1");
  await click(page, await spot(page, island(1)));
  await field(page, "Shipment limit d of island 1").fill("7");
  await click(page, await spot(page, island(2)));
  await becomes(page, /\n10 3\n7 10\n/);
  await page.keyboard.press("Escape");
  assert.equal(await field(page, "Storage w of every island").inputValue(), "");
  await page.keyboard.type("w9\n");
  await becomes(page, /\n9 9\n7 10\n/);
  await reads(answer(page), "6");
});

test("a number that is not allowed, or an edit past a limit, is explained and changes nothing", async () => {
  const page = await openPage();
  await paste(page, DRAWN);
  await startEditing(page);
  await click(page, await spot(page, route(1, 3)));
  await enter(page, "2.5");
  await reads(complaint(page), "Enter a whole number from 0 to 10^12.");
  await page.keyboard.press("Escape");
  await page.keyboard.type(`s${2 ** 53 - 1}\n`);
  await reads(complaint(page), /^That edit was not made\. .*cargo/);
  await drag(page, await spot(page, source(1)), await spot(page, BASE));
  await reads(complaint(page), /only to an island/);
  await drag(page, await spot(page, island(1)), await spot(page, island(2)));
  await page.keyboard.press("Escape");
  await settled(page);
  assert.equal(await inputText(page), DRAWN);

  await editor(page).press("ControlOrMeta+Home");
  await page.keyboard.type("7 ");
  await reads(page.locator(".edit-footer"), "Correct the input first.");
  await click(page, await sea(page, 0.97, 0.97));
  await reads(complaint(page), "Correct the input first.");
  assert.equal(await inputText(page), `7 ${DRAWN}`);
});

test("an edit that waits behind a removal is not made with the old numbers", async () => {
  const page = await openPage({ workerLag: 700 });
  await paste(page, DRAWN);
  await startEditing(page);
  await page.keyboard.press("]");
  await page.keyboard.press("Delete");
  await page.keyboard.type("]" + "e" + "i");
  await becomes(page, "1 5 3 5 10 0\n8\n1 1\n0\n0\n0\n0\n2 3 4\n1 2 4\n2 3 3\n2 4 4\n");
});

test("an emptied editor is a blank sea until another input is pasted", async () => {
  const page = await openPage();
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await reads(page.locator(".invitation"), "Click the sea to add an island.");
  assert.equal(await page.locator(".messages .error").count(), 0);
  assert.equal(await page.locator(".cm-content:focus").count(), 1);
  await paste(page, DRAWN);
  assert.equal(await button(page, "Edit").getAttribute("aria-pressed"), "false");

  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.reload();
  await page.locator(".invitation").waitFor();
  await page.mouse.dblclick(...Object.values(await sea(page, 0.5, 0.3)));
  await becomes(page, "0 1 0 10 10 0\n0\n0\n");
  await button(page, "Undo").click();
  await page.locator(".cm-placeholder").waitFor();
});

test("a V set by hand stays through an edit, and Play ends editing", async () => {
  const page = await openPage();
  await startEditing(page);
  await thresholdField(page).fill("9");
  await field(page, "Storage w of every island").fill("12");
  await page.keyboard.press("Enter");
  await reads(answer(page), "9");
  await field(page, "Storage w of every island").fill("10");
  await page.keyboard.press("Enter");
  await reads(answer(page), "11");
  assert.equal(await thresholdField(page).inputValue(), "9");
  await button(page, "Play").click();
  await page.locator(".edit-bar").waitFor({ state: "detached" });
});

test("a route or a link that a large map leaves out is reached by its island's number", async () => {
  const count = 260;
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const routes = numbers.flatMap((from) => numbers.slice(from).map((to) => `${from} ${to} ${1000 * from + to}`));
  const lines = [`1 ${count} ${routes.length} 9 9 0`, "1", ...numbers.map(() => "1 1"), "1 2", ...routes];
  const page = await openPage();
  await paste(page, `${lines.join("\n")}\n`);
  await startEditing(page);
  const [from, to] = await page.locator("sealift-page").evaluate(({ map }, islands) => {
    const isLeftOut = (ends) => !map.painter.map.findItem({ kind: "route", ends }).exists;
    for (let end = islands; end > 1; end--) if (isLeftOut([1, end])) return [1, end];
    return [];
  }, count);
  await page.keyboard.type(`]r${to}\n`);
  const length = field(page, `Length of route ${from}–${to}`);
  await eventually(async () => assert.equal(await length.inputValue(), `${1000 * from + to}`));
  await page.keyboard.press("Delete");
  await becomes(page, new RegExp(`^1 ${count} ${routes.length - 1} `));
  await click(page, await spot(page, source(1)));
  await page.keyboard.press("Escape");
  await page.keyboard.type(`r${count}\n`);
  await selects(page, `Source 1 loads at island ${count}`);
  await page.keyboard.press("Delete");
  await becomes(page, /\n1 1\n0\n1 2\n/);
});
