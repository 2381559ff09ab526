// Moves a lesson through the steps of the search or, inside a probe, through its events.
import { ask } from "../worker/client.ts";
import type { Lesson } from "./lesson.ts";
import { END, hidesFlowAt, lastStep, stepAt } from "./position.ts";

const STEP_MS = 2400;
const EVENT_MS = 1700;

export class Player {
  isPlaying = false;
  speed = 1;
  /** The first and last step to repeat. */
  loop?: [number, number];
  readonly #lesson: Lesson;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(lesson: Lesson) {
    this.#lesson = lesson;
  }

  /** What the scrubber spans: the events of the open probe, or else the steps. */
  get track(): { at: number; last: number } {
    const { problem, picture, choices } = this.#lesson;
    if (!problem) return { at: 0, last: 0 };
    if (choices.event !== undefined && !hidesFlowAt(choices.position)) {
      // Until the events have come, there is taken to be a next one.
      const last = picture?.events ? picture.events.length - 1 : choices.event + 1;
      return { at: Math.min(choices.event, last), last };
    }
    return { at: stepAt(problem, choices.position) ?? lastStep(problem), last: lastStep(problem) };
  }

  get #isInside(): boolean {
    return this.#lesson.choices.event !== undefined;
  }

  get #step(): number | undefined {
    const { problem, choices } = this.#lesson;
    return problem && stepAt(problem, choices.position);
  }

  get #lastStep(): number {
    return this.#lesson.problem ? lastStep(this.#lesson.problem) : 0;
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
    this.#advance();
  }

  previous(): void {
    this.pause();
    if (this.track.at > 0) this.#moveTo(this.track.at - 1);
    else if (!this.isAtStart) this.#goToStep((this.#step ?? 1) - 1, Number.MAX_SAFE_INTEGER);
  }

  probe(v: number, hidesFlow?: boolean): void {
    this.pause();
    this.#lesson.set({ position: { v, hidesFlow }, event: this.#isInside ? 0 : undefined });
  }

  async probeCandidate(index: number, hidesFlow?: boolean): Promise<void> {
    const v = await this.#lesson.request((about) => ask(about, "candidate", index));
    if (v !== undefined) this.probe(v, hidesFlow);
  }

  /** Opens the probe on show at its first event, or closes it. */
  goInside(isInside: boolean): void {
    this.pause();
    if (isInside && this.#step === 0) this.#goToStep(1);
    this.#lesson.set({ event: isInside ? 0 : undefined });
  }

  toggle(): void {
    if (this.isPlaying) this.pause();
    else this.play();
  }

  play(): void {
    if (this.isPlaying || !this.#lesson.problem) return;
    this.isPlaying = true;
    this.#tick();
  }

  pause(): void {
    clearTimeout(this.#timer);
    if (!this.isPlaying) return;
    this.isPlaying = false;
    this.#lesson.notify();
  }

  #tick(): void {
    const { picture, choices } = this.#lesson;
    const [first, last] = this.loop ?? [0, Infinity];
    const step = this.#step ?? Infinity;
    const isStepDone = !this.#isInside || this.track.at === this.track.last;
    // On a slow input the picture may still be on its way.
    if (picture?.choices.position === choices.position) {
      if (this.loop && (step < first || (step >= Math.min(last, this.#lastStep) && isStepDone))) this.#goToStep(first);
      else this.#advance();
    }
    const isNewProbe = this.#isInside && this.#lesson.choices.event === 0;
    if (this.#isAtEnd && !this.loop && !isNewProbe) this.pause();
    else this.#timer = setTimeout(() => this.#tick(), (this.#isInside ? EVENT_MS : STEP_MS) / this.speed);
    this.#lesson.notify();
  }

  #advance(): void {
    const { at, last } = this.track;
    if (at < last) this.#moveTo(at + 1);
    else if (this.#isInside && this.#step === undefined) this.#moveTo(0);
    else this.#goToStep(this.#isAtEnd ? 1 : (this.#step ?? 0) + 1);
  }

  #moveTo(at: number): void {
    if (this.#isInside) this.#lesson.set({ event: at });
    else this.#goToStep(at);
  }

  #goToStep(step: number, event = 0): void {
    this.#lesson.set({ position: step >= this.#lastStep ? END : { step }, event: this.#isInside ? event : undefined });
  }
}
