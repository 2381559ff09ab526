// The parts that a figure can show, by the names of the `controls` attribute.

export const PARTS = [
  "problem",
  "answer",
  "views",
  "zoom",
  "legend",
  "caption",
  "strip",
  "player",
  "probe",
  "why",
] as const;
export type Part = (typeof PARTS)[number];

/** Without a word, the parts are `usual`. A word that names no part is ignored. */
export function partsFrom(controls: string | null | undefined, usual: readonly Part[]): readonly Part[] {
  const words = controls?.split(/[\s,]+/).filter(Boolean) ?? [];
  if (!words.length) return usual;
  return words.includes("all") ? PARTS : PARTS.filter((part) => words.includes(part));
}
