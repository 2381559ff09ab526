// Turns the ES modules of a code-split bundle into classic scripts, because a page on disk may not load modules.
import { transform } from "esbuild";
import { basename } from "node:path";
import { outputOptions } from "./bundle.mjs";
import { NOTICE } from "./licences.mjs";

/** @typedef {{ code: string, map?: string }} Code */

/**
 * The module loader, which runs in the browser. Each script registers its chunks in `sealiftChunks`. When code calls
 * `import()` for a chunk that is not registered yet, the loader adds a script element for it.
 * @param {string} entry @param {Record<string, string[]>} filesOf the files that each lazily imported chunk needs
 */
function runChunks(entry, filesOf) {
  const scope = /** @type {any} */ (globalThis);
  const chunks = scope.sealiftChunks;
  const base = /** @type {HTMLScriptElement | null} */ (document.currentScript)?.src;
  /** @type {Record<string, { exports: unknown }>} */
  const modules = {};
  /** @param {string} name */
  const fetchChunk = (name) =>
    name in chunks ||
    new Promise((onload, onerror) => {
      const src = new URL(name, base).href;
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  /** @param {string} path @returns {unknown} */
  function require(path) {
    const name = path.replace("./", "");
    const needed = filesOf[name] ?? [];
    if (!needed.every((file) => file in chunks)) {
      // esbuild compiles `import(x)` to a promise of a copy of `require(x)`. Giving the result its own `then`
      // makes that promise wait until the files have loaded.
      const loaded = Promise.all(needed.map(fetchChunk)).then(() => require(name));
      // oxlint-disable-next-line unicorn/no-thenable
      return { then: loaded.then.bind(loaded) };
    }
    if (!modules[name]) chunks[name]((modules[name] = { exports: {} }), require);
    return modules[name].exports;
  }
  require(entry);
}

/**
 * @param {import("esbuild").BuildResult<{ write: false, metafile: true }>} result of a build with `splitting`
 * @param {string} entryPoint @param {boolean} isDev
 * @returns {Promise<{ first: string, later: Record<string, string>, all: string }>} the script that the page starts
 * with, the lazily loaded scripts by name, and all of them as one script
 */
export async function classicScripts({ outputFiles, metafile }, entryPoint, isDev) {
  const outputs = new Map(Object.entries(metafile.outputs).map(([path, output]) => [basename(path), output]));
  /** @param {string} name @returns {string[]} the chunk, and every chunk that it imports statically */
  const withStaticImports = (name) => {
    const imports = outputs.get(name)?.imports.filter(({ kind }) => kind === "import-statement") ?? [];
    return [...new Set([name, ...imports.flatMap(({ path }) => withStaticImports(basename(path)))])];
  };
  const entries = [...outputs].filter(([, output]) => output.entryPoint).map(([name]) => name);
  const entry = entries.find((name) => outputs.get(name)?.entryPoint === entryPoint) ?? "";
  const eager = withStaticImports(entry);
  const filesOf = Object.fromEntries(
    entries.map((name) => [name, withStaticImports(name).filter((file) => !eager.includes(file))]),
  );

  /** @type {Record<string, Code>} */
  const scripts = {};
  for (const { path, text } of outputFiles) {
    const wrapped = await transform(text, {
      ...outputOptions(isDev),
      sourcemap: isDev,
      format: "cjs",
      supported: { "dynamic-import": false },
      banner: `(globalThis.sealiftChunks??={})[${JSON.stringify(basename(path))}]=(module,require)=>{"use strict";`,
      footer: "};",
    });
    // A second pass also minifies the wrapper. Otherwise publint takes `module.exports` for a CommonJS file.
    scripts[basename(path)] = isDev ? wrapped : await transform(wrapped.code, outputOptions(isDev));
  }
  const call = `(${runChunks})(${JSON.stringify(entry)},${JSON.stringify(filesOf)})`;
  const loader = await transform(call, { ...outputOptions(isDev), sourcemap: false });
  const first = [{ code: `${NOTICE}\n` }, ...eager.map((name) => scripts[name]), loader];
  const later = Object.entries(scripts).filter(([name]) => !eager.includes(name));
  return {
    first: concatenate(first),
    later: Object.fromEntries(later.map(([name, script]) => [name, concatenate([script])])),
    all: [...later.map(([, script]) => script), ...first].map(({ code }) => code).join(""),
  };
}

/**
 * Joins scripts that each end with a line break. Their source maps, if any, become sections of one inline map.
 * @param {Code[]} scripts @returns {string}
 */
function concatenate(scripts) {
  let joined = "";
  const sections = [];
  for (const { code, map } of scripts) {
    if (map) sections.push({ offset: { line: joined.split("\n").length - 1, column: 0 }, map: JSON.parse(map) });
    joined += code;
  }
  if (!sections.length) return joined;
  const indexMap = Buffer.from(JSON.stringify({ version: 3, sections })).toString("base64");
  return `${joined}//# sourceMappingURL=data:application/json;base64,${indexMap}\n`;
}
