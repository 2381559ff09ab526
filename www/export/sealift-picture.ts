// `dist/sealift-snapshot.js`: a frame as SVG, with no browser.
import { InputError } from "../core/input-error.ts";
import { isOn } from "../element/attributes.ts";
import { partsFrom } from "../figure/part-names.ts";
import { shapeFor, type Choices } from "../figure/state/choices.ts";
import { atLeastZero, indexFrom, positionFrom } from "../figure/state/position.ts";
import { FIGURE_TEXTS } from "../i18n/language.ts";
import { languageOf } from "../i18n/tags.ts";
import { snapshotOf } from "./local.ts";
import { USUAL_LOOK, coloursOf, type Look } from "./look.ts";
import { Poster } from "./poster.ts";
import type { DrawOptions } from "./types.ts";

export { InputError };
export type { DrawOptions };

const LEAST = { width: 320, height: 140 };
const MAX_PIXELS = 4000;

function lookOf({ lang, theme, controls, width, height }: DrawOptions): Look {
  const pixels = (value: DrawOptions["width"], least: number, usual: number): number =>
    Math.round(Math.max(least, Math.min(atLeastZero(value) ?? usual, MAX_PIXELS)));
  return {
    t: FIGURE_TEXTS[languageOf(`${lang}`)],
    colours: coloursOf(theme === "dark"),
    parts: partsFrom(`${controls ?? ""}`, USUAL_LOOK.parts),
    width: pixels(width, LEAST.width, USUAL_LOOK.width),
    mapHeight: pixels(height, LEAST.height, USUAL_LOOK.mapHeight),
  };
}

function choicesOf(options: DrawOptions, { width, mapHeight }: Look): Choices {
  return {
    position: positionFrom(options.v, options.step),
    event: indexFrom(options.event),
    view: options.view === "network" ? "network" : "map",
    explains: isOn(options.explain),
    showsResidual: isOn(options.residual),
    showsCurve: isOn(options.chart),
    arrangement: `${options.arrangement ?? ""}`,
    shape: shapeFor(width, mapHeight),
  };
}

/**
 * Draws one frame as an SVG document that stands alone. The same text and options always give the same one.
 * @throws {InputError} for bad text.
 */
export async function draw(text: string, options?: DrawOptions): Promise<string> {
  const look = lookOf(options ?? {});
  const snapshot = await snapshotOf(text, choicesOf(options ?? {}, look));
  const poster = new Poster(look);
  try {
    return poster.svg({ snapshot });
  } finally {
    poster.free();
  }
}
