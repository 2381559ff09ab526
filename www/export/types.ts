// The public types of `draw`.

/** The options are named like the attributes of <sealift-view>. An invalid value falls back to the default. */
export interface DrawOptions {
  /** With "none", the picture has only the parts that `controls` names. */
  view?: "map" | "distances" | "network" | "none";
  /** With the network view, draws the network part-built and with no flow, from step 1 to step 5. */
  build?: number | string;
  /** In a network that is too large to draw whole, the island whose part is drawn. */
  around?: number | string;
  /** If `event` is a path, draws it as just found, before any flow is sent along it. */
  pending?: boolean;
  /** Two islands, as in "3 5". Their shortest path and its sum are shown on the map or beside the distances. */
  pair?: string;
  /** 0 is before the first probe, and "end", the default, is the result. */
  step?: number | string;
  /** A fixed V. It overrides `step`. */
  v?: number | string;
  /** Stops the probe at this step of Dinic's algorithm, from 0. Each search for levels and each path is one step. */
  event?: number | string;
  explain?: boolean | "";
  residual?: boolean | "";
  chart?: boolean | "";
  /** Draws the start of Practice, with the answer hidden. It overrides `step`, `v`, `event`, `explain` and `chart`. */
  practice?: boolean | "";
  /** Any of `problem answer legend caption strip why`, or `all`, or `none`. All but `problem` by default. */
  controls?: string;
  theme?: "light" | "dark" | "auto";
  /** Chinese for any `zh` tag, otherwise English. */
  lang?: string;
  /** The dragged places and the zoom, as written in the page's embed code. */
  arrangement?: string;
  /** The width of the whole picture, from 320 to 4,000 pixels. The default is 800. */
  width?: number | string;
  /** The height of the map, from 140 to 4,000 pixels. The default is 420. */
  height?: number | string;
}
