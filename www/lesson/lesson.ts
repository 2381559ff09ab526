// The state of one figure. Data flows one way: the reader's choices go in through `set` and `setText`,
// the worker answers, and listeners draw what is then here.
import type { CurvePoint } from "../core/generated/border.ts";
import { ask, retainWorker } from "../worker/client.ts";
import type { ShownProbe } from "../worker/types.ts";
import { END, eventsOf, hidesFlowAt, thresholdAt, type ProbeEvent } from "./position.ts";
import type { Choices } from "./choices.ts";
import { frameRequests } from "./requests.ts";
import { PATIENCE_MS, Solving, type Outcome, type Problem, type Status } from "./solving.ts";

/** All that is on screen for one set of choices, made together so that words and picture agree. */
export interface Picture {
  problem: Problem;
  choices: Choices;
  mapData: Uint8Array;
  shown: ShownProbe;
  /** The failure just below the answer, when it is set beside the plan. */
  failure?: ShownProbe;
  /** While the step is told, the frame that it starts from. */
  before?: Uint8Array;
  events?: ProbeEvent[];
  curve?: CurvePoint[];
}

export class Lesson {
  text = "";
  status: Status = { kind: "solving" };
  /** The last text that had a solution. It stays on show while the present one has none. */
  problem?: Problem;
  picture?: Picture;
  /** Of the present text. */
  outline?: Uint32Array;
  /** Whether a picture has been on its way for long. */
  isDrawing = false;
  choices: Choices = {
    position: END,
    view: "map",
    showsResidual: false,
    explains: false,
    showsCurve: false,
    shape: "wide",
  };

  readonly #listeners = new Set<() => void>();
  readonly #solving = new Solving((outcome) => this.#accept(outcome));
  #release?: () => void;
  #isRefreshing = false;
  #cache = new Map<string, { key: unknown; value: unknown }>();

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
    this.#release ??= retainWorker();
    this.text = text;
    this.status = { kind: "solving" };
    void this.#solving.solve(text, pins);
    this.notify();
  }

  /** Any move ends the telling of a step, unless it begins one. */
  set(wanted: Partial<Choices>): void {
    const changes = "position" in wanted || "event" in wanted ? { telling: undefined, ...wanted } : wanted;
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
    this.problem = this.picture = undefined;
    this.#accept({ status: { kind: "empty" } });
  }

  /** Stops all work and lets the worker go. `setText` takes it up again. */
  close(): void {
    this.#solving.stop();
    this.#release?.();
    this.#release = undefined;
  }

  /** Runs worker tasks about the problem on show. Gives nothing if they are superseded or fail. */
  async request<T>(work: (about: { text: string; signal: AbortSignal }) => Promise<T>): Promise<T | undefined> {
    try {
      return this.problem && (await work({ text: this.problem.text, signal: this.#solving.signal }));
    } catch (error) {
      this.#solving.explain(error);
      return undefined;
    }
  }

  #accept({ status, problem, outline }: Outcome): void {
    this.status = status;
    this.outline = outline;
    if (problem) {
      if (this.problem) this.choices = { ...this.choices, ...marksKept(this.choices, this.problem, problem) };
      this.problem = problem;
      this.#cache.clear();
    }
    void this.#refresh();
    this.notify();
  }

  /** One picture is asked for at a time, so choices made meanwhile collapse into the latest. */
  async #refresh(): Promise<void> {
    if (this.#isRefreshing) return;
    this.#isRefreshing = true;
    while (this.#release && this.problem && this.isReady) {
      const { problem, choices } = this;
      if (this.picture?.problem === problem && this.picture.choices === choices) break;
      const timer = setTimeout(() => {
        this.isDrawing = true;
        this.notify();
      }, PATIENCE_MS);
      this.picture = (await this.request((about) => this.#draw(about, problem, choices))) ?? this.picture;
      clearTimeout(timer);
      this.isDrawing = false;
      this.notify();
    }
    this.#isRefreshing = false;
  }

  async #draw(about: { text: string; signal: AbortSignal }, problem: Problem, choices: Choices): Promise<Picture> {
    const { position, shape, telling } = choices;
    const v = thresholdAt(problem, position);
    const pins = problem.pins ?? new Float32Array();
    const mapData = await this.#remember("mapData", problem.pins ?? shape, () =>
      ask(about, "mapData", shape, pins, problem.reason?.decisive?.way.islands ?? []),
    );
    const isInside = choices.event !== undefined && !hidesFlowAt(position);
    const events = isInside
      ? await this.#remember("events", v, () => ask(about, "trace", v).then(eventsOf))
      : undefined;
    const curve = choices.showsCurve ? await this.#remember("curve", true, () => ask(about, "curve")) : undefined;
    const wanted = frameRequests(problem, choices, events);
    const { before: earlier } = wanted;
    const before =
      earlier &&
      (await this.#remember("before", `${telling} ${choices.view} ${shape}`, () => ask(about, "frame", ...earlier)));
    const failure = wanted.failure && (await ask(about, "shown", ...wanted.failure));
    return {
      problem,
      choices,
      mapData,
      events,
      curve,
      before,
      failure,
      shown: await ask(about, "shown", ...wanted.shown),
    };
  }

  /** Keeps the last value of each kind for as long as the problem and its `key` stay the same. */
  async #remember<T>(kind: string, key: unknown, make: () => Promise<T>): Promise<T> {
    const known = this.#cache.get(kind);
    if (known && known.key === key) return known.value as T;
    const value = await make();
    this.#cache.set(kind, { key, value });
    return value;
  }
}

/** What was chosen stays chosen through an edit, unless islands were renumbered under it. */
function marksKept({ chosen, chosenRoute }: Choices, before: Problem, after: Problem): Partial<Choices> {
  const isEdit = after.pins !== undefined;
  const isRenumbered = before.census.islands !== after.census.islands;
  return {
    telling: undefined,
    focus: undefined,
    pair: undefined,
    chosen: isEdit && !(isRenumbered && (chosen ?? 0) >= after.census.islands) ? chosen : undefined,
    chosenRoute: isEdit && !isRenumbered ? chosenRoute : undefined,
  };
}
