// Several tests at once, binary files, and the one-click repair.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, chain } from "../node/core.mjs";
import { PNG, zipOf } from "../node/zips.mjs";
import { answer, button, chooseExample, editor, eventually, inputText, openPage, paste, reads } from "./browser.mjs";

const holds = (page, text) => eventually(async () => assert.equal(await inputText(page), text));
const menu = (page, name) => page.getByRole("combobox", { name, exact: true });
const isAt = (page, name, label) =>
  eventually(async () =>
    assert.equal(await menu(page, name).evaluate((select) => select.selectedOptions[0].label), label),
  );
const hasNoRows = (page) => eventually(async () => assert.equal(await page.locator(".tests").count(), 0));
const open = (page, files) =>
  page
    .locator("input[type=file]")
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
    );

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );
  await editor(page).dispatchEvent("drop", { dataTransfer });
}

const FILES = {
  "10.in": chain(2),
  "1.in": SAMPLE,
  "1.out": "9\n",
  "2.in": chain(3),
  "2.ans": "62\n",
  "3.in": PNG,
  "sol.cpp": "int",
};

test("several files or a zip are tests, each compared with its output", async () => {
  for (const bring of [(page) => drop(page, FILES), (page) => open(page, { "data.zip": zipOf(FILES) })]) {
    const page = await openPage();
    const remarks = page.locator(".remarks");
    await hasNoRows(page);
    await bring(page);
    await reads(remarks, /Left out.*: sol\.cpp\. ✓ ?“1\.out” expects 9, and the answer agrees\.$/);
    await isAt(page, "File", "File 1 of 4: 1.in");
    await holds(page, SAMPLE);
    await button(page, "Next file").click();
    await reads(remarks, /“2\.ans” expects 62, but the answer is 63/);
    await button(page, "Next file").click();
    await reads(remarks, "“3.in” is a binary file, not text, and was not opened.");
    await isAt(page, "File", "File 4 of 4: 10.in");
    await editor(page).press("ControlOrMeta+z");
    await isAt(page, "File", "File 2 of 4: 2.in");
    assert.equal(await page.locator("option[value^=earlier]").count(), 0, "stepping makes no drafts");
    await chooseExample(page, "relay");
    await hasNoRows(page);
  }
});

test("a changed test is not compared, and is kept when the reader moves on", async () => {
  const page = await openPage();
  await open(page, FILES);
  await reads(page.locator(".messages .agrees"), /expects 9/);
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type("#");
  await isAt(page, "File", "File 1 of 4: 1.in (changed)");
  await reads(answer(page), "9");
  await reads(page.locator(".remarks"), "");
  await menu(page, "File").selectOption("1");
  await holds(page, chain(3));
  await paste(page, chain(4));
  await hasNoRows(page);
  await chooseExample(page, "earlier");
  await holds(page, `${SAMPLE}#`);
});

test("the tests of one text can each be shown, and the whole text comes back", async () => {
  const page = await openPage();
  const whole = `3\n${SAMPLE}${chain(3)}${chain(2)}`;
  await paste(page, whole);
  await reads(answer(page), "9");
  await isAt(page, "Test", "Test 1 of 3, line 2");
  await button(page, "Next test").click();
  await reads(answer(page), "63");
  await isAt(page, "Test", "Test 2 of 3, line 16");
  await button(page, "Next test").click();
  await reads(answer(page), "1");
  await menu(page, "Test").selectOption("0");
  await holds(page, whole);

  await open(page, { "all.in": whole, "all.out": "9\n63\n2\n" });
  await reads(page.locator(".remarks"), /expects 9, and the answer agrees/);
  await menu(page, "Test").selectOption("2");
  await reads(page.locator(".remarks"), /expects 2, but the answer is 1/);

  await paste(page, `Sample Input 1\n${SAMPLE.replace("3 4 7", "3 4 -7")}Sample Input 2\n${chain(3)}`);
  await reads(page.locator(".messages .error"), /negative/);
  await button(page, "Next test").click();
  await reads(answer(page), "63");
});

test("an edited file of several tests stays changed through its tests, and the edit is kept", async () => {
  const page = await openPage();
  const whole = SAMPLE + chain(3);
  const edited = `${SAMPLE}${chain(3).trimEnd()}0`;
  await open(page, { "1.in": whole.trimEnd(), "1.out": "9\n63\n", "2.in": chain(2) });
  await isAt(page, "Test", "Test 1 of 2, line 1");
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type("0");
  for (const [name, value] of [
    ["Next test", "630"],
    ["Previous test", "9"],
  ]) {
    await button(page, name).click();
    await reads(answer(page), value);
    await isAt(page, "File", "File 1 of 2: 1.in (changed)");
    assert.doesNotMatch(await page.locator(".remarks").innerText(), /expects/);
  }
  await button(page, "Next file").click();
  await holds(page, chain(2));
  await chooseExample(page, "earlier");
  await holds(page, edited);
});

test("a repaired file that equals another file is not compared with that file's output", async () => {
  const page = await openPage();
  await open(page, { "1.in": SAMPLE, "1.out": "9", "2.in": SAMPLE.replace("30", "3O"), "2.out": "7" });
  await reads(page.locator(".remarks"), /“1\.out” expects 9/);
  await button(page, "Next file").click();
  await page.locator(".repair").click();
  await reads(answer(page), "9");
  await isAt(page, "File", "File 2 of 2: 2.in (changed)");
  await reads(page.locator(".remarks"), "");
});

test("answers that are dropped after their inputs are paired with them", async () => {
  const page = await openPage();
  await drop(page, { "01": SAMPLE });
  await holds(page, SAMPLE);
  await drop(page, { "01.a": "9" });
  await reads(page.locator(".remarks"), /“01\.a” expects 9, and the answer agrees/);
  await open(page, { "a.zip": zipOf({ "1.in": SAMPLE, "2.in": chain(3) }) });
  await button(page, "Next file").click();
  await holds(page, chain(3));
  await open(page, { "b.zip": zipOf({ "1.out": "8", "2.out": "63" }) });
  await reads(page.locator(".remarks"), /“2\.out” expects 63, and the answer agrees/);
  await editor(page).press("ControlOrMeta+z");
  await reads(page.locator(".remarks"), /“1\.out” expects 8, but the answer is 9/);
});

test("a binary file is named, and stays out of the editor", async () => {
  const page = await openPage();
  await paste(page, SAMPLE);
  await drop(page, { "<b>map</b>.png": PNG });
  await reads(page.locator(".remarks"), "“<b>map</b>.png” is a binary file, not text, and was not opened.");
  await holds(page, SAMPLE);
});

test("the one repair that fits is one click, and one step to undo", async () => {
  const page = await openPage();
  const statement = "2 2 1 10 10 1\n5 5\n3\n1 1\n2 1 2\n1 2 4\n";
  const good = "2 2 1 20 3 2\n1 1\n9 4\n2 1 2\n0\n1 2\n1 2 1\n";
  for (const [broken, label, repaired] of [
    [statement.replace("10", "1O"), "Change line 1 to “2 2 1 10 10 1”", statement],
    [`# 样例 😀\r\n${SAMPLE.replace("1 3 5\n", "1 3 5\n1 3 5\n")}`, /^Remove line 1[12]$/, `# 样例 😀\n${SAMPLE}`],
    [good.replace("20", "2 0"), "Change line 1 to “2 2 1 20 3 2”", good],
  ]) {
    await paste(page, broken);
    const shown = await inputText(page);
    await page.getByRole("button", { name: label }).click();
    await holds(page, repaired);
    await reads(answer(page), /^\d+$/);
    assert.equal(await page.locator(".repair").count(), 0);
    await page.keyboard.press("ControlOrMeta+z");
    await holds(page, shown);
  }
});
