// The Tables panel lists the shipments and the distances. Hovering over a row or a cell highlights it on the map.
import { html, nothing, type TemplateResult } from "lit";
import type { Shipment } from "../../core/types.ts";
import type { Snapshot } from "../../figure/state/snapshot.ts";
import { placeName, placeOf } from "../../figure/state/narration.ts";
import type { Problem } from "../../figure/state/solving.ts";
import { ask } from "../ask.ts";
import { download } from "../download.ts";
import type { PageHost, Panel } from "./panel.ts";

const ROWS_A_PAGE = 100;

interface Tables {
  problem: Problem;
  v: number;
  rows: number;
  shipments: Shipment[];
  distances: (number | null)[][];
}

/** A table is a single tab stop, and the arrow keys move among its rows or cells. */
function moveFocus(event: KeyboardEvent, columns: number): void {
  const moves: Record<string, number | undefined> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
  };
  const move = moves[event.key];
  if (move === undefined) return;
  event.preventDefault();
  const stops = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>("[tabindex]")];
  stops[stops.indexOf(event.target as HTMLElement) + move]?.focus();
}

export function tablesPanel(host: PageHost): Panel {
  const { state } = host;
  let tables: Tables | undefined;
  let [rows, isLoading] = [ROWS_A_PAGE, false];
  const light = (pair?: [number, number]) => () => state.set({ pair, isPairDirect: false });

  async function load(problem: Problem, v: number): Promise<void> {
    isLoading = true;
    const loaded = await state.request(async (context) => {
      const count = rows;
      return {
        problem,
        v,
        rows: count,
        shipments: await ask(context, "shipments", v, count),
        distances: await ask(context, "distances"),
      };
    });
    isLoading = false;
    tables = loaded ?? tables;
    if (loaded) state.notify();
  }

  function shipmentTable({ problem, v, shipments }: Tables, { shown }: Snapshot): TemplateResult {
    const { t, p } = host;
    const save = (type: "csv" | "json") => async () =>
      download(`plan-v${v}.${type}`, await state.request((context) => ask(context, "planFile", v, type)));
    const showMore = (): void => {
      rows += ROWS_A_PAGE;
      state.notify();
    };
    const row = ({ from, to, amount, distance }: Shipment, index: number): TemplateResult => {
      const point = light([placeOf(from, problem.summary), placeOf(to, problem.summary)]);
      return html`<tr tabindex=${index ? -1 : 0} @pointerenter=${point} @focus=${point}>
        <td>${placeName(from, t)}</td>
        <td>${placeName(to, t)}</td>
        <td>${amount}</td>
        <td>${distance}</td>
      </tr>`;
    };
    return html`<div class="row">
        <button type="button" @click=${save("csv")}>${p.tables.download("CSV")}</button>
        <button type="button" @click=${save("json")}>${p.tables.download("JSON")}</button>
      </div>
      <table
        class="plan"
        @pointerleave=${light()}
        @focusout=${light()}
        @keydown=${(event: KeyboardEvent) => moveFocus(event, 1)}
      >
        <caption>
          ${v === problem.answer ? p.tables.plan : p.tables.shipments(v)}
        </caption>
        <thead>
          <tr>
            ${p.tables.heads.map((head) => html`<th scope="col">${head}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${
            shipments.length
              ? shipments.map(row)
              : html`<tr>
                  <td colspan="4">${p.tables.none}</td>
                </tr>`
          }
        </tbody>
      </table>
      <div class="row">
        ${shown.shipmentCount > rows ? html`<button type="button" @click=${showMore}>${p.tables.showMore(shown.shipmentCount - rows)}</button>` : nothing}
      </div>`;
  }

  function distanceTable({ v, distances }: Tables): TemplateResult {
    const { tables: words } = host.p;
    if (!distances.length) return html`<p class="hint">${words.tooMany}</p>`;
    const cell = (k: number | null, from: number, to: number): TemplateResult =>
      html`<td
        class=${k !== null && k <= v && from !== to ? "open" : ""}
        tabindex=${from + to ? -1 : 0}
        @pointerenter=${light([from, to])}
        @focus=${light([from, to])}
      >
        ${from === to ? "·" : (k ?? "∞")}
      </td>`;
    return html`<table
      class="distances"
      @pointerleave=${light()}
      @focusout=${light()}
      @keydown=${(event: KeyboardEvent) => moveFocus(event, distances.length)}
    >
      <caption>
        ${words.distances(v)}
      </caption>
      <tr>
        <th scope="col">K</th>
        ${distances.map((_, island) => html`<th scope="col">${island + 1}</th>`)}
      </tr>
      ${distances.map(
        (row, from) =>
          html`<tr>
            <th scope="row">${from + 1}</th>
            ${row.map((k, to) => cell(k, from, to))}
          </tr>`,
      )}
    </table>`;
  }

  return {
    close: light(),
    render() {
      const { snapshot, problem } = state;
      // The tables would otherwise show, and save, the plan of the last valid text.
      if (state.status.kind === "invalid") return html`<p class="hint">${host.p.whatIf.needsValid}</p>`;
      if (!snapshot) return html``;
      const { v } = snapshot.shown.probe;
      const isCurrent = tables?.problem === snapshot.problem && tables.v === v && tables.rows === rows;
      if (!isCurrent && !isLoading && problem === snapshot.problem && state.isReady) void load(problem, v);
      return tables?.problem === snapshot.problem
        ? html`${shipmentTable(tables, snapshot)} ${distanceTable(tables)}`
        : html``;
    },
  };
}
