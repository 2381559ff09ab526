// What the words and the meter say at an instant of Play: never more than the map has shown.
import type { Beat, Instant } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import type { Snapshot } from "./snapshot.ts";
import { caption, deliveredOnShow, hidesFlow, isFinished, searchStep } from "./narration.ts";
import { stepAt, thresholdAt } from "./position.ts";
import { endsOf, failureSentence, openingSentence, sumOf } from "./reason.ts";

/** The beats that come before what their step finds. */
const UNDECIDED: (Beat | undefined)[] = ["pick", "pairs", "sail", "failure", "opening", "through"];

/** Whether the step on show has got as far as what it finds. */
export function isDecided(instant: Instant | undefined): boolean {
  return !UNDECIDED.includes(instant?.beat);
}

export function hasVerdict(snapshot: Snapshot, instant: Instant | undefined): boolean {
  return isFinished(snapshot) && isDecided(instant);
}

/** Whether cargo is landing, so that only the map knows how much has. */
export function isLanding(instant: Instant | undefined): boolean {
  return instant?.beat === "sail" || instant?.beat === "through";
}

/** What has arrived, or while cargo is landing, what had when it set out. Nothing before there is a question. */
export function deliveredAt(snapshot: Snapshot, instant: Instant | undefined): number | undefined {
  if (hidesFlow(snapshot)) return undefined;
  if (isDecided(instant)) return deliveredOnShow(snapshot);
  return searchStep(snapshot) ? 0 : snapshot.problem.reason?.flow;
}

export function captionAt(snapshot: Snapshot, instant: Instant | undefined, t: FigureText): string {
  const { problem, choices } = snapshot;
  const { summary, example, reason, answer } = problem;
  const [step, index] = [searchStep(snapshot), stepAt(problem, choices.position)];
  const gap = index === 0 ? problem.gap : undefined;
  switch (instant?.beat) {
    case "task":
      return t.story.task(summary.demand, summary.standardSources);
    case "limits":
      return summary.sharedLimits ? t.limits(...summary.sharedLimits) : t.ownLimits;
    case "measure":
      return example ? t.story.measure(...endsOf(example), sumOf(example)) : t.story.noRoutes;
  }
  if (isDecided(instant)) return t.sentences([caption(snapshot, t), gap ? t.story.gap(gap.v) : ""]);
  if (step) {
    const before = thresholdAt(problem, { step: (index ?? 1) - 1 });
    const pairs = step.v < before ? t.story.closes(step.v) : t.story.opens(step.v);
    return t.sentences([t.story.question(step.v, step.high - step.low), pairs]);
  }
  if (!reason?.decisive) return caption(snapshot, t);
  if (instant?.beat === "failure") return failureSentence(reason, summary.demand, t);
  return t.sentences([openingSentence(reason.decisive, answer, t), instant?.beat === "through" ? t.story.through : ""]);
}

/** What a screen reader is told: each act's sentences and each verdict, but not the questions in between. */
export function announcement(snapshot: Snapshot, instant: Instant | undefined, t: FigureText): string | undefined {
  const isSilent = searchStep(snapshot) ? !isDecided(instant) : instant?.beat === "through";
  return isSilent ? undefined : captionAt(snapshot, instant, t);
}
