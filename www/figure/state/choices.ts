// All that the reader, or a program, has asked a figure to show.
import type { CanvasShape } from "../../core/generated/types.ts";
import { END, type Position } from "./position.ts";

export interface Choices {
  position: Position;
  /** The event inside the probe; past the last means the last. Unset, the probe is shown finished. */
  event?: number;
  /** Set while Play tells the step at `position`, to a number that is new each time. */
  animationId?: number;
  view: "map" | "network";
  showsResidual: boolean;
  explains: boolean;
  showsCurve: boolean;
  /** The place pointed at. */
  focus?: number;
  /** The place or the route that was clicked. */
  chosen?: number;
  chosenRoute?: [number, number];
  /** Two places whose way is lit. */
  pair?: [number, number];
  /** The way is their own route, not their shortest path. */
  isPairDirect?: boolean;
  /** Of the space for the map. */
  shape: CanvasShape;
  /** Where an author has put the places and the view, as `arrangement.ts` writes it. */
  arrangement?: string;
}

/** From this ratio of width to height on, the map is laid out for a wide canvas. */
const WIDE_RATIO = 1.5;

export const shapeFor = (width: number, height: number): CanvasShape =>
  width >= WIDE_RATIO * height ? "wide" : "square";

export const USUAL_CHOICES: Choices = {
  position: END,
  view: "map",
  showsResidual: false,
  explains: false,
  showsCurve: false,
  shape: "wide",
};
