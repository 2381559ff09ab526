// What the page keeps between visits. Storage may be denied or full, and the page works without it.
import { languageNamed, type Language } from "../i18n/tags.ts";

const VERSION = 1;

/** One stored value, which carries its format's version. */
export class Slot {
  readonly #area: "localStorage" | "sessionStorage";
  readonly key: string;

  constructor(area: "localStorage" | "sessionStorage", key: string) {
    this.#area = area;
    this.key = key;
  }

  /** Empty where there is nothing that this version can read. */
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
  /** Whether the two sentences that state the problem were closed. */
  isProblemPutAway?: true;
}

const settings = new Slot("localStorage", "sealift:settings");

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
