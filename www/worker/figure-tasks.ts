// What any figure can ask the worker. Each task takes the text first.
import { engineFor, solveAfresh } from "../core/engine.ts";
import { LIMITS, type CurvePoint, type FrameRequest, type NamedNumber, type Reason } from "../core/generated/types.ts";
import * as core from "../core/generated/sealift.js";
import { InputError } from "../core/input-error.ts";
import { trace } from "../core/solver.ts";
import type { ProgressListener, Step } from "../core/types.ts";
import type * as Data from "./types.ts";

/** No strip shows more candidates than this on either side of the answer. */
const NEAR_ANSWER = 48;
const TICKS = 16;
const GAP_TRIES = 50;
/** As many as a description of the picture lists. */
const SHIPMENTS_DESCRIBED = 30;

/** Sought from a round number below the middle candidate, so that it says nothing of where the answer is. */
function gapOf(engine: core.Engine, last: number): Data.Solved["gap"] {
  const start = 10 ** (`${core.candidate(engine, (last + 1) >> 1)}`.length - 1);
  for (let v = start; v < start + GAP_TRIES; v++) {
    const below = core.candidateIndex(engine, v);
    if (below < last && core.candidate(engine, below) !== v) return { v, index: below + 1 };
  }
  return undefined;
}

/** The candidate below the answer, or the last one for -1. Nothing for 0. */
export function lastFailure(steps: Step[]): number | undefined {
  return steps.filter(({ feasible }) => !feasible).pop()?.v;
}

function mapData(text: string, { shape, pins }: Data.MapRequest, reason: Reason | undefined): Uint8Array {
  const clearWay = Uint32Array.from(reason?.decisive?.way.islands ?? []);
  return core.mapData(engineFor(text), shape, pins ?? new Float32Array(), clearWay);
}

export function figureTasks(onProgress: ProgressListener) {
  return {
    /** With `wanted`, the map is laid out at once, while the page's thread is still busy with a paste. */
    solve(text: string, wanted?: Data.MapRequest): Data.SolveOutcome {
      try {
        const solution = solveAfresh(text, false, onProgress);
        const engine = engineFor(text);
        const failsAt = lastFailure(solution.steps);
        const answerIndex = failsAt === undefined ? 0 : core.candidateIndex(engine, failsAt) + 1;
        const last = solution.candidateCount - 1;
        const candidates = (count: number, indexOf: (place: number) => number): Map<number, number> => {
          const indices = Array.from({ length: count }, (_, place) => Math.max(0, Math.min(indexOf(place), last)));
          return new Map(indices.map((index) => [index, core.candidate(engine, index)]));
        };
        const nearAnswer = candidates(2 * NEAR_ANSWER, (place) => answerIndex - NEAR_ANSWER + place);
        const ticks = candidates(TICKS + 1, (place) => Math.round((place * last) / TICKS));
        const answer = solution.answer < 0 ? undefined : solution.answer;
        const reason = failsAt === undefined ? undefined : core.reason(engine, failsAt, answer);
        const example = core.exampleWay(engine, answer);
        const summary = core.summary(engine);
        const map = wanted && { shape: wanted.shape, data: mapData(text, wanted, reason) };
        return { solved: { ...solution, summary, reason, example, gap: gapOf(engine, last), nearAnswer, ticks, map } };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { error: error.toJSON() };
      }
    },

    mapData,

    shown(text: string, v: number, request: FrameRequest): Data.ShownProbe {
      const engine = engineFor(text);
      const [{ cut: _cut, warnings: _warnings, ...probe }, shipmentCount] = engine.probe(v, SHIPMENTS_DESCRIBED);
      const { focus: place, event, hidesFlow, explains } = request;
      const isExplained = explains && !probe.feasible;
      return {
        probe,
        shipmentCount,
        index: core.candidateIndex(engine, v),
        frame: core.frame(engine, v, request),
        facts: place === undefined ? undefined : { place, ...core.placeFacts(engine, v, hidesFlow ? 0 : event, place) },
        bottleneck: isExplained ? core.bottleneck(engine, v) : undefined,
        opening: isExplained ? core.firstToCross(engine, v) : undefined,
      };
    },

    frame: (text: string, v: number, request: FrameRequest): Uint8Array => core.frame(engineFor(text), v, request),
    trace,
    nameNumber: (text: string, offset: number): NamedNumber | null =>
      text.length > LIMITS.textBytes ? null : core.nameNumber(text, offset),
    candidate: (text: string, index: number): number => core.candidate(engineFor(text), index),
    curve: (text: string): CurvePoint[] => core.curve(engineFor(text)),
  };
}

export type FigureTasks = ReturnType<typeof figureTasks>;
