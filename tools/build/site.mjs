// `www/` to `dist/`.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../shell.mjs";
import { classicScripts } from "./chunks.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { licences } from "./licences.mjs";
import { packedFor, shortImports } from "./packed.mjs";

const dist = join(root, "dist");
const TUTORIALS = ["tutorial.html", "tutorial-zh.html"];
const NOTICE =
  "/*! Sealift (MIT). Includes Lit (BSD-3-Clause, Google LLC) and, in the page, CodeMirror (MIT, Marijn Haverbeke and others), fflate (MIT, Arjun Barrett) and gifenc (MIT, Matt DesLauriers). */";

/**
 * CodeMirror's commands import its language support, which sets itself up as it loads though nothing here uses it.
 * @type {import("esbuild").Plugin}
 */
const dropUnusedLanguageSupport = {
  name: "drop-unused-language-support",
  setup({ onResolve }) {
    onResolve({ filter: /^(@codemirror\/language|@lezer\/)/ }, ({ path }) => ({
      path: join(root, "node_modules", path, "dist", "index.js"),
      sideEffects: false,
    }));
  },
};

/**
 * Importing a style sheet gives Lit's styles. Unlike a `css` template, a sheet can be minified.
 * @type {import("esbuild").Plugin}
 */
const stylesForLit = {
  name: "styles-for-lit",
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), { loader: "css", minify: true, charset: "utf8" });
      return { contents: `import { unsafeCSS } from "lit"; export default unsafeCSS(${JSON.stringify(code)});` };
    });
  },
};

/** @satisfies {import("esbuild").BuildOptions} */
const BUNDLING = /** @type {const} */ ({
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  charset: "utf8",
  legalComments: "none",
  logOverride: { "empty-import-meta": "silent" },
  write: false,
  ...shortImports(),
});
const plugins = [dropUnusedLanguageSupport, stylesForLit];

/** @param {string} entry @param {import("esbuild").BuildOptions} options @returns {Promise<string>} */
async function bundle(entry, options) {
  const { outputFiles } = await build({
    ...BUNDLING,
    entryPoints: [`www/${entry}`],
    plugins,
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Bundles a script to see which of the core's exports it calls, and gives the setting that puts those inside.
 * @param {string} entry @param {string} [workerEntry] @returns {Promise<{ define: Record<string, string> }>}
 */
async function coreFor(entry, workerEntry) {
  const worker = workerEntry && (await bundle(workerEntry, { format: "iife" }));
  return { define: { PACKED_CORE: JSON.stringify(await packedFor(await bundle(entry, {}), worker)) } };
}

/** @param {string} entry @returns {Promise<string>} */
const library = async (entry) => bundle(entry, { ...(await coreFor(entry)), keepNames: true });

/** @returns {Promise<{ first: string, later: Record<string, string> }>} */
async function pageScripts() {
  const core = await coreFor("page/main.ts", "worker/page-worker.ts");
  const splitting = { splitting: true, outdir: dist, chunkNames: "part-[hash]" };
  const entryPoints = ["www/page/main.ts"];
  const result = await build({ ...BUNDLING, ...core, ...splitting, entryPoints, plugins, metafile: true });
  const { first, later } = await classicScripts(result, entryPoints[0]);
  return { first: `${NOTICE}\n${first}`, later };
}

/** @param {string} text @param {string} marker @param {string} replacement @returns {string} */
function fill(text, marker, replacement) {
  const parts = text.split(marker);
  if (parts.length !== 2) throw new Error(`${marker} should stand once in the page's HTML.`);
  return parts.join(replacement);
}

/**
 * A page on disk may not fetch, so each figure of a tutorial gets the input as its own text.
 * @param {string} tutorial @returns {string}
 */
function withInputInside(tutorial) {
  const [page, input] = [tutorial, "tutorial-input.txt"].map((name) =>
    readFileSync(join(root, "www", "static", name), "utf8"),
  );
  return page.replace(/ src="tutorial-input\.txt"([^>]*>)/g, (_, rest) => `${rest}\n${input}`);
}

/** @param {string} text @returns {string} */
const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 10);

export async function buildSite() {
  // No script of the site is a module, since a browser will not load one from disk.
  const page = await pageScripts();
  const element = await bundle("element/sealift-element.ts", {
    ...(await coreFor("element/sealift-element.ts", "worker/element-worker.ts")),
    format: "iife",
    banner: { js: NOTICE },
  });
  const pageFile = `page-${hashOf(page.first)}.js`;
  const shell = readFileSync(join(root, "www", "static", "index.html"), "utf8");
  // Inside a script element, these two would end it or change how it is parsed.
  const inlined = [...Object.values(page.later), page.first].join("").replace(/<(\/script|!--)/gi, "\\x3C$1");

  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  cpSync(join(root, "www", "static"), dist, { recursive: true });
  const files = {
    "sealift.js": await library("core/sealift.ts"),
    "sealift-picture.js": await library("picture/sealift-picture.ts"),
    // Lit needs a document as it loads. The wrapper makes importing the element on a server do nothing.
    "sealift-element.js": `if(typeof customElements!=="undefined"&&typeof document!=="undefined"){${element}}`,
    "embed.js": await bundle("page/embed.ts", { format: "iife" }),
    [pageFile]: page.first,
    ...page.later,
    "index.html": fill(shell, "<!-- script -->", `<script defer src="${pageFile}"></script>`),
    ...Object.fromEntries(TUTORIALS.map((name) => [name, withInputInside(name)])),
    "sealift.html": fill(
      fill(shell, "<sealift-page>", "<sealift-page single-file>"),
      "<!-- script -->",
      `<script type="module">${inlined}</script>`,
    ),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dist, name), content);

  const pageFiles = ["index.html", pageFile];
  const all = readdirSync(dist).sort();
  const id = hashOf(all.map((name) => readFileSync(join(dist, name), "utf8")).join());
  const later = [
    ...Object.keys(page.later),
    ...TUTORIALS,
    "tutorial.css",
    "sealift-element.js",
    "embed.html",
    "embed.js",
  ];
  const others = all.filter((name) => !pageFiles.includes(name) && !later.includes(name));
  const release = { id, page: pageFiles, later, others };
  writeFileSync(
    join(dist, "offline.js"),
    await bundle("offline/offline.ts", { format: "iife", define: { RELEASE: JSON.stringify(release) } }),
  );
  writeDeclarations(dist);
  writeFileSync(join(dist, "LICENSES.txt"), licences());
}
