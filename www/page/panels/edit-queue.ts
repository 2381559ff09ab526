// Makes the what-if panel's edits one after another, so that none is lost while the last is being solved.
import type { Problem } from "../../lesson/solving.ts";
import { ask } from "../../worker/client.ts";
import type { Edit } from "../../worker/types.ts";
import type { PageHost } from "./panel.ts";

/** The positions after an edit: one island more, one fewer, or all the same. */
function pinsAfter(pins: Float32Array, { kind, first = 1 }: Edit, islands: number): Float32Array {
  const [start, end, added] =
    kind === "addIsland"
      ? [islands, islands, [NaN, NaN]]
      : kind === "removeIsland"
        ? [first - 1, first, []]
        : [0, 0, []];
  return Float32Array.from([...pins.subarray(0, 2 * start), ...added, ...pins.subarray(2 * end)]);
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

  add(edit: Edit): void {
    const askedOf = this.#host.lesson.problem?.text ?? "";
    this.#turn = this.#turn
      .then(() => this.#untilDrawn())
      .then(() => this.#make(edit, askedOf))
      .catch(reportError);
  }

  async #untilDrawn(): Promise<void> {
    const { lesson, desk } = this.#host;
    const isBusy = (): boolean =>
      !desk.editor.isSettled ||
      lesson.status.kind === "solving" ||
      (lesson.status.kind === "solved" && lesson.picture?.problem !== lesson.problem);
    let unsubscribe: (() => void) | undefined;
    if (isBusy()) await new Promise<void>((resolve) => (unsubscribe = lesson.subscribe(() => isBusy() || resolve())));
    unsubscribe?.();
  }

  async #make(edit: Edit, askedOf: string): Promise<void> {
    const { lesson, desk } = this.#host;
    const { problem } = lesson;
    if (!problem || lesson.status.kind !== "solved") return;
    if (this.#lineage.at(-1) !== problem.text) this.#lineage = [problem.text];
    const since = this.#lineage.lastIndexOf(askedOf);
    // In any other text, the edit's numbers may mean other islands.
    if (since < 0 && edit.kind !== "addIsland") return;
    const text = await lesson.request((about) => ask(about, "edit", edit));
    const pins = this.#host.maps.at(-1)?.painter?.chart.pins();
    if (!pins || text === undefined || text === problem.text || !desk.editor.isSettled) return;
    this.#lineage = edit.kind === "removeIsland" ? [text] : [...this.#lineage.slice(since), text];
    this.#last = { answerBefore: problem.answer, text };
    await desk.applyEdit(text, pins, pinsAfter(pins, edit, problem.census.islands));
    if (edit.kind === "addIsland") lesson.set({ chosen: problem.census.islands, chosenRoute: undefined });
    else if (edit.kind === "removeIsland") lesson.set({ chosen: undefined });
    else if (edit.kind === "removeRoute") lesson.set({ chosenRoute: undefined });
  }
}
