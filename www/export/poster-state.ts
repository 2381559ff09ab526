// Everything that one poster shows.
import type { Instant } from "../core/generated/types.ts";
import type { LegendMark } from "../figure/legend-symbols.ts";
import type { Snapshot } from "../figure/state/snapshot.ts";

export interface PosterState {
  snapshot: Snapshot;
  /** The instant of the animation, or undefined for a finished frame. */
  instant?: Instant;
  /** Whether to hide the answer, because the animated search has not found it yet. */
  hidesAnswer?: boolean;
  /** How much cargo has arrived. It is undefined before the first probe. */
  delivered?: number;
  /** The kinds of mark that the view contains. */
  marks?: LegendMark[];
}
