// Works out which frames to request from the Rust core for a set of choices.
import type { FrameRequest, ShortestPath } from "../../core/generated/types.ts";
import type { Solved } from "../../worker/types.ts";
import type { Choices } from "./choices.ts";
import { hidesFlowAt, lastStep, stepAt, thresholdAt, type ProbeEvent } from "./position.ts";

type RequestAtV = [v: number, request: FrameRequest];

export interface FrameRequests {
  shown: RequestAtV;
  /** The failed probe just below the answer, when it is shown beside the plan. */
  failure?: RequestAtV;
  /** The frame that the step's animation starts from. */
  before?: RequestAtV;
}

function placesOf(way: ShortestPath | null | undefined): [number, number] | undefined {
  return way ? [way.islands[0], way.islands[way.islands.length - 1]] : undefined;
}

/** `events` is given while the reader is stepping through a probe. */
export function frameRequests(problem: Solved, choices: Choices, events: ProbeEvent[] | undefined): FrameRequests {
  const { position, explains, focus, pair, isPairDirect = false, chosen, chosenRoute, view } = choices;
  const [v, step] = [thresholdAt(problem, position), stepAt(problem, position)];
  const failsAt = step === lastStep(problem) && !events && problem.answer > 0 ? problem.reason?.v : undefined;
  const isPaired = explains && failsAt !== undefined;
  const diagram = view === "network" ? choices.shape : undefined;
  const plain: FrameRequest = { hidesFlow: false, isPairDirect, explains, diagram };
  const event = events && (choices.event ?? 0) < events.length - 1 ? choices.event : undefined;
  const pointed = { ...plain, event, hidesFlow: hidesFlowAt(position), focus, pair, chosen, chosenRoute };
  const example = step === 0 ? placesOf(problem.example) : undefined;
  const failure: RequestAtV | undefined = isPaired ? [failsAt, pointed] : undefined;
  if (choices.animationId === undefined || step === undefined)
    return { shown: [v, { ...pointed, failsAt, example }], failure };

  const since = failsAt ?? thresholdAt(problem, { step: Math.max(step - 1, 0) });
  const closeUp = example ?? placesOf(problem.reason?.decisive?.way);
  return {
    shown: [v, { ...pointed, failsAt, example, closeUp, since }],
    failure,
    before: [since, { ...plain, hidesFlow: step <= 1 }],
  };
}
