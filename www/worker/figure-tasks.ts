// What any figure can ask the worker. Each task takes the text first.
import { engineFor, solveAfresh } from "../core/engine.ts";
import {
  LIMITS,
  type CanvasShape,
  type CurvePoint,
  type DistanceTable,
  type FrameRequest,
  type NamedNumber,
  type ShortestPath,
} from "../core/generated/types.ts";
import { nameNumber, type Engine } from "../core/generated/sealift.js";
import { InputError } from "../core/input-error.ts";
import { trace } from "../core/solver.ts";
import type { ProgressListener, Step } from "../core/types.ts";
import type * as Data from "./types.ts";

/** No strip shows more candidates than this on either side of the answer. */
const NEAR_ANSWER = 48;
const TICKS = 16;
const GAP_TRIES = 50;
/** The map's description for screen readers lists at most this many shipments. */
const SHIPMENTS_DESCRIBED = 30;

/**
 * Finds a whole number that is not a candidate, for Play to use as an example. The search starts at the power of ten
 * below the middle candidate, so that the example does not give the answer away.
 */
function findGap(engine: Engine, last: number): Data.Solved["gap"] {
  const start = 10 ** (`${engine.candidate((last + 1) >> 1)}`.length - 1);
  for (let v = start; v < start + GAP_TRIES; v++) {
    const below = engine.candidateIndex(v);
    if (below < last && engine.candidate(below) !== v) return { v, index: below + 1 };
  }
  return undefined;
}

/** The largest V that failed: the candidate below the answer, or the last one for -1. It is undefined for 0. */
function lastFailure(steps: Step[]): number | undefined {
  return steps.filter(({ feasible }) => !feasible).pop()?.v;
}

const mapData = (text: string, shape: CanvasShape): Uint8Array => engineFor(text).mapData(shape);

export function figureTasks(onProgress: ProgressListener) {
  return {
    /** Given `shape`, it also lays out the map. That saves waiting for the page, which may be busy with a paste. */
    solve(text: string, shape?: CanvasShape): Data.SolveOutcome {
      try {
        const solution = solveAfresh(text, false, onProgress);
        const engine = engineFor(text);
        const failsAt = lastFailure(solution.steps);
        const answerIndex = failsAt === undefined ? 0 : engine.candidateIndex(failsAt) + 1;
        const last = solution.candidateCount - 1;
        const candidates = (count: number, indexOf: (place: number) => number): Map<number, number> => {
          const indices = Array.from({ length: count }, (_, place) => Math.max(0, Math.min(indexOf(place), last)));
          return new Map(indices.map((index) => [index, engine.candidate(index)]));
        };
        const nearAnswer = candidates(2 * NEAR_ANSWER, (place) => answerIndex - NEAR_ANSWER + place);
        const ticks = candidates(TICKS + 1, (place) => Math.round((place * last) / TICKS));
        const answer = solution.answer < 0 ? undefined : solution.answer;
        const reason = engine.reason() ?? undefined;
        const shipsBetweenIslands = engine.shipsBetweenIslands();
        const example = engine.exampleWay(answer);
        const summary = engine.summary();
        const map = shape && { shape, data: mapData(text, shape) };
        return {
          solved: {
            ...solution,
            summary,
            reason,
            shipsBetweenIslands,
            example,
            gap: findGap(engine, last),
            nearAnswer,
            ticks,
            map,
          },
        };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { error: error.toJSON() };
      }
    },

    mapData,

    shown(text: string, v: number, request: FrameRequest): Data.ShownProbe {
      const engine = engineFor(text);
      const [{ cut: _cut, warnings: _warnings, ...probe }, shipmentCount] = engine.probe(v, SHIPMENTS_DESCRIBED);
      const { focus: place, hidesFlow } = request;
      const event = request.isPending && request.event ? request.event - 1 : request.event;
      const index = engine.candidateIndex(v);
      return {
        probe,
        shipmentCount,
        index,
        candidate: engine.candidate(index),
        frame: engine.frame(v, request),
        facts: place === undefined ? undefined : { place, ...engine.placeFacts(v, hidesFlow ? 0 : event, place) },
        bottleneck: probe.feasible || hidesFlow ? undefined : engine.bottleneck(v),
      };
    },

    frame: (text: string, v: number, request: FrameRequest): Uint8Array => engineFor(text).frame(v, request),
    trace,
    answerWithoutSplit: (text: string): number => engineFor(text).answerWithoutSplit(),
    nameNumber: (text: string, offset: number): NamedNumber | null =>
      text.length > LIMITS.textBytes ? null : nameNumber(text, offset),
    candidate: (text: string, index: number): number => engineFor(text).candidate(index),
    distanceTable: (text: string, wanted: [number, number] | undefined): DistanceTable =>
      engineFor(text).distanceTable(wanted),
    openPairCount: (text: string, v: number): number => engineFor(text).openPairCount(v),
    pathBetween: (text: string, from: number, to: number): ShortestPath | null => engineFor(text).pathBetween(from, to),
    curve: (text: string): CurvePoint[] => engineFor(text).curve(),
  };
}

export type FigureTasks = ReturnType<typeof figureTasks>;
