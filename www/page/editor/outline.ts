// Looks up which record the parser read each line as.
import { OUTLINE_FIELDS, RECORD_KINDS } from "../../core/generated/types.ts";
import type { PageText } from "../../i18n/page-en.ts";

export interface OutlineEntry {
  kind: (typeof RECORD_KINDS)[number];
  number: number;
  /** A route's islands, counted from 1. */
  ends: [number, number];
}

export function entryOnLine(outline: Uint32Array | undefined, line: number): OutlineEntry | undefined {
  if (!outline) return undefined;
  const field = (entry: number, name: (typeof OUTLINE_FIELDS)[number]): number =>
    outline[entry * OUTLINE_FIELDS.length + OUTLINE_FIELDS.indexOf(name)];
  let [low, high] = [0, outline.length / OUTLINE_FIELDS.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (field(middle, "line") < line) low = middle + 1;
    else high = middle;
  }
  if (field(low, "line") !== line) return undefined;
  return {
    kind: RECORD_KINDS[field(low, "kind")],
    number: field(low, "number"),
    ends: [field(low, "from"), field(low, "to")],
  };
}

export function entryLabel({ kind, number }: OutlineEntry, words: PageText["records"]): string {
  return kind === "island" || kind === "route" ? words[kind](number) : words[kind];
}
