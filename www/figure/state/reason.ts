// The sentences that say why the answer is what it is.
import type { Bottleneck, DecisiveShipment, Sample, ShortestPath } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { grouped } from "../../i18n/numbers.ts";
import type { Solved } from "../../worker/types.ts";
import { hidesFlowIn, stageOf } from "./choices.ts";
import { lastStep, stepAt } from "./position.ts";
import type { Snapshot } from "./snapshot.ts";

/** Up to this many things are named. More are only counted. */
const MAX_NAMED = 2;
const MAX_TERMS = 4;

/** A probe that fails. */
export interface Failure {
  v: number;
  flow: number;
  demand: number;
  bottleneck: Bottleneck;
  /** Whether it is the proof that the answer is -1. */
  isImpossible: boolean;
}

export function someOf(named: string[], count: number, t: FigureText): string {
  return t.list(count > named.length ? [...named, t.more(count - named.length)] : named);
}

function sourcesIn({ first, count }: Sample, t: FigureText): string {
  return someOf(
    first.slice(0, MAX_NAMED).map((number) => t.source(number)),
    count,
    t,
  );
}

/** The numbers of a path's first and last islands. */
export function endsOf({ islands }: ShortestPath): [number, number] {
  return [islands[0] + 1, islands[islands.length - 1] + 1];
}

/** "4 + 7 = 11", or the total alone. */
export function sumOf({ costs }: ShortestPath): string {
  const [total, all] = [grouped(costs.reduce((sum, cost) => sum + cost, 0)), costs.map(grouped)];
  const terms = all.length > MAX_TERMS ? [...all.slice(0, 2), "…", all.at(-1)] : all;
  return costs.length > 1 ? `${terms.join(" + ")} = ${total}` : total;
}

/** How much starts behind the line, how much of that gets across, and how much does not. */
export function crossingAmounts({ flow, demand, bottleneck }: Failure): {
  toCross: number;
  across: number;
  stuck: number;
  /** Whether the line is about stranded special cargo, because all standard cargo arrives. */
  isStranded: boolean;
} {
  const { parts, strandedCargo } = bottleneck;
  if (flow === demand) return { toCross: strandedCargo, across: 0, stuck: strandedCargo, isStranded: true };
  const beyond = parts.find(({ kind }) => kind === "cargo")?.total ?? 0;
  return { toCross: demand - beyond, across: flow - beyond, stuck: demand - flow, isStranded: false };
}

/** Says what is full. If nothing is, it says where the cargo is cut off. */
function obstacles({ parts, unlisted, cutOff, heldAt }: Bottleneck, t: FigureText): string {
  const full = parts.flatMap((part) => (part.kind === "cargo" ? [] : [{ ...part, kind: part.kind }]));
  const count = full.reduce((sum, part) => sum + part.count, 0);
  const things = full.flatMap(({ kind, count: ofKind, arcs }) =>
    count === 1 ? [t.reason.one[kind](arcs[0][0], arcs[0][1])] : [t.reason.many[kind](ofKind)],
  );
  const clauses = [
    count ? t.reason.full(t.list(things), count) : "",
    unlisted.count ? t.reason.unlisted(sourcesIn(unlisted, t)) : "",
    cutOff.count ? t.reason.cutOff(sourcesIn(cutOff, t)) : "",
  ].filter(Boolean);
  if (clauses.length) return t.reason.clauses(clauses);
  return t.reason.noWayOn(
    heldAt.count > MAX_NAMED ? t.reason.islandsBehind(heldAt.count) : t.reason.islands(heldAt.first),
  );
}

/** Given the `answer`, it speaks of every V below that, and not only of the one that was probed. */
export function failureSentence(failure: Failure, t: FigureText, answer?: number, showsLine = true): string {
  const { v, flow, demand, bottleneck, isImpossible } = failure;
  const { toCross, across, isStranded } = crossingAmounts(failure);
  const when = isImpossible ? t.reason.atAny : answer === undefined ? t.reason.at(v) : t.reason.below(answer);
  if (isStranded) return t.reason[showsLine ? "stranded" : "noExit"](when, sourcesIn(bottleneck.stranded, t));
  if (!showsLine) return t.reason.undelivered(when, flow, demand, obstacles(bottleneck, t));
  return t.sentences([t.reason.mustCross(toCross, demand), t.reason.short(when, across, obstacles(bottleneck, t))]);
}

/** For a cut that no closed pair crosses: what the input lacks. */
export function whyNoVHelps({ parts, unlisted, cutOff, stranded }: Bottleneck, t: FigureText): string {
  const lacks = parts.flatMap(({ kind }) => (kind === "cargo" ? [] : [t.diagram.tooLittle[kind]]));
  return t.sentences([
    ...lacks,
    unlisted.count ? t.diagram.unlisted(sourcesIn(unlisted, t)) : "",
    cutOff.count ? t.diagram.cutOff(sourcesIn(cutOff, t)) : "",
    stranded.count && !lacks.length ? t.diagram.cutOff(sourcesIn(stranded, t)) : "",
  ]);
}

/** Says which islands a shipment passes. It is empty for a single route. */
export function passingSentence({ islands }: ShortestPath, t: FigureText): string {
  const passed = islands.slice(1, -1).map((place) => place + 1);
  if (!passed.length) return "";
  return t.reason.passes(passed.length > MAX_NAMED ? t.reason.many.storage(passed.length) : t.reason.islands(passed));
}

export function openingSentence({ way, ties }: DecisiveShipment, answer: number, t: FigureText): string {
  return t.reason.opens(answer, t.pair(...endsOf(way)), ties);
}

/** The failure that proves the answer. There is none for an answer of 0. */
export function proofOf({ reason, summary, answer }: Solved): Failure | undefined {
  return reason && { ...reason, demand: summary.demand, isImpossible: answer < 0 };
}

/**
 * Whether the picture has the red line that the reason speaks of. Other probes have other lines. The network's line
 * also cuts the arcs of cargo that starts beyond the map's line, so more crosses it.
 */
export function showsProofLine({ problem, choices, shown }: Snapshot): boolean {
  if (choices.view !== "map" || stageOf(choices) !== "flow" || hidesFlowIn(choices)) return false;
  const step = stepAt(problem, choices.position);
  return step === lastStep(problem) || (step !== 0 && shown.candidate === problem.reason?.v);
}

/** The sentences that stand beside the answer. They mention the red line only if `showsLine`. */
export function meaning(solved: Solved, t: FigureText, showsLine = true): string {
  const [proof, decisive] = [proofOf(solved), solved.reason?.decisive];
  if (!proof) return t.meaning.zero(solved.shipsBetweenIslands);
  if (!decisive) return t.sentences([t.meaning.none, failureSentence(proof, t, undefined, showsLine)]);
  return t.sentences([
    failureSentence(proof, t, solved.answer, showsLine),
    openingSentence(decisive, solved.answer, t),
  ]);
}

/** The phrases of `meaning` that name marks on the map, each with the colour of its mark. */
export function stressesOf({ reason }: Solved, t: FigureText): { phrase: string; ink: "fail" | "decisive-text" }[] {
  const pair = reason?.decisive && t.pair(...endsOf(reason.decisive.way));
  return [
    { phrase: t.reason.theLine, ink: "fail" },
    ...(pair ? [{ phrase: pair, ink: "decisive-text" } as const] : []),
  ];
}

/** `meaning`, split so that each stressed phrase is a part of its own. Plain parts have no `ink`. */
export function meaningInParts(solved: Solved, t: FigureText, showsLine = true): { text: string; ink?: string }[] {
  let rest = meaning(solved, t, showsLine);
  const parts = stressesOf(solved, t).flatMap(({ phrase, ink }) => {
    const at = rest.indexOf(phrase);
    if (at < 0) return [];
    const before = rest.slice(0, at);
    rest = rest.slice(at + phrase.length);
    return [{ text: before }, { text: phrase, ink }];
  });
  return [...parts, { text: rest }];
}
