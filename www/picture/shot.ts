// One instant, as a poster shows it.
import type { Instant } from "../core/generated/border.ts";
import type { Picture } from "../lesson/picture.ts";

export interface Shot {
  picture: Picture;
  /** Where the story stands, unless the picture is at rest. */
  instant?: Instant;
  /** Whether the story has yet to find the answer. */
  withholds?: boolean;
  /** What has arrived. Nothing before there is a question. */
  delivered?: number;
}
