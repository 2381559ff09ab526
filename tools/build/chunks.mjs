// A script in several files. A browser loads no module from disk, so esbuild's chunks become classic scripts.
import { transform } from "esbuild";
import { basename } from "node:path";

const SMALL = /** @type {const} */ ({ minify: true, charset: "utf8", target: "es2022" });

/**
 * Runs in the browser. Each file hands in its chunks, and a chunk that is not there yet is fetched at its `import()`.
 * @param {string} entry @param {Record<string, string[]>} filesOf for each chunk that may be imported, what it needs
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
      // esbuild writes `import()` as a promise of a copy of this, and a promise follows whatever has a `then`.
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
 * @param {string} entryPoint
 * @returns {Promise<{ first: string, later: Record<string, string> }>} the script to start with, and the others by name
 */
export async function classicScripts({ outputFiles, metafile }, entryPoint) {
  const outputs = new Map(Object.entries(metafile.outputs).map(([path, output]) => [basename(path), output]));
  /** @param {string} name @returns {string[]} it, and all that it imports at once */
  const closure = (name) => {
    const imports = outputs.get(name)?.imports.filter(({ kind }) => kind === "import-statement") ?? [];
    return [...new Set([name, ...imports.flatMap(({ path }) => closure(basename(path)))])];
  };
  const entries = [...outputs].filter(([, output]) => output.entryPoint).map(([name]) => name);
  const entry = entries.find((name) => outputs.get(name)?.entryPoint === entryPoint) ?? "";
  const atOnce = closure(entry);
  const filesOf = Object.fromEntries(
    entries.map((name) => [name, closure(name).filter((file) => !atOnce.includes(file))]),
  );

  /** @type {Record<string, string>} */
  const scripts = {};
  for (const { path, text } of outputFiles) {
    const asScript = { format: /** @type {const} */ ("cjs"), supported: { "dynamic-import": false } };
    const { code } = await transform(text, { ...asScript, ...SMALL });
    const key = JSON.stringify(basename(path));
    const wrapped = `(globalThis.sealiftChunks??={})[${key}]=(module,require)=>{"use strict";${code}};`;
    scripts[basename(path)] = (await transform(wrapped, SMALL)).code;
  }
  const start = await transform(`(${runChunks})(${JSON.stringify(entry)},${JSON.stringify(filesOf)})`, SMALL);
  return {
    first: atOnce.map((name) => scripts[name]).join("") + start.code,
    later: Object.fromEntries(Object.entries(scripts).filter(([name]) => !atOnce.includes(name))),
  };
}
