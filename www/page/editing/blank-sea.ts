// An input with no islands and no sources yet, which is where a drawing starts.
import type { CanvasShape, Placement } from "../../core/generated/types.ts";
import { EXAMPLES } from "../examples.ts";

/** The layout's own spacing for a few islands, and half of its area for each shape of canvas. */
const SPACING = 104;
const HALF_SIZE = { wide: { x: 310, y: 185 }, square: { x: 200, y: 175 } };

const isEmpty = (text: string): boolean => !/\S/.test(text);

export function isBlankSea(text: string): boolean {
  return isEmpty(text) || text === EXAMPLES.blank() || text === EXAMPLES.blankLuogu();
}

/** An empty editor is shown as a blank sea, and not as a mistake. */
export function textToSolve(text: string): string {
  return isEmpty(text) ? EXAMPLES.blank() : text;
}

/** The base stands at the right edge. The layout would fit the canvas to the base alone, and put it in the middle. */
export function blankPlacement(shape: CanvasShape): Placement {
  const half = HALF_SIZE[shape];
  const [centre, base] = [
    { x: 0, y: 0 },
    { x: half.x, y: 0 },
  ];
  return { spacing: SPACING, centre, half, islands: [], sources: [], special: [], base };
}
