// The clock of Play. It tells one step at a time, and the core's timeline says what each instant shows.
import type { Chapter, Instant } from "../../core/generated/types.ts";
import { chapterSeconds, instantAt } from "../../core/generated/sealift.js";
import type { FigureState } from "./figure-state.ts";
import type { Snapshot } from "./snapshot.ts";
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

interface StepAnimation {
  /** As in `Choices.animationId`. */
  id: number;
  seconds: number;
}

export class AnimationClock {
  /** Hears of each instant within a beat. A new beat is a change of the lesson, which its listeners hear of. */
  onInstant?: () => void;
  readonly #state: FigureState;
  readonly #listener: StoryListener;
  #current: StepAnimation = { id: 0, seconds: 0 };
  /** Its picture stays on show until the current one's has come. */
  #previous?: StepAnimation;
  #request?: number;

  constructor(state: FigureState, listener: StoryListener) {
    this.#state = state;
    this.#listener = listener;
  }

  /** Whether a step is part told, with the clock running or held. */
  get isUnderway(): boolean {
    return this.#state.choices.animationId === this.#current.id;
  }

  instantOf(snapshot: Snapshot): Instant | undefined {
    const animationId = [this.#current, this.#previous].find((known) => known && known.id === snapshot.choices.animationId);
    return animationId && instantAt(chapterOf(snapshot), animationId.seconds);
  }

  tell(position: Position): void {
    if (this.#state.snapshot?.choices.animationId === this.#current.id) this.#previous = this.#current;
    this.#current = { id: this.#current.id + 1, seconds: 0 };
    // First, so that a listener which pauses on the change stops this clock.
    this.resume();
    this.#state.set({ position, animationId: this.#current.id });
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
    const { snapshot } = this.#state;
    if (snapshot?.choices.animationId !== this.#current.id) return;
    const chapter = chapterOf(snapshot);
    if (this.#current.seconds >= chapterSeconds(chapter)) {
      this.hold();
      return this.#listener.onEnd();
    }
    const before = instantAt(chapter, this.#current.seconds);
    this.#current.seconds += (Math.min(elapsed, LONGEST_FRAME_MS) / 1000) * this.#listener.speed();
    if (instantAt(chapter, this.#current.seconds).beat !== before.beat) this.#state.notify();
    else if (!chapter.isStill) this.onInstant?.();
  }
}

export function chapterOf({ problem, choices }: Snapshot, isStill = prefersStillness()): Chapter {
  return {
    step: stepAt(problem, choices.position) ?? 0,
    probes: problem.steps.length,
    hasDecisive: problem.decisive !== null,
    isStill,
  };
}
