import { html, type TemplateResult } from "lit";
import type { Snapshot } from "./state/snapshot.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { SYMBOLS, legendEntries, opacityOf, type Entry } from "./legend-entries.ts";

export function legend(snapshot: Snapshot, t: FigureText): TemplateResult {
  return html`<ul class="legend" aria-label=${t.legend.title}>
    ${legendEntries(snapshot).map((entry) => item(entry, t))}
  </ul>`;
}

function item(entry: Entry, t: FigureText): TemplateResult {
  const [outline, stroke, width, fill] = SYMBOLS[entry];
  const style = `stroke:var(--_${stroke});stroke-width:${width};fill:${fill ? `var(--_${fill})` : "none"}`;
  const [name, meaning] = t.legend[entry];
  return html`<li>
    <svg viewBox="0 0 16 16" aria-hidden="true" opacity=${opacityOf(entry)} .style=${style}>
      <path d=${outline} /></svg
    >${name}<span class="meaning">${meaning}</span>
  </li>`;
}
