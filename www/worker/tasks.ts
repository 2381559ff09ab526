// What the worker can be asked. Each task takes the text first.
import { edit, outline } from "../core/generated/sealift.js";
import { InputError } from "../core/input-error.ts";
import { engineFor, probe, solve, trace, withInputErrors } from "../core/solver.ts";
import type { ProgressListener, Shipment } from "../core/types.ts";
import type * as Data from "./types.ts";

/** No strip shows more candidates than this on either side of the answer. */
const NEAR_ANSWER = 48;
const TICKS = 16;
/** As many as a description of the picture lists. */
const SHIPMENTS_DESCRIBED = 30;

export function createTasks(onProgress: ProgressListener) {
  return {
    solve(text: string, wantsOutline: boolean): Data.Reading {
      const lines = () => (wantsOutline ? outline(text) : new Uint32Array());
      try {
        const { plan: _plan, proof, ...solution } = solve(text, { onProgress });
        const engine = engineFor(text);
        const answerIndex = proof ? engine.candidateIndex(proof.v) + 1 : 0;
        const last = solution.candidateCount - 1;
        const candidates = (count: number, indexOf: (place: number) => number): Map<number, number> => {
          const indices = Array.from({ length: count }, (_, place) => Math.max(0, Math.min(indexOf(place), last)));
          return new Map(indices.map((index) => [index, engine.candidate(index)]));
        };
        const nearAnswer = candidates(2 * NEAR_ANSWER, (place) => answerIndex - NEAR_ANSWER + place);
        const ticks = candidates(TICKS + 1, (place) => Math.round((place * last) / TICKS));
        const census = engine.census() as Data.Census;
        return { solved: { ...solution, census, failsAt: proof?.v, nearAnswer, ticks }, outline: lines() };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { error: error.toJSON(), outline: lines() };
      }
    },

    atlas: (text: string, isWide: boolean, pins: Float32Array): Uint8Array => engineFor(text).atlas(isWide, pins),

    scene(text: string, v: number, request: Data.FrameRequest): Data.Scene {
      const { cut: _cut, warnings: _warnings, shipments, ...figures } = probe(text, v);
      const engine = engineFor(text);
      const { focus: place, event, hidesFlow, explains } = request;
      return {
        probe: { ...figures, shipments: shipments.slice(0, SHIPMENTS_DESCRIBED) },
        shipmentCount: shipments.length,
        index: engine.candidateIndex(v),
        frame: engine.frame(v, request),
        facts: place === undefined ? undefined : { place, ...engine.placeFacts(v, hidesFlow ? 0 : event, place) },
        bottleneck: explains && !figures.feasible ? engine.bottleneck(v) : undefined,
      };
    },

    trace,
    facts: (text: string, place: number): Data.PlaceFacts => ({ place, ...engineFor(text).placeFacts(0, 0, place) }),
    candidate: (text: string, index: number): number => engineFor(text).candidate(index),
    curve: (text: string): Data.CurvePoint[] => engineFor(text).curve(),
    distances: (text: string): (number | null)[][] => engineFor(text).distanceTable(),

    shipments: (text: string, v: number, count: number): Shipment[] => probe(text, v).shipments.slice(0, count),

    planFile(text: string, v: number, type: "csv" | "json"): Blob {
      const plan = probe(text, v);
      if (type === "json") return new Blob([JSON.stringify(plan, null, 2)], { type: "application/json" });
      const rows = plan.shipments.map(
        ({ from, to, amount, distance }) => `${from},${to},${amount},${distance ?? ""}\r\n`,
      );
      return new Blob([`from,to,amount,distance\r\n${rows.join("")}`], { type: "text/csv" });
    },

    edit: (text: string, { kind, first = 0, second = 0, value = "" }: Data.Edit): string =>
      withInputErrors(() => edit(text, kind, first, second, value)),
  };
}

export type Tasks = ReturnType<typeof createTasks>;
