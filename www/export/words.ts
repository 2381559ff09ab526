// The parts of a poster that are mostly words. Each is drawn in `style.width`, with no margin at its sides.
import { symbolOf } from "../figure/legend-symbols.ts";
import { meaning, showsProofLine, stressesOf } from "../figure/state/reason.ts";
import { captionAt, hasVerdict } from "../figure/state/story.ts";
import { box, space, translated, stacked, tag, type Block } from "../figure/svg/markup.ts";
import { widthOf } from "../figure/svg/text-width.ts";
import { SERIF, label, paragraph } from "../figure/svg/text.ts";
import { grouped } from "../i18n/numbers.ts";
import type { PosterStyle } from "./poster-style.ts";
import type { PosterState } from "./poster-state.ts";

const GAP = 14;
const LEGEND_ROW = 19;
const LEGEND_PADDING = 6;
const ANSWER_HEIGHT = 52;
/** An answer that would take more than this share of the width has its reason below it, not beside it. */
const MAX_ANSWER_SHARE = 0.3;
const METER = { width: 190, height: 30, bar: 8 };
/** The caption needs this much room to stand beside the meter. Otherwise the meter goes under it. */
const MIN_CAPTION_WIDTH = 320;

export function problem(_: PosterState, { t, colours, width }: PosterStyle): Block {
  const text = t.sentences([t.problem, t.question]);
  return stacked([space(10), paragraph(text, width, { size: 13, colour: colours.muted })]);
}

export function answer({ snapshot, hidesAnswer }: PosterState, { t, colours, width }: PosterStyle): Block {
  const { summary } = snapshot.problem;
  const value = grouped(snapshot.problem.answer);
  const name = { size: 11, colour: colours.muted, isBold: true };
  const size = Math.max(19, Math.min(190 / value.length, 34));
  // Serif digits are wider than the estimate, which is for a sans-serif font.
  const valueWidth = 1.04 * widthOf(value, { size, isBold: true });
  const answerWidth = Math.max(widthOf(t.answer.toUpperCase(), name), valueWidth) + GAP;
  const indent = answerWidth <= MAX_ANSWER_SHARE * width ? answerWidth : 0;

  const stresses = stressesOf(snapshot.problem, t).map(({ phrase, ink }) => ({ phrase, colour: colours[ink] }));
  const placeholder = snapshot.choices.isPractice ? t.practice.hidden : t.meaning.searching;
  const sentence = hidesAnswer ? placeholder : meaning(snapshot.problem, t, showsProofLine(snapshot));
  const limits = summary.sharedLimits ? t.limits(...summary.sharedLimits) : "";
  const words = stacked([
    paragraph(sentence, width - indent, { size: 14, colour: colours.text }, stresses),
    paragraph(limits, width - indent, { size: 12, colour: colours.muted }),
  ]);
  const figure = label(0, 42, hidesAnswer ? "?" : value, { size, colour: colours.text, isBold: true, maxWidth: width });
  const svg = label(0, 16, t.answer.toUpperCase(), name) + tag("g", { "font-family": SERIF }, figure);
  if (!indent) return stacked([{ height: ANSWER_HEIGHT + 8, svg }, words, space(8)]);
  const height = Math.max(words.height, ANSWER_HEIGHT) + 16;
  return { height, svg: svg + translated(indent, (height - words.height) / 2, words.svg) };
}

/** Entries that do not fit in `maxHeight` are left out. */
export function legend({ marks = [] }: PosterState, { t, colours, width }: PosterStyle, maxHeight = Infinity): Block {
  const textStyle = { size: 11.5, colour: colours.muted };
  let [x, y, svg] = [0, LEGEND_PADDING, ""];
  for (const mark of marks) {
    const [name] = t.legend[mark];
    const room = 20 + widthOf(name, textStyle);
    if (x + room > width) [x, y] = [0, y + LEGEND_ROW];
    if (y + LEGEND_ROW <= maxHeight) svg += translated(x, y, symbolOf(mark, colours) + label(20, 8, name, textStyle));
    x += room + 12;
  }
  return { height: y + LEGEND_ROW + LEGEND_PADDING / 2, svg };
}

export function caption(state: PosterState, style: PosterStyle): Block {
  const [{ snapshot, instant }, { t, colours, width }] = [state, style];
  const { feasible, demand } = snapshot.shown.probe;
  const widestReading = widthOf(`${t.delivered}  ${t.outOf(demand, demand)}`, { size: 12, isBold: true });
  const meterWidth = Math.max(METER.width, widestReading);
  const isBeside = width - meterWidth - GAP >= MIN_CAPTION_WIDTH;
  const mark = hasVerdict(snapshot, instant) ? (feasible ? "✓" : "✕") : "";
  const words = paragraph(
    `${mark} ${captionAt(snapshot, instant, t)}`.trim(),
    isBeside ? width - meterWidth - GAP : width,
    { size: 14.5, colour: colours.text },
    [{ phrase: mark, colour: feasible ? colours.pass : colours.fail }],
  );
  const bar = meter(state, { ...style, width: isBeside ? meterWidth : width }, mark === "✓");
  if (!isBeside) return stacked([space(8), words, space(4), bar]);
  const height = Math.max(words.height, 40) + 8;
  return {
    height,
    svg: translated(0, (height + 8 - words.height) / 2, words.svg) + translated(width - meterWidth, 12, bar.svg),
  };
}

function meter({ snapshot, delivered }: PosterState, { t, colours, width }: PosterStyle, isEnough: boolean): Block {
  const { demand } = snapshot.shown.probe;
  const [top, share] = [METER.height - METER.bar - 2, demand ? (delivered ?? 0) / demand : 1];
  const name = { size: 12, colour: colours.muted };
  const maxWidth = width - widthOf(t.delivered, name) - 6;
  const svg = [
    label(0, 9, t.delivered, name),
    label(width, 9, t.outOf(delivered ?? "?", demand), {
      size: 12,
      colour: colours.text,
      isBold: true,
      anchor: "end",
      maxWidth,
    }),
    box(0, top, width, METER.bar, { rx: 4, fill: colours.line, opacity: 0.7 }),
    box(0, top, share * width, METER.bar, { rx: 4, fill: isEnough ? colours.pass : colours.cargo }),
  ];
  return { height: METER.height, svg: svg.join("") };
}
