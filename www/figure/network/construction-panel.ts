// The panel beside the network while it is built: the table of its arcs, and why the islands are split.
import type { FigureText } from "../../i18n/figure-en.ts";
import { grouped } from "../../i18n/numbers.ts";
import { MARGIN, heading, type PanelStyle } from "../panel/shapes.ts";
import { BUILD_STEPS } from "../state/choices.ts";
import type { Snapshot } from "../state/snapshot.ts";
import { box, space, stacked, type Block } from "../svg/markup.ts";
import { label } from "../svg/text.ts";

const ROW_HEIGHT = 38;
const TERSE_ROW_HEIGHT = 22;
const HEAD_HEIGHT = 24;
const NUMBER_WIDTH = 20;
const LATER_STEP_OPACITY = 0.4;

export interface ConstructionFacts {
  kind: "construction";
  step: number;
  /** `w` and `d`, if all islands have the same. */
  limits: [string, string] | null;
  loadingHasLimit: boolean;
  /** Only at the step that splits the islands, and only while the answer is on show. */
  split?: { answer: number; answerWithoutSplit: number };
}

export function constructionFacts(
  { problem, answerWithoutSplit }: Snapshot,
  step: number,
  hidesAnswer: boolean,
): ConstructionFacts {
  return {
    kind: "construction",
    step,
    limits: problem.summary.sharedLimits,
    loadingHasLimit: problem.format === "standard",
    split: answerWithoutSplit === undefined || hidesAnswer ? undefined : { answer: problem.answer, answerWithoutSplit },
  };
}

function capacities({ limits, loadingHasLimit }: ConstructionFacts, t: FigureText): string[] {
  const [w, d] = ["w", "d"].map((name, index) => (limits ? `${name} = ${grouped(limits[index])}` : name));
  return [t.lesson.construction.cargo, w, loadingHasLimit ? d : "∞", d, d];
}

function splitSentence({ split }: ConstructionFacts, t: FigureText): string {
  if (!split) return "";
  const { splitMatters, splitIsIdle } = t.lesson.construction;
  return split.answer === split.answerWithoutSplit ? splitIsIdle : splitMatters(split.answerWithoutSplit, split.answer);
}

export function constructionPanel(facts: ConstructionFacts, style: PanelStyle): Block {
  const { t, colours, width, isTerse } = style;
  const words = t.lesson.construction;
  const [left, right] = [MARGIN + NUMBER_WIDTH, width - MARGIN];
  const small = { size: 11.5, colour: colours.muted };
  const head = label(left, 12, words.arc, small) + label(right, 12, words.capacity, { ...small, anchor: "end" });
  const rows = capacities(facts, t).map((capacity, index): Block => {
    const [[arc, condition], isCurrent] = [words.rows[index], index + 1 === facts.step];
    const height = isTerse && !isCurrent ? TERSE_ROW_HEIGHT : ROW_HEIGHT;
    const main = { size: 13, colour: colours.text, isBold: isCurrent };
    const text = [
      label(MARGIN, 12, `${index + 1}`, small),
      label(left, 12, arc, main),
      height === ROW_HEIGHT ? label(left, 27, condition, small) : "",
      label(right, 12, capacity, { ...main, anchor: "end", maxWidth: 0.38 * width }),
    ].join("");
    const shade = isCurrent ? box(MARGIN / 2, 0, width - MARGIN, ROW_HEIGHT, { rx: 6, fill: colours.sea }) : "";
    return {
      height,
      svg: index < facts.step ? shade + text : `<g opacity="${LATER_STEP_OPACITY}">${text}</g>`,
    };
  });
  return stacked([
    // The table keeps its place from step to step, however much room the other words need.
    heading(words.title(facts.step, BUILD_STEPS), colours.text, "", { ...style, airiness: 1.2 }),
    { height: HEAD_HEIGHT, svg: head },
    ...rows,
    facts.split ? heading(words.whySplit, colours.text, splitSentence(facts, t), style) : space(0),
  ]);
}

export function describeConstruction(facts: ConstructionFacts, t: FigureText): string {
  const { named, rows, capacity } = t.lesson.construction;
  const listed = capacities(facts, t).slice(0, facts.step);
  const sentences = listed.map((value, index) => `${rows[index].join(", ")}; ${capacity}: ${value}${t.fullStop}`);
  return t.sentences([named, ...sentences, splitSentence(facts, t)]);
}
