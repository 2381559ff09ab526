// The area that holds the view, the panel beside it, and any notice shown over them.
import { html, nothing, type TemplateResult } from "lit";
import { isOnCanvas } from "./state/choices.ts";
import type { Snapshot } from "./state/snapshot.ts";
import { resultSide } from "./state/requests.ts";
import { grouped } from "../i18n/numbers.ts";
import type { TableModel } from "./distances/table-view.ts";
import type { FigureContext } from "./figure-context.ts";
import type { MapModel } from "./map-view.ts";
import type { PanelModel } from "./panel/panel-view.ts";

export type MapAreaOptions = Pick<MapModel, "isEmbedded" | "editor" | "onMarks"> & {
  /** True until the figure has been scrolled into view. Until then it has no canvas, which saves memory. */
  isUnvisited?: boolean;
  /** Whether the figure has the panel, and with it the switch between the failure and the plan. */
  hasPanel: boolean;
  panel?: PanelModel;
  /** If it is given, it is shown in place of the panel. */
  sheet?: TemplateResult;
  onCellMarks: TableModel["onMarks"];
  /** Why there is no input to read. It stands where the map would be. */
  loadFailure?: string;
};

export function mapArea(
  context: FigureContext,
  { isUnvisited, hasPanel, panel, sheet, onCellMarks, loadFailure, ...options }: MapAreaOptions,
): TemplateResult {
  const { state, player, t } = context;
  const snapshot = isUnvisited ? undefined : state.snapshot;
  const model: MapModel | undefined = snapshot && { state, snapshot, t, instant: player.instant, ...options };
  const table: TableModel | undefined = snapshot?.distances && {
    state,
    snapshot,
    t,
    hasResultSwitch: hasPanel,
    onMarks: onCellMarks,
  };
  // The map stays in the document while another view is shown, because it holds the dragged places and the zoom.
  const isMapHidden = snapshot !== undefined && !isOnCanvas(snapshot.choices.view);
  const { editor } = options;
  return html`${editor?.toolbar()}
    <div class="map-area">
      <div class="pane">
        ${model ? html`<sealift-map ?hidden=${isMapHidden} .model=${model}></sealift-map>` : nothing} ${editor?.overlay}
        ${table ? html`<sealift-distances .model=${table} .instant=${player.instant}></sealift-distances>` : nothing}
        ${snapshot && hasPanel ? resultSwitch(context, snapshot) : nothing}
      </div>
      ${hasPanel ? sidePanel("beside", panel, sheet) : nothing}
      ${loadFailure ? html`<p class="notice" role="alert">${loadFailure}</p>` : notice(context)}
    </div>`;
}

/** A figure has the panel twice, and its width decides which of the two is displayed. */
export function sidePanel(where: "beside" | "below", panel?: PanelModel, sheet?: TemplateResult): TemplateResult {
  return sheet
    ? html`<div class="side-panel ${where}">${sheet}</div>`
    : html`<sealift-panel class="side-panel ${where}" .model=${panel}></sealift-panel>`;
}

/** Whether to grey the map out because it shows an earlier input. A quick solve does not count, to avoid flicker. */
export function isStale({ state: { status } }: FigureContext): boolean {
  return status.kind === "solving" ? status.progress !== undefined : status.kind !== "solved";
}

/** Switches the result's map between the failure just below the answer and the plan. */
function resultSwitch(
  { state, player, t }: FigureContext,
  { problem, choices }: Snapshot,
): TemplateResult | typeof nothing {
  const side = resultSide(problem, choices);
  if (!side || player.instant) return nothing;
  const option = (name: typeof side, v: number, sign: string): TemplateResult =>
    html`<button
      type="button"
      class=${name}
      title=${`V = ${grouped(v)}`}
      aria-pressed=${name === side}
      @click=${() => state.set({ showsFailure: name === "failure" })}
    >
      <span aria-hidden="true">${sign}</span>${t.result[name]}
    </button>`;
  return html`<div class="result-switch" role="group" aria-label=${t.result.title}>
    ${option("failure", problem.reason!.v, "✕")}${option("plan", problem.answer, "✓")}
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
