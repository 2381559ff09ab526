// `www/` to `dist/`.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../shell.mjs";
import { writeDeclarations } from "./declarations.mjs";

const dist = join(root, "dist");
const BUNDLED = [
  "lit",
  "@codemirror/view",
  "@codemirror/state",
  "@codemirror/commands",
  "style-mod",
  "w3c-keyname",
  "crelt",
];
const NOTICE =
  "/*! Sealift (MIT). Includes Lit (BSD-3-Clause, Google LLC) and, in the page, CodeMirror (MIT, Marijn Haverbeke and others). */";

/**
 * A minifier leaves template literals alone, and Lit's styles and markup are all in those.
 * @type {import("esbuild").Plugin}
 */
const squeezeTemplates = {
  name: "squeeze-templates",
  setup({ onLoad }) {
    onLoad({ filter: /www[\\/](figure|element|page)[\\/].*\.ts$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), {
        loader: "ts",
        minifyWhitespace: true,
        target: "es2022",
      });
      const squeezeCss = (/** @type {string} */ rules) => rules.replace(/\s*([{};])\s*|([:,])\s+/g, "$1$2");
      // Once the code is on one line, every line break left is inside a template.
      const contents = code.replace(/\bcss`[^`$]*`/g, squeezeCss).replace(/\n +/g, " ");
      return { contents, loader: "js" };
    });
  },
};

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

/** @param {string} variant @returns {import("esbuild").Plugin} */
const withWasm = (variant) => ({
  name: "with-wasm",
  setup({ onResolve }) {
    onResolve({ filter: /generated\/packed\.js$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, "generated", `packed-${variant}.js`),
    }));
  },
});

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions & { wasm?: "page" | "element" | "solver" }} options
 * @returns {Promise<string>}
 */
async function bundle(entry, { wasm = "page", ...options }) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [join("www", entry)],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    legalComments: "none",
    logOverride: { "empty-import-meta": "silent" },
    plugins: [squeezeTemplates, dropUnusedLanguageSupport, withWasm(wasm)],
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** @param {string} text @returns {string} */
const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 10);

export async function buildSite() {
  const define = { WORKER_SOURCE: JSON.stringify(await bundle("worker/worker.ts", { format: "iife" })) };
  const page = await bundle("page/main.ts", { define, banner: { js: NOTICE } });
  const element = await bundle("element/sealift-element.ts", {
    define,
    wasm: "element",
    format: "iife",
    banner: { js: NOTICE },
  });
  const pageFile = `page-${hashOf(page)}.js`;
  const shell = readFileSync(join(root, "www", "static", "index.html"), "utf8");
  const withScript = (/** @type {string} */ tag) => shell.replace("<!-- script -->", () => tag);
  // Inside a script element, these two would end it or change how it is parsed.
  const inlined = page.replace(/<(\/script|!--)/gi, "\\x3C$1");

  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  cpSync(join(root, "www", "static"), dist, { recursive: true });
  const files = {
    "sealift.js": await bundle("core/sealift.ts", { wasm: "solver", keepNames: true }),
    // Lit needs a document as it loads. The wrapper makes importing the element on a server do nothing.
    "sealift-element.js": `if(typeof customElements!=="undefined"&&typeof document!=="undefined"){${element}}`,
    "embed.js": await bundle("page/embed.ts", {}),
    [pageFile]: page,
    "index.html": withScript(`<script type="module" src="${pageFile}"></script>`),
    "sealift.html": withScript(`<script type="module">${inlined}</script>`).replace(
      "<sealift-page>",
      "<sealift-page single-file>",
    ),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dist, name), content);

  const pageFiles = ["index.html", pageFile];
  const all = readdirSync(dist).sort();
  const id = hashOf(all.map((name) => readFileSync(join(dist, name), "utf8")).join());
  const release = { id, page: pageFiles, others: all.filter((name) => !pageFiles.includes(name)) };
  writeFileSync(
    join(dist, "offline.js"),
    await bundle("offline/offline.ts", { format: "iife", define: { RELEASE: JSON.stringify(release) } }),
  );
  writeDeclarations(dist);
  const licences = ["", ...BUNDLED.map((name) => join("node_modules", name))].map((folder) =>
    readFileSync(join(root, folder, "LICENSE"), "utf8"),
  );
  writeFileSync(
    join(dist, "LICENSES.txt"),
    licences.map((text, index) => `== ${["sealift", ...BUNDLED][index]} ==\n\n${text}`).join("\n"),
  );
}
