// Stores where the author has put the places of each text, so that they survive a reload. docs/editing.md has the format.
import type { Placement } from "../core/generated/types.ts";
import { crc32 } from "./crc32.ts";
import type { Draft } from "./starting-draft.ts";
import { StoredObject } from "./storage.ts";

/** Placements share the browser's storage with drafts, which matter more. Past this size the oldest are dropped. */
const MAX_SHARED_CHARACTERS = 200_000;

/** The placements of the user's own texts, newest first. */
const shared = new StoredObject("localStorage", "sealift:places");
/** The placement of this tab's text, even if that is an example or came from a link. */
const ofTab = new StoredObject("sessionStorage", "sealift:places");

interface Entry {
  key: string;
  placement: Placement;
}

const keyOf = (text: string): string => `${text.length}:${crc32(new TextEncoder().encode(text))}`;

const isPoint = (at: unknown): boolean => Number.isFinite(Object(at).x) && Number.isFinite(Object(at).y);

function isEntry(entry: unknown): entry is Entry {
  const { spacing, centre, half, base, islands, sources, special } = Object(Object(entry).placement);
  const lists = [[centre, half, base], islands, sources, special];
  return spacing > 0 && lists.every((list) => Array.isArray(list) && list.every(isPoint));
}

function entriesIn(store: StoredObject): Entry[] {
  const { entries } = store.read();
  return Array.isArray(entries) ? entries.filter(isEntry) : [];
}

function find(store: StoredObject, text: string): Placement | undefined {
  const entries = entriesIn(store);
  const key = entries.length ? keyOf(text) : undefined;
  return entries.find((entry) => entry.key === key)?.placement;
}

export function placementOfDraft(text: string): Placement | undefined {
  return find(shared, text);
}

/** The placement that the page starts with. The link is part of the tab's key, since two links may share a text. */
export function startingPlacement(text: string): Placement | undefined {
  return find(ofTab, text + location.hash) ?? (location.hash ? undefined : find(shared, text));
}

/** If the draft is an edit of `editedText`, it takes over that text's entry. */
export function storePlacement({ text, isOwn }: Draft, placement: Placement | undefined, editedText?: string): void {
  const entriesFor = (key: string): Entry[] => (placement ? [{ key, placement: rounded(placement) }] : []);
  if (!ofTab.write({ entries: entriesFor(keyOf(text + location.hash)) })) ofTab.write({});
  if (!isOwn) return;
  const [key, editedKey] = [keyOf(text), editedText === undefined ? undefined : keyOf(editedText)];
  const others = entriesIn(shared).filter((entry) => entry.key !== key && entry.key !== editedKey);
  let room = MAX_SHARED_CHARACTERS;
  const fits = (entry: Entry): boolean => {
    const { length } = JSON.stringify(entry);
    if (length > room) return false;
    room -= length;
    return true;
  };
  shared.write({ entries: [...entriesFor(key), ...others].filter(fits) });
}

export function deletePlacementsExcept(text: string): void {
  const key = keyOf(text);
  shared.write({ entries: entriesIn(shared).filter((entry) => entry.key === key) });
}

function rounded(placement: Placement): Placement {
  const round = (_: string, value: unknown): unknown => (typeof value === "number" ? +value.toFixed(2) : value);
  return JSON.parse(JSON.stringify(placement, round));
}
