// Mistakes, files, and a solver that fails.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, chain } from "../node/core.mjs";
import {
  answer,
  button,
  chooseExample,
  editor,
  eventually,
  inputText,
  newPage,
  litNames,
  openPage,
  paste,
  reads,
  site,
  words,
} from "./browser.mjs";

test("a mistake is underlined and explained, and the last good picture stays, marked", async () => {
  const page = await openPage();
  await paste(page, SAMPLE);
  await paste(page, SAMPLE.replace("1 1\n", "2 1\n"));
  await reads(page.locator(".messages .error"), /Line 4 Island 1 lists 2 sources, but 1 follows/);
  await reads(page.locator(".mistake"), "2 1");
  assert.match(await page.locator(".mistake").getAttribute("title"), /lists 2 sources/);
  await reads(page.locator(".notice"), /Out of date/);
  await reads(answer(page), "—");
  assert.ok((await words(page)).includes("30"));
  await page.keyboard.press("ControlOrMeta+z");
  await reads(answer(page), "9");
  assert.equal(await page.locator(".notice, .mistake").count(), 0);
});

test("the gutter names each line, and the cursor's line is lit on the map", async () => {
  const page = await openPage();
  await paste(page, `Sample Input 1\n${SAMPLE}Sample Output 1\n9\n`);
  await reads(page.locator(".records"), /^header cargo special island 1 .* island 5 exits route 1 .* route 5$/);
  await reads(page.locator(".messages .agrees"), /the answer agrees/);
  await page.locator(".cm-line", { hasText: "1 5 30" }).click();
  await eventually(async () => {
    assert.deepEqual(await litNames(page), ["1", "5"]);
  });
});

test("text in a message stays text", async () => {
  const page = await openPage();
  await paste(page, SAMPLE.replace("1 5 30", "1 5 3<img/src=x/onerror=alert(1)"));
  await reads(page.locator(".messages .error"), /found “3<img\/src=x/);
  assert.equal(await page.locator("img").count(), 0);
});

test("files in any encoding open, by the button and by a drop", async () => {
  const page = await openPage();
  const windows = SAMPLE.replaceAll("\n", "\r\n");
  const utf16 = Buffer.from(`\ufeff${windows}`, "utf16le");
  const [gbkInput, gbkOutput] = ["d1f9c0fdcae4c8eb", "d1f9c0fdcae4b3f6"].map((hex) => Buffer.from(hex, "hex"));
  const copies = [
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
    Buffer.from(SAMPLE.replaceAll("\n", "\r")),
    Buffer.from(`Entrée\n${SAMPLE.replaceAll(" ", "\u00a0")}`, "latin1"),
    Buffer.concat([gbkInput, Buffer.from(` 1\r\n${windows}`), gbkOutput, Buffer.from(" 1\r\n9")]),
  ];
  for (const bytes of copies) {
    await chooseExample(page, "relay");
    await reads(answer(page), "5");
    const dataTransfer = await page.evaluateHandle(
      (content) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(content)], "input.txt"));
        return transfer;
      },
      [...bytes],
    );
    await editor(page).dispatchEvent("drop", { dataTransfer });
    await reads(answer(page), "9");
  }
  assert.match(await inputText(page), /^样例输入 1\n2 5/);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(chain(3)) });
  await reads(answer(page), "63");
});

test("when memory runs out or the worker dies, the page says so and recovers", async () => {
  const page = await openPage();
  for (const harm of [
    () =>
      (self.postMessage = ((post) => (message) => {
        if ("result" in message) throw new RangeError("out of memory");
        post(message);
      })(self.postMessage)),
    () => void setTimeout(() => self.close()),
  ]) {
    await page.workers().at(-1).evaluate(harm);
    await chooseExample(page, "relay");
    await reads(page.locator(".notice"), /The solver stopped/);
    await paste(page, SAMPLE);
    await reads(answer(page), "9");
  }
});

test("long work shows its progress and can be cancelled", async () => {
  const page = await openPage();
  await page.workers()[0].evaluate(() => {
    const post = self.postMessage;
    self.postMessage = (message) => post("result" in message ? { progress: { stage: "search", done: 0.5 } } : message);
  });
  await chooseExample(page, "relay");
  await eventually(async () => assert.equal(await page.getByRole("progressbar").getAttribute("value"), "0.5"));
  await button(page, "Cancel").click();
  await reads(page.locator(".notice"), /Cancelled\. Out of date/);
  await button(page, "Solve again").click();
  await reads(answer(page), "5");
});

test("a browser without WebAssembly, or without its SIMD, is told so", async () => {
  for (const init of [() => delete window.WebAssembly, () => (WebAssembly.validate = () => false)]) {
    const page = await newPage({ init });
    await page.goto(site);
    await reads(page.locator(".notice"), /needs WebAssembly with SIMD/);
  }
});
