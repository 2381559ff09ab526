// The page's files: its HTML with the opening, its scripts, and all of it as one file.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { optimize } from "svgo";
import { root } from "../shell.mjs";
import { BUNDLING, bundle, coreFor, plugins } from "./bundle.mjs";
import { classicScripts } from "./chunks.mjs";
import { NOTICE } from "./licences.mjs";
import { packedFor } from "./packed.mjs";

const ENTRY = "www/page/main.ts";
/** Scripts that wait until the reader asks for what they do. */
const ON_DEMAND = /^(record|tools)-/;

/** @param {string} text @returns {string} */
export const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 10);

/** @param {string} template @param {Record<string, string>} replacements by marker @returns {string} */
function fill(template, replacements) {
  return Object.entries(replacements).reduce((text, [marker, replacement]) => {
    const parts = text.split(marker);
    if (parts.length !== 2) throw new Error(`${marker} should stand once in the page's HTML.`);
    return parts.join(replacement);
  }, template);
}

async function scripts() {
  const { define } = await coreFor("page/main.ts", "worker/page-worker.ts");
  // The core is handed in at the end of the file. In the middle, it would part code that gzip packs better together.
  const packedCore = define.PACKED_CORE;
  define.PACKED_CORE = "sealiftCore";
  define.PACKED_TOOLS = JSON.stringify(await packedFor("", await bundle("worker/tool-worker.ts", { format: "iife" })));
  const splitting = { splitting: true, outdir: join(root, "dist"), chunkNames: "[name]-[hash]" };
  const result = await build({ ...BUNDLING, ...splitting, define, entryPoints: [ENTRY], plugins, metafile: true });
  const { first, later } = await classicScripts(result, ENTRY);
  return { first: `${NOTICE}\n(function(sealiftCore){${first}})(${packedCore});`, later };
}

/** Paths in relative steps repeat themselves, and so compress. @param {string} svg @returns {string} */
function shorten(svg) {
  return optimize(svg, { floatPrecision: 1, plugins: ["convertPathData", "cleanupNumericValues"] }).data;
}

/** @returns {Promise<{ html: string, css: string, script: string }>} */
async function opening() {
  const code = await bundle("page/first-paint/markup.ts", {
    ...(await coreFor("export/sealift-picture.ts")),
    platform: "node",
  });
  const { prerenderedHtml, prerenderedCss } = await import(
    `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`
  );
  return {
    html: await prerenderedHtml(shorten),
    css: (await transform(prerenderedCss(), { loader: "css", minify: true, charset: "utf8" })).code,
    script: await bundle("page/first-paint/main.ts", { format: "iife" }),
  };
}

/** @returns {Promise<{ files: Record<string, string>, firstLoad: string[], onDemand: string[] }>} */
export async function pageFiles() {
  const [{ first, later }, { html, css, script }] = [await scripts(), await opening()];
  const names = {
    page: `page-${hashOf(first)}.js`,
    css: `first-paint-${hashOf(css)}.css`,
    script: `first-paint-${hashOf(script)}.js`,
  };
  const template = readFileSync(join(root, "www", "static", "index.html"), "utf8");
  // Inside a script element, these two would end it or change how it is parsed.
  const inlined = [...Object.values(later), first].join("").replace(/<(\/script|!--)/gi, "\\x3C$1");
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
