import { html, nothing, type TemplateResult } from "lit";
import type { Picture } from "../lesson/lesson.ts";
import type { FigureText } from "../text/figure-en.ts";

const ARROW = "M1 8h10M10 5l5 3-5 3z";

type Entry = Exclude<keyof FigureText["legend"], "title">;

/** An outline, its stroke and width, and its fill. */
const SYMBOLS: Record<Entry, [string, string, number, string?]> = {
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
const CUT_OPACITY = 0.3;

/** What this problem's pictures can contain. It is the same at every step, so that the map keeps its size. */
export function legend(
  { problem: { census, answer, reason }, choices, events }: Picture,
  t: FigureText,
): TemplateResult {
  const isMap = choices.view === "map";
  const hasFull = reason?.bottleneck.parts.some(({ kind }) => kind !== "cargo") ?? false;
  const entries: (Entry | false)[] = [
    "source",
    isMap && census.specialSources > 0 && "special",
    "island",
    "exit",
    isMap && !census.hasShore && "link",
    isMap && "route",
    isMap && "open",
    isMap ? "cargo" : "arc",
    !isMap && choices.showsResidual && "residual",
    events === undefined ? answer > 0 && "decisive" : "path",
    isMap && hasFull && "full",
    answer !== 0 && (choices.explains || (isMap && !hasFull)) && "cut",
  ];
  return html`<ul class="legend" aria-label=${t.legend.title}>
    ${entries.map((entry) => (entry ? item(entry, t) : nothing))}
  </ul>`;
}

function item(entry: Entry, t: FigureText): TemplateResult {
  const [outline, stroke, width, fill] = SYMBOLS[entry];
  const style = `stroke:var(--_${stroke});stroke-width:${width};fill:${fill ? `var(--_${fill})` : "none"}`;
  const [name, meaning] = t.legend[entry];
  return html`<li>
    <svg viewBox="0 0 16 16" aria-hidden="true" opacity=${entry === "cut" ? CUT_OPACITY : 1} .style=${style}>
      <path d=${outline} /></svg
    >${name}<span class="meaning">${meaning}</span>
  </li>`;
}
