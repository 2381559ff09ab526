// The tasks of the page's worker: those of a figure, and those that the editor, the menu and the panels need.
import { engineFor, withInputErrors } from "../core/engine.ts";
import {
  LIMITS,
  type CanvasShape,
  type EditRequest,
  type MistakeName,
  type TestFile,
} from "../core/generated/types.ts";
import * as core from "../core/generated/sealift.js";
import { InputError } from "../core/input-error.ts";
import type { Diagnostic, ProgressListener, Shipment } from "../core/types.ts";
import { figureTasks } from "./figure-tasks.ts";
import type * as Data from "./types.ts";

/** A text over the limit is never copied into the wasm memory, because that memory cannot shrink again. */
const isTooLong = (text: string): boolean => text.length > LIMITS.textBytes;

export function pageTasks(onProgress: ProgressListener) {
  const forFigures = figureTasks(onProgress);
  return {
    ...forFigures,
    solve: (text: string, shape?: CanvasShape): Data.SolveOutcome => ({
      ...forFigures.solve(text, shape),
      outline: isTooLong(text) ? undefined : core.packedOutline(text),
    }),
    routesOf: (text: string, place: number): [number, number][] => engineFor(text).neighboursOf(place).routes,

    /** K as m lines of m numbers, with no header. Each line is its own Blob, because 5,000 islands take over 100 MB. */
    distancesFile(text: string): Blob {
      const engine = engineFor(text);
      const line = (_: unknown, row: number): Blob =>
        new Blob([
          `${engine
            .distancesFrom(row + 1)
            .join(",")
            .replaceAll("Infinity", "inf")}\n`,
        ]);
      return new Blob(Array.from({ length: engine.summary().islands }, line), { type: "text/csv" });
    },

    shipments: (text: string, v: number, count: number): Shipment[] => engineFor(text).probe(v, count)[0].shipments,

    planFile(text: string, v: number, type: "csv" | "json"): Blob {
      const [plan] = engineFor(text).probe(v);
      if (type === "json") return new Blob([JSON.stringify(plan, null, 2)], { type: "application/json" });
      const rows = plan.shipments.map(
        ({ from, to, amount, distance }) => `${from},${to},${amount},${distance ?? ""}\r\n`,
      );
      return new Blob([`from,to,amount,distance\r\n${rows.join("")}`], { type: "text/csv" });
    },

    recordsOnly: (text: string): string | undefined => core.recordsOnly(text),
    testLines: (text: string): Uint32Array => (isTooLong(text) ? new Uint32Array() : core.testLines(text)),
    testText: (text: string, index: number): string | undefined => core.testText(text, index),

    edit(text: string, request: EditRequest): { text: string } | { error: Diagnostic } {
      try {
        return { text: withInputErrors(() => core.editedText(text, request)) };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { error: error.toJSON() };
      }
    },

    suspects: (text: string, claim: number): MistakeName[] | null =>
      engineFor(text).mistakesGiving(text, claim) ?? null,
    pack: (_text: string, isLuogu: boolean): TestFile[] => core.testPack(isLuogu),
    contest: (_text: string): string => core.contestExample(),
    random: (_text: string, seed: number): string => core.randomExample(seed),
  };
}

export type PageTasks = ReturnType<typeof pageTasks>;
