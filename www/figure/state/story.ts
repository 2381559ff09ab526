// What the words and the meter say at an instant of Play. They never say more than the map has shown.
import type { Beat, Instant } from "../../core/generated/types.ts";
import type { Step } from "../../core/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { pathSentence } from "../distances/facts.ts";
import { buildStep } from "./choices.ts";
import type { Snapshot } from "./snapshot.ts";
import { caption, deliveredOnShow, hidesFlow, isFinished, searchStep } from "./narration.ts";
import { stepAt, thresholdAt } from "./position.ts";
import { endsOf, failureSentence, openingSentence, proofOf, sumOf } from "./reason.ts";

/** The beats that come before their step's outcome is known. */
const UNDECIDED: (Beat | undefined)[] = ["pick", "pairs", "sail", "failure", "opening", "through"];

/** Whether the step on screen has got as far as its outcome. */
export function isDecided(instant: Instant | undefined): boolean {
  return !UNDECIDED.includes(instant?.beat);
}

export function hasVerdict(snapshot: Snapshot, instant: Instant | undefined): boolean {
  return isFinished(snapshot) && isDecided(instant);
}

/** Whether cargo is landing. Only the map then knows how much has arrived. */
export function isLanding(instant: Instant | undefined): boolean {
  return instant?.beat === "sail" || instant?.beat === "through";
}

/** The V that the figure is about. The ending starts at the candidate below the answer. */
export function thresholdOnScreen({ problem, shown }: Snapshot, instant: Instant | undefined): number {
  return instant?.beat === "failure" && problem.reason ? problem.reason.v : shown.probe.v;
}

/** How much has arrived, leaving out cargo that is still landing. It is undefined before the first probe. */
export function deliveredAt(snapshot: Snapshot, instant: Instant | undefined): number | undefined {
  if (hidesFlow(snapshot)) return undefined;
  if (isDecided(instant)) return deliveredOnShow(snapshot);
  return searchStep(snapshot) ? 0 : snapshot.problem.reason?.flow;
}

export function captionAt(snapshot: Snapshot, instant: Instant | undefined, t: FigureText): string {
  const { problem, choices } = snapshot;
  const { summary, example, reason, answer } = problem;
  const [step, index] = [searchStep(snapshot), stepAt(problem, choices.position)];
  if (step && instant) return probeCaption(step, thresholdAt(problem, { step: index! - 1 }), instant, t);
  switch (instant?.beat) {
    case "task":
      return t.story.task(summary.demand, summary.standardSources);
    case "special":
      return t.story.special;
    case "limits":
      return summary.sharedLimits ? t.limits(...summary.sharedLimits) : t.ownLimits;
    case "measure":
      return example ? t.story.measure(...endsOf(example), sumOf(example)) : t.story.noRoutes;
    case "failure":
      return failureSentence(proofOf(problem)!, t);
    case "opening":
      return openingSentence(reason!.decisive!, answer, t);
    case "through":
      return t.sentences([openingSentence(reason!.decisive!, answer, t), t.story.through]);
  }
  const path = choices.view === "map" && !instant && snapshot.path ? pathSentence(snapshot.path, t) : "";
  if (index === 0 && path) return path;
  return t.sentences([
    caption(snapshot, t),
    index === 0 && problem.gap && !buildStep(choices) ? t.story.gap(problem.gap.v) : path,
  ]);
}

/** `previous` is the V of the probe before. A brief probe keeps its question, so only one word is new. */
function probeCaption({ v, low, high, feasible }: Step, previous: number, instant: Instant, t: FigureText): string {
  const isJudged = isDecided(instant);
  if (instant.isBrief)
    return t.sentences([t.story.briefQuestion(v), !isJudged ? "" : feasible ? t.story.yes : t.story.no]);
  if (isJudged) return feasible ? t.story.enough(v) : t.story.tooSmall(v);
  return t.sentences([t.story.question(v, high - low), v < previous ? t.story.closes(v) : t.story.opens(v)]);
}

/** What a screen reader is told: the introduction, each verdict and the ending, but not the questions in between. */
export function announcement(snapshot: Snapshot, instant: Instant | undefined, t: FigureText): string | undefined {
  const isSilent = searchStep(snapshot) ? !isDecided(instant) : instant?.beat === "through";
  return isSilent ? undefined : captionAt(snapshot, instant, t);
}
