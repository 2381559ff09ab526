// Everything that the reader, or a host's script, has asked a figure to show.
import type { CanvasShape, Placement } from "../../core/generated/types.ts";
import { END, hidesFlowAt, type Position, type Try } from "./position.ts";

/** The views that the reader can switch between, in the order of the switch. */
export const VIEWS = ["map", "distances", "network"] as const;
/** With "none", a figure has only the parts that its `controls` name. */
export type View = (typeof VIEWS)[number] | "none";

/** The map and the flow network are painted on a canvas. */
export const isOnCanvas = (view: View): boolean => view === "map" || view === "network";

/** The flow network is constructed in this many steps. */
export const BUILD_STEPS = 5;

export interface Choices {
  position: Position;
  /** Which event inside the probe to show; too large an index means the last. If unset, the finished probe is shown. */
  event?: number;
  /** If that event is a path, whether to show it as just found, before any flow is sent along it. */
  isPending?: boolean;
  /** Set while Play animates the step at `position`. Each animation gets a new number. */
  animationId?: number;
  view: View;
  /** In the network view, how much of the network is constructed, from 1 to `BUILD_STEPS`. It then has no flow. */
  build?: number;
  showsResidual: boolean;
  /** At the result, whether the map shows the failure just below the answer in place of the plan. */
  showsFailure: boolean;
  showsCurve: boolean;
  /** In Practice, `secret.ts` limits what the other choices can be. */
  isPractice?: boolean;
  /** The reader's own probes. It is set exactly during Practice. */
  tries?: Try[];
  /** The place under the pointer or the keyboard's cursor. */
  focus?: number;
  /** The place that was clicked. */
  chosen?: number;
  /** Two islands whose shortest path stays on show. A click in the table of distances or the `pair` attribute sets it. */
  chosenPair?: [number, number];
  /** Two places whose shortest path is highlighted for as long as they are pointed at. */
  pair?: [number, number];
  /** Whether to highlight the route that joins `pair` directly, instead of the shortest path. */
  isPairDirect?: boolean;
  /** The shape of the map's area, which the layout adapts to. */
  shape: CanvasShape;
  /** The dragged places and the zoom, in the format of `arrangement.ts`. */
  arrangement?: string;
  /** Where the reader has put the places since. It overrides `arrangement`, and still applies after an edit. */
  placement?: Placement;
}

/** The step of the construction that is on show, if any. */
export const buildStep = ({ view, build }: Choices): number | undefined => (view === "network" ? build : undefined);

export const hidesFlowIn = (choices: Choices): boolean =>
  buildStep(choices) !== undefined || hidesFlowAt(choices.position);

/** Whether the reader is stepping through the events of one probe. */
export const isInsideProbe = (choices: Choices): boolean => choices.event !== undefined && !hidesFlowIn(choices);

/** The flow network is built, then filled path by path, and then holds a maximum flow. */
export const STAGES = ["build", "paths", "flow"] as const;
export type Stage = (typeof STAGES)[number];

export const stageOf = (choices: Choices): Stage =>
  buildStep(choices) !== undefined ? "build" : choices.event !== undefined ? "paths" : "flow";

/** A canvas whose width is at least this many times its height gets the wide layout. */
const WIDE_RATIO = 1.2;

export const shapeFor = (width: number, height: number): CanvasShape =>
  width >= WIDE_RATIO * height ? "wide" : "square";

export const DEFAULT_CHOICES: Choices = {
  position: END,
  view: "map",
  showsResidual: false,
  showsFailure: false,
  showsCurve: false,
  shape: "wide",
};
