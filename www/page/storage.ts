// Wraps browser storage. Storage may be denied or full, and the page must work without it.
import { languageNamed, type Language } from "../i18n/tags.ts";

const VERSION = 1;

/** One JSON object in storage, tagged with the version of its format. */
export class StoredObject {
  readonly #area: "localStorage" | "sessionStorage";
  readonly key: string;

  constructor(area: "localStorage" | "sessionStorage", key: string) {
    this.#area = area;
    this.key = key;
  }

  /** Returns the stored object, or an empty one if it is missing, damaged or of another version. */
  read(): Record<string, unknown> {
    try {
      const stored = JSON.parse(window[this.#area].getItem(this.key) ?? "{}");
      return stored.version === VERSION ? stored : {};
    } catch {
      return {};
    }
  }

  /** Returns whether it was stored. If not, the old value is still there. */
  write(value: object): boolean {
    try {
      window[this.#area].setItem(this.key, JSON.stringify({ version: VERSION, ...value }));
      return true;
    } catch {
      return false;
    }
  }
}

export interface Settings {
  language?: Language;
  theme?: "light" | "dark";
  /** Whether the user closed the note that states the problem. */
  isProblemPutAway?: true;
}

const settings = new StoredObject("localStorage", "sealift:settings");

export function loadSettings(): Settings {
  const { language, theme, isProblemPutAway } = settings.read();
  return {
    language: languageNamed(language),
    theme: theme === "light" || theme === "dark" ? theme : undefined,
    isProblemPutAway: isProblemPutAway === true || undefined,
  };
}

/** Changes only the settings that are given, since another tab may have changed the rest. */
export function saveSettings(changes: Settings): void {
  settings.write({ ...loadSettings(), ...changes });
}
