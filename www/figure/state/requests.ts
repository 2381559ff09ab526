// Which frames the core must make for a set of choices.
import type { FrameRequest, ShortestPath } from "../../core/generated/types.ts";
import type { Solved } from "../../worker/types.ts";
import type { Choices } from "./choices.ts";
import { hidesFlowAt, lastStep, stepAt, thresholdAt, type ProbeEvent } from "./position.ts";

type Wanted = [v: number, request: FrameRequest];

export interface FrameRequests {
  shown: Wanted;
  /** The failure just below the answer, to set beside the plan. */
  failure?: Wanted;
  /** The frame that a told step starts from. */
  before?: Wanted;
}

function placesOf(way: ShortestPath | null | undefined): [number, number] | undefined {
  return way ? [way.islands[0], way.islands[way.islands.length - 1]] : undefined;
}

/** `events` are those of the probe that the reader is inside. */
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
  const failure: Wanted | undefined = isPaired ? [failsAt, pointed] : undefined;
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
