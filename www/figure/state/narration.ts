// Sentences about what is on screen. Every number in them comes from the Rust core.
import type { ProblemSummary } from "../../core/generated/types.ts";
import type { Step } from "../../core/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import type { FactsOfPlace } from "../../worker/types.ts";
import type { Snapshot } from "./snapshot.ts";
import { eventCaption } from "../network/captions.ts";
import { buildStep, hidesFlowIn } from "./choices.ts";
import { lastStep, stepAt, type ProbeEvent } from "./position.ts";
import { meaning, someOf } from "./reason.ts";
import { resultSide } from "./requests.ts";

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

/** Whether a path is on screen that has been found but not yet used. */
export function isPathPending(snapshot: Snapshot): boolean {
  return snapshot.choices.isPending === true && eventOnShow(snapshot)?.kind === "path";
}

export function hidesFlow({ choices }: Snapshot): boolean {
  return hidesFlowIn(choices);
}

/** Whether the probe on screen has run to its end. */
export function isFinished(snapshot: Snapshot): boolean {
  return !hidesFlow(snapshot) && (eventOnShow(snapshot)?.kind ?? "end") === "end";
}

/** The search's probe on screen, if it is one. */
export function searchStep({ problem, choices }: Snapshot): Step | undefined {
  return problem.steps[(stepAt(problem, choices.position) ?? 0) - 1];
}

export function deliveredOnShow(snapshot: Snapshot): number {
  const event = eventOnShow(snapshot);
  if (event?.kind === "path" && isPathPending(snapshot)) return event.delivered - event.step.amount;
  return hidesFlow(snapshot) ? 0 : event && event.kind !== "end" ? event.delivered : snapshot.shown.probe.flow;
}

export function caption(snapshot: Snapshot, t: FigureText): string {
  const { problem, shown, choices } = snapshot;
  const { v, flow, demand, feasible, stranded } = shown.probe;
  const [step, event] = [stepAt(problem, choices.position), eventOnShow(snapshot)];
  const build = buildStep(choices);
  if (build) return t.lesson.steps[build - 1](v, problem.format === "standard");
  if (hidesFlow(snapshot)) return step === 0 ? t.caption.start(problem.candidateCount) : t.caption.opens(v);
  if (event && event.kind !== "end") return eventCaption(event, isPathPending(snapshot), t);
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
  if (step === undefined && v !== shown.candidate) return t.sentences([...result, t.caption.sameAs(shown.candidate)]);
  if (step === undefined || searchStep(snapshot) || resultSide(problem, choices) === "failure")
    return t.sentences([...result, feasible ? t.caption.enough : t.caption.tooSmall]);
  if (!feasible) return t.sentences([...result, t.caption.never]);
  return t.sentences([
    ending,
    problem.reason ? t.caption.found(v, demand, problem.reason.v) : t.caption.foundZero(demand),
  ]);
}

/** A place's title, and then its numbers. Until the flow is on show, it leaves out what would tell the verdict. */
export function placeFacts(facts: FactsOfPlace, snapshot: Snapshot, isDecided: boolean, t: FigureText): string[] {
  const [{ probe }, { summary }] = [snapshot.shown, snapshot.problem];
  const showsFlow = isDecided && !hidesFlow(snapshot);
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
      showsFlow ? t.facts.through(handled, capacity) : t.facts.storage(capacity),
      t.facts.limit(facts.shipmentLimit),
      ...(isDecided ? [t.facts.within(facts.within, probe.v)] : []),
      ...(links.length ? [t.facts.takes(listed(t.source))] : []),
    ];
  }
  if (place === placeOf("base", summary))
    return [t.facts.base, showsFlow ? t.facts.receives(handled, probe.demand) : t.facts.awaits(probe.demand)];
  const number = place - summary.islands + 1;
  const isSpecial = number > summary.standardSources;
  const special = probe.stranded.includes(number) ? t.facts.stranded : t.facts.arrives;
  return [
    t.facts.source(number, isSpecial),
    !showsFlow ? t.facts.holds(capacity) : isSpecial ? special(capacity) : t.facts.sends(handled, capacity),
    ...(links.length ? [t.facts.loadsAt(listed(t.island))] : []),
  ];
}

/** The map in words, for a reader who cannot see it. `undecided` is the caption of a step that has no outcome yet. */
export function description(snapshot: Snapshot, undecided: string | undefined, t: FigureText): string {
  const { problem, shown, choices } = snapshot;
  const { islands, exits, standardSources, specialSources, routes } = problem.summary;
  const summary = t.summary(islands, exits, standardSources + specialSources, routes);
  if (undecided !== undefined) return t.sentences([summary, undecided]);
  const { shipments } = shown.probe;
  const listed = shipments.map(({ from, to, amount }) =>
    t.amounting(t.caption.shipment(placeName(from, t), placeName(to, t)), amount),
  );
  return t.sentences([
    summary,
    caption(snapshot, t),
    stepAt(problem, choices.position) === lastStep(problem) && isFinished(snapshot) ? meaning(problem, t) : "",
    isFinished(snapshot) && listed.length ? t.shipments(someOf(listed, shown.shipmentCount, t)) : "",
  ]);
}
