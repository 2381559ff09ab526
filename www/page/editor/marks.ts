// Shows the parser's results in the editor: underlines for errors and warnings, and record names in the gutter.
import { StateEffect, StateField, type Extension, type Text } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter, type DecorationSet } from "@codemirror/view";
import type { Diagnostic } from "../../core/types.ts";

export interface Marks {
  underlines: { diagnostic: Diagnostic; message: string; isError: boolean }[];
  labelOf(line: number): string | undefined;
}

export const setMarks = StateEffect.define<Marks>();

export function rangeOf({ line, column, length }: Diagnostic, doc: Text): { from: number; to: number } {
  const { from: start, to: end } = doc.line(Math.min(line, doc.lines));
  const from = Math.min(start + column - 1, end);
  return { from, to: Math.min(from + length, end) };
}

const field = StateField.define<{ underlines: DecorationSet; labelOf: Marks["labelOf"] }>({
  create: () => ({ underlines: Decoration.none, labelOf: () => undefined }),
  update(value, transaction) {
    const marks = transaction.effects.find((effect) => effect.is(setMarks))?.value as Marks | undefined;
    if (!marks)
      return transaction.docChanged ? { ...value, underlines: value.underlines.map(transaction.changes) } : value;
    const ranges = marks.underlines.flatMap(({ diagnostic, message, isError }) => {
      const { from, to } = rangeOf(diagnostic, transaction.newDoc);
      const mark = Decoration.mark({ class: isError ? "mistake" : "doubt", attributes: { title: message } });
      return from < to ? [mark.range(from, to)] : [];
    });
    return { underlines: Decoration.set(ranges, true), labelOf: marks.labelOf };
  },
  provide: (self) => EditorView.decorations.from(self, (value) => value.underlines),
});

class Label extends GutterMarker {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  override eq(other: Label): boolean {
    return this.#text === other.#text;
  }

  override toDOM(): Node {
    return document.createTextNode(this.#text);
  }
}

export const marks: Extension = [
  field,
  gutter({
    class: "records",
    lineMarker({ state }, block) {
      const label = state.field(field).labelOf(state.doc.lineAt(block.from).number);
      return label ? new Label(label) : null;
    },
    lineMarkerChange: (update) => update.state.field(field).labelOf !== update.startState.field(field).labelOf,
  }),
];
