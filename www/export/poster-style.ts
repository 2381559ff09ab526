// The language, colours, parts and size of a poster.
import type { Part } from "../figure/part-names.ts";
import { COLOURS, type ColourName } from "../figure/styles/colours.ts";
import type { FigureText } from "../i18n/figure-en.ts";

export type Colours = Record<ColourName, string>;

export interface PosterStyle {
  t: FigureText;
  colours: Colours;
  parts: readonly Part[];
  width: number;
  mapHeight: number;
}

export const DEFAULT_STYLE: Omit<PosterStyle, "t" | "colours"> = {
  parts: ["answer", "legend", "caption", "strip", "why"],
  width: 800,
  mapHeight: 360,
};

export function coloursOf(isDark: boolean): Colours {
  return Object.fromEntries(Object.entries(COLOURS).map(([name, pair]) => [name, pair[Number(isDark)]])) as Colours;
}
