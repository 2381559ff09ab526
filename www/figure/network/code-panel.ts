// The panel beside the network in a probe: the pseudocode with its current lines, and the values of its variables.
import type { Instant } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { grouped } from "../../i18n/numbers.ts";
import { MARGIN, type PanelStyle } from "../panel/shapes.ts";
import { eventOnShow, isPathPending, searchStep } from "../state/narration.ts";
import { bracketAfter, markOf, stepAt } from "../state/position.ts";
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
const VALUES_HEIGHT = 46;

export interface CodeFacts {
  kind: "code";
  searchLine?: number;
  probeLine?: number;
  /** A V that was set by hand is no part of the search, and so has no `low` and `high`. */
  values: { low?: number; high?: number; V?: number; flow?: number };
  /** The capacity of the minimum cut, if the picture shows one that holds the cargo back. */
  cut?: number;
}

export function codeFacts(snapshot: Snapshot, instant: Instant | undefined): CodeFacts {
  const { problem, choices, shown } = snapshot;
  const [index, event, isJudged] = [
    stepAt(problem, choices.position),
    eventOnShow(snapshot),
    hasVerdict(snapshot, instant),
  ];
  const isFailure = choices.showsFailure && shown.probe.v < problem.answer;
  const step = searchStep(snapshot);
  const bracket =
    index === undefined
      ? {}
      : bracketAfter(problem.steps.slice(0, Math.max(index - 1, 0)).map(markOf), problem.candidateCount);
  const verdictLine = shown.probe.feasible ? SEARCH_LINES.passed : SEARCH_LINES.failed;
  let searchLine: number | undefined = SEARCH_LINES.result;
  if (!index) searchLine = index === 0 ? SEARCH_LINES.start : undefined;
  else if (!isJudged) searchLine = SEARCH_LINES.probing;
  else if (step || isFailure) searchLine = verdictLine;
  return {
    kind: "code",
    searchLine,
    probeLine: event && PROBE_LINES[isPathPending(snapshot) ? "found" : event.kind],
    values: {
      ...bracket,
      V: index === 0 ? undefined : thresholdOnScreen(snapshot, instant),
      flow: deliveredAt(snapshot, instant),
    },
    cut: isJudged && choices.view === "network" && shown.probe.flow < shown.probe.demand ? shown.probe.flow : undefined,
  };
}

const NAMES = ["low", "high", "V", "flow"] as const;

const valueOf = ({ values }: CodeFacts, name: (typeof NAMES)[number]): string =>
  values[name] === undefined ? "–" : grouped(values[name]);

/** Each value gets a share of the width that suits its length. */
function variables(facts: CodeFacts, { colours, width }: PanelStyle): Block {
  const valueStyle = { size: 15, colour: colours.text, isBold: true };
  const wanted = NAMES.map((name) => Math.max(widthOf(valueOf(facts, name), valueStyle), 34) + 10);
  const scale = (width - 2 * MARGIN) / wanted.reduce((sum, each) => sum + each);
  let x = MARGIN;
  const cells = NAMES.map((name, index) => {
    const [start, room] = [x, scale * wanted[index]];
    x += room;
    return (
      label(start, 10, name, { size: CODE_SIZE, colour: colours.muted, isCode: true }) +
      label(start, 27, valueOf(facts, name), { ...valueStyle, maxWidth: room - 6 })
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
  const { t, colours, width } = style;
  const sentence = paragraph(t.lesson.code.cut(facts.cut ?? 1), width - 2 * MARGIN, { size: 12, colour: colours.fail });
  return stacked([
    space(8),
    variables(facts, style),
    listing(t.lesson.code.search, facts.searchLine, style),
    space(8),
    listing(t.lesson.code.probe, facts.probeLine, style),
    space(8),
    { height: sentence.height + 6, svg: facts.cut === undefined ? "" : translated(MARGIN, 0, sentence.svg) },
  ]);
}

export function describeCode(facts: CodeFacts, t: FigureText): string {
  const { named, search, probe, cut } = t.lesson.code;
  const values = NAMES.filter((name) => facts.values[name] !== undefined).map(
    (name) => `${name} = ${valueOf(facts, name)}`,
  );
  const lines = [search[facts.searchLine ?? -1], probe[facts.probeLine ?? -1]].filter(Boolean);
  const parts = [values.join(", "), ...lines.map((line) => line.trim())].map((part) => part + t.fullStop);
  return t.sentences([named, ...parts, facts.cut === undefined ? "" : cut(facts.cut)]);
}
