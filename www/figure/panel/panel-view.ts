// <sealift-panel>: the crossing diagram or the list of probes, drawn to fit whatever room the page gives it.
import { LitElement, html, nothing, type TemplateResult } from "lit";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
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
  #size = { width: 0, height: 0 };
  readonly #observer = new ResizeObserver(([{ contentRect }]) => {
    this.#size = contentRect;
    this.requestUpdate();
  });

  /** It has no shadow root, so that the figure's styles apply to it. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  override render(): TemplateResult | typeof nothing {
    // Printing cannot wait for the observer.
    const { width, height } = this.#size.width ? this.#size : { width: this.clientWidth, height: this.clientHeight };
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
