// Keyboard controls for the map. Everything that a pointer can do there has a key.
import type { Disc, Point } from "../core/generated/types.ts";
import type { GestureTarget } from "./gestures.ts";

export const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const PAN_PIXELS = 48;
export const NUDGE_PIXELS = 12;
export const ZOOM_STEP = 1.4;

export interface KeyTarget extends Pick<GestureTarget, "pan" | "zoom"> {
  hover(place: number | undefined): void;
  move(place: number, to: Point): void;
  /** Pans to a point of the canvas, if it is out of view. */
  reveal(at: Point): void;
  discs(): Disc[];
  size(): Point;
  focus(): number | undefined;
  choose(place: number | undefined): void;
  fit(): void;
  zoomToDecisive(): void;
}

/**
 * Returns whether the key was handled. `ownsArrows` is false if the map was focused by a click, and then the arrow keys
 * are left to the player.
 */
export function handleMapKey(event: KeyboardEvent, target: KeyTarget, ownsArrows: boolean): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  const size = target.size();
  const centre = { x: size.x / 2, y: size.y / 2 };
  const direction = DIRECTIONS[event.key];
  const discs = target.discs();
  const current = discs.find((disc) => disc.place === target.focus());
  const visit = (disc: Disc | undefined): void => {
    if (!disc) return;
    target.reveal(disc.at);
    target.hover(disc.place);
  };

  if (direction && event.shiftKey) target.pan(-direction.x * PAN_PIXELS, -direction.y * PAN_PIXELS);
  else if (direction && event.altKey && current) {
    target.move(current.place, {
      x: current.at.x + direction.x * NUDGE_PIXELS,
      y: current.at.y + direction.y * NUDGE_PIXELS,
    });
  } else if (direction && ownsArrows && !event.altKey)
    visit(current ? nearestTowards(discs, current.at, direction) : discs[0]);
  else if (event.key === "]") visit(discs.find((disc) => disc.place > (current?.place ?? -1)) ?? discs[0]);
  else if (event.key === "[") visit(discs.findLast((disc) => disc.place < (current?.place ?? 0)) ?? discs.at(-1));
  else if (event.key === "+" || event.key === "=") target.zoom(ZOOM_STEP, current?.at ?? centre);
  else if (event.key === "-") target.zoom(1 / ZOOM_STEP, current?.at ?? centre);
  else if (event.key === "0") target.fit();
  else if (event.key === "d") target.zoomToDecisive();
  else if (event.key === "Enter" && current) target.choose(current.place);
  else if (event.key === "Escape" && current) {
    target.hover(undefined);
    target.choose(undefined);
  } else return false;
  return true;
}

/** The nearest thing in `direction`. Sideways distance counts double, so "right" prefers one at the same height. */
export function nearestTowards<T extends { at: Point }>(things: T[], from: Point, direction: Point): T | undefined {
  let [best, minCost]: [T | undefined, number] = [undefined, Infinity];
  for (const thing of things) {
    const [dx, dy] = [thing.at.x - from.x, thing.at.y - from.y];
    const ahead = dx * direction.x + dy * direction.y;
    const cost = ahead + 2 * Math.abs(dx * direction.y - dy * direction.x);
    if (ahead > 0 && cost < minCost) [best, minCost] = [thing, cost];
  }
  return best;
}
