// The opening that the HTML carries. It covers the page until the map is live, and its header and plain text box
// serve until the shell has loaded.
import type { Lesson } from "../lesson/lesson.ts";
import { prefersStillness } from "../lesson/storyteller.ts";
import { dressOpening } from "../opening/dress.ts";
import { startingDraft } from "./starting-draft.ts";

/** A text box would take too long over more than this. The editor shows it. */
const MOST_SHOWN = 100_000;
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
  readonly #lesson: Lesson;
  #isChanged: boolean;
  /** What is left to do once the live page has taken the opening's place. */
  #leaving?: { picture: Element | null; hadFocus: boolean };

  static find(lesson: Lesson): StandIn | undefined {
    const root = dressOpening();
    return root ? new StandIn(root, lesson) : undefined;
  }

  constructor(root: HTMLElement, lesson: Lesson) {
    [this.#root, this.#lesson, this.#box] = [root, lesson, root.querySelector("textarea")!];
    this.parts = { header: root.querySelector("header")!, column: [...root.querySelectorAll(".closer, .input")] };
    this.#isChanged = this.#box.value !== this.#box.defaultValue;
    this.#box.addEventListener("input", () => {
      this.#isChanged = true;
      lesson.setText(this.#box.value);
    });
  }

  /** Whether the solve has lasted, so that the rest of the page should not wait for it. */
  get isSlow(): boolean {
    const { status } = this.#lesson;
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
    if (this.#isChanged) return this.#lesson.setText(this.#box.value);
    const text = typeof link === "object" ? link.text : startingDraft().text;
    if (text.length <= MOST_SHOWN && text !== this.#box.value) this.#box.defaultValue = text;
    this.#lesson.setText(text);
    if (typeof link === "object") this.#lesson.set(link.choices);
  }

  /** Before each render: the opening goes once there is something to show in its place. */
  prepare(): void {
    const { picture, status } = this.#lesson;
    if (!this.isCovering || !(picture || status.kind !== "solving" || this.isSlow)) return;
    const isSame = picture?.problem.text === this.#box.defaultValue;
    this.#leaving = {
      picture: isSame ? this.#root.querySelector(".still") : null,
      hadFocus: this.#box.matches(":focus"),
    };
    this.isCovering = false;
  }

  /** After each render. The opening's picture fades over the live one, whose canvas may differ a little in size. */
  settle(mapArea: Element): void {
    if (!this.#leaving) return;
    const { picture, hadFocus } = this.#leaving;
    this.#leaving = undefined;
    this.#root.remove();
    if (hadFocus) this.#box.focus({ preventScroll: true });
    if (!picture || prefersStillness()) return;
    mapArea.append(picture);
    picture.animate({ opacity: [1, 0] }, FADE_MS).addEventListener("finish", () => picture.remove());
  }

  end(): Handover {
    const box = this.#box;
    const selection: Handover["selection"] = box.matches(":focus") ? [box.selectionStart, box.selectionEnd] : undefined;
    this.#root.remove();
    return { text: this.#isChanged ? box.value : undefined, selection };
  }
}
