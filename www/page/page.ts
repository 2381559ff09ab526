// <sealift-page> is the whole page. It shows the figure first, and then loads the rest from `shell.ts`.
import { adoptStyles, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { handlePlayerKey } from "../figure/controls.ts";
import { FigureHost } from "../figure/figure-host.ts";
import { PARTS } from "../figure/part-names.ts";
import { problemNote } from "../figure/parts.ts";
import { isPrinting } from "../figure/printing.ts";
import controlStyles from "../figure/styles/controls.css";
import figureStyles from "../figure/styles/figure.css";
import presentingStyles from "../figure/styles/presenting.css";
import { themeStyles } from "../figure/styles/theme.ts";
import { languageOf, type Language } from "../i18n/tags.ts";
import type { PageText } from "../i18n/page-en.ts";
import { registerServiceWorker } from "./register-worker.ts";
import type { PageInput } from "./page-input.ts";
import type { PageHost } from "./panels/panel.ts";
import type { Shell } from "./shell.ts";
import { linkPracticeToAddress } from "./practice-address.ts";
import { PrerenderedPage } from "./prerendered.ts";
import { loadSettings, saveSettings, type Settings } from "./storage.ts";
import frameStyles from "./styles/frame.css";

const FIGURE_PARTS = PARTS.filter((part) => part !== "problem");
const RETRY_MS = 3000;

export class SealiftPage extends FigureHost implements PageHost {
  static override styles = [themeStyles, controlStyles, figureStyles, frameStyles, presentingStyles];

  readonly isSingleFile = this.hasAttribute("single-file");
  readonly #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  #settings = loadSettings();
  /** The prerendered page from index.html, which is used until the shell has loaded. sealift.html has none. */
  #prerendered = PrerenderedPage.find(this.state, this.player);
  #shell?: Shell;
  #loading?: Promise<Shell>;
  #isDropping = false;

  /** `input` and `p`, the page's translated strings, exist only once the shell has loaded. */
  get input(): PageInput {
    return this.#shell!.input;
  }

  get p(): PageText {
    return this.#shell!.p;
  }

  get language(): Language {
    return this.#settings.language ?? languageOf(navigator.language);
  }

  get isProblemPutAway(): boolean {
    return this.#settings.isProblemPutAway === true;
  }

  putProblemAway(): void {
    this.change({ isProblemPutAway: true });
  }

  get isDark(): boolean {
    return this.#settings.theme ? this.#settings.theme === "dark" : this.#prefersDark.matches;
  }

  change(settings: Settings): void {
    this.#settings = { ...this.#settings, ...settings };
    saveSettings(settings);
    this.requestUpdate();
  }

  protected override firstUpdated(): void {
    linkPracticeToAddress(this.state);
    this.player.hidesAnswerAtStart = true;
    addEventListener("keydown", (event) => this.#shell?.takesKey(event) || handlePlayerKey(event, this));
    for (const name of ["dragover", "dragleave", "drop"] as const)
      addEventListener(name, (event) => this.#onDrag(event));
    this.#prefersDark.addEventListener("change", () => this.requestUpdate());
    if (this.#prerendered) void this.#prerendered.start();
    else void this.#loadShell();
  }

  protected override willUpdate(): void {
    this.#prerendered?.beforeRender();
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    this.#shell?.updated();
    this.#prerendered?.afterRender(this.renderRoot);
    if (this.state.snapshot || this.state.status.kind !== "solving" || this.#prerendered?.isSlow)
      void this.#loadShell();
  }

  #loadShell(): Promise<Shell> {
    return (this.#loading ??= importShell(this.dataset.shell).then(async ({ Shell, shellStyles, editingStyles }) => {
      const handover = this.#prerendered?.end();
      this.#prerendered = undefined;
      adoptStyles(this.renderRoot as ShadowRoot, [...SealiftPage.styles, shellStyles, editingStyles]);
      const shell = (this.#shell = new Shell(this));
      this.requestUpdate();
      this.performUpdate();
      await shell.start(handover);
      // A failure is ignored. Service workers are unavailable in sandboxed frames, over plain HTTP and from disk.
      if (!this.isSingleFile) registerServiceWorker().catch(() => undefined);
      return shell;
    }));
  }

  #onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.#isDropping = event.type === "dragover";
    const files = event.type === "drop" ? [...event.dataTransfer.files] : [];
    if (files.length) void this.#loadShell().then(({ input }) => input.openFiles(files));
    this.requestUpdate();
  }

  /** Scrolls to the editor, which is off screen on a phone, and selects its text so that a paste replaces it. */
  async #goToInput(event: Event): Promise<void> {
    event.preventDefault();
    this.renderRoot.querySelector(".input")?.scrollIntoView();
    (await this.#loadShell()).input.editor.select(0, Infinity);
  }

  override render(): TemplateResult {
    const [shell, prerendered] = [this.#shell, this.#prerendered];
    const staticParts = prerendered?.isCovering ? undefined : prerendered?.parts;
    const hint = html`<a class="paste-hint" href="#" @click=${this.#goToInput}>${this.t.pasteOwn}</a>`;
    return html`<div
      class="root ${this.isDark && !isPrinting() ? "dark" : ""} ${prerendered?.isCovering ? "waiting" : ""}"
      tabindex=${this.presentation.isOn ? -1 : nothing}
    >
      ${shell?.header() ?? staticParts?.header ?? html`<header></header>`}
      <main>
        ${problemNote(this, hint)}
        ${this.figure({ parts: FIGURE_PARTS, fillsWindow: true, isEmbedded: false, ...shell?.figureOptions })}
        ${shell?.column() ?? staticParts?.column}
      </main>
      ${shell?.dialog()} ${shell && this.#isDropping ? html`<div class="drop">${shell.p.dropHere}</div>` : nothing}
    </div>`;
  }
}

/**
 * Loads the shell, and retries until it succeeds. The map and the <textarea> keep working meanwhile. A browser may
 * never fetch a module again from a URL that has failed, so each retry adds a query to the name of the shell's `file`.
 */
async function importShell(file: string | undefined): Promise<typeof import("./shell.ts")> {
  let shell = await import("./shell.ts").catch(() => undefined);
  for (let retry = 1; !shell; retry++) {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    shell = await import(`${new URL(`${file}?retry=${retry}`, location.href)}`).catch(() => undefined);
  }
  return shell;
}
