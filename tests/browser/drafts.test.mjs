// The user's texts must survive a reload, another tab, full storage and a slow file.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, chain } from "../node/core.mjs";
import {
  answer,
  button,
  chooseExample,
  copied,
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

/** The whole texts of the drafts in the menu. */
const draftsOf = (page) =>
  page.locator("sealift-page").evaluate(({ input }) => input.earlierDrafts.map(({ text }) => text));
const keeps = (page, ...texts) => eventually(async () => assert.deepEqual(await draftsOf(page), texts));

async function typeAtEnd(page, text) {
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type(text);
}

async function anotherTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(site);
  await tab.locator(".cm-content").waitFor();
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
    await page.evaluate((value) => (sessionStorage.clear(), localStorage.setItem("sealift:draft", value)), stored);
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
  await paste(third, chain(3));
  for (const ending of ["#", "##"]) {
    await typeAtEnd(third, "#");
    await keeps(first, chain(3) + ending);
    await typeAtEnd(first, "#");
    await keeps(third, SAMPLE + ending);
  }
  await Promise.all([first.close(), third.close()]);
  await second.reload();
  await reads(answer(second), "5");
  await offers(second, ["My earlier draft: 2 5 5 10 4 1", "My earlier draft: 1 3 2 5 5 0"]);
  await chooseExample(second, "earlier1");
  await holds(second, `${chain(3)}##`);
});

test("Undo and Redo never drop a typed text", async () => {
  const page = await openPage();
  await paste(page, SAMPLE);
  await chooseExample(page, "relay");
  await keeps(page, SAMPLE);
  await editor(page).press("ControlOrMeta+z");
  await keeps(page);
  await editor(page).press("ControlOrMeta+y");
  await keeps(page, SAMPLE);
  await chooseExample(page, "earlier");
  await holds(page, SAMPLE);
  await editor(page).press("ControlOrMeta+z");
  await reads(answer(page), "5");
  await page.reload();
  await keeps(page, SAMPLE);
});

test("a text that two tabs show survives whatever one of them does", async () => {
  for (const change of [(page) => paste(page, chain(3)), (page) => typeAtEnd(page, "#")]) {
    const first = await openPage();
    await paste(first, SAMPLE);
    const second = await anotherTab(first);
    await change(first);
    await keeps(first, SAMPLE);
    await second.reload();
    await holds(second, SAMPLE);
  }
});

test("the menu offers the draft behind a link, and Back returns to it", async () => {
  const page = await openPage();
  const link = await copied(page, "Copy link");
  await paste(page, SAMPLE);
  await page.goto(link);
  await reads(answer(page), "11");
  await offers(page, ["My earlier draft: 2 5 5 10 4 1"]);
  await page.goBack();
  await holds(page, SAMPLE);
  await page.goForward();
  await reads(answer(page), "11");
});

test("unchanged files are not drafts, and drafts stay until the user deletes them", async () => {
  const page = await openPage();
  const texts = Array.from({ length: 10 }, (_, index) => chain(index + 2));
  await paste(page, SAMPLE);
  for (const text of texts) {
    await openFile(page, text);
    await holds(page, text);
  }
  await keeps(page, SAMPLE);
  for (const text of texts) await paste(page, text);
  await keeps(page, ...texts.toReversed().slice(1), SAMPLE);
  for (const [reply, count] of [
    ["dismiss", 10],
    ["accept", 0],
  ]) {
    page.once("dialog", (dialog) => dialog[reply]());
    await chooseExample(page, "delete");
    await page.reload();
    await holds(page, texts.at(-1));
    await eventually(async () => assert.equal((await draftsOf(page)).length, count));
  }
});

// Users have drafts stored in this format, so this test's data must never change.
test("a version 1 record with older drafts and a tab's own text opens whole", async () => {
  const page = await openPage();
  const older = Array.from({ length: 7 }, (_, index) => chain(index + 4));
  await page.evaluate(
    ([shared, tab]) => {
      localStorage.setItem("sealift:draft", JSON.stringify(shared));
      sessionStorage.setItem("sealift:tab", JSON.stringify(tab));
    },
    [
      { version: 1, text: chain(2), isOwn: true, earlier: chain(3), older },
      { version: 1, text: SAMPLE, isOwn: true },
    ],
  );
  await page.reload();
  await holds(page, SAMPLE);
  await keeps(page, chain(2), chain(3), ...older);
});

test("after any sequence of actions in two tabs, every text that was typed and not edited again is stored", async () => {
  const link = await copied(await openPage(), "Copy link");
  for (const seed of [1, 2, 3]) {
    let state = seed * 7919;
    const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
    const first = await openPage({ workerLag: 0 });
    const tabs = [first, await anotherTab(first)];
    // Each typed text ends in a comment that no other has. An edit extends that comment, and Undo may shorten it again.
    const [typed, log] = [new Set(), []];
    const isVersionOf = (a, b) => a.split("#")[1] === b.split("#")[1] && (a.startsWith(b) || b.startsWith(a));
    const ready = (tab) => tab.locator(".cm-content").waitFor();
    const actions = {
      async paste(tab) {
        await editor(tab).press("ControlOrMeta+a");
        await tab.keyboard.insertText(`${SAMPLE}#${log.length}#`);
      },
      async edit(tab) {
        await editor(tab).press("ControlOrMeta+End");
        await tab.keyboard.insertText(`#${log.length}#`);
      },
      async clear(tab) {
        await editor(tab).press("ControlOrMeta+a");
        await tab.keyboard.press("Delete");
      },
      undo: (tab) => editor(tab).press("ControlOrMeta+z"),
      redo: (tab) => editor(tab).press("ControlOrMeta+y"),
      example: (tab) => chooseExample(tab, pick(["relay", "storage"])),
      file: (tab) => openFile(tab, chain(log.length + 2)).then(() => holds(tab, chain(log.length + 2))),
      draft: async (tab) => (await draftsOf(tab)).length && chooseExample(tab, "earlier"),
      link: (tab) => tab.goto(link).then(() => ready(tab)),
      back: (tab) => tab.url().includes("#") && tab.goBack().then(() => ready(tab)),
      async reload(tab) {
        const before = await inputText(tab);
        await tab.reload();
        await ready(tab);
        await holds(tab, before);
      },
      async reopen(tab) {
        tabs[tabs.indexOf(tab)] = await anotherTab(tab);
        await tab.close();
      },
    };
    const names = [...Object.keys(actions), "paste", "edit", "edit", "undo", "undo", "redo"];
    for (let step = 0; step < 40; step++) {
      const [index, name] = [pick([0, 1]), pick(names)];
      log.push(`${name} in tab ${index}`);
      await tabs[index].bringToFront();
      const before = await inputText(tabs[index]);
      await actions[name](tabs[index]);
      await nextFrames(tabs[index], 2);
      const after = await inputText(tabs[index]);
      if (["edit", "undo", "redo"].includes(name) && isVersionOf(before, after)) typed.delete(before);
      if (after.includes("#")) typed.add(after);
      const shown = await Promise.all(tabs.map(inputText));
      await eventually(async () => {
        const record = await tabs[index].evaluate(() => JSON.parse(localStorage.getItem("sealift:draft") ?? "{}"));
        const stored = [record.isOwn && record.text, record.earlier, ...(record.older ?? [])];
        const offered = [after, ...(await draftsOf(tabs[index]))];
        const wanted = [...typed, ...shown.filter((text) => text.includes("#"))];
        const lost = wanted.filter((text) => !stored.includes(text) || !offered.includes(text));
        assert.deepEqual(lost, [], `seed ${seed}: ${log.join(", ")}`);
      });
    }
    assert.ok(typed.size > 1);
    await tabs[0].context().close();
  }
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

  await paste(page, chain(3));
  await reads(page.locator(".remarks"), /will not store an earlier draft/);
  await offers(page, ["My earlier draft (not stored): 2 5 5 10 4 1"]);
  await chooseExample(page, "earlier");
  await holds(page, SAMPLE);

  await paste(page, chain(50));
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
      const loading = input.editor.load(huge, { isOwn: true });
      input.openExample("relay");
      await loading;
    },
    SAMPLE + "#\n".repeat(500_000),
  );
  await reads(page.locator(".cm-line").first(), "1 5 5 6 6 0");
  await reads(answer(page), "5");
});
