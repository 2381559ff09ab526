// Estimates the width of text, because Node cannot measure a font. The widths are those of DejaVu Sans, which is
// wide, so text that fits by this estimate also fits in other fonts.

/** Character widths in ems. The first matching pattern applies, and any other character is 1 em wide. */
const WIDTHS: [RegExp, number][] = [
  [/[ \u00a0.,:;'ijlI]/, 0.32],
  [/[ftr()-]/, 0.4],
  [/[mMW]/, 0.98],
  [/[w=+→≤✓✕×−]/, 0.84],
  [/[csvxyzk]/, 0.57],
  [/[A-Z]/, 0.72],
  [/[!-~]/, 0.637],
];
const CODE_WIDTH = 0.61;
const BOLD_WIDENING = 1.13;

export function widthOf(
  text: string,
  { size, isBold, isCode }: { size: number; isBold?: boolean; isCode?: boolean },
): number {
  if (isCode) return [...text].reduce((sum, character) => sum + (character <= "~" ? CODE_WIDTH : 1), 0) * size;
  const ems = [...text].map((character) => WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 1);
  return ems.reduce((sum, em) => sum + em, 0) * size * (isBold ? BOLD_WIDENING : 1);
}
