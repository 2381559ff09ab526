// The entry point of `dist/sealift-picture.js`, which draws a figure as SVG without a browser.
import { InputError } from "../core/input-error.ts";
import { partsFrom } from "../figure/part-names.ts";
import { choicesFrom } from "../figure/state/attributes.ts";
import { DEFAULT_CHOICES, shapeFor, type Choices } from "../figure/state/choices.ts";
import { atLeastZero } from "../figure/state/position.ts";
import { allowedChanges } from "../figure/state/secret.ts";
import { FIGURE_TEXTS } from "../i18n/language.ts";
import { languageOf } from "../i18n/tags.ts";
import { snapshotOf } from "./local.ts";
import { DEFAULT_STYLE, coloursOf, sizesOf, type PosterStyle } from "./poster-style.ts";
import { Poster } from "./poster.ts";
import type { DrawOptions } from "./types.ts";

export { InputError };
export type { DrawOptions };

const MIN_PIXELS = { width: 320, height: 140 };
const MAX_PIXELS = 4000;

function styleOf({ lang, theme, controls, width, height }: DrawOptions): PosterStyle {
  const pixels = (value: DrawOptions["width"], min: number, fallback: number): number =>
    Math.round(Math.max(min, Math.min(atLeastZero(value) ?? fallback, MAX_PIXELS)));
  return {
    t: FIGURE_TEXTS[languageOf(`${lang}`)],
    colours: coloursOf(theme === "dark"),
    parts: partsFrom(`${controls ?? ""}`, DEFAULT_STYLE.parts),
    width: pixels(width, MIN_PIXELS.width, DEFAULT_STYLE.width),
    mapHeight: pixels(height, MIN_PIXELS.height, DEFAULT_STYLE.mapHeight),
  };
}

function choicesOf(options: DrawOptions, style: PosterStyle): Choices {
  const shape = shapeFor(sizesOf(style).mapWidth, style.mapHeight);
  return { ...DEFAULT_CHOICES, ...allowedChanges(choicesFrom(options), DEFAULT_CHOICES), shape };
}

/**
 * Draws a figure as a standalone SVG document. The same text and options always give the same result.
 * @throws {InputError} for bad text.
 */
export async function draw(text: string, options?: DrawOptions): Promise<string> {
  const style = styleOf(options ?? {});
  const snapshot = await snapshotOf(text, choicesOf(options ?? {}, style));
  const poster = new Poster(style);
  try {
    return poster.svg({ snapshot });
  } finally {
    poster.free();
  }
}
