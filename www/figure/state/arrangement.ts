// An arrangement records the dragged places and the zoom. As text, it is a list of numbers separated by spaces.
import type { MapCanvas } from "../../core/generated/sealift.js";

/** Returns undefined if nothing has been dragged, panned or zoomed. */
export function arrangementOf(map: MapCanvas): string | undefined {
  return Array.from(map.arrangement(), (number) => Math.round(number * 10) / 10).join(" ") || undefined;
}

/** Applies an arrangement. One that is malformed, or was made for another input, is ignored. */
export function arrange(map: MapCanvas, arrangement: string | undefined): void {
  if (arrangement) map.arrange(Float32Array.from(arrangement.trim().split(/\s+/), Number));
}
