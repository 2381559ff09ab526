// What a link or embed code holds when it is made in Practice: the input, with nothing of the answer or the sender's tries.
import type { Choices } from "../figure/state/choices.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import { END } from "../figure/state/position.ts";
import { PRACTICE_START, mayTellAnswer } from "../figure/state/secret.ts";
import { ask } from "./ask.ts";
import type { Shared } from "./link.ts";

/** The choices at which an exercise opens. A path that the sender chose to look at may be the decisive one. */
export function exerciseStart(choices: Choices): Choices {
  return { ...choices, ...PRACTICE_START, chosen: undefined, chosenPair: undefined };
}

/** Returns undefined unless the text has been solved, since only then is it known whether it holds its expected output. */
export async function exerciseOf(state: FigureState, choices: Choices): Promise<Shared | undefined> {
  const { status, problem } = state;
  if (status.kind !== "solved" || !problem) return undefined;
  const text = problem.warnings.some(mayTellAnswer)
    ? await state.request((context) => ask(context, "recordsOnly"))
    : problem.text;
  // `practice` already means the start, so the position is left at its default.
  return text === undefined ? undefined : { text, choices: { ...exerciseStart(choices), position: END } };
}
