// The words of the page in each language. They are listed apart from a figure's, which the element carries alone.
import type { Language } from "./tags.ts";
import { pageEn, type PageText } from "./page-en.ts";
import { pageZh } from "./page-zh.ts";

export const PAGE_TEXTS: Record<Language, PageText> = { en: pageEn, zh: pageZh };
