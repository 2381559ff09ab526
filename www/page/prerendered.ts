// Manages the prerendered page in index.html. It covers the live page until the map is ready, and its header and
// <textarea> stay in use until the shell has loaded.
import type { FigureState } from "../figure/state/figure-state.ts";
import { prefersReducedMotion } from "../figure/state/animation-clock.ts";
import { personalisePage } from "./first-paint/personalise.ts";
import { startingDraft } from "./starting-draft.ts";
import { startingPlacement } from "./stored-placements.ts";

/** A <textarea> is too slow for a longer text, so such a text appears only once the editor has loaded. */
const MAX_SHOWN = 100_000;
const FADE_MS = 250;

/** The state of the <textarea>, for the editor to take over. */
export interface Handover {
  /** The text, if the user changed it. */
  text?: string;
  /** The selection, if the <textarea> has the focus. */
  selection?: [number, number];
}

export class PrerenderedPage {
  readonly parts: { header: Element; column: Element[] };
  /** Whether the prerendered page still hides the live one. */
  isCovering = true;
  readonly #root: HTMLElement;
  readonly #textarea: HTMLTextAreaElement;
  readonly #state: FigureState;
  #isChanged: boolean;
  /** This is set between `beforeRender` and `afterRender` while the live page replaces the prerendered one. */
  #leaving?: { picture: Element | null; hadFocus: boolean };

  static find(state: FigureState): PrerenderedPage | undefined {
    const root = personalisePage();
    return root ? new PrerenderedPage(root, state) : undefined;
  }

  constructor(root: HTMLElement, state: FigureState) {
    [this.#root, this.#state, this.#textarea] = [root, state, root.querySelector("textarea")!];
    this.parts = { header: root.querySelector("header")!, column: [...root.querySelectorAll(".closer, .input")] };
    this.#isChanged = this.#textarea.value !== this.#textarea.defaultValue;
    this.#textarea.addEventListener("input", () => {
      this.#isChanged = true;
      state.setText(this.#textarea.value);
    });
  }

  /** Whether solving is slow enough to report progress. The rest of the page then loads without waiting for it. */
  get isSlow(): boolean {
    const { status } = this.#state;
    return status.kind === "solving" && status.progress !== undefined;
  }

  /** Gives the figure its first text. A damaged link is ignored here, and the shell reports it later. */
  async start(): Promise<void> {
    const link = location.hash
      ? await import("./link.ts").then(
          ({ decodeLink }) => decodeLink(location.hash),
          () => undefined,
        )
      : undefined;
    if (this.#isChanged) return this.#state.setText(this.#textarea.value);
    const text = typeof link === "object" ? link.text : startingDraft().text;
    if (text.length <= MAX_SHOWN && text !== this.#textarea.value) this.#textarea.defaultValue = text;
    this.#state.setText(text);
    this.#state.set({ placement: startingPlacement(text) });
    if (typeof link === "object") this.#state.set(link.choices);
  }

  /** Uncovers the live page as soon as it has a map, an error or a progress bar to show. */
  beforeRender(): void {
    const { snapshot, status } = this.#state;
    if (!this.isCovering || !(snapshot || status.kind !== "solving" || this.isSlow)) return;
    const isSame = snapshot?.problem.text === this.#textarea.defaultValue;
    this.#leaving = {
      picture: isSame ? this.#root.querySelector(".still") : null,
      hadFocus: this.#textarea.matches(":focus"),
    };
    this.isCovering = false;
  }

  /** Removes the prerendered page. Its picture fades out over the live map, which may differ slightly in size. */
  afterRender(mapArea: Element): void {
    if (!this.#leaving) return;
    const { picture, hadFocus } = this.#leaving;
    this.#leaving = undefined;
    this.#root.remove();
    if (hadFocus) this.#textarea.focus({ preventScroll: true });
    if (!picture || prefersReducedMotion()) return;
    mapArea.append(picture);
    picture.animate({ opacity: [1, 0] }, FADE_MS).addEventListener("finish", () => picture.remove());
  }

  end(): Handover {
    const textarea = this.#textarea;
    const selection: Handover["selection"] = textarea.matches(":focus")
      ? [textarea.selectionStart, textarea.selectionEnd]
      : undefined;
    this.#root.remove();
    return { text: this.#isChanged ? textarea.value : undefined, selection };
  }
}
