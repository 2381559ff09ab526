// What a legend lists, and each entry's symbol in a square of 16.
import type { Snapshot } from "./state/snapshot.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import type { ColourName } from "./styles/colours.ts";

const ARROW = "M1 8h10M10 5l5 3-5 3z";

export type Entry = Exclude<keyof FigureText["legend"], "title">;

/** An outline, its stroke and width, and its fill. */
export const SYMBOLS: Record<Entry, [string, ColourName, number, ColourName?]> = {
  source: ["M3 3h10v10H3z", "source-edge", 1.2, "source"],
  special: ["M8 2l6 6-6 6-6-6z", "source-edge", 1.2, "source"],
  island: ["M8 2q4 0 5 3t0 6-6 3-5-5 2-5 4-2z", "coast", 1.2, "land"],
  exit: ["M8 1.5l5.6 3.2v6.6L8 14.5l-5.6-3.2V4.7z", "exit-edge", 1.2, "exit"],
  link: ["M2 8h0M6 8h0M10 8h0M14 8h0", "source-edge", 1.8],
  route: ["M1 8h14", "route", 1.2],
  open: ["M2 8h12", "open", 3],
  cargo: [ARROW, "cargo", 1.5, "cargo"],
  decisive: ["M2 8h7M9 5l5 3-5 3z", "decisive", 3, "decisive"],
  full: ["M13 8a5 5 0 1 0 0 .01", "fail", 1.4],
  arc: [ARROW, "cargo", 2, "cargo"],
  residual: ["M15 8h-2M10 8H8M6 5L1 8l5 3z", "open", 1.3, "open"],
  path: [ARROW, "path", 2, "path"],
  cut: ["M8 2a6 6 0 1 0 .01 0z", "fail", 0, "fail"],
};

export const opacityOf = (entry: Entry): number => (entry === "cut" ? 0.3 : 1);

/** What this problem's pictures can contain. It is the same at every step, so that the map keeps its size. */
export function legendEntries({ problem: { summary, answer, reason }, choices, events }: Snapshot): Entry[] {
  const isMap = choices.view === "map";
  const hasFull = reason?.bottleneck.parts.some(({ kind }) => kind !== "cargo") ?? false;
  const entries: (Entry | false)[] = [
    "source",
    isMap && summary.specialSources > 0 && "special",
    "island",
    "exit",
    isMap && !summary.hasShore && "link",
    isMap && "route",
    isMap && "open",
    isMap ? "cargo" : "arc",
    !isMap && choices.showsResidual && "residual",
    events === undefined ? answer > 0 && "decisive" : "path",
    isMap && hasFull && "full",
    answer !== 0 && (choices.explains || (isMap && !hasFull)) && "cut",
  ];
  return entries.filter((entry) => entry !== false);
}
