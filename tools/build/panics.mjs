// A panic here ends in a trap and its message goes nowhere, so all that would word it is dead weight.

/** The standard library's functions that start a panic. */
const PANICS =
  /^<?(core|std|alloc).*::(panicking::|panic_|slice_index_fail|slice_error_fail|len_mismatch_fail|(unwrap|expect|assert)_failed|capacity_overflow|handle_(alloc_)?error)/;
/** Nothing but a panic's message uses `{:?}`. Those of references stay, since one may share its code with `{}`. */
const DEBUG_FORMATS = /^<(char|core\S*) as .*::fmt::Debug>::fmt/;
/** Rust's `Location` is four words: the address and the length of a file's name, a line and a column. */
const LOCATION_BYTES = 16;

/** @param {string} name of a function @returns {boolean} */
export const servesOnlyPanics = (name) => PANICS.test(name) || DEBUG_FORMATS.test(name);

/**
 * Zeroes the records of where in the source each panic stands, and the names of their files.
 * @param {Buffer} constants the module's read-only data @param {number} address where that is loaded
 */
export function blankLocations(constants, address) {
  const spans = [];
  for (let at = 0; at + LOCATION_BYTES <= constants.length; at += 4) {
    const start = constants.readUInt32LE(at) - address;
    const end = start + constants.readUInt32LE(at + 4);
    const namesFile = start >= 0 && constants[end] === 0 && constants.toString("latin1", start, end).endsWith(".rs");
    if (namesFile) spans.push([start, end], [at, at + LOCATION_BYTES]);
  }
  if (!spans.length) throw new Error("The module has no panic locations. Has Rust changed their layout?");
  for (const [start, end] of spans) constants.fill(0, start, end);
}
