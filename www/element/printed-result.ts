// A figure that is playing prints its result, since an instant in the middle of the animation means little on paper.
// Printing does not wait for the worker, so the result is loaded as soon as the figure starts to play.
import type { Choices } from "../figure/state/choices.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import { END } from "../figure/state/position.ts";
import { SnapshotLoader, type Snapshot } from "../figure/state/snapshot.ts";
import type { Problem } from "../figure/state/solving.ts";
import { ask } from "../worker/client.ts";

/** Play ends on the answer, or on the finished probe if its V was set by hand. */
function resultOf(choices: Choices): Choices {
  return {
    ...choices,
    position: "v" in choices.position ? { v: choices.position.v } : END,
    event: undefined,
    isPending: false,
    build: undefined,
    animationId: undefined,
    focus: undefined,
    pair: undefined,
  };
}

export class PrintedResult {
  readonly #state: FigureState;
  #loaded?: { problem: Problem; key: string; snapshot?: Snapshot };

  constructor(state: FigureState) {
    this.#state = state;
  }

  /** The result, or undefined if it has not arrived yet. */
  get snapshot(): Snapshot | undefined {
    return this.#loaded?.problem === this.#state.problem ? this.#loaded?.snapshot : undefined;
  }

  /** Loads the result for the figure's input and choices, unless that has been done. */
  async load(): Promise<void> {
    const { problem, isReady } = this.#state;
    if (!problem || !isReady) return;
    const choices = resultOf(this.#state.choices);
    const key = JSON.stringify(choices);
    if (this.#loaded?.problem === problem && this.#loaded.key === key) return;
    const loaded = (this.#loaded = { problem, key, snapshot: this.snapshot });
    loaded.snapshot = await this.#state.request((context) => new SnapshotLoader(problem, ask).make(context, choices));
  }
}
