// Works out which frames to request from the Rust core for a set of choices.
import type { FrameRequest } from "../../core/generated/types.ts";
import type { Solved } from "../../worker/types.ts";
import { buildStep, hidesFlowIn, isOnCanvas, stageOf, type Choices } from "./choices.ts";
import { lastStep, stepAt, thresholdAt, type ProbeEvent } from "./position.ts";
import { isSecret } from "./secret.ts";

/** A long trace is cut short, so its last listed event is not the end of the probe. This one is. */
const PAST_THE_LAST_EVENT = 2 ** 31;

type RequestAtV = [v: number, request: FrameRequest];

export interface FrameRequests {
  shown: RequestAtV;
  /** The frame that the step's animation starts from. */
  before?: RequestAtV;
}

/** At the result, the map can show either the plan or the failure just below it. Elsewhere this is undefined. */
export function resultSide(problem: Solved, choices: Choices): "plan" | "failure" | undefined {
  const isResult = stepAt(problem, choices.position) === lastStep(problem) && stageOf(choices) === "flow";
  if (!isResult || problem.answer <= 0) return undefined;
  return choices.showsFailure && choices.animationId === undefined ? "failure" : "plan";
}

/** The V of the probe that `choices` put on the map. */
export function chosenThreshold(problem: Solved, choices: Choices): number {
  return resultSide(problem, choices) === "failure" ? problem.reason!.v : thresholdAt(problem, choices.position);
}

/** The pair whose shortest path the map spells out: the example in Play's introduction, or else the reader's choice. */
function measuredPair(problem: Solved, { view, position, animationId, chosenPair }: Choices): Choices["chosenPair"] {
  if (animationId === undefined) return view === "map" ? chosenPair : undefined;
  const way = stepAt(problem, position) === 0 ? problem.example?.islands : undefined;
  return way && [way[0], way[way.length - 1]];
}

/** `events` is given while the reader is stepping through a probe. */
export function frameRequests(problem: Solved, choices: Choices, events: ProbeEvent[] | undefined): FrameRequests {
  const { position, focus, pair, isPairDirect = false, view } = choices;
  const { islands, standardSources, specialSources } = problem.summary;
  // An attribute can name a place that this input does not have.
  const chosen = choices.chosen! <= islands + standardSources + specialSources ? choices.chosen : undefined;
  const [v, step] = [chosenThreshold(problem, choices), stepAt(problem, position)];
  const isPlan = resultSide(problem, choices) === "plan";
  const isResult = isPlan || (problem.answer < 0 && step === lastStep(problem) && stageOf(choices) === "flow");
  const plain: FrameRequest = {
    hidesFlow: false,
    hidesClosed: isSecret({ problem, choices }),
    isResult: false,
    isPending: false,
    isBeforeSearch: false,
    isPairDirect,
    hasNetwork: view === "network",
  };
  const event = events && ((choices.event ?? 0) < events.length - 1 ? choices.event : PAST_THE_LAST_EVENT);
  const request = {
    ...plain,
    event,
    isPending: choices.isPending === true,
    build: buildStep(choices),
    hidesFlow: hidesFlowIn(choices),
    isResult,
    focus,
    pair: isOnCanvas(view) ? pair : undefined,
    chosen,
    isBeforeSearch: step === 0,
    example: measuredPair(problem, choices),
  };
  if (choices.animationId === undefined || step === undefined) return { shown: [v, request] };

  const since = isPlan ? problem.reason!.v : thresholdAt(problem, { step: Math.max(step - 1, 0) });
  // Only the ending draws the frame before. The other steps need no more of it than its V.
  return { shown: [v, { ...request, since }], before: [since, { ...plain, hidesFlow: !isPlan }] };
}
