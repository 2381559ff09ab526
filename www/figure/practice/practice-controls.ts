// The question and the buttons of Practice. They take the player's place under the strip.
import { html, nothing, type TemplateResult } from "lit";
import type { FigureContext } from "../figure-context.ts";
import type { Part } from "../part-names.ts";
import { isSecret } from "../state/secret.ts";

/** Practice needs the strip to pick from, and has no use for the player or the V slider. */
export function practiceParts(parts: readonly Part[]): Part[] {
  return [...parts.filter((part) => part !== "player" && part !== "probe"), "strip"];
}

export function practiceControls({ state, practiceSession, t: { practice: words } }: FigureContext): TemplateResult {
  const { snapshot, problem } = state;
  const { question, bracket } = practiceSession;
  const tries = snapshot?.choices.tries ?? [];
  const isDone = snapshot?.choices.isPractice && !isSecret(snapshot);
  const hasPlan = isDone && snapshot.problem.answer >= 0;
  const last = tries.at(-1);
  const verdict =
    last && last.index === snapshot?.shown.index && !question
      ? html`<b class=${last.wasPredicted ? "pass" : "fail"}>${last.wasPredicted ? words.right : words.wrong}</b>`
      : nothing;
  const right = tries.filter(({ wasPredicted }) => wasPredicted).length;
  const prompt = question
    ? html`<b>${words.ask(question.probe.v)}</b>
        ${question.index < bracket.low || question.index >= bracket.high ? words.settled : nothing}`
    : isDone
      ? html`<b>${words.done(tries.length, right, snapshot.problem.steps.length)}</b>`
      : words.pick;
  const [label, action] = question
    ? [words.yes, () => practiceSession.predict(true)]
    : isDone
      ? [words.restart, () => practiceSession.restart()]
      : [words.pickMiddle, () => practiceSession.pickMiddle()];
  // The first button is always there, so the keyboard's focus stays on it.
  return html`<div class="practice" role="group" aria-label=${words.title}>
    <p aria-live="polite">${verdict} ${prompt}</p>
    <div>
      <button type="button" aria-disabled=${!problem} @click=${action}>${label}</button>
      ${question ? html`<button type="button" @click=${() => practiceSession.predict(false)}>${words.no}</button>` : nothing}
      ${hasPlan ? html`<button type="button" @click=${() => state.set({ position: { v: snapshot.problem.answer } })}>${words.showPlan}</button>` : nothing}
    </div>
  </div>`;
}
