// Decides where the table's cells go in a given room, and whether their numbers fit.
import type { DistanceTable } from "../../core/generated/types.ts";
import { grouped, rounded } from "../../i18n/numbers.ts";
import { widthOf } from "../svg/text-width.ts";

const TITLE_HEIGHT = 46;
export const SIDE_MARGIN = 14;
const BOTTOM_MARGIN = 10;
const MAX_CELL = { width: 64, height: 48 };
const CELL_PADDING = 5;
const TEXT_SIZE = { min: 8.5, max: 17 };
/** From this size of cell on, a row's island is drawn as on the map. Below it, there is only the number. */
const MIN_CELL_FOR_ISLANDS = 26;
const HEADER = { island: 32, number: 17 };
/** A heat map's cell may be this much wider than it is high. */
const MAX_STRETCH = 1.25;

/** The first of these that fits is used: "12,345", then "12345", then "12.3K". */
const FORMATS: ((k: number) => string)[] = [grouped, String, rounded];

export interface Room {
  width: number;
  height: number;
  /** The size of the bottom left corner, if that must be kept free for buttons. */
  corner?: { width: number; height: number };
}

export interface TableLayout {
  /** The top left corner of the first cell. */
  left: number;
  top: number;
  cellWidth: number;
  cellHeight: number;
  hasIslands: boolean;
  /** It is undefined if the numbers do not fit. The table is then a heat map. */
  numbers?: { size: number; format(k: number): string };
}

export function layOutTable(table: DistanceTable, room: Room): TableLayout {
  const [tall, { corner }] = [layOutAbove(BOTTOM_MARGIN, table, room), room];
  return corner && tall.left - HEADER.island < corner.width ? layOutAbove(corner.height, table, room) : tall;
}

function layOutAbove(bottomMargin: number, { islands, rows }: DistanceTable, { width, height }: Room): TableLayout {
  const count = Math.max(islands.length, 1);
  const room = { width: width - 2 * SIDE_MARGIN, height: height - TITLE_HEIGHT - bottomMargin };
  const hasIslands = (Math.min(room.width, room.height) - HEADER.island) / count >= MIN_CELL_FOR_ISLANDS;
  const headerHeight = hasIslands ? HEADER.island : HEADER.number;
  const nameWidth = widthOf(`${Math.max(0, ...islands) + 1}`, { size: 11, isBold: true }) + 8;
  const headerWidth = hasIslands ? HEADER.island : nameWidth;
  const maxWidth = Math.max((room.width - headerWidth) / count, 1);
  const maxHeight = Math.max(Math.min((room.height - headerHeight) / count, MAX_CELL.height), 1);

  const placed = (cellWidth: number, numbers?: TableLayout["numbers"]): TableLayout => {
    const cellHeight = Math.min(maxHeight, cellWidth);
    return {
      left: (width + headerWidth - count * cellWidth) / 2,
      top: TITLE_HEIGHT + (room.height + headerHeight - count * cellHeight) / 2,
      cellWidth,
      cellHeight,
      hasIslands,
      numbers,
    };
  };
  const largestText = Math.min(0.42 * maxHeight + 3.5, TEXT_SIZE.max);
  for (const format of largestText >= TEXT_SIZE.min ? FORMATS : []) {
    const ems = Math.max(1, ...rows.flat().map((k) => widthOf(format(k ?? 0), { size: 1 })));
    const size = Math.min(largestText, (maxWidth - CELL_PADDING) / ems);
    const wanted = Math.max(ems * size + 3 * CELL_PADDING, Math.min(1.5 * maxHeight, MAX_CELL.width));
    if (size >= TEXT_SIZE.min) return placed(Math.min(wanted, maxWidth), { size, format });
  }
  return placed(Math.min(maxWidth, MAX_STRETCH * maxHeight));
}

/** The row and column at a point, or undefined outside the cells. */
export function cellAt(layout: TableLayout, count: number, x: number, y: number): [number, number] | undefined {
  const [row, column] = [(y - layout.top) / layout.cellHeight, (x - layout.left) / layout.cellWidth].map(Math.floor);
  return Math.min(row, column) >= 0 && Math.max(row, column) < count ? [row, column] : undefined;
}
