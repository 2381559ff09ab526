// The user's texts must survive a reload, another tab, full storage and a slow file.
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
  nextFrames,
  openPage,
  paste,
  reads,
  settled,
  site,
} from "./browser.mjs";

const holds = (page, text) => eventually(async () => assert.ok((await inputText(page)) === text));
const offers = (page, expected) =>
  eventually(async () => {
    const labels = await page.locator("option[value^=earlier]").allTextContents();
    assert.deepEqual(
      labels.map((label) => label.replace(/ \/ .*/s, "").trim()),
      expected,
    );
  });
const openFile = (page, text) =>
  page.locator("input[type=file]").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(text) });

async function anotherTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(site);
  await tab.locator("canvas").waitFor();
  return tab;
}

/** Leaves about `room` characters of the store free. */
const fillStore = (page, room) =>
  page.evaluate((free) => {
    let filler = "";
    for (let size = 1 << 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // Try half as much.
      }
    }
    localStorage.setItem("filler", filler.slice(free));
  }, room);

test("the text survives an example and a reload", async () => {
  const page = await openPage();
  await paste(page, SAMPLE);
  await chooseExample(page, "relay");
  await reads(answer(page), "5");
  await editor(page).press("ControlOrMeta+z");
  await reads(answer(page), "9");
  await page.reload();
  await reads(answer(page), "9");
  await chooseExample(page, "relay");
  await reads(answer(page), "5");
  await page.reload();
  await chooseExample(page, "earlier");
  await reads(answer(page), "9");
});

// Users have drafts stored in this format, so this test's data must never change.
test("a version 1 draft opens, and a spoilt one is passed over", async () => {
  const page = await openPage();
  for (const [stored, expected] of [
    [JSON.stringify({ version: 1, text: SAMPLE, isOwn: true }), "9"],
    ["{", "11"],
    ["null", "11"],
  ]) {
    await page.evaluate((value) => localStorage.setItem("sealift:draft", value), stored);
    await page.reload();
    await reads(answer(page), expected);
  }
});

test("the page works where storage is denied, and says the draft is not kept", async () => {
  const deny = () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("denied", "SecurityError");
      },
    });
  const page = await openPage({ init: deny });
  await paste(page, SAMPLE);
  await reads(answer(page), "9");
  await reads(page.locator(".remarks"), /may not survive a reload/);
});

test("a version 1 draft keeps its earlier text, and settings stay too", async () => {
  const page = await openPage();
  await page.evaluate(
    ([text, earlier]) => {
      localStorage.setItem("sealift:draft", JSON.stringify({ version: 1, text, isOwn: true, earlier }));
      localStorage.setItem("sealift:settings", JSON.stringify({ version: 1, language: "en", theme: "dark" }));
    },
    [SAMPLE, chain(3)],
  );
  await page.reload();
  await holds(page, SAMPLE);
  await page.locator(".root.dark").waitFor();
  await chooseExample(page, "earlier");
  await holds(page, chain(3));
  await offers(page, ["My earlier draft: 2 5 5 10 4 1"]);
});

test("each tab keeps its text, and one that was closed is in the menu", async () => {
  const first = await openPage();
  const [second, third] = [await anotherTab(first), await anotherTab(first)];
  await paste(first, SAMPLE);
  await offers(second, ["My earlier draft: 2 5 5 10 4 1"]);
  await chooseExample(second, "relay");
  await reads(answer(second), "5");
  await first.reload();
  await holds(first, SAMPLE);

  // Editing in the two tabs alternately leaves one draft for each tab, not one for each edit.
  for (const round of [1, 2]) {
    await paste(third, chain(2 + round));
    await offers(first, [`My earlier draft: 1 ${2 + round} ${1 + round} 5 5 0`]);
    await paste(first, SAMPLE.replace("10 4", `1${round} 4`));
    await offers(third, [`My earlier draft: 2 5 5 1${round} 4 1`]);
  }
  await Promise.all([first.close(), third.close()]);
  await second.reload();
  await reads(answer(second), "5");
  await offers(second, ["My earlier draft: 2 5 5 12 4 1", "My earlier draft: 1 4 3 5 5 0"]);
  await chooseExample(second, "earlier1");
  await holds(second, chain(4));
});

test("a setting changed in one tab does not undo another's", async () => {
  const first = await openPage();
  const second = await anotherTab(first);
  await button(first, "Switch between light and dark").click();
  await second.waitForFunction(() => localStorage.getItem("sealift:settings"));
  await button(second, "中文").click();
  await second.reload();
  await second.locator(".root.dark").waitFor();
});

test("in a full store, an example never pushes out a draft, and a draft that does says so", async () => {
  const page = await openPage();
  await paste(page, SAMPLE);
  await fillStore(page, 20);
  await chooseExample(page, "relay");
  await reads(answer(page), "5");
  await page.reload();
  await chooseExample(page, "earlier");
  await holds(page, SAMPLE);

  await openFile(page, chain(3));
  await reads(page.locator(".remarks"), /will not store an earlier draft/);
  await offers(page, ["My earlier draft (not stored): 2 5 5 10 4 1"]);
  await chooseExample(page, "earlier");
  await holds(page, SAMPLE);

  await openFile(page, chain(50));
  await reads(page.locator(".remarks"), /will not store the text/);
  await holds(await anotherTab(page), SAMPLE);
});

test("an example chosen while a file is still being read wins", async () => {
  const init = () => {
    const { arrayBuffer } = Blob.prototype;
    const held = new Promise((resolve) => (window.release = resolve));
    Blob.prototype.arrayBuffer = function () {
      return (window.lastRead = held.then(() => arrayBuffer.call(this)));
    };
  };
  const page = await openPage({ init });
  await openFile(page, SAMPLE);
  await chooseExample(page, "relay");
  await reads(answer(page), "5");
  await page.evaluate(() => (window.release(), window.lastRead));
  await nextFrames(page, 10);
  await settled(page);
  await reads(answer(page), "5");
  assert.equal(await page.getByRole("combobox", { name: "Examples" }).inputValue(), "relay");
});

test("an example chosen while a huge text is going into the editor wins", async () => {
  const page = await openPage();
  await page.locator("sealift-page").evaluate(
    async ({ input }, huge) => {
      const loading = input.editor.load(huge, { kind: "earlier" });
      input.openExample("relay");
      await loading;
    },
    SAMPLE + "#\n".repeat(500_000),
  );
  await reads(page.locator(".cm-line").first(), "1 5 5 6 6 0");
  await reads(answer(page), "5");
});
