// What the page can ask beyond a figure's tasks. The element's worker is without these, and their wasm.
import { engineFor } from "../core/engine.ts";
import { LIMITS, type Neighbours } from "../core/generated/types.ts";
import * as core from "../core/generated/sealift.js";
import { probe } from "../core/solver.ts";
import type { ProgressListener, Shipment } from "../core/types.ts";
import { figureTasks } from "./figure-tasks.ts";
import type * as Data from "./types.ts";

export type PlaceInFull = Data.FactsOfPlace & Neighbours;

/** Such a text is not copied into the core, whose memory never shrinks. */
const isTooLong = (text: string): boolean => text.length > LIMITS.textBytes;

export function pageTasks(onProgress: ProgressListener) {
  const forFigures = figureTasks(onProgress);
  return {
    ...forFigures,
    solve: (text: string, wanted?: Data.MapRequest): Data.SolveOutcome => ({
      ...forFigures.solve(text, wanted),
      outline: isTooLong(text) ? undefined : core.packedOutline(text),
    }),
    facts: (text: string, place: number): PlaceInFull => ({
      place,
      ...core.placeFacts(engineFor(text), 0, 0, place),
      ...core.neighboursOf(engineFor(text), place),
    }),
    distances: (text: string): (number | null)[][] => core.distanceTable(engineFor(text)),

    shipments: (text: string, v: number, count: number): Shipment[] => engineFor(text).probe(v, count)[0].shipments,

    planFile(text: string, v: number, type: "csv" | "json"): Blob {
      const plan = probe(text, v);
      if (type === "json") return new Blob([JSON.stringify(plan, null, 2)], { type: "application/json" });
      const rows = plan.shipments.map(
        ({ from, to, amount, distance }) => `${from},${to},${amount},${distance ?? ""}\r\n`,
      );
      return new Blob([`from,to,amount,distance\r\n${rows.join("")}`], { type: "text/csv" });
    },

    testLines: (text: string): Uint32Array => (isTooLong(text) ? new Uint32Array() : core.testLines(text)),
    testText: (text: string, index: number): string | undefined => core.testText(text, index),
  };
}

export type PageTasks = ReturnType<typeof pageTasks>;
