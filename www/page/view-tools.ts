// The page's buttons under the view: saving K, and a menu with the zoom, the shipments and the keyboard shortcuts.
import { html, nothing, type TemplateResult } from "lit";
import type { FigureOptions } from "../figure/figure-host.ts";
import { icon } from "../figure/icons.ts";
import { isOnCanvas } from "../figure/state/choices.ts";
import { zoomButtons } from "../figure/zoom.ts";
import { ask } from "./ask.ts";
import { download } from "./download.ts";
import type { PageHost } from "./panels/panel.ts";
import { ShipmentTable } from "./shipments.ts";

export class ViewTools {
  readonly #host: PageHost;
  readonly #showShortcuts: () => void;
  /** It is set while the table is open. */
  #shipments?: ShipmentTable;
  #isMenuOpen = false;
  #isSavingDistances = false;

  constructor(host: PageHost, showShortcuts: () => void) {
    [this.#host, this.#showShortcuts] = [host, showShortcuts];
    // Safari does not focus a button that is clicked, so the menu cannot rely on losing the focus.
    for (const name of ["pointerdown", "keyup"])
      addEventListener(name, (event) => {
        if (this.#isMenuOpen && !event.composedPath().includes(this.#menuButton!.parentElement!)) this.#showMenu(false);
      });
  }

  get figureOptions(): Pick<FigureOptions, "tools" | "sheet"> {
    return { tools: this.#tools(), sheet: this.#shipments?.render(() => void this.#showShipments(false)) };
  }

  get #menuButton(): HTMLElement | null {
    return this.#host.renderRoot.querySelector(".view-menu > button");
  }

  #tools(): TemplateResult {
    const { view } = this.#host.state.choices;
    const { p } = this.#host;
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") this.#closeMenu();
    };
    const showShortcuts = (): void => {
      this.#closeMenu();
      this.#showShortcuts();
    };
    return html`${view === "distances" ? this.#saveDistancesButton() : nothing}
      <div class="view-menu" @keydown=${onKey}>
        <button type="button" aria-expanded=${this.#isMenuOpen} @click=${() => this.#showMenu(!this.#isMenuOpen)}>
          ${p.viewMenu}${icon("menu")}
        </button>
        <div class="menu" ?hidden=${!this.#isMenuOpen}>
          ${isOnCanvas(view) ? html`<div class="row"><span>${p.zoom}</span>${zoomButtons(this.#host)}</div>` : nothing}
          <button type="button" @click=${() => this.#showShipments(true)}>${p.shipments.title}</button>
          <button type="button" class="keys" @click=${showShortcuts}>${p.keys.title}</button>
        </div>
      </div>`;
  }

  #saveDistancesButton(): TemplateResult {
    const { p, state } = this.#host;
    // While the text has a mistake, the table on show is that of an earlier text, and must not be saved.
    const canSave = state.status.kind === "solved" && !this.#isSavingDistances;
    const save = async (): Promise<void> => {
      if (!canSave) return;
      this.#isSavingDistances = true;
      state.notify();
      download("distances.csv", await state.request((context) => ask(context, "distancesFile")));
      this.#isSavingDistances = false;
      state.notify();
    };
    return html`<button type="button" aria-disabled=${!canSave} aria-busy=${this.#isSavingDistances} @click=${save}>
      ${icon("save")}${p.saveDistances}
    </button>`;
  }

  #showMenu(isOpen: boolean): void {
    this.#isMenuOpen = isOpen;
    this.#host.requestUpdate();
  }

  #closeMenu(): void {
    this.#showMenu(false);
    this.#menuButton?.focus();
  }

  async #showShipments(isOpen: boolean): Promise<void> {
    const host = this.#host;
    this.#shipments = isOpen ? new ShipmentTable(host) : undefined;
    host.state.set({ pair: undefined });
    this.#closeMenu();
    await host.updateComplete;
    // Only the copy that is displayed can take the focus. On a phone this also scrolls to it.
    for (const table of host.renderRoot.querySelectorAll<HTMLElement>(".shipments")) table.focus();
  }
}
