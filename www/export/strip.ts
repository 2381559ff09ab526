// The strip of candidates in a poster, as `figure/strip.ts` shows it live.
import { StripLayout, curvePaths, stripAt, type StripFacts } from "../figure/strip-layout.ts";
import { label, widthOf } from "./lettering.ts";
import type { Look } from "./look.ts";
import { box, stacked, tag, type Block } from "./markup.ts";
import type { Shot } from "./shot.ts";

const TRACK = { top: 13, height: 28 };
const MIDDLE = TRACK.top + TRACK.height / 2;
const CHART_HEIGHT = 58;
/** The candidates land one after another, between these shares of their beat. */
const LANDING = { first: 0.32, last: 0.92 };
/** Past this percentage, the needle's value stands on its left. */
const FLIPS_AT = 70;

export function strip({ snapshot, instant }: Shot, look: Look): Block {
  const facts = stripAt(snapshot, instant);
  const landed =
    instant?.beat === "candidates" ? (instant.progress - LANDING.first) / (LANDING.last - LANDING.first) : 1;
  return stacked([chart(facts, look), track(facts, look, facts.isEmpty ? -1 : landed)]);
}

/** What stands further along the track than the share `landed` is not there yet. */
function track(facts: StripFacts, { t, colours, width }: Look, landed: number): Block {
  const { count, marks, current, values, gap } = facts;
  const layout = new StripLayout(facts, width);
  const { low, high, hasCells } = layout;
  const x = (index: number): number => (layout.percent(index) * width) / 100;
  const span = (from: number, to: number, fill: string, opacity?: number): string =>
    box(x(from), TRACK.top, x(to) - x(from), TRACK.height, { rx: 6, fill, opacity });
  const value = (at: number, v: number | undefined, colour: string, isBold?: boolean): string =>
    at <= landed * width ? label(at, MIDDLE + 1, `${v ?? ""}`, { size: 12, colour, isBold, anchor: "middle" }) : "";

  const svg = [
    span(0, count, colours.line, 0.3),
    span(0, low, colours.fail, 0.12),
    span(high, count, colours.pass, 0.14),
  ];
  for (const { index, state } of layout.cells) {
    const fill = state === "answer" ? colours.pass : index === current?.index ? colours.text : undefined;
    if (fill) svg.push(span(index, index + 1, fill));
    const colour = fill ? colours.surface : state ? colours.muted : colours.text;
    svg.push(value(x(index + 0.5), values.get(index), colour, fill !== undefined));
  }
  svg.push(...layout.ticks.map(({ v, at }) => value((at * width) / 100, v, colours.muted)));
  if (landed >= 1 && low < high) {
    const outline = { rx: 6, fill: "none", stroke: colours.accent, "stroke-width": 2 };
    svg.push(box(x(low), TRACK.top - 1, Math.max(x(high) - x(low), 3), TRACK.height + 2, outline));
  }
  if (landed >= 1 && gap && hasCells && layout.shows(gap)) {
    const half = widthOf(`${gap.v}`, { size: 11 }) / 2;
    svg.push(
      box(x(gap.index) - half - 4, 2, 2 * half + 8, 15, { rx: 4, fill: colours.surface }),
      label(x(gap.index), 9.5, `${gap.v}`, { size: 11, colour: colours.fail, anchor: "middle" }),
      box(x(gap.index) - half, 9, 2 * half, 1, { fill: colours.fail }),
    );
  }
  if (!hasCells && current && layout.shows(current)) {
    const [at, room] = [x(current.index + 0.5), widthOf(`${current.v}`, { size: 12, isBold: true }) + 10];
    const left = layout.percent(current.index) > FLIPS_AT ? at - 6 - room : at + 6;
    svg.push(
      box(at - 1, TRACK.top, 2, TRACK.height, { fill: colours.text }),
      box(left, MIDDLE - 8, room, 18, { rx: 4, fill: colours.text }),
      value(left + room / 2, current.v, colours.surface, true),
    );
  }
  for (const { index, feasible } of marks.filter((mark) => layout.shows(mark))) {
    const at = x(index + 0.5);
    const badge = { rx: feasible ? 7 : 3, fill: feasible ? colours.pass : colours.fail, stroke: colours.surface };
    const d = `M${at.toFixed(1)} ${TRACK.top - 2}${feasible ? "m-3 0l2 2.5 4-5" : "m-2.5-2.5l5 5m0-5l-5 5"}`;
    svg.push(
      box(at - 7, TRACK.top - 9, 14, 14, badge),
      tag("path", { d, fill: "none", stroke: colours.surface, "stroke-width": 1.5, "stroke-linecap": "round" }),
    );
  }
  const [[range, stillOpen], note] = [layout.notes(t), { size: 11.5, colour: colours.muted }];
  const y = TRACK.top + TRACK.height + 12;
  if (landed >= 0) svg.push(label(0, y, range, note));
  if (landed >= 1 && widthOf(`${range}  ${stillOpen}`, note) < width)
    svg.push(label(width, y, stillOpen, { ...note, anchor: "end" }));
  return { height: y + 15, svg: svg.join("") };
}

function chart({ curve, count, current }: StripFacts, { t, colours, width }: Look): Block {
  if (!curve) return { height: 0, svg: "" };
  const { line, dots } = curvePaths(curve.points, curve.demand, count, width, CHART_HEIGHT);
  const stroke = (d: string, colour: string, thickness: number, dashes?: string): string =>
    d && tag("path", { d, fill: "none", stroke: colour, "stroke-width": thickness, "stroke-dasharray": dashes });
  const note = { size: 11.5, colour: colours.muted };
  const title = dots ? `${t.curve} · ${t.sampled(curve.points.length)}` : t.curve;
  const svg = [
    tag("path", { d: `${line}V${CHART_HEIGHT}H0z`, fill: colours.cargo, opacity: 0.12 }),
    stroke(`M0 0H${width}`, colours.muted, 1, "4 4"),
    current ? box(((current.index + 0.5) * width) / count, 0, 1, CHART_HEIGHT, { fill: colours.text }) : "",
    dots ? stroke(line, colours.cargo, 1, "2 3") : stroke(line, colours.cargo, 2),
    tag("g", { "stroke-linecap": "round" }, stroke(dots, colours.cargo, 5)),
    label(0, 10, t.demand(curve.demand), note),
    label(width - 6, CHART_HEIGHT - 10, title, { ...note, anchor: "end" }),
  ];
  return stacked([
    { height: 10, svg: "" },
    { height: CHART_HEIGHT, svg: svg.join("") },
  ]);
}
