// The marks of the map's visual language, as SVG, for the panel beside it.
import type { FigureText } from "../../i18n/figure-en.ts";
import type { Colours } from "../styles/colours.ts";
import { box, space, stacked, tag, translated, type Block } from "../svg/markup.ts";
import { label, paragraph, type Stress } from "../svg/text.ts";

export interface PanelStyle {
  t: FigureText;
  colours: Colours;
  width: number;
  /** Multiplies the gaps and the heights of rows, so that the panel fills the height that it is given. */
  airiness: number;
  /** The most rows of any one list. */
  maxRows: number;
  /** Whether to leave out what matters least, because the panel is low. */
  isTerse?: boolean;
}

export const MARGIN = 14;
export const ISLAND_RADIUS = 12;
const CARGO_OPACITY = 0.62;
const BAND_WIDTH = 7;

/** A bold line, and a sentence under it. */
export function heading(title: string, colour: string, text: string, style: PanelStyle, stresses?: Stress[]): Block {
  const { colours, width, airiness } = style;
  const words = stacked([
    paragraph(title, width - 2 * MARGIN, { size: 13.5, colour, isBold: true }),
    paragraph(text, width - 2 * MARGIN, { size: 12, colour: colours.muted }, stresses),
  ]);
  return stacked([space(7 * airiness ** 2), { ...words, svg: translated(MARGIN, 0, words.svg) }, space(4 * airiness)]);
}

/** The two sides of the cut, with the line down the middle. `over` is drawn on top of the line. */
export function sea(height: number, under: string, over: string, { colours, width }: PanelStyle): Block {
  const middle = width / 2;
  const svg = [
    box(0, 0, middle, height, { fill: colours["supply-side"] }),
    box(middle, 0, middle, height, { fill: colours.sea }),
    box(middle - BAND_WIDTH, 0, BAND_WIDTH, height, { fill: colours.fail, opacity: 0.13 }),
    under,
    box(middle - 1.2, 0, 2.4, height, { fill: colours.fail }),
    over,
  ];
  return { height, svg: svg.join("") };
}

/** The point and barbs of an arrow that is `thickness` wide. */
export function arrowhead(thickness: number): { length: number; barb: number } {
  return { length: 6 + 0.6 * thickness, barb: 0.6 * thickness + 2.6 };
}

export function cargoRibbon(from: number, to: number, y: number, thickness: number, colours: Colours): string {
  const { length, barb } = arrowhead(thickness);
  const points = [from, y - thickness / 2, to - length, y - thickness / 2, to - length, y - barb, to, y];
  points.push(to - length, y + barb, to - length, y + thickness / 2, from, y + thickness / 2);
  return tag("polygon", {
    points: points.map((value) => value.toFixed(1)).join(" "),
    fill: colours.cargo,
    opacity: CARGO_OPACITY,
  });
}

export function gate(x: number, y: number, thickness: number, colours: Colours): string {
  const paint = { rx: 3, fill: colours.fail, stroke: colours.surface, "stroke-width": 1.2 };
  return box(x - 3.5, y - thickness / 2 - 6, 7, thickness + 12, paint);
}

function name(x: number, y: number, text: string, colour: string): string {
  return label(x, y, text, { size: 11.5, colour, isBold: true, anchor: "middle", maxWidth: 1.9 * ISLAND_RADIUS });
}

export function island(
  x: number,
  y: number,
  text: string,
  look: "plain" | "full" | "decisive",
  colours: Colours,
): string {
  const paint = {
    plain: { fill: colours.land, stroke: colours.coast, "stroke-width": 1.2 },
    full: { fill: colours.fail, stroke: colours.surface, "stroke-width": 1.5 },
    decisive: { fill: colours.land, stroke: colours.decisive, "stroke-width": 2.4 },
  }[look];
  const d = `M${x.toFixed(1)} ${(y - 12.5).toFixed(1)}q7-.5 10.5 4.5t1.5 10.5-6.5 8.5-10.5 .5-7.2-8 1.7-11.5 10.5-4.5z`;
  return tag("path", { d, ...paint }) + name(x, y, text, look === "full" ? colours.surface : colours.text);
}

export function source(x: number, y: number, number: number, colours: Colours): string {
  const paint = { rx: 4, fill: colours.source, stroke: colours["source-edge"], "stroke-width": 1.2 };
  return box(x - 13, y - 11, 26, 22, paint) + name(x, y, `S${number}`, colours.text);
}

export function base(x: number, y: number, { t, colours }: PanelStyle): string {
  const house = tag("path", { d: `M${x.toFixed(1)} ${(y - 15).toFixed(1)}l15 9v17h-30v-17z`, fill: colours.base });
  return house + label(x, y + 2, t.onMap.base, { size: 9.5, colour: colours.surface, isBold: true, anchor: "middle" });
}
