// Writes numbers for people to read. Both languages group digits in threes with commas.

/** "1,234,567". It takes text too, for limits that are larger than 2^53. */
export function grouped(value: number | string): string {
  if (value === Infinity) return "∞";
  return `${value}`.replace(/^\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ","));
}
