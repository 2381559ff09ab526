// Decides which candidates, values and verdicts the strip shows, and where along it they go.
import type { CurvePoint, Instant } from "../core/generated/types.ts";
import type { Snapshot } from "./state/snapshot.ts";
import { bracketAfter, lastStep, markOf, stepAt, type Mark } from "./state/position.ts";
import { isSecret } from "./state/secret.ts";
import { hasVerdict, isDecided } from "./state/story.ts";
import { grouped } from "../i18n/numbers.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import { widthOf } from "./svg/text-width.ts";

/** A long strip zooms in on the bracket after every so many probes, before the bracket becomes too narrow to see. */
const PROBES_PER_ZOOM = 4;
/** A chart may stop at this multiple of the answer's index, if that is less than this share of the candidates. */
const CHART_REACH = 1.5;
const MAX_CHART_SHARE = 0.25;
const MIN_CHART_CANDIDATES = 16;
export const NOTE_SIZE = 11.5;
const MIN_CELLS = 3;
const MAX_CELLS = 44;
const DIGIT_PIXELS = 7.4;
const CELL_PADDING = 14;
/** Tight cells are still easier to pick from than a strip that labels only some of its candidates. */
const MIN_CELL_PADDING = 4;
const TAG_PADDING = 10;
/** The current value's tag stands this far from its needle. */
const TAG_GAP = 6;

export interface StripFacts {
  count: number;
  /** The verdicts so far, in order. */
  marks: Mark[];
  /** Whether the current candidate is being probed and has no verdict yet. */
  awaitsVerdict: boolean;
  /** The candidate whose probe is on screen. */
  current?: { index: number; v: number };
  /** The values of the candidates near the answer, by index. */
  values: Map<number, number>;
  /** The values of evenly spaced candidates, by index. They label a strip that is too long to show every value. */
  ticks: Map<number, number>;
  /** An example of a number that is not a candidate. It is drawn struck out, just before the candidate at `index`. */
  gap?: { v: number; index: number };
  /** True during Play's introduction, until the candidates are introduced. */
  isEmpty: boolean;
  showsAnswer: boolean;
  /** Whether the strip may zoom in on the bracket. */
  followsBracket: boolean;
  curve?: Curve;
}

/** The chart of flow against V. Its points are in ascending order. */
interface Curve {
  points: CurvePoint[];
  demand: number;
  /** It is the number of candidates if there is no answer. */
  answerIndex: number;
  /** The line would give a hidden answer away, so until then the chart has only the probes' dots. */
  hidesLine?: boolean;
}

/** The search's own probes join a sampled curve, so that it is exact at the answer and just below it. */
function curveOf(sampled: CurvePoint[], { steps, summary, candidateCount }: Snapshot["problem"]): Curve {
  const probed = steps.map((step) => ({ index: markOf(step).index, v: step.v, flow: step.flow }));
  const byIndex = new Map([...sampled, ...probed].map((point) => [point.index, point]));
  return {
    points: [...byIndex.values()].sort((a, b) => a.index - b.index),
    demand: summary.demand,
    answerIndex: bracketAfter(steps.map(markOf), candidateCount).low,
  };
}

/**
 * What the strip shows at the current step of the search. For a V set by hand, it shows that V's verdict, and those up
 * to `interruptedStep` if the reader is in the middle of a search. In Practice it shows the reader's own.
 */
export function stripAt(
  snapshot: Snapshot,
  instant: Instant | undefined,
  hidesAnswer: boolean,
  interruptedStep = 0,
): StripFacts {
  const { problem, shown, choices, curve } = snapshot;
  const step = stepAt(problem, choices.position);
  const isResult = step === lastStep(problem);
  const current =
    instant?.beat === "failure"
      ? { index: shown.index - 1, v: problem.reason?.v ?? 0 }
      : { index: shown.index, v: shown.candidate };
  const made = problem.steps.slice(0, step ?? interruptedStep).map(markOf);
  if (step === undefined && !made.some(({ index }) => index === current.index))
    made.push({ ...current, feasible: shown.probe.feasible });
  const isJudged = isResult || hasVerdict(snapshot, instant);
  return {
    count: problem.candidateCount,
    marks: choices.tries ?? (isJudged ? made : made.filter(({ index }) => index !== current.index)),
    awaitsVerdict: !isJudged && step !== undefined && step > 0,
    current: step === 0 ? undefined : current,
    values: problem.nearAnswer,
    ticks: problem.ticks,
    gap: step === 0 ? problem.gap : undefined,
    isEmpty: step === 0 && instant !== undefined && instant.beat !== "candidates",
    showsAnswer: choices.isPractice ? !isSecret(snapshot) : isResult && isDecided(instant),
    followsBracket: step !== undefined || choices.isPractice === true,
    curve: curve && { ...curveOf(curve, problem), hidesLine: hidesAnswer },
  };
}

/** The candidates from `start` up to but not including `end` are in view. Positions are percentages of the width. */
export class StripLayout {
  readonly start: number;
  readonly end: number;
  /** The bracket: the candidates from `low` up to but not including `high` are still to be searched. */
  readonly low: number;
  readonly high: number;
  /** Whether each candidate in view has room for its value. */
  readonly hasCells: boolean;
  readonly #facts: StripFacts;
  readonly #width: number;

  constructor(facts: StripFacts, width: number) {
    const digits = grouped(Math.max(...facts.values.values())).length;
    const cellsWith = (padding: number): number =>
      Math.max(MIN_CELLS, Math.min(Math.floor(width / (digits * DIGIT_PIXELS + padding)), MAX_CELLS));
    [this.#facts, this.#width] = [facts, width];
    [this.start, this.end] = windowOf(facts, cellsWith(CELL_PADDING));
    ({ low: this.low, high: this.high } = bracketAfter(facts.marks, facts.count));
    this.hasCells = this.end - this.start <= cellsWith(MIN_CELL_PADDING);
  }

  percent(index: number): number {
    return Math.max(0, Math.min((100 * (index - this.start)) / (this.end - this.start), 100));
  }

  shows({ index }: { index: number }): boolean {
    return index >= this.start && index < this.end;
  }

  get cells(): { index: number; state: "answer" | "settled" | "" }[] {
    return Array.from({ length: this.hasCells ? this.end - this.start : 0 }, (_, offset) => {
      const index = this.start + offset;
      const isSettled = index < this.low || index >= this.high;
      return { index, state: this.#facts.showsAnswer && index === this.high ? "answer" : isSettled ? "settled" : "" };
    });
  }

  /** On a strip without cells, a needle marks the current candidate and a tag gives its value. All are in pixels. */
  get needle(): { at: number; tagLeft: number; tagWidth: number } | undefined {
    const { current } = this.#facts;
    if (this.hasCells || !current || !this.shows(current)) return undefined;
    const at = (this.percent(current.index + 0.5) * this.#width) / 100;
    const tagWidth = widthOf(grouped(current.v), { size: 12, isBold: true }) + TAG_PADDING;
    const [left, right] = [at - TAG_GAP - tagWidth, at + TAG_GAP];
    // The tag of a candidate that has failed stays out of the bracket, which is on its right.
    const goesLeft = right + tagWidth > this.#width || (current.index < this.low && left >= 0);
    return { at, tagLeft: goesLeft ? Math.max(0, left) : right, tagWidth };
  }

  /**
   * The labels that fit. A label is dropped if it would overlap another, the current value or an edge of the bracket.
   */
  get ticks(): { v: number; at: number }[] {
    const { ticks, marks, current, curve } = this.#facts;
    const { low, high, needle } = this;
    const spread = [...ticks].map(([index, v]) => ({ index, v }));
    const known = this.hasCells ? [] : [...spread, ...(curve?.points ?? marks)];
    const room = (v: number): number => (100 * (grouped(v).length * DIGIT_PIXELS + 2 * CELL_PADDING)) / this.#width;
    const taken = current ? [this.percent(current.index + 0.5)] : [];
    const edges = [low, high].map((edge) => this.percent(edge)).filter((edge) => low < high && edge > 0 && edge < 100);
    return known.flatMap(({ index, v }) => {
      const at = Math.max(room(v) / 2, Math.min(this.percent(index + 0.5), 100 - room(v) / 2));
      if (!this.shows({ index }) || edges.some((edge) => Math.abs(edge - at) < room(v) / 3)) return [];
      if (taken.some((other) => Math.abs(other - at) < room(v) * (other === taken[0] && current ? 1.4 : 1))) return [];
      const [left, right] = [at - room(v) / 2, at + room(v) / 2].map((percent) => (percent * this.#width) / 100);
      if (needle && right > needle.tagLeft && left < needle.tagLeft + needle.tagWidth) return [];
      taken.push(at);
      return [{ v, at }];
    });
  }

  /**
   * The two notes under the strip: which candidates are in view, and how many are left to test. The first leaves out
   * its details if the two would not fit beside `reserved` pixels.
   */
  notes(t: FigureText, reserved = 0): [string, string] {
    const { start, end, low, high } = this;
    const { count, showsAnswer, marks } = this.#facts;
    const outside = marks.filter((mark) => !this.shows(mark)).length;
    const [range, details] =
      end - start === count
        ? [t.stripWhole(count), t.whatCandidatesAre]
        : [t.stripRange(start + 1, end, count), outside ? t.probesOutside(outside) : ""];
    const stillOpen = low < high && !showsAnswer ? t.stillOpen(high - low) : "";
    const fits = widthOf(`${range}${details}  ${stillOpen}`, { size: NOTE_SIZE }) + reserved <= this.#width;
    return [fits ? range + details : range, stillOpen];
  }
}

function windowOf(facts: StripFacts, fit: number): [number, number] {
  const { marks, count, awaitsVerdict, followsBracket, curve, current } = facts;
  if (curve) {
    // If the answer is the 200th of 40,000 candidates, a chart of them all is flat. It then shows only the first 300.
    // The scale must not hint at a hidden answer, so it then follows the smallest V that has passed.
    const reach = curve.hidesLine ? bracketAfter(marks, count).high : curve.answerIndex;
    const end = Math.max(Math.ceil(CHART_REACH * (reach + 1)), Math.min(fit, MIN_CHART_CANDIDATES));
    return [0, end < MAX_CHART_SHARE * count && (current?.index ?? 0) < end ? end : count];
  }
  if (count <= fit || !followsBracket) return [0, count];
  // Zoom by the brackets as they were before each probe, so that the latest verdict stays in view.
  const probes = marks.length + Number(awaitsVerdict);
  const brackets = Array.from({ length: probes }, (_, made) => bracketAfter(marks.slice(0, made), count));
  const closeUp = brackets.find(({ low, high }) => high - low + 2 <= fit);
  if (closeUp) {
    const start = Math.max(0, Math.min(Math.round((closeUp.low + closeUp.high - fit) / 2), count - fit));
    return [start, start + fit];
  }
  const { low, high } = brackets[PROBES_PER_ZOOM * Math.floor((probes - 1) / PROBES_PER_ZOOM)] ?? {
    low: 0,
    high: count,
  };
  const margin = Math.ceil((high - low) / 12);
  return [Math.max(low - margin, 0), Math.min(high + margin, count)];
}
