// Keyboard controls for the map. Everything that a pointer can do there has a key.
import type { Disc, Point } from "../core/generated/types.ts";
import type { GestureTarget } from "./gestures.ts";

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const PAN_PIXELS = 48;
const NUDGE_PIXELS = 12;
export const ZOOM_STEP = 1.4;

export interface KeyTarget extends Pick<GestureTarget, "hover" | "drag" | "pan" | "zoom"> {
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
    if (disc.at.x < 0 || disc.at.y < 0 || disc.at.x > size.x || disc.at.y > size.y)
      target.pan(centre.x - disc.at.x, centre.y - disc.at.y);
    target.hover(disc.place);
  };

  if (direction && event.shiftKey) target.pan(-direction.x * PAN_PIXELS, -direction.y * PAN_PIXELS);
  else if (direction && event.altKey && current) {
    target.drag(current.place, {
      x: current.at.x + direction.x * NUDGE_PIXELS,
      y: current.at.y + direction.y * NUDGE_PIXELS,
    });
  } else if (direction && ownsArrows && !event.altKey)
    visit(current ? nearestTowards(discs, current, direction) : discs[0]);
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

/** The nearest place in `direction`. Sideways distance counts double, so "right" prefers a place at the same height. */
function nearestTowards(discs: Disc[], from: Disc, direction: Point): Disc | undefined {
  let [best, minCost]: [Disc | undefined, number] = [undefined, Infinity];
  for (const disc of discs) {
    const [dx, dy] = [disc.at.x - from.at.x, disc.at.y - from.at.y];
    const ahead = dx * direction.x + dy * direction.y;
    const cost = ahead + 2 * Math.abs(dx * direction.y - dy * direction.x);
    if (disc.place !== from.place && ahead > 0 && cost < minCost) [best, minCost] = [disc, cost];
  }
  return best;
}
