// Tracks where the editor's text came from. This is part of the undo history, so Undo and Redo restore it with the text.
import { invertedEffects } from "@codemirror/commands";
import { StateEffect, StateField, type EditorState, type Extension, type Transaction } from "@codemirror/state";

/** The object stays the same while the user edits a text of their own. A new object means that the text was replaced. */
export interface TextSource<Origin = unknown> {
  /** What was loaded, such as an example or a file. It is undefined for a text that was typed or pasted. */
  origin?: Origin;
  /** Whether the user typed, pasted or edited the text. */
  isOwn: boolean;
}

export const setSource = StateEffect.define<TextSource>();

const field = StateField.define<TextSource>({
  create: () => ({ isOwn: false }),
  update(source, transaction) {
    // Undoing several changes at once lists their effects from the newest to the oldest.
    const effect = transaction.effects.findLast((each) => each.is(setSource));
    if (effect) return effect.value;
    if (!transaction.docChanged) return source;
    return replacesText(transaction) ? { isOwn: true } : edited(source);
  },
});

export function trackSource(initial: TextSource): Extension {
  return [
    field.init(() => initial),
    invertedEffects.of(({ docChanged, startState }) => (docChanged ? [setSource.of(startState.field(field))] : [])),
  ];
}

export function sourceOf<Origin>(state: EditorState): TextSource<Origin> {
  return state.field(field) as TextSource<Origin>;
}

/** Returns the source that a text has after the user edits it. */
export function edited(source: TextSource): TextSource {
  return source.isOwn ? source : { ...source, isOwn: true };
}

/** A change that removes more than half of a text replaces it, as when the user selects it all and pastes. */
export function replacesText({ changes, startState: { doc } }: Transaction): boolean {
  let removed = 0;
  changes.iterChangedRanges((from, to) => (removed += to - from));
  // Backspace on the last character left is still an edit.
  return doc.length === 0 || removed > Math.max(1, doc.length / 2);
}
