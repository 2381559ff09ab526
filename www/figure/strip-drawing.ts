// Draws the strip of candidates and its chart as plain shapes. `strip.ts` shows the shapes on the page, and
// `export/strip.ts` writes the same shapes into an exported SVG.
import type { FigureText } from "../i18n/figure-en.ts";
import { grouped } from "../i18n/numbers.ts";
import { curvePaths, type StripFacts, type StripLayout } from "./strip-layout.ts";
import type { ColourName } from "./styles/colours.ts";
import { widthOf } from "./svg/text-width.ts";

export const TRACK_TOP = 13;
export const TRACK_HEIGHT = 28;
export const CHART_HEIGHT = 58;
export const NOTE_SIZE = 11.5;
/** In Play's "candidates" beat, the values appear from left to right between these fractions of the beat. */
export const APPEARANCE = { first: 0.32, last: 0.92 };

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

function box(x: number, y: number, width: number, height: number, options: Options<Box>): Box {
  return { kind: "box", x, y, width, height, ...options };
}

function path(d: string, options: Options<Path>): Path {
  return { kind: "path", d, ...options };
}

function label(x: number, y: number, text: string, options: Options<Label>): Label {
  return { kind: "label", x, y, text, size: NOTE_SIZE, colour: "muted", ...options };
}

/** The track of candidates, with the bracket, the current candidate and each probe's verdict. */
export function trackShapes(facts: StripFacts, layout: StripLayout, width: number, height = TRACK_HEIGHT): Shape[] {
  const { count, marks, current, values, gap } = facts;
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
  for (const mark of marks) if (layout.shows(mark)) shapes.push(...verdictBadge(x(mark.index + 0.5), mark.feasible));
  return shapes;
}

function struckOut(x: number, v: number): Shape[] {
  const [half, appearsAt] = [widthOf(grouped(v), { size: 11 }) / 2, APPEARANCE.last];
  return [
    box(x - half - 4, 2, 2 * half + 8, 15, { radius: 4, fill: "surface", appearsAt }),
    label(x, 9.5, grouped(v), { name: "gap", size: 11, colour: "fail", anchor: "middle", appearsAt }),
    box(x - half, 9, 2 * half, 1, { fill: "fail", appearsAt }),
  ];
}

/** A tick in a circle or a cross in a square, so that the verdict does not depend on colour. */
function verdictBadge(x: number, feasible: boolean): Shape[] {
  const badge = feasible ? ({ radius: 7, fill: "pass" } as const) : ({ radius: 3, fill: "fail" } as const);
  const sign = feasible ? "m-3 0l2 2.5 4-5" : "m-2.5-2.5l5 5m0-5l-5 5";
  return [
    box(x - 7, TRACK_TOP - 9, 14, 14, { name: "mark", stroke: "surface", ...badge }),
    path(`M${x.toFixed(1)} ${TRACK_TOP - 2}${sign}`, { stroke: "surface", strokeWidth: 1.5, cap: "round" }),
  ];
}

/** The step chart of flow against V, or no shapes if the chart is off. */
export function chartShapes({ curve, count, current }: StripFacts, width: number, t: FigureText): Shape[] {
  if (!curve) return [];
  const { line, dots } = curvePaths(curve.points, curve.demand, count, width, CHART_HEIGHT);
  const shapes: Shape[] = [
    path(`${line}V${CHART_HEIGHT}H0z`, { fill: "cargo", opacity: 0.12 }),
    path(`M0 0H${width}`, { stroke: "muted", strokeWidth: 1, dashes: "4 4" }),
  ];
  if (current) shapes.push(box(((current.index + 0.5) * width) / count, 0, 1, CHART_HEIGHT, { fill: "text" }));
  if (dots) {
    shapes.push(
      path(line, { stroke: "cargo", strokeWidth: 1, dashes: "2 3" }),
      path(dots, { stroke: "cargo", strokeWidth: 5, cap: "round" }),
    );
  } else shapes.push(path(line, { stroke: "cargo", strokeWidth: 2 }));
  const title = dots ? `${t.curve} · ${t.sampled(curve.points.length)}` : t.curve;
  return [
    ...shapes,
    label(0, 10, t.demand(curve.demand), {}),
    label(width - 6, CHART_HEIGHT - 10, title, { name: "title", anchor: "end" }),
  ];
}
