import type { Diagnostic } from "../core/types.ts";

export type Language = "en" | "zh";

/** Chinese for any Chinese tag, and English for the rest. */
export function languageOf(tag: string): Language {
  return /^zh\b/i.test(tag) ? "zh" : "en";
}

export function languageTag(language: Language): string {
  return language === "zh" ? "zh-Hans" : "en";
}

export function messageOf(diagnostic: Diagnostic, language: Language): string {
  return language === "zh" ? diagnostic.messageZh : diagnostic.message;
}

/** "1 island", "2 islands". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
