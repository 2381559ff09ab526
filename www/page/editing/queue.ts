// Makes the author's changes in order, so that none is lost while the one before it is being solved.
import type { MapCanvas } from "../../core/generated/sealift.js";
import type { EditRequest, Placement } from "../../core/generated/types.ts";
import type { Diagnostic } from "../../core/types.ts";
import { ask } from "../ask.ts";
import type { PageHost } from "../panels/panel.ts";

/** One undo step. It may change the text, the positions of the places, or both. */
export interface Change {
  edit?: EditRequest;
  place?: (placement: Placement) => Placement;
  /** Whether some places have other numbers afterwards. */
  renumbers?: boolean;
}

export type Refusal = { kind: "invalid" } | { kind: "outdated" } | { kind: "pastLimit"; error: Diagnostic };

export class EditQueue {
  /** The text that the last edit gave, and the answer before that edit. */
  last?: { text: string; answerBefore: number };
  readonly #host: PageHost;
  readonly #onRefusal: (refusal: Refusal) => void;
  #tail = Promise.resolve();
  #length = 0;
  /** The text whose numbers the waiting changes use. It is undefined once those numbers may mean other places. */
  #numberedAs?: string;

  constructor(host: PageHost, onRefusal: (refusal: Refusal) => void) {
    this.#host = host;
    this.#onRefusal = onRefusal;
  }

  /**
   * `plan` is called in its turn, with the map as the earlier changes left it. Resolves once the result is drawn.
   * A change that names no place can be made whatever has been renumbered meanwhile.
   */
  change(plan: (map: MapCanvas) => Change, { namesPlaces = true } = {}): Promise<void> {
    return this.run(async () => {
      const { state, map } = this.#host;
      if (!map?.painter || state.status.kind !== "solved") return this.#onRefusal({ kind: "invalid" });
      if (namesPlaces && state.text !== this.#numberedAs) return this.#onRefusal({ kind: "outdated" });
      await this.#make(plan(map.painter.map), map.painter.map.placement());
    });
  }

  /** Runs any step, such as Undo, after the changes that are waiting. */
  run(step: () => unknown): Promise<void> {
    if (this.#length++ === 0) this.#numberedAs = this.#host.state.snapshot?.problem.text;
    return (this.#tail = this.#tail
      .then(() => this.#untilDrawn())
      .then(step)
      .then(() => this.#untilDrawn())
      .catch(reportError)
      .finally(() => this.#length--));
  }

  async #make({ edit, place, renumbers }: Change, before: Placement): Promise<void> {
    const { state, input } = this.#host;
    if (!edit && !place) return;
    const placement = place?.(before) ?? before;
    if (!edit) return input.editor.place(placement, true);
    const problem = state.problem!;
    const result = await state.request((context) => ask(context, "edit", edit));
    if (!result || state.text !== problem.text || !input.editor.isReported)
      return this.#onRefusal({ kind: "outdated" });
    if ("error" in result) return this.#onRefusal({ kind: "pastLimit", error: result.error });
    if (result.text === problem.text) return;
    if (this.#numberedAs === problem.text) this.#numberedAs = renumbers ? undefined : result.text;
    this.last = { text: result.text, answerBefore: problem.answer };
    await input.editor.rewrite(result.text, placement);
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
    await this.#host.updateComplete;
    await this.#host.map?.updateComplete;
  }
}
