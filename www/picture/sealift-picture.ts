// `dist/sealift-picture.js`: a frame as SVG, with no browser.
import { InputError } from "../core/input-error.ts";
import { start } from "../core/instance.ts";
import { compile } from "../core/module.ts";
import { isOn } from "../element/attributes.ts";
import { partsFrom } from "../figure/part-names.ts";
import { shapeFor, type Choices } from "../lesson/choices.ts";
import { Pictures } from "../lesson/picture.ts";
import { atLeastZero, indexFrom, positionFrom } from "../lesson/position.ts";
import { FIGURE_TEXTS, languageOf } from "../text/language.ts";
import type { About, Ask } from "../worker/client.ts";
import { figureTasks, type FigureTasks } from "../worker/figure-tasks.ts";
import { USUAL_LOOK, coloursOf, type Look } from "./look.ts";
import { Poster } from "./poster.ts";
import type { DrawOptions } from "./types.ts";

export { InputError };
export type { DrawOptions };

const LEAST = { width: 320, height: 140 };
const MOST_PIXELS = 4000;

const tasks = figureTasks(() => undefined);

/** The worker's tasks, run on the spot. */
const askHere = (async ({ text }: About, task: keyof FigureTasks, ...args: unknown[]) =>
  (tasks[task] as (...all: unknown[]) => unknown)(text, ...args)) as Ask<FigureTasks>;

function lookOf({ lang, theme, controls, width, height }: DrawOptions): Look {
  const pixels = (value: DrawOptions["width"], least: number, usual: number): number =>
    Math.round(Math.max(least, Math.min(atLeastZero(value) ?? usual, MOST_PIXELS)));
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
  await start(await compile());
  const reading = tasks.solve(text);
  if ("error" in reading) throw new InputError(reading.error);
  const look = lookOf(options ?? {});
  const about = { text, signal: new AbortController().signal };
  const picture = await new Pictures({ ...reading.solved, text }, askHere).make(about, choicesOf(options ?? {}, look));
  const poster = new Poster(look);
  try {
    return poster.svg({ picture });
  } finally {
    poster.free();
  }
}
