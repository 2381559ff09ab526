// The Practice panel. The user picks each candidate and predicts its verdict, and is then shown the reason.
import { html, nothing, type TemplateResult } from "lit";
import type { FigureOptions } from "../../figure/figure-host.ts";
import { searchStrip } from "../../figure/parts.ts";
import { END, bracketAfter, hidesFlowAt, type Mark } from "../../figure/state/position.ts";
import type { Problem } from "../../figure/state/solving.ts";
import type { ShownProbe } from "../../worker/types.ts";
import type { PageHost, Panel } from "./panel.ts";

export class PracticePanel implements Panel {
  readonly #host: PageHost;
  #problem?: Problem;
  #tries: (Mark & { flow: number; wasPredicted: boolean })[] = [];

  constructor(host: PageHost) {
    this.#host = host;
    this.#restart();
  }

  close(): void {
    this.#host.state.set({ position: END });
  }

  #restart(): void {
    const { state, player } = this.#host;
    this.#problem = state.problem;
    this.#tries = [];
    player.pause();
    state.set({ position: { step: 0 }, showsFailure: false, showsCurve: false });
    state.notify();
  }

  get #bracket(): { low: number; high: number } {
    return bracketAfter(this.#tries, this.#problem?.candidateCount ?? 1);
  }

  get #isDone(): boolean {
    return this.#bracket.low >= this.#bracket.high;
  }

  #pick(index: number): void {
    void this.#host.player.probeCandidate(index, !this.#isDone);
  }

  #predict({ index, probe: { v, flow, feasible } }: ShownProbe, prediction: boolean): void {
    const { position } = this.#host.state.choices;
    // The question stays visible until the worker answers, so a second click must not count as another try.
    if (!hidesFlowAt(position)) return;
    this.#tries.push({ index, v, flow, feasible, wasPredicted: prediction === feasible });
    this.#host.state.set({ position: { v } });
  }

  figure(): Partial<FigureOptions> {
    const { state, p } = this.#host;
    if (state.problem !== this.#problem) queueMicrotask(() => this.#restart());
    const strip = state.snapshot && searchStrip(this.#host, state.snapshot);
    return {
      parts: ["answer", "views", "zoom", "legend", "caption", "strip", "why"],
      tries: this.#tries,
      secret: this.#isDone && state.problem === this.#problem ? undefined : p.practice.hidden,
      strip: strip && {
        ...strip,
        marks: this.#tries,
        followsBracket: true,
        showsAnswer: this.#isDone,
        choose: (index) => this.#pick(index),
      },
    };
  }

  render(): TemplateResult {
    const {
      state: { snapshot },
      p: { practice },
    } = this.#host;
    const { low, high } = this.#bracket;
    const position = snapshot?.choices.position;
    const isAsking = position !== undefined && "v" in position && position.hidesFlow === true;
    const last = this.#tries.at(-1);
    const right = this.#tries.filter((attempt) => attempt.wasPredicted).length;
    const verdict =
      last && last.index === snapshot?.shown.index && !isAsking
        ? html`<p>
            <b class=${last.wasPredicted ? "pass" : "fail"}>${last.wasPredicted ? practice.right : practice.wrong}</b>
            ${last.feasible ? practice.planShown : practice.failureShown}
          </p>`
        : nothing;
    const prompt =
      isAsking && snapshot
        ? html`<b>${practice.ask(snapshot.shown.probe.v)}</b>
            ${snapshot.shown.index < low || snapshot.shown.index >= high ? practice.settled : nothing}`
        : this.#isDone
          ? html`<b>${practice.done(this.#tries.length, right, this.#problem?.steps.length ?? 0)}</b>`
          : practice.pick;
    const [label, action] =
      isAsking && snapshot
        ? [practice.yes, () => this.#predict(snapshot.shown, true)]
        : this.#isDone
          ? [practice.restart, () => this.#restart()]
          : [practice.pickMiddle, () => this.#pick((low + high) >> 1)];
    // The first button is always there, so the keyboard's focus stays on it.
    return html`<div class="stack" aria-live="polite">
        ${verdict}
        <p>${prompt}</p>
      </div>
      <div class="row">
        <button type="button" @click=${action}>${label}</button>
        ${isAsking && snapshot ? html`<button type="button" @click=${() => this.#predict(snapshot.shown, false)}>${practice.no}</button>` : nothing}
      </div>`;
  }
}
