// Draws the strip of candidates as plain shapes. `strip.ts` shows the shapes on the page, and
// `export/strip.ts` writes the same shapes into an exported SVG.
import { grouped } from "../i18n/numbers.ts";
import { NOTE_SIZE, type StripFacts, type StripLayout } from "./strip-layout.ts";
import type { ColourName } from "./styles/colours.ts";
import { widthOf } from "./svg/text-width.ts";

export const TRACK_TOP = 13;
export const TRACK_HEIGHT = 28;
/** In Play's "candidates" beat, the values appear from left to right between these fractions of the beat. */
export const APPEARANCE = { first: 0.32, last: 0.92 };
const BADGE_HEIGHT = 14;
/** A badge has the probe's number and the sign of its verdict. If there are too many, it has only the number. */
const BADGE_WIDTH = { full: 33, perDigit: 6, narrow: 17 };

interface Common {
  /** The page uses it as a CSS class, and animates a shape that keeps its name from one drawing to the next. */
  name?: string;
  /** The fraction of the "candidates" beat at which the shape appears. If unset, it is there from the start. */
  appearsAt?: number;
}

interface Paint {
  fill?: ColourName;
  stroke?: ColourName;
  strokeWidth?: number;
  opacity?: number;
}

export interface Box extends Common, Paint {
  kind: "box";
  x: number;
  y: number;
  width: number;
  height: number;
  radius?: number;
}

export interface Path extends Common, Paint {
  kind: "path";
  d: string;
  dashes?: string;
  cap?: "round";
}

export interface Label extends Common {
  kind: "label";
  x: number;
  /** The middle of the line of text. */
  y: number;
  text: string;
  size: number;
  colour: ColourName;
  isBold?: boolean;
  anchor?: "middle" | "end";
}

export type Shape = Box | Path | Label;

type Options<S extends Shape> = Partial<Omit<S, "kind">>;

export function box(x: number, y: number, width: number, height: number, options: Options<Box>): Box {
  return { kind: "box", x, y, width, height, ...options };
}

export function path(d: string, options: Options<Path>): Path {
  return { kind: "path", d, ...options };
}

export function label(x: number, y: number, text: string, options: Options<Label>): Label {
  return { kind: "label", x, y, text, size: NOTE_SIZE, colour: "muted", ...options };
}

/** The track of candidates, with the bracket, the current candidate and each probe's verdict. */
export function trackShapes(facts: StripFacts, layout: StripLayout, width: number, height = TRACK_HEIGHT): Shape[] {
  const { count, current, values, gap } = facts;
  const { low, high, hasCells, needle } = layout;
  const middle = TRACK_TOP + height / 2;
  const x = (index: number): number => (layout.percent(index) * width) / 100;
  const span = (from: number, to: number, options: Options<Box>): Box =>
    box(x(from), TRACK_TOP, x(to) - x(from), height, { radius: 6, ...options });
  const value = (at: number, v: number | undefined, options: Options<Label>): Label => {
    const appearsAt = APPEARANCE.first + ((APPEARANCE.last - APPEARANCE.first) * at) / width;
    return label(at, middle + 1, v === undefined ? "" : grouped(v), {
      size: 12,
      anchor: "middle",
      appearsAt,
      ...options,
    });
  };

  // A narrow strip still shows three cells, so sixteen digits must be set smaller.
  const widest = widthOf(grouped(Math.max(...values.values())), { size: 1, isBold: true });
  const cellSize = Math.min(12, (width / (layout.end - layout.start) - 4) / widest);
  const shapes: Shape[] = [
    span(0, count, { fill: "line", opacity: 0.3 }),
    span(0, low, { name: "fails", fill: "fail", opacity: 0.12 }),
    span(high, count, { name: "passes", fill: "pass", opacity: 0.14 }),
  ];
  for (const { index, state } of layout.cells) {
    const fill = state === "answer" ? "pass" : index === current?.index ? "text" : undefined;
    if (fill) shapes.push(span(index, index + 1, { fill }));
    const colour = fill ? "surface" : state ? "muted" : "text";
    shapes.push(
      value(x(index + 0.5), values.get(index), { name: "cell", size: cellSize, colour, isBold: fill !== undefined }),
    );
  }
  shapes.push(...layout.ticks.map(({ v, at }) => value((at * width) / 100, v, { name: "tick" })));
  if (low < high) {
    const outline = {
      name: "bracket",
      radius: 6,
      stroke: "accent",
      strokeWidth: 2,
      appearsAt: APPEARANCE.last,
    } as const;
    shapes.push(box(x(low), TRACK_TOP - 1, Math.max(x(high) - x(low), 3), height + 2, outline));
  }
  if (gap && hasCells && layout.shows(gap)) shapes.push(...struckOut(x(gap.index), gap.v));
  if (needle) {
    const { at, tagLeft, tagWidth } = needle;
    shapes.push(
      box(at - 1, TRACK_TOP, 2, height, { name: "needle", fill: "text" }),
      box(tagLeft, middle - 8, tagWidth, 18, { radius: 4, fill: "text" }),
      value(tagLeft + tagWidth / 2, current?.v, { colour: "surface", isBold: true }),
    );
  }
  if (facts.curve) shapes.push(label(-6, middle + 1, "V", { size: 12, isBold: true, anchor: "end" }));
  return [...shapes, ...verdictBadges(facts, layout, width)];
}

function struckOut(x: number, v: number): Shape[] {
  const [half, appearsAt] = [widthOf(grouped(v), { size: 11 }) / 2, APPEARANCE.last];
  return [
    box(x - half - 4, 2, 2 * half + 8, 15, { radius: 4, fill: "surface", appearsAt }),
    label(x, 9.5, grouped(v), { name: "gap", size: 11, colour: "fail", anchor: "middle", appearsAt }),
    box(x - half, 9, 2 * half, 1, { fill: "fail", appearsAt }),
  ];
}

/** Moves ascending positions apart until they are `spacing` apart and inside `width`. A cluster keeps its centre. */
function spreadOut(wanted: number[], spacing: number, width: number): number[] {
  const clusters: { sum: number; size: number }[] = [];
  const startOf = ({ sum, size }: (typeof clusters)[number]): number =>
    Math.max(0, Math.min(sum / size - (size * spacing) / 2, width - size * spacing));
  for (const position of wanted) {
    let cluster = { sum: position, size: 1 };
    while (clusters.length && startOf(clusters.at(-1)!) + clusters.at(-1)!.size * spacing > startOf(cluster)) {
      const { sum, size } = clusters.pop()!;
      cluster = { sum: cluster.sum + sum, size: cluster.size + size };
    }
    clusters.push(cluster);
  }
  return clusters.flatMap((cluster) =>
    Array.from({ length: cluster.size }, (_, rank) => startOf(cluster) + (rank + 0.5) * spacing),
  );
}

/**
 * Each probe's badge has its number in the search. One that passes is round and has a tick, and one that fails is
 * square and has a cross, so that the verdict does not depend on colour.
 */
function verdictBadges({ marks, followsBracket }: StripFacts, layout: StripLayout, width: number): Shape[] {
  const numbered = marks.map((mark, rank) => ({ ...mark, number: followsBracket ? `${rank + 1}` : "" }));
  const shown = numbered.filter((mark) => layout.shows(mark)).sort((a, b) => a.index - b.index);
  const fullWidth = followsBracket ? BADGE_WIDTH.full + (marks.length > 9 ? BADGE_WIDTH.perDigit : 0) : BADGE_HEIGHT;
  const targets = shown.map(({ index }) => (layout.percent(index + 0.5) * width) / 100);
  const hasSigns = !followsBracket || targets.every((x, rank) => !rank || x - targets[rank - 1] > 0.8 * fullWidth);
  const badgeWidth = hasSigns ? fullWidth : Math.min(BADGE_WIDTH.narrow, width / shown.length - 1);
  const size = Math.min(10, (badgeWidth - 2) / widthOf(`${marks.length}`, { size: 1, isBold: true }));
  const centres = spreadOut(targets, badgeWidth + 1, width);
  // A badge that had to move aside stands higher, with a line down to its candidate.
  const isMoved = (rank: number): boolean => Math.abs(centres[rank] - targets[rank]) > badgeWidth / 2;
  const y = TRACK_TOP - (shown.some((_, rank) => isMoved(rank)) ? 9 : 2);
  return shown.flatMap(({ feasible, number }, rank) => {
    const [x, fill] = [centres[rank], feasible ? "pass" : "fail"] as const;
    const [signX, numberX] = [x + badgeWidth / 2 - BADGE_HEIGHT / 2, hasSigns ? x - 5 : x];
    // Without the "#", readers take a cross beside a 2 for "times 2".
    const text = hasSigns && number ? `#${number}` : number;
    const sign = feasible ? "m-3 0l2 2.5 4-5" : "m-2.5-2.5l5 5m0-5l-5 5";
    const leader = `M${x.toFixed(1)} ${y + BADGE_HEIGHT / 2 - 1}L${targets[rank].toFixed(1)} ${TRACK_TOP + 4}`;
    const badge = { name: "mark", radius: feasible ? 7 : 3, fill, stroke: "surface" } as const;
    return [
      ...(y < TRACK_TOP - 2 ? [path(leader, { stroke: fill })] : []),
      box(x - badgeWidth / 2, y - BADGE_HEIGHT / 2, badgeWidth, BADGE_HEIGHT, badge),
      label(numberX, y, text, { name: "order", size, colour: "surface", isBold: true, anchor: "middle" }),
      ...(hasSigns
        ? [path(`M${signX.toFixed(1)} ${y}${sign}`, { stroke: "surface", strokeWidth: 1.5, cap: "round" })]
        : []),
    ];
  });
}
