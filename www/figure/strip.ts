// <sealift-strip>: the candidates in order, with the bracket, each probe's verdict and the step chart.
import { LitElement, html, nothing, svg, type TemplateResult } from "lit";
import type { CurvePoint } from "../core/generated/types.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { PAPER_WIDTH, isPrinting } from "./printing.ts";
import { StripLayout, curvePaths, type StripFacts } from "./strip-layout.ts";
import controlStyles from "./styles/controls.css";
import stripStyles from "./styles/strip.css";

export interface StripModel extends StripFacts {
  t: FigureText;
  /** While the candidates drop onto the strip. */
  drop?: { seconds: number; isPaused: boolean };
  choose(index: number): void;
}

export class Strip extends LitElement {
  static override properties = { model: { attribute: false } };
  static override styles = [controlStyles, stripStyles];

  declare model: StripModel;
  #width = 0;
  /** After a click, the page keys stay with the page round the strip, which may be a deck of slides. */
  #ownsPageKeys = false;
  readonly #observer = new ResizeObserver(([entry]) => {
    this.#width = entry.contentRect.width;
    this.requestUpdate();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  get #layout(): StripLayout {
    return new StripLayout(this.model, isPrinting() ? Math.min(this.clientWidth, PAPER_WIDTH) : this.#width);
  }

  override render(): TemplateResult {
    const { t, count, marks, current, values, gap, isEmpty, drop, curve } = this.model;
    const layout = this.#layout;
    const { low, high, hasCells } = layout;
    const left = (index: number): string => `left:${layout.percent(index)}%`;
    const spanning = (from: number, to: number): string =>
      `${left(from)};width:${layout.percent(to) - layout.percent(from)}%`;
    const [range, stillOpen] = layout.notes(t);
    return html`
      <div
        class="strip"
        role="slider"
        tabindex="0"
        aria-label=${t.candidates}
        aria-valuemin="1"
        aria-valuemax=${count}
        aria-valuenow=${(current?.index ?? 0) + 1}
        aria-valuetext=${current ? `V = ${current.v}` : range}
        @click=${this.#onClick}
        @focus=${({ target }: Event) => (this.#ownsPageKeys = (target as Element).matches(":focus-visible"))}
        @keydown=${this.#onKey}
      >
        ${curve ? this.#curve(curve.points, curve.demand) : nothing}
        <div
          class="track ${isEmpty ? "empty" : ""} ${drop ? "dropping" : ""}"
          .style=${drop ? `--_drop:${drop.seconds}s;--_state:${drop.isPaused ? "paused" : "running"}` : ""}
        >
          <div class="fails" .style=${spanning(0, low)}></div>
          <div class="passes" .style=${spanning(high, count)}></div>
          ${layout.cells.map(
            ({ index, state }) =>
              html`<span
                class="cell ${state} ${index === current?.index ? "current" : ""}"
                .style=${`${spanning(index, index + 1)};--_turn:${index / count}`}
                >${values.get(index)}</span
              >`,
          )}
          ${layout.ticks.map(({ v, at }) => html`<span class="cell settled tick" .style=${`left:${at}%;--_turn:${at / 100}`}>${v}</span>`)}
          ${gap && hasCells && layout.shows(gap) ? html`<s class="gap" .style=${left(gap.index)}>${gap.v}</s>` : nothing}
          <div class="bracket" ?hidden=${low >= high} .style=${spanning(low, high)}></div>
          ${
            !hasCells && current && layout.shows(current)
              ? html`<div
                  class="needle ${layout.percent(current.index) > 70 ? "flipped" : ""}"
                  .style=${left(current.index + 0.5)}
                >
                  <b>${current.v}</b>
                </div>`
              : nothing
          }
          ${marks
            .filter((mark) => layout.shows(mark))
            .map(
              ({ index, feasible }) =>
                html`<i class="mark ${feasible ? "pass" : "fail"}" .style=${left(index + 0.5)}
                  >${feasible ? "✓" : "✕"}</i
                >`,
            )}
        </div>
      </div>
      <div class="note ${isEmpty ? "empty" : ""}"><span>${range}</span><span>${stillOpen}</span></div>
    `;
  }

  #curve(points: CurvePoint[], demand: number): TemplateResult {
    const { t, count, current } = this.model;
    const { line, dots } = curvePaths(points, demand, count, count, 100);
    return html`<div class="curve">
      <svg viewBox="0 0 ${count} 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="area" d="${line}V100H0z" />
        <path class="demand" d="M0 0H${count}" />
        ${current ? svg`<path class="now" d="M${current.index + 0.5} 0V100" />` : nothing}
        <path class="line ${dots ? "sampled" : ""}" d=${line} />
        ${dots ? svg`<path class="dots" d=${dots} />` : nothing}
      </svg>
      <span class="top">${t.demand(demand)}</span>
      <span class="title">${t.curve}${dots ? ` · ${t.sampled(points.length)}` : nothing}</span>
    </div>`;
  }

  #onClick(event: MouseEvent): void {
    const { left, width } = this.getBoundingClientRect();
    const { start, end } = this.#layout;
    this.model.choose(
      Math.max(start, Math.min(Math.floor(start + ((event.clientX - left) / width) * (end - start)), end - 1)),
    );
  }

  #onKey(event: KeyboardEvent): void {
    const { count, current } = this.model;
    const page = Math.ceil(count / 10);
    const moves: Record<string, number | undefined> = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -page,
      PageUp: page,
      Home: -count,
      End: count,
    };
    const move = moves[event.key];
    if (move === undefined || (event.key.startsWith("Page") && !this.#ownsPageKeys)) return;
    event.preventDefault();
    this.model.choose(Math.max(0, Math.min((current?.index ?? 0) + move, count - 1)));
  }
}
