// What the element's attributes mean. A value that makes no sense falls back to the default.
import { PARTS, type Part } from "../figure/figure-host.ts";

const DEFAULT_PARTS: Part[] = ["problem", "answer", "zoom", "legend", "caption", "strip", "player", "why"];

export function partsFrom(controls: string | null | undefined): readonly Part[] {
  const words = controls?.split(/[\s,]+/).filter(Boolean) ?? [];
  if (!words.length) return DEFAULT_PARTS;
  return words.includes("all") ? PARTS : PARTS.filter((part) => words.includes(part));
}

/** "2-5" repeats those steps, and the bare attribute all of them. */
export function loopFrom(loop: string | boolean | null | undefined): [number, number] | undefined {
  if (loop === null || loop === undefined || loop === false) return undefined;
  const [first = 0, last = Infinity] = `${loop}`.match(/\d+/g)?.map(Number) ?? [];
  return [Math.min(first, last), Math.max(first, last)];
}
