// <sealift-strip>: shows the shapes of the candidate strip, and lets the reader pick a candidate by click or key.
import { LitElement, html, nothing, svg, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import { SizeObserver } from "./size-observer.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { icon } from "./icons.ts";
import { PAPER_WIDTH, isPrinting } from "./printing.ts";
import { CHART_HEIGHT, axisWidth, chartShapes } from "./strip-chart.ts";
import { TRACK_HEIGHT, TRACK_TOP, trackShapes, type Shape } from "./strip-drawing.ts";
import { StripLayout, type StripFacts } from "./strip-layout.ts";
import type { ColourName } from "./styles/colours.ts";
import controlStyles from "./styles/controls.css";
import stripStyles from "./styles/strip.css";

const TOUCH_TRACK_HEIGHT = 40;
const CHART_TOGGLE_WIDTH = 80;

/** Stripes for the candidates that fail, so that they differ from those that pass by more than colour. */
const HATCH = svg`<pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
  <rect width="7" height="7" opacity="0.35" /><rect width="3.5" height="7" />
</pattern>`;

export interface StripModel extends StripFacts {
  t: FigureText;
  /** Set during Play's "candidates" beat, in which the values drop onto the strip. */
  drop?: { seconds: number; isPaused: boolean };
  choose(index: number): void;
  /** It is undefined while the chart would give a hidden answer away. */
  toggleChart?: () => void;
}

export class Strip extends LitElement {
  static override properties = { model: { attribute: false } };
  static override styles = [controlStyles, stripStyles];

  declare model: StripModel;
  /** False if the strip was focused by a click. PageUp and PageDown then go to the host, which may be a slide deck. */
  #ownsPageKeys = false;
  readonly #size = new SizeObserver(this);

  /** The width of the track, without the chart's vertical axis. */
  get #drawnWidth(): number {
    const width = isPrinting() ? Math.min(this.clientWidth, PAPER_WIDTH) : this.#size.observed.width;
    return Math.max(width - axisWidth(this.model), 0);
  }

  override render(): TemplateResult {
    const { t, count, current, isEmpty, drop, curve, toggleChart } = this.model;
    const [width, axis] = [this.#drawnWidth, axisWidth(this.model)];
    const height = matchMedia("(pointer: coarse)").matches ? TOUCH_TRACK_HEIGHT : TRACK_HEIGHT;
    const layout = new StripLayout(this.model, width);
    const [range, stillOpen] = layout.notes(t, CHART_TOGGLE_WIDTH);
    const track = width ? trackShapes(this.model, layout, width, height) : [];
    return html`
      <div
        class="strip ${isEmpty ? "empty" : ""} ${drop ? "dropping" : ""}"
        .style=${drop ? `--_beat:${drop.seconds}s;--_state:${drop.isPaused ? "paused" : "running"}` : ""}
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
        ${curve ? drawing("curve", axis, width, CHART_HEIGHT, width ? chartShapes(this.model, layout, width, t) : []) : nothing}
        ${drawing("track", axis, width, TRACK_TOP + height, track)}
      </div>
      <div class="note ${isEmpty ? "empty" : ""}">
        <span title=${range}>${range}</span><span>${stillOpen}</span>
        <button type="button" aria-pressed=${curve !== undefined} aria-disabled=${!toggleChart} @click=${toggleChart}>
          ${icon("chart")}${t.chart}
        </button>
      </div>
    `;
  }

  #onClick(event: MouseEvent): void {
    const { left, width } = this.getBoundingClientRect();
    const { start, end } = new StripLayout(this.model, this.#drawnWidth);
    const x = ((event.clientX - left) / width) * this.#size.observed.width - axisWidth(this.model);
    this.model.choose(Math.max(start, Math.min(Math.floor(start + (x / this.#drawnWidth) * (end - start)), end - 1)));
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

function drawing(
  name: "curve" | "track",
  axis: number,
  width: number,
  height: number,
  shapes: Shape[],
): TemplateResult {
  // A shape keeps its element from one render to the next, so that CSS can slide it. A new width replaces all the
  // elements, so that nothing slides while the window is resized.
  const counts = new Map<string, number>();
  const keys = shapes.map((shape) => {
    const group = shape.name ?? shape.kind;
    counts.set(group, (counts.get(group) ?? 0) + 1);
    return `${group} ${counts.get(group)}`;
  });
  return html`<svg class=${name} height=${height} viewBox="${-axis} 0 ${axis + width} ${height}" aria-hidden="true">
    ${name === "track" ? HATCH : nothing}${keyed(
      width,
      repeat(shapes, (_, index) => keys[index], elementOf),
    )}
  </svg>`;
}

const cssColour = (name: ColourName | undefined): string => (name ? `var(--_${name})` : "none");

function elementOf(shape: Shape): TemplateResult {
  const classes = `${shape.name ?? ""} ${shape.appearsAt === undefined ? "" : "drops"}`;
  const timing = `--_appears-at:${shape.appearsAt ?? 0}`;
  if (shape.kind === "label") {
    const { x, y, text, size, colour, isBold, anchor = "start" } = shape;
    const style = `${timing};fill:${cssColour(colour)};font-size:${size}px;font-weight:${isBold ? 650 : 400}`;
    return svg`<text class=${classes} x=${x} y=${y} text-anchor=${anchor} .style=${style}>${text}</text>`;
  }
  const { name, stroke, strokeWidth = 1, opacity = 1 } = shape;
  const fill = name === "fails" ? "url(#hatch)" : cssColour(shape.fill);
  const style = `${timing};fill:${fill};stroke:${cssColour(stroke)};stroke-width:${strokeWidth};opacity:${opacity}`;
  if (shape.kind === "path") {
    const { d, dashes = "none", cap = "butt" } = shape;
    return svg`<path class=${classes} d=${d} stroke-dasharray=${dashes} stroke-linecap=${cap} .style=${style} />`;
  }
  const { x, y, width, height, radius = 0 } = shape;
  return svg`<rect class=${classes} x=${x} y=${y} width=${width} height=${height} rx=${radius} .style=${style} />`;
}
