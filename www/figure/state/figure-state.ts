// The state of one figure. Data flows one way: the reader's choices go in through `set` and `setText`,
// the worker answers, and listeners draw what is then here.
import { ask, figureQueue } from "../../worker/client.ts";
import type { TaskContext } from "../../worker/queue.ts";
import { USUAL_CHOICES, type Choices } from "./choices.ts";
import { SnapshotLoader, type Snapshot } from "./snapshot.ts";
import { PATIENCE_MS, Solving, type Outcome, type Problem, type Status } from "./solving.ts";

export class FigureState {
  text = "";
  status: Status = { kind: "solving" };
  /** The last text that had a solution. It stays on show while the present one has none. */
  problem?: Problem;
  snapshot?: Snapshot;
  /** Of the present text. */
  outline?: Uint32Array;
  /** Whether a picture has been on its way for long. */
  isDrawing = false;
  choices = USUAL_CHOICES;

  readonly #listeners = new Set<() => void>();
  readonly #solving = new Solving((outcome) => this.#accept(outcome));
  #release?: () => void;
  #isRefreshing = false;
  #snapshots?: SnapshotLoader;

  /** Whether the worker may be asked about the problem on show: nothing is being solved, and nothing broke. */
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

  /** With `pins`, the new text is a change to the old one and its places keep those positions. */
  setText(text: string, pins?: Float32Array): void {
    this.#release ??= figureQueue.retain();
    this.text = text;
    this.status = { kind: "solving" };
    // Until there has been a picture, the canvas may not have its shape.
    void this.#solving.solve(text, pins, this.snapshot && this.choices.shape);
    this.notify();
  }

  /** Any move ends the telling of a step, unless it begins one. */
  set(wanted: Partial<Choices>): void {
    const changes = "position" in wanted || "event" in wanted ? { animationId: undefined, ...wanted } : wanted;
    const names = Object.keys(changes) as (keyof Choices)[];
    // What has not really changed keeps its identity, which is how views tell a new moment.
    const changed = names.filter((name) => JSON.stringify(changes[name]) !== JSON.stringify(this.choices[name]));
    if (!changed.length) return;
    this.choices = { ...this.choices, ...Object.fromEntries(changed.map((name) => [name, changes[name]])) };
    void this.#refresh();
    this.notify();
  }

  cancel(): void {
    this.#solving.stop();
    this.#accept({ status: { kind: "cancelled" } });
  }

  /** Forgets the problem, for when its text is gone. */
  clear(): void {
    this.#solving.stop();
    this.text = "";
    this.problem = this.snapshot = this.#snapshots = undefined;
    this.#accept({ status: { kind: "empty" } });
  }

  /** Stops all work and lets the worker go. `setText` takes it up again. */
  close(): void {
    this.#solving.stop();
    this.#release?.();
    this.#release = undefined;
  }

  /** Runs worker tasks about the problem on show. Gives nothing if they are superseded or fail. */
  async request<T>(work: (context: TaskContext) => Promise<T>): Promise<T | undefined> {
    try {
      return this.problem && (await work({ text: this.problem.text, signal: this.#solving.signal }));
    } catch (error) {
      return this.explain(error);
    }
  }

  /** Tells the reader of a task's failure, unless it was only superseded. */
  explain(error: unknown): undefined {
    this.#solving.explain(error);
  }

  #accept({ status, problem, outline }: Outcome): void {
    this.status = status;
    this.outline = outline;
    if (problem) {
      if (this.problem) this.choices = { ...this.choices, ...marksKept(this.choices, this.problem, problem) };
      this.problem = problem;
      this.#snapshots = new SnapshotLoader(problem, ask);
    }
    void this.#refresh();
    // A new answer is told with its map, or once that is slow to come. Showing it first would hold the map up.
    if (!problem || !this.snapshot) this.notify();
  }

  /** One picture is asked for at a time, so choices made meanwhile collapse into the latest. */
  async #refresh(): Promise<void> {
    if (this.#isRefreshing) return;
    this.#isRefreshing = true;
    while (this.#release && this.#snapshots && this.isReady) {
      const [snapshots, { choices }] = [this.#snapshots, this];
      if (this.snapshot?.problem === snapshots.problem && this.snapshot.choices === choices) break;
      const timer = setTimeout(() => {
        this.isDrawing = true;
        this.notify();
      }, PATIENCE_MS);
      this.snapshot = (await this.request((context) => snapshots.make(context, choices))) ?? this.snapshot;
      clearTimeout(timer);
      this.isDrawing = false;
      this.notify();
    }
    this.#isRefreshing = false;
  }
}

/** What was chosen stays chosen through an edit, unless islands were renumbered under it. */
function marksKept({ chosen, chosenRoute }: Choices, before: Problem, after: Problem): Partial<Choices> {
  const isEdit = after.pins !== undefined;
  const isRenumbered = before.summary.islands !== after.summary.islands;
  return {
    animationId: undefined,
    focus: undefined,
    pair: undefined,
    chosen: isEdit && !(isRenumbered && (chosen ?? 0) >= after.summary.islands) ? chosen : undefined,
    chosenRoute: isEdit && !isRenumbered ? chosenRoute : undefined,
  };
}
