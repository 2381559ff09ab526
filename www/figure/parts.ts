// Templates for the parts of a figure that have no state of their own.
import { html, nothing, type TemplateResult } from "lit";
import type { Diagnostic } from "../core/types.ts";
import { VIEWS, stageOf } from "./state/choices.ts";
import type { Snapshot } from "./state/snapshot.ts";
import { meaningInParts, showsProofLine } from "./state/reason.ts";
import type { Problem } from "./state/solving.ts";
import { captionAt, deliveredAt, hasVerdict, isLanding } from "./state/story.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { messageOf } from "../i18n/language.ts";
import { grouped } from "../i18n/numbers.ts";
import type { FigureContext } from "./figure-context.ts";
import { iconButton } from "./icons.ts";
import { isStale } from "./map-area.ts";
import type { MeterModel } from "./meter.ts";
import { stripAt } from "./strip-layout.ts";
import type { StripModel } from "./strip.ts";

const MAX_DIGITS_BESIDE_LABEL = 3;

/** States the problem in two sentences, followed by `more`, until the reader dismisses it. */
export function problemNote(context: FigureContext, more?: TemplateResult): TemplateResult | typeof nothing {
  const { t } = context;
  if (context.isProblemPutAway) return nothing;
  return html`<div class="problem" role="note">
    <p>${t.problem} <b>${t.question}</b> ${more}</p>
    ${iconButton("close", t.putAway, () => context.putProblemAway())}
  </div>`;
}

function reasonFor(problem: Problem, t: FigureText, showsLine: boolean): unknown[] {
  return meaningInParts(problem, t, showsLine).map(({ text, ink }) => (ink ? html`<b class=${ink}>${text}</b>` : text));
}

/** The commas come from CSS, so that the answer is copied as a plain integer. */
function digitGroups(value: string): unknown[] {
  return grouped(value)
    .split(",")
    .map((group, rank) => (rank ? html`<span class="group">${group}</span>` : group));
}

/** The answer and its reason, or a sentence that says why they are hidden. */
export function answer(context: FigureContext): TemplateResult {
  const { state, t } = context;
  const problem = isStale(context) ? undefined : state.problem;
  const isSolving = state.status.kind === "solving";
  const whyHidden = state.choices.isPractice ? t.practice.hidden : t.meaning.searching;
  const placeholder = context.hidesAnswer ? whyHidden : undefined;
  const showsLine = !state.snapshot || state.snapshot.problem !== problem || showsProofLine(state.snapshot);
  // The other sentences are shorter than the full reason. Keep that one's height, so that the map does not jump.
  const isShort = placeholder !== undefined || !showsLine;
  const full = isShort ? context.renderRoot.querySelector<HTMLElement>(".answer:not(.short)") : null;
  full?.style.setProperty("--_full-height", `${parseFloat(getComputedStyle(full).height)}px`);
  const value = problem ? (placeholder ? "?" : `${problem.answer}`) : isSolving ? "…" : "—";
  const sentence = problem
    ? (placeholder ?? reasonFor(problem, t, showsLine))
    : isSolving
      ? t.meaning.solving
      : t.meaning.unsolved;
  const limits = problem?.summary.sharedLimits ? t.limits(...problem.summary.sharedLimits) : t.ownLimits;
  return html`<div class="answer ${isShort ? "short" : ""}">
    <div class="value ${value.length > MAX_DIGITS_BESIDE_LABEL ? "long" : ""}">
      <span class="name" aria-hidden="true">${t.answer}</span>
      <output
        translate="no"
        role="status"
        aria-label=${t.answer}
        aria-busy=${isSolving}
        .style=${`--_digits:${value.length}`}
        >${digitGroups(value)}</output
      >
    </div>
    <p>${sentence}${problem?.summary.islands ? html`<small>${limits}</small>` : nothing}</p>
  </div>`;
}

export function viewSwitch({ state, player, t }: FigureContext): TemplateResult {
  // Inside a probe, the map shows levels and paths in place of its cut. A reader who chooses Map expects the cut.
  const choose = (view: (typeof VIEWS)[number]): void => {
    if (state.choices.view === "network" && view !== "network" && stageOf(state.choices) === "paths")
      player.goToStage("flow");
    state.set({ view });
  };
  const option = (view: (typeof VIEWS)[number]): TemplateResult =>
    html`<button type="button" aria-pressed=${view === state.choices.view} @click=${() => choose(view)}>
      ${t[view]}
    </button>`;
  return html`<div class="switch" role="group" aria-label=${t.view}>${VIEWS.map(option)}</div>`;
}

export function story({ state: { snapshot }, player: { instant }, t }: FigureContext): TemplateResult {
  if (!snapshot) return html`<div class="story"></div>`;
  const { demand, feasible } = snapshot.shown.probe;
  const isJudged = hasVerdict(snapshot, instant);
  const meter: MeterModel = {
    t,
    demand,
    delivered: deliveredAt(snapshot, instant),
    isEnough: isJudged && feasible,
    isCounting: isLanding(instant),
  };
  return html`<div class="story">
    <p class="caption">
      ${isJudged ? html`<b class=${feasible ? "pass" : "fail"} aria-hidden="true">${feasible ? "✓" : "✕"}</b>` : nothing}${captionAt(snapshot, instant, t)}
    </p>
    <sealift-meter .model=${meter}></sealift-meter>
  </div>`;
}

export function searchStrip(
  { state, player, practiceSession, hidesAnswer, t }: FigureContext,
  snapshot: Snapshot,
): StripModel {
  const { instant, speed, isPlaying } = player;
  const { isPractice } = state.choices;
  return {
    ...stripAt(snapshot, instant, hidesAnswer, player.interruptedStep),
    t,
    drop: instant?.beat === "candidates" ? { seconds: instant.beatSeconds / speed, isPaused: !isPlaying } : undefined,
    choose: (index) => (isPractice ? practiceSession.pick(index) : void player.probeCandidate(index)),
    toggleChart: isPractice ? undefined : () => state.set({ showsCurve: !state.choices.showsCurve }),
  };
}

export function diagnosticsOf({ state: { status }, warnings }: FigureContext): {
  error?: Diagnostic;
  warnings: Diagnostic[];
} {
  return {
    error: status.kind === "invalid" ? status.error : undefined,
    warnings,
  };
}

/** Lists the error or the warnings. If `reveal` is given, each line number is a button that calls it. */
export function messages(context: FigureContext, reveal?: (diagnostic: Diagnostic) => void): TemplateResult {
  const { error, warnings } = diagnosticsOf(context);
  const item = (diagnostic: Diagnostic): TemplateResult => {
    const tone = diagnostic === error ? "error" : diagnostic.code === "expected-agrees" ? "agrees" : "warning";
    const where = `${{ error: "✕", agrees: "✓", warning: "⚠\ufe0e" }[tone]} ${context.t.onLine(diagnostic.line)}`;
    return html`<li class=${tone}>
      ${reveal ? html`<button type="button" @click=${() => reveal(diagnostic)}>${where}</button>` : html`<b>${where}</b>`}
      ${messageOf(diagnostic, context.language)}
    </li>`;
  };
  return html`<div role="alert">
      ${
        error
          ? html`<ul class="messages">
              ${item(error)}
            </ul>`
          : nothing
      }
    </div>
    ${
      warnings.length
        ? html`<ul class="messages">
            ${warnings.map(item)}
          </ul>`
        : nothing
    }`;
}
