// What the words and the meter say at an instant of Play: never more than the map has shown.
import type { Beat, Instant } from "../core/generated/border.ts";
import type { FigureText } from "../text/figure-en.ts";
import type { Picture } from "./picture.ts";
import { caption, deliveredOnShow, hidesFlow, isFinished, searchStep } from "./narration.ts";
import { stepAt, thresholdAt } from "./position.ts";
import { endsOf, failureSentence, openingSentence, sumOf } from "./reason.ts";

/** The beats that come before what their step finds. */
const UNDECIDED: (Beat | undefined)[] = ["pick", "pairs", "sail", "failure", "opening", "through"];

/** Whether the step on show has got as far as what it finds. */
export function isDecided(instant: Instant | undefined): boolean {
  return !UNDECIDED.includes(instant?.beat);
}

export function hasVerdict(picture: Picture, instant: Instant | undefined): boolean {
  return isFinished(picture) && isDecided(instant);
}

/** Whether cargo is landing, so that only the map knows how much has. */
export function isLanding(instant: Instant | undefined): boolean {
  return instant?.beat === "sail" || instant?.beat === "through";
}

/** What has arrived, or while cargo is landing, what had when it set out. Nothing before there is a question. */
export function deliveredAt(picture: Picture, instant: Instant | undefined): number | undefined {
  if (hidesFlow(picture)) return undefined;
  if (isDecided(instant)) return deliveredOnShow(picture);
  return searchStep(picture) ? 0 : picture.problem.reason?.flow;
}

export function captionAt(picture: Picture, instant: Instant | undefined, t: FigureText): string {
  const { problem, choices } = picture;
  const { census, example, reason, answer } = problem;
  const [step, index] = [searchStep(picture), stepAt(problem, choices.position)];
  const gap = index === 0 ? problem.gap : undefined;
  switch (instant?.beat) {
    case "task":
      return t.story.task(census.demand, census.standardSources);
    case "limits":
      return census.sharedLimits ? t.limits(...census.sharedLimits) : t.ownLimits;
    case "measure":
      return example ? t.story.measure(...endsOf(example), sumOf(example)) : t.story.noRoutes;
  }
  if (isDecided(instant)) return t.sentences([caption(picture, t), gap ? t.story.gap(gap.v) : ""]);
  if (step) {
    const before = thresholdAt(problem, { step: (index ?? 1) - 1 });
    const pairs = step.v < before ? t.story.closes(step.v) : t.story.opens(step.v);
    return t.sentences([t.story.question(step.v, step.high - step.low), pairs]);
  }
  if (!reason?.decisive) return caption(picture, t);
  if (instant?.beat === "failure") return failureSentence(reason, census.demand, t);
  return t.sentences([openingSentence(reason.decisive, answer, t), instant?.beat === "through" ? t.story.through : ""]);
}

/** What a screen reader is told: each act's sentences and each verdict, but not the questions in between. */
export function announcement(picture: Picture, instant: Instant | undefined, t: FigureText): string | undefined {
  const isSilent = searchStep(picture) ? !isDecided(instant) : instant?.beat === "through";
  return isSilent ? undefined : captionAt(picture, instant, t);
}
