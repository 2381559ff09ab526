// The languages by their tags, without their strings, so that the first-paint script stays small.

/** By the first part of the language's tag, as in `LANGUAGES` of the core. The first is the fallback. */
export const LANGUAGES = ["en", "zh"] as const;

export type Language = (typeof LANGUAGES)[number];

export function languageNamed(name: unknown): Language | undefined {
  return LANGUAGES.find((language) => language === name);
}

/** English for a tag of any other language. */
export function languageOf(tag: string): Language {
  return languageNamed(tag.toLowerCase().split(/[-_]/)[0]) ?? "en";
}

export function languageAfter(language: Language): Language {
  return LANGUAGES[(LANGUAGES.indexOf(language) + 1) % LANGUAGES.length];
}
