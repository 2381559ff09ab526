// The legend. It lists only the kinds of mark that the map has just drawn.
import { html, type TemplateResult } from "lit";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
import type { Mark } from "../core/generated/types.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { symbolOf } from "./legend-symbols.ts";
import { CSS_COLOURS } from "./styles/colours.ts";

export function legend(marks: Mark[], t: FigureText): TemplateResult {
  return html`<ul class="legend" aria-label=${t.legendTitle}>
    ${marks.map((mark) => item(mark, t))}
  </ul>`;
}

function item(mark: Mark, t: FigureText): TemplateResult {
  const [name, meaning] = t.legend[mark];
  return html`<li>
    <svg viewBox="0 0 16 16" aria-hidden="true">${unsafeSVG(symbolOf(mark, CSS_COLOURS))}</svg>${name}<span
      class="meaning"
      >${meaning}</span
    >
  </li>`;
}
