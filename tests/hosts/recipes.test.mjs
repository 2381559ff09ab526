// The recipes of docs/embedding.md, in the real hosts. `npm run test:hosts`; needs the registries and python3.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { filesOf } from "../../tools/serve.mjs";
import { root } from "../../tools/shell.mjs";
import { PHONE, answer, button, caption, dist, eventually, host, newPage, reads, touch } from "../browser/browser.mjs";
import { SAMPLE } from "../node/core.mjs";
import { appWith, runIn, scratchFolder } from "../node/package.mjs";

const DOCS = readFileSync(join(root, "docs", "embedding.md"), "utf8");
const ELEMENT = readFileSync(join(dist, "sealift-element.js"));

/** The block of code in the docs that has `words` in it. */
const recipe = (words) => [...DOCS.matchAll(/```\w+\n(.*?)```/gs)].find(([, code]) => code.includes(words))[1];

const LESSON = `# Lesson

<div>
<sealift-view src="/input.txt" explain editable chart></sealift-view>
</div>

${recipe("<pre hidden>")}
## Afterwards
`;

function writeAll(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Follows the home page's link to the lesson, which must come without a new page load. */
async function openLesson(site) {
  const page = await newPage();
  await page.goto(site, { waitUntil: "networkidle" });
  await page.evaluate(() => (window.isSameLoad = true));
  await page.getByRole("link", { name: "Onwards" }).click();
  const [fetched, inline] = [0, 1].map((index) => page.locator("sealift-view").nth(index));
  await reads(answer(fetched), "9");
  for (const part of ["sealift-panel svg:visible", "textarea", ".curve"]) await fetched.locator(part).waitFor();
  await inline.scrollIntoViewIfNeeded();
  await reads(answer(inline), "6");
  assert.deepEqual([await page.locator(".messages").count(), await page.evaluate(() => window.isSameLoad)], [0, true]);
  assert.ok(await page.getByRole("heading", { name: /Afterwards/ }).isVisible());
  return page;
}

test("Material for MkDocs, with instant navigation and the theme switch", async () => {
  const app = scratchFolder();
  const site = await host(filesOf(join(app, "site")));
  const palette = ["default", "slate"].map((scheme) => ({
    scheme,
    toggle: { icon: "material/brightness-4", name: `Leave ${scheme}` },
  }));
  const theme = { name: "material", font: false, palette, features: ["navigation.instant"] };
  writeAll(app, {
    "mkdocs.yml": `site_name: Host\nsite_url: ${site}\ntheme: ${JSON.stringify(theme)}\n${DOCS.match(/`(extra_javascript.*?)`/)[1]}`,
    "docs/sealift-element.js": ELEMENT,
    "docs/input.txt": SAMPLE,
    "docs/index.md": "# Home\n\n[Onwards](lesson.md)\n",
    "docs/lesson.md": LESSON.replace("/input.txt", "../input.txt"),
    "docs/next.md": "# Next\n",
  });
  runIn(app, "python3", "-m", "venv", "venv");
  runIn(app, "venv/bin/pip", "install", "--quiet", "mkdocs-material");
  runIn(app, "venv/bin/mkdocs", "build");

  const page = await openLesson(site);
  await caption(page).first().click();
  // To this theme, the full stop means "next page".
  await page.keyboard.press(".");
  await reads(caption(page).first(), /V = 9 delivers/);
  await page.getByTitle("Leave default").click();
  await page.locator(".root.dark").first().waitFor();
});

test("VitePress, after a link is followed and on a fresh load", async () => {
  const app = appWith(scratchFolder(), "vitepress");
  writeAll(app, {
    ".vitepress/config.mjs": recipe(".vitepress/config.mjs"),
    "public/sealift-element.js": ELEMENT,
    "public/input.txt": SAMPLE,
    "sealift.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    "index.md": "# Home\n\n[Onwards](lesson.md)\n",
    "lesson.md": LESSON,
  });
  runIn(app, "npx", "vitepress", "build");
  const page = await openLesson(await host(filesOf(join(app, ".vitepress", "dist"))));
  await page.reload();
  await eventually(async () => assert.deepEqual(await answer(page).allInnerTexts(), ["9", "6"]));
});

test("reveal.js: scale, keys, touch, playing and the print view", async () => {
  const app = appWith(scratchFolder(), "reveal.js");
  const sheets = ["reveal.css", "theme/black.css"].map(
    (name) => `<link rel="stylesheet" href="node_modules/reveal.js/dist/${name}">`,
  );
  writeAll(app, {
    "sealift-element.js": ELEMENT,
    "input.txt": SAMPLE,
    "index.html": `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      ${sheets.join("")}${recipe("<script defer").split("\n")[0]}
      <div class="reveal"><div class="slides"><section>First</section>${recipe("<section>").repeat(5)}</div></div>
      <script src="node_modules/reveal.js/dist/reveal.js"></script>
      <script>Reveal.initialize({ transition: "fade", hash: true, scrollActivationWidth: null })</script>`,
  });
  const deck = await host(filesOf(app));
  const slideOf = (page) => page.evaluate(() => window.Reveal.getIndices().h);
  const playing = (page) =>
    page.locator("sealift-view").evaluateAll((all) => all.flatMap((one, at) => (one.player.isPlaying ? [at + 1] : [])));

  const page = await newPage({ viewport: { width: 1920, height: 1400 }, reducedMotion: "no-preference" });
  await page.goto(`${deck}#/1`);
  await eventually(async () => assert.deepEqual(await playing(page), [1]));
  const canvas = page.locator("canvas").first();
  await eventually(async () =>
    assert.ok(await canvas.evaluate((node) => node.width > 0.95 * node.getBoundingClientRect().width)),
  );
  await canvas.click({ position: { x: 5, y: 5 } });
  await page.keyboard.press("PageDown");
  await eventually(async () => assert.deepEqual([await slideOf(page), await playing(page)], [2, [2]]));

  const phone = await newPage({ ...PHONE, viewport: { width: 844, height: 600 } });
  await phone.goto(`${deck}#/1`);
  await reads(answer(phone).first(), "9");
  await button(phone, "Next step").first().click({ trial: true });
  const { x, y, width, height } = await phone.getByRole("slider", { name: "Step" }).first().boundingBox();
  await touch(phone, [{ x: x + width - 6, y: y + height / 2 }], [{ x, y: y + height / 2 }]);
  await reads(caption(phone).first(), /is 0 or a distance/);
  assert.equal(await slideOf(phone), 1);

  const paper = await newPage();
  await paper.goto(`${deck}?print-pdf`);
  await paper.waitForFunction(
    () =>
      document.querySelector(".pdf-page") &&
      [...document.querySelectorAll("sealift-view")].every((one) => one.state?.snapshot),
  );
  const pdf = (await paper.pdf({ preferCSSPageSize: true, printBackground: true })).toString("latin1");
  assert.equal(pdf.match(/\/Type \/Page\b/g).length, 6);
  assert.ok(pdf.match(/\/Subtype \/Image/g).length >= 5);
});
