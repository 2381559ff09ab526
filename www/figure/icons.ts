import { html, type TemplateResult } from "lit";
import { ICON_PATHS } from "./icon-paths.ts";

const FILLED = ["play", "next", "previous", "ship"];

export function icon(name: keyof typeof ICON_PATHS): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${ICON_PATHS[name]} fill=${FILLED.includes(name) ? "currentColor" : "none"} />
  </svg>`;
}

export function iconButton(
  name: keyof typeof ICON_PATHS,
  label: string,
  action: () => void,
  isDisabled = false,
): TemplateResult {
  // A `disabled` button would lose the keyboard focus, so `aria-disabled` is used instead.
  return html`<button
    type="button"
    class="square"
    aria-label=${label}
    title=${label}
    aria-disabled=${isDisabled}
    @click=${action}
  >
    ${icon(name)}
  </button>`;
}
