// The figure's text in each language. The page's own text is in `page-language.ts`.
import type { Diagnostic } from "../core/types.ts";
import { figureEn, type FigureText } from "./figure-en.ts";
import { figureZh } from "./figure-zh.ts";
import type { Language } from "./tags.ts";

export const FIGURE_TEXTS: Record<Language, FigureText> = { en: figureEn, zh: figureZh };

export function messageOf(diagnostic: Diagnostic, language: Language): string {
  return diagnostic.messages[language] ?? diagnostic.message;
}
