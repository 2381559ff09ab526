// Parses the element's attributes. An invalid value falls back to the default.
import type { Part } from "../figure/part-names.ts";

export const DEFAULT_PARTS: Part[] = [
  "problem",
  "answer",
  "zoom",
  "legend",
  "caption",
  "strip",
  "player",
  "why",
  "fullscreen",
];

/** `loop="2-5"` repeats steps 2 to 5, and `loop` with no value repeats all steps. */
export function loopFrom(loop: string | boolean | null | undefined): [number, number] | undefined {
  if (loop === null || loop === undefined || loop === false) return undefined;
  const [first = 0, last = Infinity] = `${loop}`.match(/\d+/g)?.map(Number) ?? [];
  return [Math.min(first, last), Math.max(first, last)];
}
