import { html, type TemplateResult } from "lit";
import type { Picture } from "../lesson/lesson.ts";
import type { FigureText } from "../text/figure-en.ts";

/** As `SMALL` in `src/layout/mod.rs`. */
const SMALL_MAP = 24;
const ARROW = "M1 8h10M10 5l5 3-5 3z";
const DISC = "M8 2a6 6 0 1 0 .01 0z";

type Entry = Exclude<keyof FigureText["legend"], "title">;

/** An outline, its stroke and width, and its fill. */
const SYMBOLS: Record<Entry, [string, string, number, string?]> = {
  source: ["M3 3h10v10H3z", "source-edge", 1.2, "source"],
  special: ["M8 2l6 6-6 6-6-6z", "source-edge", 1.2, "source"],
  island: ["M8 2q4 0 5 3t0 6-6 3-5-5 2-5 4-2z", "coast", 1.2, "land"],
  exit: ["M8 1.5l5.6 3.2v6.6L8 14.5l-5.6-3.2V4.7z", "exit-edge", 1.2, "exit"],
  base: ["M8 2l6 5v6H2V7z", "base", 1.2, "base"],
  ring: ["M8 2a6 6 0 1 1-6 6", "cargo", 2],
  link: ["M2 8h0M6 8h0M10 8h0M14 8h0", "source-edge", 1.8],
  route: ["M1 8h14", "route", 1.2],
  open: ["M2 8h12", "open", 4],
  cargo: [ARROW, "cargo", 2, "cargo"],
  bundle: [ARROW, "cargo", 2, "cargo"],
  arc: [ARROW, "cargo", 2, "cargo"],
  residual: ["M15 8h-2M10 8H8M6 5L1 8l5 3z", "open", 1.3, "open"],
  path: [ARROW, "path", 2, "path"],
  cut: [DISC, "fail", 0, "fail"],
};

/** Only what the picture on show can contain. */
export function legend(
  { problem: { census }, choices, shown, failure, events }: Picture,
  t: FigureText,
): TemplateResult {
  const isLarge = Math.max(census.islands, census.standardSources + census.specialSources) > SMALL_MAP;
  const isMap = choices.view === "map";
  const isPlain = isMap && !isLarge && !choices.explains && !events;
  const { flow, demand } = (failure ?? shown).probe;
  const entries: (Entry | false)[] = [
    "source",
    isMap && census.specialSources > 0 && "special",
    "island",
    "exit",
    "base",
    isPlain && "ring",
    isPlain && "link",
    isMap && "route",
    isMap && "open",
    !isMap ? "arc" : isLarge ? "bundle" : "cargo",
    !isMap && choices.showsResidual && "residual",
    events !== undefined && "path",
    (choices.explains || (isLarge && isMap)) && flow < demand && "cut",
  ];
  return html`<ul class="legend" aria-label=${t.legend.title}>
    ${entries
      .filter((entry) => entry !== false)
      .map((entry) => {
        const [outline, stroke, width, fill] = SYMBOLS[entry];
        const style = `stroke:var(--_${stroke});stroke-width:${width};fill:${fill ? `var(--_${fill})` : "none"}`;
        const opacity = entry === "cut" || entry === "open" ? 0.4 : 1;
        return html`<li>
          <svg viewBox="0 0 16 16" aria-hidden="true" opacity=${opacity} .style=${style}><path d=${outline} /></svg
          >${t.legend[entry]}
        </li>`;
      })}
  </ul>`;
}
