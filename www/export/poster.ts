// A poster is an exported image of the figure: the map with its answer, legend, caption and strip.
import { INK_NAMES, type Ink } from "../core/generated/types.ts";
import { MapCanvas } from "../core/generated/sealift.js";
import { arrange } from "../figure/state/arrangement.ts";
import type { Snapshot } from "../figure/state/snapshot.ts";
import { meaning } from "../figure/state/reason.ts";
import { captionAt, deliveredAt, isLanding } from "../figure/state/story.ts";
import { SANS, label } from "./text.ts";
import type { PosterStyle } from "./poster-style.ts";
import { box, escape, translated, stacked, tag, type Block } from "./markup.ts";
import type { PosterState } from "./poster-state.ts";
import { strip } from "./strip.ts";
import { answer, caption, legend, problem, why } from "./words.ts";

const MARGIN = 14;
/** When two maps are shown, each has its verdict above it in a row of this height. */
const CHIP_HEIGHT = 24;
const ABOVE_THE_MAP = { problem, answer };
const BELOW_THE_MAP = { legend, caption, strip, why };
const PARTS = { ...ABOVE_THE_MAP, ...BELOW_THE_MAP };

type PartName = keyof typeof PARTS;

/** One map, and where on the poster it goes. */
export interface Pane {
  map: MapCanvas;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A poster's text and the positions of its maps. The SVG and canvas exports each draw the maps in their own way. */
export interface PosterLayout {
  height: number;
  svg: string;
  title: string;
  panes: Pane[];
}

/** Draws posters of one problem. Call `free` afterwards to release its WebAssembly memory. */
export class Poster {
  readonly style: PosterStyle;
  readonly #maps: MapCanvas[] = [];
  readonly #minHeights = new Map<PartName, number>();
  #loaded?: Snapshot;

  constructor(style: PosterStyle) {
    this.style = style;
  }

  free(): void {
    for (const map of this.#maps.splice(0)) map.free();
  }

  /** Keeps every part at least as tall as it is in `state`, so that all frames of a recording have the same size. */
  reserveHeightFor(state: PosterState): void {
    for (const name of Object.keys(PARTS) as PartName[]) this.#minHeights.set(name, this.#part(name, state).height);
  }

  layout(state: PosterState): PosterLayout {
    const [{ snapshot, instant }, { t, colours, width, mapHeight }] = [state, this.style];
    const probes = snapshot.failure ? [snapshot.failure, snapshot.shown] : [snapshot.shown];
    const [chip, paneWidth] = snapshot.failure ? [CHIP_HEIGHT, Math.floor(width / 2) - 1] : [0, width];
    const maps = probes.map((_, index) => this.#maps[index] ?? this.#addMap());
    for (const [index, map] of maps.entries()) {
      map.resize(paneWidth, mapHeight - chip);
      if (snapshot !== this.#loaded) load(map, snapshot, probes[index].frame);
      map.seek(probes[index] === snapshot.shown ? (instant ?? null) : null);
    }
    this.#loaded = snapshot;

    const delivered = isLanding(instant) ? maps[maps.length - 1].delivered() : deliveredAt(snapshot, instant);
    const parts = (names: object): Block =>
      stacked((Object.keys(names) as PartName[]).map((name) => this.#part(name, { ...state, delivered })));
    const above = parts(ABOVE_THE_MAP);
    const place = { y: above.height + chip, width: paneWidth, height: mapHeight - chip };
    const panes = maps.map((map, index) => ({ map, x: index * (width - paneWidth), ...place }));
    const chips = (chip ? probes : []).map(({ probe: { v, feasible } }, index) => {
      const [text, colour] = feasible ? [`✓ ${t.why.passes(v)}`, colours.pass] : [`✕ ${t.why.fails(v)}`, colours.fail];
      return label(panes[index].x + MARGIN, chip / 2, text, { size: 12.5, colour, isBold: true });
    });
    const { height, svg } = stacked([above, { height: mapHeight, svg: chips.join("") }, parts(BELOW_THE_MAP)]);
    const result = state.hidesAnswer ? "" : `${t.answer} ${snapshot.problem.answer}. ${meaning(snapshot.problem, t)}`;
    return {
      height,
      svg: `${box(0, 0, width, height, { fill: colours.surface })}\n${svg}`,
      title: t.sentences([result, captionAt(snapshot, instant, t)]),
      panes,
    };
  }

  svg(state: PosterState): string {
    const layout = this.layout(state);
    // An inner <svg> clips its map.
    const maps = layout.panes.map(({ map, ...place }) => `${tag("svg", place, map.svg())}\n`);
    return this.document({ ...layout, svg: layout.svg + maps.join("") });
  }

  document({ height, svg, title }: PosterLayout): string {
    const { t, width } = this.style;
    const size = { width, height, viewBox: `0 0 ${width} ${height}` };
    const attributes = { xmlns: "http://www.w3.org/2000/svg", ...size, role: "img", lang: t.tag, "font-family": SANS };
    return `${tag("svg", attributes, `\n${tag("title", {}, escape(title))}\n${svg}`)}\n`;
  }

  #part(name: PartName, state: PosterState): Block {
    const { parts, width } = this.style;
    if (!parts.includes(name)) return { height: 0, svg: "" };
    const { height, svg } = PARTS[name](state, { ...this.style, width: width - 2 * MARGIN });
    return { height: Math.max(height, this.#minHeights.get(name) ?? 0), svg: translated(MARGIN, 0, svg) };
  }

  #addMap(): MapCanvas {
    const { t, colours } = this.style;
    const map = new MapCanvas();
    map.style(Object.fromEntries(INK_NAMES.map((ink) => [ink, colours[ink]])) as Record<Ink, string>, SANS, t.onMap);
    this.#maps.push(map);
    return map;
  }
}

function load(map: MapCanvas, { mapData, before, choices }: Snapshot, frame: Uint8Array): void {
  map.load(mapData, false);
  arrange(map, choices.arrangement);
  map.setView(choices.view === "network", choices.showsResidual);
  map.show(frame, before);
}
