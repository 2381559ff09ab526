// Loads what the Distances view needs from the worker, and the shortest path of the pair that the reader chose.
import type { DistanceTable, ShortestPath } from "../../core/generated/types.ts";
import type { FigureTasks } from "../../worker/figure-tasks.ts";
import type { Ask, TaskContext } from "../../worker/queue.ts";
import type { Solved } from "../../worker/types.ts";
import type { Choices } from "../state/choices.ts";

/** Two islands, counted from 0, and a shortest path between them. It has no islands if no path joins the two. */
export interface PairPath {
  ends: [number, number];
  way: ShortestPath;
}

export interface OpenPairs {
  v: number;
  count: number;
}

export interface DistanceData {
  table: DistanceTable;
  open: OpenPairs;
  /** What was open before the step that Play is animating. */
  before?: OpenPairs;
}

export function pathAlong(way: ShortestPath): PairPath {
  return { ends: [way.islands[0], way.islands[way.islands.length - 1]], way };
}

/** Caches one value of each kind, and makes it again when its key changes. */
export type Cache = <T>(kind: string, key: unknown, make: () => Promise<T>) => Promise<T>;

export interface Loading {
  ask: Ask<FigureTasks>;
  context: TaskContext;
  cached: Cache;
}

export async function loadDistances(
  { ask, context, cached }: Loading,
  problem: Solved,
  choices: Choices,
  v: number,
  vBefore: number | undefined,
): Promise<DistanceData> {
  // In Practice, two rows that break the even spacing of a sample would point at the decisive pair.
  const way = choices.isPractice ? undefined : problem.reason?.decisive?.way;
  const decisive = way && pathAlong(way).ends;
  const openAt = async (kind: string, threshold: number): Promise<OpenPairs> => ({
    v: threshold,
    count: await cached(kind, threshold, () => ask(context, "openPairCount", threshold)),
  });
  return {
    table: await cached("table", `${decisive}`, () => ask(context, "distanceTable", decisive)),
    open: await openAt("open", v),
    before: vBefore === undefined ? undefined : await openAt("openBefore", vBefore),
  };
}

/** Returns undefined if no pair is chosen, or if the input does not have both of its islands. */
export async function loadPath(
  { ask, context, cached }: Loading,
  { view, pair, chosenPair }: Choices,
): Promise<PairPath | undefined> {
  const ends = view === "distances" ? (pair ?? chosenPair) : view === "map" ? chosenPair : undefined;
  const way = ends && (await cached("path", `${ends}`, () => ask(context, "pathBetween", ...ends)));
  return ends && way ? { ends, way } : undefined;
}
