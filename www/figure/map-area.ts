// The space for the map: one canvas or two side by side, and any notice over them.
import { html, nothing, type TemplateResult } from "lit";
import type { Picture } from "../lesson/picture.ts";
import type { ShownProbe } from "../worker/types.ts";
import type { FigureHost } from "./figure-host.ts";
import type { MapModel } from "./map-view.ts";

export type MapAreaOptions = Pick<MapModel, "isGuest" | "hasTools" | "isChoosing"> & {
  /** A figure that no one has come to yet has no canvas, which would only take memory. */
  isUnvisited?: boolean;
};

export function mapArea(host: FigureHost, { isUnvisited, ...options }: MapAreaOptions): TemplateResult {
  const picture = isUnvisited ? undefined : host.lesson.picture;
  return html`<div class="map-area ${picture?.failure ? "paired" : ""}">
    ${picture?.failure ? pane(host, picture, picture.failure, options) : nothing}
    ${picture ? pane(host, picture, picture.shown, options) : nothing} ${notice(host)}
  </div>`;
}

/** Whether the picture belongs to an earlier text. A quick solve is not worth a flicker. */
export function isStale({ lesson: { status } }: FigureHost): boolean {
  return status.kind === "solving" ? status.progress !== undefined : status.kind !== "solved";
}

function pane(
  { lesson, player, t }: FigureHost,
  picture: Picture,
  shown: ShownProbe,
  options: MapAreaOptions,
): TemplateResult {
  const instant = shown === picture.shown ? player.instant : undefined;
  const model: MapModel = { lesson, picture, shown, t, instant, ...options };
  const { v, feasible } = shown.probe;
  const isExcerpt = picture.choices.view === "network" && !picture.problem.census.networkIsShownWhole;
  const verdict = picture.failure && (feasible ? `✓ ${t.why.passes(v)}` : `✕ ${t.why.fails(v)}`);
  return html`<div class="pane">
    <sealift-map .model=${model}></sealift-map>
    ${verdict ? html`<p class="chip ${feasible ? "pass" : "fail"}">${verdict}</p>` : isExcerpt ? html`<p class="chip">${t.excerpt}</p>` : nothing}
  </div>`;
}

function notice({ lesson, t }: FigureHost): TemplateResult | typeof nothing {
  const { status, picture, isDrawing } = lesson;
  const progress = status.kind === "solving" ? status.progress : undefined;
  if (progress || isDrawing) {
    const stageName = t.stages[progress?.stage ?? "drawing"];
    return html`<div class="notice">
      ${stageName}<progress aria-label=${stageName} value=${progress?.done || nothing}></progress>
      <button type="button" @click=${() => lesson.cancel()}>${t.cancel}</button>
    </div>`;
  }
  const outOfDate = picture && picture.problem.text !== lesson.text ? t.outOfDate : "";
  if (status.kind === "invalid" || status.kind === "empty") return html`<p class="notice">${outOfDate || t.noMap}</p>`;
  if (status.kind !== "troubled" && status.kind !== "cancelled") return nothing;
  const canRetry = status.kind === "cancelled" || ["crashed", "unloaded"].includes(status.trouble);
  return html`<div class="notice" role="alert">
    ${t.sentences([status.kind === "troubled" ? t.troubles[status.trouble] : t.cancelled, outOfDate])}
    ${canRetry ? html`<button type="button" @click=${() => lesson.setText(lesson.text)}>${t.retry}</button>` : nothing}
  </div>`;
}
