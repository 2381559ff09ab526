// The table of shipments, which takes the side panel's place while it is open. Pointing at a row lights it on the map.
import { html, nothing, type TemplateResult } from "lit";
import type { Shipment } from "../core/types.ts";
import { iconButton } from "../figure/icons.ts";
import { placeName, placeOf } from "../figure/state/narration.ts";
import type { Problem } from "../figure/state/solving.ts";
import { hasVerdict } from "../figure/state/story.ts";
import { grouped } from "../i18n/numbers.ts";
import { ask } from "./ask.ts";
import { download } from "./download.ts";
import type { PageHost } from "./panels/panel.ts";

const ROWS_A_PAGE = 100;

interface Loaded {
  problem: Problem;
  v: number;
  rows: number;
  shipments: Shipment[];
}

/** The table is a single tab stop, and the arrow keys move among its rows. */
function moveFocus(event: KeyboardEvent): void {
  const row = event.target as HTMLElement;
  const neighbours: Record<string, Element | null | undefined> = {
    ArrowUp: row.previousElementSibling,
    ArrowDown: row.nextElementSibling,
  };
  if (!(event.key in neighbours)) return;
  event.preventDefault();
  (neighbours[event.key] as HTMLElement | null)?.focus();
}

export class ShipmentTable {
  readonly #host: PageHost;
  #loaded?: Loaded;
  #rows = ROWS_A_PAGE;
  #isLoading = false;

  constructor(host: PageHost) {
    this.#host = host;
  }

  render(close: () => void): TemplateResult {
    const { p, state } = this.#host;
    const v = state.snapshot?.shown.probe.v ?? 0;
    const isPlan = v === state.snapshot?.problem.answer && this.#isReady && !this.#host.hidesAnswer;
    const title = isPlan ? p.shipments.plan(v) : p.shipments.at(v);
    return html`<div class="shipments" role="region" tabindex="0" aria-label=${p.shipments.title}>
      <div class="row">
        <h2>${title}</h2>
        ${iconButton("close", p.close, close)}
      </div>
      ${this.#content()}
    </div>`;
  }

  /** Before its verdict a probe's shipments would give that verdict away. */
  get #isReady(): boolean {
    const { state, player } = this.#host;
    return state.snapshot !== undefined && hasVerdict(state.snapshot, player.instant);
  }

  #content(): TemplateResult | typeof nothing {
    const { p, state } = this.#host;
    const { snapshot, problem } = state;
    // The table would otherwise show, and save, the plan of the last valid text.
    if (state.status.kind === "invalid") return html`<p class="hint">${p.shipments.needsValid}</p>`;
    if (!snapshot || !this.#isReady) return html`<p class="hint">${p.shipments.needsVerdict}</p>`;
    const [{ v }, loaded] = [snapshot.shown.probe, this.#loaded];
    const isCurrent = loaded?.problem === snapshot.problem && loaded.v === v && loaded.rows === this.#rows;
    if (!isCurrent && !this.#isLoading && problem === snapshot.problem && state.isReady) void this.#load(problem, v);
    return loaded?.problem === snapshot.problem ? this.#table(loaded, snapshot.shown.shipmentCount) : nothing;
  }

  async #load(problem: Problem, v: number): Promise<void> {
    const [{ state }, rows] = [this.#host, this.#rows];
    this.#isLoading = true;
    const shipments = await state.request((context) => ask(context, "shipments", v, rows));
    this.#isLoading = false;
    if (!shipments) return;
    this.#loaded = { problem, v, rows, shipments };
    state.notify();
  }

  #table({ problem, v, shipments }: Loaded, count: number): TemplateResult {
    const { t, p, state } = this.#host;
    const light = (pair?: [number, number]) => () => state.set({ pair, isPairDirect: false });
    const saveButton = (type: "csv" | "json"): TemplateResult => {
      const save = async (): Promise<void> =>
        download(`plan-v${v}.${type}`, await state.request((context) => ask(context, "planFile", v, type)));
      return html`<button type="button" @click=${save}>${p.shipments.download(type.toUpperCase())}</button>`;
    };
    const showMore = (): void => {
      this.#rows += ROWS_A_PAGE;
      state.notify();
    };
    const row = ({ from, to, amount, distance }: Shipment, index: number): TemplateResult => {
      const point = light([placeOf(from, problem.summary), placeOf(to, problem.summary)]);
      return html`<tr tabindex=${index ? -1 : 0} @pointerenter=${point} @focus=${point}>
        <td>${placeName(from, t)}</td>
        <td>${placeName(to, t)}</td>
        <td>${grouped(amount)}</td>
        <td>${grouped(distance ?? "")}</td>
      </tr>`;
    };
    const table = html`<table class="plan" @pointerleave=${light()} @focusout=${light()} @keydown=${moveFocus}>
      <thead>
        <tr>
          ${p.shipments.heads.map((head) => html`<th scope="col">${head}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${shipments.map(row)}
      </tbody>
    </table>`;
    return html`<div class="row">${saveButton("csv")}${saveButton("json")}</div>
      ${shipments.length ? table : html`<p class="hint">${p.shipments.none}</p>`}
      ${count > this.#rows ? html`<button type="button" @click=${showMore}>${p.showMore(count - this.#rows)}</button>` : nothing}`;
  }
}
