// Makes the compiled module small: optimised once, then cut down for each script and packed.
import binaryenModule from "binaryen";
import { compress } from "lzma1";

// Its declarations leave out the part of its interface that edits functions.
const binaryen = /** @type {any} */ (binaryenModule);

const PANICS =
  /^(core|std|alloc).*::(panicking::|slice_index_fail|slice_error_fail|unwrap_failed|expect_failed|len_mismatch_fail|capacity_overflow|handle_alloc_error|panic_)/;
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
export function optimise(bytes) {
  return rewrite(bytes, (module) => {
    // A panic here ends in a trap and its message goes nowhere, so trap at once and drop the code that words it.
    const functions = Array.from({ length: module.getNumFunctions() }, (_, index) => module.getFunctionByIndex(index));
    const panics = functions.filter((target) => PANICS.test(binaryen.Function.getName(target)));
    if (!panics.length) throw new Error("No function of the module matches PANICS. Has Rust renamed them?");
    for (const target of panics) binaryen.Function.setBody(target, module.unreachable());
    binaryen.setOptimizeLevel(2);
    binaryen.setShrinkLevel(0);
    // Engines optimise a hot function only between calls, so one huge function would run slowly the first time.
    binaryen.setOneCallerInlineMaxSize(40);
    module.optimize();
    module.optimize();
  });
}

/** @param {Uint8Array} bytes @param {string[]} unused exports to leave out @returns {string} LZMA, in base64 */
export function pack(bytes, unused) {
  const lean = rewrite(bytes, (module) => {
    for (const name of unused) module.removeExport(name);
    module.runPasses(["remove-unused-module-elements"]);
  });
  return Buffer.from(compress(lean, 9)).toString("base64");
}
