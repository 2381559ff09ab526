// <sealift-map>: one canvas with its gestures, its zoom buttons and its tooltip.
import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { INK_NAMES, type Instant } from "../core/generated/types.ts";
import { arrange } from "./state/arrangement.ts";
import type { FigureState } from "./state/figure-state.ts";
import type { Snapshot } from "./state/snapshot.ts";
import { description, placeFacts } from "./state/narration.ts";
import { captionAt, isDecided } from "./state/story.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import type { ShownProbe } from "../worker/types.ts";
import { listenForGestures, type GestureTarget } from "./gestures.ts";
import { iconButton } from "./icons.ts";
import { ZOOM_STEP, pressOnMap, type KeyTarget } from "./map-keys.ts";
import { Painter } from "./painter.ts";
import controlStyles from "./styles/controls.css";
import mapStyles from "./styles/map.css";

/** How far from a place a mouse or a finger may land. */
const SLACK = { mouse: 6, touch: 16 };
/** Smaller places are not worth dragging, and would get in the way of panning. */
const MIN_GRIP_RADIUS = 7;

const SWATCHES = INK_NAMES.map((ink) => html`<i .style=${`color:var(--_${ink})`}></i>`);

export interface MapModel {
  state: FigureState;
  snapshot: Snapshot;
  shown: ShownProbe;
  t: FigureText;
  /** Where the story stands, unless the picture is at rest. */
  instant: Instant | undefined;
  isGuest: boolean;
  hasTools: boolean;
  /** Whether a click on a place or a route chooses it. */
  isChoosing: boolean;
}

export class MapView extends LitElement {
  static override properties = { model: { attribute: false } };
  static override styles = [controlStyles, mapStyles];

  declare model: MapModel;
  #painter?: Painter;
  #drawn?: Pick<MapModel, "snapshot" | "shown" | "instant">;
  #attached?: AbortController;
  #ownsArrows = false;
  /** Only the map that is being pointed at shows the tooltip. */
  #isPointedAt = false;

  /** For exports, and for keeping places where they are. */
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
    const { snapshot, shown, t, instant, isGuest, hasTools } = this.model;
    const facts = this.#isPointedAt ? shown.facts : undefined;
    const lines = facts ? placeFacts(facts, shown, snapshot.problem.summary, t) : [];
    const zoom = (factor: number) => () =>
      this.#target.zoom(factor, { x: this.clientWidth / 2, y: this.clientHeight / 2 });
    // A list of places, since Orca neither names an "application" nor lets it have the arrow keys.
    return html`
      <canvas
        class="${isGuest ? "guest" : ""} ${facts ? "pointing" : ""}"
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
        ${description(snapshot, shown, isDecided(instant) ? undefined : captionAt(snapshot, instant, t), t)} ${t.mapKeys}
      </p>
      ${facts ? html`<div class="tip" aria-hidden="true">${lines.map((line) => html`<div>${line}</div>`)}</div>` : nothing}
      ${
        hasTools
          ? html`<div class="tools">
              ${iconButton("zoomIn", t.zoomIn, zoom(ZOOM_STEP))}
              ${iconButton("zoomOut", t.zoomOut, zoom(1 / ZOOM_STEP))}
              ${iconButton("fit", t.fit, () => this.#target.fit())}
            </div>`
          : nothing
      }
    `;
  }

  override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (!this.isConnected) return;
    const painter = (this.#painter ??= this.#attach());
    const { snapshot, shown, instant } = this.model;
    const drawn = this.#drawn;
    // Reading styles now would force them to be worked out ahead of the frame, and delay a slider's picture.
    if (drawn) requestAnimationFrame(() => this.#restyle());
    else this.#restyle();
    // Painting an old map would take time from the new one.
    if (snapshot.problem.text !== this.model.state.text) painter.rest();
    painter.seek(instant);
    if (shown !== drawn?.shown) {
      const { view, showsResidual, position, event, arrangement } = snapshot.choices;
      const isNewMap = snapshot.mapData !== drawn?.snapshot.mapData || arrangement !== drawn.snapshot.choices.arrangement;
      // A new answer's words often change the map's height, which would have it painted twice.
      if (drawn && snapshot.problem !== drawn.snapshot.problem) painter.resize(this.clientWidth, this.clientHeight);
      if (isNewMap) {
        painter.map.load(snapshot.mapData, drawn !== undefined && snapshot.problem.pins !== undefined);
        arrange(painter.map, arrangement);
        this.toggleAttribute("moved", painter.map.arrangement().length > 0);
      }
      painter.map.setView(view === "network", showsResidual);
      const isNewProbe = position !== drawn?.snapshot.choices.position || event !== drawn.snapshot.choices.event;
      painter.show(
        shown.frame,
        instant && snapshot.before,
        view === "network",
        isNewMap ? "map" : isNewProbe ? "probe" : "none",
      );
    } else if (instant?.beat !== drawn.instant?.beat) painter.paint();
    this.#drawn = { snapshot, shown, instant };
    this.#placeTip();
  }

  /** Within a beat, the story moves on without a new model. */
  showInstant(instant: Instant | undefined): void {
    this.#painter?.seek(instant);
    this.#painter?.paint();
    this.#placeTip();
  }

  /** Without waiting for a frame, at `share` of its width. */
  redraw(share: number): void {
    this.#restyle();
    this.#painter?.resize(share * this.clientWidth, this.clientHeight);
    this.#painter?.paint();
  }

  #restyle(): void {
    this.#painter?.restyle(this.renderRoot.querySelector(".swatches")!.children, this.model.t.onMap);
  }

  #attach(): Painter {
    const canvas = this.renderRoot.querySelector("canvas")!;
    const { signal } = (this.#attached = new AbortController());
    const painter = new Painter(canvas, signal);
    const observer = new ResizeObserver(() => painter.resize(this.clientWidth, this.clientHeight) && painter.paint());
    observer.observe(this);
    signal.addEventListener("abort", () => observer.disconnect());
    // Moving to a screen of another density changes no size.
    const watchDensity = (): void =>
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
        "change",
        () => [painter.paint(), watchDensity()],
        { signal, once: true },
      );
    watchDensity();
    // Nor does a deck that scales its slides to the window.
    addEventListener("resize", () => requestAnimationFrame(() => this.#restyle()), { signal });
    listenForGestures(canvas, this.#target, signal);
    return painter;
  }

  /** Beside the place, on whichever side has room. */
  #placeTip(): void {
    const tip = this.renderRoot.querySelector<HTMLElement>(".tip");
    const disc = tip && this.model.shown.facts && this.#painter?.map.discOf(this.model.shown.facts.place);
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
    if (pressOnMap(event, this.#target, this.#ownsArrows)) event.preventDefault();
  }

  #move(change: (painter: Painter) => void, isMoved = true): void {
    if (!this.#painter) return;
    this.toggleAttribute("moved", isMoved);
    change(this.#painter);
    this.#painter.invalidate();
    this.#placeTip();
  }

  readonly #target: GestureTarget & KeyTarget = {
    isGuest: () => this.model.isGuest,
    size: () => ({ x: this.clientWidth, y: this.clientHeight }),
    discs: () => this.#painter?.map.discs() ?? [],
    focus: () => this.model.state.choices.focus ?? this.model.state.choices.chosen,
    placeAt: ({ x, y }, isTouch) => {
      this.toggleAttribute("on-lens", this.#painter?.map.isOnLens(x, y) ?? false);
      return this.#painter?.map.pick(x, y, isTouch ? SLACK.touch : SLACK.mouse);
    },
    grip: ({ x, y }) => {
      const place = this.model.snapshot.choices.view === "map" ? this.#painter?.map.pick(x, y, 2) : undefined;
      const radius = place === undefined ? 0 : (this.#painter?.map.discOf(place)?.radius ?? 0);
      return radius >= MIN_GRIP_RADIUS ? place : undefined;
    },
    hover: (focus) => {
      this.#isPointedAt = focus !== undefined;
      this.model.state.set({ focus });
    },
    choose: (chosen) => this.model.state.set({ chosen, chosenRoute: undefined }),
    approach: () => this.#move((painter) => painter.approach()),
    tap: (at, isTouch) => {
      if (this.#painter?.map.isOnLens(at.x, at.y)) return this.#target.approach();
      const { state, isChoosing } = this.model;
      const place = this.#target.placeAt(at, isTouch);
      const [from, to] =
        (place === undefined && isChoosing && this.#painter?.map.pickRoute(at.x, at.y, SLACK.touch)) || [];
      if (isTouch) this.#target.hover(place);
      if (from !== undefined) state.set({ chosen: undefined, chosenRoute: [from, to] });
      else this.#target.choose(place === state.choices.chosen && !isChoosing ? undefined : place);
    },
    drag: (place, { x, y }) => this.#move(({ map }) => map.drag(place, x, y)),
    pan: (dx, dy) => this.#move(({ map }) => map.pan(dx, dy)),
    zoom: (factor, { x, y }) => this.#move(({ map }) => map.zoom(factor, x, y)),
    fit: () => this.#move(({ map }) => map.fit(), false),
  };
}
