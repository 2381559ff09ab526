// The figure stays correct under page translators, unusual host pages and unexpected errors.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { SAMPLE, chain } from "../node/core.mjs";
import {
  SCRIPT,
  answer,
  caption,
  dist,
  eventually,
  host,
  newPage,
  openHost,
  openPage,
  paste,
  reads,
  settled,
  view,
  words,
} from "./browser.mjs";

/** Runs in the page. It marks each text with «», in shadow roots too, and ignores `translate="no"` outside the editor. */
function translate(method) {
  function visit(node) {
    for (const child of [...node.childNodes, ...(node.shadowRoot ? [node.shadowRoot] : [])]) {
      if (child.matches?.("font, style, script, textarea, .cm-editor")) continue;
      if (!(child instanceof Text)) visit(child);
      else if (child.data.trim()) replace(child);
    }
  }
  function replace(text) {
    const font = Object.assign(document.createElement("font"), { textContent: `«${text.data}»` });
    if (method === "replace") return text.replaceWith(font);
    text.before(font);
    if (method === "insert") text.remove();
    else font.replaceChildren("«", text, "»");
  }
  visit(document.body);
}

test("after a page translator has replaced its text, the page shows what an untranslated one does", async () => {
  const textOf = (page) => page.locator("main").evaluate((main) => main.textContent.replace(/[«»\s]/g, ""));
  const stripOf = (page) =>
    page.locator("sealift-strip").evaluate((strip) => strip.shadowRoot.textContent.replace(/[«»\s]/g, ""));
  const texts = [SAMPLE, SAMPLE.replace("3 4 7", "3 4 -7"), chain(3), `${SAMPLE}7`];
  const plain = await openPage();
  const expected = [];
  for (const text of texts) {
    await paste(plain, text);
    // What a screen reader is told follows the caption after a delay.
    await reads(plain.locator(".figure > [aria-live]"), (await caption(plain).innerText()).replace("✓", "").trim());
    expected.push([await textOf(plain), await stripOf(plain)]);
  }
  for (const method of ["replace", "insert", "wrap"]) {
    const page = await openPage();
    for (const [index, text] of texts.entries()) {
      await page.evaluate(translate, method);
      await paste(page, text);
      await eventually(async () => assert.deepEqual([await textOf(page), await stripOf(page)], expected[index]));
    }
    if (method !== "wrap") await reads(page.locator("header p"), /^«The least V/);
  }
});

test("a translated element shows the answer to a new text", async () => {
  const page = await openHost(SCRIPT + view());
  await reads(answer(page), "9");
  await page.evaluate(translate, "replace");
  await page.locator("sealift-view").evaluate((element, text) => (element.text = text), chain(3));
  await reads(answer(page), "63");
  await reads(caption(page), /V = 63/);
});

test("an unexpected error is reported, and the figure works again afterwards", async () => {
  const page = await openPage();
  await settled(page);
  await page.locator("sealift-page").evaluate(({ state }) => {
    // Loading the next snapshot reads the problem's text, and so fails once.
    Object.defineProperty(state.problem, "text", {
      configurable: true,
      get() {
        Object.defineProperty(this, "text", { value: state.text });
        throw new TypeError("planted");
      },
    });
  });
  await page.getByRole("spinbutton").fill("8");
  await page.locator(".notice[role=alert] button").click();
  await reads(caption(page), /V = 8 delivers 6 of 12/);
  await paste(page, SAMPLE);
  await reads(caption(page), /V = 9/);
});

test("the element works on a page in any encoding, even if a minifier strips its byte-order mark", async () => {
  const script = readFileSync(join(dist, "sealift-element.js"));
  const stripped = script.toString().replace(/^\ufeff/, "");
  const html = `<!doctype html><link rel="icon" href="data:,"><script src="e.js"></script>${view('lang="zh"')}`;
  for (const [charset, body, code] of [
    ["gbk", html, script],
    ["utf-16le", Buffer.from(html, "utf16le"), script],
    ["windows-1252", html, stripped],
    ["shift_jis", html, stripped],
  ]) {
    const url = await host((request, response) =>
      request.url === "/"
        ? response.writeHead(200, { "content-type": `text/html; charset=${charset}` }).end(body)
        : response.writeHead(200, { "content-type": "text/javascript" }).end(code),
    );
    const page = await newPage();
    await page.goto(url);
    await reads(page.locator("output"), "9");
    await eventually(async () => assert.ok((await words(page)).includes("基地"), charset));
  }
});

test("the element has a width in a flex column without contain-intrinsic-inline-size, as in Safari 16.4", async () => {
  const page = await openHost(
    `${SCRIPT}<div style="display:flex;flex-direction:column;align-items:center">${view()}</div>`,
  );
  await page.locator(".root").evaluate((root) => (root.style.containIntrinsicInlineSize = "none"));
  assert.equal((await page.locator(".root").boundingBox()).width, 300);
});
