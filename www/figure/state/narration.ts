// Sentences about what is on show. Every figure in them is the core's.
import type { Bottleneck, ProblemSummary, Sample } from "../../core/generated/types.ts";
import type { Step } from "../../core/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import type { FactsOfPlace, ShownProbe } from "../../worker/types.ts";
import type { Snapshot } from "./snapshot.ts";
import { hidesFlowAt, lastStep, stepAt, undoneBy, type ProbeEvent } from "./position.ts";
import { meaning, someOf } from "./reason.ts";

/** Up to this many arcs of one kind are named; more are summed. */
const MAX_NAMED = 3;
const MAX_PLACES_IN_A_PATH = 9;

/** "S1", "I2" or "base" in words. */
export function placeName(code: string, t: FigureText): string {
  return code === "base" ? t.base : (code[0] === "S" ? t.source : t.island)(code.slice(1));
}

/** The place, counted from 0, of "S1", "I2" or "base". */
export function placeOf(code: string, summary: ProblemSummary): number {
  if (code === "base") return summary.islands + summary.standardSources + summary.specialSources;
  return Number(code.slice(1)) - 1 + (code[0] === "S" ? summary.islands : 0);
}

export function eventOnShow({ events, choices }: Snapshot): ProbeEvent | undefined {
  return events?.[Math.min(choices.event ?? 0, events.length - 1)];
}

export function hidesFlow({ choices: { position } }: Snapshot): boolean {
  return hidesFlowAt(position);
}

/** Whether the probe on show has run to its end. */
export function isFinished(snapshot: Snapshot): boolean {
  return !hidesFlow(snapshot) && (eventOnShow(snapshot)?.kind ?? "end") === "end";
}

/** The search's probe on show, if it is one. */
export function searchStep({ problem, choices }: Snapshot): Step | undefined {
  return problem.steps[(stepAt(problem, choices.position) ?? 0) - 1];
}

export function deliveredOnShow(snapshot: Snapshot): number {
  const event = eventOnShow(snapshot);
  return hidesFlow(snapshot) ? 0 : event && event.kind !== "end" ? event.delivered : snapshot.shown.probe.flow;
}

export function caption(snapshot: Snapshot, t: FigureText): string {
  const { problem, shown, choices } = snapshot;
  const { v, flow, demand, feasible, stranded } = shown.probe;
  const [step, event] = [stepAt(problem, choices.position), eventOnShow(snapshot)];
  if (hidesFlow(snapshot)) return step === 0 ? t.caption.start(problem.candidateCount) : t.caption.opens(v);
  if (event?.kind === "levels")
    return t.sentences([t.caption.levels(event.phase, event.arcs), choices.view === "map" ? t.caption.twoLevels : ""]);
  if (event?.kind === "path") return pathCaption(event, t);
  const ending = !event
    ? ""
    : event.isCutShort
      ? t.caption.cutShort
      : flow < demand
        ? t.caption.noPath
        : t.caption.allSent;
  const result = [
    ending,
    t.caption.delivers(v, flow, demand),
    stranded.length ? t.caption.strands(stranded.length) : "",
  ];
  if (step === undefined || searchStep(snapshot))
    return t.sentences([...result, feasible ? t.caption.enough : t.caption.tooSmall]);
  if (!feasible) return t.sentences([...result, t.caption.never]);
  return t.sentences([
    ending,
    problem.reason ? t.caption.found(v, demand, problem.reason.v) : t.caption.foundZero(demand),
  ]);
}

function pathCaption({ step }: ProbeEvent & { kind: "path" }, t: FigureText): string {
  const places = step.path.slice(1).map((node) => node.split(".")[0]);
  const names = places
    .filter((place, at) => place !== places[at - 1])
    .map((place) => (place === "base" ? t.base : place.replace("I", "")));
  if (names.length > MAX_PLACES_IN_A_PATH) names.splice(4, names.length - 8, "…");
  const undone = undoneBy(step).map(([from, to]) => t.caption.shipment(placeName(from, t), placeName(to, t)));
  return t.sentences([
    t.caption.path(step.amount, names.join(" → ")),
    undone.length ? t.caption.undoes(someOf(undone.slice(0, 2), undone.length, t)) : "",
  ]);
}

/**
 * Why the probe on show fails, a paragraph at a time. Beside the plan, that is the probe below the answer.
 * Without `looksAhead`, nothing is said about larger thresholds.
 */
export function explanation(snapshot: Snapshot, t: FigureText, looksAhead: boolean): string[] {
  const shown = snapshot.failure ?? snapshot.shown;
  const { probe, bottleneck } = shown;
  if (hidesFlow(snapshot)) return [t.why.unprobed];
  if (!bottleneck) return [t.sentences([t.why.feasible, snapshot.problem.answer > 0 ? t.why.seeFailure : ""])];
  const sources = ({ first, count }: Sample): string =>
    someOf(
      first.map((number) => t.source(number)),
      count,
      t,
    );
  const { unlisted, cutOff, stranded, unstrandedAt } = bottleneck;
  const paragraphs = [
    unlisted.count ? t.why.unlisted(sources(unlisted)) : "",
    cutOff.count ? t.why.cutOff(sources(cutOff)) : "",
    ...(probe.flow < probe.demand ? cutParagraphs(shown, bottleneck, t).slice(0, looksAhead ? 2 : 1) : []),
    stranded.count
      ? t.sentences([
          t.why.stranded(sources(stranded)),
          !looksAhead ? "" : unstrandedAt === null ? t.why.always : t.why.until(unstrandedAt),
        ])
      : "",
  ];
  return paragraphs.filter(Boolean);
}

function cutParagraphs({ probe, shortestCrossing }: ShownProbe, { parts }: Bottleneck, t: FigureText): string[] {
  const { flow, demand } = probe;
  const terms = parts.flatMap(({ kind, count, total, arcs }): [string, number][] =>
    count <= MAX_NAMED
      ? arcs.map(([from, to, capacity]) => [t.why.one[kind](from, to), capacity])
      : [[t.why.many[kind](count), total]],
  );
  const named = t.list(terms.map(([what, amount]) => t.why.amounting(what, amount)));
  const sum =
    terms.length > 1
      ? t.why.sum(
          terms.map(([, amount]) => amount),
          flow,
        )
      : "";
  const pairs = shortestCrossing?.pairs.map(([from, to]) => t.why.pair(from, to)) ?? [];
  return [
    terms.length ? t.sentences([t.why.atMost(flow, demand, named), sum]) : t.why.nothing(demand),
    shortestCrossing
      ? t.why.opening(someOf(pairs, shortestCrossing.count, t), shortestCrossing.count, shortestCrossing.v)
      : t.sentences([t.why.noOpening, ...parts.map(({ kind }) => t.why.tooLittle[kind])]),
  ];
}

/** A place's title, and then its figures. */
export function placeFacts(
  facts: FactsOfPlace,
  { probe }: ShownProbe,
  summary: ProblemSummary,
  t: FigureText,
): string[] {
  const { place, handled, capacity, links } = facts;
  const listed = (name: (number: number) => string): string =>
    someOf(
      links.slice(0, 4).map((link) => name(link)),
      facts.linkCount,
      t,
    );
  if (place < summary.islands) {
    return [
      t.facts.island(place + 1, facts.isExit),
      t.facts.through(handled, capacity),
      t.facts.limit(facts.shipmentLimit),
      t.facts.within(facts.within, probe.v),
      ...(links.length ? [t.facts.takes(listed(t.source))] : []),
    ];
  }
  if (place === placeOf("base", summary)) return [t.facts.base, t.facts.receives(handled, probe.demand)];
  const number = place - summary.islands + 1;
  const isSpecial = number > summary.standardSources;
  const special = probe.stranded.includes(number) ? t.facts.stranded : t.facts.arrives;
  return [
    t.facts.source(number, isSpecial),
    isSpecial ? special(capacity) : t.facts.sends(handled, capacity),
    ...(links.length ? [t.facts.loadsAt(listed(t.island))] : []),
  ];
}

/** The picture in words, for a reader who cannot see it. `told` is the caption of a step that is not yet decided. */
export function description(snapshot: Snapshot, shown: ShownProbe, told: string | undefined, t: FigureText): string {
  const { problem, choices } = snapshot;
  const { islands, exits, standardSources, specialSources, routes } = problem.summary;
  const summary = t.summary(islands, exits, standardSources + specialSources, routes);
  if (told !== undefined) return t.sentences([summary, told]);
  const { v, flow, demand, shipments } = shown.probe;
  const listed = shipments.map(({ from, to, amount }) =>
    t.why.amounting(t.caption.shipment(placeName(from, t), placeName(to, t)), amount),
  );
  return t.sentences([
    summary,
    shown === snapshot.shown ? caption(snapshot, t) : t.caption.delivers(v, flow, demand),
    stepAt(problem, choices.position) === lastStep(problem) && isFinished(snapshot) ? meaning(problem, t) : "",
    isFinished(snapshot) && listed.length ? t.shipments(someOf(listed, shown.shipmentCount, t)) : "",
  ]);
}
