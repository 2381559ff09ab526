// Moves a lesson through the steps of the search or, inside a probe, through its events.
import type { Instant } from "../../core/generated/types.ts";
import { ask } from "../../worker/client.ts";
import type { FigureState } from "./figure-state.ts";
import type { Snapshot } from "./snapshot.ts";
import { END, hidesFlowAt, lastStep, stepAt } from "./position.ts";
import { AnimationClock } from "./animation-clock.ts";

export const EVENT_MS = 1700;
/** How long a loop rests on its last step. */
export const LOOP_REST_MS = 2500;

export class Player {
  isPlaying = false;
  speed = 1;
  /** The first and last step to repeat. */
  loop?: [number, number];
  readonly story: AnimationClock;
  readonly #state: FigureState;
  #timer?: ReturnType<typeof setTimeout>;
  /** Whether Play has begun a search that has not yet reached its answer. */
  #isSearching = false;

  constructor(state: FigureState) {
    this.#state = state;
    this.story = new AnimationClock(state, {
      speed: () => this.speed,
      onEnd: () => this.#afterStep(),
      onInterruption: () => this.#carryOn(),
    });
  }

  /** Where the story stands in the picture on show. Nothing while that is at rest. */
  get instant(): Instant | undefined {
    return this.#state.snapshot && this.story.instantOf(this.#state.snapshot);
  }

  /** Whether the answer must stay hidden, since the search that is being played has yet to find it. */
  withholds(snapshot: Snapshot): boolean {
    const step = stepAt(snapshot.problem, snapshot.choices.position);
    const isAtResult =
      step === lastStep(snapshot.problem) && (this.story.instantOf(snapshot)?.beat ?? "answer") === "answer";
    const isOver = step === undefined || isAtResult;
    // The result stays on show for a moment after Play is pressed on it.
    if (isOver && snapshot.choices === this.#state.choices && !this.isPlaying) this.#isSearching = false;
    return this.#isSearching && !isOver;
  }

  /** What the scrubber spans: the events of the open probe, or else the steps. */
  get track(): { at: number; last: number } {
    const { problem, snapshot, choices } = this.#state;
    if (!problem) return { at: 0, last: 0 };
    if (choices.event !== undefined && !hidesFlowAt(choices.position)) {
      // Until the events have come, there is taken to be a next one.
      const last = snapshot?.events ? snapshot.events.length - 1 : choices.event + 1;
      return { at: Math.min(choices.event, last), last };
    }
    return { at: stepAt(problem, choices.position) ?? lastStep(problem), last: lastStep(problem) };
  }

  get #isInside(): boolean {
    return this.#state.choices.event !== undefined;
  }

  get #step(): number | undefined {
    const { problem, choices } = this.#state;
    return problem && stepAt(problem, choices.position);
  }

  get #lastStep(): number {
    return this.#state.problem ? lastStep(this.#state.problem) : 0;
  }

  get isAtStart(): boolean {
    return this.track.at === 0 && (!this.#isInside || (this.#step ?? 0) <= 1);
  }

  get #isAtEnd(): boolean {
    return this.track.at === this.track.last && (this.#step ?? this.#lastStep) === this.#lastStep;
  }

  scrub(at: number): void {
    this.pause();
    this.#moveTo(Math.max(0, Math.min(at, this.track.last)));
  }

  /** From the end it starts over, since a figure opens on its result. */
  next(): void {
    this.pause();
    if (this.#isAtEnd && this.story.isUnderway) this.#goToStep(this.#lastStep);
    else this.#advance();
  }

  previous(): void {
    this.pause();
    if (this.track.at > 0) this.#moveTo(this.track.at - 1);
    else if (!this.isAtStart) this.#goToStep((this.#step ?? 1) - 1, Number.MAX_SAFE_INTEGER);
  }

  probe(v: number, hidesFlow?: boolean): void {
    this.pause();
    this.#state.set({ position: { v, hidesFlow }, event: this.#isInside ? 0 : undefined });
  }

  async probeCandidate(index: number, hidesFlow?: boolean): Promise<void> {
    const v = await this.#state.request((context) => ask(context, "candidate", index));
    if (v !== undefined) this.probe(v, hidesFlow);
  }

  /** Opens the probe on show at its first event, or closes it. */
  goInside(isInside: boolean): void {
    this.pause();
    if (isInside && this.#step === 0) this.#goToStep(1);
    this.#state.set({ event: isInside ? 0 : undefined });
  }

  toggle(): void {
    if (this.isPlaying) this.pause();
    else this.play();
  }

  play(): void {
    if (this.isPlaying || !this.#state.problem) return;
    this.isPlaying = this.#isSearching = true;
    if (this.#isInside) this.#nextEvent();
    else if (this.story.isUnderway) this.story.resume();
    else this.#tell(this.#isAtEnd || this.#step === 0 ? 0 : this.track.at + 1);
    this.#state.notify();
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.story.hold();
    if (!this.isPlaying) return;
    this.isPlaying = false;
    this.#state.notify();
  }

  /** A step outside the loop gives way to the loop's first. */
  #tell(step: number): void {
    const [first, last] = this.loop ?? [0, Infinity];
    const told = step < first || step > Math.min(last, this.#lastStep) ? first : step;
    this.story.tell(this.#positionOf(told));
  }

  #afterStep(): void {
    if (!this.#isAtEnd) return this.#tell(this.track.at + 1);
    this.#goToStep(this.#lastStep);
    if (this.loop) this.#timer = setTimeout(() => this.#tell(0), LOOP_REST_MS / this.speed);
    else this.pause();
  }

  /** A program has set another step or text while it was playing. */
  #carryOn(): void {
    if (this.#isInside) this.#timer = setTimeout(() => this.#nextEvent(), EVENT_MS / this.speed);
    else this.#tell(this.#step ?? 0);
  }

  #nextEvent(): void {
    if (!this.#isInside) return this.#carryOn();
    const { snapshot, choices } = this.#state;
    const [first, last] = this.loop ?? [0, Infinity];
    const step = this.#step ?? Infinity;
    const isLoopDone = step >= Math.min(last, this.#lastStep) && this.track.at === this.track.last;
    // On a slow input the picture may still be on its way.
    if (snapshot?.choices.position === choices.position) {
      // Step 0 has no probe to be inside.
      if (this.loop && (step < first || isLoopDone)) this.#goToStep(Math.max(first, 1));
      else this.#advance();
    }
    if (this.#isAtEnd && !this.loop && this.#state.choices.event !== 0) this.pause();
    else this.#timer = setTimeout(() => this.#nextEvent(), EVENT_MS / this.speed);
    this.#state.notify();
  }

  #advance(): void {
    const { at, last } = this.track;
    if (at < last) this.#moveTo(at + 1);
    else if (this.#isInside && this.#step === undefined) this.#moveTo(0);
    else this.#goToStep(this.#isAtEnd ? 1 : (this.#step ?? 0) + 1);
  }

  #moveTo(at: number): void {
    if (this.#isInside) this.#state.set({ event: at });
    else this.#goToStep(at);
  }

  #positionOf(step: number): { step: number } {
    return step >= this.#lastStep ? END : { step };
  }

  #goToStep(step: number, event = 0): void {
    this.#state.set({ position: this.#positionOf(step), event: this.#isInside ? event : undefined });
  }
}
