// Writes the shapes of the candidate strip into a poster, with the notes under them.
import { APPEARANCE, TRACK_HEIGHT, TRACK_TOP, trackShapes, type Shape } from "../figure/strip-drawing.ts";
import { CHART_HEIGHT, axisWidth, chartShapes } from "../figure/strip-chart.ts";
import { NOTE_SIZE, StripLayout, stripAt, type StripFacts } from "../figure/strip-layout.ts";
import { widthOf } from "../figure/svg/text-width.ts";
import { box, space, stacked, tag, translated, type Block } from "../figure/svg/markup.ts";
import type { PosterState } from "./poster-state.ts";
import type { PosterStyle } from "./poster-style.ts";
import type { Colours } from "../figure/styles/colours.ts";
import { label } from "../figure/svg/text.ts";

export function strip({ snapshot, instant, hidesAnswer = false }: PosterState, style: PosterStyle): Block {
  const facts = stripAt(snapshot, instant, hidesAnswer);
  const progress = facts.isEmpty ? 0 : instant?.beat === "candidates" ? instant.progress : 1;
  const axis = axisWidth(facts);
  const beside = { ...style, width: style.width - axis };
  // A probe's badge may stand a little above the track's own drawing.
  const { height, svg } = stacked([chart(facts, beside), space(4), track(facts, beside, progress)]);
  return { height, svg: translated(axis, 0, svg) };
}

/** `progress` is the fraction of Play's "candidates" beat that has passed. */
function track(facts: StripFacts, { t, colours, width }: PosterStyle, progress: number): Block {
  const layout = new StripLayout(facts, width);
  const shapes = trackShapes(facts, layout, width).filter(({ appearsAt = 0 }) => appearsAt <= progress);
  const svg = shapes.map((shape) => markupOf(shape, colours));
  const [[range, stillOpen], note] = [layout.notes(t), { size: NOTE_SIZE, colour: colours.muted }];
  const y = TRACK_TOP + TRACK_HEIGHT + 12;
  if (progress >= APPEARANCE.first) svg.push(label(0, y, range, { ...note, maxWidth: width }));
  if (progress >= APPEARANCE.last && widthOf(`${range}  ${stillOpen}`, note) < width)
    svg.push(label(width, y, stillOpen, { ...note, anchor: "end" }));
  return { height: y + 15, svg: svg.join("") };
}

function chart(facts: StripFacts, { t, colours, width }: PosterStyle): Block {
  if (!facts.curve) return { height: 0, svg: "" };
  const svg = chartShapes(facts, new StripLayout(facts, width), width, t).map((shape) => markupOf(shape, colours));
  return stacked([space(6), { height: CHART_HEIGHT, svg: svg.join("") }, space(3)]);
}

function markupOf(shape: Shape, colours: Colours): string {
  if (shape.kind === "label") return label(shape.x, shape.y, shape.text, { ...shape, colour: colours[shape.colour] });
  const paint = {
    fill: shape.fill ? colours[shape.fill] : "none",
    stroke: shape.stroke && colours[shape.stroke],
    "stroke-width": shape.strokeWidth,
    opacity: shape.opacity,
  };
  if (shape.kind === "box") return box(shape.x, shape.y, shape.width, shape.height, { rx: shape.radius, ...paint });
  return tag("path", { d: shape.d, ...paint, "stroke-dasharray": shape.dashes, "stroke-linecap": shape.cap });
}
