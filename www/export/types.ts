// The public face of `draw`.

/** Named as the attributes of <sealift-view>. A value that makes no sense falls back to the default. */
export interface DrawOptions {
  view?: "map" | "network";
  /** 0 is before the first probe, and "end", the default, is the result. */
  step?: number | string;
  /** A fixed threshold. It wins over `step`. */
  v?: number | string;
  /** An event inside the probe, from 0. */
  event?: number | string;
  explain?: boolean | "";
  residual?: boolean | "";
  chart?: boolean | "";
  /** Any of `problem answer legend caption strip why`, or `all`, or `none`. All but `problem` by default. */
  controls?: string;
  theme?: "light" | "dark" | "auto";
  /** Chinese for any `zh` tag, otherwise English. */
  lang?: string;
  /** Dragged places and the zoom, as the page's embed code has them. */
  arrangement?: string;
  /** Of the whole picture, from 320 to 4,000 pixels. 800 by default. */
  width?: number | string;
  /** Of the map, from 140 to 4,000 pixels. 360 by default. */
  height?: number | string;
}
