// The language, colours, parts and size of a poster.
import type { Part } from "../figure/part-names.ts";
import { MIN_WIDTH_FOR_SIDE_PANEL, PANEL_HEIGHT_BELOW, sidePanelWidth } from "../figure/panel/panel.ts";
import type { View } from "../figure/state/choices.ts";
import { COLOURS, type Colours } from "../figure/styles/colours.ts";
import type { FigureText } from "../i18n/figure-en.ts";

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
  mapHeight: 420,
};

/** The size of the view, and that of the panel if the poster has one. */
export function sizesOf(
  { parts, width, mapHeight }: Omit<PosterStyle, "t" | "colours">,
  view: View = "map",
): {
  mapWidth: number;
  mapHeight: number;
  panel?: { width: number; height: number; isBeside: boolean };
} {
  const whole = { mapWidth: width, mapHeight: view === "none" ? 0 : mapHeight };
  if (!parts.includes("why")) return whole;
  if (view === "none") return { ...whole, panel: { width, height: mapHeight, isBeside: false } };
  if (width < MIN_WIDTH_FOR_SIDE_PANEL)
    return { ...whole, panel: { width, height: PANEL_HEIGHT_BELOW, isBeside: false } };
  const panelWidth = sidePanelWidth(width);
  return { mapWidth: width - panelWidth, mapHeight, panel: { width: panelWidth, height: mapHeight, isBeside: true } };
}

export function coloursOf(isDark: boolean): Colours {
  return Object.fromEntries(Object.entries(COLOURS).map(([name, pair]) => [name, pair[Number(isDark)]])) as Colours;
}
