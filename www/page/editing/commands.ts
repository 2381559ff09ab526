// All that an author can do to the input. The pointer, the keys and the buttons share these commands.
import type { MapCanvas } from "../../core/generated/sealift.js";
import type { EditRequest, Item, Point } from "../../core/generated/types.ts";
import { ask } from "../ask.ts";
import { isPlace, islandOf, lineBetween, removalOf, withNewPlace, withPlaceAt } from "./items.ts";
import type { Line, Place } from "./items.ts";
import type { NumberRequest } from "./number-field.ts";
import { AMOUNTS, CAPACITIES, LENGTHS, type NumberRange } from "./numbers.ts";
import type { Change } from "./queue.ts";
import type { EditSession } from "./session.ts";

const SUGGESTED_AMOUNT = "5";

function change(session: EditSession, wanted: Change): void {
  session.complain(undefined);
  void session.queue.change(() => wanted);
}

/** Adds an island at a point of the layout. Without one, it finds open water and selects the new island. */
export function addIsland(session: EditSession, at?: Point): void {
  if (!session.checkValid()) return;
  session.complain(undefined);
  const plan = (map: MapCanvas): Change => {
    const spot = at ?? map.freeSpot("island", undefined);
    // The second click of a double click may come before the first one's island is drawn.
    const { x, y } = map.toCanvas(spot.x, spot.y);
    if (at && map.placeAt(x, y, 0)) return {};
    return { edit: { addIsland: {} }, place: (placement) => withNewPlace(placement, "island", spot) };
  };
  void session.countUntil(session.queue.change(plan, { namesPlaces: false }), "island", 1);
  if (!at) session.select({ kind: "island", island: session.counts.islands });
}

/** Asks for an amount, and then adds a source of it. The source loads at the selected island, if there is one. */
export function addSource(session: EditSession, kind: "source" | "special"): void {
  session.field.finish();
  const { map, words } = session;
  if (!map || !session.checkValid()) return;
  const isSpecial = kind === "special";
  const island = isSpecial && session.problem?.format === "standard" ? undefined : islandOf(session.selected);
  const from: Item | undefined = island === undefined ? undefined : { kind: "island", island };
  const at = map.freeSpot(kind, from);
  session.mark({ preview: { kind, at, from } });
  session.field.open({
    label: words.newAmount[kind],
    showsLabel: true,
    value: SUGGESTED_AMOUNT,
    range: AMOUNTS,
    at: () => session.map?.toCanvas(at.x, at.y),
    cancel: () => session.mark({ preview: undefined }),
    accept(value) {
      const renumbers = !isSpecial && session.counts.sources > session.counts.standardSources;
      session.complain(undefined);
      const edit = { addSource: { value, isSpecial, island: island ?? null } };
      const addition: Change = { edit, renumbers, place: (placement) => withNewPlace(placement, kind, at) };
      void session.countUntil(
        session.queue.change(() => addition),
        kind,
        1,
      );
      session.select({ kind: "source", source: isSpecial ? session.counts.sources : session.counts.standardSources });
    },
  });
}

/** Adds a line. A route first asks for its length. `after` is what is selected once that is done. */
export function join(session: EditSession, line: Line, after?: Item): void {
  if (!session.checkValid()) return;
  if (line.kind === "route") return askLength(session, line, after);
  if (line.kind === "link" && !session.canLoad(line.source))
    return session.complain(() => session.words.specialLoadsNowhere);
  session.select(after);
  const { island } = line;
  const edit =
    line.kind === "exit"
      ? { exit: { island, isExit: true } }
      : { link: { source: line.source, island, isListed: true } };
  change(session, { edit });
}

function askLength(session: EditSession, route: Extract<Line, { kind: "route" }>, after: Item | undefined): void {
  const { ends } = route;
  const shown = session.find(route);
  const request: NumberRequest = {
    label: session.words.lengthOf(...ends),
    value: shown?.value ?? "1",
    range: LENGTHS,
    at: () => session.find(route)?.at,
    accept(value) {
      session.select(after);
      change(session, { edit: { route: { ends, value } } });
    },
    cancel: () => session.select(after),
    remove: () => remove(session),
  };
  session.select(route);
  session.field.open(request);
  if (shown?.exists) return;
  // A very large map leaves out its longest routes, so only the worker knows for sure that this one is new.
  void session.host.state
    .request((context) => ask(context, "routesOf", ends[0] - 1))
    .then((routes) => {
      const length = routes?.find(([end]) => end === ends[1])?.[1];
      if (length !== undefined) session.field.correct(request, `${length}`);
    });
}

/** Asks for the number of an island to join the selected place to. It reaches islands that are out of view too. */
export function joinByNumber(session: EditSession): void {
  session.field.finish();
  const { selected: from, words } = session;
  if (!isPlace(from) || from.kind === "base" || !session.checkValid()) return;
  if (from.kind === "source" && !session.canLoad(from.source)) return session.complain(() => words.specialLoadsNowhere);
  if (session.counts.islands < (from.kind === "island" ? 2 : 1)) return session.complain(() => words.needsIsland);
  session.field.open({
    label: words.joinTo[from.kind],
    showsLabel: true,
    value: "",
    range: { min: 1n, max: BigInt(session.counts.islands) },
    at: () => session.find(from)?.at,
    accept(digits) {
      const to: Place = { kind: "island", island: Number(digits) };
      const line = lineBetween(from, to);
      // Selecting the far end of a route lets a path be typed one island after another.
      if (line) join(session, line, line.kind === "route" ? to : line);
      else session.complain(() => words.ownRoute);
    },
  });
}

export function toggleExit(session: EditSession): void {
  const island = islandOf(session.selected);
  if (island === undefined) return;
  session.complain(undefined);
  void session.queue.change((map) => ({
    edit: { exit: { island, isExit: !map.findItem({ kind: "exit", island })?.exists } },
  }));
}

/** Sets `w` or `d`, for one island or for all. */
export function setLimit(
  session: EditSession,
  kind: "storage" | "shipmentLimit",
  value: string,
  island?: number,
): void {
  change(session, { edit: limitEdit(kind, value, island) });
}

function limitEdit(kind: "storage" | "shipmentLimit", value: string, island: number | undefined): EditRequest {
  const limit = { island: island ?? null, value };
  return kind === "storage" ? { storage: limit } : { shipmentLimit: limit };
}

/** Opens the field on the selected item's number. Returns false if it has none. */
export function editNumber(session: EditSession, typed?: string): boolean {
  const { selected: item, words } = session;
  const value = session.find(item)?.value;
  if (!item || !value || !session.checkValid()) return false;
  const open = (label: string, range: NumberRange, edit: (value: string) => EditRequest): boolean => {
    const request: NumberRequest = {
      label,
      value,
      range,
      at: () => session.find(item)?.at,
      // An unchanged length must not be written back, since that would merge the route's repeats in the text.
      accept: (digits) => digits !== value && change(session, { edit: edit(digits) }),
      remove: removalOf(item) && (() => remove(session)),
    };
    session.field.open(request, typed);
    return true;
  };
  switch (item.kind) {
    case "route":
      return open(words.lengthOf(...item.ends), LENGTHS, (value) => ({ route: { ends: item.ends, value } }));
    case "source":
      return open(words.amountOf(item.source), AMOUNTS, (value) => ({ cargo: { source: item.source, value } }));
    case "storage":
    case "shipmentLimit":
      return open(words.limitOf[item.kind](item.island), CAPACITIES, (value) =>
        limitEdit(item.kind, value, item.island),
      );
    default:
      return false;
  }
}

export function remove(session: EditSession): void {
  const item = session.selected;
  const edit = removalOf(item);
  if (!edit || !session.checkValid()) return;
  session.field.cancel();
  session.mark({ selected: undefined, hovered: undefined });
  if (item?.kind !== "island" && item?.kind !== "source") return change(session, { edit });
  session.complain(undefined);
  const removal: Change = { edit, renumbers: true, place: (placement) => withPlaceAt(placement, item, undefined) };
  void session.countUntil(
    session.queue.change(() => removal),
    session.kindOf(item),
    -1,
  );
}

/** Moves a place to a point of the layout. */
export function move(session: EditSession, place: Place, to: Point): void {
  change(session, { place: (placement) => withPlaceAt(placement, place, to) });
}

/** Moves a place by some pixels. */
export function nudge(session: EditSession, place: Place, shift: Point): void {
  void session.queue.change((map) => {
    const at = map.findItem(place)?.at;
    return {
      place: at && ((placement) => withPlaceAt(placement, place, map.toLayout(at.x + shift.x, at.y + shift.y))),
    };
  });
}

/** Lays the map out afresh. */
export function tidy(session: EditSession): void {
  session.field.finish();
  void session.queue.run(() => session.host.input.editor.place(undefined, true));
}

export function undoOrRedo(session: EditSession, direction: "undo" | "redo"): void {
  session.field.finish();
  session.complain(undefined);
  void session.queue.run(() => session.host.input.editor[direction]());
}
