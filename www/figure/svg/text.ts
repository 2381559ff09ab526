// Lays out text in an SVG.
import { escape, tag, type Block } from "./markup.ts";
import { widthOf } from "./text-width.ts";

export const SANS = 'system-ui, -apple-system, "Segoe UI", "PingFang SC", "Microsoft YaHei", sans-serif';
export const SERIF = '"Iowan Old Style", "Palatino Linotype", Palatino, Georgia, serif';
/** The font of lengths, as on the map. */
const ITALIC = '"Palatino Linotype", Palatino, "Times New Roman", serif';

const MONOSPACE = 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';

const LINE_HEIGHT = 1.35;
/** The distance from the middle of a line down to its baseline, in ems. */
const BASELINE_DROP = 0.355;
/** Splits text where a line may break. Chinese may break after any character, but not before a punctuation mark. */
const WORDS = /(?:\p{Script=Han}|[^ \p{Script=Han}，。：；、）？]+)[，。：；、）？]* *|[^]/gu;

export interface TextStyle {
  size: number;
  colour: string;
  isBold?: boolean;
  isLength?: boolean;
  isCode?: boolean;
  anchor?: "middle" | "end";
  /** Text that would be wider than this is set smaller. */
  maxWidth?: number;
}

/** A phrase that is set in bold and in colour. It is left plain if a line break falls inside it. */
export interface Stress {
  phrase: string;
  colour: string;
}

/** `y` is the middle of the line, and `content` is markup. */
function line(
  x: number,
  y: number,
  content: string,
  { size, colour, isBold, isLength, isCode, anchor }: TextStyle,
): string {
  const attributes = {
    "font-size": size,
    // Some SVG renderers know only the weights 400 and 700.
    "font-weight": isBold ? 700 : undefined,
    "font-style": isLength ? "italic" : undefined,
    "font-family": isLength ? ITALIC : isCode ? MONOSPACE : undefined,
    "text-anchor": anchor,
    fill: colour,
  };
  return content && tag("text", { x, y: y + BASELINE_DROP * size, ...attributes }, content);
}

function shrunkToFit(text: string, textStyle: TextStyle, maxWidth = Infinity): TextStyle {
  return { ...textStyle, size: textStyle.size * Math.min(1, maxWidth / widthOf(text, textStyle)) };
}

export function label(x: number, y: number, text: string, textStyle: TextStyle): string {
  return line(x, y, escape(text), shrunkToFit(text, textStyle, textStyle.maxWidth));
}

function wrap(words: string[], measure: (text: string) => number, width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length && measure((lines.at(-1) + word).trimEnd()) <= width) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines.map((wrapped) => wrapped.trimEnd());
}

/** Wraps `text` to `width`. A word that is wider than that, such as a very long number, shrinks its line. */
export function paragraph(text: string, width: number, textStyle: TextStyle, stresses: Stress[] = []): Block {
  const leading = Math.round(LINE_HEIGHT * textStyle.size);
  const stressesIn = (part: string): Stress[] => stresses.filter(({ phrase }) => phrase && part.includes(phrase));
  const boldExtra = ({ phrase }: Stress): number =>
    widthOf(phrase, { ...textStyle, isBold: true }) - widthOf(phrase, textStyle);
  const extraIn = (part: string): number => stressesIn(part).reduce((sum, stress) => sum + boldExtra(stress), 0);
  const lines = wrap(text.match(WORDS) ?? [], (part) => widthOf(part, textStyle) + extraIn(part), width);
  const svg = lines.map((plain, rank) => {
    const content = stressesIn(plain).reduce(
      (markup, { phrase, colour }) =>
        markup.replace(escape(phrase), tag("tspan", { fill: colour, "font-weight": 700 }, escape(phrase))),
      escape(plain),
    );
    return line(0, (rank + 0.5) * leading, content, shrunkToFit(plain, textStyle, width - extraIn(plain)));
  });
  return { height: lines.length * leading, svg: svg.join("") };
}
