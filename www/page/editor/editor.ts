// The text, in CodeMirror. Everything that changes the text goes through here, so all of it can be undone.
import { history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { Compartment, Text, type Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import type { Diagnostic } from "../../core/types.ts";
import { breathe } from "../breathe.ts";
import { plainKeymap } from "./keys.ts";
import { marks, rangeOf, setMarks, type Marks } from "./marks.ts";

/** Longer texts are split into lines and joined again this much at a time, with a breath between. */
const SLICE_CHARACTERS = 400_000;
/** A longer text waits for a pause in the typing before it is solved. */
const INSTANT_CHARACTERS = 50_000;
const TYPING_PAUSE_MS = 150;
/** Pixels between a character and the foot of its line. */
const LINE_SLACK = 4;
/** Every line end that the core counts, so that both number the lines alike. */
// oxlint-disable-next-line no-control-regex
const LINE_END = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;

/** How much of the text was typed over, pasted over or undone. */
export type Change = "none" | "part" | "whole";

export interface EditorListener<Origin> {
  /** `origin` is that of the last `load` since the last call. `change` is what the reader has done to the text since. */
  onText(text: string, origin: Origin | undefined, change: Change): void;
  /** The line of the cursor, or nothing when the editor loses the focus. */
  onCursor(line: number | undefined): void;
  /** The offset in the text that the mouse is over or the cursor was moved to, or nothing when neither is. */
  onPoint(offset: number | undefined): void;
}

/** Whether nothing else has been asked to go into the editor since. */
export type Turn = () => boolean;

export class Editor<Origin> {
  readonly #view: EditorView;
  readonly #listener: EditorListener<Origin>;
  readonly #attributes = new Compartment();
  #reported: Text;
  /** What has happened since the listener last heard. */
  #news: { origin?: Origin; change: Change } = { change: "none" };
  #turns = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(parent: HTMLElement, root: ShadowRoot, text: string, listener: EditorListener<Origin>) {
    this.#listener = listener;
    this.#view = new EditorView({
      parent,
      root,
      doc: Text.of(text.split(LINE_END)),
      dispatchTransactions: (transactions, view) => {
        for (const transaction of transactions) if (transaction.docChanged) this.#beforeChange(transaction);
        view.update(transactions);
      },
      extensions: [
        history(),
        keymap.of([...historyKeymap, ...plainKeymap]),
        lineNumbers(),
        marks,
        this.#attributes.of([]),
        EditorView.updateListener.of((update) => this.#onUpdate(update)),
        EditorView.domEventHandlers({
          paste: (event) => this.#paste(event),
          mousemove: (event) => listener.onPoint(this.#offsetUnder(event)),
          mouseleave: () => listener.onPoint(undefined),
          // The page opens a dropped file itself.
          drop: (event) => Boolean(event.dataTransfer?.files.length),
        }),
      ],
    });
    this.#reported = this.#view.state.doc;
  }

  /** Whether the listener has heard of the text as it now is. */
  get isSettled(): boolean {
    return this.#reported === this.#view.state.doc;
  }

  /** Taken as the reader asks for a text. Texts take their time to come, and the one asked for last must win. */
  takeTurn(): Turn {
    const turn = ++this.#turns;
    return () => turn === this.#turns;
  }

  /** Replaces the text as one step of the undo history. Returns whether it was still its turn. */
  async load(text: string, origin: Origin, isLatest: Turn = this.takeTurn()): Promise<boolean> {
    const insert = text.length > SLICE_CHARACTERS ? await inSlices(text) : Text.of(text.split(LINE_END));
    if (!isLatest()) return false;
    // A long text that was only just pasted or typed in must reach the drafts before it goes.
    if (!this.isSettled) this.#report(this.#view.state.doc, this.#view.state.doc.toString());
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#news = { origin, change: "none" };
    this.#view.dispatch({
      changes,
      selection: { anchor: 0 },
      userEvent: "load",
      annotations: isolateHistory.of("full"),
    });
    this.#view.scrollDOM.scrollTo(0, 0);
    return true;
  }

  /** Changes a stretch of the text as one step of the undo history, and leaves the cursor there. */
  change({ start, end, text }: { start: number; end: number; text: string }): void {
    this.#view.dispatch({
      changes: { from: start, to: end, insert: text },
      selection: { anchor: start + text.length },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
    this.#view.focus();
  }

  select(from: number, to: number): void {
    const [anchor, head] = [from, to].map((offset) => Math.min(offset, this.#view.state.doc.length));
    this.#view.dispatch({ selection: { anchor, head }, userEvent: "load" });
    this.#view.focus();
  }

  /** The number of the line that holds this offset. */
  lineAt(offset: number): number {
    const { doc } = this.#view.state;
    return doc.lineAt(Math.min(offset, doc.length)).number;
  }

  undo(): void {
    undo(this.#view);
  }

  mark(label: string, found: Marks): void {
    const isInvalid = found.underlines.some(({ isError }) => isError);
    const attributes = EditorView.contentAttributes.of({
      "aria-label": label,
      "aria-invalid": `${isInvalid}`,
      tabindex: "0",
    });
    this.#view.dispatch({ effects: [setMarks.of(found), this.#attributes.reconfigure(attributes)] });
  }

  reveal(diagnostic: Diagnostic): void {
    const { from, to } = rangeOf(diagnostic, this.#view.state.doc);
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.#view.focus();
  }

  /** Where a character is in the window, if it is in view. */
  spotOf(offset: number): { left: number; bottom: number } | undefined {
    const spot = offset <= this.#view.state.doc.length ? this.#view.coordsAtPos(offset) : null;
    const { top, bottom } = this.#view.scrollDOM.getBoundingClientRect();
    return spot && spot.bottom > top && spot.top < bottom ? spot : undefined;
  }

  /** Nothing in the blank beyond a line's end, which counts as that end for the cursor. */
  #offsetUnder({ clientX: x, clientY: y }: MouseEvent): number | undefined {
    const offset = this.#view.posAtCoords({ x, y }, false);
    const spot = this.#view.coordsAtPos(offset);
    return spot && Math.abs(spot.left - x) < this.#view.defaultCharacterWidth && y <= spot.bottom + LINE_SLACK
      ? offset
      : undefined;
  }

  #paste(event: ClipboardEvent): boolean {
    const text = event.clipboardData?.getData("text/plain");
    if (!text) return false;
    const insert = (pasted: Text): void =>
      this.#view.dispatch(this.#view.state.replaceSelection(pasted), {
        userEvent: "input.paste",
        scrollIntoView: true,
      });
    const isLatest = this.takeTurn();
    if (text.length > SLICE_CHARACTERS) void inSlices(text).then((pasted) => isLatest() && insert(pasted));
    else insert(Text.of(text.split(LINE_END)));
    return true;
  }

  /** Before the view changes, so that the worker solves while the editor draws. */
  #beforeChange(transaction: Transaction): void {
    const { newDoc } = transaction;
    const isLoad = transaction.isUserEvent("load");
    const isAtOnce = isLoad || transaction.isUserEvent("input.paste");
    if (!isLoad && this.#news.change !== "whole") this.#news.change = changeIn(transaction);
    clearTimeout(this.#timer);
    if (newDoc.length <= (isAtOnce ? SLICE_CHARACTERS : INSTANT_CHARACTERS)) this.#report(newDoc, newDoc.toString());
    else this.#timer = setTimeout(() => void this.#reportInSlices(newDoc), isAtOnce ? 0 : TYPING_PAUSE_MS);
  }

  #onUpdate({ docChanged, selectionSet, focusChanged, state, view, transactions }: ViewUpdate): void {
    const isLoad = transactions.some((transaction) => transaction.isUserEvent("load"));
    // Typing and pasting leave the whole picture lit: only moving the cursor points at something.
    const isLetGo = docChanged || isLoad || (focusChanged && !view.hasFocus);
    if (!isLetGo && !selectionSet) return;
    const cursor = !isLetGo && state.selection.main.empty ? state.selection.main.head : undefined;
    this.#listener.onCursor(cursor === undefined ? undefined : state.doc.lineAt(cursor).number);
    this.#listener.onPoint(cursor);
  }

  async #reportInSlices(doc: Text): Promise<void> {
    let text = "";
    for (let at = 0; at < doc.length; at += SLICE_CHARACTERS) {
      if (at) await breathe();
      text += [...doc.iterRange(at, Math.min(at + SLICE_CHARACTERS, doc.length))].join("");
    }
    if (doc === this.#view.state.doc && !this.isSettled) this.#report(doc, text);
  }

  #report(doc: Text, text: string): void {
    const { origin, change } = this.#news;
    this.#news = { change: "none" };
    this.#reported = doc;
    this.#listener.onText(text, origin, change);
  }
}

function changeIn({ changes, startState }: Transaction): Change {
  let change: Change = "part";
  changes.iterChangedRanges((from, to) => to - from === startState.doc.length && (change = "whole"));
  return change;
}

async function inSlices(text: string): Promise<Text> {
  let doc = Text.empty;
  for (let at = 0; at < text.length;) {
    const end = at + SLICE_CHARACTERS + Number(text.startsWith("\r\n", at + SLICE_CHARACTERS - 1));
    doc = doc.append(Text.of(text.slice(at, end).split(LINE_END)));
    at = end;
    await breathe();
  }
  return doc;
}
