// <sealift-meter>: how much has arrived. It stands apart so that counting does not render the whole figure.
import { LitElement, html, type TemplateResult } from "lit";
import type { FigureText } from "../i18n/figure-en.ts";

export interface MeterModel {
  t: FigureText;
  /** Nothing before any probe. */
  delivered: number | undefined;
  demand: number;
  isEnough: boolean;
  /** Whether `counted` stands in for `delivered`. */
  isCounting: boolean;
}

export class Meter extends LitElement {
  static override properties = { model: { attribute: false }, counted: { attribute: false } };

  declare model: MeterModel;
  /** What has landed on the map. */
  declare counted: number | undefined;

  /** The figure's styles dress it. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override render(): TemplateResult {
    const { t, demand, isEnough, isCounting } = this.model;
    const delivered = (isCounting ? this.counted : undefined) ?? this.model.delivered;
    const figures = t.outOf(delivered ?? "?", demand);
    return html`<div
      class="meter"
      role="meter"
      aria-label=${t.delivered}
      aria-valuemin="0"
      aria-valuemax=${demand}
      aria-valuenow=${delivered ?? 0}
      aria-valuetext=${figures}
    >
      <p>${t.delivered} <b>${figures}</b></p>
      <div class="bar">
        <div
          class=${isEnough ? "full" : ""}
          .style=${`width:${demand ? (100 * (delivered ?? 0)) / demand : 100}%`}
        ></div>
      </div>
    </div>`;
  }
}
