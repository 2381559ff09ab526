// The state of one figure. Data flows one way: the reader's choices go in through `set` and `setText`,
// the worker answers, and listeners draw what is then here.
import { ask, figureQueue } from "../../worker/client.ts";
import type { TaskContext } from "../../worker/queue.ts";
import { DEFAULT_CHOICES, type Choices } from "./choices.ts";
import { PRACTICE_START, allowedChanges } from "./secret.ts";
import { SnapshotLoader, type Snapshot } from "./snapshot.ts";
import { PROGRESS_DELAY_MS, SolveRunner, type Outcome, type Problem, type Status } from "./solving.ts";

const NOTHING_SELECTED = { animationId: undefined, focus: undefined, pair: undefined, chosen: undefined };

export class FigureState {
  text = "";
  status: Status = { kind: "solving" };
  /** The last input that was solved. It stays on screen while the current text is invalid or still being solved. */
  problem?: Problem;
  snapshot?: Snapshot;
  /** Which lines of the current text hold which records. */
  outline?: Uint32Array;
  /** Whether a snapshot has been loading for long enough to show a progress notice. */
  isDrawing = false;
  choices = DEFAULT_CHOICES;

  readonly #listeners = new Set<() => void>();
  readonly #runner = new SolveRunner((outcome) => this.#accept(outcome));
  #release?: () => void;
  #isRefreshing = false;
  #snapshots?: SnapshotLoader;

  /** Whether the worker can take questions about `problem`: it is not solving, and has not failed or been cancelled. */
  get isReady(): boolean {
    return this.status.kind === "solved" || this.status.kind === "invalid";
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  notify(): void {
    for (const listener of this.#listeners) listener();
  }

  /** Solves a text. The places of a new text are laid out afresh, unless a `placement` is set after this. */
  setText(text: string): void {
    if (text !== this.text && this.choices.placement) this.choices = { ...this.choices, placement: undefined };
    this.#release ??= figureQueue.retain();
    this.text = text;
    this.status = { kind: "solving" };
    // The canvas may not have been measured before the first snapshot, so its shape is passed only after that.
    void this.#runner.solve(text, this.snapshot && this.choices.shape);
    this.notify();
  }

  /**
   * Changes some choices. Changing the position or the event ends the animation, unless `animationId` is also given.
   */
  set(wanted: Partial<Choices>): void {
    const isMove = "position" in wanted || "event" in wanted;
    const changes = allowedChanges(isMove ? { animationId: undefined, ...wanted } : wanted, this.choices, this.problem);
    const names = Object.keys(changes) as (keyof Choices)[];
    // Keep the old object for a value that is equal, because views detect changes by identity.
    const changed = names.filter((name) => JSON.stringify(changes[name]) !== JSON.stringify(this.choices[name]));
    if (!changed.length) return;
    this.choices = { ...this.choices, ...Object.fromEntries(changed.map((name) => [name, changes[name]])) };
    void this.#refresh();
    this.notify();
  }

  /** Moves at once to a snapshot of `problem` that was loaded in advance. */
  show(snapshot: Snapshot): void {
    this.choices = snapshot.choices;
    this.snapshot = snapshot;
    this.notify();
  }

  cancel(): void {
    this.#runner.stop();
    this.#accept({ status: { kind: "cancelled" } });
  }

  /** Forgets the text and its solution. */
  clear(): void {
    this.#runner.stop();
    this.text = "";
    this.problem = this.snapshot = this.#snapshots = undefined;
    this.#accept({ status: { kind: "empty" } });
  }

  /** Stops all work and releases the worker. A later `setText` acquires it again. */
  close(): void {
    this.#runner.stop();
    this.#release?.();
    this.#release = undefined;
  }

  /** Runs worker tasks about `problem`. Returns undefined if they fail or a newer text aborts them. */
  async request<T>(work: (context: TaskContext) => Promise<T>): Promise<T | undefined> {
    try {
      return this.problem && (await work({ text: this.problem.text, signal: this.#runner.signal }));
    } catch (error) {
      return this.reportFailure(error);
    }
  }

  /** Shows a task's failure to the reader, unless the task was only aborted. */
  reportFailure(error: unknown): undefined {
    this.#runner.reportFailure(error);
  }

  #accept({ status, problem, outline }: Outcome): void {
    this.status = status;
    this.outline = outline;
    if (problem) {
      if (this.problem) this.choices = { ...this.choices, ...NOTHING_SELECTED };
      // The reader's tries say nothing about another input.
      if (this.choices.isPractice && problem.text !== this.problem?.text)
        this.choices = { ...this.choices, ...PRACTICE_START };
      this.problem = problem;
      this.#snapshots = new SnapshotLoader(problem, ask);
    }
    void this.#refresh();
    // A new answer is rendered together with its map, by `#refresh`. Rendering it now would delay the map.
    if (!problem || !this.snapshot) this.notify();
  }

  /** Loads snapshots until one matches the choices. Only one loads at a time, so a dragged slider skips values. */
  async #refresh(): Promise<void> {
    if (this.#isRefreshing) return;
    this.#isRefreshing = true;
    try {
      while (this.#release && this.#snapshots && this.isReady) {
        const [snapshots, { choices }] = [this.#snapshots, this];
        if (this.snapshot?.problem === snapshots.problem && this.snapshot.choices === choices) break;
        const timer = setTimeout(() => {
          this.isDrawing = true;
          this.notify();
        }, PROGRESS_DELAY_MS);
        this.snapshot = (await this.request((context) => snapshots.make(context, choices))) ?? this.snapshot;
        clearTimeout(timer);
        this.isDrawing = false;
        this.notify();
      }
    } finally {
      this.#isRefreshing = false;
    }
  }
}
