// The opening picture says why the answer is what it is, to someone who has not seen the problem.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, chain } from "../node/core.mjs";
import { answer, button, chooseExample, eventually, openHost, openPage, paste, reads, settled } from "./browser.mjs";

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
      /^6 units must cross .* nothing can: no other island is within reach of islands 1 and 2\. V = 5 opens 2 → 3/,
    ],
    ["tour", /^12 units must cross .* 10 can: island 5's storage is full\. V = 11 opens 3 → 7/],
    ["impossible", /^No V is enough\. 11 units .* 8 can: 2 exits are full\./],
    ["luogu", /special cargo of source 3 .* no way.* V = 8 opens 4 → 6/],
    ["statement", /^All cargo arrives with no shipment between islands/],
  ]) {
    await chooseExample(page, example);
    await reads(sentence(page), expected);
  }
  for (const [text, expected] of [
    ["2 4 2 5 5 0\n1 1\n1 1\n1 2\n0\n0\n2 3 4\n1 3 7\n2 4 7\n", /V = 7 opens 1 → 3 and 1 more/],
    ["1 1 0 5 5 0\n5\n0\n1 1\n", /no island takes the cargo of source 1\./],
    ["1 2 0 5 5 0\n5\n1 1\n0\n1 2\n", /no route leads the cargo of source 1 to an exit\./],
    ["1 2 1 0\n1 1\n1 1\n1 1\n1 1 1\n1 2 0\n", /special cargo of source 2 .* However large V is, it has no way/],
  ]) {
    await paste(page, text);
    await reads(sentence(page), expected);
  }
});

test("a long answer is shown in groups of digits, and is copied as a plain integer", async () => {
  const page = await openPage();
  await paste(
    page,
    chain(2, () => 123_456_789_012),
  );
  await reads(sentence(page), /123,456,789,012/);
  const commas = await answer(page).evaluate((output) =>
    [...output.children].filter((group) => getComputedStyle(group, "::before").content.startsWith('","')),
  );
  assert.equal(commas.length, 3);
  for (const select of [() => answer(page).dblclick(), () => answer(page).selectText()]) {
    await page.evaluate(() => navigator.clipboard.writeText(""));
    await select();
    await page.keyboard.press("ControlOrMeta+c");
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "123456789012");
  }
});

test("pressing D takes the view to the decisive shipment", async () => {
  const page = await openPage();
  await chooseExample(page, "contest");
  await reads(answer(page), "1506");
  await settled(page);
  const span = async () => {
    const { decisive } = await page.locator("sealift-page").evaluate(({ state }) => state.problem.reason);
    const [from, to] = await page.locator("sealift-map").evaluate(
      (map, ends) => ends.map((end) => map.painter.map.discOf(end).at),
      [0, -1].map((end) => decisive.way.islands.at(end)),
    );
    const { width, height } = await page.locator("canvas").boundingBox();
    assert.ok(
      [from, to].every(({ x, y }) => x > 0 && x < width && y > 0 && y < height),
      "both ends are in view",
    );
    return Math.hypot(from.x - to.x, from.y - to.y);
  };
  const fitted = await span();
  await page.locator("canvas").press("d");
  await eventually(async () => assert.ok((await span()) > 1.5 * fitted));
  await page.keyboard.press("0");
  await eventually(async () => assert.equal(await span(), fitted));
});

test("places keep their arrangement while tools open and close", async () => {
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
  for (const name of ["Too small", "Chart", "Find my bug", "Chart", "Enough"]) {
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
  const term = page.locator(".legend li", { hasText: "Full island" });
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
  await reads(sentence(page), /7 单位.*4 单位.*V = 9.*3 → 5/);
  await page.locator("textarea").press("ControlOrMeta+Home");
  await reads(page.locator(".number-name"), "n：货源的个数");
});
