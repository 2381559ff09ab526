// The languages, and the words of a figure in each. `page-language.ts` has those of the page.
import type { Diagnostic } from "../core/types.ts";
import { figureEn } from "./figure-en.ts";
import { figureZh } from "./figure-zh.ts";

/** By the first part of the language's tag, as in `LANGUAGES` of the core. */
export const FIGURE_TEXTS = { en: figureEn, zh: figureZh };

export type Language = keyof typeof FIGURE_TEXTS;

const LANGUAGES = Object.keys(FIGURE_TEXTS) as Language[];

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

export function messageOf(diagnostic: Diagnostic, language: Language): string {
  return diagnostic.messages[language] ?? diagnostic.message;
}
