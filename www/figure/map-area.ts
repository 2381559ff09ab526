// The area that holds one map or two side by side, and any notice shown over them.
import { html, nothing, type TemplateResult } from "lit";
import type { Snapshot } from "./state/snapshot.ts";
import type { ShownProbe } from "../worker/types.ts";
import type { FigureContext } from "./figure-context.ts";
import type { MapModel } from "./map-view.ts";

export type MapAreaOptions = Pick<MapModel, "isEmbedded" | "hasTools" | "isChoosing"> & {
  /** True until the figure has been scrolled into view. Until then it has no canvas, which saves memory. */
  isUnvisited?: boolean;
};

export function mapArea(context: FigureContext, { isUnvisited, ...options }: MapAreaOptions): TemplateResult {
  const snapshot = isUnvisited ? undefined : context.state.snapshot;
  return html`<div class="map-area ${snapshot?.failure ? "paired" : ""}">
    ${snapshot?.failure ? pane(context, snapshot, snapshot.failure, options) : nothing}
    ${snapshot ? pane(context, snapshot, snapshot.shown, options) : nothing} ${notice(context)}
  </div>`;
}

/** Whether to grey the map out because it shows an earlier input. A quick solve does not count, to avoid flicker. */
export function isStale({ state: { status } }: FigureContext): boolean {
  return status.kind === "solving" ? status.progress !== undefined : status.kind !== "solved";
}

function pane(
  { state, player, t }: FigureContext,
  snapshot: Snapshot,
  shown: ShownProbe,
  options: MapAreaOptions,
): TemplateResult {
  const instant = shown === snapshot.shown ? player.instant : undefined;
  const model: MapModel = { state, snapshot, shown, t, instant, ...options };
  const { v, feasible } = shown.probe;
  const isExcerpt = snapshot.choices.view === "network" && !snapshot.problem.summary.networkIsShownWhole;
  const verdict = snapshot.failure && (feasible ? `✓ ${t.why.passes(v)}` : `✕ ${t.why.fails(v)}`);
  return html`<div class="pane">
    <sealift-map .model=${model}></sealift-map>
    ${verdict ? html`<p class="chip ${feasible ? "pass" : "fail"}">${verdict}</p>` : isExcerpt ? html`<p class="chip">${t.excerpt}</p>` : nothing}
  </div>`;
}

function notice({ state, t }: FigureContext): TemplateResult | typeof nothing {
  const { status, snapshot, isDrawing } = state;
  const progress = status.kind === "solving" ? status.progress : undefined;
  if (progress || isDrawing) {
    const stageName = t.stages[progress?.stage ?? "drawing"];
    return html`<div class="notice">
      ${stageName}<progress aria-label=${stageName} value=${progress?.done || nothing}></progress>
      <button type="button" @click=${() => state.cancel()}>${t.cancel}</button>
    </div>`;
  }
  const outOfDate = snapshot && snapshot.problem.text !== state.text ? t.outOfDate : "";
  if (status.kind === "invalid" || status.kind === "empty") return html`<p class="notice">${outOfDate || t.noMap}</p>`;
  if (status.kind !== "troubled" && status.kind !== "cancelled") return nothing;
  const canRetry = status.kind === "cancelled" || status.trouble === "crashed";
  return html`<div class="notice" role="alert">
    ${t.sentences([status.kind === "troubled" ? t.troubles[status.trouble] : t.cancelled, outOfDate])}
    ${canRetry ? html`<button type="button" @click=${() => state.setText(state.text)}>${t.retry}</button>` : nothing}
  </div>`;
}
