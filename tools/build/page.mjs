// Builds the page: `index.html` with a picture for the first paint, its scripts, and the single file `sealift.html`.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { optimize } from "svgo";
import { dist, root } from "../shell.mjs";
import { bundle, bundleOptions } from "./bundle.mjs";
import { classicScripts } from "./chunks.mjs";

/** @typedef {import("./site.mjs").SiteOptions} SiteOptions */

const ENTRY = "page/main.ts";
/** The GIF recorder is loaded only when the reader saves a GIF. */
const ON_DEMAND = /^record-/;

/** @param {string} text @returns {string} */
export const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 10);

/** @param {string} template @param {Record<string, string>} replacements by marker @returns {string} */
function fill(template, replacements) {
  return Object.entries(replacements).reduce((text, [marker, replacement]) => {
    const parts = text.split(marker);
    if (parts.length !== 2) throw new Error(`${marker} should appear exactly once in the page's HTML.`);
    return parts.join(replacement);
  }, template);
}

/** @param {SiteOptions} options */
async function scripts({ isDev, full }) {
  const result = await build({
    ...(await bundleOptions({ entry: ENTRY, isDev, wasm: full, worker: "worker/page-worker.ts" })),
    splitting: true,
    outdir: dist,
    chunkNames: "[name]-[hash]",
    metafile: true,
    write: false,
  });
  return classicScripts(result, `www/${ENTRY}`, isDev);
}

/** Rounds coordinates and makes paths relative, so that they compress well. @param {string} svg @returns {string} */
function shorten(svg) {
  return optimize(svg, { floatPrecision: 1, plugins: ["convertPathData", "cleanupNumericValues"] }).data;
}

/**
 * Draws the first example here in Node, so that the HTML can show it before the page's script has loaded.
 * @param {SiteOptions} options @returns {Promise<{ html: string, css: string, script: string }>}
 */
async function firstPaint({ isDev, full }) {
  const code = await bundle(
    { entry: "page/first-paint/markup.ts", isDev, wasm: full },
    { platform: "node", sourcemap: false },
  );
  const { prerenderedHtml, prerenderedCss } = await import(
    `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`
  );
  return {
    html: await prerenderedHtml(shorten),
    css: (await transform(prerenderedCss(), { loader: "css", minify: true, charset: "utf8" })).code,
    script: await bundle({ entry: "page/first-paint/main.ts", isDev }, { format: "iife" }),
  };
}

/** @param {SiteOptions} options @returns {Promise<{ files: Record<string, string>, firstLoad: string[], onDemand: string[] }>} */
export async function pageFiles(options) {
  const [{ first, later, all }, { html, css, script }] = await Promise.all([scripts(options), firstPaint(options)]);
  const names = {
    page: `page-${hashOf(first)}.js`,
    css: `first-paint-${hashOf(css)}.css`,
    script: `first-paint-${hashOf(script)}.js`,
  };
  const template = readFileSync(join(root, "www", "static", "index.html"), "utf8");
  // Inside a script element, `</script` would end it and `<!--` would change how it is parsed.
  const inlined = all.replace(/<(\/script|!--)/gi, "\\x3C$1");
  // Nothing in index.html is inline, since a Content-Security-Policy may forbid that.
  const served = {
    "index.html": fill(template, {
      "<!-- head -->": `<link rel="stylesheet" href="${names.css}" />\n    <script defer src="${names.page}"></script>`,
      "<!-- prerendered -->": html,
      "<!-- script -->": `<script async fetchpriority="high" src="${names.script}"></script>`,
    }),
    [names.css]: css,
    [names.script]: script,
    [names.page]: first,
    ...later,
  };
  const single = fill(template, {
    "<sealift-page>": "<sealift-page single-file>",
    "<!-- head -->": "",
    "<!-- prerendered -->":
      '<noscript>Sealift needs JavaScript. <span lang="zh-Hans">Sealift 需要启用 JavaScript。</span></noscript>',
    "<!-- script -->": `<script type="module">${inlined}</script>`,
  });
  return {
    files: { ...served, "sealift.html": single },
    firstLoad: Object.keys(served).filter((name) => !ON_DEMAND.test(name)),
    onDemand: Object.keys(served).filter((name) => ON_DEMAND.test(name)),
  };
}
