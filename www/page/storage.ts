// What the page keeps between visits. Storage may be denied or full, and the page works without it.
import { languageNamed, type Language } from "../text/language.ts";

const DRAFT_KEY = "sealift:draft";
const SETTINGS_KEY = "sealift:settings";
const VERSION = 1;

export interface Draft {
  text: string;
  /** Whether the reader wrote or brought `text`, rather than choosing it from the menu. */
  isOwn: boolean;
  /** The reader's own text that an example, a file or an edited link last replaced. */
  earlier?: string;
}

export interface Settings {
  language?: Language;
  theme?: "light" | "dark";
}

function read(key: string): Record<string, unknown> {
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? "{}");
    return stored.version === VERSION ? stored : {};
  } catch {
    return {};
  }
}

function write(key: string, value: object): boolean {
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, ...value }));
    return true;
  } catch {
    return false;
  }
}

export function loadDraft(): Draft | undefined {
  const { text, isOwn, earlier } = read(DRAFT_KEY);
  if (typeof text !== "string") return undefined;
  return { text, isOwn: isOwn === true, earlier: typeof earlier === "string" ? earlier : undefined };
}

/** Returns whether the text was stored. */
export function saveDraft(draft: Draft): boolean {
  // No browser has room for more, and finding that out would stall the page.
  const fits = (text = ""): boolean => text.length < 5_000_000;
  return (
    fits(draft.text) &&
    ((fits(draft.earlier) && write(DRAFT_KEY, draft)) || write(DRAFT_KEY, { ...draft, earlier: undefined }))
  );
}

export function loadSettings(): Settings {
  const { language, theme } = read(SETTINGS_KEY);
  return {
    language: languageNamed(language),
    theme: theme === "light" || theme === "dark" ? theme : undefined,
  };
}

export function saveSettings(settings: Settings): void {
  write(SETTINGS_KEY, settings);
}
