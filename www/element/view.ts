// <sealift-view>: a figure that can be embedded in any page.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Diagnostic } from "../core/types.ts";
import { handlePlayerKey } from "../figure/controls.ts";
import { FigureHost } from "../figure/figure-host.ts";
import { partsFrom, type Part } from "../figure/part-names.ts";
import { messages } from "../figure/parts.ts";
import { isPrinting } from "../figure/printing.ts";
import controlStyles from "../figure/styles/controls.css";
import figureStyles from "../figure/styles/figure.css";
import presentingStyles from "../figure/styles/presenting.css";
import { themeStyles } from "../figure/styles/theme.ts";
import { choicesFrom, isOn } from "../figure/state/attributes.ts";
import { END, atLeastZero } from "../figure/state/position.ts";
import { prefersReducedMotion } from "../figure/state/animation-clock.ts";
import { decode } from "../page/files/decode.ts";
import { languageOf, type Language } from "../i18n/tags.ts";
import { isConcealed, languageTagOf } from "./ancestors.ts";
import { DEFAULT_PARTS, loopFrom } from "./attributes.ts";
import { hostIsDark, watchHost } from "./host-theme.ts";
import { containEvents } from "./contain-events.ts";
import { contentOf } from "./own-text.ts";
import { fire, reportChanges } from "./reporter.ts";
import { queuePreload } from "./preload-queue.ts";
import { PrintedResult } from "./printed-result.ts";
import type { SealiftViewElement as Public } from "./types.ts";
import viewStyles from "./view.css";

/** The choice that each attribute sets. They are applied in this order. */
const CHOICE_OF_ATTRIBUTE = {
  practice: "isPractice",
  arrangement: "arrangement",
  v: "position",
  step: "position",
  event: "event",
  pending: "isPending",
  around: "chosen",
  view: "view",
  build: "build",
  pair: "chosenPair",
  explain: "showsFailure",
  residual: "showsResidual",
  chart: "showsCurve",
} as const;
const FLAGS = ["autoplay", "editable", "pending", "explain", "residual", "chart", "practice"] as const;
/**
 * These warnings arise when a site's template joins the input into one line. They are hidden, as readers cannot fix it.
 */
const ONE_LINE_WARNINGS = ["line-breaks", "format-inferred"];
const MAX_ROWS = 16;

interface Fetched {
  url: string;
  request: AbortController;
  text?: string;
  failure?: string;
}

export class SealiftView extends FigureHost implements Public {
  static override properties = {
    src: {},
    view: {},
    // Setting the same value again counts as a change, because the reader may have moved elsewhere in the meantime.
    v: { converter: atLeastZero, hasChanged: () => true },
    step: { hasChanged: () => true },
    event: { converter: atLeastZero, hasChanged: () => true },
    build: { converter: atLeastZero, hasChanged: () => true },
    pair: { hasChanged: () => true },
    around: { converter: atLeastZero, hasChanged: () => true },
    controls: {},
    loop: {},
    speed: { type: Number },
    theme: {},
    arrangement: {},
    autoplay: { type: Boolean },
    editable: { type: Boolean },
    pending: { type: Boolean },
    explain: { type: Boolean },
    residual: { type: Boolean },
    chart: { type: Boolean },
    practice: { type: Boolean },
    // Setting `text` overrides the element's content from then on, even if the two are equal now.
    text: { hasChanged: () => true },
  };

  static override styles = [themeStyles, controlStyles, figureStyles, viewStyles, presentingStyles];
  static override shadowRootOptions: ShadowRootInit = { mode: "open", slotAssignment: "manual" };

  declare src: Public["src"];
  declare view: Public["view"];
  declare build: Public["build"];
  declare around: Public["around"];
  declare pending: Public["pending"];
  declare pair: Public["pair"];
  declare v: Public["v"];
  declare step: Public["step"];
  declare event: Public["event"];
  declare controls: Public["controls"];
  declare loop: Public["loop"];
  declare speed: Public["speed"];
  declare theme: Public["theme"];
  declare arrangement: Public["arrangement"];
  declare autoplay: Public["autoplay"];
  declare editable: Public["editable"];
  declare explain: Public["explain"];
  declare residual: Public["residual"];
  declare chart: Public["chart"];
  declare practice: Public["practice"];

  readonly #printedResult = new PrintedResult(this.state);
  #givenText?: string;
  #fetched?: Fetched;
  #attached?: AbortController;
  #canBeSeen = false;
  /** Whether the element has been in or near the viewport since it was connected. */
  #isVisited = false;
  #isPreloading = false;
  #hasSwallowed = false;
  /** Whether the state has been given a text since the element was connected. */
  #isStarted = false;
  /** Whether to start playing as soon as the figure has a snapshot and is visible. */
  #wantsToPlay = false;
  #hostIsDark = false;
  #isProblemPutAway = false;

  constructor() {
    super();
    reportChanges(this);
  }

  get text(): string {
    return this.#givenText ?? (this.src ? (this.#fetched?.text ?? "") : contentOf(this).text);
  }

  set text(text: string | null | undefined) {
    this.#givenText = text === null || text === undefined ? undefined : String(text);
  }

  get language(): Language {
    return languageOf(languageTagOf(this) || navigator.language);
  }

  override get warnings(): Diagnostic[] {
    const isOneLine = this.#givenText === undefined && !this.src && !/\n./.test(this.state.text);
    return super.warnings.filter(({ code }) => !isOneLine || !ONE_LINE_WARNINGS.includes(code));
  }

  get #parts(): readonly Part[] {
    return partsFrom(this.controls, DEFAULT_PARTS);
  }

  get isProblemPutAway(): boolean {
    return this.#isProblemPutAway;
  }

  putProblemAway(): void {
    this.#isProblemPutAway = true;
    this.requestUpdate();
  }

  play(): void {
    this.#wantsToPlay = true;
    this.requestUpdate();
  }

  pause(): void {
    this.#wantsToPlay = false;
    this.player.pause();
  }

  override disconnectedCallback(): void {
    this.#wantsToPlay ||= this.player.isPlaying;
    super.disconnectedCallback();
    this.#attached?.abort();
    if (this.#fetched?.text === undefined) this.#forgetSource();
    this.#attached = undefined;
    this.#canBeSeen = this.#isVisited = this.#isPreloading = this.#isStarted = false;
  }

  protected override willUpdate(changes: PropertyValues): void {
    const { state, player } = this;
    // Material for MkDocs runs `element.src = element.src` before the element is defined, which sets the property to
    // undefined. Restore any such property from its attribute.
    for (const { name, value } of this.hasUpdated ? [] : this.attributes)
      if (Reflect.get(this, name) === undefined) this.attributeChangedCallback(name, null, value);
    for (const flag of FLAGS) if (isOn(this[flag])) this[flag] = true;
    const wanted = choicesFrom(this);
    if (changes.has("arrangement")) state.set({ placement: undefined });
    for (const [attribute, choice] of Object.entries(CHOICE_OF_ATTRIBUTE))
      // Practice overrides the other attributes, so they all apply again when it ends.
      if (changes.has(attribute) || changes.has("practice")) state.set({ [choice]: wanted[choice] });
    if (changes.has("speed")) player.speed = Math.min(atLeastZero(this.speed) || 1, 20);
    if (changes.has("src")) this.#forgetSource();
    player.loop = loopFrom(this.loop);
    if (changes.has("autoplay") && this.autoplay && !prefersReducedMotion()) this.play();
    else if (changes.get("autoplay")) this.pause();
    if (!this.hasUpdated) this.#hostIsDark = hostIsDark(this);
    if (isPrinting() && this.#isPlayingOrWaiting) this.#showResultForPrint();
  }

  /** A figure that is out of sight pauses, and waits to play on. */
  get #isPlayingOrWaiting(): boolean {
    return this.player.isPlaying || this.#wantsToPlay;
  }

  /** The figure plays again from its start once printing is over. */
  #showResultForPrint(): void {
    const { snapshot } = this.#printedResult;
    if (!snapshot || snapshot === this.state.snapshot) return;
    this.#wantsToPlay = true;
    this.player.pause();
    this.state.show(snapshot);
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (!this.isConnected) return;
    this.#attached ??= this.#attach();
    if (!this.#isVisited && !this.#isPreloading) return;
    if (this.src && this.#givenText === undefined && this.#fetched?.text === undefined)
      return void this.#fetch(this.src);
    if (!this.#isStarted || this.text !== this.state.text) {
      this.#isStarted = true;
      this.state.setText(this.text);
    }
    if (this.#isPlayingOrWaiting && this.state.snapshot) void this.#printedResult.load();
    if (this.#wantsToPlay && this.#canBeSeen && this.state.snapshot && !isPrinting()) {
      this.#wantsToPlay = false;
      this.player.play();
    }
  }

  #attach(): AbortController {
    const attached = new AbortController();
    const { signal } = attached;
    let isNear = false;
    const followHost = (): void => {
      this.#hostIsDark = hostIsDark(this);
      this.#isVisited ||= isNear;
      this.#canBeSeen = isNear && !isConcealed(this);
      this.#wantsToPlay ||= this.player.isPlaying && !this.#canBeSeen;
      if (!this.#canBeSeen) this.player.pause();
      this.requestUpdate();
    };
    const visibility = new IntersectionObserver(
      (entries) => {
        isNear = entries[entries.length - 1].isIntersecting;
        followHost();
      },
      { rootMargin: "100px" },
    );
    visibility.observe(this);
    const content = new MutationObserver(() => this.#followContent());
    content.observe(this, { childList: true, characterData: true, subtree: true });
    signal.addEventListener("abort", () => [visibility.disconnect(), content.disconnect()]);
    watchHost(this, this.renderRoot.querySelector(".sentinel")!, followHost, signal);
    containEvents(
      this.renderRoot.querySelector(".root")!,
      (event) => this.#parts.includes("player") && handlePlayerKey(event, this),
      signal,
    );
    queuePreload(
      () => {
        this.#isPreloading = !signal.aborted;
        this.requestUpdate();
      },
      () => signal.aborted || this.state.snapshot !== undefined || this.state.status.kind === "invalid",
    );
    followHost();
    this.#followContent();
    return attached;
  }

  #followContent(): void {
    const { swallowed } = contentOf(this);
    if (swallowed.length && !this.#hasSwallowed) fire(this, "error", { code: "unclosed", message: this.t.unclosed });
    this.#hasSwallowed = swallowed.length > 0;
    this.renderRoot.querySelector("slot")!.assign(...swallowed);
    this.requestUpdate();
  }

  #forgetSource(): void {
    this.#fetched?.request.abort();
    this.#fetched = undefined;
  }

  async #fetch(url: string): Promise<void> {
    if (this.#fetched) return;
    const fetched: Fetched = { url, request: new AbortController() };
    this.#fetched = fetched;
    try {
      const response = await fetch(url, { signal: fetched.request.signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      fetched.text = decode(new Uint8Array(await response.arrayBuffer()));
    } catch (error) {
      if (fetched.request.signal.aborted) return;
      fetched.failure = (error as Error).message;
      this.state.clear();
      fire(this, "error", { code: "unfetched", message: this.t.unfetched(url, fetched.failure) });
    }
    this.requestUpdate();
  }

  #onInput(event: Event): void {
    this.text = (event.target as HTMLTextAreaElement).value;
    this.player.pause();
    if ("step" in this.state.choices.position) this.state.set({ position: END });
  }

  #onCaret(event: Event): void {
    this.numberNames.point((event.target as HTMLTextAreaElement).selectionStart);
  }

  override render(): TemplateResult {
    const isDark = !isPrinting() && (this.theme === "dark" || (this.theme !== "light" && this.#hostIsDark));
    const { url = "", failure } = (this.#givenText === undefined && this.#fetched) || {};
    const loadFailure = failure === undefined ? undefined : this.t.unfetched(url, failure);
    const isUnvisited = !this.#isVisited && !isPrinting();
    // Only `embed.html` sets this attribute.
    const fillsWindow = this.hasAttribute("data-fills-window");
    // tabindex="-1" lets a click anywhere in the figure focus it, so that keys then go to the player and not to the
    // host.
    return html`<span class="sentinel"></span>
      <div class="root ${isDark ? "dark" : ""}" lang=${this.t.tag} tabindex="-1">
        ${this.figure({ parts: this.#parts, fillsWindow, isEmbedded: true, isUnvisited, loadFailure })}
        ${
          this.editable
            ? html`<textarea
                  part="input"
                  rows=${this.src ? MAX_ROWS : Math.min(this.text.split("\n", MAX_ROWS).length + 1, MAX_ROWS)}
                  spellcheck="false"
                  aria-label=${this.t.input}
                  .value=${this.text}
                  @input=${this.#onInput}
                  @click=${this.#onCaret}
                  @keyup=${this.#onCaret}
                  @blur=${() => this.numberNames.point(undefined)}
                ></textarea>
                <p class="number-name">${this.numberNames.sentence(this.t)}</p>`
            : nothing
        }
        ${loadFailure ? nothing : messages(this)} ${this.#hasSwallowed ? alert(this.t.unclosed) : nothing}
      </div>
      <slot></slot>`;
  }
}

function alert(message: string): TemplateResult {
  return html`<div role="alert">
    <ul class="messages">
      <li class="error">${message}</li>
    </ul>
  </div>`;
}
