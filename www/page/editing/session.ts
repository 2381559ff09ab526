// The state of editing, from when the author turns it on until they are done. Commands, keys and controls all use it.
import type { MapCanvas } from "../../core/generated/sealift.js";
import type { EditMarks, Item, PlaceKind, ShownItem } from "../../core/generated/types.ts";
import type { Problem } from "../../figure/state/solving.ts";
import type { EditingText } from "../../i18n/editing-en.ts";
import { messageOf } from "../../i18n/language.ts";
import type { PageHost } from "../panels/panel.ts";
import type { Place } from "./items.ts";
import { NumberField } from "./number-field.ts";
import type { NumberRange } from "./numbers.ts";
import { EditQueue, type Refusal } from "./queue.ts";

export class EditSession {
  readonly host: PageHost;
  readonly queue: EditQueue;
  readonly field: NumberField;
  marks: EditMarks = {};
  /** Why the last thing that the author tried was not done. */
  complaint?: () => string;
  /** How many places of each kind the waiting changes will add. With it, a new place's number is known at once. */
  readonly #waiting = { island: 0, source: 0, special: 0, base: 0 };

  constructor(host: PageHost) {
    this.host = host;
    this.queue = new EditQueue(host, (refusal) => this.complain(() => this.#explain(refusal)));
    this.field = new NumberField({
      onInvalid: (range) => this.complainOfNumber(range),
      returnFocus: () => this.focusMap(),
    });
  }

  get words(): EditingText {
    return this.host.p.editing;
  }

  get map(): MapCanvas | undefined {
    return this.host.map?.painter?.map;
  }

  /** The problem that the map shows. */
  get problem(): Problem | undefined {
    return this.host.state.snapshot?.problem;
  }

  get selected(): Item | undefined {
    return this.marks.selected;
  }

  /** Whether the text can be edited, or soon can. If not, it says why. */
  checkValid(): boolean {
    if (!this.isValid) this.complain(() => this.host.p.needsValid);
    return this.isValid;
  }

  get isValid(): boolean {
    const { kind } = this.host.state.status;
    return this.problem !== undefined && (kind === "solved" || kind === "solving");
  }

  /** The numbers of islands and sources once the waiting changes have been made. */
  get counts(): { islands: number; standardSources: number; sources: number } {
    const { islands = 0, standardSources = 0, specialSources = 0 } = this.problem?.summary ?? {};
    const standard = standardSources + this.#waiting.source;
    return {
      islands: islands + this.#waiting.island,
      standardSources: standard,
      sources: standard + specialSources + this.#waiting.special,
    };
  }

  /** Counts a place that `change` adds, or with -1 removes, until the map shows that change. */
  async countUntil(change: Promise<void>, kind: PlaceKind, count: 1 | -1): Promise<void> {
    this.#waiting[kind] += count;
    await change;
    this.#waiting[kind] -= count;
  }

  kindOf(place: Place): PlaceKind {
    return place.kind === "source" && this.isSpecial(place.source) ? "special" : place.kind;
  }

  isSpecial(source: number): boolean {
    return source > this.counts.standardSources;
  }

  /** In the standard format, special cargo arrives by itself and so loads nowhere. */
  canLoad(source: number): boolean {
    return this.problem?.format === "luogu" || !this.isSpecial(source);
  }

  find(item: Item | undefined): ShownItem | undefined {
    return (item && this.map?.findItem(item)) ?? undefined;
  }

  mark(changes: EditMarks): void {
    const marks = { ...this.marks, ...changes };
    if (JSON.stringify(marks) === JSON.stringify(this.marks)) return;
    this.marks = marks;
    // Only the selection shows outside the map, so a moving pointer does not render the whole page.
    if ("selected" in changes) this.host.requestUpdate();
    else this.host.map?.requestUpdate();
  }

  select(selected: Item | undefined): void {
    this.mark({ selected, preview: undefined });
  }

  complain(complaint: (() => string) | undefined): void {
    if (complaint === this.complaint) return;
    this.complaint = complaint;
    this.host.requestUpdate();
  }

  complainOfNumber({ min, max, maxName }: NumberRange): void {
    this.complain(() => this.words.wholeNumber(`${min}`, maxName ?? `${max}`));
  }

  focusMap(): void {
    this.host.map?.focusCanvas();
  }

  #explain(refusal: Refusal): string {
    if (refusal.kind === "invalid") return this.host.p.needsValid;
    if (refusal.kind === "outdated") return this.words.outdated;
    return this.words.pastLimit(messageOf(refusal.error, this.host.language));
  }
}
