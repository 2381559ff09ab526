// Draws the chart of flow against V. It stands on the strip of candidates, which is its horizontal axis.
import type { CurvePoint } from "../core/generated/types.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { grouped, rounded } from "../i18n/numbers.ts";
import { box, label, path, type Shape } from "./strip-drawing.ts";
import { NOTE_SIZE, type StripFacts, type StripLayout } from "./strip-layout.ts";
import { widthOf } from "./svg/text-width.ts";

export const CHART_HEIGHT = 92;
/** The demand's line is this far down, which leaves room for the words above it. */
const TOP = 16;
const AXIS_GAP = 6;
const VALUE_SIZE = 11;
/** A longer value on the vertical axis is rounded, as in 1.23B. The demand's line still gives it exactly. */
const MAX_AXIS_DIGITS = 7;

const axisText = (flow: number, demand: number): string =>
  `${demand}`.length > MAX_AXIS_DIGITS ? rounded(flow) : grouped(flow);

const axisValues = (demand: number): number[] => [...new Set([0, Math.floor(demand / 2), demand])];

/** The room on the left for the vertical axis. The chart and the track are both drawn to the right of it. */
export function axisWidth({ curve }: StripFacts): number {
  if (!curve) return 0;
  const widths = axisValues(curve.demand).map((flow) => widthOf(axisText(flow, curve.demand), { size: VALUE_SIZE }));
  return Math.ceil(Math.max(...widths)) + AXIS_GAP;
}

/** Returns no shapes if the chart is off. The axis has negative x. */
export function chartShapes(facts: StripFacts, layout: StripLayout, width: number, t: FigureText): Shape[] {
  const { curve, current, marks } = facts;
  if (!curve) return [];
  const { points, demand, hidesLine } = curve;
  const x = (index: number): number => (layout.percent(index) * width) / 100;
  const y = (flow: number): number => (demand ? CHART_HEIGHT - ((CHART_HEIGHT - TOP) * flow) / demand : TOP);
  const steps = points.map(({ index, flow }) => `H${x(index).toFixed(1)}V${y(flow).toFixed(1)}`);
  const line = `M0 ${y(points[0].flow).toFixed(1)}${steps.join("")}H${width}`;
  const isSampled = points
    .slice(1)
    .some(({ index, flow }, at) => index > points[at].index + 1 && flow > points[at].flow);

  const shapes: Shape[] = axisValues(demand).flatMap((flow) => [
    box(0, y(flow) - 0.5, width, 1, { fill: "line", opacity: flow < demand ? 0.6 : 0 }),
    label(-AXIS_GAP, y(flow), axisText(flow, demand), { name: "flow", size: VALUE_SIZE, anchor: "end" }),
  ]);
  if (!hidesLine)
    shapes.push(
      path(`${line}V${CHART_HEIGHT}H0z`, { fill: "cargo", opacity: 0.12 }),
      path(line, { stroke: "cargo", strokeWidth: 2 }),
    );
  shapes.push(
    path(`M0 ${TOP}H${width}`, { stroke: "pass", strokeWidth: 1.2, dashes: "4 4" }),
    label(0, TOP - 9, t.demand(demand), { name: "demand", colour: "pass" }),
  );
  if (current && layout.shows(current))
    shapes.push(box(x(current.index + 0.5) - 0.5, TOP, 1, CHART_HEIGHT - TOP, { fill: "text" }));
  for (const { index, feasible } of marks.filter((mark) => layout.shows(mark))) {
    const point = points.find((known) => known.index === index);
    const dot = { radius: feasible ? 4 : 1.5, fill: feasible ? "pass" : "fail", stroke: "surface" } as const;
    if (point) shapes.push(box(x(index + 0.5) - 4, y(point.flow) - 4, 8, 8, dot));
  }
  const title = isSampled ? `${t.curve} · ${t.sampled}` : t.curve;
  const hasRoom = widthOf(`${t.demand(demand)}  ${title}`, { size: NOTE_SIZE }) < width;
  shapes.push(label(width, hasRoom ? TOP - 9 : CHART_HEIGHT - 18, title, { name: "title", anchor: "end" }));
  return isSampled || hidesLine ? shapes : [...shapes, ...stepValues(points, demand, x, y)];
}

/** Writes the flow of each step that falls short at the step's start, if the step is wide enough. */
function stepValues(
  points: CurvePoint[],
  demand: number,
  x: (index: number) => number,
  y: (flow: number) => number,
): Shape[] {
  const starts = points.filter(({ flow }, at) => flow !== points[at - 1]?.flow);
  return starts.flatMap(({ index, flow }, at) => {
    const style = { name: "step", size: VALUE_SIZE, colour: "cargo", isBold: true } as const;
    const fits = widthOf(grouped(flow), style) + 6 <= x(starts[at + 1]?.index ?? Infinity) - x(index);
    const isNearTheTop = y(flow) < TOP + 18;
    const text = label(x(index) + 4, y(flow) + (isNearTheTop ? 11 : -10), grouped(flow), style);
    return fits && flow > 0 && flow < demand ? [text] : [];
  });
}
