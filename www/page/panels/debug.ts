// The "Find my bug" panel. The user types their program's output. The map shows why it is wrong, and the panel lists
// likely causes.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { MISTAKES_LUOGU_ACCEPTS, type Format, type MistakeName } from "../../core/generated/types.ts";
import { END } from "../../figure/state/position.ts";
import type { Problem } from "../../figure/state/solving.ts";
import { ask } from "../ask.ts";
import { download } from "../download.ts";
import { stressReportIn, type StressReport } from "../link.ts";
import { zipOfPack } from "../test-pack.ts";
import type { PageHost, Panel } from "./panel.ts";

type Verdict = "right" | "low" | "high" | "possible" | "impossible" | "negative";

interface Claim {
  problem: Problem;
  /** The output as typed. It is a string because a program's "infinity" may be too large for a JavaScript number. */
  digits: string;
  verdict: Verdict;
  /** The V at which the map shows that the claim fails. */
  failsAt?: number;
  /** The mistakes that give this output. It is undefined until the worker answers, and null for too large an input. */
  mistakes?: MistakeName[] | null;
  /** What `sealift stress` found, if this output came from its link. */
  report?: StressReport;
}

function verdictOn(claim: number, answer: number): Verdict {
  if (claim === answer) return "right";
  if (claim < 0) return claim === -1 ? "possible" : "negative";
  return answer < 0 ? "impossible" : claim < answer ? "low" : "high";
}

export function debugPanel(host: PageHost): Panel {
  const { state, player } = host;
  let claim: Claim | undefined;
  const linkedReport = (): StressReport | undefined =>
    host.input.isShowingLink ? stressReportIn(location.hash) : undefined;
  /** A link's output is checked once, as soon as its input is solved. */
  let isLinkDue = true;

  async function judge(problem: Problem, digits: string): Promise<void> {
    const value = Number(digits);
    const verdict = verdictOn(value, problem.answer);
    const isTooLow = verdict === "low" || verdict === "impossible";
    const failsAt = isTooLow ? Math.min(value, problem.summary.largestCandidate) : undefined;
    const linked = linkedReport();
    const report = linked?.printed === digits ? linked : undefined;
    const made: Claim = (claim = { problem, digits, verdict, failsAt, report });
    player.pause();
    const position = failsAt === undefined ? END : { v: failsAt };
    state.set({ view: "map", position, build: undefined, event: undefined, showsFailure: false });
    state.notify();
    if (verdict === "right" || report) return;
    made.mistakes = await state.request((context) => ask(context, "suspects", value));
    state.notify();
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    const field = (event.target as HTMLFormElement).elements[0] as HTMLInputElement;
    const typed = field.value.normalize("NFKC").trim().replace("−", "-");
    field.setCustomValidity(/^-?(\d{1,40}|\d{1,3}(,\d{3}){1,13})$/.test(typed) ? "" : host.p.debug.integer);
    if (field.reportValidity() && state.problem) void judge(state.problem, `${BigInt(typed.replaceAll(",", ""))}`);
  }

  function forgetClaim(): void {
    claim = undefined;
    host.requestUpdate();
  }

  /** On a phone, the panel is a screen or more below the map. */
  async function judgeLink(problem: Problem, printed: string): Promise<void> {
    await judge(problem, printed);
    await host.updateComplete;
    host.renderRoot.querySelector(".panel")?.scrollIntoView({ block: "nearest" });
  }

  async function savePack(format: Format): Promise<void> {
    // The pack does not depend on the text, so editing the text does not cancel this request.
    const context = { text: "", signal: new AbortController().signal };
    const tests = await ask(context, "pack", format === "luogu").catch((error) => state.reportFailure(error));
    download(`sealift-tests-${format}.zip`, tests && zipOfPack(tests));
  }

  function mistakeList(mistakes: MistakeName[], format: Format): TemplateResult {
    const { debug } = host.p;
    const item = (name: MistakeName): TemplateResult => {
      const cure = name === "last-route-wins" ? debug.repeats[format] : "";
      const leniency = MISTAKES_LUOGU_ACCEPTS.includes(name) ? debug.lenient : "";
      return html`<li><code>${name}</code> ${host.t.sentences([debug.mistakes[name], cure, leniency])}</li>`;
    };
    return html`<ul class="suspects">
      ${mistakes.map(item)}
    </ul>`;
  }

  /** The command line ran the program many times, so its diagnosis replaces the guesses from this one input. */
  function diagnosis(report: StressReport, { digits, problem }: Claim): TemplateResult {
    const { debug } = host.p;
    if (report.mistakes.length)
      return html`<p>${debug.confirmed(report.mistakes.length)}</p>
        ${mistakeList(report.mistakes, problem.format)}`;
    return html`<p>${report.stage ? debug.stages[report.stage] : debug.noStage}</p>
      ${report.partial.length ? html`<p>${debug.unconfirmed(digits, report.partial)}</p>` : nothing}`;
  }

  function causes(shown: Claim): TemplateResult | typeof nothing {
    const { debug } = host.p;
    const { digits, mistakes, problem, report, verdict } = shown;
    if (report && verdict !== "right") return diagnosis(report, shown);
    if (mistakes === undefined) return nothing;
    if (!mistakes?.length) return html`<p>${mistakes ? debug.noMistake(digits) : debug.tooLarge}</p>`;
    return html`<p>${debug.suspects(digits, mistakes.length)}</p>
      ${mistakeList(mistakes, problem.format)}`;
  }

  function refutation(shown: Claim): TemplateResult {
    const { digits, verdict, problem } = shown;
    const [title, reason] = host.p.debug.verdicts[verdict](digits, problem.answer);
    return html`<p><b class=${verdict === "right" ? "pass" : "fail"}>${title}</b> ${reason}</p>
      ${causes(shown)}`;
  }

  return {
    render() {
      const { debug, needsValid } = host.p;
      const isSolved = state.status.kind === "solved";
      if (claim?.problem !== state.problem) claim = undefined;
      const printed = linkedReport()?.printed;
      if (isLinkDue && isSolved) {
        isLinkDue = false;
        const { problem } = state;
        if (problem && printed) queueMicrotask(() => void judgeLink(problem, printed));
      }
      const current = isSolved ? claim : undefined;
      const pack = (format: Format): TemplateResult =>
        html`<button type="button" aria-label=${debug.savePack(debug.formats[format])} @click=${() => savePack(format)}>
          ${debug.formats[format]}
        </button>`;
      // The field is cleared when the input changes, since the old output no longer applies.
      const field = keyed(
        state.problem,
        html`<input
          class="field"
          value=${printed ?? ""}
          autocomplete="off"
          spellcheck="false"
          @input=${forgetClaim}
        />`,
      );
      return html`<form class="entry claim" novalidate @submit=${onSubmit}>
          <label>${debug.printed}${field}</label><button ?disabled=${!isSolved}>${debug.check}</button>
        </form>
        <div class="stack" aria-live="polite">
          ${current ? refutation(current) : html`<p class="hint">${state.status.kind === "invalid" ? needsValid : debug.intro}</p>`}
        </div>
        <p class="hint finder">${debug.pack}</p>
        <div class="row">${pack("standard")}${pack("luogu")}</div>`;
    },
  };
}
