// Makes the what-if panel's edits one after another, so that none is lost while the last is being solved.
import type { EditRequest } from "../../core/generated/types.ts";
import type { Problem } from "../../figure/state/solving.ts";
import { askTools } from "../ask.ts";
import type { PageHost } from "./panel.ts";

/** The positions after an edit: one island more, one fewer, or all the same. */
function pinsAfter(pins: Float32Array, edit: EditRequest, islands: number): Float32Array {
  const spliced = (start: number, end: number, added: number[]): Float32Array =>
    Float32Array.from([...pins.subarray(0, 2 * start), ...added, ...pins.subarray(2 * end)]);
  if ("addIsland" in edit) return spliced(islands, islands, [NaN, NaN]);
  return "removeIsland" in edit ? spliced(edit.removeIsland.island - 1, edit.removeIsland.island, []) : pins;
}

export class EditQueue {
  readonly #host: PageHost;
  #turn = Promise.resolve();
  /** The latest texts, each made from the one before by an edit that left the islands their numbers. */
  #lineage: string[] = [];
  #last?: { answerBefore: number; text: string };

  constructor(host: PageHost) {
    this.#host = host;
  }

  /** What the answer was before the edit that gave `problem`, if one did. */
  answerBefore(problem: Problem): number | undefined {
    return this.#last?.text === problem.text ? this.#last.answerBefore : undefined;
  }

  add(edit: EditRequest): void {
    const askedOf = this.#host.state.problem?.text ?? "";
    this.#turn = this.#turn
      .then(() => this.#untilDrawn())
      .then(() => this.#make(edit, askedOf))
      .catch(reportError);
  }

  async #untilDrawn(): Promise<void> {
    const { state, input } = this.#host;
    const isBusy = (): boolean =>
      !input.editor.isSettled ||
      state.status.kind === "solving" ||
      (state.status.kind === "solved" && state.snapshot?.problem !== state.problem);
    let unsubscribe: (() => void) | undefined;
    if (isBusy()) await new Promise<void>((resolve) => (unsubscribe = state.subscribe(() => isBusy() || resolve())));
    unsubscribe?.();
  }

  async #make(edit: EditRequest, askedOf: string): Promise<void> {
    const { state, input } = this.#host;
    const { problem } = state;
    if (!problem || state.status.kind !== "solved") return;
    if (this.#lineage.at(-1) !== problem.text) this.#lineage = [problem.text];
    const since = this.#lineage.lastIndexOf(askedOf);
    // In any other text, the edit's numbers may mean other islands.
    if (since < 0 && !("addIsland" in edit)) return;
    const text = await state.request((context) => askTools(context, "edit", edit));
    const pins = this.#host.maps.at(-1)?.painter?.map.pins();
    if (!pins || text === undefined || text === problem.text || !input.editor.isSettled) return;
    this.#lineage = "removeIsland" in edit ? [text] : [...this.#lineage.slice(since), text];
    this.#last = { answerBefore: problem.answer, text };
    await input.applyEdit(text, pins, pinsAfter(pins, edit, problem.summary.islands));
    if ("addIsland" in edit) state.set({ chosen: problem.summary.islands, chosenRoute: undefined });
    else if ("removeIsland" in edit) state.set({ chosen: undefined });
    else if ("removeRoute" in edit) state.set({ chosenRoute: undefined });
  }
}
