// <sealift-panel>: the crossing diagram or the list of probes, drawn to fit whatever room the page gives it.
import { LitElement, html, nothing, type TemplateResult } from "lit";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
import { SizeObserver } from "../size-observer.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { CSS_COLOURS } from "../styles/colours.ts";
import { describePanel } from "./description.ts";
import type { PanelFacts } from "./facts.ts";
import { drawPanel } from "./panel.ts";

export interface PanelModel {
  facts: PanelFacts;
  t: FigureText;
}

export class PanelView extends LitElement {
  static override properties = { model: { attribute: false } };

  declare model: PanelModel | undefined;
  readonly #size = new SizeObserver(this);

  /** It has no shadow root, so that the figure's styles apply to it. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override render(): TemplateResult | typeof nothing {
    const { width, height } = this.#size.current;
    if (!this.model || !width || !height) return nothing;
    const { facts, t } = this.model;
    return html`<svg
      viewBox="0 0 ${width} ${height}"
      preserveAspectRatio="xMidYMin"
      role="img"
      aria-label=${describePanel(facts, t)}
    >
      ${unsafeSVG(drawPanel(facts, width, height, t, CSS_COLOURS))}
    </svg>`;
  }
}
