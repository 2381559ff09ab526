// The button that applies a diagnostic's suggested repair.
import { html, nothing, type TemplateResult } from "lit";
import type { PageHost } from "./panels/panel.ts";
import { repairLabel } from "./repair-label.ts";

export function repairButton({ state, input: { editor }, p }: PageHost): TemplateResult | typeof nothing {
  const { status, text } = state;
  const repair = status.kind === "invalid" ? status.error.repair : undefined;
  if (!repair) return nothing;
  // The repair's offsets refer to the text that was solved, so it is applied only if that text is unchanged.
  const apply = (): unknown => editor.isReported && state.status === status && editor.change(repair);
  const label = repairLabel(text, repair, editor.lineAt(repair.start), p.repair);
  return html`<button type="button" class="repair" @click=${apply}>${label}</button>`;
}
