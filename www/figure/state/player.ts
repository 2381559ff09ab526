// Moves a figure through the steps of the search, the steps that build the network, or the events inside a probe.
import type { Instant } from "../../core/generated/types.ts";
import { ask } from "../../worker/client.ts";
import type { FigureState } from "./figure-state.ts";
import type { Snapshot } from "./snapshot.ts";
import { BUILD_STEPS, buildStep, stageOf, type Stage } from "./choices.ts";
import { isPathPending } from "./narration.ts";
import { END, hidesFlowAt, lastFailedStep, lastStep, stepAt, stepToExplain } from "./position.ts";
import { isDecided } from "./story.ts";
import { AnimationClock } from "./animation-clock.ts";

export const EVENT_MS = 2200;
export const BUILD_STEP_MS = 4500;
/** A probe of a large input has thousands of events. After this many, the story of one probe skips to its end. */
export const MAX_EVENTS_TOLD = 12;
/** How long a loop pauses on its last step. */
export const LOOP_PAUSE_MS = 2500;

export class Player {
  isPlaying = false;
  speed = 1;
  /** The first and last step to repeat. */
  loop?: [number, number];
  /** Whether step 0 hides the answer even if a link led there. An element with `step="0"` shows it until the reader steps. */
  hidesAnswerAtStart = false;
  readonly clock: AnimationClock;
  readonly #state: FigureState;
  #timer?: ReturnType<typeof setTimeout>;
  /** Whether the reader has played or stepped from the start of a search, and has not yet reached its answer. */
  #isSearching = false;
  /** The step at which the reader left the search to try a V by hand. Next and Previous lead back to it. */
  #leftAt?: { problem: unknown; step: number };
  /** Set while Play tells the story of one probe in the network view: its construction, its paths and its cut. */
  #probeStory?: { endsOnResult: boolean };
  /** Whether Play was pressed before the first map was ready. */
  #isWaitingForMap = false;

  constructor(state: FigureState) {
    this.#state = state;
    this.clock = new AnimationClock(state, {
      speed: () => this.speed,
      onEnd: () => this.#afterStep(),
      onInterruption: () => this.#continuePlaying(),
    });
    state.subscribe(() => this.#playIfWaiting());
  }

  /** Play may be pressed while the first input is still being solved. It then starts as soon as there is a map. */
  get canPlay(): boolean {
    if (this.#state.choices.isPractice) return false;
    return this.#state.problem !== undefined || this.#state.status.kind === "solving";
  }

  /** The current instant of the animation, or undefined if no animation is in progress. */
  get instant(): Instant | undefined {
    return this.#state.snapshot && this.clock.instantOf(this.#state.snapshot);
  }

  /**
   * Whether to hide the answer, because the search on show has not found it yet. A V that the reader tries on the way
   * only interrupts the search. One that a script or a link sets ends it, unless the reader has already tried one or
   * is presenting.
   */
  hidesAnswer(snapshot: Snapshot, isPresenting: boolean): boolean {
    const step = stepAt(snapshot.problem, snapshot.choices.position);
    const isAtResult =
      step === lastStep(snapshot.problem) && (this.clock.instantOf(snapshot)?.beat ?? "answer") === "answer";
    if (step === 0 && (this.hidesAnswerAtStart || isPresenting)) this.#isSearching = true;
    const hasLeft = step === undefined && !isPresenting && this.#leftAt?.problem !== snapshot.problem;
    const isOver = hasLeft || isAtResult;
    // Just after Play is pressed, the result is still on screen. That must not count as the end of the search.
    if (isOver && snapshot.choices === this.#state.choices && !this.isPlaying) this.#isSearching = false;
    return this.#isSearching && !isOver;
  }

  /** The scrubber's position and range. It counts the steps of the construction, events or the search's steps. */
  get track(): { at: number; last: number } {
    const { problem, snapshot, choices } = this.#state;
    if (!problem) return { at: 0, last: 0 };
    if (this.#build) return { at: this.#build - 1, last: BUILD_STEPS - 1 };
    if (choices.event !== undefined && !hidesFlowAt(choices.position)) {
      // While the events are loading, assume that there is at least one more.
      const last = snapshot?.events ? snapshot.events.length - 1 : choices.event + 1;
      return { at: Math.min(choices.event, last), last };
    }
    return { at: stepAt(problem, choices.position) ?? lastStep(problem), last: lastStep(problem) };
  }

  get #build(): number | undefined {
    return buildStep(this.#state.choices);
  }

  get #isInside(): boolean {
    return stageOf(this.#state.choices) === "paths";
  }

  get #isAtEndOfProbe(): boolean {
    return this.#isInside && this.track.at === this.track.last;
  }

  get #step(): number | undefined {
    const { problem, choices } = this.#state;
    return problem && stepAt(problem, choices.position);
  }

  /** The step to go on from, while a V that was set by hand interrupts a search. */
  get interruptedStep(): number | undefined {
    const isByHand = this.#step === undefined && stageOf(this.#state.choices) === "flow";
    return isByHand && this.#leftAt?.problem === this.#state.problem ? this.#leftAt?.step : undefined;
  }

  get #lastStep(): number {
    return this.#state.problem ? lastStep(this.#state.problem) : 0;
  }

  get isAtStart(): boolean {
    return this.track.at === 0 && (!this.#isInside || (this.#step ?? 0) <= 1);
  }

  get #isAtEnd(): boolean {
    return !this.#build && this.track.at === this.track.last && (this.#step ?? this.#lastStep) === this.#lastStep;
  }

  scrub(at: number): void {
    this.pause();
    this.#moveTo(Math.max(0, Math.min(at, this.track.last)));
  }

  /**
   * In the middle of a step that has no outcome yet, this finishes that step. At the end it goes back to the first
   * probe, because a figure opens on its result.
   */
  next(): void {
    this.pause();
    if (this.interruptedStep !== undefined) return this.#goToStep(this.interruptedStep + 1);
    const isLoading = this.#state.snapshot?.choices.animationId !== this.#state.choices.animationId;
    const isUnfinished = this.#isAtEnd || (this.#step !== 0 && (isLoading || !isDecided(this.instant)));
    if (this.clock.isUnderway && isUnfinished) this.#goToStep(this.#step ?? this.#lastStep);
    else this.#advance();
  }

  previous(): void {
    this.pause();
    if (this.interruptedStep !== undefined) this.#goToStep(this.interruptedStep);
    else if (this.#isPath(this.track.at) && !this.#state.choices.isPending) this.#state.set({ isPending: true });
    else if (this.track.at > 0) this.#moveTo(this.track.at - 1);
    else if (!this.isAtStart) this.#goToStep((this.#step ?? 1) - 1, Number.MAX_SAFE_INTEGER);
  }

  probe(v: number, hidesFlow?: boolean): void {
    this.pause();
    const [{ problem }, step] = [this.#state, this.#step];
    if (step !== undefined) this.#leftAt = this.#isSearching && step < this.#lastStep ? { problem, step } : undefined;
    this.#state.set({ position: { v, hidesFlow }, event: this.#isInside ? 0 : undefined, isPending: false });
  }

  async probeCandidate(index: number, hidesFlow?: boolean): Promise<void> {
    const v = await this.#state.request((context) => ask(context, "candidate", index));
    if (v !== undefined) this.probe(v, hidesFlow);
  }

  /** Shows the current probe's network being built, its paths one by one, or its maximum flow. */
  goToStage(stage: Stage): void {
    this.pause();
    this.#probeStory = undefined;
    this.#enterStage(stage);
  }

  #enterStage(stage: Stage): void {
    const { problem, choices } = this.#state;
    const isFailure = choices.showsFailure && this.#step === this.#lastStep;
    // Step 0 has no probe, and the failure that the result can show is one of the search's own steps.
    const step = this.#step === 0 ? 1 : isFailure && problem ? lastFailedStep(problem) : undefined;
    this.#state.set({
      ...(stage !== "flow" && step !== undefined && { position: { step } }),
      ...(stage === "build" && { view: "network" }),
      build: stage === "build" ? 1 : undefined,
      event: stage === "paths" ? 0 : undefined,
      isPending: false,
    });
  }

  toggle(): void {
    if (this.isPlaying) this.pause();
    else this.play();
  }

  play(): void {
    if (this.isPlaying || !this.canPlay) return;
    if (!this.#state.problem) {
      this.isPlaying = this.#isWaitingForMap = true;
      return this.#state.notify();
    }
    this.isPlaying = true;
    const hasRange = this.loop !== undefined && this.loop[1] !== Infinity;
    if (this.#state.choices.view !== "network" || hasRange) this.#probeStory = undefined;
    else if (this.#isInside ? this.#probeStory || this.#isAtEndOfProbe : !this.clock.isUnderway)
      return this.#tellProbe();
    else this.#probeStory = undefined;
    this.#isSearching = true;
    // A tap leaves its island highlighted, and the story should end on the plan.
    this.#state.set({ focus: undefined, pair: undefined, showsFailure: false, build: undefined });
    if (this.#isInside) this.#nextEvent();
    else if (this.clock.isUnderway) this.clock.resume();
    else this.#animate(this.#isAtEnd || this.#step === 0 ? 0 : this.track.at + 1);
    this.#state.notify();
  }

  #playIfWaiting(): void {
    if (!this.#isWaitingForMap || (this.canPlay && !this.#state.snapshot)) return;
    this.isPlaying = this.#isWaitingForMap = false;
    this.play();
  }

  pause(): void {
    this.#isWaitingForMap = false;
    clearTimeout(this.#timer);
    this.clock.pause();
    if (!this.isPlaying) return;
    this.isPlaying = false;
    this.#state.notify();
  }

  /** Animates `step`, or the loop's first step if `step` is outside the loop. */
  #animate(step: number): void {
    const [first, last] = this.loop ?? [0, Infinity];
    const target = step < first || step > Math.min(last, this.#lastStep) ? first : step;
    this.clock.start(this.#positionOf(target));
  }

  /** Starts or resumes the story of one probe. */
  #tellProbe(): void {
    if (stageOf(this.#state.choices) === "flow" || this.#isAtEndOfProbe) {
      const endsOnResult = this.#step === 0 || this.#step === this.#lastStep;
      this.#probeStory = { endsOnResult };
      const position = endsOnResult ? { step: stepToExplain(this.#state.problem!) } : this.#state.choices.position;
      this.#state.set({ position, build: 1, event: undefined, focus: undefined, pair: undefined, showsFailure: false });
    }
    this.#probeStory ??= { endsOnResult: false };
    this.#waitInProbeStory();
    this.#state.notify();
  }

  #waitInProbeStory(): void {
    const milliseconds = this.#build || this.#isAtEndOfProbe ? BUILD_STEP_MS : EVENT_MS;
    this.#timer = setTimeout(() => this.#continueProbeStory(), milliseconds / this.speed);
  }

  #continueProbeStory(): void {
    const { snapshot, choices } = this.#state;
    const { at, last } = this.track;
    // The reader or a script has left the story.
    if (choices.view !== "network" || stageOf(choices) === "flow") return this.pause();
    if (this.#isAtEndOfProbe) {
      // Otherwise it stays on its last event. The finished probe may have another maximum flow than these paths made.
      if (this.#probeStory?.endsOnResult) this.#state.set({ event: undefined, position: END });
      this.#probeStory = undefined;
      if (this.loop) this.#timer = setTimeout(() => this.#tellProbe(), LOOP_PAUSE_MS / this.speed);
      else this.pause();
      return;
    }
    // Advance only once the current snapshot has arrived, which takes a while on a large input.
    if (snapshot?.choices.event === choices.event && snapshot?.choices.build === choices.build) {
      if (this.#isInside && at >= MAX_EVENTS_TOLD && !choices.isPending) this.#moveTo(last);
      else this.#advance();
    }
    this.#waitInProbeStory();
  }

  #afterStep(): void {
    if (!this.#isAtEnd) return this.#animate(this.track.at + 1);
    this.#goToStep(this.#lastStep);
    if (this.loop) this.#timer = setTimeout(() => this.#animate(0), LOOP_PAUSE_MS / this.speed);
    else this.pause();
  }

  /** Continues playing after a script has changed the step or the text. */
  #continuePlaying(): void {
    if (this.#isInside) this.#timer = setTimeout(() => this.#nextEvent(), EVENT_MS / this.speed);
    else this.#animate(this.#step ?? 0);
  }

  #nextEvent(): void {
    if (!this.#isInside) return this.#continuePlaying();
    const { snapshot, choices } = this.#state;
    const [first, last] = this.loop ?? [0, Infinity];
    const step = this.#step ?? Infinity;
    const isLoopDone = step >= Math.min(last, this.#lastStep) && this.track.at === this.track.last;
    // Advance only once the current snapshot has arrived, which takes a while on a large input.
    if (snapshot?.choices.position === choices.position) {
      // Step 0 has no probe and so no events, which is why a loop restarts at step 1 or later.
      if (this.loop && (step < first || isLoopDone)) this.#goToStep(Math.max(first, 1));
      else this.#advance();
    }
    if (this.#isAtEnd && !this.loop && this.#state.choices.event !== 0) this.pause();
    else this.#timer = setTimeout(() => this.#nextEvent(), EVENT_MS / this.speed);
    this.#state.notify();
  }

  #advance(): void {
    const { at, last } = this.track;
    const { snapshot, choices } = this.#state;
    if (choices.isPending && snapshot && (snapshot.choices !== choices || isPathPending(snapshot)))
      this.#state.set({ isPending: false });
    else if (this.#isPath(at + 1)) this.#state.set({ event: at + 1, isPending: true });
    else if (at < last) this.#moveTo(at + 1);
    else if (this.#build) this.#enterStage("paths");
    else if (this.#isInside && this.#step === undefined) this.#moveTo(0);
    else {
      this.#isSearching ||= this.#isAtEnd;
      this.#goToStep(this.#isAtEnd ? 1 : (this.#step ?? 0) + 1);
    }
  }

  /** Whether `event` is a path in the network view, where a path is shown first as found and then as used. */
  #isPath(event: number): boolean {
    const { snapshot, choices } = this.#state;
    return this.#isInside && choices.view === "network" && snapshot?.events?.[event]?.kind === "path";
  }

  #moveTo(at: number): void {
    if (this.#build) this.#state.set({ build: at + 1 });
    else if (this.#isInside) this.#state.set({ event: at, isPending: false });
    else this.#goToStep(at);
  }

  #positionOf(step: number): { step: number } {
    return step >= this.#lastStep ? END : { step };
  }

  #goToStep(step: number, event = 0): void {
    this.#isSearching ||= step === 0 || this.#step === 0 || this.interruptedStep !== undefined;
    // A search that is stepped through ends on the plan, as Play does.
    if (this.#isSearching) this.#state.set({ showsFailure: false });
    this.#state.set({ position: this.#positionOf(step), event: this.#isInside ? event : undefined, isPending: false });
  }
}
