// Says what the number that is pointed at in the input means.
import type { NamedNumber } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { ask } from "../../worker/client.ts";
import type { FigureState } from "./figure-state.ts";

export class NumberNames {
  readonly #state: FigureState;
  #offset?: number;
  #known?: { text: string; offset: number; number: NamedNumber | null };
  #isAsking = false;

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

  /** `offset` is into the lesson's text. Nothing lets the number go. */
  point(offset: number | undefined): void {
    const before = this.named;
    this.#offset = offset;
    if (this.named !== before) this.#state.notify();
    void this.#learn();
  }

  /** One question at a time, so a moving pointer skips to where it is now. */
  async #learn(): Promise<void> {
    const [{ text, isReady }, offset] = [this.#state, this.#offset];
    const isKnown = this.named || (this.#known?.text === text && this.#known.offset === offset);
    if (this.#isAsking || offset === undefined || isKnown || !isReady) return;
    this.#isAsking = true;
    // A name is a nicety: where the worker fails, the lesson's own tasks will say so.
    const number = await ask({ text, signal: new AbortController().signal }, "nameNumber", offset).catch(() => null);
    [this.#known, this.#isAsking] = [{ text, offset, number }, false];
    this.#state.notify();
    await this.#learn();
  }
}
