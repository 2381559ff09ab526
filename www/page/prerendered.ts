// Manages the prerendered page in index.html. It covers the live page until the map is ready, and its header and
// <textarea> stay in use until the shell has loaded.
import { DownloadError, compile } from "../core/module.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import { prefersReducedMotion } from "../figure/state/animation-clock.ts";
import type { Player } from "../figure/state/player.ts";
import { EXAMPLES } from "./examples.ts";
import { decodeLink } from "./link.ts";
import { startingDraft } from "./starting-draft.ts";
import { startingPlacement } from "./stored-placements.ts";

/** A <textarea> is too slow for a longer text, so such a text appears only once the editor has loaded. */
const MAX_SHOWN = 100_000;
const FADE_MS = 250;
const PLAY_BUTTON = ".player .primary";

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
  readonly #player: Player;
  #isChanged: boolean;
  /** This is set between `beforeRender` and `afterRender` while the live page replaces the prerendered one. */
  #leaving?: { picture: Element | null; focused: Element | null };

  static find(state: FigureState, player: Player): PrerenderedPage | undefined {
    const root = document.querySelector<HTMLElement>(".prerendered");
    return root ? new PrerenderedPage(root, state, player) : undefined;
  }

  constructor(root: HTMLElement, state: FigureState, player: Player) {
    [this.#root, this.#state, this.#player] = [root, state, player];
    this.#textarea = root.querySelector("textarea")!;
    this.parts = { header: root.querySelector("header")!, column: [...root.querySelectorAll(".tools, .input")] };
    this.#isChanged = this.#textarea.value !== this.#textarea.defaultValue;
    this.#textarea.addEventListener("input", () => (this.#isChanged = true));
  }

  /**
   * Whether solving is slow enough to report progress. The rest of the page then loads without waiting for it. The
   * first example never counts, since its picture is better than a progress bar even on a slow phone.
   */
  get isSlow(): boolean {
    const { status, text } = this.#state;
    return status.kind === "solving" && status.progress !== undefined && text !== EXAMPLES.tour();
  }

  /** Gives the figure its first text. A damaged link is ignored here, and the shell reports it later. */
  async start(): Promise<void> {
    // The wasm may still be downloading. Solving now would soon replace the picture with a progress bar.
    const [link, wasm] = await Promise.all([decodeLink(location.hash), compile().catch((error: unknown) => error)]);
    // The figure reports any other error itself.
    if (wasm instanceof DownloadError) return this.#root.classList.add("failed");
    // A dropped file loads the shell at once, and the editor has then taken over.
    if (!this.#root.isConnected) return;
    this.#textarea.addEventListener("input", () => {
      this.#player.pause();
      this.#state.setText(this.#textarea.value);
    });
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
      focused: this.#root.querySelector(":focus"),
    };
    this.isCovering = false;
  }

  /** Removes the prerendered page. Its picture fades out over the live map, which may differ slightly in size. */
  afterRender(livePage: ParentNode): void {
    if (!this.#leaving) return;
    const { picture, focused } = this.#leaving;
    this.#leaving = undefined;
    this.#root.remove();
    const playButton = this.#root.querySelector(PLAY_BUTTON)!;
    if (focused === this.#textarea) this.#textarea.focus({ preventScroll: true });
    if (focused === playButton) livePage.querySelector<HTMLElement>(PLAY_BUTTON)?.focus({ preventScroll: true });
    if (playButton.classList.contains("pressed")) this.#player.play();
    if (!picture || prefersReducedMotion()) return;
    livePage.querySelector(".map-area")!.append(picture);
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
