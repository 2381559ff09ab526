// Connects an editing session to the figure: its controls, its pointer and keys, and what lies over the map.
import { html, nothing, render, type TemplateResult } from "lit";
import type { EditMarks, Item } from "../../core/generated/types.ts";
import type { PointerActions } from "../../figure/gestures.ts";
import type { MapEditor } from "../../figure/map-editor.ts";
import { describeSelection, footer, isTouchScreen } from "./footer.ts";
import { handleCommandKey, handleMapKey } from "./keys.ts";
import { pointerActions } from "./pointer.ts";
import type { EditSession } from "./session.ts";
import { toolbar } from "./toolbar.ts";

export class PageMapEditor implements MapEditor {
  readonly overlay = Object.assign(document.createElement("div"), { className: "edit-overlay" });
  readonly pointer: PointerActions;
  readonly #session: EditSession;
  readonly #close: () => void;

  constructor(session: EditSession, close: () => void) {
    this.#session = session;
    this.#close = close;
    this.pointer = pointerActions(session);
  }

  get marks(): EditMarks {
    const { marks } = this.#session;
    return { ...marks, hovered: marks.hovered ?? this.#itemOnCursorLine() };
  }

  get keysDescription(): string {
    return this.#session.words.keysDescription;
  }

  get selectionDescription(): string | undefined {
    return describeSelection(this.#session);
  }

  get isTyping(): boolean {
    return this.#session.field.isOpen;
  }

  toolbar(): TemplateResult {
    return this.#row("edit-bar", this.#session.words.toolbar, toolbar(this.#session, this.#close));
  }

  footer(): TemplateResult {
    return this.#row("edit-footer", this.#session.words.selection, footer(this.#session));
  }

  handleKey(event: KeyboardEvent): boolean {
    return handleMapKey(this.#session, event);
  }

  placeOverlay(): void {
    const { words, problem, complaint, field, isValid } = this.#session;
    const isBlank = isValid && problem?.summary.islands === 0 && !field.isOpen;
    render(
      html`${isBlank ? html`<p class="invitation">${words.hints.island(isTouchScreen())}</p>` : nothing}
        <p class="effect" aria-live="polite">${complaint ? nothing : this.#effect()}</p>
        <p class="complaint" role="alert">${complaint?.() ?? nothing}</p>
        ${field.element}`,
      this.overlay,
    );
    field.place();
  }

  #row(className: string, label: string, content: TemplateResult): TemplateResult {
    const onKey = (event: KeyboardEvent): void => {
      if (event.target instanceof HTMLButtonElement && handleCommandKey(this.#session, event)) event.preventDefault();
    };
    return html`<div class=${className} role="group" aria-label=${label} @keydown=${onKey}>${content}</div>`;
  }

  /** Says how the last edit changed the answer, if it did. */
  #effect(): string | typeof nothing {
    const { problem, queue, words } = this.#session;
    if (!problem || queue.last?.text !== problem.text || queue.last.answerBefore === problem.answer) return nothing;
    return words.effect(queue.last.answerBefore, problem.answer);
  }

  /** The island or the route on the line of the text editor's cursor. */
  #itemOnCursorLine(): Item | undefined {
    const { focus, pair, isPairDirect } = this.#session.host.state.choices;
    if (pair && isPairDirect) return { kind: "route", ends: [Math.min(...pair) + 1, Math.max(...pair) + 1] };
    return focus === undefined ? undefined : { kind: "island", island: focus + 1 };
  }
}
