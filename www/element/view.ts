// <sealift-view>: a figure for someone else's page.
import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { pressOnPlayer } from "../figure/controls.ts";
import { FigureHost } from "../figure/figure-host.ts";
import { messages } from "../figure/parts.ts";
import controlStyles from "../figure/styles/controls.css";
import figureStyles from "../figure/styles/figure.css";
import { themeStyles } from "../figure/styles/theme.ts";
import { END, atLeastZero, indexFrom, positionFrom } from "../lesson/position.ts";
import { prefersStillness } from "../lesson/storyteller.ts";
import { decode } from "../text/decode.ts";
import { languageOf, type Language } from "../text/language.ts";
import { loopFrom, partsFrom } from "./attributes.ts";
import { hostIsDark, watchHost } from "./host-theme.ts";
import { fire, reportChanges } from "./reporter.ts";
import type { SealiftViewElement as Public } from "./types.ts";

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
    // The reader may have moved on since, so setting the same value again still counts.
    v: { converter: atLeastZero, hasChanged: () => true },
    step: { hasChanged: () => true },
    event: { converter: atLeastZero, hasChanged: () => true },
    controls: {},
    loop: {},
    speed: { type: Number },
    theme: {},
    autoplay: { type: Boolean },
    editable: { type: Boolean },
    explain: { type: Boolean },
    residual: { type: Boolean },
    chart: { type: Boolean },
    text: {},
  };

  static override styles = [
    themeStyles,
    controlStyles,
    figureStyles,
    css`
      :host {
        display: block;
        flex-grow: 1;
      }
      :host([hidden]) {
        display: none;
      }
      .root {
        --_map-height: var(--sealift-height, 340px);
        position: relative;
        display: flex;
        flex-direction: column;
        gap: 8px;
        height: 100%;
      }
      .figure {
        flex: 1 1 auto;
        overflow-y: auto;
        contain-intrinsic-inline-size: 300px;
      }
      .map-area {
        min-height: 140px;
      }
      .root > [role="alert"]:not(:has(li)) {
        position: absolute;
      }
      textarea {
        padding: 8px 10px;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
        background: var(--_surface);
        color: inherit;
        font: 13px/1.45 var(--_mono);
        resize: vertical;
      }
      .number-name {
        min-height: 1.45em;
        margin: -6px 10px;
        color: var(--_muted);
        font-size: 12.5px;
      }
      .sentinel {
        position: absolute;
        transition: color 1ms !important;
      }
    `,
  ];

  declare src: Public["src"];
  declare view: Public["view"];
  declare v: Public["v"];
  declare step: Public["step"];
  declare event: Public["event"];
  declare controls: Public["controls"];
  declare loop: Public["loop"];
  declare speed: Public["speed"];
  declare theme: Public["theme"];
  declare autoplay: Public["autoplay"];
  declare editable: Public["editable"];
  declare explain: Public["explain"];
  declare residual: Public["residual"];
  declare chart: Public["chart"];

  #givenText?: string;
  #fetched?: Fetched;
  #attached?: AbortController;
  #isInView = false;
  /** Whether the lesson has been given a text since the element was connected. */
  #isStarted = false;
  /** Playing waits for a picture, and pauses out of view. */
  #wantsToPlay = false;
  #hostIsDark = false;
  #isProblemPutAway = false;

  constructor() {
    super();
    reportChanges(this);
  }

  get text(): string {
    return this.#givenText ?? (this.src ? (this.#fetched?.text ?? "") : ownText(this));
  }

  set text(text: string | null | undefined) {
    this.#givenText = text === null || text === undefined ? undefined : String(text);
  }

  get language(): Language {
    return languageOf(this.closest("[lang]")?.getAttribute("lang") || navigator.language);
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
    this.#isInView = this.#isStarted = false;
  }

  protected override willUpdate(changes: PropertyValues): void {
    const { lesson, player } = this;
    if (changes.has("v") || changes.has("step")) lesson.set({ position: positionFrom(this.v, this.step) });
    if (changes.has("event")) lesson.set({ event: indexFrom(this.event) });
    if (changes.has("view")) lesson.set({ view: this.view === "network" ? "network" : "map" });
    if (changes.has("explain")) lesson.set({ explains: Boolean(this.explain) });
    if (changes.has("residual")) lesson.set({ showsResidual: Boolean(this.residual) });
    if (changes.has("chart")) lesson.set({ showsCurve: Boolean(this.chart) });
    if (changes.has("speed")) player.speed = Math.min(atLeastZero(this.speed) || 1, 20);
    if (changes.has("src")) this.#forgetSource();
    player.loop = loopFrom(this.loop);
    if (changes.has("autoplay") && this.autoplay && !prefersStillness()) this.play();
    else if (changes.get("autoplay")) this.pause();
    if (!this.hasUpdated) this.#hostIsDark = hostIsDark(this);
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (!this.isConnected) return;
    this.#attached ??= this.#attach();
    if (!this.#isInView) return;
    if (this.src && this.#givenText === undefined && this.#fetched?.text === undefined)
      return void this.#fetch(this.src);
    if (!this.#isStarted || this.text !== this.lesson.text) {
      this.#isStarted = true;
      this.lesson.setText(this.text);
    }
    if (this.#wantsToPlay && this.lesson.picture) {
      this.#wantsToPlay = false;
      this.player.play();
    }
  }

  #attach(): AbortController {
    const attached = new AbortController();
    const sight = new IntersectionObserver(
      (entries) => {
        this.#isInView = entries[entries.length - 1].isIntersecting;
        this.#wantsToPlay ||= this.player.isPlaying && !this.#isInView;
        if (!this.#isInView) this.player.pause();
        this.requestUpdate();
      },
      { rootMargin: "100px" },
    );
    sight.observe(this);
    const content = new MutationObserver(() => this.requestUpdate());
    content.observe(this, { childList: true, characterData: true, subtree: true });
    attached.signal.addEventListener("abort", () => [sight.disconnect(), content.disconnect()]);
    const followHost = (): void => {
      this.#hostIsDark = hostIsDark(this);
      this.requestUpdate();
    };
    watchHost(this, this.renderRoot.querySelector(".sentinel")!, followHost, attached.signal);
    followHost();
    return attached;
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
      this.lesson.clear();
      fire(this, "error", { code: "unfetched", message: this.t.unfetched(url, fetched.failure) });
    }
    this.requestUpdate();
  }

  /** Keys pressed here are not the host's shortcuts. Tab and combinations still are. */
  #onKey(event: KeyboardEvent): void {
    if (event.type === "keydown" && partsFrom(this.controls).includes("player")) pressOnPlayer(event, this);
    if (event.key !== "Tab" && event.key !== "Escape" && !event.ctrlKey && !event.metaKey) event.stopPropagation();
  }

  #onInput(event: Event): void {
    this.text = (event.target as HTMLTextAreaElement).value;
    this.player.pause();
    if ("step" in this.lesson.choices.position) this.lesson.set({ position: END });
  }

  #onCaret(event: Event): void {
    this.numberNames.point((event.target as HTMLTextAreaElement).selectionStart);
  }

  override render(): TemplateResult {
    const isDark = this.theme === "dark" || (this.theme !== "light" && this.#hostIsDark);
    const { url = "", failure } = (this.#givenText === undefined && this.#fetched) || {};
    return html`<span class="sentinel"></span>
      <div
        class="root ${isDark ? "dark" : ""}"
        lang=${this.t.tag}
        @keydown=${this.#onKey}
        @keyup=${this.#onKey}
        @keypress=${this.#onKey}
      >
        ${this.figure({ parts: partsFrom(this.controls), isGuest: true, isChoosing: false })}
        ${
          this.editable
            ? html`<textarea
                  part="input"
                  rows=${Math.min(this.text.split("\n", 16).length + 1, 16)}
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
        ${
          failure === undefined
            ? messages(this)
            : html`<div role="alert">
                <ul class="messages">
                  <li class="error">${this.t.unfetched(url, failure)}</li>
                </ul>
              </div>`
        }
      </div>`;
  }
}

/** As it would show, less the first line break and the indent that the HTML round it brings. */
function ownText(element: Element): string {
  const textOf = (node: Node): string => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
    return [...node.childNodes].map(textOf).join("") + (node.matches("br, p, div, li") ? "\n" : "");
  };
  return textOf(element)
    .replace(/^\s*\n/, "")
    .replace(/^[ \t]+/gm, "");
}
