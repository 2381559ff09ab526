// The legend's symbol for each kind of mark, in a square of 16 pixels.
import type { Mark } from "../core/generated/types.ts";
import type { CellMark } from "../i18n/distances-en.ts";
import type { ColourName, Colours } from "./styles/colours.ts";
import { tag } from "./svg/markup.ts";

/** A kind of mark on the map, in the flow network or in the table of distances. */
export type LegendMark = Mark | CellMark;

interface Layer {
  d: string;
  fill?: ColourName;
  stroke?: ColourName;
  width?: number;
  opacity?: number;
  dashes?: string;
}

const RIBBON = "M0 5.5h10V3l6 5-6 5v-2.5H0z";
const ISLAND = "M8 2.5q3.6 0 4.8 2.8t-.3 5.4-5.2 2.7-4.3-4.6 1.5-4.7 3.5-1.6z";
const CELL = "M4 2h8q2 0 2 2v8q0 2-2 2H4q-2 0-2-2V4q0-2 2-2z";
const ARROW = "M1 8h10M10 5l5 3-5 3z";
const LINE = "M1 8h14";

const SYMBOLS: Record<LegendMark, Layer[]> = {
  openCell: [{ d: CELL, fill: "open", opacity: 0.4 }],
  latestCell: [{ d: CELL, fill: "open" }],
  decisiveCell: [{ d: CELL, fill: "decisive" }],
  closedCell: [{ d: CELL, fill: "route", opacity: 0.16 }],
  shadedCell: [0.5, 0.28, 0.1].map((opacity, rank) => ({ d: `M${1 + 5 * rank} 2h5v12h-5z`, fill: "route", opacity })),
  unjoinedCell: [{ d: CELL, stroke: "line", width: 1 }],
  cut: [
    { d: "M2 1h8v14H2z", fill: "fail", opacity: 0.16 },
    { d: "M10 1v14", stroke: "fail", width: 2 },
  ],
  full: [{ d: ISLAND, fill: "fail" }],
  gate: [
    { d: "M0 5.5h16v5H0z", fill: "cargo", opacity: 0.62 },
    { d: "M8 3v10", stroke: "fail", width: 4 },
  ],
  cargo: [{ d: RIBBON, fill: "cargo", opacity: 0.62 }],
  river: [{ d: "M1 12l6-4h8M2 3l5 5", stroke: "cargo", width: 3, opacity: 0.5 }],
  amount: [
    { d: "M0 6h16v4H0z", fill: "cargo", opacity: 0.62 },
    { d: "M4 3h8v10H4z", fill: "cargo" },
    { d: "M6.6 6.5l1.8-1.2v5.4", stroke: "surface", width: 1.3 },
  ],
  special: [{ d: "M8 2l6 6-6 6-6-6z", fill: "source", stroke: "source-edge", width: 1.1 }],
  decisive: [{ d: RIBBON, fill: "decisive" }],
  stuck: [{ d: "M1 5.5h14v5H1z", fill: "decisive" }],
  fullArc: [
    { d: LINE, stroke: "fail", width: 2 },
    { d: "M8 4v8", stroke: "fail", width: 4 },
  ],
  newArc: [{ d: ARROW, fill: "text", stroke: "text", width: 1.8 }],
  morePairs: [{ d: ARROW, fill: "muted", stroke: "muted", width: 1, opacity: 0.45 }],
  path: [{ d: ARROW, fill: "path", stroke: "path", width: 2 }],
  bottleneck: [{ d: "M2 3.5h12v9H2z", fill: "path" }],
  level: [{ d: "M8 2.5a5.5 5.5 0 1 0 .01 0z", fill: "path" }],
  arc: [{ d: ARROW, fill: "cargo", stroke: "cargo", width: 1.8 }],
  room: [{ d: ARROW, fill: "muted", stroke: "muted", width: 1.1 }],
  residual: [{ d: "M15 8h-2M10 8H8M6 5L1 8l5 3z", fill: "open", stroke: "open", width: 1.3 }],
  unusedArc: [{ d: ARROW, fill: "route", stroke: "route", width: 1, opacity: 0.55 }],
  elsewhere: [{ d: "M1 8h2M6 8h2M10 5l5 3-5 3z", fill: "cargo", stroke: "cargo", width: 1.4, opacity: 0.6 }],
  sourceNode: [{ d: "M3 3h10v10H3z", fill: "source", stroke: "source-edge", width: 1.1 }],
  halves: [
    { d: "M4 4.6a3.4 3.4 0 1 0 .01 0zM12 4.6a3.4 3.4 0 1 0 .01 0z", fill: "surface", stroke: "coast", width: 1.1 },
  ],
  open: [{ d: "M3 8h10", stroke: "open", width: 5, opacity: 0.4 }],
  route: [{ d: LINE, stroke: "route", width: 1.2 }],
  tooLong: [{ d: LINE, stroke: "muted", width: 1.4, dashes: "2 4" }],
  entry: [{ d: "M4 4h8v8H4z", fill: "cargo" }],
  exit: [{ d: "M8 3l4.5 3.5V12h-9V6.5z", fill: "base" }],
  idle: [{ d: "M8 4a4 4 0 1 0 .01 0z", fill: "land", stroke: "route", width: 1, opacity: 0.55 }],
};

/** Returns SVG markup. */
export function symbolOf(mark: LegendMark, colours: Colours): string {
  const layers = SYMBOLS[mark].map(({ d, fill, stroke, width, opacity, dashes }) =>
    tag("path", {
      d,
      fill: fill ? colours[fill] : "none",
      stroke: stroke && colours[stroke],
      "stroke-width": width,
      "stroke-dasharray": dashes,
      "stroke-linecap": "round",
      opacity,
    }),
  );
  return layers.join("");
}
