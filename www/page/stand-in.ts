// The opening that the HTML carries. It covers the page until the map is live, and its header and plain text box
// serve until the shell has loaded.
import type { FigureState } from "../figure/state/figure-state.ts";
import { prefersStillness } from "../figure/state/animation-clock.ts";
import { dressOpening } from "./first-paint/dress.ts";
import { startingDraft } from "./starting-draft.ts";

/** A text box would take too long over more than this. The editor shows it. */
const MAX_SHOWN = 100_000;
const FADE_MS = 250;

/** What the reader has done in the plain text box. */
export interface Handover {
  /** Nothing unless it was changed. */
  text?: string;
  /** Nothing unless it has the focus. */
  selection?: [number, number];
}

export class StandIn {
  readonly parts: { header: Element; column: Element[] };
  /** Whether the opening is still what the reader sees. */
  isCovering = true;
  readonly #root: HTMLElement;
  readonly #box: HTMLTextAreaElement;
  readonly #state: FigureState;
  #isChanged: boolean;
  /** What is left to do once the live page has taken the opening's place. */
  #leaving?: { snapshot: Element | null; hadFocus: boolean };

  static find(state: FigureState): StandIn | undefined {
    const root = dressOpening();
    return root ? new StandIn(root, state) : undefined;
  }

  constructor(root: HTMLElement, state: FigureState) {
    [this.#root, this.#state, this.#box] = [root, state, root.querySelector("textarea")!];
    this.parts = { header: root.querySelector("header")!, column: [...root.querySelectorAll(".closer, .input")] };
    this.#isChanged = this.#box.value !== this.#box.defaultValue;
    this.#box.addEventListener("input", () => {
      this.#isChanged = true;
      state.setText(this.#box.value);
    });
  }

  /** Whether the solve has lasted, so that the rest of the page should not wait for it. */
  get isSlow(): boolean {
    const { status } = this.#state;
    return status.kind === "solving" && status.progress !== undefined;
  }

  /** Gives the lesson its first text. A link that does not open is left for the shell to explain. */
  async start(): Promise<void> {
    const link = location.hash
      ? await import("./link.ts").then(
          ({ decodeLink }) => decodeLink(location.hash),
          () => undefined,
        )
      : undefined;
    if (this.#isChanged) return this.#state.setText(this.#box.value);
    const text = typeof link === "object" ? link.text : startingDraft().text;
    if (text.length <= MAX_SHOWN && text !== this.#box.value) this.#box.defaultValue = text;
    this.#state.setText(text);
    if (typeof link === "object") this.#state.set(link.choices);
  }

  /** Before each render: the opening goes once there is something to show in its place. */
  prepare(): void {
    const { snapshot, status } = this.#state;
    if (!this.isCovering || !(snapshot || status.kind !== "solving" || this.isSlow)) return;
    const isSame = snapshot?.problem.text === this.#box.defaultValue;
    this.#leaving = {
      snapshot: isSame ? this.#root.querySelector(".still") : null,
      hadFocus: this.#box.matches(":focus"),
    };
    this.isCovering = false;
  }

  /** After each render. The opening's picture fades over the live one, whose canvas may differ a little in size. */
  settle(mapArea: Element): void {
    if (!this.#leaving) return;
    const { snapshot, hadFocus } = this.#leaving;
    this.#leaving = undefined;
    this.#root.remove();
    if (hadFocus) this.#box.focus({ preventScroll: true });
    if (!snapshot || prefersStillness()) return;
    mapArea.append(snapshot);
    snapshot.animate({ opacity: [1, 0] }, FADE_MS).addEventListener("finish", () => snapshot.remove());
  }

  end(): Handover {
    const box = this.#box;
    const selection: Handover["selection"] = box.matches(":focus") ? [box.selectionStart, box.selectionEnd] : undefined;
    this.#root.remove();
    return { text: this.#isChanged ? box.value : undefined, selection };
  }
}
