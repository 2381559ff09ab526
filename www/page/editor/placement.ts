// Keeps the positions of the map's places with the editor's text, so that Undo and Redo restore both together.
import { invertedEffects } from "@codemirror/commands";
import { StateEffect, StateField, type EditorState, type Extension } from "@codemirror/state";
import type { Placement } from "../../core/generated/types.ts";
import { replacesText } from "./source.ts";

/** Undefined leaves the positions to the layout. */
export const setPlacement = StateEffect.define<Placement | undefined>();

const field = StateField.define<Placement | undefined>({
  create: () => undefined,
  update(placement, transaction) {
    // Undoing several changes at once lists their effects from the newest to the oldest.
    const effect = transaction.effects.findLast((each) => each.is(setPlacement));
    if (effect) return effect.value;
    return transaction.docChanged && replacesText(transaction) ? undefined : placement;
  },
});

export function trackPlacement(initial: Placement | undefined): Extension {
  return [
    field.init(() => initial),
    invertedEffects.of(({ docChanged, effects, startState }) =>
      docChanged || effects.some((each) => each.is(setPlacement)) ? [setPlacement.of(placementOf(startState))] : [],
    ),
  ];
}

export function placementOf(state: EditorState): Placement | undefined {
  return state.field(field);
}
