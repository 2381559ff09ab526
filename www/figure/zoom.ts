// The zoom buttons. They stand outside the map, so that they never cover a place.
import { html, type TemplateResult } from "lit";
import type { FigureText } from "../i18n/figure-en.ts";
import { iconButton } from "./icons.ts";
import { ZOOM_STEP } from "./map-keys.ts";
import type { MapView } from "./map-view.ts";

export function zoomButtons(host: { readonly map: MapView | null; readonly t: FigureText }): TemplateResult {
  const { t } = host;
  return html`<div class="zoom">
    ${iconButton("zoomIn", t.zoomIn, () => host.map?.zoomBy(ZOOM_STEP))}
    ${iconButton("zoomOut", t.zoomOut, () => host.map?.zoomBy(1 / ZOOM_STEP))}
    ${iconButton("fit", t.fit, () => host.map?.fit())}
  </div>`;
}
