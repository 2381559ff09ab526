// <sealift-distances>: shows the table of distances, and lets the reader point at a cell by mouse, touch or key.
import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
import { SizeObserver } from "../size-observer.ts";
import type { Instant } from "../../core/generated/types.ts";
import type { CellMark } from "../../i18n/distances-en.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { isPrinting } from "../printing.ts";
import type { FigureState } from "../state/figure-state.ts";
import type { Snapshot } from "../state/snapshot.ts";
import { CSS_COLOURS } from "../styles/colours.ts";
import { drawTable, marksOfTable } from "./drawing.ts";
import { pathFacts, tableFacts, tableNote, tableTitle, type TableFacts } from "./facts.ts";
import { cellAt, layOutTable, type Room } from "./layout.ts";
import { describePath } from "./path-panel.ts";

/** The switch between the failure and the plan stands in the bottom left corner. */
const RESULT_SWITCH = { width: 180, height: 38 };
const MOVES: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
};

export interface TableModel {
  state: FigureState;
  /** It must be a snapshot of the Distances view. */
  snapshot: Snapshot;
  t: FigureText;
  hasResultSwitch: boolean;
  /** Called when the kinds of cell in the table have changed. */
  onMarks(marks: CellMark[]): void;
}

export class TableView extends LitElement {
  static override properties = { model: { attribute: false }, instant: { attribute: false } };

  declare model: TableModel;
  /** The current instant of the animation, or undefined if no animation is in progress. */
  declare instant: Instant | undefined;
  #marks?: string;
  readonly #size = new SizeObserver(this);

  /** It has no shadow root, so that the figure's styles apply to it. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  get #facts(): TableFacts {
    return { ...tableFacts(this.model.snapshot, this.instant)!, isLive: !isPrinting() };
  }

  get #room(): Room {
    const { width, height } = this.#size.current;
    return { width, height, corner: this.model.hasResultSwitch ? RESULT_SWITCH : undefined };
  }

  override render(): TemplateResult {
    const [{ t, snapshot }, facts, room] = [this.model, this.#facts, this.#room];
    const cellId = facts.pointed && `cell-${facts.pointed.ends.join("-")}`;
    // Like the map, the table is a listbox, and its one option is the cell that the reader is on.
    return html`<div
        class="cells"
        tabindex="0"
        role="listbox"
        aria-label=${t.distances}
        aria-describedby="table-description"
        aria-activedescendant=${cellId ?? nothing}
        @pointermove=${this.#onMove}
        @pointerleave=${() => this.model.state.set({ pair: undefined })}
        @click=${this.#onClick}
        @keydown=${this.#onKey}
      >
        <svg viewBox="0 0 ${room.width} ${room.height}" aria-hidden="true">
          ${room.width ? unsafeSVG(drawTable(facts, room, t, CSS_COLOURS)) : nothing}
        </svg>
        ${keyed(
          cellId,
          html`<p id=${cellId ?? nothing} class="unseen" role="option" aria-selected=${cellId !== undefined}>
            ${describePath(pathFacts(facts, snapshot), t)}
          </p>`,
        )}
      </div>
      <p id="table-description" hidden>
        ${t.sentences([tableTitle(facts, t) + t.fullStop, tableNote(facts, t), t.table.keys])}
      </p>`;
  }

  override updated(changes: PropertyValues): void {
    super.updated(changes);
    const marks = marksOfTable(this.#facts, this.#room);
    if (marks.join() !== this.#marks) this.model.onMarks(marks);
    this.#marks = marks.join();
  }

  #pairAt({ clientX, clientY }: MouseEvent): [number, number] | undefined {
    const [{ table }, room, bounds] = [this.#facts, this.#room, this.getBoundingClientRect()];
    // A slide deck may have scaled the figure with a CSS transform.
    const scale = room.width / bounds.width;
    const [x, y] = [(clientX - bounds.left) * scale, (clientY - bounds.top) * scale];
    const cell = cellAt(layOutTable(table, room), table.islands.length, x, y);
    return cell && [table.islands[cell[0]], table.islands[cell[1]]];
  }

  #onMove(event: PointerEvent): void {
    if (event.pointerType !== "touch") this.model.state.set({ pair: this.#pairAt(event), isPairDirect: false });
  }

  /** A click keeps a pair on show. Another click on it, or one beside the cells, lets it go. */
  #onClick(event: MouseEvent): void {
    const [{ state }, pair] = [this.model, this.#pairAt(event)];
    state.set({ chosenPair: `${pair}` === `${state.choices.chosenPair}` ? undefined : pair });
  }

  #onKey(event: KeyboardEvent): void {
    const [{ state }, { islands }, move] = [this.model, this.#facts.table, MOVES[event.key]];
    const current = state.choices.pair ?? state.choices.chosenPair;
    const letsGo = event.key === "Escape" && current !== undefined;
    if ((!move && !letsGo) || !islands.length || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const islandAt = (rank: number): number => islands[Math.max(0, Math.min(rank, islands.length - 1))];
    // The first key press goes to the first cell that is not on the diagonal.
    const [row, column] = current && move ? current.map((end, axis) => islands.indexOf(end) + move[axis]) : [0, 1];
    state.set({ pair: undefined, chosenPair: letsGo ? undefined : [islandAt(row), islandAt(column)] });
  }
}
