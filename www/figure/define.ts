import type { LitElement } from "lit";
import { TableView } from "./distances/table-view.ts";
import { MapView } from "./map-view.ts";
import { Meter } from "./meter.ts";
import { PanelView } from "./panel/panel-view.ts";
import { Strip } from "./strip.ts";
import { guardAgainstTranslators } from "./translation-guard.ts";

/**
 * Registers the figure's custom elements and those in `elements`. Names that are already registered are skipped, so a
 * page can load the script twice.
 */
export function define(elements: Record<string, typeof LitElement>): void {
  for (const [name, element] of Object.entries({
    "sealift-distances": TableView,
    "sealift-map": MapView,
    "sealift-meter": Meter,
    "sealift-panel": PanelView,
    "sealift-strip": Strip,
    ...elements,
  })) {
    if (customElements.get(name)) continue;
    element.addInitializer(guardAgainstTranslators);
    customElements.define(name, element);
  }
}
