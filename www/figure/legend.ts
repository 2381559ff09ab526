// The legend. It lists only the kinds of mark that the view has just drawn.
import { html, type TemplateResult } from "lit";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
import type { FigureText } from "../i18n/figure-en.ts";
import { symbolOf, type LegendMark } from "./legend-symbols.ts";
import { CSS_COLOURS } from "./styles/colours.ts";

export function legend(marks: LegendMark[], t: FigureText): TemplateResult {
  return html`<ul class="legend" aria-label=${t.legendTitle}>
    ${marks.map((mark) => item(mark, t))}
  </ul>`;
}

function item(mark: LegendMark, t: FigureText): TemplateResult {
  const [name, meaning] = t.legend[mark];
  return html`<li>
    <svg viewBox="0 0 16 16" aria-hidden="true">${unsafeSVG(symbolOf(mark, CSS_COLOURS))}</svg>${name}<span
      class="meaning"
      >${meaning}</span
    >
  </li>`;
}
