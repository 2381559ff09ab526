// Labels earlier drafts in the menu so that no two look alike.
import type { PageText } from "../i18n/page-en.ts";
import { startOf } from "./shorten.ts";

/** A difference is quoted with this many characters on each side. */
const CONTEXT_CHARACTERS = 10;
const MAX_DIFFERENCES = 2;

/**
 * Labels each of `texts`, which are distinct, by its start. Texts that start alike also get the lines where they differ,
 * as in "2 5 5 10 4 1 / 4 3 / 9 /… (line 12: 3 4 8)".
 */
export function draftLabels(texts: string[], words: PageText["drafts"]): string[] {
  const differences = new Map(texts.map((text): [string, string[]] => [text, []]));
  const groups = groupBy(texts, startOf);
  for (let group; (group = groups.pop());) {
    if (group.length < 2) continue;
    const offset = commonPrefixLength(group);
    const line = group[0].slice(0, offset).split("\n").length;
    for (const text of group) differences.get(text)!.push(words.difference(line, excerpt(text, offset)));
    groups.push(...groupBy(group, (text) => excerpt(text, offset) + text[offset]));
  }
  const labels = texts.map((text) => {
    const shown = [...new Set(differences.get(text))].slice(-MAX_DIFFERENCES);
    return startOf(text) + (shown.length ? ` (${shown.join("; ")})` : "");
  });
  // A menu does not show differences in spacing, so such drafts are numbered.
  const visible = labels.map((label) => label.replace(/\s/g, ""));
  const isUnique = (label: string): boolean => visible.indexOf(label) === visible.lastIndexOf(label);
  return labels.map((label, index) => (isUnique(visible[index]) ? label : `${label} #${index + 1}`));
}

function groupBy(texts: string[], keyOf: (text: string) => string): string[][] {
  const groups = new Map<string, string[]>();
  for (const text of texts) groups.set(keyOf(text), [...(groups.get(keyOf(text)) ?? []), text]);
  return [...groups.values()];
}

function commonPrefixLength([first, ...others]: string[]): number {
  let length = 0;
  while (length < first.length && others.every((text) => text[length] === first[length])) length++;
  return length;
}

/** Returns the part of a line around `offset`. */
function excerpt(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - CONTEXT_CHARACTERS), offset);
  const after = text.slice(offset, offset + CONTEXT_CHARACTERS);
  return before.slice(before.lastIndexOf("\n") + 1) + after.split("\n")[0];
}
