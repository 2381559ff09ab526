// Wraps CodeMirror. Every change to the text goes through this class, so every change can be undone.
import {
  history,
  historyKeymap,
  insertNewline,
  isolateHistory,
  redo,
  redoDepth,
  standardKeymap,
  undo,
  undoDepth,
} from "@codemirror/commands";
import { Compartment, Text, Transaction, type EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import type { Placement } from "../../core/generated/types.ts";
import type { Diagnostic } from "../../core/types.ts";
import { yieldToBrowser } from "../yield.ts";
import { marks, rangeOf, setMarks, type Marks } from "./marks.ts";
import { placementOf, setPlacement, trackPlacement } from "./placement.ts";
import { edited, setSource, sourceOf, trackSource, type TextSource } from "./source.ts";

/** A longer text is split into lines, or joined again, in slices of this size, so that the page stays responsive. */
const SLICE_CHARACTERS = 400_000;
/** A longer text waits for a pause in the typing before it is solved. */
const INSTANT_CHARACTERS = 50_000;
const TYPING_PAUSE_MS = 150;
/** The gap in pixels between the bottom of a character and the bottom of its line. */
const LINE_SLACK = 4;
/** Matches the same line ends as the Rust parser, so that both number the lines alike. */
// oxlint-disable-next-line no-control-regex
const LINE_END = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;

export interface EditorListener<Origin> {
  onText(text: string, source: TextSource<Origin>, placement: Placement | undefined): void;
  /** Reports that places have moved while the text stayed the same. */
  onPlacement(placement: Placement | undefined): void;
  /** Reports the cursor's line, or undefined when the editor loses the focus or the text changes. */
  onCursor(line: number | undefined): void;
  /** Reports the offset under the mouse or the moved cursor, or undefined when there is none. */
  onPoint(offset: number | undefined): void;
}

/** Returns true until another text is requested for the editor. */
export type IsLatest = () => boolean;

export class Editor<Origin> {
  readonly #view: EditorView;
  readonly #listener: EditorListener<Origin>;
  readonly #attributes = new Compartment();
  #reported: Text;
  #requestCount = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    parent: HTMLElement,
    root: ShadowRoot,
    text: string,
    source: TextSource<Origin>,
    placement: Placement | undefined,
    listener: EditorListener<Origin>,
  ) {
    this.#listener = listener;
    this.#view = new EditorView({
      parent,
      root,
      doc: Text.of(text.split(LINE_END)),
      dispatchTransactions: (transactions, view) => {
        for (const transaction of transactions) {
          const placement = placementOf(transaction.state);
          if (transaction.docChanged) this.#beforeChange(transaction);
          else if (placement !== placementOf(transaction.startState)) listener.onPlacement(placement);
        }
        view.update(transactions);
      },
      extensions: [
        history(),
        trackSource(source),
        trackPlacement(placement),
        // The standard binding of Enter would also indent the new line.
        keymap.of([{ key: "Enter", run: insertNewline, shift: insertNewline }, ...historyKeymap, ...standardKeymap]),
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
    addEventListener("pagehide", () => this.flush());
  }

  /** Whether the listener has been given the current text. A long text is reported after a delay. */
  get isReported(): boolean {
    return this.#reported === this.#view.state.doc;
  }

  /**
   * Call this when the user asks for a text that loads asynchronously, so that only the latest request takes effect.
   */
  startRequest(): IsLatest {
    const request = ++this.#requestCount;
    return () => request === this.#requestCount;
  }

  get source(): TextSource<Origin> {
    return sourceOf(this.#view.state);
  }

  /** Replaces the text as one undo step. Returns false, and changes nothing, if a later request has superseded it. */
  async load(text: string, source: TextSource, isLatest?: IsLatest, placement?: Placement): Promise<boolean> {
    const isLoaded = await this.#replace(text, source, placement, isLatest);
    if (isLoaded) this.#view.scrollDOM.scrollTo(0, 0);
    return isLoaded;
  }

  /** Like `load`, for a text that is the user's edit of the current one. The editor stays scrolled where it is. */
  async rewrite(text: string, placement: Placement): Promise<void> {
    const { scrollLeft, scrollTop } = this.#view.scrollDOM;
    if (await this.#replace(text, edited(this.source), placement)) this.#view.scrollDOM.scrollTo(scrollLeft, scrollTop);
  }

  async #replace(
    text: string,
    source: TextSource,
    placement: Placement | undefined,
    isLatest: IsLatest = this.startRequest(),
  ): Promise<boolean> {
    const insert = text.length > SLICE_CHARACTERS ? await inSlices(text) : Text.of(text.split(LINE_END));
    if (!isLatest()) return false;
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert },
      selection: { anchor: 0 },
      effects: [setSource.of(source), setPlacement.of(placement)],
      userEvent: "load",
      annotations: isolateHistory.of("full"),
    });
    return true;
  }

  /** Records where the map's places stand, as an undo step of its own or as none. */
  place(placement: Placement | undefined, isUndoStep: boolean): void {
    if (placement === placementOf(this.#view.state)) return;
    this.#view.dispatch({
      effects: setPlacement.of(placement),
      annotations: isUndoStep ? isolateHistory.of("full") : Transaction.addToHistory.of(false),
    });
  }

  /** Reports a long text at once, if its report is still waiting. */
  flush(): void {
    if (!this.isReported) this.#report(this.#view.state, this.#view.state.doc.toString());
  }

  /** Replaces a range of the text as one undo step, and puts the cursor after it. */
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

  redo(): void {
    redo(this.#view);
  }

  get canUndo(): boolean {
    return undoDepth(this.#view.state) > 0;
  }

  get canRedo(): boolean {
    return redoDepth(this.#view.state) > 0;
  }

  mark(label: string, hint: string, found: Marks): void {
    const isInvalid = found.underlines.some(({ isError }) => isError);
    const attributes = EditorView.contentAttributes.of({
      "aria-label": label,
      "aria-invalid": `${isInvalid}`,
      tabindex: "0",
    });
    this.#view.dispatch({
      effects: [setMarks.of(found), this.#attributes.reconfigure([attributes, placeholder(hint)])],
    });
  }

  reveal(diagnostic: Diagnostic): void {
    const { from, to } = rangeOf(diagnostic, this.#view.state.doc);
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.#view.focus();
  }

  /** Returns a character's position in the window, or undefined if it is scrolled out of view. */
  coordsOf(offset: number): { left: number; bottom: number } | undefined {
    const coords = offset <= this.#view.state.doc.length ? this.#view.coordsAtPos(offset) : null;
    const { top, bottom } = this.#view.scrollDOM.getBoundingClientRect();
    return coords && coords.bottom > top && coords.top < bottom ? coords : undefined;
  }

  /** Returns the offset of the character under the mouse, or undefined in the empty space after a line's end. */
  #offsetUnder({ clientX: x, clientY: y }: MouseEvent): number | undefined {
    const offset = this.#view.posAtCoords({ x, y }, false);
    const coords = this.#view.coordsAtPos(offset);
    return coords && Math.abs(coords.left - x) < this.#view.defaultCharacterWidth && y <= coords.bottom + LINE_SLACK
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
    const isLatest = this.startRequest();
    if (text.length > SLICE_CHARACTERS) void inSlices(text).then((pasted) => isLatest() && insert(pasted));
    else insert(Text.of(text.split(LINE_END)));
    return true;
  }

  /** Reports a change before the view updates, so that the worker can solve while the editor redraws. */
  #beforeChange(transaction: Transaction): void {
    const { state, startState } = transaction;
    // A text must be saved as a draft before it is replaced.
    if (sourceOf(state) !== sourceOf(startState)) this.flush();
    const isAtOnce = transaction.isUserEvent("load") || transaction.isUserEvent("input.paste");
    clearTimeout(this.#timer);
    if (state.doc.length <= (isAtOnce ? SLICE_CHARACTERS : INSTANT_CHARACTERS))
      this.#report(state, state.doc.toString());
    else this.#timer = setTimeout(() => void this.#reportInSlices(state), isAtOnce ? 0 : TYPING_PAUSE_MS);
  }

  #onUpdate({ docChanged, selectionSet, focusChanged, state, view, transactions }: ViewUpdate): void {
    const isLoad = transactions.some((transaction) => transaction.isUserEvent("load"));
    // Only moving the cursor highlights an island or a route. Typing or pasting clears the highlight.
    const clearsHighlight = docChanged || isLoad || (focusChanged && !view.hasFocus);
    if (!clearsHighlight && !selectionSet) return;
    const cursor = !clearsHighlight && state.selection.main.empty ? state.selection.main.head : undefined;
    this.#listener.onCursor(cursor === undefined ? undefined : state.doc.lineAt(cursor).number);
    this.#listener.onPoint(cursor);
  }

  async #reportInSlices(state: EditorState): Promise<void> {
    const { doc } = state;
    let text = "";
    for (let at = 0; at < doc.length; at += SLICE_CHARACTERS) {
      if (at) await yieldToBrowser();
      text += [...doc.iterRange(at, Math.min(at + SLICE_CHARACTERS, doc.length))].join("");
    }
    if (doc === this.#view.state.doc && !this.isReported) this.#report(state, text);
  }

  #report(state: EditorState, text: string): void {
    this.#reported = state.doc;
    this.#listener.onText(text, sourceOf(state), placementOf(state));
  }
}

async function inSlices(text: string): Promise<Text> {
  let doc = Text.empty;
  for (let at = 0; at < text.length;) {
    const end = at + SLICE_CHARACTERS + Number(text.startsWith("\r\n", at + SLICE_CHARACTERS - 1));
    doc = doc.append(Text.of(text.slice(at, end).split(LINE_END)));
    at = end;
    await yieldToBrowser();
  }
  return doc;
}
