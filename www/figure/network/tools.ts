// The flow network's own controls: its three stages, and the residual graph.
import { html, nothing, type TemplateResult } from "lit";
import type { FigureContext } from "../figure-context.ts";
import { STAGES, stageOf } from "../state/choices.ts";

export function networkTools({ state, player, t }: FigureContext): TemplateResult | typeof nothing {
  const { choices } = state;
  // A link can open the map inside a probe. The stages are then the way out.
  if (choices.view !== "network" && choices.event === undefined) return nothing;
  const options = STAGES.map(
    (stage) =>
      html`<button type="button" aria-pressed=${stage === stageOf(choices)} @click=${() => player.goToStage(stage)}>
        ${t.lesson.stages[stage]}
      </button>`,
  );
  const toggle = (): void => state.set({ view: "network", showsResidual: !choices.showsResidual });
  return html`<div class="network-tools">
    <div class="switch" role="group" aria-label=${t.lesson.stages.title} ?hidden=${choices.isPractice}>${options}</div>
    <label>
      <input
        type="checkbox"
        .checked=${choices.showsResidual}
        ?disabled=${stageOf(choices) === "build"}
        @change=${toggle}
      />${t.lesson.residual}
    </label>
  </div>`;
}
