// Measures the time and memory that it takes to refuse 30 MB of text that is not a valid input.
import { fail } from "../shell.mjs";
import { printTable } from "./report.mjs";
import { freshCore } from "./solver.mjs";

const BYTES = 30e6;
/** Each is repeated to the full size. */
const KINDS = {
  "one word": "x",
  "one number": "7",
  "numbers on a line": "1 ",
  "a number a line": "1\n",
  "broken numbers": "1x -2 3.5 ",
  "words and numbers": "a 1\n",
  prose: "The cargo of 3 ships must reach the base by day 12.\n",
  Chinese: "货物必须在 12 天内运抵基地。\n",
  headings: "Sample Input 1\n1\nSample Output 1\n",
  markup: '<td class="a">1</td>&nbsp;',
  commas: "1,000,",
  "colour codes": "\x1b[31m1\x1b[0m\\n",
  "blank lines": "\n",
};

/** Random bytes decoded as Latin-1, like a compressed file opened as text. @param {number} seed @returns {string} */
function noise(seed) {
  let state = seed;
  // Half of the characters take two bytes in UTF-8, which brings the text to the full size.
  const bytes = Buffer.alloc(BYTES / 1.5).map(() => (state = Math.imul(state, 1664525) + 1013904223) >>> 24);
  return Buffer.from(bytes).toString("latin1");
}

/** @param {string} kind @param {string} text @returns {Promise<[string, number, number]>} */
async function refuse(kind, text) {
  const core = await freshCore();
  const start = performance.now();
  try {
    core.solve(text);
  } catch (error) {
    if (!(error instanceof core.InputError)) throw error;
    return [kind, performance.now() - start, core.memoryBytes() / 1e6];
  }
  return fail(`Junk of ${kind} was answered.`);
}

/** @param {number} seed */
export async function benchJunk(seed) {
  const results = [await refuse("random bytes", noise(seed))];
  for (const [kind, piece] of Object.entries(KINDS))
    results.push(await refuse(kind, Buffer.alloc(BYTES - (BYTES % Buffer.byteLength(piece)), piece).toString()));
  const worst = (/** @type {1 | 2} */ column) => results.reduce((a, b) => (b[column] > a[column] ? b : a));
  const [slowest, largest] = [worst(1), worst(2)];
  printTable(
    ["30 MB of junk", "refused in, ms", "memory, MB", "slowest kind", "largest kind"],
    [[`worst of ${results.length} kinds`, slowest[1], largest[2], slowest[0], largest[0]]],
  );
}
