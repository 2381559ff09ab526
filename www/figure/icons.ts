import { html, type TemplateResult } from "lit";
import { STROKES } from "./strokes.ts";

const FILLED = ["play", "next", "previous", "ship"];

export function icon(name: keyof typeof STROKES): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${STROKES[name]} fill=${FILLED.includes(name) ? "currentColor" : "none"} />
  </svg>`;
}

export function iconButton(
  name: keyof typeof STROKES,
  label: string,
  action: () => void,
  isDisabled = false,
): TemplateResult {
  // `aria-disabled` rather than `disabled`, which would drop the keyboard's focus.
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
