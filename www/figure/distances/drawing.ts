// Draws the table of distances as SVG, with numbers or as a heat map. The page and the exports both use this.
import type { CellMark } from "../../i18n/distances-en.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { island } from "../panel/shapes.ts";
import type { ColourName, Colours } from "../styles/colours.ts";
import { box, tag } from "../svg/markup.ts";
import { widthOf } from "../svg/text-width.ts";
import { label } from "../svg/text.ts";
import { cellMark, tableNote, tableTitle, type TableFacts } from "./facts.ts";
import { SIDE_MARGIN, layOutTable, type Room, type TableLayout } from "./layout.ts";

interface Look {
  fill?: ColourName;
  opacity?: number;
  text: ColourName;
}

/** These are in the order of the legend. */
const LOOKS: Record<CellMark, Look> = {
  openCell: { fill: "open", opacity: 0.3, text: "text" },
  latestCell: { fill: "open", text: "surface" },
  decisiveCell: { fill: "decisive", text: "on-decisive" },
  closedCell: { fill: "route", opacity: 0.11, text: "muted" },
  shadedCell: { fill: "route", text: "muted" },
  unjoinedCell: { text: "muted" },
};
/** The opacities of a heat map's closed cells, from the nearest to the farthest. Each has as many cells. */
const SHADES = [0.42, 0.32, 0.23, 0.16, 0.1, 0.05];
/** A heat map has no numbers to keep legible, so its open cells are stronger. */
const HEAT_MAP_OPEN_OPACITY = 0.68;
const MIN_NAME_SIZE = 8.5;
/** A smaller cell is marked by a ring round it. */
const MIN_OUTLINED_CELL = 11;

interface Drawing {
  facts: TableFacts;
  layout: TableLayout;
  colours: Colours;
}

/** The kinds of cell that the table has, for the legend. */
export function marksOfTable(facts: TableFacts, room: Room): CellMark[] {
  const marks = new Set(
    facts.table.rows.flatMap((cells, row) => cells.map((_, column) => cellMark(facts, row, column))),
  );
  if (marks.has("closedCell") && !layOutTable(facts.table, room).numbers) marks.add("shadedCell");
  if (marks.has("shadedCell") || !facts.lighting) marks.delete("closedCell");
  return (Object.keys(LOOKS) as CellMark[]).filter((mark) => marks.has(mark));
}

export function drawTable(facts: TableFacts, room: Room, t: FigureText, colours: Colours): string {
  const drawing = { facts, layout: layOutTable(facts.table, room), colours };
  const line = { anchor: "middle", maxWidth: room.width - 2 * SIDE_MARGIN } as const;
  return [
    label(room.width / 2, 18, tableTitle(facts, t), { ...line, size: 13.5, colour: colours.text, isBold: true }),
    label(room.width / 2, 35, tableNote(facts, t), {
      ...line,
      size: 12,
      colour: colours[facts.pointed ? "path" : "muted"],
    }),
    drawing.layout.numbers ? numberedCells(drawing) : heatMap(drawing),
    headers(drawing),
    facts.decisive && !drawing.layout.numbers ? outline(drawing, facts.decisive.ends, "decisive") : "",
    facts.pointed ? outline(drawing, facts.pointed.ends, "path") : "",
  ].join("");
}

function numberedCells({ facts, layout, colours }: Drawing): string {
  const { left, top, cellWidth, cellHeight } = layout;
  const { size, format } = layout.numbers!;
  const gap = Math.min(cellHeight / 12, 3);
  const cells = facts.table.rows.flatMap((lengths, row) =>
    lengths.map((k, column) => {
      const [x, y, mark] = [left + column * cellWidth, top + row * cellHeight, cellMark(facts, row, column)];
      const { fill, opacity, text }: Look = mark ? LOOKS[mark] : { text: "muted" };
      const paint = fill ? { fill: colours[fill], opacity } : { fill: "none", stroke: colours.line };
      const tile = box(x + gap / 2, y + gap / 2, cellWidth - gap, cellHeight - gap, { rx: 1.7 * gap, ...paint });
      const colour = colours[mark && !facts.lighting ? "text" : text];
      const style = { size, colour, isLength: true, anchor: "middle" } as const;
      return (mark ? tile : "") + label(x + cellWidth / 2, y + cellHeight / 2, k === null ? "∞" : format(k), style);
    }),
  );
  return cells.join("");
}

/** All cells of one colour are one path, and neighbours in a row are one rectangle, which keeps the SVG small. */
function heatMap({ facts, layout, colours }: Drawing): string {
  const { rows } = facts.table;
  const sorted = Float64Array.from(rows.flat().filter((k) => k !== null)).sort();
  const limits = SHADES.map((_, shade) => sorted[Math.ceil(((shade + 1) * sorted.length) / SHADES.length) - 1]);
  const shades: Look[] = SHADES.map((opacity) => ({ ...LOOKS.shadedCell, opacity }));
  const open = { ...LOOKS.openCell, opacity: HEAT_MAP_OPEN_OPACITY };
  const lookOf = (row: number, column: number): Look | undefined => {
    const mark = cellMark(facts, row, column);
    if (mark === "closedCell") return shades[limits.findIndex((limit) => rows[row][column]! <= limit)];
    return mark === "openCell" ? open : mark && LOOKS[mark];
  };

  const outlines = new Map<Look, string>();
  for (const [row, lengths] of rows.entries()) {
    const looks = lengths.map((_, column) => lookOf(row, column));
    for (let start = 0, end = 1; start < looks.length; start = end++) {
      const look = looks[start];
      while (end < looks.length && looks[end] === look) end++;
      if (look?.fill) outlines.set(look, `${outlines.get(look) ?? ""}M${start} ${row}H${end}v1H${start}z`);
    }
  }
  const paths = [...outlines].map(([{ fill, opacity }, d]) => tag("path", { d, fill: colours[fill!], opacity }));
  const { left, top, cellWidth, cellHeight } = layout;
  const transform = `matrix(${[cellWidth, 0, 0, cellHeight, left, top].map((number) => number.toFixed(3)).join(" ")})`;
  return (
    tag("g", { transform, "shape-rendering": "crispEdges" }, paths.join("")) +
    box(left, top, rows.length * cellWidth, rows.length * cellHeight, { fill: "none", stroke: colours.line })
  );
}

/** Names every row and column if there is room, and otherwise only those of the pair that is marked. */
function headers({ facts, layout, colours }: Drawing): string {
  const { left, top, cellWidth, cellHeight, hasIslands } = layout;
  const { table, pointed, decisive } = facts;
  const ems = widthOf(`${Math.max(0, ...table.islands) + 1}`, { size: 1, isBold: true });
  const sizes = { row: Math.min(cellHeight - 1, 11), column: Math.min((cellWidth - 1) / ems, 11) };
  const ends = (pointed ?? decisive)?.ends;
  const [from, to] = ends?.every((place) => table.islands.includes(place)) ? ends : [];
  const name = (x: number, y: number, place: number, axis: "row" | "column"): string => {
    const isMarked = place === (axis === "row" ? from : to);
    if (hasIslands) {
      const ring = tag("circle", { cx: x, cy: y, r: 15, fill: colours.path, opacity: 0.3 });
      const look = isMarked && !pointed ? "decisive" : "plain";
      return (isMarked && pointed ? ring : "") + island(x, y, `${place + 1}`, look, colours);
    }
    const fits = sizes[axis] >= MIN_NAME_SIZE;
    if (!fits && !isMarked) return "";
    const colour = colours[!isMarked ? "text" : pointed ? "path" : "decisive-text"];
    const anchor = axis === "row" ? "end" : "middle";
    return label(x, y, `${place + 1}`, { size: fits ? sizes[axis] : 11, colour, isBold: true, anchor });
  };
  const [rowX, columnY] = hasIslands ? [left - 17, top - 17] : [left - 5, top - 9];
  const names = table.islands.map(
    (place, rank) =>
      name(rowX, top + (rank + 0.5) * cellHeight, place, "row") +
      name(left + (rank + 0.5) * cellWidth, columnY, place, "column"),
  );
  return names.join("");
}

/** Marks a pair's cell, if the table has it. In a heat map, two thin lines also lead to the islands' numbers. */
function outline({ facts, layout, colours }: Drawing, ends: [number, number], colour: ColourName): string {
  const { left, top, cellWidth, cellHeight, numbers } = layout;
  const [row, column] = ends.map((place) => facts.table.islands.indexOf(place));
  if (row < 0 || column < 0) return "";
  const [x, y] = [left + (column + 0.5) * cellWidth, top + (row + 0.5) * cellHeight];
  const isRing = cellHeight < MIN_OUTLINED_CELL;
  const [width, height] = isRing ? [14, 14] : [cellWidth, cellHeight];
  const paint = { fill: "none", stroke: colours[colour] };
  const frame = { ...paint, rx: isRing ? 7 : height / 7, "stroke-width": 2.2 };
  const isNamed = ends === (facts.pointed ?? facts.decisive)?.ends;
  const guide = (x1: number, y1: number, x2: number, y2: number): string =>
    !numbers && isNamed ? tag("line", { x1, y1, x2, y2, ...paint }) : "";
  return (
    guide(left - 3, y, x - width / 2, y) +
    guide(x, top - 3, x, y - height / 2) +
    box(x - width / 2, y - height / 2, width, height, frame)
  );
}
