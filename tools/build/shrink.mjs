// Makes the compiled module small: optimised once, then cut down for each script and packed.
import binaryenModule from "binaryen";
import { compress } from "lzma1";
import { blankLocations, servesOnlyPanics } from "./panics.mjs";

// Its declarations leave out the part of its interface that edits functions.
const binaryen = /** @type {any} */ (binaryenModule);

/** What Rust's wasm target uses by default, and SIMD. Anything more would let binaryen use it too. */
const FEATURES = [
  "SIMD128",
  "BulkMemory",
  "BulkMemoryOpt",
  "CallIndirectOverlong",
  "Multivalue",
  "MutableGlobals",
  "NontrappingFPToInt",
  "ReferenceTypes",
  "SignExt",
];

/** @param {Uint8Array} bytes @param {(module: any) => void} change @returns {Uint8Array} */
function rewrite(bytes, change) {
  const module = binaryen.readBinary(bytes);
  module.setFeatures(FEATURES.reduce((all, name) => all | binaryen.Features[name], 0));
  // With SEALIFT_PROFILE set, functions keep their names for a profiler.
  binaryen.setDebugInfo(Boolean(process.env.SEALIFT_PROFILE));
  change(module);
  module.runPasses(["strip-producers", "strip-target-features"]);
  return module.emitBinary();
}

/** @param {Uint8Array} bytes @returns {Uint8Array} */
function withoutLocations(bytes) {
  const module = binaryen.readBinary(bytes);
  const { data, offset } = module.getDataSegmentInfo(module.getDataSegment(".rodata"));
  // Binaryen cannot edit a segment, so it is edited where it stands in the file.
  const copy = Buffer.from(bytes);
  const start = copy.indexOf(Buffer.from(data));
  blankLocations(copy.subarray(start, start + data.byteLength), offset);
  return copy;
}

/** @param {any} module @returns {number[]} */
const functionsOf = (module) =>
  Array.from({ length: module.getNumFunctions() }, (_, index) => module.getFunctionByIndex(index));

/** @param {any} module */
function trapAtPanics(module) {
  const panics = functionsOf(module).filter((target) => servesOnlyPanics(binaryen.Function.getName(target)));
  if (!panics.length) throw new Error("No function of the module is known as a panic. Has Rust renamed them?");
  for (const target of panics) binaryen.Function.setBody(target, module.unreachable());
}

/** @param {Uint8Array} bytes @returns {Uint8Array} */
export function optimise(bytes) {
  return rewrite(withoutLocations(bytes), (module) => {
    trapAtPanics(module);
    binaryen.setOptimizeLevel(2);
    binaryen.setShrinkLevel(0);
    // Engines optimise a hot function only between calls, so one huge function would run slowly the first time.
    binaryen.setOneCallerInlineMaxSize(40);
    // The lowest addresses are the far end of the stack, so more additions can become part of a load or a store.
    binaryen.setLowMemoryUnused(true);
    module.optimize();
    // Control flow that is rebuilt from scratch comes out shorter than the compiler's.
    module.runPasses(["flatten", "rereloop"]);
    module.optimize();
    module.optimize();
    // Functions of like name have like code, which packs better side by side.
    module.runPasses(["reorder-functions-by-name"]);
  });
}

/** @param {any} module @param {Record<string, string>} shortNames */
function renameImports(module, shortNames) {
  for (const { name, module: from, base, params, results } of functionsOf(module).map(binaryen.getFunctionInfo)) {
    if (!shortNames[base]) continue;
    module.removeFunction(name);
    module.addFunctionImport(name, from, shortNames[base], params, results);
  }
}

/**
 * @param {Uint8Array} bytes @param {Record<string, string>} shortNames of its imports @param {string[]} unused exports to leave out
 * @param {string} worker a script for the module to carry, if not empty @returns {string} LZMA, in base64
 */
export function pack(bytes, shortNames, unused, worker) {
  const lean = rewrite(bytes, (module) => {
    renameImports(module, shortNames);
    for (const name of unused) module.removeExport(name);
    module.runPasses(["remove-unused-module-elements"]);
    if (worker) module.addCustomSection("worker", Buffer.from(worker));
  });
  return Buffer.from(compress(lean, 9)).toString("base64");
}
