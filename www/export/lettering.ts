// Text in a poster. Nothing can measure a font in Node, so widths are reckoned, and for a wide one, DejaVu Sans:
// in any other a line only ends a little sooner.
import { escape, tag, type Block } from "./markup.ts";

export const SANS = 'system-ui, -apple-system, "Segoe UI", "PingFang SC", "Microsoft YaHei", sans-serif';
export const SERIF = '"Iowan Old Style", "Palatino Linotype", Palatino, Georgia, serif';

/** In ems. The first that matches counts. */
const WIDTHS: [RegExp, number][] = [
  [/[ \u00a0.,:;'ijlI]/, 0.31],
  [/[ftr()-]/, 0.39],
  [/[mwMW=+→≤✓✕]/, 0.88],
  [/[csvxyzk]/, 0.56],
  [/[!-~]/, 0.635],
];
const BOLD_WIDENING = 1.12;
const LINE_HEIGHT = 1.35;
/** From the middle of a line down to its baseline. */
const BASELINE_DROP = 0.355;
/** Chinese may break after any character, but not before its punctuation. */
const WORDS = /(?:\p{Script=Han}|[^ \p{Script=Han}，。：；、）]+)[，。：；、）]* *|[^]/gu;

export interface Lettering {
  size: number;
  colour: string;
  isBold?: boolean;
  anchor?: "middle" | "end";
}

export function widthOf(text: string, { size, isBold }: Pick<Lettering, "size" | "isBold">): number {
  const ems = [...text].map((character) => WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 1);
  return ems.reduce((sum, em) => sum + em, 0) * size * (isBold ? BOLD_WIDENING : 1);
}

/** `y` is the middle of the line, and `content` is markup. */
function line(x: number, y: number, content: string, { size, colour, isBold, anchor }: Lettering): string {
  const look = { "font-size": size, "font-weight": isBold ? 650 : undefined, "text-anchor": anchor, fill: colour };
  return content && tag("text", { x, y: y + BASELINE_DROP * size, ...look }, content);
}

export function label(x: number, y: number, text: string, lettering: Lettering): string {
  return line(x, y, escape(text), lettering);
}

function wrap(text: string, width: number, lettering: Lettering): string[] {
  const lines: string[] = [];
  for (const word of text.match(WORDS) ?? []) {
    if (lines.length && widthOf((lines.at(-1) + word).trimEnd(), lettering) <= width) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines.map((wrapped) => wrapped.trimEnd());
}

/** `stressed` is a phrase without a breaking space, which is set in bold and in its own colour. */
export function paragraph(
  text: string,
  width: number,
  lettering: Lettering,
  stressed?: { phrase: string; colour: string },
): Block {
  const leading = Math.round(LINE_HEIGHT * lettering.size);
  const lines = wrap(text, width, lettering).map(escape);
  const phrase = escape(stressed?.phrase ?? "");
  const index = phrase ? lines.findLastIndex((wrapped) => wrapped.includes(phrase)) : -1;
  if (index >= 0) {
    const at = lines[index].lastIndexOf(phrase);
    const span = tag("tspan", { fill: stressed?.colour, "font-weight": 700 }, phrase);
    lines[index] = lines[index].slice(0, at) + span + lines[index].slice(at + phrase.length);
  }
  const svg = lines.map((content, rank) => line(0, (rank + 0.5) * leading, content, lettering)).join("");
  return { height: lines.length * leading, svg };
}
