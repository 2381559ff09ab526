// Looks up what the number under the pointer or the caret in the input means, such as "the cost of route 3".
import type { NamedNumber } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { ask } from "../../worker/client.ts";
import type { FigureState } from "./figure-state.ts";

export class NumberNames {
  readonly #state: FigureState;
  #offset?: number;
  #known?: { text: string; offset: number; number: NamedNumber | null };
  #isLookingUp = false;

  constructor(state: FigureState) {
    this.#state = state;
  }

  get named(): NamedNumber | undefined {
    const [offset, number] = [this.#offset ?? -1, this.#known?.text === this.#state.text ? this.#known.number : null];
    return number && offset >= number.start && offset <= number.end ? number : undefined;
  }

  sentence(t: FigureText): string | undefined {
    return this.named && t.numbers[this.named.meaning](this.named.owner);
  }

  /** `offset` is a position in the input text, or undefined when nothing is pointed at. */
  point(offset: number | undefined): void {
    const before = this.named;
    this.#offset = offset;
    if (this.named !== before) this.#state.notify();
    void this.#lookUp();
  }

  /** Only one lookup runs at a time, so a moving pointer skips the numbers that it has already left. */
  async #lookUp(): Promise<void> {
    const [{ text, isReady }, offset] = [this.#state, this.#offset];
    const isKnown = this.named || (this.#known?.text === text && this.#known.offset === offset);
    if (this.#isLookingUp || offset === undefined || isKnown || !isReady) return;
    this.#isLookingUp = true;
    // Ignore a failure here. If the worker is broken, the figure's other tasks will report it.
    const number = await ask({ text, signal: new AbortController().signal }, "nameNumber", offset).catch(() => null);
    [this.#known, this.#isLookingUp] = [{ text, offset, number }, false];
    this.#state.notify();
    await this.#lookUp();
  }
}
