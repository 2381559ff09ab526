// The package, installed as users install it. `npm run test:hosts`; needs the registries.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { filesOf } from "../../tools/serve.mjs";
import { root } from "../../tools/shell.mjs";
import { answer, eventually, host, newPage, reads } from "../browser/browser.mjs";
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
