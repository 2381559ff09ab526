// The clock of Play. It tells one step at a time, and the core's timeline says what each instant shows.
import type { Chapter, Instant } from "../core/generated/border.ts";
import { chapterSeconds, instantAt } from "../core/generated/sealift.js";
import type { Lesson } from "./lesson.ts";
import type { Picture } from "./picture.ts";
import { stepAt, type Position } from "./position.ts";

/** A longer gap between frames is a tab that was hidden, and not a slow machine. */
const LONGEST_FRAME_MS = 250;

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export interface StoryListener {
  speed(): number;
  /** The step has been told to its end. */
  onEnd(): void;
  /** Something else has moved the lesson while the clock ran. */
  onInterruption(): void;
}

interface Telling {
  /** As in `Choices.telling`. */
  id: number;
  seconds: number;
}

export class Storyteller {
  /** Hears of each instant within a beat. A new beat is a change of the lesson, which its listeners hear of. */
  onInstant?: () => void;
  readonly #lesson: Lesson;
  readonly #listener: StoryListener;
  #current: Telling = { id: 0, seconds: 0 };
  /** Its picture stays on show until the current one's has come. */
  #previous?: Telling;
  #request?: number;

  constructor(lesson: Lesson, listener: StoryListener) {
    this.#lesson = lesson;
    this.#listener = listener;
  }

  /** Whether a step is part told, with the clock running or held. */
  get isUnderway(): boolean {
    return this.#lesson.choices.telling === this.#current.id;
  }

  instantOf(picture: Picture): Instant | undefined {
    const telling = [this.#current, this.#previous].find((known) => known && known.id === picture.choices.telling);
    return telling && instantAt(chapterOf(picture), telling.seconds);
  }

  tell(position: Position): void {
    if (this.#lesson.picture?.choices.telling === this.#current.id) this.#previous = this.#current;
    this.#current = { id: this.#current.id + 1, seconds: 0 };
    // First, so that a listener which pauses on the change stops this clock.
    this.resume();
    this.#lesson.set({ position, telling: this.#current.id });
  }

  resume(): void {
    this.#awaitFrame();
  }

  hold(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
  }

  #awaitFrame(lastTime?: number): void {
    this.hold();
    this.#request = requestAnimationFrame((time) => this.#tick(time, time - (lastTime ?? time)));
  }

  #tick(time: number, elapsed: number): void {
    if (!this.isUnderway) return this.#listener.onInterruption();
    this.#awaitFrame(time);
    const { picture } = this.#lesson;
    if (picture?.choices.telling !== this.#current.id) return;
    const chapter = chapterOf(picture);
    if (this.#current.seconds >= chapterSeconds(chapter)) {
      this.hold();
      return this.#listener.onEnd();
    }
    const before = instantAt(chapter, this.#current.seconds);
    this.#current.seconds += (Math.min(elapsed, LONGEST_FRAME_MS) / 1000) * this.#listener.speed();
    if (instantAt(chapter, this.#current.seconds).beat !== before.beat) this.#lesson.notify();
    else if (!chapter.isStill) this.onInstant?.();
  }
}

export function chapterOf({ problem, choices }: Picture, isStill = prefersStillness()): Chapter {
  return {
    step: stepAt(problem, choices.position) ?? 0,
    probes: problem.steps.length,
    hasDecisive: problem.decisive !== null,
    isStill,
  };
}
