// Facts about the items that can be selected on the map, and about their entries in a placement.
import type { EditRequest, Item, PlaceKind, Placement, Point } from "../../core/generated/types.ts";

export type Place = Extract<Item, { kind: "island" | "source" | "base" }>;
export type Line = Extract<Item, { kind: "route" | "link" | "exit" }>;

const LIST_OF_KIND = { island: "islands", source: "sources", special: "special" } as const;

export const isPlace = (item: Item | undefined): item is Place =>
  item?.kind === "island" || item?.kind === "source" || item?.kind === "base";

export const isSameItem = (a: Item | undefined, b: Item | undefined): boolean => idOf(a) === idOf(b);

function idOf(item: Item | undefined): string {
  return item ? JSON.stringify(item, Object.keys(item).sort()) : "";
}

/** The island that an item is, or is a limit of. */
export function islandOf(item: Item | undefined): number | undefined {
  return item?.kind === "island" || item?.kind === "storage" || item?.kind === "shipmentLimit"
    ? item.island
    : undefined;
}

/** The line that would join two places, in either order. Only an island can be joined to anything. */
export function lineBetween(a: Place, b: Place): Line | undefined {
  const [first, other] = a.kind === "island" ? [a, b] : [b, a];
  if (first.kind !== "island" || isSameItem(a, b)) return undefined;
  const { island } = first;
  if (other.kind === "base") return { kind: "exit", island };
  if (other.kind === "source") return { kind: "link", source: other.source, island };
  return { kind: "route", ends: [Math.min(island, other.island), Math.max(island, other.island)] };
}

/** The edit that removes an item. The base and an island's limits have none. */
export function removalOf(item: Item | undefined): EditRequest | undefined {
  switch (item?.kind) {
    case "island":
      return { removeIsland: { island: item.island } };
    case "source":
      return { removeSource: { source: item.source } };
    case "route":
      return { removeRoute: { ends: item.ends } };
    case "link":
      return { link: { source: item.source, island: item.island, isListed: false } };
    case "exit":
      return { exit: { island: item.island, isExit: false } };
    default:
      return undefined;
  }
}

export function withNewPlace(placement: Placement, kind: Exclude<PlaceKind, "base">, at: Point): Placement {
  const list = LIST_OF_KIND[kind];
  return { ...placement, [list]: [...placement[list], at] };
}

/** Moves a place to `at`, or removes it if that is undefined. */
export function withPlaceAt(placement: Placement, place: Place, at: Point | undefined): Placement {
  if (place.kind === "base") return { ...placement, base: at ?? placement.base };
  const standardSources = placement.sources.length;
  const [list, number] =
    place.kind === "island"
      ? (["islands", place.island] as const)
      : place.source > standardSources
        ? (["special", place.source - standardSources] as const)
        : (["sources", place.source] as const);
  const points = placement[list];
  return { ...placement, [list]: [...points.slice(0, number - 1), ...(at ? [at] : []), ...points.slice(number)] };
}
