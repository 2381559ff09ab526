// The opening picture says why the answer is what it is, to someone who has not seen the problem.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE } from "../node/core.mjs";
import { button, chooseExample, eventually, openHost, openPage, paste, reads, settled, words } from "./browser.mjs";

const sentence = (page) => page.locator(".answer p");
const discs = (page) =>
  page
    .locator("sealift-map")
    .last()
    .evaluate((map) => map.painter.map.discs());

test("the sentence gives each kind of reason in the problem's words", async () => {
  const page = await openPage();
  for (const [example, expected] of [
    [
      "relay",
      /^At V = 4, none of the 6 units gets through: no other island is within reach of islands 1 and 2\. V = 5 opens 2 → 3, a single route\./,
    ],
    [
      "tour",
      /^At V = 9, only 10 of 12 units get through: island 5's storage is full\. V = 11 opens 3 → 7, which sails past island 5\./,
    ],
    [
      "impossible",
      /^No V is enough\. .* island 5's shipment to the base and island 6's shipment to the base are full\./,
    ],
    ["luogu", /^At V = 6, the special cargo of source 3 has no way to an exit\. V = 8 opens 4 → 6/],
    ["statement", /^All cargo arrives without crossing any distance/],
  ]) {
    await chooseExample(page, example);
    await reads(sentence(page), expected);
  }
  for (const [text, expected] of [
    [
      "2 4 2 5 5 0\n1 1\n1 1\n1 2\n0\n0\n2 3 4\n1 3 7\n2 4 7\n",
      /opens 1 → 3, a single route\. One other shipment is just as long/,
    ],
    ["1 1 0 5 5 0\n5\n0\n1 1\n", /no island takes the cargo of source 1\./],
    ["1 2 0 5 5 0\n5\n1 1\n0\n1 2\n", /no route leads the cargo of source 1 to an exit\./],
    [
      "1 2 1 0\n1 1\n1 1\n1 1\n1 1 1\n1 2 0\n",
      /However large it is, the special cargo of source 2 has no way to an exit\./,
    ],
  ]) {
    await paste(page, text);
    await reads(sentence(page), expected);
  }
});

test("choosing the lens, or pressing D, takes the view to the decisive shipment", async () => {
  const page = await openPage();
  await chooseExample(page, "contest");
  await eventually(async () => assert.ok((await words(page)).includes("376 + 615 + 515 = 1506")));
  const isClose = async () => (await words(page)).filter((text) => /^\d+$/.test(text)).length > 20;
  assert.ok(!(await isClose()));
  const sum = await page.locator("canvas").evaluate((canvas) => canvas.written.find(({ text }) => text.includes("+")));
  await page.locator("canvas").click({ position: sum });
  await eventually(async () => assert.ok(await isClose()));
  await page.keyboard.press("0");
  await eventually(async () => assert.ok(!(await isClose())));
  await page.keyboard.press("d");
  await eventually(async () => assert.ok(await isClose()));
});

test("places keep their arrangement while closer looks open and close", async () => {
  const page = await openPage({ viewport: { width: 1000, height: 720 } });
  const arrangement = async () => {
    const all = await discs(page);
    const shares = (axis) => {
      const values = all.map(({ at }) => at[axis]);
      return values.map((value) =>
        Math.round((200 * (value - Math.min(...values))) / (Math.max(...values) - Math.min(...values))),
      );
    };
    return [shares("x"), shares("y")].flat();
  };
  await settled(page);
  const before = await arrangement();
  for (const name of ["Why", "Chart", "Tables", "Chart", "What if", "Why", "Why"]) {
    await button(page, name).click();
    await settled(page);
    assert.ok(
      (await arrangement()).every((share, index) => Math.abs(share - before[index]) <= 1),
      name,
    );
  }
});

test("the problem is stated until it is put away, and can be read again", async () => {
  const page = await openPage();
  await reads(page.getByRole("note"), /K, is at most V\. What is the least V/);
  await button(page, "Put this away").click();
  await page.reload();
  await page.locator("canvas").waitFor();
  assert.equal(await page.getByRole("note").count(), 0);
  await page.getByText("Input format").click();
  await reads(page.locator(".format"), /What is the least V/);
});

test("a term of the legend and a number of the input are explained when pointed at", async () => {
  const page = await openPage();
  const term = page.locator(".legend li", { hasText: "May load" });
  await term.hover();
  assert.equal(await term.locator(".meaning").evaluate((tip) => getComputedStyle(tip).opacity), "1");
  const header = await page.locator(".cm-line").first().boundingBox();
  await page.mouse.move(header.x + 9, header.y + 10);
  await reads(page.getByRole("tooltip"), "n: how many sources there are");
  await page.mouse.click(header.x + 150, header.y + 10);
  await reads(page.getByRole("tooltip"), "x: how many sources hold special cargo");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await reads(page.getByRole("tooltip"), "d: the most that one shipment may carry");
  await page.mouse.move(700, 20);
  await page.getByRole("tooltip").waitFor({ state: "detached" });
});

test("the element has the problem, the reason and the numbers' names, in Chinese too", async () => {
  const page = await openHost(
    `<script src="sealift-element.js"></script><sealift-view editable lang="zh">${SAMPLE}</sealift-view>`,
  );
  await reads(page.getByRole("note"), /V 最小是多少/);
  await reads(sentence(page), /V = 7 时，7 单位只能通过 4 单位.*V = 9 时 3 → 5 可以运送，它途经岛 4/);
  await page.locator("textarea").press("ControlOrMeta+Home");
  await reads(page.locator(".number-name"), "n：货源的个数");
});
