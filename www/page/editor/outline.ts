// What the core read each line as. `src/bindings/lesson.rs` packs five numbers for a line.
import type { PageText } from "../../text/page-en.ts";

const KINDS = ["header", "cargo", "special", "storage", "limits", "island", "exits", "route"] as const;
const FIELDS = 5;

export interface OutlineEntry {
  kind: (typeof KINDS)[number];
  number: number;
  /** A route's islands, counted from 1. */
  ends: [number, number];
}

export function entryOnLine(outline: Uint32Array | undefined, line: number): OutlineEntry | undefined {
  if (!outline) return undefined;
  let [low, high] = [0, outline.length / FIELDS];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (outline[middle * FIELDS] < line) low = middle + 1;
    else high = middle;
  }
  const [found, kind, number, from, to] = outline.subarray(low * FIELDS, (low + 1) * FIELDS);
  return found === line ? { kind: KINDS[kind], number, ends: [from, to] } : undefined;
}

export function entryLabel({ kind, number }: OutlineEntry, words: PageText["records"]): string {
  return kind === "island" || kind === "route" ? words[kind](number) : words[kind];
}
