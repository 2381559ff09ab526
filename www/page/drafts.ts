// The reader's texts: the one in this tab, and the earlier ones that something replaced.
// All tabs share one stored record. A tab overwrites only the text that it wrote there itself, and sets any other aside.
import { draftIn, ofTab, shared, startingDraft, type Draft } from "./starting-draft.ts";

const MAX_EARLIER = 8;
/** No browser has room for more, and finding that out would stall the page. */
const MAX_CHARACTERS = 5_300_000;

export interface EarlierDraft {
  text: string;
  /** If not, there was no room, and it lasts only as long as the page. */
  isStored: boolean;
}

/** What a save could not store: the text itself, or else an earlier one. */
export type Unstored = "current" | "earlier";

export class Drafts {
  current: Draft;
  /** The newest first. */
  earlier: EarlierDraft[] = [];
  /** The text that this tab last stored, which its next edit makes obsolete. */
  #written?: string;

  /** `onChange` hears when another tab has changed `earlier`. */
  constructor(onChange: () => void) {
    this.current = startingDraft();
    this.#written = draftIn(ofTab.read())?.text;
    this.#list(storedTexts(), []);
    addEventListener("storage", ({ key }) => {
      if (key !== shared.key && key !== null) return;
      this.#list(storedTexts(), this.#unstored);
      onChange();
    });
  }

  /** With `keepsLast`, the text before it becomes an earlier draft. Without, this one is a change to it. */
  save(draft: Draft, keepsLast: boolean): Unstored | undefined {
    const [stored, wereUnstored] = [storedTexts(), this.#unstored];
    const setAside = keepsLast && this.current.isOwn ? [this.current.text] : [];
    const obsolete = keepsLast && this.#written === this.current.text ? undefined : this.#written;
    const wanted = [...new Set([...setAside, ...wereUnstored, ...stored])]
      .filter((text) => text !== draft.text && text !== obsolete && /\S/.test(text))
      .slice(0, MAX_EARLIER);
    const kept = writeWhatFits(draft, wanted, stored);
    // An older text must not come back in this one's place.
    if (!fits([draft.text]) || !ofTab.write(draft)) ofTab.write({});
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

/** The reader's own texts in the shared record, the newest first. */
function storedTexts(): string[] {
  const { text, isOwn, earlier, older } = shared.read();
  const all: unknown[] = [isOwn === true && text, earlier, ...(Array.isArray(older) ? older : [])];
  return all.filter((value) => typeof value === "string");
}

function fits(texts: string[]): boolean {
  return texts.reduce((sum, text) => sum + text.length, 0) < MAX_CHARACTERS;
}

/** Returns the earlier texts that were stored with `draft`, or nothing if the record was left as it was. */
function writeWhatFits(draft: Draft, wanted: string[], stored: string[]): string[] | undefined {
  const write = (texts: string[]): boolean =>
    fits([draft.text, ...texts]) &&
    shared.write({ ...draft, earlier: texts[0], older: texts.length > 1 ? texts.slice(1) : undefined });
  if (write(wanted)) return wanted;
  // An example can be had again, so it never pushes out a text of the reader's.
  let kept = draft.isOwn ? [] : wanted.filter((text) => stored.includes(text));
  if (!write(kept)) return undefined;
  for (const added of wanted) {
    const more = wanted.filter((text) => text === added || kept.includes(text));
    if (more.length > kept.length && write(more)) kept = more;
  }
  return kept;
}
