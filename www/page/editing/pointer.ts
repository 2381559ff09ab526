// What a mouse or a finger does on the map while it is edited.
import type { Point } from "../../core/generated/types.ts";
import type { Drag, PointerActions } from "../../figure/gestures.ts";
import { addIsland, editNumber, join, move } from "./commands.ts";
import { isPlace, isSameItem, lineBetween, type Line, type Place } from "./items.ts";
import type { EditSession } from "./session.ts";

/** How many pixels a pointer may miss an item by and still hit it. */
const TOLERANCE = { mouse: 7, touch: 16 };
/** A drag that ends this close to a place joins the two. */
const SNAP_PIXELS = 14;
/** A place is never put closer than this to the canvas's edge, where it would be cut off. */
const EDGE_PIXELS = 24;
/** A smaller place can be dragged only once it is selected, so that a drag on a crowded map pans it. */
const MIN_DRAG_RADIUS = 7;

const toleranceFor = (isTouch: boolean): number => (isTouch ? TOLERANCE.touch : TOLERANCE.mouse);

export function pointerActions(session: EditSession): PointerActions {
  /** A press that closes the number field must not also add an island. */
  let didCloseField = false;
  return {
    hover: (at) => session.mark({ hovered: at && session.map?.itemAt(at.x, at.y, TOLERANCE.mouse)?.item }),

    press(at, isTouch) {
      didCloseField = session.field.isOpen;
      session.field.finish();
      session.complain(undefined);
      const shown = session.map?.itemAt(at.x, at.y, toleranceFor(isTouch));
      // A finger that lands between a place and one of its lines is more likely to be dragging the place.
      const pressed = isPlace(shown?.item) ? shown : session.map?.placeAt(at.x, at.y, toleranceFor(isTouch));
      if (!pressed || !isPlace(pressed.item)) return undefined;
      const canDrag = pressed.half.y >= MIN_DRAG_RADIUS || isSameItem(pressed.item, session.selected);
      return canDrag ? dragOf(session, pressed.item) : undefined;
    },

    tap(at, isTouch) {
      const shown = session.map?.itemAt(at.x, at.y, toleranceFor(isTouch));
      if (!shown) {
        if (session.selected || didCloseField) return session.select(undefined);
        return addIsland(session, inLayout(session, at));
      }
      session.select(shown.item);
      const slack = toleranceFor(isTouch) / 2;
      const isOnNumber =
        shown.half.x > 0 &&
        Math.abs(at.x - shown.at.x) <= shown.half.x + slack &&
        Math.abs(at.y - shown.at.y) <= shown.half.y + slack;
      if (isOnNumber) editNumber(session);
    },
  };
}

/** The place stays where it is until the drag ends. Dropping it on another joins them, and on the sea it moves. */
function dragOf(session: EditSession, from: Place): Drag {
  let outcome: { line: Line } | { to: Point } | undefined;
  const clear = (): void => session.mark({ selected: undefined, hovered: undefined, preview: undefined });
  return {
    move(at) {
      const target = session.map?.placeAt(at.x, at.y, SNAP_PIXELS);
      const isOnOther = target && target.half.y >= MIN_DRAG_RADIUS && !isSameItem(target.item, from);
      if (isOnOther && isPlace(target.item)) {
        const line = lineBetween(from, target.item);
        outcome = line && { line };
        session.mark({ selected: line ?? from, hovered: line && target.item, preview: undefined });
      } else {
        const to = inLayout(session, at);
        outcome = { to };
        session.mark({ selected: from, hovered: undefined, preview: { kind: session.kindOf(from), at: to, from } });
      }
    },
    end() {
      clear();
      if (!outcome) session.complain(() => session.words.cannotJoin);
      else if ("to" in outcome) move(session, from, outcome.to);
      else join(session, outcome.line);
    },
    cancel: clear,
  };
}

function inLayout({ host, map }: EditSession, { x, y }: Point): Point {
  const inside = (value: number, size: number): number => Math.max(EDGE_PIXELS, Math.min(value, size - EDGE_PIXELS));
  return map!.toLayout(inside(x, host.map!.clientWidth), inside(y, host.map!.clientHeight));
}
