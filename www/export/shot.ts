// One instant, as a poster shows it.
import type { Instant } from "../core/generated/types.ts";
import type { Snapshot } from "../figure/state/snapshot.ts";

export interface Shot {
  snapshot: Snapshot;
  /** Where the story stands, unless the picture is at rest. */
  instant?: Instant;
  /** Whether the story has yet to find the answer. */
  withholds?: boolean;
  /** What has arrived. Nothing before there is a question. */
  delivered?: number;
}
