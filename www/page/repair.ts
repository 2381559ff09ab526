// The one click that mends a mistake, named for what it will do.
import { html, nothing, type TemplateResult } from "lit";
import type { PageHost } from "./panels/panel.ts";
import { repairLabel } from "./repair-label.ts";

export function repairButton({ state, input: { editor }, p }: PageHost): TemplateResult | typeof nothing {
  const { status, text } = state;
  const repair = status.kind === "invalid" ? status.error.repair : undefined;
  if (!repair) return nothing;
  // Its offsets are those of the text that was read.
  const apply = (): unknown => editor.isSettled && state.status === status && editor.change(repair);
  const label = repairLabel(text, repair, editor.lineAt(repair.start), p.repair);
  return html`<button type="button" class="repair" @click=${apply}>${label}</button>`;
}
