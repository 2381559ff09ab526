// Builds `dist/` from `www/` and the wasm modules.
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dist, root } from "../shell.mjs";
import { bundle } from "./bundle.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { NOTICE, licences } from "./licences.mjs";
import { hashOf, pageFiles } from "./page.mjs";
import { TUTORIALS, tutorialPage } from "./tutorial.mjs";

/**
 * @typedef {object} SiteOptions
 * @property {boolean} isDev
 * @property {import("./wasm.mjs").FinishedModule} solver the module for `sealift.js`
 * @property {import("./wasm.mjs").FinishedModule} full the module for every other script
 */

/**
 * A browser decodes a classic script in its page's encoding, unless the script starts with a byte-order mark. Minifiers
 * and CDNs may strip that mark, so every other character is written in ASCII too.
 * @param {string} script @returns {string}
 */
function safeInAnyEncoding(script) {
  const escape = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `\ufeff${script.replace(/[\u0080-\uffff]/g, escape)}`;
}

/** @param {SiteOptions} options */
export async function buildSite(options) {
  const { isDev, full, solver } = options;
  const page = await pageFiles(options);
  // The element is a classic script, since a page on disk, such as the tutorial, may not load modules.
  const element = await bundle(
    { entry: "element/sealift-element.ts", isDev, wasm: full, worker: "worker/element-worker.ts" },
    {
      format: "iife",
      // Lit needs a document as it loads. This condition makes importing the element on a server do nothing.
      banner: { js: `${NOTICE}\nif(typeof customElements!=="undefined"&&typeof document!=="undefined"){` },
      footer: { js: "}" },
    },
  );
  const files = {
    "sealift.js": await bundle({ entry: "core/sealift.ts", isDev, wasm: solver }, { keepNames: true }),
    "sealift-picture.js": await bundle({ entry: "export/sealift-picture.ts", isDev, wasm: full }, { keepNames: true }),
    "sealift-element.js": safeInAnyEncoding(element),
    "embed.js": await bundle({ entry: "page/embed.ts", isDev }, { format: "iife" }),
    ...page.files,
    ...Object.fromEntries(TUTORIALS.map((name) => [name, tutorialPage(name)])),
  };
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  cpSync(join(root, "www", "static"), dist, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dist, name), content);

  // The service worker is told which files to cache at once, which soon afterwards, and which only once they are used.
  const all = readdirSync(dist).sort();
  const id = hashOf(Buffer.concat(all.map((name) => readFileSync(join(dist, name)))));
  const later = [...TUTORIALS, "tutorial.css", "sealift-element.js", "embed.html", "embed.js", "sealift.html"];
  const others = all.filter((name) => !page.firstLoad.includes(name) && !later.includes(name));
  const release = { id, page: page.firstLoad, later, others };
  writeFileSync(
    join(dist, "offline.js"),
    await bundle(
      { entry: "offline/offline.ts", isDev },
      { format: "iife", define: { RELEASE: JSON.stringify(release) } },
    ),
  );
  writeDeclarations();
  writeFileSync(join(dist, "LICENSES.txt"), licences());
}
