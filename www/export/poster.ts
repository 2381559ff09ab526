// A poster is an exported image of the figure: the view with its answer, panel, legend, caption and strip.
import { INK_NAMES, type Ink } from "../core/generated/types.ts";
import { MapCanvas } from "../core/generated/sealift.js";
import { drawTable, marksOfTable } from "../figure/distances/drawing.ts";
import { tableFacts, tableTitle } from "../figure/distances/facts.ts";
import type { LegendMark } from "../figure/legend-symbols.ts";
import { panelFacts } from "../figure/panel/facts.ts";
import { drawPanel } from "../figure/panel/panel.ts";
import { arrange } from "../figure/state/arrangement.ts";
import { isOnCanvas } from "../figure/state/choices.ts";
import type { Snapshot } from "../figure/state/snapshot.ts";
import { meaning, showsProofLine } from "../figure/state/reason.ts";
import { isSecret } from "../figure/state/secret.ts";
import { captionAt, deliveredAt, isLanding } from "../figure/state/story.ts";
import { box, escape, space, translated, stacked, tag, type Block } from "../figure/svg/markup.ts";
import { SANS } from "../figure/svg/text.ts";
import { sizesOf, type PosterStyle } from "./poster-style.ts";
import type { PosterState } from "./poster-state.ts";
import { strip } from "./strip.ts";
import { answer, caption, legend, problem } from "./words.ts";

const MARGIN = 14;
const PARTS = { problem, answer, legend, caption, strip };

type PartName = keyof typeof PARTS;

/** All of a poster but its map. The SVG and canvas exports each draw the map in their own way. */
export interface PosterLayout {
  height: number;
  svg: string;
  title: string;
  /** Where the map or the flow network goes. The other views are part of `svg`. */
  pane?: { x: number; y: number; width: number; height: number };
}

/** Draws posters of one problem. Call `free` afterwards to release its WebAssembly memory. */
export class Poster {
  readonly style: PosterStyle;
  readonly map = new MapCanvas();
  readonly #reservedHeights = new Map<PartName, number>();
  #loaded?: Snapshot;

  constructor(style: PosterStyle) {
    this.style = style;
    const inks = Object.fromEntries(INK_NAMES.map((ink) => [ink, style.colours[ink]])) as Record<Ink, string>;
    this.map.style(inks, SANS, style.t.onMap);
    this.map.resize(sizesOf(style).mapWidth, style.mapHeight);
  }

  free(): void {
    this.map.free();
  }

  /** Gives every part the greatest height that it has in `states`, so that all frames of a recording are one size. */
  reserveHeightsFor(states: PosterState[]): void {
    const shown = states.map((state) => this.#show(state));
    for (const name of Object.keys(PARTS) as PartName[])
      this.#reservedHeights.set(name, Math.max(...shown.map((state) => this.#part(name, state).height)));
  }

  layout(wanted: PosterState): PosterLayout {
    const [state, { t, colours, width }] = [this.#show(wanted), this.style];
    const { snapshot, instant } = state;
    const { view } = snapshot.choices;
    const { mapWidth, mapHeight, panel } = sizesOf(this.style, view);
    const [table, room] = [tableFacts(snapshot, instant), { width: mapWidth, height: mapHeight }];
    const parts = (...names: PartName[]): Block => stacked(names.map((name) => this.#part(name, state)));
    const rule = (y: number): string => box(0, y - 0.5, width, 1, { fill: colours.line });
    const drawn = panel
      ? drawPanel(panelFacts(snapshot, instant, state.hidesAnswer), panel.width, panel.height, t, colours)
      : "";
    const above = parts("problem", "answer");
    const edge = box(mapWidth, 0, 1, mapHeight, { fill: colours.line });
    const beside = panel?.isBeside ? translated(mapWidth, 0, drawn) + edge + rule(0) + rule(mapHeight) : "";
    const below =
      panel && !panel.isBeside ? { height: panel.height, svg: drawn + rule(0) + rule(panel.height) } : space(0);
    const { height, svg } = stacked([
      above,
      { height: mapHeight, svg: (table ? drawTable(table, room, t, colours) : "") + beside },
      parts("legend"),
      below,
      parts("caption", "strip"),
    ]);
    const result = state.hidesAnswer
      ? ""
      : `${t.answer} ${snapshot.problem.answer}. ${meaning(snapshot.problem, t, showsProofLine(snapshot))}`;
    return {
      height,
      svg: `${box(0, 0, width, height, { fill: colours.surface })}\n${svg}`,
      title: t.sentences([table ? tableTitle(table, t) + t.fullStop : "", result, captionAt(snapshot, instant, t)]),
      pane: isOnCanvas(view) ? { x: 0, y: above.height, ...room } : undefined,
    };
  }

  svg(state: PosterState): string {
    const layout = this.layout(state);
    if (!layout.pane) return this.document(layout);
    // An inner <svg> clips the map.
    return this.document({ ...layout, svg: `${layout.svg}${tag("svg", layout.pane, this.map.svg())}\n` });
  }

  document({ height, svg, title }: PosterLayout): string {
    const { t, width } = this.style;
    const size = { width, height, viewBox: `0 0 ${width} ${height}` };
    // Without `direction`, a picture inside a right-to-left page would inherit that page's.
    // Without `text-rendering`, some browsers round each letter up to whole pixels, and a long line no longer fits.
    const text = { lang: t.tag, direction: "ltr", "font-family": SANS, "text-rendering": "geometricPrecision" };
    const attributes = { xmlns: "http://www.w3.org/2000/svg", ...size, role: "img", ...text };
    return `${tag("svg", attributes, `\n${tag("title", {}, escape(title))}\n${svg}`)}\n`;
  }

  /** Puts `state` on the map, and adds to it what only the map knows. */
  #show(state: PosterState): PosterState {
    const [{ snapshot, instant }, { map }] = [state, this];
    if (snapshot !== this.#loaded) {
      map.load(snapshot.mapData, undefined);
      arrange(map, snapshot.choices.arrangement);
      map.setView(snapshot.choices.view === "network", snapshot.choices.showsResidual);
      map.show(snapshot.shown.frame, snapshot.before);
      this.#loaded = snapshot;
    }
    map.seek(instant ?? null);
    const delivered = isLanding(instant) ? map.delivered() : deliveredAt(snapshot, instant);
    const hidesAnswer = snapshot.choices.isPractice ? isSecret(snapshot) : state.hidesAnswer;
    return { ...state, hidesAnswer, delivered, marks: this.style.parts.includes("legend") ? this.#marksOf(state) : [] };
  }

  #marksOf({ snapshot, instant }: PosterState): LegendMark[] {
    const { mapWidth: width, mapHeight: height } = sizesOf(this.style);
    const table = tableFacts(snapshot, instant);
    return table ? marksOfTable(table, { width, height }) : isOnCanvas(snapshot.choices.view) ? this.map.marks() : [];
  }

  #part(name: PartName, state: PosterState): Block {
    const { parts, width } = this.style;
    if (!parts.includes(name) || (name === "legend" && state.snapshot.choices.view === "none")) return space(0);
    const reserved = this.#reservedHeights.get(name);
    const { height, svg } = PARTS[name](state, { ...this.style, width: width - 2 * MARGIN }, reserved);
    return { height: reserved ?? height, svg: translated(MARGIN, 0, svg) };
  }
}
