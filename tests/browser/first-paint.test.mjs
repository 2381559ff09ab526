// The prerendered page in index.html, and the stages in which the live page replaces it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { filesOf } from "../../tools/serve.mjs";
import { SAMPLE } from "../node/core.mjs";
import {
  PHONE,
  answer,
  button,
  caption,
  chooseExample,
  copied,
  dist,
  editor,
  eventually,
  host,
  inputText,
  newPage,
  openPage,
  paste,
  reads,
  site,
  written,
} from "./browser.mjs";

const STAGES = { page: "**/page-*.js", wasm: "**/*.wasm", shell: "**/shell-*.js" };
/** The page's main script, and the script that stands in for it. */
const MAIN_SCRIPTS = /\/(page|standalone)-\w+\.js$/;

/** Delays each of `stages`. Call `release.page()`, for example, to let that one load. */
async function hold(page, stages) {
  const release = {};
  for (const name of stages) {
    const released = new Promise((resolve) => (release[name] = resolve));
    await page.route(STAGES[name], (route) => released.then(() => route.continue()));
  }
  return release;
}

async function openHeld({ stages = ["page", "shell"], ...options } = {}, url = site) {
  const page = await newPage(options);
  const release = await hold(page, stages);
  await page.goto(url, { waitUntil: "commit" });
  await page.locator(".personalised").waitFor();
  return { page, release };
}

/** An init script that stores a draft. It skips about:blank, where a new tab starts, which has no storage. */
const withDraft = (text) =>
  `if (location.host) localStorage["sealift:draft"] ??= ${JSON.stringify(JSON.stringify({ version: 1, text, isOwn: true }))}`;
const stillText = (page, text) => page.locator(".still text:visible").getByText(text, { exact: true });
const isPlaying = (page) => page.locator("sealift-page").evaluate(({ player }) => player.isPlaying);
const boxOf = async (locator) => Object.values(await locator.boundingBox());

test("without JavaScript the first example shows, with its answer and its reason", async () => {
  const page = await newPage({ javaScriptEnabled: false, colorScheme: "dark" });
  await page.goto(site);
  await reads(page.locator(".answer"), /^Answer ?11 12 units .* 10 can/i);
  await reads(page.locator(".player"), /needs JavaScript/);
  assert.ok(await stillText(page, "length 4 + 7 = 11").isVisible());
  assert.ok(await page.locator(".side-panel.beside").getByText("2 stuck").isVisible());
  assert.equal(await stillText(page, "S1").evaluate((text) => getComputedStyle(text).fill), "rgb(230, 237, 243)");
});

test("the live map and the editor take the prerendered parts' places with no jump", async () => {
  for (const device of [{}, PHONE, { locale: "zh-CN", viewport: { width: 1000, height: 900 } }]) {
    const { page, release } = await openHeld(device);
    const parts = [".map-area:visible", ".editor:visible", ".primary:visible"];
    const places = () => Promise.all(parts.map((part) => boxOf(page.locator(part))));
    const [before, [x, , width]] = [await places(), await boxOf(stillText(page, "S3"))];
    for (const [script, sign] of [
      ["page", "canvas"],
      ["shell", ".cm-content"],
    ]) {
      release[script]();
      await page.locator(sign).waitFor();
      const moves = (await places()).flat().map((length, index) => Math.abs(length - before.flat()[index]));
      assert.ok(Math.max(...moves) < 1, `${script}: ${moves}`);
    }
    const source = (await written(page)).find(({ text }) => text === "S3");
    // The prerendered maps are drawn for the sizes of the first two devices only.
    const shift = before[0][0] + source.x - x - width / 2;
    if (!device.locale)
      assert.ok(Math.abs(shift) < 2, `S3 moves by ${shift} in a map of ${await boxOf(page.locator("canvas"))}`);
  }
});

test("a user with a link or a draft of another input is not shown the example", async () => {
  const sender = await openPage();
  await paste(sender, SAMPLE);
  for (const open of [
    () => openHeld({ init: withDraft(SAMPLE) }),
    async () => openHeld({}, await copied(sender, "Copy link")),
  ]) {
    const { page, release } = await open();
    assert.deepEqual([await page.locator(".still, output").count(), await editor(page).inputValue()], [0, ""]);
    release.page();
    await reads(answer(page), "9");
    assert.equal(await editor(page).inputValue(), SAMPLE);
  }
});

test("the map plays before the shell has come, and goes on when it does", async () => {
  const { page, release } = await openHeld({ reducedMotion: "no-preference" });
  release.page();
  await page.locator("canvas").waitFor();
  await button(page, "Play").click();
  await reads(caption(page), /units of cargo/);
  release.shell();
  await button(page, "Share").waitFor();
  assert.ok(await button(page, "Pause").isVisible());
});

test("Play, pressed before the map is live, starts once it is", async () => {
  const presses = [(page) => button(page, "Play").click(), (page) => page.keyboard.press("Space")];
  for (const stage of ["page", "wasm"])
    for (const press of presses) {
      const { page, release } = await openHeld({ stages: [stage], reducedMotion: "no-preference" });
      if (stage === "wasm") await page.locator(".root.waiting").waitFor({ state: "attached" });
      await press(page);
      await button(page, "Pause").waitFor();
      assert.ok(await stillText(page, "Base").isVisible());
      release[stage]();
      await reads(caption(page), /units of cargo/);
      assert.ok(await isPlaying(page));
      await page.close();
    }
});

test("a second press of Play takes the first one back, and the button keeps the focus", async () => {
  const { page, release } = await openHeld({ stages: ["wasm"] });
  await button(page, "Play").click();
  await button(page, "Pause").click();
  release.wasm();
  await page.locator(".cm-content").waitFor();
  assert.equal(await isPlaying(page), false);
  await reads(page.locator(".primary:focus"), "Play");
});

test("a paste and then Play, both before the map is live, play the pasted input without a break", async () => {
  const { page, release } = await openHeld({ ...PHONE, stages: ["wasm", "shell"], reducedMotion: "no-preference" });
  await page.evaluate((text) => navigator.clipboard.writeText(text), SAMPLE);
  await page.getByRole("link", { name: /Paste your own/ }).tap();
  await page.keyboard.press("ControlOrMeta+v");
  await button(page, "Play").tap();
  release.wasm();
  await reads(caption(page), /7 units of cargo/);
  const problem = await page.locator("sealift-page").evaluateHandle((element) => element.state.problem);
  release.shell();
  await reads(page.locator(".records"), /^header cargo/);
  assert.ok(await page.locator("sealift-page").evaluate(({ state }, first) => state.problem === first, problem));
  assert.deepEqual([await inputText(page), await isPlaying(page)], [SAMPLE, true]);
});

test("in the single file and the element too, Play waits for the first map", async () => {
  const init = () => {
    const { compile } = WebAssembly;
    const released = new Promise((resolve) => (window.release = resolve));
    WebAssembly.compile = (bytes) => released.then(() => compile(bytes));
  };
  for (const file of ["sealift.html", "embed.html"]) {
    const page = await newPage({ init, reducedMotion: "no-preference" });
    await page.goto(site + file);
    await button(page, "Play").click();
    await button(page, "Pause").waitFor();
    await page.evaluate(() => window.release());
    await reads(caption(page), /units of cargo/);
  }
});

test("the wasm is downloaded once, and the page works on hosts that send it wrongly or not at all", async () => {
  const files = filesOf(dist);
  const withType = (extension, type) => (request, response) =>
    request.url.endsWith(extension)
      ? response.writeHead(200, { "content-type": type }).end(readFileSync(join(dist, request.url)))
      : files(request, response);
  const refusing = (request, response) =>
    request.url.endsWith(".wasm") ? response.writeHead(404).end("Not found") : files(request, response);
  for (const [listener, expected] of [
    [files, ["core"]],
    [withType(".wasm", "application/octet-stream"), ["core"]],
    [withType(".wasm", "application/wasm; charset=utf-8"), ["core"]],
    [refusing, ["core", "embedded"]],
    [withType(".js", "text/plain; charset=utf-8"), ["core", "standalone"]],
  ]) {
    const copiesOfWasm = [];
    const url = await host((request, response) => {
      copiesOfWasm.push(...(request.url.match(/(?<=^\/)(?:core|embedded|standalone)/) ?? []));
      listener(request, response);
    });
    const page = await openPage({}, url);
    await reads(answer(page), "11");
    assert.deepEqual(copiesOfWasm.toSorted(), expected);
    await page.close();
  }
});

test("what is typed while the page loads is solved and kept, and so is the draft that it replaced", async () => {
  const own = SAMPLE.replace("4 5 2", "4 5 1");
  const { page, release } = await openHeld({ init: withDraft(own) });
  await editor(page).fill(SAMPLE);
  release.page();
  await reads(answer(page), "9");
  await page.keyboard.type("# one");
  release.shell();
  await page.locator(".cm-focused").waitFor();
  await page.keyboard.type(" two");
  await page.reload();
  await page.getByRole("option", { name: /My earlier draft/ }).waitFor({ state: "attached" });
  assert.equal(await inputText(page), `${SAMPLE}# one two`);
});

test("what is typed survives a reload before any later script has loaded", async () => {
  const own = SAMPLE.replace("4 5 2", "4 5 1");
  const page = await newPage({ init: withDraft(own) });
  await page.route(MAIN_SCRIPTS, (route) => route.abort());
  await page.goto(site);
  await page.locator(".failed").waitFor();
  await editor(page).fill(SAMPLE);
  await page.keyboard.type("# one");
  await page.unrouteAll();
  await page.reload();
  await chooseExample(page, "earlier");
  await eventually(async () => assert.equal(await inputText(page), own));
  await chooseExample(page, "earlier");
  await eventually(async () => assert.equal(await inputText(page), `${SAMPLE}# one`));
  assert.equal(await page.locator("option[value^=earlier]").count(), 1);
});

test("if the page's script or its wasm fails to load, the page says so", async () => {
  const { page: slow } = await openHeld();
  assert.equal(await slow.getByRole("alert").count(), 0);
  for (const [scripts, locale, message] of [
    [MAIN_SCRIPTS, "en", /could not be loaded/],
    [MAIN_SCRIPTS, "zh-CN", /没能加载/],
    [/wasm/, "en", /could not be loaded/],
    ["**/*.js", "en", /could not be loaded/],
  ]) {
    const page = await newPage({ locale });
    await page.route(scripts, (route) => route.abort());
    await page.goto(site);
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    await reads(page.getByRole("alert"), message);
  }
});

test("the prerendered map is labelled in the user's language", async () => {
  for (const device of [{}, PHONE]) {
    const { page } = await openHeld({ ...device, locale: "zh-CN" });
    await stillText(page, "基地").waitFor();
    assert.doesNotMatch((await page.locator(".still text").allTextContents()).join(), /[a-z]{2}/);
    assert.doesNotMatch(await page.locator("textarea").getAttribute("aria-label"), /[a-z]/);
  }
});

test("a part that fails to load is tried again", async () => {
  const page = await newPage();
  await page.route("**/shell-*.js", (route) => route.abort(), { times: 1 });
  await page.goto(site);
  await chooseExample(page, "contest");
  await reads(answer(page), /\d{3,}/);
});

test("under a strict Content-Security-Policy nothing is refused", async () => {
  const policy = "default-src 'self'; img-src data:; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:";
  const url = await host((request, response) =>
    filesOf(dist)(request, response.setHeader("content-security-policy", policy)),
  );
  const init = () =>
    addEventListener("securitypolicyviolation", (event) => (window.violated = event.violatedDirective));
  const { page, release } = await openHeld({ init }, url);
  await stillText(page, "Base").waitFor();
  for (const script of Object.values(release)) script();
  await reads(page.locator(".records"), /^header cargo/);
  await chooseExample(page, "contest");
  await reads(answer(page), /\d{3,}/);
  assert.equal(await page.evaluate(() => window.violated), undefined);
});

test("on a phone, the first screen leads to the editor, with its text selected", async () => {
  const page = await openPage(PHONE);
  await page.getByRole("link", { name: /Paste your own/ }).tap();
  await page.locator(".cm-focused").waitFor();
  await page.keyboard.insertText(SAMPLE);
  await eventually(async () => assert.equal(await inputText(page), SAMPLE));
});
