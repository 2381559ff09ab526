// The crossing diagram's first step: every open way across the line is full, and some cargo is left over.
import type { CutPart } from "../../core/generated/types.ts";
import { grouped } from "../../i18n/numbers.ts";
import { crossingAmounts } from "../state/reason.ts";
import { box, stacked, type Block } from "../svg/markup.ts";
import { label, type TextStyle } from "../svg/text.ts";
import { widthOf } from "../svg/text-width.ts";
import type { CrossingFacts } from "./facts.ts";
import {
  ISLAND_RADIUS,
  MARGIN,
  base,
  cargoRibbon,
  gate,
  heading,
  island,
  sea,
  source,
  type PanelStyle,
} from "./shapes.ts";

const ROW_HEIGHT = 33;
const MAX_THICKNESS = 13;
const MIN_THICKNESS = 2.5;
/** Labels keep this far from the line, which leaves room for an island on it. */
const LABEL_GAP = 18;

/** One full arc, or all the full arcs of one kind. */
interface Row {
  kind: Exclude<CutPart["kind"], "cargo">;
  count: number;
  total: number;
  /** The numbers of a single arc's ends. */
  ends?: [number, number];
  /** The capacity of each arc, if they are all the same. */
  each?: number;
}

function rowsOf(parts: CutPart[], maxRows: number): Row[] {
  const full = parts.filter((part): part is CutPart & Pick<Row, "kind"> => part.kind !== "cargo");
  const isGrouped = full.reduce((sum, { count }) => sum + count, 0) > maxRows;
  return full.flatMap(({ kind, count, total, arcs, isUniform }): Row[] =>
    isGrouped && count > 1
      ? [{ kind, count, total, each: isUniform ? arcs[0][2] : undefined }]
      : arcs.map(([from, to, capacity]) => ({ kind, count: 1, total: capacity, ends: [from, to] })),
  );
}

/** Draws the thickness of a ribbon that carries `amount`. The whole diagram has one scale. */
export function thicknessScale(facts: CrossingFacts, maxRows: number): (amount: number) => number {
  const amounts = rowsOf(facts.bottleneck.parts, maxRows).map(({ total }) => total);
  const largest = Math.max(...amounts, crossingAmounts(facts).stuck, 1);
  return (amount) => Math.max(MIN_THICKNESS, MAX_THICKNESS * Math.min(amount / largest, 1));
}

export function fullWays(facts: CrossingFacts, style: PanelStyle): Block {
  const { t, colours, width, airiness, maxRows } = style;
  const { toCross, across, stuck } = crossingAmounts(facts);
  const [rows, thicknessOf] = [rowsOf(facts.bottleneck.parts, maxRows), thicknessScale(facts, maxRows)];
  const [middle, rowHeight] = [width / 2, ROW_HEIGHT * airiness];
  const yOf = (rank: number): number => (rank + 0.5) * rowHeight + 9;
  const layers = rows.map((row, rank) => drawRow(row, yOf(rank), thicknessOf(row.total), style));

  const [y, thickness] = [yOf(rows.length), thicknessOf(stuck)];
  const text = { size: 11.5, isBold: true, maxWidth: middle - MARGIN - LABEL_GAP };
  const queue = box(MARGIN, y - thickness / 2, middle - MARGIN - 4, thickness, { fill: colours.decisive });
  const labelY = y - thickness / 2 - 9;
  const sums = [
    label(middle - LABEL_GAP, labelY, t.diagram.stuck(stuck), {
      ...text,
      colour: colours["decisive-text"],
      anchor: "end",
    }),
    label(middle + LABEL_GAP, y - 11, t.diagram.across(across), { ...text, colour: colours.text }),
    label(middle + LABEL_GAP, y + 3, t.diagram.outOf(toCross), { ...text, isBold: false, colour: colours.muted }),
  ];

  const title = facts.isImpossible ? t.diagram.noV : t.diagram.tooSmall(facts.v);
  const sentence = rows.length ? t.diagram.allFull : t.diagram.noneOpen;
  const [under, over] = [layers.map(([below]) => below).join(""), layers.map(([, above]) => above).join("")];
  return stacked([
    heading(`✕ ${title}`, colours.fail, sentence, style),
    sea((rows.length + 1) * rowHeight + 6, under + queue, over + sums.join(""), style),
  ]);
}

/** Returns what lies under the line and what lies over it. */
function drawRow(row: Row, y: number, thickness: number, style: PanelStyle): [string, string] {
  const { t, colours, width } = style;
  const { kind, count, total, ends, each } = row;
  const [middle, left, right] = [width / 2, MARGIN + ISLAND_RADIUS, width - MARGIN - ISLAND_RADIUS];
  const hasEnds = ends !== undefined && kind !== "storage";
  const inset = hasEnds ? 2 * ISLAND_RADIUS + 3 : 0;
  const ribbon = cargoRibbon(hasEnds ? left : MARGIN, width - MARGIN - inset, y, thickness, colours);

  const marks = [
    kind === "storage"
      ? island(middle, y, ends ? `${ends[0]}` : `×${count}`, "full", colours)
      : gate(middle, y, thickness, colours),
  ];
  if (hasEnds) {
    marks.push(
      kind === "loading" ? source(left, y, ends[0], colours) : island(left, y, `${ends[0]}`, "plain", colours),
    );
    marks.push(kind === "delivery" ? base(right, y, style) : island(right, y, `${ends[1]}`, "plain", colours));
  }
  const gap = kind === "storage" ? LABEL_GAP : LABEL_GAP / 2;
  const text: TextStyle = { size: 11.5, colour: colours.fail, maxWidth: middle - MARGIN - inset - gap };
  const detailed =
    each === undefined ? t.outOf(total, total) : `${grouped(count)} × ${grouped(each)} = ${grouped(total)}`;
  const amount = widthOf(detailed, text) <= 1.15 * text.maxWidth! ? detailed : grouped(total);
  const labelY = y - thickness / 2 - 9;
  marks.push(label(middle - gap, labelY, t.diagram.full[kind](count), { ...text, isBold: true, anchor: "end" }));
  marks.push(label(middle + gap, labelY, amount, { ...text, colour: colours.text }));
  return [ribbon, marks.join("")];
}
