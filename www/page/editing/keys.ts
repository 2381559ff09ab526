// The keys for editing. Everything that a pointer can do on the map has one.
import type { ShownItem } from "../../core/generated/types.ts";
import { DIRECTIONS, NUDGE_PIXELS, nearestTowards } from "../../figure/map-keys.ts";
import { addIsland, addSource, editNumber, joinByNumber, nudge, remove, toggleExit, undoOrRedo } from "./commands.ts";
import { isPlace, isSameItem } from "./items.ts";
import type { EditSession } from "./session.ts";
import { focusLimit } from "./toolbar.ts";

const COMMANDS: Record<string, ((session: EditSession) => void) | undefined> = {
  i: (session) => addIsland(session),
  s: (session) => addSource(session, "source"),
  x: (session) => addSource(session, "special"),
  r: joinByNumber,
  e: toggleExit,
  w: (session) => focusLimit(session, "storage"),
  d: (session) => focusLimit(session, "shipmentLimit"),
  delete: remove,
  backspace: remove,
};

/** Handles a key that works on the map and on the buttons round it. Returns whether it did. */
export function handleCommandKey(session: EditSession, event: KeyboardEvent): boolean {
  const key = event.key.toLowerCase();
  if (event.altKey) return false;
  if (event.ctrlKey || event.metaKey) {
    if (key !== "z" && key !== "y") return false;
    undoOrRedo(session, key === "y" || event.shiftKey ? "redo" : "undo");
    return true;
  }
  if (/^\d$/.test(key)) return editNumber(session, key);
  COMMANDS[key]?.(session);
  return key in COMMANDS;
}

/** Handles a key that was pressed on the map. Returns false for those that pan and zoom it as usual. */
export function handleMapKey(session: EditSession, event: KeyboardEvent): boolean {
  if (handleCommandKey(session, event)) return true;
  if (event.ctrlKey || event.metaKey) return false;
  const { selected } = session;
  const direction = DIRECTIONS[event.key];
  if (direction && event.shiftKey) return false;
  if (direction && event.altKey) {
    if (isPlace(selected)) nudge(session, selected, { x: direction.x * NUDGE_PIXELS, y: direction.y * NUDGE_PIXELS });
  } else if (direction) {
    const [items, current] = [session.map?.items() ?? [], session.find(selected)];
    visit(session, current ? nearestTowards(items, current.at, direction) : items[0]);
  } else if (event.key === "]" || event.key === "[") {
    const items = session.map?.items() ?? [];
    const index = selected ? items.findIndex(({ item }) => isSameItem(item, selected)) : -1;
    visit(session, event.key === "]" ? items[(index + 1) % items.length] : items.at(Math.max(index, 0) - 1));
  } else if (event.key === "Enter") editNumber(session);
  else if (event.key === "Escape") {
    session.complain(undefined);
    session.select(undefined);
  } else return false;
  return true;
}

function visit(session: EditSession, shown: ShownItem | undefined): void {
  if (!shown) return;
  session.select(shown.item);
  session.host.map?.reveal(shown.at);
}
