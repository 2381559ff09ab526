// Bundles TypeScript into scripts that have the wasm module and the worker embedded.
import { build, transform } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../shell.mjs";
import { GENERATED } from "./wasm.mjs";

/** @typedef {import("./wasm.mjs").FinishedModule} FinishedModule */

/**
 * CodeMirror's commands import its syntax support, which our editor never uses. Declaring that it has no side
 * effects lets esbuild drop it.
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
 * Lets TypeScript import a `.css` file as minified styles for Lit.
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

/**
 * The TypeScript always imports the full module's bindings. This swaps in those of the module that is embedded.
 * @param {FinishedModule} module @returns {import("esbuild").Plugin}
 */
const bindingsOf = (module) => ({
  name: "wasm-bindings",
  setup({ onResolve }) {
    onResolve({ filter: /\/generated\/sealift\.js$/ }, () => ({ path: join(GENERATED, `${module.bindings}.js`) }));
  },
});

/** @type {Map<string, string>} */
const gzipped = new Map();

/** Several scripts embed the same file, so the result is cached. @param {string} path @returns {string} */
function gzipBase64(path) {
  const base64 = gzipped.get(path) ?? gzipSync(readFileSync(path), { level: 9 }).toString("base64");
  gzipped.set(path, base64);
  return base64;
}

/**
 * @typedef {object} Script
 * @property {string} entry relative to `www/`
 * @property {boolean} isDev
 * @property {FinishedModule} [wasm] the module to embed
 * @property {string} [wasmFile] the name of a file that holds the same module, for a script that should fetch it
 * @property {string} [worker] the entry of the worker to embed
 */

/** @param {Script} script @returns {Promise<import("esbuild").BuildOptions>} */
export async function bundleOptions({ entry, isDev, wasm, wasmFile, worker }) {
  const constants = {
    ...(wasm && { WASM_GZIP_BASE64: gzipBase64(wasm.path), WASM_FILE: wasmFile ?? null }),
    ...(worker && { WORKER_SCRIPT: await bundle({ entry: worker, isDev }, { format: "iife" }) }),
  };
  return {
    minify: !isDev,
    sourcemap: isDev && "inline",
    target: "es2022",
    charset: "utf8",
    absWorkingDir: root,
    entryPoints: [`www/${entry}`],
    bundle: true,
    format: "esm",
    legalComments: "none",
    logOverride: { "empty-import-meta": "silent" },
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    plugins: [dropUnusedLanguageSupport, stylesForLit, ...(wasm ? [bindingsOf(wasm)] : [])],
  };
}

/** @param {Script} script @param {import("esbuild").BuildOptions} [overrides] @returns {Promise<string>} */
export async function bundle(script, overrides) {
  const { outputFiles } = await build({ ...(await bundleOptions(script)), ...overrides, write: false });
  return outputFiles[0].text;
}
