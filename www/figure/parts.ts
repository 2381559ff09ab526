// The parts of a figure that only show what the lesson holds.
import { html, nothing, type TemplateResult } from "lit";
import type { Diagnostic } from "../core/types.ts";
import type { Picture } from "../lesson/picture.ts";
import { explanation, hidesFlow } from "../lesson/narration.ts";
import { reasonInParts } from "../lesson/reason.ts";
import type { Problem } from "../lesson/solving.ts";
import { captionAt, deliveredAt, hasVerdict, isDecided, isLanding } from "../lesson/story.ts";
import type { FigureText } from "../text/figure-en.ts";
import { messageOf } from "../text/language.ts";
import type { FigureHost } from "./figure-host.ts";
import { iconButton } from "./icons.ts";
import { isStale } from "./map-area.ts";
import type { MeterModel } from "./meter.ts";
import { stripAt } from "./strip-layout.ts";
import type { StripModel } from "./strip.ts";

/** The problem in two sentences, until it is put away. `more` follows them. */
export function problemNote(host: FigureHost, more?: TemplateResult): TemplateResult | typeof nothing {
  const { t } = host;
  if (host.isProblemPutAway) return nothing;
  return html`<div class="problem" role="note">
    <p>${t.problem} <b>${t.question}</b> ${more}</p>
    ${iconButton("close", t.putAway, () => host.putProblemAway())}
  </div>`;
}

function reasonFor(problem: Problem, t: FigureText): TemplateResult {
  const [before, pair, after] = reasonInParts(problem, t);
  return html`${before}${pair ? html`<b class="decisive">${pair}</b>` : nothing}${after}`;
}

/** With `secret`, the answer is hidden behind that sentence. */
export function answer(host: FigureHost, secret?: string): TemplateResult {
  const { lesson, player, t } = host;
  const problem = isStale(host) ? undefined : lesson.problem;
  const isSolving = lesson.status.kind === "solving";
  const instead = secret ?? (lesson.picture && player.withholds(lesson.picture) ? t.meaning.searching : undefined);
  // The reason is longer than what stands in for it, and the map should not jump.
  const told = instead ? host.renderRoot.querySelector<HTMLElement>(".answer:not(.withheld)") : null;
  told?.style.setProperty("--_told-height", `${told.getBoundingClientRect().height}px`);
  const value = problem ? (instead ? "?" : `${problem.answer}`) : isSolving ? "…" : "—";
  const sentence = problem ? (instead ?? reasonFor(problem, t)) : isSolving ? t.meaning.solving : t.meaning.unsolved;
  const limits = problem?.census.sharedLimits ? t.limits(...problem.census.sharedLimits) : t.ownLimits;
  return html`<div class="answer ${instead ? "withheld" : ""}">
    <div class="value">
      <span class="name" aria-hidden="true">${t.answer}</span>
      <output role="status" aria-label=${t.answer} aria-busy=${isSolving} .style=${`--_digits:${value.length}`}
        >${value}</output
      >
    </div>
    <p>${sentence}${problem?.census.islands ? html`<small>${limits}</small>` : nothing}</p>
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

export function story({ lesson: { picture }, player: { instant }, t }: FigureHost): TemplateResult {
  if (!picture) return html`<div class="story"></div>`;
  const { demand, feasible } = picture.shown.probe;
  const isJudged = hasVerdict(picture, instant);
  const meter: MeterModel = {
    t,
    demand,
    delivered: deliveredAt(picture, instant),
    isEnough: isJudged && feasible,
    isCounting: isLanding(instant),
  };
  return html`<div class="story">
    <p class="caption">
      ${isJudged ? html`<b class=${feasible ? "pass" : "fail"} aria-hidden="true">${feasible ? "✓" : "✕"}</b>` : nothing}${captionAt(picture, instant, t)}
    </p>
    <sealift-meter .model=${meter}></sealift-meter>
  </div>`;
}

export function searchStrip({ player, t }: FigureHost, picture: Picture): StripModel {
  const { instant, speed, isPlaying } = player;
  return {
    ...stripAt(picture, instant),
    t,
    drop: instant?.beat === "candidates" ? { seconds: instant.beatSeconds / speed, isPaused: !isPlaying } : undefined,
    choose: (index) => void player.probeCandidate(index),
  };
}

export function why({ lesson: { picture }, player: { instant }, t }: FigureHost, looksAhead = true): TemplateResult {
  if (picture && !picture.failure && !isDecided(instant)) return html`<div class="why"><p>${t.why.underway}</p></div>`;
  const paragraphs = picture?.choices.explains ? explanation(picture, t, looksAhead) : [];
  const failed = picture && !hidesFlow(picture) && (picture.failure ?? picture.shown).probe;
  return html`<div class="why">
    ${failed && !failed.feasible && looksAhead ? html`<b>${t.why.title(failed.v)}</b>` : nothing}${paragraphs.map((paragraph) => html`<p>${paragraph}</p>`)}
  </div>`;
}

export function diagnosticsOf({ lesson: { status }, warnings }: FigureHost): {
  error?: Diagnostic;
  warnings: Diagnostic[];
} {
  return {
    error: status.kind === "invalid" ? status.error : undefined,
    warnings,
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
