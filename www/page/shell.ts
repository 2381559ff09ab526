// The shell is all of the page except the figure: the header, the editor, the panels and the dialogs. It is loaded
// after the map is shown.
import { html, nothing, type TemplateResult } from "lit";
import type { FigureOptions } from "../figure/figure-host.ts";
import { icon, iconButton } from "../figure/icons.ts";
import { isSecret } from "../figure/state/secret.ts";
import { FIGURE_TEXTS } from "../i18n/language.ts";
import { languageAfter } from "../i18n/tags.ts";
import type { PageText } from "../i18n/page-en.ts";
import { PAGE_TEXTS } from "../i18n/page-language.ts";
import type { Handover } from "./prerendered.ts";
import { stressReportIn } from "./link.ts";
import { EditMode } from "./editing/edit-mode.ts";
import editingStyles from "./editing/editing.css";
import { PageInput } from "./page-input.ts";
import { inputColumn, marksFor, placeNumberTip } from "./input-column.ts";
import { debugPanel } from "./panels/debug.ts";
import type { PageHost, Panel } from "./panels/panel.ts";
import { sharePanel } from "./share.ts";
import shellStyles from "./styles/shell.css";
import { ViewTools } from "./view-tools.ts";

export { editingStyles, shellStyles };

const DIALOGS = {
  share: sharePanel,
  keys: (host: PageHost): Panel => ({
    render: () =>
      html`<dl>
        ${[...host.p.keys.list, ...host.p.editing.keys].map(
          ([keys, action]) =>
            html`<dt><kbd>${keys}</kbd></dt>
              <dd>${action}</dd>`,
        )}
      </dl>`,
  }),
};
type DialogName = keyof typeof DIALOGS;

export class Shell {
  readonly input: PageInput;
  readonly #page: PageHost;
  readonly #editMode: EditMode;
  readonly #editorBox = Object.assign(document.createElement("div"), { className: "editor" });
  readonly #viewTools: ViewTools;
  #debugPanel?: Panel;
  #dialog?: { name: DialogName; panel: Panel };
  /** The status, language and secrecy for which the editor's underlines and gutter were last updated. */
  #marked: unknown[] = [];

  constructor(page: PageHost) {
    this.#page = page;
    this.input = new PageInput(this.#editorBox, page.renderRoot as ShadowRoot, page);
    this.#viewTools = new ViewTools(page, () => this.#showDialog("keys"));
    this.#editMode = new EditMode(page);
  }

  get p(): PageText {
    return PAGE_TEXTS[this.#page.language];
  }

  /** The figure's options that the page adds. */
  get figureOptions(): Partial<FigureOptions> {
    return { ...this.#viewTools.figureOptions, editor: this.#editMode.editor };
  }

  /** Call this after the shell's first render. */
  async start(handover: Handover | undefined): Promise<void> {
    addEventListener("hashchange", async () => (await this.input.followAddress()) && this.#openPanelOfLink());
    await this.input.start(handover);
    this.#openPanelOfLink();
  }

  updated(): void {
    if (this.#debugPanel && this.#page.state.choices.isPractice) this.#setDebugOpen(false);
    const { status } = this.#page.state;
    const marked = [status, this.#page.language, isSecret(this.#page.state)];
    // The old marks stay while a text is being solved, so that they do not flicker at each key press.
    const isDue = this.#marked.length === 0 || (status.kind !== "solving" && this.input.editor.isReported);
    if (isDue && marked.some((value, index) => value !== this.#marked[index])) {
      this.#marked = marked;
      this.input.editor.mark(this.#page.t.input, this.p.editing.placeholder, marksFor(this.#page));
    }
    this.#updateDocument();
    this.#editMode.updated();
    placeNumberTip(this.#page);
    const dialog = this.#page.renderRoot.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
  }

  /**
   * Sets the document's language and colour scheme. Writing either restyles the whole page, so it writes only changes.
   */
  #updateDocument(): void {
    const { documentElement: root } = document;
    const [lang, colorScheme] = [this.#page.t.tag, this.#page.isDark ? "dark" : "light"];
    if (root.lang !== lang) [root.lang, document.title] = [lang, this.p.title];
    if (root.style.colorScheme !== colorScheme) root.style.colorScheme = colorScheme;
  }

  /** Opens the panel that a link asks for. Closing the previous panel resets some choices, so they are set again. */
  #openPanelOfLink(): void {
    const { choices } = this.#page.state;
    this.#setDebugOpen(this.input.isShowingLink && Boolean(stressReportIn(location.hash)));
    this.#page.state.set(choices);
  }

  #setDebugOpen(isOpen: boolean): void {
    this.#debugPanel?.close?.();
    this.#debugPanel = isOpen && !this.#page.state.choices.isPractice ? debugPanel(this.#page) : undefined;
    this.#page.requestUpdate();
  }

  async #toggleDebug(): Promise<void> {
    this.#page.state.set({ isPractice: false });
    this.#setDebugOpen(!this.#debugPanel);
    await this.#page.updateComplete;
    this.#page.renderRoot.querySelector<HTMLElement>(".panel input")?.focus();
  }

  #togglePractice(): void {
    const { state, renderRoot } = this.#page;
    const isPractice = !state.choices.isPractice;
    state.set({ isPractice });
    // Practice takes place in the figure, which on a phone is a screen or more above its button.
    if (isPractice) renderRoot.querySelector(".figure")?.scrollIntoView();
  }

  #showDialog(name: DialogName | undefined): void {
    this.#dialog?.panel.close?.();
    this.#dialog = name && { name, panel: DIALOGS[name](this.#page) };
    this.#page.requestUpdate();
  }

  /** Handles a key press. Returns true if the player's shortcuts should ignore it. */
  takesKey(event: KeyboardEvent): boolean {
    const target = event.composedPath()[0] as HTMLElement;
    const isShortcut = !this.#dialog && !target.isContentEditable && !target.matches("input, textarea");
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented);
    if (event.key === "?" && isShortcut) this.#showDialog("keys");
    if (event.key === "f" && isShortcut && isPlain) {
      // The focus may still be in the menu of examples, where a letter would choose another one.
      event.preventDefault();
      this.#page.presentation.toggle();
    }
    return this.#dialog !== undefined;
  }

  column(): TemplateResult {
    return html`${this.#tools()} ${inputColumn(this.#page, this.#editorBox)}`;
  }

  dialog(): TemplateResult | typeof nothing {
    return this.#dialog ? this.#dialogBox(this.p[this.#dialog.name].title, this.#dialog.panel) : nothing;
  }

  header(): TemplateResult {
    const { p } = this;
    // Leaving the page would lose an exercise and the reader's probes.
    const target = this.#page.state.choices.isPractice ? "_blank" : nothing;
    const other = languageAfter(this.#page.language);
    return html`<header>
      <h1>${icon("ship")}Sealift</h1>
      <p>${p.tagline}</p>
      ${this.#page.isSingleFile ? nothing : html`<a href=${p.tutorialFile} target=${target}>${p.tutorial}</a>`}
      <button type="button" @click=${() => this.#showDialog("share")}>${p.share.title}</button>
      <button type="button" lang=${FIGURE_TEXTS[other].tag} @click=${() => this.#page.change({ language: other })}>
        ${FIGURE_TEXTS[other].languageName}
      </button>
      ${iconButton("theme", p.theme, () => this.#page.change({ theme: this.#page.isDark ? "light" : "dark" }))}
    </header>`;
  }

  #tools(): TemplateResult {
    const { p, state } = this.#page;
    const panel = this.#debugPanel;
    // The other tools tell the answer, and one stray click must not spoil an exercise.
    const isExercise = isSecret(state);
    const tool = (name: string, isOn: boolean, isLocked: boolean, toggle: () => unknown): TemplateResult =>
      html`<button
        type="button"
        aria-pressed=${isOn}
        ?disabled=${isLocked}
        title=${isLocked ? p.notInPractice : nothing}
        @click=${toggle}
      >
        ${name}
      </button>`;
    return html`<section class="tools ${panel ? "open" : ""}" aria-label=${p.tools}>
      <div class="tabs">
        ${tool(p.editing.title, this.#editMode.editor !== undefined, isExercise, () => this.#editMode.toggle())}
        ${tool(p.panels.practice, state.choices.isPractice === true, false, () => this.#togglePractice())}
        ${tool(p.panels.debug, panel !== undefined, isExercise, () => this.#toggleDebug())}
      </div>
      ${panel ? html`<div class="panel stack" role="region" tabindex="0" aria-label=${p.panels.debug}>${panel.render()}</div>` : nothing}
    </section>`;
  }

  #dialogBox(title: string, panel: Panel): TemplateResult {
    const close = (): void => this.#page.renderRoot.querySelector("dialog")?.close();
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
