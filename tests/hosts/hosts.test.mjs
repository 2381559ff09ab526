// The package in real hosts, installed as users install it. `npm run test:hosts`; needs the registries and python3.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { filesOf } from "../../tools/serve.mjs";
import { root } from "../../tools/shell.mjs";
import { answer, caption, eventually, host, newPage, reads } from "../browser/browser.mjs";
import { SAMPLE } from "../node/core.mjs";
import { appWith, packInto, runIn, scratchFolder } from "../node/package.mjs";

const FIGURE = `<sealift-view>\n${SAMPLE}</sealift-view>`;
const repository = pathToFileURL(root).href.replace(/\/$/, "");

async function checkViteApp(app) {
  writeFileSync(
    join(app, "index.html"),
    `<meta charset="utf-8">${FIGURE}<script type="module" src="main.js"></script>`,
  );
  const program = `import { init, solve } from "sealift"; import "sealift/element"; init().then(() => (document.title = solve(${JSON.stringify(SAMPLE)}).answer));`;
  writeFileSync(join(app, "main.js"), program);
  const vite = await import(pathToFileURL(join(app, "node_modules/vite/dist/node/index.js")));
  const development = await (await vite.createServer({ root: app, logLevel: "warn" })).listen();
  try {
    runIn(app, "npx", "vite", "build");
    for (const url of [development.resolvedUrls.local[0], await host(filesOf(join(app, "dist")))]) {
      const page = await newPage();
      await page.goto(url);
      await reads(answer(page), "9");
      await eventually(async () => assert.equal(await page.title(), "9"));
    }
  } finally {
    await development.close();
  }
}

test("Vite, from the tarball: the dev server and the build", async () => {
  const folder = scratchFolder();
  await checkViteApp(appWith(folder, packInto(folder), "vite"));
});

test("MkDocs, from the tarball: the figure works and follows the theme switch", async () => {
  const folder = scratchFolder();
  const app = appWith(folder, packInto(folder));
  runIn(app, "python3", "-m", "venv", "venv");
  runIn(app, "venv/bin/pip", "install", "--quiet", "mkdocs-material");
  mkdirSync(join(app, "docs"));
  cpSync(join(app, "node_modules/sealift/dist/sealift-element.js"), join(app, "docs/sealift-element.js"));
  writeFileSync(join(app, "docs/index.md"), `# Lesson\n\n<div>\n${FIGURE}\n</div>\n`);
  writeFileSync(join(app, "docs/next.md"), "# Next\n");
  const palette = ["default", "slate"].map((scheme) => ({
    scheme,
    toggle: { icon: "material/brightness-4", name: `Leave ${scheme}` },
  }));
  const settings = {
    site_name: "Host",
    theme: { name: "material", font: false, palette },
    extra_javascript: [{ path: "sealift-element.js", type: "module" }],
  };
  writeFileSync(join(app, "mkdocs.yml"), JSON.stringify(settings));
  runIn(app, "venv/bin/mkdocs", "build");

  const page = await newPage();
  await page.goto(await host(filesOf(join(app, "site"))));
  await reads(answer(page), "9");
  await page.locator("canvas").click({ position: { x: 5, y: 5 } });
  // To this theme, the full stop means "next page".
  await page.keyboard.press(".");
  await reads(caption(page), /V = 9 delivers/);
  await page.getByTitle("Leave default").click();
  await page.locator(".root.dark").waitFor();
});

test("npm installs the last commit from a git URL", async () => {
  const app = appWith(scratchFolder(), `git+${repository}`, "vite");
  const program = `import { init, solve } from "sealift"; await init(); console.log(solve(${JSON.stringify(SAMPLE)}).answer);`;
  assert.equal(runIn(app, process.execPath, "--input-type=module", "--eval", program), "9\n");
  await checkViteApp(app);
});

test("cargo installs the binary from a git URL, and packages the crate", () => {
  const folder = scratchFolder();
  runIn(folder, "cargo", "install", "--git", repository, "--root", folder, "sealift");
  writeFileSync(join(folder, "input.txt"), SAMPLE);
  assert.equal(runIn(folder, join(folder, "bin", "sealift"), "input.txt"), "9\n");
  runIn(root, "cargo", "package", "--allow-dirty", "--target-dir", folder);
});
