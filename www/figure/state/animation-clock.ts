// Play's clock. It animates one step of the search at a time; the Rust timeline decides what each instant shows.
import type { Chapter, Instant } from "../../core/generated/types.ts";
import { chapterSeconds, instantAt } from "../../core/generated/sealift.js";
import type { FigureState } from "./figure-state.ts";
import type { Snapshot } from "./snapshot.ts";
import { stepAt, type Position } from "./position.ts";

/** A longer gap between two frames means that the tab was hidden, so elapsed time is capped at this. */
const MAX_FRAME_MS = 250;

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export interface ClockListener {
  speed(): number;
  /** Called when the animation of a step has finished. */
  onEnd(): void;
  /** Called when something else changes the position or the input while the clock is running. */
  onInterruption(): void;
}

interface StepAnimation {
  /** Matches `Choices.animationId`. */
  id: number;
  seconds: number;
}

export class AnimationClock {
  /** Called for each frame within a beat. When a new beat starts, the state's listeners are notified instead. */
  onInstant?: () => void;
  readonly #state: FigureState;
  readonly #listener: ClockListener;
  #current: StepAnimation = { id: 0, seconds: 0 };
  /** The previous animation stays on screen until the snapshot for the current one has arrived. */
  #previous?: StepAnimation;
  #request?: number;

  constructor(state: FigureState, listener: ClockListener) {
    this.#state = state;
    this.#listener = listener;
  }

  /** Whether a step's animation is in progress, either running or paused. */
  get isUnderway(): boolean {
    return this.#state.choices.animationId === this.#current.id;
  }

  instantOf(snapshot: Snapshot): Instant | undefined {
    const animation = [this.#current, this.#previous].find(
      (known) => known && known.id === snapshot.choices.animationId,
    );
    return animation && instantAt(chapterOf(snapshot), animation.seconds);
  }

  start(position: Position): void {
    if (this.#state.snapshot?.choices.animationId === this.#current.id) this.#previous = this.#current;
    this.#current = { id: this.#current.id + 1, seconds: 0 };
    // Start the clock before changing the state, so that a listener which calls `pause` really stops it.
    this.resume();
    this.#state.set({ position, animationId: this.#current.id });
  }

  resume(): void {
    this.#requestFrame();
  }

  pause(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = undefined;
  }

  #requestFrame(lastTime?: number): void {
    this.pause();
    this.#request = requestAnimationFrame((time) => this.#tick(time, time - (lastTime ?? time)));
  }

  #tick(time: number, elapsed: number): void {
    if (!this.isUnderway) return this.#listener.onInterruption();
    this.#requestFrame(time);
    const { snapshot } = this.#state;
    if (snapshot?.choices.animationId !== this.#current.id) return;
    const chapter = chapterOf(snapshot);
    if (this.#current.seconds >= chapterSeconds(chapter)) {
      this.pause();
      return this.#listener.onEnd();
    }
    const before = instantAt(chapter, this.#current.seconds);
    this.#current.seconds += (Math.min(elapsed, MAX_FRAME_MS) / 1000) * this.#listener.speed();
    if (instantAt(chapter, this.#current.seconds).beat !== before.beat) this.#state.notify();
    else if (!chapter.isStill) this.onInstant?.();
  }
}

export function chapterOf({ problem, choices }: Snapshot, isStill = prefersReducedMotion()): Chapter {
  return {
    step: stepAt(problem, choices.position) ?? 0,
    probes: problem.steps.length,
    hasDecisive: problem.decisive !== null,
    hasSpecial: problem.summary.hasRoutedSpecial,
    isStill,
  };
}
