// What site generators, frameworks, decks and printers do to <sealift-view>, each in a few lines of HTML.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/shell.mjs";
import { SAMPLE, chain } from "../node/core.mjs";
import {
  PHONE,
  SCRIPT,
  TALL,
  answer,
  button,
  caption,
  eventually,
  host,
  newPage,
  nextFrames,
  openHost,
  reads,
  site,
  touch,
  view,
  words,
} from "./browser.mjs";

const VIEWPORT = '<meta name="viewport" content="width=device-width">';
const heights = (page) => page.locator("sealift-view").evaluateAll((all) => all.map((one) => one.offsetHeight));
const allReady = (page) =>
  page.waitForFunction(() => [...document.querySelectorAll("sealift-view")].every((one) => one.state?.snapshot));
/** It ignores the mouse, since the headless shell reports a mouse at the corner of the window even on a phone. */
const listenFor = (names) => `window.got = []; for (const name of ${JSON.stringify(names)})
  addEventListener(name, (event) => event.pointerType === "mouse" || window.got.push(event.key ?? name));`;
const got = (page) => page.evaluate(() => window.got.splice(0));

test("a property that is undefined before the upgrade does not beat its attribute", async () => {
  const early = '<script>for (const e of document.querySelectorAll("sealift-view")) e.src = e.src, e.v = e.v</script>';
  const page = await openHost(view('src="tutorial-input.txt" v="8"', "") + early + SCRIPT);
  await reads(caption(page), /V = 8 delivers 5 of 10/);
});

test("a flag that is set as an empty string is on", async () => {
  const page = await openHost(SCRIPT, { reducedMotion: "no-preference" });
  await page.evaluate((text) => {
    const flags = { autoplay: "", editable: "", chart: "", residual: "" };
    document.body.append(
      Object.assign(document.createElement("sealift-view"), { text, view: "network", step: 1, event: 2, ...flags }),
    );
  }, SAMPLE);
  for (const part of ["textarea", ".curve"]) await page.locator(part).waitFor();
  await button(page, "Pause").waitFor();
  await page.getByText("Can be undone").waitFor();

  const failure = await openHost(SCRIPT + view());
  await failure.locator("sealift-view").evaluate((node) => (node.explain = ""));
  await reads(caption(failure), /V = 7 delivers 4 of 7/);
});

test("a figure has its final height before its picture, and the documented CSS reserves it before the script", async () => {
  const [, reserve] = readFileSync(join(root, "docs", "embedding.md"), "utf8").match(/```css\n([^`]*:defined[^`]*)```/);
  const figures = [
    view(),
    view('src="tutorial-input.txt"'),
    view('lang="zh"', chain(300)),
    view('controls="all" explain chart editable'),
    view('controls="caption strip" step="0"'),
  ];
  const holdWorker = () => {
    const { compile } = WebAssembly;
    const released = new Promise((resolve) => (window.release = resolve));
    WebAssembly.compile = (bytes) => released.then(() => compile(bytes));
  };
  for (const device of [{}, { viewport: { width: 640, height: 700 } }, PHONE]) {
    const page = await openHost(`${VIEWPORT}<style>${reserve}</style>${figures.join("")}`, {
      ...device,
      init: holdWorker,
    });
    const reserved = await heights(page);
    await page.addScriptTag({ url: "sealift-element.js" });
    await nextFrames(page);
    const waiting = await heights(page);
    assert.deepEqual(reserved.slice(0, 3), waiting.slice(0, 3));
    await page.evaluate(() => window.release());
    for (const figure of await page.locator("sealift-view").all()) {
      await figure.scrollIntoViewIfNeeded();
      await figure.locator("canvas").first().waitFor();
    }
    assert.deepEqual(await heights(page), waiting);
    const scrolls = (all) => all.filter((one) => one.scrollHeight > one.clientHeight).length;
    assert.equal(await page.locator(".figure").evaluateAll(scrolls), 0);
  }
});

test("a page with no doctype does not stretch it", async () => {
  const page = await newPage({ viewport: { width: 1280, height: 2000 } });
  await page.goto(
    await host((_, response) => response.end(`<html><script src="${site}sealift-element.js"></script>${view()}`)),
  );
  assert.equal((await page.locator("canvas").boundingBox()).height, 340);
});

test("figures print whole and light, also those that no one has scrolled to", async () => {
  const dark = "<style>body { background: #111; color: #eee }</style>";
  const page = await openHost(dark + SCRIPT + view() + TALL + view('src="tutorial-input.txt"') + view("explain"));
  await allReady(page);
  assert.equal(await page.locator("canvas").count(), 1);
  // In one go, since a browser prints without letting anything else run.
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return [...document.querySelectorAll("sealift-view")].map(({ map, shadowRoot }) => [
      ...map.shadowRoot.querySelector("canvas").sea(),
      map.shadowRoot.querySelector("canvas").written.some(({ text }) => text === "Base"),
      shadowRoot.querySelector("sealift-strip").shadowRoot.querySelectorAll(".mark").length > 0,
      shadowRoot.querySelectorAll("sealift-panel text").length > 0,
      shadowRoot.querySelectorAll(".legend li").length > 0,
    ]);
  });
  assert.deepEqual(
    printed,
    Array.from({ length: 3 }, () => [0xe2, 0xf0, 0xf6, 255, true, true, true, true]),
  );
  await page.emulateMedia({ media: "print" });
  const styleOf = (selector, name) =>
    page
      .locator(selector)
      .last()
      .evaluate((node, of) => getComputedStyle(node)[of], name);
  assert.deepEqual(
    [await styleOf(".root", "breakInside"), await styleOf(".fails", "printColorAdjust")],
    ["avoid", "exact"],
  );
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await page.emulateMedia({ media: "screen" });
  await eventually(async () => assert.equal(await page.locator(".root.dark").count(), 3));
});

test("an article that Markdown has put inside is shown, with what went wrong", async () => {
  const [head, tail] = [SAMPLE.slice(0, 19), SAMPLE.slice(19)];
  const broken = `<sealift-view>\n${head}<p>${tail}</sealift-view></p>\n<h2>Part 2</h2><p>There are 3 more.</p>`;
  const page = await openHost(SCRIPT + broken, { init: listenFor(["sealift-error"]) });
  await reads(answer(page), "9");
  await reads(page.locator(".messages"), /A blank line .* Wrap the input in <pre>/);
  assert.ok((await page.getByText("Part 2").isVisible()) && (await page.getByText("3 more.").isVisible()));
  assert.deepEqual(await got(page), ["sealift-error"]);

  const paragraphs = await openHost(SCRIPT + view("", SAMPLE.replace(/.+/g, "<p>$&</p>")));
  await reads(answer(paragraphs), "9");
  assert.equal(await paragraphs.locator(".messages").count(), 0);
});

test("an input that a template has folded onto one line shows readers no warning about that", async () => {
  const page = await openHost(SCRIPT + view("", SAMPLE.replaceAll("\n", " ")));
  await reads(answer(page), "9");
  assert.equal(await page.locator(".messages").count(), 0);
  await page.locator("sealift-view").evaluate((node) => (node.text = node.textContent));
  await reads(page.locator(".messages"), /not on a line of its own/);
});

test("embed.html works in a sandboxed frame, from a host with no CORS header", async () => {
  const page = await openHost(
    `<iframe sandbox="allow-scripts" src="${site}embed.html" width="700" height="700"></iframe>`,
  );
  await reads(answer(page.frameLocator("iframe")), "11");
});

test("a map that its host scales up is painted as finely", async () => {
  const page = await openHost(`${SCRIPT}<div style="width:500px;transform-origin:0 0">${view()}</div>`);
  const density = () => page.locator("canvas").evaluate((canvas) => Math.round(canvas.width / canvas.clientWidth));
  await eventually(async () => assert.equal(await density(), 1));
  await page.locator("main > div").evaluate((slide) => (slide.style.transform = "scale(2)"));
  await eventually(async () => assert.equal(await density(), 2));
});

test("a slider's drag is no swipe of the host's", async () => {
  const page = await openHost(VIEWPORT + SCRIPT + view(), { ...PHONE, init: listenFor(["pointermove", "touchmove"]) });
  await reads(answer(page), "9");
  const drag = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    await touch(page, [{ x: x + width - 8, y: y + height / 2 }], [{ x, y: y + height / 2 }]);
  };
  await drag(page.getByRole("slider", { name: "Step" }));
  await reads(caption(page), /is 0 or a distance/);
  assert.deepEqual(await got(page), []);
  await drag(caption(page));
  assert.ok((await got(page)).includes("touchmove"));
});

test("it keeps the keys that it uses, after a click anywhere in it, and passes on the rest", async () => {
  const page = await openHost(SCRIPT + view("editable"), { init: listenFor(["keydown", "keyup"]) });
  const reaching = async (key) => (await page.keyboard.press(key), (await got(page)).length);
  await reads(caption(page), /The plan/);
  assert.equal(await reaching("ArrowRight"), 2);
  await caption(page).click();
  assert.deepEqual([await reaching("ArrowRight"), await reaching("n")], [0, 2]);
  await reads(caption(page), /V = 9 delivers 7 of 7/);
  for (const part of ["canvas", ".strip", "[type=range]", ".player .square"]) {
    await page.locator(part).last().click();
    assert.deepEqual([await reaching("ArrowLeft"), await reaching("PageDown")], [0, 2], part);
  }
  await page.keyboard.press("Tab");
  await got(page);
  assert.equal(await reaching("PageDown"), 0, "a slider that was reached by keyboard has its page keys");
  await page.locator("textarea").click();
  assert.equal(await reaching("n"), 0);
});

test("it plays only while its slide can be seen", async () => {
  for (const concealed of ["opacity:0", "visibility:hidden"]) {
    const slide = `<section style="transition:opacity .1s;${concealed}">${view("autoplay loop")}</section>`;
    const page = await openHost(SCRIPT + slide, { reducedMotion: "no-preference" });
    const isPlaying = () => page.locator("sealift-view").evaluate((node) => node.player.isPlaying);
    const restyle = (style) => page.locator("section").evaluate((node, text) => (node.style = text), style);
    await allReady(page);
    await nextFrames(page);
    assert.equal(await isPlaying(), false);
    await restyle("transition:opacity .1s");
    await eventually(async () => assert.ok(await isPlaying()));
    await restyle(`transition:opacity .1s;${concealed}`);
    await eventually(async () => assert.equal(await isPlaying(), false));
  }
});

test("inside a host's shadow root it follows the page's language and theme", async () => {
  const page = await openHost(`${SCRIPT}<div><template shadowrootmode="open">${view()}</template></div>`);
  await reads(answer(page), "9");
  await page.evaluate(() => Object.assign(document.documentElement, { lang: "zh-CN", style: "background:#000" }));
  await eventually(async () => assert.ok((await words(page)).includes("基地")));
  await page.locator(".root.dark").waitFor();
});
