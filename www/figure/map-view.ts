// <sealift-map>: one canvas with its gestures and its tooltip.
import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { INK_NAMES, type Instant, type Mark } from "../core/generated/types.ts";
import { arrange } from "./state/arrangement.ts";
import type { FigureState } from "./state/figure-state.ts";
import type { Snapshot } from "./state/snapshot.ts";
import { description, placeFacts } from "./state/narration.ts";
import { captionAt, isDecided } from "./state/story.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { listenForGestures, type GestureTarget } from "./gestures.ts";
import { handleMapKey, type KeyTarget } from "./map-keys.ts";
import { Painter } from "./painter.ts";
import controlStyles from "./styles/controls.css";
import mapStyles from "./styles/map.css";

/** How many pixels a click or a tap may miss a place by and still hit it. */
const HIT_TOLERANCE = { mouse: 6, touch: 16 };
/** Smaller places cannot be dragged, so that a drag on a crowded map pans it. */
const MIN_DRAG_RADIUS = 7;

const SWATCHES = INK_NAMES.map((ink) => html`<i .style=${`color:var(--_${ink})`}></i>`);

export interface MapModel {
  state: FigureState;
  snapshot: Snapshot;
  t: FigureText;
  /** The current instant of the animation, or undefined if no animation is in progress. */
  instant: Instant | undefined;
  isEmbedded: boolean;
  /** Whether a click selects a place or a route for editing. */
  isChoosing: boolean;
  /** Called when the kinds of mark on the map have changed. */
  onMarks(marks: Mark[]): void;
}

export class MapView extends LitElement {
  static override properties = { model: { attribute: false } };
  static override styles = [controlStyles, mapStyles];

  declare model: MapModel;
  #painter?: Painter;
  #drawn?: Pick<MapModel, "snapshot" | "instant">;
  #attached?: AbortController;
  #ownsArrows = false;
  /** A place can also be highlighted from the editor or a table, and then has no tooltip. */
  #isPointedAt = false;

  /** The page reads the positions of places from it, for exports and to keep them fixed through an edit. */
  get painter(): Painter | undefined {
    return this.#painter;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#attached?.abort();
    this.#painter?.dispose();
    this.#painter = this.#drawn = undefined;
  }

  override render(): TemplateResult {
    const { snapshot, t, instant, isEmbedded } = this.model;
    const { shown } = snapshot;
    const facts = this.#isPointedAt ? shown.facts : undefined;
    const lines = facts ? placeFacts(facts, shown, snapshot.problem.summary, isDecided(instant), t) : [];
    // The canvas is a listbox of places. With the role "application", the Orca screen reader would neither read its
    // name nor pass the arrow keys to it.
    return html`
      <canvas
        class="${isEmbedded ? "embedded" : ""} ${facts ? "pointing" : ""}"
        tabindex="0"
        role="listbox"
        aria-activedescendant=${facts ? `place-${facts.place}` : nothing}
        aria-label=${snapshot.choices.view === "map" ? t.map : t.network}
        aria-describedby="description"
        @focus=${this.#onFocus}
        @blur=${() => this.#ownsArrows && this.#target.hover(undefined)}
        @keydown=${this.#onKey}
      >
        ${facts ? keyed(facts.place, html`<p id="place-${facts.place}" role="option" aria-selected="true">${lines.join("; ")}</p>`) : nothing}
      </canvas>
      <span class="swatches" hidden>${SWATCHES}</span>
      <p id="description" class="unseen">
        ${description(snapshot, isDecided(instant) ? undefined : captionAt(snapshot, instant, t), t)} ${t.mapKeys}
      </p>
      ${facts ? html`<div class="tip" aria-hidden="true">${lines.map((line) => html`<div>${line}</div>`)}</div>` : nothing}
    `;
  }

  override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (!this.isConnected) return;
    const painter = (this.#painter ??= this.#attach());
    const { snapshot, instant } = this.model;
    const { shown } = snapshot;
    const drawn = this.#drawn;
    // Reading computed styles here would force an early style recalculation and make the V slider lag.
    if (drawn) requestAnimationFrame(() => this.#restyle());
    else this.#restyle();
    painter.seek(instant);
    if (shown !== drawn?.snapshot.shown) {
      const { view, showsResidual, build, event, arrangement } = snapshot.choices;
      const isNewMap =
        snapshot.mapData !== drawn?.snapshot.mapData || arrangement !== drawn.snapshot.choices.arrangement;
      // The text of a new answer often changes the map's height. Resize first, so that the map is painted only once.
      if (drawn && snapshot.problem !== drawn.snapshot.problem) painter.resize(this.clientWidth, this.clientHeight);
      if (isNewMap) {
        painter.map.load(snapshot.mapData, drawn !== undefined && snapshot.problem.pins !== undefined);
        arrange(painter.map, arrangement);
      }
      painter.map.setView(view === "network", showsResidual);
      const hasNewArcs = build !== drawn?.snapshot.choices.build || event !== drawn?.snapshot.choices.event;
      painter.show(
        shown.frame,
        instant && snapshot.before,
        view === "network",
        isNewMap ? "map" : hasNewArcs ? "arcs" : "other",
      );
    } else if (instant?.beat !== drawn.instant?.beat) painter.paint();
    this.#drawn = { snapshot, instant };
    this.#placeTip();
  }

  /** Paints another instant of the same beat of the animation. This skips Lit's render, since no text changes. */
  showInstant(instant: Instant | undefined): void {
    this.#painter?.seek(instant);
    this.#painter?.paint();
    this.#placeTip();
  }

  zoomBy(factor: number): void {
    this.#target.zoom(factor, { x: this.clientWidth / 2, y: this.clientHeight / 2 });
  }

  fit(): void {
    this.#target.fit();
  }

  /** Repaints at once, for printing. The canvas is laid out at `widthRatio` times the element's width. */
  redraw(widthRatio: number): void {
    this.#restyle();
    this.#painter?.resize(widthRatio * this.clientWidth, this.clientHeight);
    this.#painter?.paint();
  }

  #restyle(): void {
    this.#painter?.restyle(this.renderRoot.querySelector(".swatches")!.children, this.model.t.onMap);
  }

  #attach(): Painter {
    const canvas = this.renderRoot.querySelector("canvas")!;
    const { signal } = (this.#attached = new AbortController());
    const painter = new Painter(canvas, (marks) => this.model.onMarks(marks), signal);
    const observer = new ResizeObserver(() => painter.resize(this.clientWidth, this.clientHeight) && painter.paint());
    observer.observe(this);
    signal.addEventListener("abort", () => observer.disconnect());
    // Moving the window to a screen with another pixel density does not trigger the ResizeObserver.
    const watchDensity = (): void =>
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
        "change",
        () => [painter.paint(), watchDensity()],
        { signal, once: true },
      );
    watchDensity();
    // The ResizeObserver also misses a slide deck that scales its slides with a CSS transform.
    addEventListener("resize", () => requestAnimationFrame(() => this.#restyle()), { signal });
    listenForGestures(canvas, this.#target, signal);
    return painter;
  }

  /** Puts the tooltip above its place, or below it if there is no room above. */
  #placeTip(): void {
    const tip = this.renderRoot.querySelector<HTMLElement>(".tip");
    const disc =
      tip && this.model.snapshot.shown.facts && this.#painter?.map.discOf(this.model.snapshot.shown.facts.place);
    if (!tip) return;
    tip.hidden = !disc;
    if (!disc) return;
    const gap = disc.radius + 14;
    const fitsAbove = disc.at.y - gap - tip.offsetHeight > 4;
    const x = Math.max(4, Math.min(disc.at.x - tip.offsetWidth / 2, this.clientWidth - tip.offsetWidth - 4));
    tip.style.translate = `${x}px ${fitsAbove ? disc.at.y - gap - tip.offsetHeight : disc.at.y + gap}px`;
  }

  #onFocus(event: FocusEvent): void {
    this.#ownsArrows = (event.target as Element).matches(":focus-visible");
  }

  #onKey(event: KeyboardEvent): void {
    if (handleMapKey(event, this.#target, this.#ownsArrows)) event.preventDefault();
  }

  #move(change: (painter: Painter) => void): void {
    if (!this.#painter) return;
    change(this.#painter);
    this.#painter.invalidate();
    this.#placeTip();
  }

  readonly #target: GestureTarget & KeyTarget = {
    isEmbedded: () => this.model.isEmbedded,
    size: () => ({ x: this.clientWidth, y: this.clientHeight }),
    discs: () => this.#painter?.map.discs() ?? [],
    focus: () => this.model.state.choices.focus ?? this.model.state.choices.chosen,
    placeAt: ({ x, y }, isTouch) => this.#painter?.map.pick(x, y, isTouch ? HIT_TOLERANCE.touch : HIT_TOLERANCE.mouse),
    draggablePlaceAt: ({ x, y }) => {
      const place = this.model.snapshot.choices.view === "map" ? this.#painter?.map.pick(x, y, 2) : undefined;
      const radius = place === undefined ? 0 : (this.#painter?.map.discOf(place)?.radius ?? 0);
      return radius >= MIN_DRAG_RADIUS ? place : undefined;
    },
    hover: (focus) => {
      this.#isPointedAt = focus !== undefined;
      this.model.state.set({ focus });
    },
    choose: (chosen) => this.model.state.set({ chosen, chosenRoute: undefined, chosenPair: undefined }),
    zoomToDecisive: () => this.#move((painter) => painter.zoomToDecisive()),
    tap: (at, isTouch) => {
      const { state, isChoosing } = this.model;
      const place = this.#target.placeAt(at, isTouch);
      const [from, to] =
        (place === undefined && isChoosing && this.#painter?.map.pickRoute(at.x, at.y, HIT_TOLERANCE.touch)) || [];
      if (isTouch) this.#target.hover(place);
      if (from !== undefined) state.set({ chosen: undefined, chosenRoute: [from, to] });
      else this.#target.choose(place === state.choices.chosen && !isChoosing ? undefined : place);
    },
    drag: (place, { x, y }) => this.#move(({ map }) => map.drag(place, x, y)),
    pan: (dx, dy) => this.#move(({ map }) => map.pan(dx, dy)),
    zoom: (factor, { x, y }) => this.#move(({ map }) => map.zoom(factor, x, y)),
    fit: () => this.#move(({ map }) => map.fit()),
  };
}
