/** @param {number[]} values @returns {number} */
export function median(values) {
  return percentile(values, 0.5);
}

/** @param {number[]} values @param {number} share @returns {number} */
export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
}

/**
 * Prints Markdown, ready for docs/performance.md.
 * @param {string[]} heads @param {(string | number)[][]} rows
 */
export function printTable(heads, rows) {
  const show = (/** @type {string | number} */ cell) =>
    typeof cell === "string" ? cell : Number.isNaN(cell) ? "" : cell.toFixed(cell < 1 ? 2 : cell < 100 ? 1 : 0);
  const lines = [heads, heads.map((_, column) => (column ? "---:" : "---")), ...rows.map((row) => row.map(show))];
  const widths = heads.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const pad = (/** @type {string} */ cell, /** @type {number} */ column) =>
    column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  console.log(`${lines.map((line) => `| ${line.map(pad).join(" | ")} |`).join("\n")}\n`);
}
