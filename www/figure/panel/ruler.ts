// The crossing diagram's second step: the shortest closed crossings, measured against V.
import { grouped } from "../../i18n/numbers.ts";
import { whyNoVHelps } from "../state/reason.ts";
import { box, stacked, tag, type Block } from "../svg/markup.ts";
import { label, type TextStyle } from "../svg/text.ts";
import { widthOf } from "../svg/text-width.ts";
import type { CrossingFacts } from "./facts.ts";
import { MARGIN, heading, type PanelStyle } from "./shapes.ts";

const ROW_HEIGHT = 17;
const AXIS_HEIGHT = 19;
const GAP = 8;
/** If V is more than this share of the longest crossing, the ruler leaves out its start so that the differences show. */
const MAX_SHARE_FROM_ZERO = 0.85;
/** V then stands at this share of the ruler. */
const BROKEN_SHARE = 0.4;
/** Each length lies at least this many pixels past V and past any shorter length, so that no two look equal. */
const MIN_EXCESS = 6;

export function ruler(facts: CrossingFacts, style: PanelStyle): Block {
  const { t, colours, width, airiness, maxRows } = style;
  const { v, opening, bottleneck } = facts;
  const pairs = bottleneck.closed.shortest.slice(0, Math.max(maxRows, 2));
  if (!pairs.length) return heading(t.diagram.noOtherWay, colours.text, whyNoVHelps(bottleneck, t), style);

  const names = pairs.map(({ ends }) => t.pair(ends[0] + 1, ends[1] + 1));
  const nameStyle: TextStyle = { size: 11.5, colour: colours.text, isBold: true, maxWidth: 0.3 * width };
  const lengthStyle: TextStyle = { size: 12.5, colour: colours.text, isLength: true, maxWidth: 0.3 * width };
  const widest = (texts: string[], textStyle: TextStyle): number =>
    Math.min(Math.max(...texts.map((text) => widthOf(text, textStyle))), textStyle.maxWidth!);
  const longest = pairs.at(-1)!.k;
  const start = MARGIN + widest(names, nameStyle) + GAP;
  const end = width - MARGIN - widest([grouped(longest)], { ...lengthStyle, isBold: true }) - GAP;
  const isBroken = v > MAX_SHARE_FROM_ZERO * longest;
  const limit = start + (end - start) * (isBroken ? BROKEN_SHARE : v / longest);
  const distinct = [...new Set(pairs.map(({ k }) => k))];
  const xOf = (k: number): number => {
    const nearest = Math.min(limit + MIN_EXCESS * (distinct.indexOf(k) + 1), end);
    return Math.max(limit + ((end - limit) * (k - v)) / (longest - v), nearest);
  };

  const rowHeight = ROW_HEIGHT * airiness;
  const height = AXIS_HEIGHT + pairs.length * rowHeight;
  const svg = pairs.flatMap(({ k }, rank) => {
    const [y, x] = [AXIS_HEIGHT + (rank + 0.5) * rowHeight, xOf(k)];
    const opens = opening !== undefined && !opening.isHidden && k === opening.v;
    const colour = opens ? colours["decisive-text"] : colours.text;
    const dashed = { stroke: colours.muted, "stroke-width": 1.6, "stroke-dasharray": "3 3" };
    return [
      label(MARGIN, y, names[rank], { ...nameStyle, colour }),
      box(start, y - 1, limit - start, 2, { fill: colours.route }),
      tag("line", { x1: limit, y1: y, x2: x, y2: y, ...dashed }),
      tag("circle", { cx: x, cy: y, r: opens ? 4.2 : 3, fill: opens ? colours.decisive : colours.muted }),
      label(x + GAP, y, grouped(k), { ...lengthStyle, colour, isBold: opens }),
      isBroken ? axisBreak((start + limit) / 2, y, style) : "",
    ];
  });
  // No crossing ends in this band, so every V in it fails just as V does.
  svg.unshift(
    box(limit, AXIS_HEIGHT - 1, xOf(pairs[0].k) - limit, height - AXIS_HEIGHT + 1, {
      fill: colours.fail,
      opacity: 0.16,
    }),
  );
  const [vText, vStyle] = [`V = ${grouped(v)}`, { ...lengthStyle, maxWidth: width - 2 * MARGIN }];
  const vReach = Math.min(widthOf(vText, vStyle), vStyle.maxWidth) / 2;
  const vX = Math.max(MARGIN + vReach, Math.min(limit, width - MARGIN - vReach));
  svg.push(box(limit - 0.75, AXIS_HEIGHT - 1, 1.5, height - AXIS_HEIGHT + 1, { fill: colours.text }));
  svg.push(label(vX, 9, vText, { ...vStyle, anchor: "middle" }));

  return stacked([
    heading(`✕ ${t.diagram.tooLong(pairs[0].k)}`, colours.fail, t.diagram.shortest, style),
    { height: height + 2, svg: svg.join("") },
  ]);
}

/** Two slashes, the usual sign that part of an axis is left out. */
function axisBreak(x: number, y: number, { colours }: PanelStyle): string {
  const d = `M${(x - 4).toFixed(1)} ${(y + 4).toFixed(1)}l3-8m2 8l3-8`;
  return (
    box(x - 2.5, y - 2, 5, 4, { fill: colours.surface }) +
    tag("path", { d, stroke: colours.route, "stroke-width": 1.2 })
  );
}
