// Stores the user's texts: the current one in this tab, and earlier ones that were replaced. All tabs share one stored
// record. A tab overwrites only the text that it wrote itself, and keeps any other as an earlier draft.
import { draftIn, tabDraft, sharedDrafts, startingDraft, type Draft } from "./starting-draft.ts";

const MAX_EARLIER = 8;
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
  current: Draft;
  /** The earlier drafts, newest first. */
  earlier: EarlierDraft[] = [];
  /** The text that this tab stored last. The tab's next edit replaces it. */
  #written?: string;

  /** `onChange` is called when another tab has changed `earlier`. */
  constructor(onChange: () => void) {
    this.current = startingDraft();
    this.#written = draftIn(tabDraft.read())?.text;
    this.#list(storedTexts(), []);
    addEventListener("storage", ({ key }) => {
      if (key !== sharedDrafts.key && key !== null) return;
      this.#list(storedTexts(), this.#unstored);
      onChange();
    });
  }

  /** Saves `draft` as the current text. With `keepsLast`, the previous text is kept as an earlier draft. */
  save(draft: Draft, keepsLast: boolean): Unstored | undefined {
    const [stored, wereUnstored] = [storedTexts(), this.#unstored];
    const setAside = keepsLast && this.current.isOwn ? [this.current.text] : [];
    const obsolete = keepsLast && this.#written === this.current.text ? undefined : this.#written;
    const wanted = [...new Set([...setAside, ...wereUnstored, ...stored])]
      .filter((text) => text !== draft.text && text !== obsolete && /\S/.test(text))
      .slice(0, MAX_EARLIER);
    const kept = writeWhatFits(draft, wanted, stored);
    // If the text does not fit, clear the tab's record, so that a reload does not show an outdated text.
    if (!fits([draft.text]) || !tabDraft.write(draft)) tabDraft.write({});
    this.current = draft;
    if (kept || keepsLast) this.#written = kept && draft.text;
    this.earlier = wanted.map((text) => ({ text, isStored: (kept ?? stored).includes(text) }));
    if (!kept && draft.isOwn) return "current";
    return this.#unstored.some((text) => !wereUnstored.includes(text)) ? "earlier" : undefined;
  }

  get #unstored(): string[] {
    return this.earlier.filter(({ isStored }) => !isStored).map(({ text }) => text);
  }

  #list(stored: string[], unstored: string[]): void {
    this.earlier = [...new Set([...unstored, ...stored])]
      .filter((text) => text !== this.current.text && /\S/.test(text))
      .map((text) => ({ text, isStored: stored.includes(text) }));
  }
}

/** Returns the user's own texts in the shared record, newest first. */
function storedTexts(): string[] {
  const { text, isOwn, earlier, older } = sharedDrafts.read();
  const all: unknown[] = [isOwn === true && text, earlier, ...(Array.isArray(older) ? older : [])];
  return all.filter((value) => typeof value === "string");
}

function fits(texts: string[]): boolean {
  return texts.reduce((sum, text) => sum + text.length, 0) < MAX_CHARACTERS;
}

/** Stores `draft` with as many of `wanted` as fit, and returns those. Returns undefined if nothing was written. */
function writeWhatFits(draft: Draft, wanted: string[], stored: string[]): string[] | undefined {
  const write = (texts: string[]): boolean =>
    fits([draft.text, ...texts]) &&
    sharedDrafts.write({ ...draft, earlier: texts[0], older: texts.length > 1 ? texts.slice(1) : undefined });
  if (write(wanted)) return wanted;
  // When storage is full, opening an example never removes a saved draft.
  let kept = draft.isOwn ? [] : wanted.filter((text) => stored.includes(text));
  if (!write(kept)) return undefined;
  for (const added of wanted) {
    const more = wanted.filter((text) => text === added || kept.includes(text));
    if (more.length > kept.length && write(more)) kept = more;
  }
  return kept;
}
