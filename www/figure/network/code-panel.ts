// The panel beside the network in a probe: the pseudocode with its current lines, and the values of its variables.
import type { Instant } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { grouped } from "../../i18n/numbers.ts";
import { MARGIN, type PanelStyle } from "../panel/shapes.ts";
import { eventOnShow, isPathPending } from "../state/narration.ts";
import { bracketAfter, lastStep, markOf, stepAt } from "../state/position.ts";
import { resultSide } from "../state/requests.ts";
import type { Snapshot } from "../state/snapshot.ts";
import { deliveredAt, hasVerdict, thresholdOnScreen } from "../state/story.ts";
import { box, space, stacked, translated, type Block } from "../svg/markup.ts";
import { widthOf } from "../svg/text-width.ts";
import { label, paragraph } from "../svg/text.ts";

const SEARCH_LINES = { start: 0, probing: 4, passed: 5, failed: 6, result: 7 };
const PROBE_LINES = { levels: 1, found: 3, path: 4, end: 5 };
const LINE_HEIGHT = 17;
const CODE_SIZE = 11.5;
const INDENT_PER_SPACE = 6.5;
const SENTENCE_HEIGHT = 64;
const VALUES_HEIGHT = 46;

export interface CodeFacts {
  kind: "code";
  searchLine?: number;
  probeLine?: number;
  /** A V that was set by hand is no part of the search, and so has no `low` and `high`. */
  values: { low?: number; high?: number; V?: number; flow?: number };
  /** The capacity of the minimum cut in the picture. In the plan, it is the cut of the candidate `below` the answer. */
  cut?: { flow: number; isResidual: boolean; below?: number };
  /** Set if special cargo, which the network leaves out, fails this probe or sets the answer. */
  special?: "stranded" | "freed";
}

function cutOf(snapshot: Snapshot): CodeFacts["cut"] {
  const { problem, choices, shown } = snapshot;
  const below = resultSide(problem, choices) === "plan" ? problem.reason : undefined;
  const { flow } = below ?? shown.probe;
  const hasCut = choices.view === "network" && flow < shown.probe.demand;
  return hasCut ? { flow, isResidual: choices.showsResidual, below: below?.v } : undefined;
}

function specialOf({ problem, choices, shown: { probe } }: Snapshot): CodeFacts["special"] {
  if (choices.view !== "network" || probe.flow < probe.demand) return undefined;
  if (!probe.feasible) return "stranded";
  return resultSide(problem, choices) === "plan" && problem.reason?.flow === probe.demand ? "freed" : undefined;
}

export function codeFacts(snapshot: Snapshot, instant: Instant | undefined): CodeFacts {
  const { problem, choices, shown } = snapshot;
  const [index, event] = [stepAt(problem, choices.position), eventOnShow(snapshot)];
  const isJudged = hasVerdict(snapshot, instant);
  // From the result, the reader can look into the probe at the answer, or at the failure below it.
  const isResult = index === lastStep(problem) && !event && resultSide(problem, choices) !== "failure";
  const step = index && !isResult ? problem.steps.find(({ v }) => v === shown.probe.v) : undefined;
  const bracket = bracketAfter(isResult ? problem.steps.map(markOf) : [], problem.candidateCount);
  const { low, high } = step ?? (index === undefined ? {} : bracket);
  const verdictLine = shown.probe.feasible ? SEARCH_LINES.passed : SEARCH_LINES.failed;
  const stepLine = isJudged ? verdictLine : SEARCH_LINES.probing;
  return {
    kind: "code",
    searchLine: step ? stepLine : isResult ? SEARCH_LINES.result : index === 0 ? SEARCH_LINES.start : undefined,
    probeLine: event && PROBE_LINES[isPathPending(snapshot) ? "found" : event.kind],
    values: {
      low,
      high,
      V: index === 0 ? undefined : thresholdOnScreen(snapshot, instant),
      flow: deliveredAt(snapshot, instant),
    },
    cut: isJudged ? cutOf(snapshot) : undefined,
    special: isJudged ? specialOf(snapshot) : undefined,
  };
}

function cutSentence({ cut, special, values }: CodeFacts, t: FigureText): string {
  const { code } = t.lesson;
  if (!cut) return special ? code[special] : "";
  return cut.below === undefined ? code.cut(cut.flow, cut.isResidual) : code.crossed(cut.below, cut.flow, values.V!);
}

const NAMES = ["low", "high", "V", "flow"] as const;
type Name = (typeof NAMES)[number];

const isIndex = (name: Name): boolean => name === "low" || name === "high";

const valueOf = ({ values }: CodeFacts, name: Name): string =>
  values[name] === undefined ? "–" : grouped(values[name]);

/** Each value gets a share of the width that suits its length. */
function variables(facts: CodeFacts, { colours, width }: PanelStyle): Block {
  const valueStyle = { size: 15, colour: colours.text, isBold: true };
  const names = NAMES.filter((name) => facts.values.low !== undefined || !isIndex(name));
  // Without the brackets, readers take an index for a value of V.
  const written = (name: Name): string => (isIndex(name) ? `[${valueOf(facts, name)}]` : valueOf(facts, name));
  const wanted = names.map((name) => Math.max(widthOf(written(name), valueStyle), 34) + 10);
  const scale = (width - 2 * MARGIN) / wanted.reduce((sum, each) => sum + each);
  let x = MARGIN;
  const cells = names.map((name, index) => {
    const [start, room] = [x, scale * wanted[index]];
    x += room;
    return (
      label(start, 10, name, { size: CODE_SIZE, colour: colours.muted, isCode: true }) +
      label(start, 27, written(name), { ...valueStyle, maxWidth: room - 6 })
    );
  });
  return { height: VALUES_HEIGHT, svg: cells.join("") };
}

function listing(lines: string[], current: number | undefined, { colours, width }: PanelStyle): Block {
  return stacked(
    lines.map((line, index) => {
      const [text, isCurrent] = [line.trimStart(), index === current];
      const x = MARGIN + INDENT_PER_SPACE * (line.length - text.length);
      const shade = isCurrent ? box(MARGIN / 2, 0, width - MARGIN, LINE_HEIGHT, { rx: 4, fill: colours.sea }) : "";
      const colour = isCurrent ? colours.text : colours.muted;
      const style = { size: CODE_SIZE, colour, isCode: true, isBold: isCurrent, maxWidth: width - MARGIN / 2 - x };
      return { height: LINE_HEIGHT, svg: shade + label(x, LINE_HEIGHT / 2, text, style) };
    }),
  );
}

/** The sentence on the cut keeps its room while there is no cut, so that the panel does not change its scale. */
export function codePanel(facts: CodeFacts, style: PanelStyle): Block {
  const { t, colours, width, isTerse } = style;
  const isInside = facts.probeLine !== undefined;
  const sentence = paragraph(cutSentence(facts, t), width - 2 * MARGIN, { size: 12, colour: colours.fail });
  return stacked([
    space(8),
    variables(facts, style),
    isTerse && isInside ? space(0) : listing(t.lesson.code.search, facts.searchLine, style),
    space(isTerse ? 0 : 8),
    isTerse && !isInside ? space(0) : listing(t.lesson.code.probe, facts.probeLine, style),
    space(8),
    { height: Math.max(sentence.height, SENTENCE_HEIGHT), svg: translated(MARGIN, 0, sentence.svg) },
  ]);
}

export function describeCode(facts: CodeFacts, t: FigureText): string {
  const { named, search, probe } = t.lesson.code;
  const values = NAMES.filter((name) => facts.values[name] !== undefined).map(
    (name) => `${name} = ${valueOf(facts, name)}`,
  );
  const lines = [search[facts.searchLine ?? -1], probe[facts.probeLine ?? -1]].filter(Boolean);
  const parts = [values.join(", "), ...lines.map((line) => line.trim())].map((part) => part + t.fullStop);
  return t.sentences([named, ...parts, cutSentence(facts, t)]);
}
