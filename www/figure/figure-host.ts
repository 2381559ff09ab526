// The base class of the page and of <sealift-view>. It owns the state and the player, and renders the figure.
import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import type { Diagnostic } from "../core/types.ts";
import { isOnCanvas, shapeFor } from "./state/choices.ts";
import { FigureState } from "./state/figure-state.ts";
import { NumberNames } from "./state/number-names.ts";
import { Player } from "./state/player.ts";
import { isSecret, mayTellAnswer } from "./state/secret.ts";
import { announcement, isLanding } from "./state/story.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { FIGURE_TEXTS } from "../i18n/language.ts";
import type { Language } from "../i18n/tags.ts";
import { fullScreenButton, playerControls, probeControls } from "./controls.ts";
import type { TableView } from "./distances/table-view.ts";
import type { FigureContext } from "./figure-context.ts";
import type { LegendMark } from "./legend-symbols.ts";
import { legend } from "./legend.ts";
import type { MapView } from "./map-view.ts";
import type { Meter } from "./meter.ts";
import { networkTools } from "./network/tools.ts";
import type { Part } from "./part-names.ts";
import { answer, problemNote, searchStrip, story, viewSwitch } from "./parts.ts";
import { isStale, mapArea, sidePanel, type MapAreaOptions } from "./map-area.ts";
import { panelFacts } from "./panel/facts.ts";
import { practiceControls, practiceParts } from "./practice/practice-controls.ts";
import { PracticeSession } from "./practice/practice-session.ts";
import { handleClickerKey } from "./presenting/clicker.ts";
import { Presentation } from "./presenting/presentation.ts";
import { PAPER_WIDTH, isPrinting, watchPrinting } from "./printing.ts";
import { zoomButtons } from "./zoom.ts";

/**
 * Screen readers hear a caption only after it has been unchanged for this long, so dragging a slider does not flood
 * them. Play announces each caption at once.
 */
const ANNOUNCE_AFTER_MS = 700;

export interface FigureOptions extends Pick<
  MapAreaOptions,
  "isEmbedded" | "editor" | "isUnvisited" | "sheet" | "loadFailure"
> {
  parts: readonly Part[];
  /** Whether the figure is the main thing in its window, as on the page and in `embed.html`. */
  fillsWindow?: boolean;
  /** The buttons at the end of the legend's row. Without them, that place has the zoom buttons. */
  tools?: TemplateResult;
}

function updateNow(element: LitElement): void {
  element.requestUpdate();
  (element as unknown as { performUpdate(): void }).performUpdate();
}

export abstract class FigureHost extends LitElement implements FigureContext {
  readonly state = new FigureState();
  readonly player = new Player(this.state);
  readonly practiceSession = new PracticeSession(this.state, this.player);
  readonly presentation: Presentation = new Presentation(this, (event) => handleClickerKey(event, this));
  readonly numberNames = new NumberNames(this.state);
  /** The kinds of mark that are on the canvas and in the table of distances, for the legend. */
  readonly #marks: Record<"canvas" | "table", LegendMark[]> = { canvas: [], table: [] };
  #announced = "";
  #pendingAnnouncement = "";
  #announceTimer?: ReturnType<typeof setTimeout>;
  #areaObserver?: ResizeObserver;
  #connection?: AbortController;

  constructor() {
    super();
    this.state.subscribe(() => this.requestUpdate());
    this.player.clock.onInstant = () => this.#showInstant();
  }

  abstract get language(): Language;

  abstract get isProblemPutAway(): boolean;

  abstract putProblemAway(): void;

  get t(): FigureText {
    return FIGURE_TEXTS[this.language];
  }

  get hidesAnswer(): boolean {
    const { snapshot, choices } = this.state;
    // A link that ends Practice leaves the exercise on screen until its own text has been solved.
    if (isSecret(this.state) || (snapshot && isSecret(snapshot))) return true;
    return !choices.isPractice && snapshot !== undefined && this.player.hidesAnswer(snapshot, this.presentation.isOn);
  }

  /** The warnings to show to the reader. */
  get warnings(): Diagnostic[] {
    const { status, problem } = this.state;
    const all = status.kind === "solved" ? (problem?.warnings ?? []) : [];
    return isSecret(this.state) ? all.filter((warning) => !mayTellAnswer(warning)) : all;
  }

  /** It is null until there is something to draw. */
  get map(): MapView | null {
    return this.renderRoot.querySelector<MapView>("sealift-map");
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    watchPrinting(() => this.#redrawNow(), this.#connection.signal);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.presentation.stop();
    clearTimeout(this.#announceTimer);
    this.#areaObserver?.disconnect();
    this.#areaObserver = undefined;
    this.player.pause();
    this.state.close();
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (!this.isConnected) return;
    this.#areaObserver ??= this.#watchMapArea();
    if (!isLanding(this.player.instant)) this.#setMeterCount(undefined);
    const text = this.state.snapshot ? announcement(this.state.snapshot, this.player.instant, this.t) : "";
    if (text === undefined || text === this.#pendingAnnouncement) return;
    this.#pendingAnnouncement = text;
    clearTimeout(this.#announceTimer);
    // A screen reader can still browse to the last announcement, which in Practice may tell the answer.
    if (this.#announced) this.requestUpdate();
    this.#announced = "";
    // Announce only while the focus is in the figure, so that autoplay and page load stay silent.
    if (!this.matches(":focus-within")) return;
    this.#announceTimer = setTimeout(
      () => {
        this.#announced = text;
        this.requestUpdate();
      },
      this.player.isPlaying ? 0 : ANNOUNCE_AFTER_MS,
    );
  }

  #redrawNow(): void {
    updateNow(this);
    for (const part of this.renderRoot.querySelectorAll("*")) if (part instanceof LitElement) updateNow(part);
    const { clientWidth } = this.renderRoot.querySelector(".figure")!;
    this.map?.redraw(isPrinting() ? Math.min(PAPER_WIDTH / clientWidth, 1) : 1);
    // The legend learns its marks from the painting, so it needs one more update.
    updateNow(this);
  }

  #showInstant(): void {
    const { instant } = this.player;
    const { map } = this;
    map?.showInstant(instant);
    const table = this.renderRoot.querySelector<TableView>("sealift-distances");
    if (table) table.instant = instant;
    if (isLanding(instant)) this.#setMeterCount(map?.painter?.map.delivered());
  }

  #setMeterCount(delivered: number | undefined): void {
    const meter = this.renderRoot.querySelector<Meter>("sealift-meter");
    if (meter) meter.counted = delivered;
  }

  #watchMapArea(): ResizeObserver {
    let width = 0;
    const observer = new ResizeObserver(([{ contentRect: size }]) => {
      // Opening a panel changes only the height. Ignore that, so that the islands do not move.
      if (!size.height || size.width === width) return;
      // The answer's height was measured for the old width, as before the figure went full screen.
      this.renderRoot.querySelector<HTMLElement>(".answer")?.style.removeProperty("--_full-height");
      width = size.width;
      this.state.set({ shape: shapeFor(size.width, size.height) });
    });
    for (const element of this.renderRoot.querySelectorAll(".pane")) observer.observe(element);
    return observer;
  }

  protected figure({ parts: wanted, tools, fillsWindow, ...options }: FigureOptions): TemplateResult {
    const { snapshot, choices } = this.state;
    const parts = choices.isPractice ? practiceParts(wanted) : wanted;
    // In full screen there is no page to scroll, so the wheel and one finger move the map.
    options.isEmbedded &&= !this.presentation.isOn;
    const part = (name: Part, render: () => unknown): unknown => (parts.includes(name) ? render() : nothing);
    const hasNone = (...names: Part[]): boolean => !names.some((name) => parts.includes(name));
    const hasPanel = parts.includes("why");
    const panel =
      hasPanel && snapshot
        ? { facts: panelFacts(snapshot, this.player.instant, this.hidesAnswer), t: this.t }
        : undefined;
    const { view } = (snapshot ?? this.state).choices;
    const keepMarks = (of: "canvas" | "table") => (marks: LegendMark[]) => {
      this.#marks[of] = marks;
      this.requestUpdate();
    };
    const marks = snapshot ? this.#marks[isOnCanvas(view) ? "canvas" : "table"] : [];
    // Without a view or a player there is nothing to put side by side.
    const mayTurnSideways =
      (fillsWindow === true || this.presentation.isOn) && view !== "none" && wanted.includes("player");
    const classes = { stale: isStale(this), "no-view": view === "none", "fills-window": mayTurnSideways };
    return html`<div class="figure ${classMap(classes)}" part="figure">
      ${part("problem", () => problemNote(this))}
      <div class="top" ?hidden=${hasNone("answer", "views")}>
        ${part("answer", () => answer(this))} ${part("views", () => viewSwitch(this))}
      </div>
      ${mapArea(this, { ...options, hasPanel, panel, onMarks: keepMarks("canvas"), onCellMarks: keepMarks("table") })}
      <div class="key" ?hidden=${hasNone("legend", "views", "zoom") || (view === "none" && !tools)}>
        ${part("legend", () => options.editor?.footer() ?? legend(marks, this.t))}
        ${part("views", () => networkTools(this))}
        ${tools ?? part("zoom", () => (isOnCanvas(view) ? zoomButtons(this) : nothing))}
      </div>
      <div class="search" ?hidden=${hasNone("caption", "strip", "player", "probe", "fullscreen")}>
        ${part("caption", () => story(this))}
        ${part("strip", () => html`<div class="candidates ${this.state.choices.showsCurve ? "charted" : ""}">${snapshot ? html`<sealift-strip .model=${searchStrip(this, snapshot)}></sealift-strip>` : nothing}</div>`)}
        <div class="controls" ?hidden=${hasNone("player", "probe", "fullscreen") && !choices.isPractice}>
          ${part("player", () => playerControls(this))} ${part("probe", () => probeControls(this))}
          ${choices.isPractice ? practiceControls(this) : nothing} ${part("fullscreen", () => fullScreenButton(this))}
        </div>
      </div>
      ${part("why", () => sidePanel("below", panel, options.sheet))}
      <p class="unseen" aria-live="polite">${this.#announced}</p>
    </div>`;
  }
}
