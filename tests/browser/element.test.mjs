// <sealift-view>: what it offers. `guest.test.mjs` has what hosts do to it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE } from "../node/core.mjs";
import {
  PHONE,
  SCRIPT,
  TALL,
  answer,
  button,
  caption,
  diagramSays,
  eventually,
  nextFrames,
  openHost,
  pinchOpen,
  reads,
  site,
  spotOf,
  touch,
  view,
  words,
} from "./browser.mjs";

const recordEvents = () => {
  window.heard = [];
  for (const name of ["solution", "step", "error"])
    addEventListener(`sealift-${name}`, ({ detail }) => window.heard.push({ name, ...detail }));
};
const heard = (page, name) => page.evaluate((wanted) => window.heard.filter((event) => event.name === wanted), name);
const isDark = (page) => page.locator(".root").evaluate((root) => root.classList.contains("dark"));

test("the input comes from its text, from src or from the property, and events report", async () => {
  const page = await openHost(SCRIPT + view(), { init: recordEvents });
  const element = page.locator("sealift-view");
  await reads(answer(page), "9");
  await button(page, "Next step").click();
  await eventually(async () =>
    assert.deepEqual(
      (await heard(page, "step")).map(({ step }) => step),
      [4, 1],
    ),
  );
  await element.evaluate((node) => node.setAttribute("src", "tutorial-input.txt"));
  // The answer is hidden while the reader is in the middle of the search.
  await element.evaluate((node) => (node.step = "end"));
  await reads(answer(page), "12");
  await element.evaluate((node) => node.setAttribute("src", "absent.txt"));
  await reads(page.locator(".notice"), /could not be loaded from absent.txt \(HTTP 404\)/);
  await element.evaluate((node) => (node.text = "1 1 0 5 5 0\n5\n2 1\n1 1"));
  await reads(page.locator(".messages"), /Line 3/);
  assert.deepEqual(
    (await heard(page, "solution")).map((event) => event.answer),
    [9, 12],
  );
  assert.deepEqual(
    (await heard(page, "error")).map(({ code, line }) => [code, line]),
    [
      ["unfetched", undefined],
      ["wrong-count", 3],
    ],
  );
});

test("attributes choose the frame, the controls and the language, live", async () => {
  const page = await openHost(SCRIPT + view('v="7" view="network" controls="none"'));
  const set = (name, value) =>
    page.locator("sealift-view").evaluate((node, pair) => node.setAttribute(...pair), [name, value]);
  await eventually(async () => assert.ok((await words(page)).includes("T")));
  assert.equal(await page.locator("button, input, output").count(), 0);
  await set("controls", "caption why");
  await diagramSays(page, /V = 7, flow = 4\./);
  await set("v", "");
  await reads(caption(page), /The plan at V = 9/);
  await set("explain", "");
  await reads(caption(page), /V = 7 delivers 4 of 7/);
  await set("step", "0");
  await set("lang", "zh-CN");
  await reads(caption(page), /二分答案/);
  await set("theme", "dark");
  await eventually(async () => assert.ok(await isDark(page)));
});

test("setting a step again returns to it, and line breaks in the tag's text may be <br>", async () => {
  const page = await openHost(
    SCRIPT + `<div style="display:flex">${view('step="1"', SAMPLE.replaceAll("\n", "<br>"))}</div>`,
  );
  await reads(caption(page), /V = 9 delivers 7 of 7/);
  await button(page, "Next step").click();
  await reads(caption(page), /Too small/);
  await page.locator("sealift-view").evaluate((node) => (node.step = "1"));
  await reads(caption(page), /V = 9 delivers 7 of 7/);
  assert.ok((await page.locator(".map-area").boundingBox()).width > 1000);
});

test("the manifest lists just its attributes", async () => {
  const page = await openHost(SCRIPT + view());
  const { modules } = await (await fetch(`${site}custom-elements.json`)).json();
  const listed = modules[0].declarations[0].attributes.map(({ name }) => name);
  const observed = await page.evaluate(() => customElements.get("sealift-view").observedAttributes);
  assert.deepEqual(listed.toSorted(), observed.toSorted());
});

test("it can be edited, and loops over a range of steps by itself", async () => {
  const page = await openHost(SCRIPT + view('editable autoplay loop="2-3" speed="20"'), {
    init: recordEvents,
    reducedMotion: "no-preference",
  });
  await eventually(async () =>
    assert.deepEqual(
      (await heard(page, "step")).slice(1, 6).map(({ step }) => step),
      [2, 3, 2, 3, 2],
    ),
  );
  await page.getByRole("textbox", { name: "Problem input" }).fill(SAMPLE.replace("4 5 2", "4 5 1"));
  await reads(answer(page), "8");
});

test("thirty share one module and one worker, and have a canvas only once in view", async () => {
  const countCompiles = () => {
    const { compile } = WebAssembly;
    WebAssembly.compile = (bytes) => ((window.compiles = (window.compiles ?? 0) + 1), compile(bytes));
  };
  const page = await openHost(SCRIPT + view().repeat(30), { init: countCompiles });
  await reads(answer(page).first(), "9");
  await nextFrames(page);
  assert.ok((await page.locator("canvas").count()) <= 3);
  for (const element of await page.locator("sealift-view").all()) {
    await element.scrollIntoViewIfNeeded();
    await element.locator("canvas").waitFor();
  }
  assert.deepEqual([await page.evaluate(() => window.compiles), page.workers().length], [1, 1]);
});

test("the wheel scrolls the page, and Ctrl with the wheel zooms", async () => {
  const page = await openHost(SCRIPT + view() + TALL);
  await page.locator("canvas").waitFor();
  const [before, centre] = [await eventually(() => spotOf(page, "1")), await spotOf(page, "3")];
  await page.mouse.move(centre.x + 50, centre.y);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await eventually(async () => assert.notDeepEqual(await spotOf(page, "1"), before));
  assert.equal(await page.evaluate(() => scrollY), 0);
  await page.mouse.wheel(0, 100);
  await page.waitForFunction(() => scrollY > 0);
});

test("one finger scrolls the page, and two zoom the map", async () => {
  const page = await openHost(`<meta name="viewport" content="width=device-width">${SCRIPT}${view()}${TALL}`, PHONE);
  const gap = () =>
    page.locator("sealift-map").evaluate((map) => map.painter.map.discOf(4).at.x - map.painter.map.discOf(0).at.x);
  const before = await gap();
  await pinchOpen(page);
  await eventually(async () => assert.ok((await gap()) > 2 * before));
  assert.deepEqual(await page.evaluate(() => [scrollY, visualViewport.scale]), [0, 1]);
  await touch(page, [{ x: 200, y: 400 }], [{ x: 200, y: 200 }]);
  await page.waitForFunction(() => scrollY > 0);
});

test("it follows the host's theme, however that is switched", async () => {
  const style = "<style>.night { background: #111; color: #eee } body:has(:checked) { color: oklch(0.95 0 0) }</style>";
  const page = await openHost(`${style}<input type="checkbox" aria-label="Night">${SCRIPT}${view()}`);
  const turns = (dark) => eventually(async () => assert.equal(await isDark(page), dark));
  await reads(answer(page), "9");
  for (const flip of [
    () => page.evaluate(() => document.body.classList.toggle("night")),
    () => page.getByLabel("Night").click(),
    () =>
      page.evaluate(
        () => (document.documentElement.style.colorScheme = document.documentElement.style.colorScheme ? "" : "dark"),
      ),
  ]) {
    await flip();
    await turns(true);
    await flip();
    await turns(false);
  }
});

test("it works when added late or moved, and leaves nothing when removed", async () => {
  const page = await openHost(`${SCRIPT}<p></p>`);
  const cycle = async () => {
    await page.evaluate((text) => {
      const element = Object.assign(document.createElement("sealift-view"), { text });
      window.trackers = [...(window.trackers ?? []), new WeakRef(element)];
      document.body.append(element);
    }, SAMPLE);
    await page.waitForFunction(() => document.querySelector("sealift-view").state.snapshot !== undefined);
    await page.evaluate(() => document.querySelector("p").append(document.querySelector("sealift-view")));
    await page.evaluate(() => document.querySelector("sealift-view").play());
    await page.waitForFunction(
      () =>
        document.querySelector("sealift-view").state.snapshot.choices.position.step >= 1 &&
        document.querySelector("sealift-view").player.isPlaying,
    );
    assert.ok(await page.evaluate(() => document.querySelector("sealift-view").map.painter.map.discs().length > 0));
    await page.evaluate(() => document.querySelector("sealift-view").remove());
  };
  for (let count = 0; count < 4; count++) await cycle();
  await eventually(async () => {
    await page.requestGC();
    assert.deepEqual(
      [await page.evaluate(() => window.trackers.filter((tracker) => tracker.deref()).length), page.workers().length],
      [0, 0],
    );
  });
});

test("the host's CSS does not reach in and is not touched, but custom properties restyle it", async () => {
  const hostile =
    "<style>body { font: italic 30px cursive; letter-spacing: 9px; text-transform: uppercase } p, button, canvas { display: none }</style>";
  const page = await openHost(hostile + SCRIPT + view('style="--sealift-sea: #ff0000; --sealift-height: 222px"'));
  await reads(caption(page), /The plan at V = 9/);
  const style = await caption(page).evaluate((node) =>
    ["fontStyle", "letterSpacing", "fontSize"].map((name) => getComputedStyle(node)[name]),
  );
  assert.deepEqual(style, ["normal", "normal", "14.5px"]);
  const canvas = await page.locator("canvas").evaluate((c) => [c.clientHeight, ...c.sea()]);
  assert.deepEqual(canvas, [222, 255, 0, 0, 255]);
  assert.deepEqual(
    await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length]),
    [1, 0],
  );
});

test("the script may be on another origin, or be loaded twice", async () => {
  const page = await openHost(`<script defer src="${site}sealift-element.js"></script>${SCRIPT}${view()}`);
  await reads(answer(page), "9");
});

test("a Content-Security-Policy needs only what the docs list, and what is missing is named", async () => {
  for (const [policy, locator, expected] of [
    ["script-src 'self' 'wasm-unsafe-eval'; worker-src blob:", "output", "9"],
    ["script-src 'self'; worker-src blob:", ".notice", /'wasm-unsafe-eval'/],
    ["script-src 'self' 'wasm-unsafe-eval'", ".notice", /worker-src blob:/],
  ]) {
    const init = () =>
      addEventListener("securitypolicyviolation", (event) => (window.violated = event.violatedDirective));
    const page = await openHost(SCRIPT + view('controls="all" chart'), {
      headers: { "content-security-policy": `default-src 'none'; img-src data:; ${policy}` },
      init,
    });
    await reads(page.locator(locator), expected);
    if (locator === "output") await page.locator(".curve").waitFor();
    if (locator === "output") assert.equal(await page.evaluate(() => window.violated), undefined);
  }
});
