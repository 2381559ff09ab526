// <sealift-map>: one canvas with its gestures and its tooltip.
import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { INK_NAMES, type Instant, type Mark, type Placement, type Point } from "../core/generated/types.ts";
import { arrange } from "./state/arrangement.ts";
import type { Choices } from "./state/choices.ts";
import type { FigureState } from "./state/figure-state.ts";
import type { Snapshot } from "./state/snapshot.ts";
import { description, placeFacts } from "./state/narration.ts";
import { captionAt, isDecided } from "./state/story.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { listenForGestures, type GestureTarget, type PointerActions } from "./gestures.ts";
import type { MapEditor } from "./map-editor.ts";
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
  /** It is set while the page's author edits the input on the map. */
  editor?: MapEditor;
  /** Called when the kinds of mark on the map have changed. */
  onMarks(marks: Mark[]): void;
}

/** The detail of the map's `place` event. It does not leave the figure, and tells the page what to store. */
export interface PlaceDetail {
  placement: Placement;
  /** Whether the reader moved a place. Otherwise the map has only found spots for new places, or has been fitted. */
  isMove: boolean;
}

type Positions = Pick<Choices, "placement" | "arrangement">;

export class MapView extends LitElement {
  static override properties = { model: { attribute: false } };
  static override styles = [controlStyles, mapStyles];

  declare model: MapModel;
  #painter?: Painter;
  #drawn?: Pick<MapModel, "snapshot" | "instant">;
  /** The positions that the canvas has now, and the editing marks that it was last painted with. */
  #positions: Positions = {};
  #editMarks?: string;
  #attached?: AbortController;
  #ownsArrows = false;
  /** A place can also be highlighted from the editor or a table, and then has no tooltip. */
  #isPointedAt = false;

  /** The page reads the positions of places from it, for exports and for editing. */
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
    this.#painter = this.#drawn = this.#editMarks = undefined;
  }

  override render(): TemplateResult {
    const { snapshot, t, instant, isEmbedded, editor } = this.model;
    const { shown } = snapshot;
    const facts = this.#isPointedAt && !editor ? shown.facts : undefined;
    const lines = facts ? placeFacts(facts, snapshot, isDecided(instant), t) : [];
    const option = editor ? editor.selectionDescription : facts && lines.join("; ");
    // A screen reader speaks the active option only when its id changes.
    const optionId = editor ? `item-${option?.replace(/\s/g, "-")}` : `place-${facts?.place}`;
    // The canvas is a listbox of places. With the role "application", the Orca screen reader would neither read its
    // name nor pass the arrow keys to it.
    return html`
      <canvas
        class="${isEmbedded ? "embedded" : ""} ${editor ? "editing" : ""} ${facts || editor?.marks.hovered ? "pointing" : ""}"
        tabindex="0"
        role="listbox"
        aria-activedescendant=${option ? optionId : nothing}
        aria-label=${snapshot.choices.view === "map" ? t.map : t.network}
        aria-describedby="description"
        @focus=${this.#onFocus}
        @blur=${() => this.#ownsArrows && this.#target.hover(undefined)}
        @keydown=${this.#onKey}
        @mousedown=${this.#keepFieldFocused}
      >
        ${option ? keyed(optionId, html`<p id=${optionId} role="option" aria-selected="true">${option}</p>`) : nothing}
      </canvas>
      <span class="swatches" hidden>${SWATCHES}</span>
      <p id="description" class="unseen">
        ${description(snapshot, isDecided(instant) ? undefined : captionAt(snapshot, instant, t), t)}
        ${editor?.keysDescription ?? t.mapKeys}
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
    const hasNewMarks = this.#updateEditMarks(painter);
    const { placement, arrangement } = this.#wantedPositions();
    const isNewMap =
      snapshot.mapData !== drawn?.snapshot.mapData ||
      placement !== this.#positions.placement ||
      (!placement && arrangement !== this.#positions.arrangement);
    if (isNewMap || shown !== drawn.snapshot.shown) {
      const { view, showsResidual, build, event } = snapshot.choices;
      // The text of a new answer often changes the map's height. Resize first, so that the map is painted only once.
      if (drawn && snapshot.problem !== drawn.snapshot.problem) painter.resize(this.clientWidth, this.clientHeight);
      if (isNewMap) this.#load(painter, { placement, arrangement });
      painter.map.setView(view === "network", showsResidual);
      const hasNewArcs = build !== drawn?.snapshot.choices.build || event !== drawn?.snapshot.choices.event;
      painter.show(
        shown.frame,
        instant && snapshot.before,
        view === "network",
        isNewMap ? "map" : hasNewArcs ? "arcs" : "other",
      );
    } else if (instant?.beat !== drawn.instant?.beat || hasNewMarks) painter.paint();
    this.#drawn = { snapshot, instant };
    this.#placeTip();
  }

  /** Returns whether they have changed. */
  #updateEditMarks(painter: Painter): boolean {
    const [marks, before] = [this.model.editor?.marks, this.#editMarks];
    this.#editMarks = JSON.stringify(marks);
    if (this.#editMarks !== before) painter.map.setEditing(marks);
    return this.#editMarks !== before;
  }

  /** The latest positions apply at once, unless they are for a text that is still being solved. */
  #wantedPositions(): Positions {
    const { snapshot, state } = this.model;
    if (snapshot.problem.text === state.text) return state.choices;
    return snapshot.mapData === this.#drawn?.snapshot.mapData ? this.#positions : snapshot.choices;
  }

  #load({ map }: Painter, positions: Positions): void {
    const { snapshot, state } = this.model;
    const { placement, arrangement } = (this.#positions = positions);
    map.load(snapshot.mapData, placement);
    if (!placement) arrange(map, arrangement);
    const { islands, standardSources, specialSources } = snapshot.problem.summary;
    const listsAll =
      placement &&
      placement.islands.length >= islands &&
      placement.sources.length >= standardSources &&
      placement.special.length >= specialSources;
    // An arrangement's places, and those that the map has just found spots for, must stay where they are from now on.
    if (!listsAll && snapshot.problem.text === state.text) this.#reportPlacement(false);
  }

  #reportPlacement(isMove: boolean): void {
    if (!this.#painter?.map.hasMovedPlaces()) return;
    const placement = this.#painter.map.placement();
    this.model.state.set({ placement });
    // The state keeps its old object if the new one is equal.
    this.#positions = this.model.state.choices;
    this.dispatchEvent(new CustomEvent<PlaceDetail>("place", { detail: { placement, isMove }, bubbles: true }));
  }

  focusCanvas(): void {
    this.renderRoot.querySelector("canvas")?.focus({ preventScroll: true });
  }

  /** Pans to a point of the canvas, if it is out of view. */
  reveal({ x, y }: Point): void {
    const { clientWidth: width, clientHeight: height } = this;
    if (x < 0 || y < 0 || x > width || y > height) this.#target.pan(width / 2 - x, height / 2 - y);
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
    const observer = new ResizeObserver(() => {
      if (painter.resize(this.clientWidth, this.clientHeight)) painter.paint();
      this.model.editor?.placeOverlay();
    });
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
    this.model.editor?.placeOverlay();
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
    if (this.model.editor?.handleKey(event) || handleMapKey(event, this.#target, this.#ownsArrows))
      event.preventDefault();
  }

  /** A tap is followed by a `mousedown`, which would take the focus from the field that the tap has just opened. */
  #keepFieldFocused(event: MouseEvent): void {
    if (this.model.editor?.isTyping) event.preventDefault();
  }

  #move(change: (painter: Painter) => void): void {
    if (!this.#painter) return;
    change(this.#painter);
    this.#painter.invalidate();
    this.#placeTip();
  }

  #placeAt({ x, y }: Point, tolerance: number): number | undefined {
    return this.#painter?.map.pick(x, y, tolerance);
  }

  #drag(place: number, { x, y }: Point): void {
    this.#move(({ map }) => map.drag(place, x, y));
  }

  readonly #actions: PointerActions = {
    hover: (at) => this.#target.hover(at && this.#placeAt(at, HIT_TOLERANCE.mouse)),
    press: (at) => {
      const place = this.model.snapshot.choices.view === "map" ? this.#placeAt(at, 2) : undefined;
      if (place === undefined || (this.#painter?.map.discOf(place)?.radius ?? 0) < MIN_DRAG_RADIUS) return undefined;
      let hasMoved = false;
      const end = (): void => (hasMoved ? this.#reportPlacement(true) : undefined);
      const move = (to: Point): void => {
        hasMoved = true;
        this.#drag(place, to);
      };
      return { move, end, cancel: end };
    },
    tap: (at, isTouch) => {
      const place = this.#placeAt(at, isTouch ? HIT_TOLERANCE.touch : HIT_TOLERANCE.mouse);
      if (isTouch) this.#target.hover(place);
      this.#target.choose(place === this.model.state.choices.chosen ? undefined : place);
    },
  };

  readonly #target: GestureTarget & KeyTarget = {
    isEmbedded: () => this.model.isEmbedded,
    actions: () => this.model.editor?.pointer ?? this.#actions,
    size: () => ({ x: this.clientWidth, y: this.clientHeight }),
    discs: () => this.#painter?.map.discs() ?? [],
    focus: () => this.model.state.choices.focus ?? this.model.state.choices.chosen,
    hover: (focus) => {
      this.#isPointedAt = focus !== undefined;
      this.model.state.set({ focus });
    },
    choose: (chosen) => this.model.state.set({ chosen, chosenPair: undefined }),
    zoomToDecisive: () => this.#move((painter) => painter.zoomToDecisive()),
    move: (place, to) => {
      this.#drag(place, to);
      this.#reportPlacement(true);
    },
    reveal: (at) => this.reveal(at),
    pan: (dx, dy) => this.#move(({ map }) => map.pan(dx, dy)),
    zoom: (factor, { x, y }) => this.#move(({ map }) => map.zoom(factor, x, y)),
    fit: () => {
      this.#move(({ map }) => map.fit());
      this.#reportPlacement(false);
    },
  };
}
