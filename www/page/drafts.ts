// Stores the user's texts. There is one rule: a text that the user typed or edited is never dropped. Editing it updates
// it in place, and when anything else replaces it, it is kept as an earlier draft. Examples, links and unchanged files
// can be opened again, so they are not kept.
//
// All tabs share one record in localStorage. Each tab also keeps its own current text in sessionStorage.
import { draftIn, sharedDrafts, startingDraft, tabDraft, type Draft } from "./starting-draft.ts";

/** No browser can store more than this, and trying to would freeze the page for a moment. */
const MAX_CHARACTERS = 5_300_000;

export interface EarlierDraft {
  text: string;
  /** False if storage was full. The draft is then lost when the page is closed. */
  isStored: boolean;
}

/** What a save failed to store: the current text, or an earlier draft. */
export type Unstored = "current" | "earlier";

export class Drafts {
  current = startingDraft();
  isCurrentStored = true;
  /** The earlier drafts, newest first. */
  earlier: EarlierDraft[] = [];

  constructor() {
    // A new tab starts on another tab's text. It must get that text back after a reload, whatever the other tab does.
    if (draftIn(sharedDrafts.read())) tabDraft.write(this.current);
    this.#list([]);
  }

  /** Follows the changes that other tabs make, and calls `onChange` after each. */
  watch(onChange: () => void): void {
    this.#restoreCurrent();
    addEventListener("storage", ({ key }) => {
      if (key !== sharedDrafts.key && key !== null) return;
      if (key !== null) this.#restoreCurrent();
      this.#list(this.#unstored);
      onChange();
    });
  }

  /** Stores `text` as an edit of the current text, which it overwrites. */
  edit(text: string): Unstored | undefined {
    const others = storedTexts().filter((other) => other !== this.current.text);
    return this.#save({ text, isOwn: true }, others);
  }

  /** Stores `draft` in place of the current text, which becomes an earlier draft if it is the user's own. */
  replace(draft: Draft): Unstored | undefined {
    const replaced = this.current.isOwn ? [this.current.text] : [];
    return this.#save(draft, [...replaced, ...this.#unstored, ...storedTexts()]);
  }

  /** Deletes all earlier drafts. Other open tabs put their current texts back. */
  deleteEarlier(): void {
    this.earlier = [];
    this.#save(this.current, []);
  }

  #save(draft: Draft, others: string[]): Unstored | undefined {
    const wereUnstored = this.#unstored;
    // An example or a file may equal one of the user's texts, which must then stay among the earlier drafts.
    const wanted = distinct(others).filter((text) => !(draft.isOwn && text === draft.text));
    const isStored = writeWhatFits(draft, wanted);
    // If the text does not fit, clear the tab's record, so that a reload does not show an outdated text.
    if (!fits([draft.text]) || !tabDraft.write(draft)) tabDraft.write({});
    this.current = draft;
    this.isCurrentStored = isStored;
    this.#list([...wereUnstored, ...wanted]);
    if (!isStored && draft.isOwn) return "current";
    return this.#unstored.some((text) => !wereUnstored.includes(text)) ? "earlier" : undefined;
  }

  /** Two tabs may show the same text. If the other one edits it, this tab stores the original again. */
  #restoreCurrent(): void {
    const { text, isOwn } = this.current;
    const record = sharedDrafts.read();
    if (!isOwn || isBlank(text) || storedTexts().includes(text)) return;
    const latest = draftIn(record);
    write(latest ?? this.current, [...(latest ? [text] : []), ...earlierIn(record)]);
  }

  get #unstored(): string[] {
    return this.earlier.filter(({ isStored }) => !isStored).map(({ text }) => text);
  }

  /** Lists the stored drafts, after those of `wanted` that are only in memory. */
  #list(wanted: string[]): void {
    const stored = new Set(storedTexts());
    this.earlier = distinct([...wanted.filter((text) => !stored.has(text)), ...stored])
      .filter((text) => !(this.current.isOwn && text === this.current.text))
      .map((text) => ({ text, isStored: stored.has(text) }));
  }
}

const isBlank = (text: string): boolean => !/\S/.test(text);

const distinct = (texts: string[]): string[] => [...new Set(texts)].filter((text) => !isBlank(text));

function earlierIn({ earlier, older }: Record<string, unknown>): string[] {
  const all: unknown[] = [earlier, ...(Array.isArray(older) ? older : [])];
  return all.filter((value) => typeof value === "string");
}

/** Returns the user's own texts in the shared record, newest first. */
function storedTexts(): string[] {
  const record = sharedDrafts.read();
  const latest = draftIn(record);
  return [...(latest?.isOwn ? [latest.text] : []), ...earlierIn(record)];
}

function fits(texts: string[]): boolean {
  return texts.reduce((sum, text) => sum + text.length, 0) < MAX_CHARACTERS;
}

function write(draft: Draft, earlier: string[]): boolean {
  const older = earlier.length > 1 ? earlier.slice(1) : undefined;
  return fits([draft.text, ...earlier]) && sharedDrafts.write({ ...draft, earlier: earlier[0], older });
}

/**
 * Stores `draft` with as many of `earlier` as fit, and returns whether it wrote anything. The longest are left out first,
 * which loses the fewest. When storage is full, opening an example or a file never removes a saved draft.
 */
function writeWhatFits(draft: Draft, earlier: string[]): boolean {
  if (!fits([draft.text])) return false;
  if (write(draft, earlier)) return true;
  const saved = new Set(draft.isOwn ? [] : storedTexts());
  const removable = earlier.filter((text) => !saved.has(text)).sort((a, b) => b.length - a.length);
  let kept = earlier;
  for (const longest of removable) {
    kept = kept.filter((text) => text !== longest);
    if (write(draft, kept)) return true;
  }
  return false;
}
