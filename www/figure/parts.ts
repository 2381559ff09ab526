// The parts of a figure that only show what the lesson holds.
import { html, nothing, type TemplateResult } from "lit";
import type { Diagnostic } from "../core/types.ts";
import type { Picture } from "../lesson/lesson.ts";
import { caption, deliveredOnShow, explanation, hidesFlow, isFinished, meaning } from "../lesson/narration.ts";
import { lastStep, markOf, stepAt } from "../lesson/position.ts";
import { messageOf } from "../text/language.ts";
import type { FigureHost } from "./figure-host.ts";
import { isStale } from "./map-area.ts";
import type { StripModel } from "./strip.ts";

/** With `instead`, the answer is hidden behind that sentence. */
export function answer(host: FigureHost, instead?: string): TemplateResult {
  const { lesson, t } = host;
  const problem = isStale(host) ? undefined : lesson.problem;
  const isSolving = lesson.status.kind === "solving";
  const value = problem ? (instead ? "?" : `${problem.answer}`) : isSolving ? "…" : "—";
  const sentence = problem ? (instead ?? meaning(problem, t)) : isSolving ? t.meaning.solving : t.meaning.unsolved;
  return html`<div class="answer">
    <div class="value">
      <span class="name" aria-hidden="true">${t.answer}</span>
      <output role="status" aria-label=${t.answer} aria-busy=${isSolving} .style=${`--_digits:${value.length}`}
        >${value}</output
      >
    </div>
    <p>
      ${sentence}${problem?.census.islands ? html`<small>${problem.census.sharedLimits ? t.limits(...problem.census.sharedLimits) : t.ownLimits}</small>` : nothing}
    </p>
  </div>`;
}

export function viewSwitch({ lesson, t }: FigureHost): TemplateResult {
  const option = (view: "map" | "network"): TemplateResult =>
    html`<button type="button" aria-pressed=${view === lesson.choices.view} @click=${() => lesson.set({ view })}>
      ${t[view]}
    </button>`;
  return html`<div class="switch" role="group" aria-label=${t.view}>${option("map")}${option("network")}</div>`;
}

export function residualSwitch({ lesson, t }: FigureHost): TemplateResult | typeof nothing {
  const { view, showsResidual } = lesson.choices;
  const toggle = (): void => lesson.set({ showsResidual: !showsResidual });
  return view === "map"
    ? nothing
    : html`<label><input type="checkbox" .checked=${showsResidual} @change=${toggle} />${t.residual}</label>`;
}

export function story({ lesson: { picture }, t }: FigureHost): TemplateResult {
  if (!picture) return html`<div class="story"></div>`;
  const { demand, feasible } = picture.shown.probe;
  const delivered = deliveredOnShow(picture);
  const figures = t.outOf(hidesFlow(picture) ? "?" : delivered, demand);
  const hasVerdict = isFinished(picture);
  return html`<div class="story">
    <p class="caption">
      ${hasVerdict ? html`<b class=${feasible ? "pass" : "fail"} aria-hidden="true">${feasible ? "✓" : "✕"}</b>` : nothing}${caption(picture, t)}
    </p>
    <div
      class="meter"
      role="meter"
      aria-label=${t.delivered}
      aria-valuemin="0"
      aria-valuemax=${demand}
      aria-valuenow=${delivered}
      aria-valuetext=${figures}
    >
      <p>${t.delivered} <b>${figures}</b></p>
      <div class="bar">
        <div
          class=${hasVerdict && feasible ? "full" : ""}
          .style=${`width:${demand ? (100 * delivered) / demand : 100}%`}
        ></div>
      </div>
    </div>
  </div>`;
}

/** The strip as the search leaves it at the step on show. A probe by hand shows its own verdict alone. */
export function searchStrip({ player, t }: FigureHost, picture: Picture): StripModel {
  const { problem, shown, choices, curve } = picture;
  const step = stepAt(problem, choices.position);
  const current = { index: shown.index, v: shown.probe.v };
  const isResult = step === lastStep(problem);
  const made =
    step === undefined ? [{ ...current, feasible: shown.probe.feasible }] : problem.steps.slice(0, step).map(markOf);
  return {
    t,
    count: problem.candidateCount,
    marks: !isFinished(picture) && !isResult ? made.slice(0, -1) : made,
    current: step === 0 ? undefined : current,
    values: problem.nearAnswer,
    ticks: problem.ticks,
    showsAnswer: isResult,
    follows: step !== undefined,
    curve: curve && { points: curve, demand: problem.census.demand },
    choose: (index) => void player.probeCandidate(index),
  };
}

export function why({ lesson: { picture }, t }: FigureHost, looksAhead = true): TemplateResult {
  const paragraphs = picture?.choices.explains ? explanation(picture, t, looksAhead) : [];
  const failed = picture && !hidesFlow(picture) && (picture.failure ?? picture.shown).probe;
  return html`<div class="why">
    ${failed && !failed.feasible && looksAhead ? html`<b>${t.why.title(failed.v)}</b>` : nothing}${paragraphs.map((paragraph) => html`<p>${paragraph}</p>`)}
  </div>`;
}

export function diagnosticsOf({ lesson: { status, problem } }: FigureHost): {
  error?: Diagnostic;
  warnings: Diagnostic[];
} {
  return {
    error: status.kind === "invalid" ? status.error : undefined,
    warnings: status.kind === "solved" ? (problem?.warnings ?? []) : [],
  };
}

/** The error or the warnings. With `reveal`, each one's line is a button that calls it. */
export function messages(host: FigureHost, reveal?: (diagnostic: Diagnostic) => void): TemplateResult {
  const { error, warnings } = diagnosticsOf(host);
  const item = (diagnostic: Diagnostic): TemplateResult => {
    const tone = diagnostic === error ? "error" : diagnostic.code === "expected-agrees" ? "agrees" : "warning";
    const where = `${{ error: "✕", agrees: "✓", warning: "⚠\ufe0e" }[tone]} ${host.t.onLine(diagnostic.line)}`;
    return html`<li class=${tone}>
      ${reveal ? html`<button type="button" @click=${() => reveal(diagnostic)}>${where}</button>` : html`<b>${where}</b>`}
      ${messageOf(diagnostic, host.language)}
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
