// Decides what the Distances view shows at one instant: which cells are lit, and whose shortest path is spelled out.
import type { DistanceTable, Instant } from "../../core/generated/types.ts";
import type { CellMark } from "../../i18n/distances-en.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { stepAt } from "../state/position.ts";
import { sumOf } from "../state/reason.ts";
import { resultSide } from "../state/requests.ts";
import type { Snapshot } from "../state/snapshot.ts";
import { pathAlong, type DistanceData, type OpenPairs, type PairPath } from "./data.ts";

/** The pairs have all opened or closed by this share of their beat. */
const SWEEP_ENDS_AT = 0.85;

export interface Lighting extends OpenPairs {
  /** Cells are lit up to this K. It differs from `v` only while Play opens or closes pairs. */
  litUpTo: number;
  /** The lit cells with a larger K than this were the last to open. */
  latestAbove: number;
}

export interface TableFacts {
  table: DistanceTable;
  islandCount: number;
  /** It is undefined before the first probe, when there is no V yet. */
  lighting?: Lighting;
  /** The pair that the reader points at. */
  pointed?: PairPath;
  /** The pair that sets the answer, once the search has reached it. */
  decisive?: PairPath;
  /** Whether the reader can point at cells, which is not so in a saved picture. */
  isLive?: boolean;
}

/** The side panel of the Distances view. */
export interface PathFacts {
  kind: "path";
  path?: PairPath;
  /** Whether the pair is shown because it sets the answer. */
  isDecisive: boolean;
  v?: number;
}

/** Play moves through the distances between two values of V one at a time, so that each gets the same time. */
function sweep({ rows }: DistanceTable, from: number, to: number, progress: number): number {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const between = new Set(rows.flat().filter((k): k is number => k !== null && k > low && k < high));
  const stops = [from, ...[...between].sort((a, b) => (from < to ? a - b : b - a)), to];
  return stops[Math.min(Math.floor((progress / SWEEP_ENDS_AT) * stops.length), stops.length - 1)];
}

function lightingAt({ table, open, before }: DistanceData, candidate: number, instant: Instant | undefined): Lighting {
  // Distances are whole numbers, so only the cells that equal a candidate lie above the number before it.
  const atRest = { ...open, litUpTo: open.v, latestAbove: candidate - 1 };
  if (!instant || !before) return atRest;
  if (instant.beat === "pick" || instant.beat === "failure")
    return { ...before, litUpTo: before.v, latestAbove: before.v - 1 };
  const isMoving = instant.beat === "pairs" || instant.beat === "opening";
  return {
    ...open,
    litUpTo: isMoving ? sweep(table, before.v, open.v, instant.progress) : open.v,
    latestAbove: before.v < open.v ? before.v : atRest.latestAbove,
  };
}

/** Returns undefined unless the snapshot is of the Distances view. */
export function tableFacts(snapshot: Snapshot, instant: Instant | undefined): TableFacts | undefined {
  const { problem, choices, shown, distances, path } = snapshot;
  if (!distances) return undefined;
  const example = instant?.beat === "measure" && problem.example ? pathAlong(problem.example) : undefined;
  const decisive = resultSide(problem, choices) && instant?.beat !== "failure" ? problem.reason?.decisive : undefined;
  return {
    table: distances.table,
    islandCount: problem.summary.islands,
    lighting: stepAt(problem, choices.position) === 0 ? undefined : lightingAt(distances, shown.candidate, instant),
    pointed: path ?? example,
    decisive: decisive ? pathAlong(decisive.way) : undefined,
  };
}

export function pathFacts({ pointed, decisive, lighting }: TableFacts, { problem }: Snapshot): PathFacts {
  const path = pointed ?? decisive ?? (problem.example ? pathAlong(problem.example) : undefined);
  return { kind: "path", path, isDecisive: !pointed && decisive !== undefined, v: lighting?.v };
}

/** What kind of cell a row and a column meet in. The diagonal has none, because an island never ships to itself. */
export function cellMark({ table, lighting, decisive }: TableFacts, row: number, column: number): CellMark | undefined {
  const k = table.rows[row][column];
  if (row === column) return undefined;
  if (k === null) return "unjoinedCell";
  if (!lighting || k > lighting.litUpTo) return "closedCell";
  if (decisive?.ends.includes(table.islands[row]) && decisive.ends.includes(table.islands[column]))
    return "decisiveCell";
  return k > lighting.latestAbove ? "latestCell" : "openCell";
}

export function pathSentence({ ends: [from, to], way }: PairPath, { table }: FigureText): string {
  if (from === to) return table.itself(from + 1);
  return way.costs.length ? table.sum(from + 1, to + 1, sumOf(way)) : table.unjoined(from + 1, to + 1);
}

export function tableTitle({ lighting, islandCount }: TableFacts, { table }: FigureText): string {
  const pairs = (islandCount * (islandCount - 1)) / 2;
  return lighting ? table.opens(lighting.v, lighting.count, pairs) : table.title;
}

/** The line under the title. It has the sum too, because a narrow figure's side panel is far from the table. */
export function tableNote({ table, islandCount, pointed, isLive }: TableFacts, t: FigureText): string {
  if (pointed) return pathSentence(pointed, t);
  if (!islandCount) return t.table.noIslands;
  if (table.islands.length < islandCount) return t.table.sample(table.islands.length, islandCount);
  if (table.isOrderedByDistance) return t.table.byDistance;
  return isLive ? t.table.invitation : t.table.inNumberOrder;
}
