// Builds the page: `index.html` with a picture for the first paint, its scripts, and the single file `sealift.html`.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { optimize } from "svgo";
import { dist, root } from "../shell.mjs";
import { bundle, bundleOptions } from "./bundle.mjs";
import { NOTICE } from "./licences.mjs";

/** @typedef {import("./site.mjs").SiteOptions} SiteOptions */

const PAGE = { entry: "page/main.ts", worker: "worker/page-worker.ts" };

/** @param {string | Buffer} content @returns {string} */
export const hashOf = (content) => createHash("sha256").update(content).digest("hex").slice(0, 10);

/** @param {string} template @param {Record<string, string>} replacements by marker @returns {string} */
function fill(template, replacements) {
  return Object.entries(replacements).reduce((text, [marker, replacement]) => {
    const parts = text.split(marker);
    if (parts.length !== 2) throw new Error(`${marker} should appear exactly once in the page's HTML.`);
    return parts.join(replacement);
  }, template);
}

/**
 * Bundles the hosted page as ES modules. `eager` names the entry and what it imports statically.
 * @param {SiteOptions} options @param {string} wasmFile
 * @returns {Promise<{ files: Record<string, string>, entry: string, eager: string[], shell: string }>}
 */
async function pageModules({ isDev, full }, wasmFile) {
  const { outputFiles, metafile } = await build({
    ...(await bundleOptions({ ...PAGE, isDev, wasm: full, wasmFile })),
    splitting: true,
    outdir: dist,
    entryNames: "page-[hash]",
    chunkNames: "[name]-[hash]",
    banner: { js: NOTICE },
    metafile: true,
    write: false,
  });
  const moduleOf = (/** @type {string} */ source) => {
    const [[path, { imports }]] = Object.entries(metafile.outputs).filter(
      ([, { entryPoint }]) => entryPoint === source,
    );
    const staticImports = imports.filter(({ kind }) => kind === "import-statement");
    return { name: basename(path), imports: staticImports.map((imported) => basename(imported.path)) };
  };
  const [entry, shell] = [moduleOf(`www/${PAGE.entry}`), moduleOf("www/page/shell.ts")];
  const eager = [entry.name, ...entry.imports];
  // If the shell fails to load, `page.ts` fetches it again from a new URL. It cannot do that for the shell's imports.
  if (shell.imports.some((name) => !eager.includes(name)))
    throw new Error("The shell must load as one file. Replace the `import()` that splits it with a static import.");
  const files = Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
  return { files, entry: entry.name, eager, shell: shell.name };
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

/**
 * `firstLoad` names the files that a visit to the hosted page downloads.
 * @param {SiteOptions} options @returns {Promise<{ files: Record<string, string | Buffer>, firstLoad: string[] }>}
 */
export async function pageFiles(options) {
  const { isDev, full } = options;
  const wasm = readFileSync(full.path);
  const wasmFile = `core-${hashOf(wasm)}.wasm`;
  const [modules, standalone, { html, css, script }] = await Promise.all([
    pageModules(options, wasmFile),
    bundle({ ...PAGE, isDev, wasm: full }, { format: "iife", banner: { js: NOTICE } }),
    firstPaint(options),
  ]);
  const names = {
    css: `first-paint-${hashOf(css)}.css`,
    script: `first-paint-${hashOf(script)}.js`,
    standalone: `standalone-${hashOf(standalone)}.js`,
  };
  const template = readFileSync(join(root, "www", "static", "index.html"), "utf8");
  // Nothing in index.html is inline, since a Content-Security-Policy may forbid that.
  const hosted = fill(template, {
    "<sealift-page>": `<sealift-page data-shell="${modules.shell}">`,
    "<!-- head -->": [
      `<link rel="stylesheet" href="${names.css}" />`,
      ...modules.eager.map((name) => `<link rel="modulepreload" href="${name}" />`),
      `<link rel="preload" as="fetch" href="${wasmFile}" />`,
    ].join("\n    "),
    "<!-- prerendered -->": html,
    "<!-- script -->": `<script async fetchpriority="high" src="${names.script}" data-module="${modules.entry}" data-standalone="${names.standalone}"></script>`,
  });
  // Inside a script element, `</script` would end it and `<!--` would change how it is parsed.
  const inlined = standalone.replace(/<(\/script|!--)/gi, "\\x3C$1");
  const single = fill(template, {
    "<sealift-page>": "<sealift-page single-file>",
    "<!-- head -->": "",
    "<!-- prerendered -->":
      '<noscript>Sealift needs JavaScript. <span lang="zh-Hans">Sealift 需要启用 JavaScript。</span></noscript>',
    "<!-- script -->": `<script type="module">${inlined}</script>`,
  });
  return {
    files: {
      "index.html": hosted,
      "sealift.html": single,
      [names.css]: css,
      [names.script]: script,
      [names.standalone]: standalone,
      [wasmFile]: wasm,
      ...modules.files,
    },
    firstLoad: ["index.html", names.css, names.script, ...modules.eager, wasmFile, modules.shell],
  };
}
