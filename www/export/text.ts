// Lays out text in an exported SVG.
import { widthOf } from "../figure/text-width.ts";
import { escape, tag, type Block } from "./markup.ts";

export const SANS = 'system-ui, -apple-system, "Segoe UI", "PingFang SC", "Microsoft YaHei", sans-serif';
export const SERIF = '"Iowan Old Style", "Palatino Linotype", Palatino, Georgia, serif';

const LINE_HEIGHT = 1.35;
/** The distance from the middle of a line down to its baseline, in ems. */
const BASELINE_DROP = 0.355;
/** Splits text where a line may break. Chinese may break after any character, but not before a punctuation mark. */
const WORDS = /(?:\p{Script=Han}|[^ \p{Script=Han}，。：；、）]+)[，。：；、）]* *|[^]/gu;

export interface TextStyle {
  size: number;
  colour: string;
  isBold?: boolean;
  anchor?: "middle" | "end";
}

/** `y` is the middle of the line, and `content` is markup. */
function line(x: number, y: number, content: string, { size, colour, isBold, anchor }: TextStyle): string {
  const attributes = {
    "font-size": size,
    "font-weight": isBold ? 650 : undefined,
    "text-anchor": anchor,
    fill: colour,
  };
  return content && tag("text", { x, y: y + BASELINE_DROP * size, ...attributes }, content);
}

export function label(x: number, y: number, text: string, textStyle: TextStyle): string {
  return line(x, y, escape(text), textStyle);
}

function wrap(text: string, width: number, textStyle: TextStyle): string[] {
  const lines: string[] = [];
  for (const word of text.match(WORDS) ?? []) {
    if (lines.length && widthOf((lines.at(-1) + word).trimEnd(), textStyle) <= width) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines.map((wrapped) => wrapped.trimEnd());
}

/**
 * Wraps `text` to `width`. The phrase in `stressed` is set in bold and in colour, and must not contain a line break
 * opportunity.
 */
export function paragraph(
  text: string,
  width: number,
  textStyle: TextStyle,
  stressed?: { phrase: string; colour: string },
): Block {
  const leading = Math.round(LINE_HEIGHT * textStyle.size);
  const lines = wrap(text, width, textStyle).map(escape);
  const phrase = escape(stressed?.phrase ?? "");
  const index = phrase ? lines.findLastIndex((wrapped) => wrapped.includes(phrase)) : -1;
  if (index >= 0) {
    const at = lines[index].lastIndexOf(phrase);
    const span = tag("tspan", { fill: stressed?.colour, "font-weight": 700 }, phrase);
    lines[index] = lines[index].slice(0, at) + span + lines[index].slice(at + phrase.length);
  }
  const svg = lines.map((content, rank) => line(0, (rank + 0.5) * leading, content, textStyle)).join("");
  return { height: lines.length * leading, svg };
}
