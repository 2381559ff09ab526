// The pseudocode of the search and of a probe, each with its current line lit.
import { html, nothing, type TemplateResult } from "lit";
import type { Instant } from "../../core/generated/border.ts";
import type { Picture } from "../../lesson/picture.ts";
import { eventOnShow, isFinished, searchStep } from "../../lesson/narration.ts";
import { stepAt } from "../../lesson/position.ts";
import { isDecided } from "../../lesson/story.ts";
import type { PageHost, Panel } from "./panel.ts";

const SEARCH_LINES = { start: 0, probing: 3, passed: 4, failed: 5, result: 6 };
const PROBE_LINES = { levels: 1, path: 3, end: 4 };

function searchLine(picture: Picture, instant: Instant | undefined): number | undefined {
  const [step, index] = [searchStep(picture), stepAt(picture.problem, picture.choices.position)];
  if (!index) return index === 0 ? SEARCH_LINES.start : undefined;
  if (!isFinished(picture) || (step && !isDecided(instant))) return SEARCH_LINES.probing;
  if (!step) return SEARCH_LINES.result;
  return step.feasible ? SEARCH_LINES.passed : SEARCH_LINES.failed;
}

function listing(lines: string[], current: number | undefined): TemplateResult {
  return html`<ol class="code">
    ${lines.map((line, index) => html`<li aria-current=${index === current ? "step" : nothing}><code>${line}</code></li>`)}
  </ol>`;
}

export function insidePanel(host: PageHost): Panel {
  const { lesson, player } = host;
  if (lesson.choices.event === undefined) player.goInside(true);
  return {
    close: () => player.goInside(false),
    render() {
      const { picture, choices } = lesson;
      const { inside } = host.p;
      const [event, step] = picture ? [eventOnShow(picture), searchStep(picture)] : [];
      const toggle = (): void => player.goInside(choices.event === undefined);
      return html`<label class="check"
          ><input type="checkbox" .checked=${choices.event !== undefined} @change=${toggle} />${inside.enter}</label
        >
        <div role="group" aria-label=${inside.label}>
          ${listing(inside.search, picture && searchLine(picture, player.instant))}
          ${listing(inside.probe, event && PROBE_LINES[event.kind])}
        </div>
        ${step ? html`<p class="hint"><code>low = ${step.low}, high = ${step.high}, V = ${step.v}</code></p>` : nothing}`;
    },
  };
}
