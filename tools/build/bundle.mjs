// TypeScript to scripts, with the core inside.
import { build, transform } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../shell.mjs";
import { packedFor, shortImports } from "./packed.mjs";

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
export const BUNDLING = /** @type {const} */ ({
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
export const plugins = [dropUnusedLanguageSupport, stylesForLit];

/** @param {string} entry @param {import("esbuild").BuildOptions} options @returns {Promise<string>} */
export async function bundle(entry, options) {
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
export async function coreFor(entry, workerEntry) {
  const worker = workerEntry && (await bundle(workerEntry, { format: "iife" }));
  return { define: { PACKED_CORE: JSON.stringify(await packedFor(await bundle(entry, {}), worker)) } };
}
