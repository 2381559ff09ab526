// <sealift-strip>: the candidates in order, with the bracket, each probe's verdict and the step chart.
import { LitElement, html, nothing, svg, type TemplateResult } from "lit";
import type { CurvePoint } from "../core/generated/border.ts";
import { bracketAfter, type Mark } from "../lesson/position.ts";
import type { FigureText } from "../text/figure-en.ts";
import controlStyles from "./styles/controls.css";
import stripStyles from "./styles/strip.css";

/** A long strip zooms in on the bracket after this many probes, or it would vanish. */
const PROBES_A_ZOOM = 4;
const MOST_CELLS = 44;
const DIGIT_PIXELS = 7.4;
const CELL_PADDING = 14;

export interface StripModel {
  t: FigureText;
  count: number;
  /** The verdicts so far, in order. */
  marks: Mark[];
  /** Whether the candidate on show still awaits its verdict. */
  isAsking: boolean;
  /** The candidate on show. */
  current?: { index: number; v: number };
  /** The values that are known, by index. */
  values: Map<number, number>;
  /** Values at even intervals, for a strip too long to show each. */
  ticks: Map<number, number>;
  /** A number that is no candidate, to show in the gap before the one at `index`. */
  gap?: { v: number; index: number };
  /** Whether the story has yet to come to the candidates. */
  isEmpty: boolean;
  /** While they drop onto the strip. */
  drop?: { seconds: number; isPaused: boolean };
  showsAnswer: boolean;
  /** Whether it may zoom in on the bracket. */
  follows: boolean;
  curve?: { points: CurvePoint[]; demand: number };
  choose(index: number): void;
}

interface Window {
  start: number;
  end: number;
}

export class Strip extends LitElement {
  static override properties = { model: { attribute: false } };
  static override styles = [controlStyles, stripStyles];

  declare model: StripModel;
  #width = 0;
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

  get #cellsThatFit(): number {
    const digits = String(Math.max(...this.model.values.values())).length;
    return Math.max(3, Math.min(Math.floor(this.#width / (digits * DIGIT_PIXELS + CELL_PADDING)), MOST_CELLS));
  }

  get #window(): Window {
    const { marks, count, isAsking, follows, curve } = this.model;
    const fit = this.#cellsThatFit;
    if (count <= fit || !follows || curve) return { start: 0, end: count };
    // The latest probe is shown in the window that it was made in.
    const probes = marks.length + Number(isAsking);
    const brackets = Array.from({ length: probes }, (_, made) => bracketAfter(marks.slice(0, made), count));
    const closeUp = brackets.find(({ low, high }) => high - low + 2 <= fit);
    if (closeUp) {
      const start = Math.max(0, Math.min(Math.round((closeUp.low + closeUp.high - fit) / 2), count - fit));
      return { start, end: start + fit };
    }
    const { low, high } = brackets[PROBES_A_ZOOM * Math.floor((probes - 1) / PROBES_A_ZOOM)] ?? {
      low: 0,
      high: count,
    };
    const margin = Math.ceil((high - low) / 12);
    return { start: Math.max(low - margin, 0), end: Math.min(high + margin, count) };
  }

  override render(): TemplateResult {
    const { t, count, marks, current, gap, isEmpty, drop, showsAnswer, curve } = this.model;
    const { start, end } = this.#window;
    const { low, high } = bracketAfter(marks, count);
    const percent = (index: number): number => Math.max(0, Math.min((100 * (index - start)) / (end - start), 100));
    const spanning = (from: number, to: number): string =>
      `left:${percent(from)}%;width:${percent(to) - percent(from)}%`;
    const hasCells = end - start <= this.#cellsThatFit;
    const isInView = ({ index }: { index: number }): boolean => index >= start && index < end;
    const range = end - start === count ? t.stripWhole(count) : t.stripRange(start + 1, end, count);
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
        @keydown=${this.#onKey}
      >
        ${curve ? this.#curve(curve.points, curve.demand) : nothing}
        <div
          class="track ${isEmpty ? "empty" : ""} ${drop ? "dropping" : ""}"
          .style=${drop ? `--_drop:${drop.seconds}s;--_state:${drop.isPaused ? "paused" : "running"}` : ""}
        >
          <div class="fails" .style=${spanning(0, low)}></div>
          <div class="passes" .style=${spanning(high, count)}></div>
          ${hasCells ? Array.from({ length: end - start }, (_, offset) => this.#cell(start + offset, low, high, spanning)) : this.#ticks(percent, isInView)}
          ${gap && hasCells && isInView(gap) ? html`<s class="gap" .style=${`left:${percent(gap.index)}%`}>${gap.v}</s>` : nothing}
          <div class="bracket" ?hidden=${low >= high} .style=${spanning(low, high)}></div>
          ${
            !hasCells && current && isInView(current)
              ? html`<div
                  class="needle ${percent(current.index) > 70 ? "flipped" : ""}"
                  .style=${`left:${percent(current.index + 0.5)}%`}
                >
                  <b>${current.v}</b>
                </div>`
              : nothing
          }
          ${marks
            .filter(isInView)
            .map(
              ({ index, feasible }) =>
                html`<i class="mark ${feasible ? "pass" : "fail"}" .style=${`left:${percent(index + 0.5)}%`}
                  >${feasible ? "✓" : "✕"}</i
                >`,
            )}
        </div>
      </div>
      <div class="note ${isEmpty ? "empty" : ""}">
        <span>${range}${end - start === count ? t.whatCandidatesAre : nothing}</span
        ><span>${low < high && !showsAnswer ? t.stillOpen(high - low) : nothing}</span>
      </div>
    `;
  }

  #cell(index: number, low: number, high: number, spanning: (from: number, to: number) => string): TemplateResult {
    const { values, current, showsAnswer } = this.model;
    const state = showsAnswer && index === high ? "answer" : index < low || index >= high ? "settled" : "";
    return html`<span
      class="cell ${state} ${index === current?.index ? "current" : ""}"
      .style=${`${spanning(index, index + 1)};--_turn:${index / this.model.count}`}
      >${values.get(index)}</span
    >`;
  }

  /** As many known values as have room, none of them under the current one's or across the bracket's edge. */
  #ticks(percent: (index: number) => number, isInView: (tick: { index: number }) => boolean): TemplateResult[] {
    const { ticks, marks, current } = this.model;
    const known = [...[...ticks].map(([index, v]) => ({ index, v })), ...marks].filter(isInView);
    const room = (v: number): number => (100 * (`${v}`.length * DIGIT_PIXELS + 2 * CELL_PADDING)) / this.#width;
    const taken = current ? [percent(current.index + 0.5)] : [];
    const { low, high } = bracketAfter(marks, this.model.count);
    const edges = [low, high].map(percent).filter((edge) => low < high && edge > 0 && edge < 100);
    return known.flatMap(({ index, v }) => {
      const at = Math.max(room(v) / 3, Math.min(percent(index + 0.5), 100 - room(v) / 3));
      if (taken.some((other) => Math.abs(other - at) < room(v) * (other === taken[0] && current ? 1.4 : 1))) return [];
      if (edges.some((edge) => Math.abs(edge - at) < room(v) / 3)) return [];
      taken.push(at);
      return [html`<span class="cell settled tick" .style=${`left:${at}%;--_turn:${at / 100}`}>${v}</span>`];
    });
  }

  /** Flow never falls as V grows, which is what lets the search halve. */
  #curve(points: CurvePoint[], demand: number): TemplateResult {
    const { t, count, current } = this.model;
    const y = (flow: number): number => 100 - (demand ? (100 * flow) / demand : 100);
    const isSampled = points.length < count;
    const steps = points.map(({ index, flow }) => `H${index}V${y(flow)}`).join("");
    const dots = points.map(({ index, flow }) => `M${index + 0.5} ${y(flow)}h0`).join("");
    const line = `M0 ${y(points[0].flow)}${steps}H${count}`;
    return html`<div class="curve">
      <svg viewBox="0 0 ${count} 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="area" d="${line}V100H0z" />
        <path class="demand" d="M0 0H${count}" />
        ${current ? svg`<path class="now" d="M${current.index + 0.5} 0V100" />` : nothing}
        <path class="line ${isSampled ? "sampled" : ""}" d=${line} />
        ${isSampled ? svg`<path class="dots" d=${dots} />` : nothing}
      </svg>
      <span class="top">${t.demand(demand)}</span>
      <span class="title">${t.curve}${isSampled ? ` · ${t.sampled(points.length)}` : nothing}</span>
    </div>`;
  }

  #onClick(event: MouseEvent): void {
    const { left, width } = this.getBoundingClientRect();
    const { start, end } = this.#window;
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
    if (move === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    this.model.choose(Math.max(0, Math.min((current?.index ?? 0) + move, count - 1)));
  }
}
