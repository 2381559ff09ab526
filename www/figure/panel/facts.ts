// Decides what the panel beside the map shows: the crossing diagram of a failure, or the list of probes.
import type { Bottleneck, DecisiveShipment, Instant } from "../../core/generated/types.ts";
import { pathFacts, tableFacts, type PathFacts } from "../distances/facts.ts";
import { codeFacts, type CodeFacts } from "../network/code-panel.ts";
import { constructionFacts, type ConstructionFacts } from "../network/construction-panel.ts";
import { buildStep } from "../state/choices.ts";
import { isFinished } from "../state/narration.ts";
import { lastStep, stepAt } from "../state/position.ts";
import { isSecret } from "../state/secret.ts";
import type { Snapshot } from "../state/snapshot.ts";
import { hasVerdict } from "../state/story.ts";

export interface CrossingFacts {
  kind: "crossing";
  /** The V that fails. */
  v: number;
  flow: number;
  demand: number;
  bottleneck: Bottleneck;
  /** Whether this is the proof that the answer is -1. */
  isImpossible: boolean;
  /** False in Practice, where the next crossing's length would give the answer away. */
  showsClosed: boolean;
  /** Only in the result. It keeps its room while it is hidden, so that nothing moves when Play reveals it. */
  opening?: { v: number; shipment: DecisiveShipment; isHidden: boolean };
}

export interface ProbeRow {
  v: number;
  /** Both are missing until the probe has its verdict. */
  flow?: number;
  feasible?: boolean;
}

export interface ProbeListFacts {
  kind: "probes";
  rows: ProbeRow[];
  /** The V that the map shows. */
  current: number;
  demand: number;
  /** Set in the result if the answer is 0. */
  zero?: { shipsBetweenIslands: boolean };
}

export type PanelFacts = CrossingFacts | ProbeListFacts | ConstructionFacts | CodeFacts | PathFacts;

/** In Practice, the reader's own probes replace the search's, and nothing is said of larger V. */
export function panelFacts(snapshot: Snapshot, instant: Instant | undefined, hidesAnswer = false): PanelFacts {
  const table = tableFacts(snapshot, instant);
  if (table) return pathFacts(table, snapshot);
  const { problem, shown, choices } = snapshot;
  const { reason, answer, steps } = problem;
  const { v, flow, demand, feasible } = shown.probe;
  const step = stepAt(problem, choices.position);
  const build = buildStep(choices);
  if (build) return constructionFacts(snapshot, build, hidesAnswer);
  if (!choices.isPractice && (choices.view === "network" || snapshot.events)) return codeFacts(snapshot, instant);
  const isResult = step === lastStep(problem) && isFinished(snapshot);
  if (isResult && reason) {
    const opening = reason.decisive && { v: answer, shipment: reason.decisive, isHidden: instant?.beat === "failure" };
    return {
      ...reason,
      kind: "crossing",
      demand,
      isImpossible: answer < 0,
      showsClosed: true,
      opening: opening ?? undefined,
    };
  }
  const isJudged = hasVerdict(snapshot, instant);
  if (isJudged && shown.bottleneck)
    return {
      kind: "crossing",
      v,
      flow,
      demand,
      bottleneck: shown.bottleneck,
      isImpossible: false,
      showsClosed: !isSecret(snapshot),
    };

  const earlier = choices.tries ?? (step === undefined ? steps : steps.slice(0, Math.max(step - 1, 0)));
  const isListed = step === 0 || step === lastStep(problem) || (isJudged && earlier.some((row) => row.v === v));
  const rows = isListed ? earlier : [...earlier.filter((row) => row.v !== v), isJudged ? { v, flow, feasible } : { v }];
  const zero = isResult ? { shipsBetweenIslands: problem.shipsBetweenIslands } : undefined;
  return { kind: "probes", rows, current: v, demand, zero };
}
