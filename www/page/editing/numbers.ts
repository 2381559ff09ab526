// Reads the numbers that an author types.
import { LIMITS } from "../../core/generated/types.ts";

export interface NumberRange {
  min: bigint;
  max: bigint;
  /** How an error message writes `max`, if not in full. */
  maxName?: string;
}

export const LENGTHS: NumberRange = { min: 0n, max: BigInt(LIMITS.cost), maxName: "10^12" };
export const AMOUNTS: NumberRange = { min: 0n, max: BigInt(LIMITS.cargo), maxName: "2^53 - 1" };
export const CAPACITIES: NumberRange = { min: 0n, max: 2n ** 64n - 1n, maxName: "2^64 - 1" };

/** Returns plain digits for a whole number in the range, such as `12`, `１２`, `1,000` or `1e18`. */
export function readNumber(typed: string, { min, max }: NumberRange): string | undefined {
  const [, digits, exponent] = /^(\d+|\d{1,3}(?:,\d{3})+)(?:e(\d\d?))?$/i.exec(typed.normalize("NFKC").trim()) ?? [];
  if (digits === undefined) return undefined;
  const number = BigInt(digits.replaceAll(",", "")) * 10n ** BigInt(exponent ?? 0);
  return number >= min && number <= max ? `${number}` : undefined;
}
