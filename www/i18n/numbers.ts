// Writes numbers for people to read. Both languages group digits in threes with commas.

/** "1,234,567". It takes text too, for limits that are larger than 2^53. */
export function grouped(value: number | string): string {
  if (value === Infinity) return "∞";
  return `${value}`.replace(/^\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ","));
}

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** "12.3K" for 12,345. */
export const rounded = (number: number): string => compact.format(number);

/** "V = 9", which a line break must not split. */
export const atV = (v: number): string => `V\u00a0=\u00a0${grouped(v)}`;
