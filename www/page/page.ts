// <sealift-page>: the figure, with the editor beside it and the closer looks on request.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { pressOnPlayer } from "../figure/controls.ts";
import { FigureHost } from "../figure/figure-host.ts";
import { icon, iconButton } from "../figure/icons.ts";
import { PARTS } from "../figure/part-names.ts";
import { problemNote } from "../figure/parts.ts";
import { isPrinting } from "../figure/printing.ts";
import controlStyles from "../figure/styles/controls.css";
import figureStyles from "../figure/styles/figure.css";
import { themeStyles } from "../figure/styles/theme.ts";
import { FIGURE_TEXTS, languageAfter, languageOf, type Language } from "../text/language.ts";
import type { PageText } from "../text/page-en.ts";
import { PAGE_TEXTS } from "../text/page-language.ts";
import { PageInput } from "./page-input.ts";
import { inputColumn, marksFor, placeNumberTip } from "./input-column.ts";
import { debugPanel } from "./panels/debug.ts";
import { insidePanel } from "./panels/inside.ts";
import type { PageHost, Panel } from "./panels/panel.ts";
import { PracticePanel } from "./panels/practice.ts";
import { tablesPanel } from "./panels/tables.ts";
import { WhatIfPanel } from "./panels/what-if.ts";
import { whyPanel } from "./panels/why.ts";
import { sharePanel } from "./share.ts";
import { loadSettings, saveSettings, type Settings } from "./storage.ts";
import { pageStyles } from "./styles.ts";

const PANELS = {
  why: whyPanel,
  inside: insidePanel,
  tables: tablesPanel,
  whatIf: (host: PageHost): Panel => new WhatIfPanel(host),
  practice: (host: PageHost): Panel => new PracticePanel(host),
  debug: debugPanel,
};
type PanelName = keyof typeof PANELS;

const DIALOGS = {
  share: sharePanel,
  keys: (host: PageHost): Panel => ({
    render: () =>
      html`<dl>
        ${host.p.keys.list.map(
          ([keys, action]) =>
            html`<dt><kbd>${keys}</kbd></dt>
              <dd>${action}</dd>`,
        )}
      </dl>`,
  }),
};
type DialogName = keyof typeof DIALOGS;

export class SealiftPage extends FigureHost implements PageHost {
  static override styles = [themeStyles, controlStyles, figureStyles, pageStyles];

  readonly isSingleFile = this.hasAttribute("single-file");
  readonly #editorBox = Object.assign(document.createElement("div"), { className: "editor" });
  readonly #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  #input?: PageInput;
  #settings = loadSettings();
  #panel?: { name: PanelName; panel: Panel };
  #dialog?: { name: DialogName; panel: Panel };
  #isDropping = false;
  #isPanelNew = false;
  /** What the editor's marks were last made from. */
  #marked: unknown[] = [];

  get input(): PageInput {
    return (this.#input ??= new PageInput(this.#editorBox, this.renderRoot as ShadowRoot, this));
  }

  get language(): Language {
    return this.#settings.language ?? languageOf(navigator.language);
  }

  get p(): PageText {
    return PAGE_TEXTS[this.language];
  }

  get isProblemPutAway(): boolean {
    return this.#settings.isProblemPutAway === true;
  }

  putProblemAway(): void {
    this.#change({ isProblemPutAway: true });
  }

  get isDark(): boolean {
    return this.#settings.theme ? this.#settings.theme === "dark" : this.#prefersDark.matches;
  }

  protected override firstUpdated(): void {
    void this.input.start().then(() => this.#openPanelOfLink());
    addEventListener("hashchange", async () => (await this.input.openLink()) && this.#openPanelOfLink());
    addEventListener("keydown", (event) => this.#onKey(event));
    for (const name of ["dragover", "dragleave", "drop"] as const)
      addEventListener(name, (event) => this.#onDrag(event));
    this.#prefersDark.addEventListener("change", () => this.requestUpdate());
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    const { status } = this.lesson;
    const marked = [status, this.language];
    // While a text is being solved the old marks stay, which spares a flicker at each key.
    const isDue = this.#marked.length === 0 || (status.kind !== "solving" && this.input.editor.isSettled);
    if (isDue && marked.some((value, index) => value !== this.#marked[index])) {
      this.#marked = marked;
      this.input.editor.mark(this.t.input, marksFor(this));
    }
    this.#dressDocument();
    placeNumberTip(this);
    // On a phone the figure may have grown and pushed the panel off the screen.
    if (this.#isPanelNew && this.lesson.picture?.choices === this.lesson.choices) {
      this.#isPanelNew = false;
      if (this.lesson.picture.failure) this.renderRoot.querySelector(".panel")?.scrollIntoView({ block: "nearest" });
    }
    const dialog = this.renderRoot.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
  }

  /** Only on a change: writing either, even unchanged, has every style on the page worked out again. */
  #dressDocument(): void {
    const { documentElement: root } = document;
    const [lang, colorScheme] = [this.t.tag, this.isDark ? "dark" : "light"];
    if (root.lang !== lang) [root.lang, document.title] = [lang, this.p.title];
    if (root.style.colorScheme !== colorScheme) root.style.colorScheme = colorScheme;
  }

  /** The link's own choices are set again, since closing a panel undoes some. */
  #openPanelOfLink(): void {
    const { choices } = this.lesson;
    this.#showPanel(choices.event !== undefined ? "inside" : choices.explains ? "why" : undefined);
    this.lesson.set(choices);
  }

  suggestPanel(name: PanelName): void {
    if (this.#panel?.name === "practice") return;
    this.#showPanel(name);
    // The example opens on its reason like any other, with the way inside at hand.
    this.player.goInside(false);
  }

  #showPanel(name: PanelName | undefined): void {
    this.#panel?.panel.close?.();
    this.#panel = name && { name, panel: PANELS[name](this) };
    this.#isPanelNew = name !== undefined;
    this.requestUpdate();
  }

  #showDialog(name: DialogName | undefined): void {
    this.#dialog?.panel.close?.();
    this.#dialog = name && { name, panel: DIALOGS[name](this) };
    this.requestUpdate();
  }

  #change(settings: Settings): void {
    this.#settings = { ...this.#settings, ...settings };
    saveSettings(settings);
    this.requestUpdate();
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.composedPath()[0] as HTMLElement;
    if (this.#dialog) return;
    if (event.key === "?" && !target.isContentEditable && !target.matches("input, textarea")) this.#showDialog("keys");
    else if (this.#panel?.name !== "practice") pressOnPlayer(event, this);
  }

  #onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.#isDropping = event.type === "dragover";
    if (event.type === "drop" && event.dataTransfer.files[0]) void this.input.openFiles([...event.dataTransfer.files]);
    this.requestUpdate();
  }

  override render(): TemplateResult {
    const { p } = this;
    const parts = PARTS.filter((part) => part !== "why" && part !== "problem");
    return html`<div class="root ${this.isDark && !isPrinting() ? "dark" : ""}">
      ${this.#header()}
      <main>
        ${problemNote(this)}
        ${this.figure({ parts, isGuest: false, isChoosing: false, ...this.#panel?.panel.figure?.() })}
        ${this.#closerLooks()} ${inputColumn(this, this.#editorBox)}
      </main>
      ${this.#dialog ? this.#dialogBox(p[this.#dialog.name].title, this.#dialog.panel) : nothing}
      ${this.#isDropping ? html`<div class="drop">${p.dropHere}</div>` : nothing}
    </div>`;
  }

  #header(): TemplateResult {
    const { p } = this;
    const other = languageAfter(this.language);
    return html`<header>
      <h1>${icon("ship")}Sealift</h1>
      <p>${p.tagline}</p>
      ${this.isSingleFile ? nothing : html`<a href=${p.tutorialFile}>${p.tutorial}</a>`}
      <button type="button" @click=${() => this.#showDialog("share")}>${p.share.title}</button>
      <button type="button" lang=${FIGURE_TEXTS[other].tag} @click=${() => this.#change({ language: other })}>
        ${FIGURE_TEXTS[other].languageName}
      </button>
      ${iconButton("theme", p.theme, () => this.#change({ theme: this.isDark ? "light" : "dark" }))}
      <button
        type="button"
        class="square keys"
        aria-label=${p.keys.title}
        title=${p.keys.title}
        @click=${() => this.#showDialog("keys")}
      >
        ${icon("keys")}
      </button>
    </header>`;
  }

  #closerLooks(): TemplateResult {
    const { p, lesson } = this;
    const open = this.#panel;
    const tab = (name: PanelName): TemplateResult =>
      html`<button
        type="button"
        aria-pressed=${name === open?.name}
        @click=${() => this.#showPanel(name === open?.name ? undefined : name)}
      >
        ${p.panels[name]}
      </button>`;
    const { showsCurve } = lesson.choices;
    // Nobody comes with an answer to the opening example, so the first screen is spared this one.
    const offersDebug = open || this.input.example !== "tour";
    return html`<section class="closer ${open ? "open" : ""}" aria-label=${p.more}>
      <div class="tabs">
        ${tab("why")} ${tab("inside")}
        <button
          type="button"
          aria-pressed=${showsCurve}
          ?disabled=${open?.name === "practice"}
          @click=${() => lesson.set({ showsCurve: !showsCurve })}
        >
          ${p.panels.chart}
        </button>
        ${tab("tables")} ${tab("whatIf")} ${tab("practice")} ${offersDebug ? tab("debug") : nothing}
      </div>
      ${open ? html`<div class="panel stack" role="region" tabindex="0" aria-label=${p.panels[open.name]}>${open.panel.render()}</div>` : nothing}
    </section>`;
  }

  #dialogBox(title: string, panel: Panel): TemplateResult {
    const close = (): void => this.renderRoot.querySelector("dialog")?.close();
    return html`<dialog
      aria-label=${title}
      @close=${() => this.#showDialog(undefined)}
      @click=${(event: Event) => event.target === event.currentTarget && close()}
    >
      <div class="stack">
        <div class="row">
          <h2>${title}</h2>
          ${iconButton("close", this.p.close, close)}
        </div>
        ${panel.render()}
      </div>
    </dialog>`;
  }
}
