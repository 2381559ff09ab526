// The "Inside a probe" panel. It shows the pseudocode of the search and of a probe, and highlights the current lines.
import { html, nothing, type TemplateResult } from "lit";
import type { Instant } from "../../core/generated/types.ts";
import type { Snapshot } from "../../figure/state/snapshot.ts";
import { eventOnShow, isFinished, searchStep } from "../../figure/state/narration.ts";
import { stepAt } from "../../figure/state/position.ts";
import { isDecided } from "../../figure/state/story.ts";
import type { PageHost, Panel } from "./panel.ts";

const SEARCH_LINES = { start: 0, probing: 3, passed: 4, failed: 5, result: 6 };
const PROBE_LINES = { levels: 1, path: 3, end: 4 };

function searchLine(snapshot: Snapshot, instant: Instant | undefined): number | undefined {
  const [step, index] = [searchStep(snapshot), stepAt(snapshot.problem, snapshot.choices.position)];
  if (!index) return index === 0 ? SEARCH_LINES.start : undefined;
  if (!isFinished(snapshot) || (step && !isDecided(instant))) return SEARCH_LINES.probing;
  if (!step) return SEARCH_LINES.result;
  return step.feasible ? SEARCH_LINES.passed : SEARCH_LINES.failed;
}

function listing(lines: string[], current: number | undefined): TemplateResult {
  return html`<ol class="code">
    ${lines.map((line, index) => html`<li aria-current=${index === current ? "step" : nothing}><code>${line}</code></li>`)}
  </ol>`;
}

export function insidePanel(host: PageHost): Panel {
  const { state, player } = host;
  if (state.choices.event === undefined) player.goInside(true);
  return {
    close: () => player.goInside(false),
    render() {
      const { snapshot, choices } = state;
      const { inside } = host.p;
      const [event, step] = snapshot ? [eventOnShow(snapshot), searchStep(snapshot)] : [];
      const toggle = (): void => player.goInside(choices.event === undefined);
      return html`<label class="check"
          ><input type="checkbox" .checked=${choices.event !== undefined} @change=${toggle} />${inside.enter}</label
        >
        <div role="group" aria-label=${inside.label}>
          ${listing(inside.search, snapshot && searchLine(snapshot, player.instant))}
          ${listing(inside.probe, event && PROBE_LINES[event.kind])}
        </div>
        ${step ? html`<p class="hint"><code>low = ${step.low}, high = ${step.high}, V = ${step.v}</code></p>` : nothing}`;
    },
  };
}
