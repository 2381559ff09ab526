// Links, embed code, the single file, and the installed package in a bundled page.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { filesOf } from "../../tools/serve.mjs";
import { root } from "../../tools/shell.mjs";
import { SAMPLE, core } from "../node/core.mjs";
import { appWith, packInto, runIn, scratchFolder } from "../node/package.mjs";
import {
  answer,
  button,
  caption,
  chooseExample,
  chooseFromMenu,
  copied,
  diagramSays,
  dist,
  host,
  inputText,
  newPage,
  openHost,
  openPage,
  paste,
  reads,
  settled,
  words,
} from "./browser.mjs";

test("a link opens on the same frame, and spares the reader's draft", async () => {
  const sender = await openPage();
  await button(sender, "Flow network").click();
  await button(sender, "Too small").click();
  await sender.getByRole("slider", { name: "Step" }).fill("2");
  const link = await copied(sender, "Copy link");

  const reader = await openPage();
  await paste(reader, SAMPLE);
  for (const open of [() => reader.goto(link), () => reader.reload()]) {
    await open();
    await reads(caption(reader), /V = 8 delivers 6 of 12/);
    await diagramSays(reader, /V = 8, flow = 6\./);
    assert.ok((await words(reader)).includes("T"));
  }
  await button(reader, "Back to my draft").click();
  await reads(answer(reader), "9");
  await reader.goto(link.slice(0, -9));
  await reads(reader.locator(".remarks"), /This link is damaged/);
  await reader.reload();
  await reads(answer(reader), "9");

  await reader.goto(link.replace("#", "embed.html?controls=caption#"));
  await reads(caption(reader), /V = 8 delivers 6 of 12/);
  assert.equal(await reader.locator("button").count(), 0);
  assert.ok(await reader.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
});

test("a link too long for chat gets a warning", async () => {
  const page = await openPage();
  await chooseExample(page, "contest");
  await reads(caption(page), /The plan at V = 1,506/);
  await button(page, "Share").click();
  await reads(page.locator("dialog .warning"), /Chat apps often cut links/);
});

test("an input too long for any link says so, and can still be embedded", async () => {
  const page = await openPage();
  const noise = randomBytes(1_000_000).toString("base64");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(`${SAMPLE}# ${noise}`) });
  await reads(answer(page), "9");
  await button(page, "Share").click();
  await reads(page.locator("dialog .warning"), /too long for a link/);
  assert.equal(await page.locator("dialog a[href^=embed]").or(button(page, "Copy link")).count(), 0);
  assert.ok(await button(page, "Copy embed code").isEnabled());
});

test("the page and its links work without throwIfAborted and compression streams", async () => {
  const init = () => {
    delete AbortSignal.prototype.throwIfAborted;
    delete window.CompressionStream;
    delete window.DecompressionStream;
  };
  const sender = await openPage({ init });
  await paste(sender, SAMPLE);
  await reads(answer(await openPage({ init }, await copied(sender, "Copy link"))), "9");
});

test("embed code works on another site, with the input escaped", async () => {
  const page = await openPage();
  const text = `# </sealift-view><img src=x> &amp;\n\n${SAMPLE}`;
  await paste(page, text);
  await page.getByRole("spinbutton").fill("7");
  const other = await openHost(await copied(page, "Copy embed code"));
  await reads(caption(other), /V = 7 delivers 4 of 7/);
  assert.deepEqual(
    [await other.locator("sealift-view").evaluate((view) => view.text), await other.locator("img").count()],
    [text, 0],
  );
});

test("the embed code can carry a picture, which is all that shows without JavaScript", async () => {
  const page = await openPage();
  await button(page, "Share").click();
  await page.getByLabel(/without JavaScript/).check();
  const code = await page.getByLabel("Embed code").inputValue();
  const plain = await openHost(code, { javaScriptEnabled: false });
  assert.ok(await plain.getByRole("img", { name: /The plan at V = 11/ }).isVisible());
  await reads(plain.locator("sealift-view"), "");
  const live = await openHost(code);
  await reads(answer(live), "11");
  assert.deepEqual([await live.locator("img").isVisible(), await live.locator(".messages").count()], [false, 0]);
});

test("each figure's fallback picture has a name of its own, which the saved SVG gets too", async () => {
  const page = await openPage();
  const names = new Set();
  for (const change of [() => settled(page), () => paste(page, SAMPLE), () => button(page, "Flow network").click()]) {
    await change();
    await button(page, "Share").click();
    await page.getByLabel(/without JavaScript/).check();
    const [, name] = /<img src="\.\/([^"]+)"/.exec(await page.getByLabel("Embed code").inputValue());
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save picture as SVG").click()]);
    assert.equal(download.suggestedFilename(), name);
    names.add(name);
    await page.keyboard.press("Escape");
  }
  assert.equal(names.size, 3);
});

test("while the input has a mistake, nothing of the previous input can be saved", async () => {
  const page = await openPage();
  await chooseFromMenu(page, "Table of shipments");
  await button(page, "Save as CSV").waitFor();
  await paste(page, SAMPLE.replace("3 4 7", "3 4 -7"));
  await reads(page.locator(".beside .hint"), "Correct the input first.");
  await button(page, "Distances").click();
  assert.equal(await button(page, "Save K as CSV").getAttribute("aria-disabled"), "true");
  await button(page, "Share").click();
  await reads(page.locator(".saving .warning"), /has a mistake, so there is no picture/);
  assert.equal(await page.locator("dialog :is(.saving button, [type=checkbox]):disabled").count(), 4);
});

test("the page offers itself as one file, which works from disk", async () => {
  const online = await openPage();
  await button(online, "Share").click();
  const [download] = await Promise.all([
    online.waitForEvent("download"),
    online.getByRole("link", { name: /as one file/ }).click(),
  ]);
  const file = join(scratchFolder(), download.suggestedFilename());
  await download.saveAs(file);
  const page = await openPage({ offline: true }, pathToFileURL(file).href);
  await chooseExample(page, "contest");
  await reads(caption(page), /The plan at V = 1,506/);
  await reads(answer(page), `${core.solve(await inputText(page)).answer}`);
});

test("the tarball solves in Node and in a bundled page, and its types are true", async () => {
  const folder = scratchFolder();
  const app = appWith(folder, packInto(folder));
  const input = JSON.stringify(SAMPLE);
  const program = `import { init, solve } from "sealift"; import "sealift/element"; await init(); const { answer } = solve(${input});`;
  const drawing = `import { draw } from "sealift/picture"; console.log(answer, (await draw(${input})).slice(0, 4));`;
  writeFileSync(join(app, "server.mjs"), program + drawing);
  assert.equal(runIn(app, process.execPath, "server.mjs"), "9 <svg\n");

  writeFileSync(
    join(app, "main.js"),
    `${program} document.title = answer; document.querySelector("sealift-view").text = ${input};`,
  );
  writeFileSync(
    join(app, "index.html"),
    '<meta charset="utf-8"><sealift-view></sealift-view><script type="module" src="bundle.js"></script>',
  );
  buildSync({ absWorkingDir: app, entryPoints: ["main.js"], bundle: true, format: "esm", outfile: "bundle.js" });
  const page = await newPage();
  await page.goto(await host(filesOf(app)));
  await reads(answer(page), "9");
  assert.equal(await page.title(), "9");

  // Real results, written out as literals, must have just the declared fields.
  const results = [core.solve(`${SAMPLE}9`), core.solve("1 2 1 0\n1 1\n1 1\n1 1\n1 1 1\n1 2 0\n")];
  writeFileSync(
    join(app, "typed.ts"),
    `import { InputError, probe, type Solution, type Trace } from "sealift"; import "sealift/element";
     ${JSON.stringify(results)} satisfies Solution[]; (${JSON.stringify(core.trace(SAMPLE, 9))}) satisfies Trace;
     document.createElement("sealift-view").addEventListener("sealift-step", (event) => event.detail.flow.toFixed());
     import { draw } from "sealift/picture"; draw("", { step: 2, theme: "dark" }) satisfies Promise<string>;
     export const line: InputError["line"] = 1;
     // @ts-expect-error
     probe("", "7");`,
  );
  const tsc = [
    process.execPath,
    join(root, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
  ];
  runIn(app, ...tsc, "typed.ts");

  // A project for Node alone has no DOM or WebAssembly types.
  writeFileSync(join(app, "node.ts"), 'export * from "sealift"; export * from "sealift/picture";');
  runIn(app, ...tsc, "--lib", "es2022", "node.ts");
});

test("importing the element on a server is synchronous and does nothing", () => {
  const code = readFileSync(join(dist, "sealift-element.js"), "utf8");
  // A function body may hold neither a top-level await nor an import.
  assert.equal(new Function(code)(), undefined);
});
