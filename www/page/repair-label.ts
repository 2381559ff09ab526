// Builds the repair button's label, such as `Change line 3 to “4 3”`.
import type { Diagnostic } from "../core/types.ts";
import type { PageText } from "../i18n/page-en.ts";
import { startOf } from "./shorten.ts";

type Repair = NonNullable<Diagnostic["repair"]>;

/** How much of a long line is quoted before the change. */
const LEAD_CHARACTERS = 14;

/** `line` is the number of the line on which the repair starts. */
export function repairLabel(text: string, repair: Repair, line: number, words: PageText["repair"]): string {
  const { start, end } = repair;
  const from = start ? text.lastIndexOf("\n", start - 1) + 1 : 0;
  const to = text.includes("\n", end) ? text.indexOf("\n", end) : text.length;
  const before = text.slice(from, to).split("\n");
  const after = (text.slice(from, start) + repair.text + text.slice(end, to)).split("\n");
  // Leave out the lines that stay as they are.
  let first = line;
  for (; before.length && before[0] === after[0]; first++) for (const lines of [before, after]) lines.shift();
  while (before.length && before.at(-1) === after.at(-1)) for (const lines of [before, after]) lines.pop();
  const written = after.join("\n");
  if (!written.trim()) return words.remove(first, first + before.length - 1);
  if (!before.length) return words.add(first, startOf(written));
  const cut = first === line ? written.lastIndexOf(" ", start - from - LEAD_CHARACTERS) : -1;
  return words.change(first, first + before.length - 1, cut > 0 ? `…${startOf(written.slice(cut))}` : startOf(written));
}
