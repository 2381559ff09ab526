// Loads from the worker everything that is needed to show a problem with a set of choices.
import type { CurvePoint } from "../../core/generated/types.ts";
import type { TaskContext, Ask } from "../../worker/queue.ts";
import type { FigureTasks } from "../../worker/figure-tasks.ts";
import type { ShownProbe } from "../../worker/types.ts";
import { loadDistances, loadPath, type DistanceData, type Loading, type PairPath } from "../distances/data.ts";
import { buildStep, isInsideProbe, isOnCanvas, type Choices } from "./choices.ts";
import { eventsOf, thresholdAt, type ProbeEvent } from "./position.ts";
import { frameRequests } from "./requests.ts";
import type { Problem } from "./solving.ts";

const SPLIT_STEP = 2;

/** Everything on screen for one set of choices. It is loaded as a whole, so that the text and the map always agree. */
export interface Snapshot {
  problem: Problem;
  choices: Choices;
  mapData: Uint8Array;
  shown: ShownProbe;
  /** The frame that the step's animation starts from. */
  before?: Uint8Array;
  events?: ProbeEvent[];
  curve?: CurvePoint[];
  /** It is set in the Distances view only. */
  distances?: DistanceData;
  /** The shortest path of the pair that the reader chose or points at. */
  path?: PairPath;
  /** Only for the step of the construction that splits the islands. */
  answerWithoutSplit?: number;
}

/** Loads snapshots of one problem, and caches the parts that they share. */
export class SnapshotLoader {
  readonly problem: Problem;
  readonly ask: Ask<FigureTasks>;
  readonly #cache = new Map<string, { key: unknown; value: unknown }>();

  constructor(problem: Problem, ask: Ask<FigureTasks>) {
    this.problem = problem;
    this.ask = ask;
    const { map } = problem;
    if (map) this.#cache.set("mapData", { key: map.shape, value: map.data });
  }

  async make(context: TaskContext, choices: Choices): Promise<Snapshot> {
    const { problem, ask } = this;
    const { position, shape, animationId } = choices;
    const v = thresholdAt(problem, position);
    const mapData = await this.#cached("mapData", shape, () => ask(context, "mapData", shape));
    const events = isInsideProbe(choices)
      ? await this.#cached("events", v, () => ask(context, "trace", v).then(eventsOf))
      : undefined;
    const curve = choices.showsCurve ? await this.#cached("curve", true, () => ask(context, "curve")) : undefined;
    const answerWithoutSplit =
      buildStep(choices) === SPLIT_STEP
        ? await this.#cached("split", true, () => ask(context, "answerWithoutSplit"))
        : undefined;
    const wanted = frameRequests(problem, choices, events);
    const { before: earlier } = wanted;
    const before =
      earlier &&
      (await this.#cached("before", `${animationId} ${choices.view} ${shape}`, () =>
        ask(context, "frame", ...earlier),
      ));
    const loading: Loading = { ask, context, cached: (kind, key, make) => this.#cached(kind, key, make) };
    const loadShown = (): Promise<ShownProbe> => ask(context, "shown", ...wanted.shown);
    return {
      problem,
      choices,
      mapData,
      events,
      curve,
      answerWithoutSplit,
      before,
      distances:
        choices.view === "distances"
          ? await loadDistances(loading, problem, choices, wanted.shown[0], earlier?.[0])
          : undefined,
      path: await loadPath(loading, choices),
      // Pointing at a cell changes nothing in the probe. The map, though, is redrawn only when it gets a new one.
      shown: await (isOnCanvas(choices.view)
        ? loadShown()
        : this.#cached("shown", JSON.stringify(wanted.shown), loadShown)),
    };
  }

  /** Caches one value of each kind, and makes it again when its `key` changes. */
  async #cached<T>(kind: string, key: unknown, make: () => Promise<T>): Promise<T> {
    const known = this.#cache.get(kind);
    if (known && known.key === key) return known.value as T;
    const value = await make();
    this.#cache.set(kind, { key, value });
    return value;
  }
}
