// An arrangement as text: the core's numbers, with a space between them.
import type { MapCanvas } from "../../core/generated/sealift.js";

/** Nothing where the map is as the layout made it. */
export function arrangementOf(map: MapCanvas): string | undefined {
  return Array.from(map.arrangement(), (number) => Math.round(number * 10) / 10).join(" ") || undefined;
}

/** One that is damaged, or was made for another input, changes nothing. */
export function arrange(map: MapCanvas, arrangement: string | undefined): void {
  if (arrangement) map.arrange(Float32Array.from(arrangement.trim().split(/\s+/), Number));
}
