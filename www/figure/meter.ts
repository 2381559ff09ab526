// <sealift-meter> shows how much cargo has arrived. It is a separate element so that counting up during an animation
// does not re-render the whole figure.
import { LitElement, html, type TemplateResult } from "lit";
import type { FigureText } from "../i18n/figure-en.ts";

export interface MeterModel {
  t: FigureText;
  /** Undefined before the first probe. */
  delivered: number | undefined;
  demand: number;
  isEnough: boolean;
  /** Whether to show `counted` instead of `delivered`. */
  isCounting: boolean;
}

export class Meter extends LitElement {
  static override properties = { model: { attribute: false }, counted: { attribute: false } };

  declare model: MeterModel;
  /** How much cargo has reached the base so far in the animation. */
  declare counted: number | undefined;

  /** It has no shadow root, so that the figure's styles apply to it. */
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
