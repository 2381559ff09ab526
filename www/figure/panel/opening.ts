// The crossing diagram's last step: at the answer the shortest closed crossing opens, and takes the rest.
import { grouped } from "../../i18n/numbers.ts";
import { crossingAmounts, endsOf, passingSentence } from "../state/reason.ts";
import { box, space, stacked, tag, type Block } from "../svg/markup.ts";
import { label } from "../svg/text.ts";
import { widthOf } from "../svg/text-width.ts";
import type { CrossingFacts } from "./facts.ts";
import { thicknessScale } from "./full-ways.ts";
import { ISLAND_RADIUS, MARGIN, arrowhead, heading, island, sea, type PanelStyle } from "./shapes.ts";

/** With more islands on the way than this, only the total length is shown. */
const MAX_PASSED = 2;
/** The shipment arcs this far over the islands that it passes. */
const RISE = 27;

export function opening(facts: CrossingFacts, style: PanelStyle): Block {
  const { t, colours, width, airiness, maxRows, isTerse } = style;
  const { v, shipment, isHidden } = facts.opening!;
  const { way, waySides, amount, ties, tiedAmount } = shipment;
  const { stuck, isStranded } = crossingAmounts(facts);
  const [from, to] = endsOf(way);
  const passedCount = way.islands.length - 2;
  const showsPassed = passedCount > 0 && passedCount <= MAX_PASSED;
  const [left, right, padding] = [MARGIN + ISLAND_RADIUS, width - MARGIN - ISLAND_RADIUS, 5 * airiness ** 2];
  const y = padding + (showsPassed ? RISE + 10 : 13);
  const length = { size: 12.5, colour: colours["decisive-text"], isLength: true, anchor: "middle" } as const;

  let [under, over] = ["", ""];
  if (showsPassed) {
    const xs = [left, ...passedPositions(waySides.slice(1, -1), left, right), right];
    under += box(left, y - 0.6, right - left, 1.2, { fill: colours.route });
    for (const [rank, cost] of way.costs.entries()) {
      const maxWidth = xs[rank + 1] - xs[rank] - 2 * ISLAND_RADIUS - 4;
      over += label((xs[rank] + xs[rank + 1]) / 2, y + 10, grouped(cost), { ...length, maxWidth });
      if (rank > 0)
        over += island(xs[rank], y, `${way.islands[rank] + 1}`, waySides[rank] === "split" ? "full" : "plain", colours);
    }
  } else {
    const maxWidth = width / 2 - MARGIN - 2 * ISLAND_RADIUS - 10;
    const text = t.onMap.length.replace("#", grouped(v));
    over += label(width / 2 + 8, y + 19, text, { ...length, anchor: undefined, maxWidth });
  }
  const carried = isStranded ? stuck : amount;
  const rise = showsPassed ? RISE : 0;
  over += arc(left, right - ISLAND_RADIUS - 2, y, rise, thicknessScale(facts, maxRows)(carried), style);
  over += pill(width / 2, y - rise, isStranded ? t.diagram.special : t.units(carried), style);
  over += island(left, y, `${from}`, "decisive", colours) + island(right, y, `${to}`, "decisive", colours);

  const pair = t.pair(from, to);
  const takes = isStranded
    ? t.diagram.frees(pair)
    : t.diagram.opens(pair, amount + tiedAmount, ties, amount + tiedAmount === stuck);
  const sentence = t.sentences([takes, isTerse ? "" : passingSentence(way, t)]);
  const stress = { phrase: pair, colour: colours["decisive-text"] };
  const block = stacked([
    heading(`✓ ${t.diagram.enough(v)}`, colours.pass, sentence, style, [stress]),
    isTerse ? space(0) : sea(y + (showsPassed ? 18 : 25) + padding, under, over, style),
  ]);
  return isHidden ? { ...block, svg: "" } : block;
}

/** Each island is on its own side of the line. Of two that are on the line, only the first can be drawn there. */
function passedPositions(sides: string[], left: number, right: number): number[] {
  const shares =
    sides.length === 1
      ? [{ supply: 0.33, split: 0.5 }[sides[0]] ?? 0.67]
      : ({ "supply supply": [0.2, 0.4], "supply split": [0.25, 0.5], "base base": [0.6, 0.8] }[sides.join(" ")] ??
        (sides[0] === "split" ? [0.5, 0.75] : [0.33, 0.67]));
  return shares.map((share) => left + share * (right - left));
}

/** An arrow from `from` to `to` whose middle is `rise` above its ends. */
function arc(from: number, to: number, y: number, rise: number, thickness: number, { colours }: PanelStyle): string {
  const { length, barb } = arrowhead(thickness);
  const [reach, lift, endY] = [0.2 * (to - from), (4 * rise) / 3, y - rise / 6];
  const angle = Math.atan2(endY - (y - lift), reach);
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const [neckX, neckY] = [to - length * dx, endY - length * dy];
  const xy = (...values: number[]): string => values.map((value) => value.toFixed(1)).join(" ");
  const d = `M${xy(from, y)}C${xy(from + reach, y - lift, to - reach, y - lift, neckX + dx, neckY + dy)}`;
  const points = xy(neckX + barb * dy, neckY - barb * dx, to, endY, neckX - barb * dy, neckY + barb * dx);
  return (
    tag("path", { d, fill: "none", stroke: colours.decisive, "stroke-width": Math.max(thickness, 3) }) +
    tag("polygon", { points, fill: colours.decisive })
  );
}

function pill(x: number, y: number, text: string, { colours, width }: PanelStyle): string {
  const textStyle = { size: 11.5, colour: colours["on-decisive"], isBold: true, maxWidth: width / 2 };
  const half = Math.min(widthOf(text, textStyle), textStyle.maxWidth) / 2 + 6;
  const paint = { rx: 3.5, fill: colours.decisive, stroke: colours.surface, "stroke-width": 1.2 };
  return box(x - half, y - 9, 2 * half, 18, paint) + label(x, y, text, { ...textStyle, anchor: "middle" });
}
