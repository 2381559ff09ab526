// What the element's attributes mean. A value that makes no sense falls back to the default.
import type { Part } from "../figure/part-names.ts";

export const USUAL_PARTS: Part[] = ["problem", "answer", "zoom", "legend", "caption", "strip", "player", "why"];

/** Vue and React pass a bare attribute on as the property "". */
export const isOn = (flag: unknown): boolean => flag === "" || Boolean(flag);

/** "2-5" repeats those steps, and the bare attribute all of them. */
export function loopFrom(loop: string | boolean | null | undefined): [number, number] | undefined {
  if (loop === null || loop === undefined || loop === false) return undefined;
  const [first = 0, last = Infinity] = `${loop}`.match(/\d+/g)?.map(Number) ?? [];
  return [Math.min(first, last), Math.max(first, last)];
}
