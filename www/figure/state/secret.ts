// What Practice keeps secret. `FigureState` passes every change through here, so no control, key, script or edit can
// move a figure in Practice to a frame that the reader has not earned.
import type { Diagnostic } from "../../core/types.ts";
import type { Solved } from "../../worker/types.ts";
import type { Choices } from "./choices.ts";
import { END, bracketAfter, hidesFlowAt } from "./position.ts";

export const PRACTICE_START = { position: { step: 0 }, tries: [] } satisfies Partial<Choices>;

/** Each of these shows the answer, or a verdict before it is predicted. */
const TURNED_OFF = {
  event: undefined,
  isPending: false,
  build: undefined,
  animationId: undefined,
  showsFailure: false,
  showsCurve: false,
};

/** These warnings state the answer, or quote a part of the text that may be an expected output. */
const TELLING_WARNINGS = [
  "expected-agrees",
  "expected-differs",
  "expected-output",
  "after-sample",
  "skipped-text",
  "routes-missing",
];

export const mayTellAnswer = ({ code }: Diagnostic): boolean => TELLING_WARNINGS.includes(code);

/** Whether the reader is practising and has not yet narrowed the candidates down to the answer. */
export function isSecret({ problem, choices }: { problem?: Solved; choices: Choices }): boolean {
  const { low, high } = bracketAfter(choices.tries ?? [], problem?.candidateCount ?? 1);
  return choices.isPractice === true && low < high;
}

/** Returns `changes` as Practice allows them, together with whatever starting or ending Practice changes too. */
export function allowedChanges(changes: Partial<Choices>, current: Choices, problem?: Solved): Partial<Choices> {
  const choices = { ...current, ...changes };
  if (!choices.isPractice) return current.isPractice ? { position: END, ...changes, tries: undefined } : changes;
  if (!current.isPractice) return { ...changes, ...TURNED_OFF, ...PRACTICE_START };
  const { position, tries = [] } = choices;
  const isEarned = "v" in position && (!isSecret({ problem, choices }) || tries.some(({ v }) => v === position.v));
  return { ...changes, ...TURNED_OFF, position: isEarned || hidesFlowAt(position) ? position : current.position };
}
