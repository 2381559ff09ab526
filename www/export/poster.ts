// A poster is a frame that stands alone: the map with its answer, legend, caption and strip.
import { INK_NAMES, type Ink } from "../core/generated/types.ts";
import { MapCanvas, svgOf } from "../core/generated/sealift.js";
import { arrange } from "../figure/state/arrangement.ts";
import type { Snapshot } from "../figure/state/snapshot.ts";
import { meaning } from "../figure/state/reason.ts";
import { captionAt, deliveredAt, isLanding } from "../figure/state/story.ts";
import { SANS, label } from "./lettering.ts";
import type { Look } from "./look.ts";
import { box, escape, moved, stacked, tag, type Block } from "./markup.ts";
import type { Shot } from "./shot.ts";
import { strip } from "./strip.ts";
import { answer, caption, legend, problem, why } from "./words.ts";

const MARGIN = 14;
/** Over each of two maps, its verdict. */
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

/** A poster less its maps, which SVG and pixels draw in their own ways. */
export interface Sheet {
  height: number;
  svg: string;
  title: string;
  panes: Pane[];
}

/** Draws any number of shots of one problem. It holds memory of the core until `free`. */
export class Poster {
  readonly look: Look;
  readonly #maps: MapCanvas[] = [];
  readonly #leastHeights = new Map<PartName, number>();
  #loaded?: Snapshot;

  constructor(look: Look) {
    this.look = look;
  }

  free(): void {
    for (const map of this.#maps.splice(0)) map.free();
  }

  /** From now on no part is lower than it is in `shot`, so that the shots of a film are all of one size. */
  makeRoomFor(shot: Shot): void {
    for (const name of Object.keys(PARTS) as PartName[]) this.#leastHeights.set(name, this.#part(name, shot).height);
  }

  sheet(shot: Shot): Sheet {
    const [{ snapshot, instant }, { t, colours, width, mapHeight }] = [shot, this.look];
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
      stacked((Object.keys(names) as PartName[]).map((name) => this.#part(name, { ...shot, delivered })));
    const above = parts(ABOVE_THE_MAP);
    const place = { y: above.height + chip, width: paneWidth, height: mapHeight - chip };
    const panes = maps.map((map, index) => ({ map, x: index * (width - paneWidth), ...place }));
    const chips = (chip ? probes : []).map(({ probe: { v, feasible } }, index) => {
      const [text, colour] = feasible ? [`✓ ${t.why.passes(v)}`, colours.pass] : [`✕ ${t.why.fails(v)}`, colours.fail];
      return label(panes[index].x + MARGIN, chip / 2, text, { size: 12.5, colour, isBold: true });
    });
    const { height, svg } = stacked([above, { height: mapHeight, svg: chips.join("") }, parts(BELOW_THE_MAP)]);
    const result = shot.withholds ? "" : `${t.answer} ${snapshot.problem.answer}. ${meaning(snapshot.problem, t)}`;
    return {
      height,
      svg: `${box(0, 0, width, height, { fill: colours.surface })}\n${svg}`,
      title: t.sentences([result, captionAt(snapshot, instant, t)]),
      panes,
    };
  }

  svg(shot: Shot): string {
    const sheet = this.sheet(shot);
    // An inner <svg> clips its map.
    const maps = sheet.panes.map(({ map, ...place }) => `${tag("svg", place, svgOf(map))}\n`);
    return this.document({ ...sheet, svg: sheet.svg + maps.join("") });
  }

  document({ height, svg, title }: Sheet): string {
    const { t, width } = this.look;
    const size = { width, height, viewBox: `0 0 ${width} ${height}` };
    const attributes = { xmlns: "http://www.w3.org/2000/svg", ...size, role: "img", lang: t.tag, "font-family": SANS };
    return `${tag("svg", attributes, `\n${tag("title", {}, escape(title))}\n${svg}`)}\n`;
  }

  #part(name: PartName, shot: Shot): Block {
    const { parts, width } = this.look;
    if (!parts.includes(name)) return { height: 0, svg: "" };
    const { height, svg } = PARTS[name](shot, { ...this.look, width: width - 2 * MARGIN });
    return { height: Math.max(height, this.#leastHeights.get(name) ?? 0), svg: moved(MARGIN, 0, svg) };
  }

  #addMap(): MapCanvas {
    const { t, colours } = this.look;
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
