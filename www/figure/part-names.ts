// The parts that a figure can show, named as in the `controls` attribute.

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
  "fullscreen",
] as const;
export type Part = (typeof PARTS)[number];

/** Parses a `controls` attribute. An empty one gives `defaults`, and unknown words are ignored. */
export function partsFrom(controls: string | null | undefined, defaults: readonly Part[]): readonly Part[] {
  const words = controls?.split(/[\s,]+/).filter(Boolean) ?? [];
  if (!words.length) return defaults;
  return words.includes("all") ? PARTS : PARTS.filter((part) => words.includes(part));
}
