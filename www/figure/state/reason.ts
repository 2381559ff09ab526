// The sentences that say why the answer is what it is.
import type { Bottleneck, DecisiveShipment, Reason, Sample, ShortestPath } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import type { Solved } from "../../worker/types.ts";

/** Up to this many things are named; more are counted. */
const MAX_NAMED = 2;
const MAX_PASSED = 3;
const MAX_TERMS = 4;

export function someOf(named: string[], count: number, t: FigureText): string {
  return t.list(count > named.length ? [...named, t.more(count - named.length)] : named);
}

function named({ first, count }: Sample, name: (number: number) => string, t: FigureText): string {
  return someOf(
    first.slice(0, MAX_NAMED).map((number) => name(number)),
    count,
    t,
  );
}

/** Its two islands' numbers. */
export function endsOf({ islands }: ShortestPath): [number, number] {
  return [islands[0] + 1, islands[islands.length - 1] + 1];
}

/** "4 + 7 = 11", or the total alone. */
export function sumOf({ costs }: ShortestPath): string {
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  const terms = costs.length > MAX_TERMS ? [...costs.slice(0, 2), "…", costs.at(-1)] : costs;
  return costs.length > 1 ? `${terms.join(" + ")} = ${total}` : `${total}`;
}

/** What is full, or failing that, where the cargo is cut off. */
function obstacles({ parts, unlisted, cutOff, heldAt }: Bottleneck, isFinal: boolean, t: FigureText): string {
  const full = parts.filter(({ kind }) => kind !== "cargo");
  const count = full.reduce((sum, part) => sum + part.count, 0);
  const things = full.flatMap(({ kind, count: ofKind, arcs }) =>
    count <= MAX_NAMED
      ? arcs.map(([from, to]) => t.why.one[kind](from, to))
      : [kind === "storage" && ofKind === 1 ? t.why.one.storage(arcs[0][0]) : t.reason.many[kind](ofKind)],
  );
  const clauses = [
    count ? t.reason.full(t.list(things), count) : "",
    unlisted.count ? t.reason.unlisted(named(unlisted, t.source, t)) : "",
    cutOff.count ? t.reason.cutOff(named(cutOff, t.source, t)) : "",
  ].filter(Boolean);
  return clauses.length || isFinal
    ? t.reason.clauses(clauses)
    : t.reason.noWayOn(
        heldAt.count > MAX_NAMED ? t.reason.shadedIslands(heldAt.count) : t.reason.islands(heldAt.first),
      );
}

/** What stops the cargo at the candidate below the answer, or for -1 at any V. */
export function failureSentence({ v, flow, bottleneck, decisive }: Reason, demand: number, t: FigureText): string {
  const { stranded } = bottleneck;
  const when = decisive ? t.reason.at(v) : t.reason.atAny;
  if (flow === demand) return t.reason.stranded(when, named(stranded, t.source, t));
  return t.reason.short(when, flow, demand, obstacles(bottleneck, !decisive, t));
}

export function openingSentence({ way, ties }: DecisiveShipment, answer: number, t: FigureText): string {
  const passed = way.islands.slice(1, -1).map((place) => place + 1);
  const names = passed.length > MAX_PASSED ? t.reason.many.storage(passed.length) : t.reason.islands(passed);
  const how = passed.length ? t.reason.past(names) : t.reason.oneRoute;
  return t.sentences([t.reason.opens(answer, t.why.pair(...endsOf(way)), how), ties ? t.reason.ties(ties) : ""]);
}

/** The sentences that stand by the answer. */
export function meaning({ answer, reason, summary }: Solved, t: FigureText): string {
  if (!reason) return t.meaning.zero;
  const failure = failureSentence(reason, summary.demand, t);
  return t.sentences(
    reason.decisive ? [failure, openingSentence(reason.decisive, answer, t)] : [t.meaning.none, failure],
  );
}

/** `meaning` before the decisive pair, that pair, and after it. The pair is shown in the colour that it has on the map. */
export function reasonInParts(solved: Solved, t: FigureText): [string, string, string] {
  const [way, text] = [solved.reason?.decisive?.way, meaning(solved, t)];
  const pair = way ? t.why.pair(...endsOf(way)) : "";
  const at = text.lastIndexOf(pair);
  return [text.slice(0, at), pair, text.slice(at + pair.length)];
}
