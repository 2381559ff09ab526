// Applies the What if panel's edits in order, so that none is lost while the previous one is being solved.
import type { EditRequest } from "../../core/generated/types.ts";
import type { Problem } from "../../figure/state/solving.ts";
import { ask } from "../ask.ts";
import type { PageHost } from "./panel.ts";

/** Returns the map positions after an edit, which may have added or removed one island. */
function pinsAfter(pins: Float32Array, edit: EditRequest, islands: number): Float32Array {
  const spliced = (start: number, end: number, added: number[]): Float32Array =>
    Float32Array.from([...pins.subarray(0, 2 * start), ...added, ...pins.subarray(2 * end)]);
  if ("addIsland" in edit) return spliced(islands, islands, [NaN, NaN]);
  return "removeIsland" in edit ? spliced(edit.removeIsland.island - 1, edit.removeIsland.island, []) : pins;
}

export class EditQueue {
  readonly #host: PageHost;
  #pending = Promise.resolve();
  /** The chain of recent texts in which the islands have kept the same numbers. */
  #lineage: string[] = [];
  #last?: { answerBefore: number; text: string };

  constructor(host: PageHost) {
    this.#host = host;
  }

  /** Returns the answer before the last edit, if that edit produced `problem`. */
  answerBefore(problem: Problem): number | undefined {
    return this.#last?.text === problem.text ? this.#last.answerBefore : undefined;
  }

  add(edit: EditRequest): void {
    const requestedFor = this.#host.state.problem?.text ?? "";
    this.#pending = this.#pending
      .then(() => this.#untilDrawn())
      .then(() => this.#make(edit, requestedFor))
      .catch(reportError);
  }

  async #untilDrawn(): Promise<void> {
    const { state, input } = this.#host;
    const isBusy = (): boolean =>
      !input.editor.isReported ||
      state.status.kind === "solving" ||
      (state.status.kind === "solved" && state.snapshot?.problem !== state.problem);
    let unsubscribe: (() => void) | undefined;
    if (isBusy()) await new Promise<void>((resolve) => (unsubscribe = state.subscribe(() => isBusy() || resolve())));
    unsubscribe?.();
  }

  async #make(edit: EditRequest, requestedFor: string): Promise<void> {
    const { state, input } = this.#host;
    const { problem } = state;
    if (!problem || state.status.kind !== "solved") return;
    if (this.#lineage.at(-1) !== problem.text) this.#lineage = [problem.text];
    const since = this.#lineage.lastIndexOf(requestedFor);
    // Drop an edit that was requested for another text, where its numbers may have meant other islands.
    if (since < 0 && !("addIsland" in edit)) return;
    const text = await state.request((context) => ask(context, "edit", edit));
    const pins = this.#host.map?.painter?.map.pins();
    if (!pins || text === undefined || text === problem.text || !input.editor.isReported) return;
    this.#lineage = "removeIsland" in edit ? [text] : [...this.#lineage.slice(since), text];
    this.#last = { answerBefore: problem.answer, text };
    await input.applyEdit(text, pins, pinsAfter(pins, edit, problem.summary.islands));
    if ("addIsland" in edit) state.set({ chosen: problem.summary.islands, chosenRoute: undefined });
    else if ("removeIsland" in edit) state.set({ chosen: undefined });
    else if ("removeRoute" in edit) state.set({ chosenRoute: undefined });
  }
}
