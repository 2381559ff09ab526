// The parts of a poster that are mostly words. Each is drawn in `style.width`, with no margin at its sides.
import { SYMBOLS, legendEntries, opacityOf } from "../figure/legend-entries.ts";
import { explanation, hidesFlow } from "../figure/state/narration.ts";
import { endsOf, meaning } from "../figure/state/reason.ts";
import { captionAt, hasVerdict, isDecided } from "../figure/state/story.ts";
import { widthOf } from "../figure/text-width.ts";
import { SERIF, label, paragraph } from "./text.ts";
import type { PosterStyle } from "./poster-style.ts";
import { box, translated, stacked, tag, type Block } from "./markup.ts";
import type { PosterState } from "./poster-state.ts";

const GAP = 14;
const LEGEND_ROW = 19;
const METER = { width: 190, height: 30, bar: 8 };
/** In a narrower poster the meter goes under the caption. */
const MIN_WIDTH_FOR_TWO = 520;

const space = (height: number): Block => ({ height, svg: "" });

export function problem(_: PosterState, { t, colours, width }: PosterStyle): Block {
  const text = t.sentences([t.problem, t.question]);
  return stacked([space(10), paragraph(text, width, { size: 13, colour: colours.muted })]);
}

export function answer({ snapshot, hidesAnswer }: PosterState, { t, colours, width }: PosterStyle): Block {
  const { answer: value, summary, reason } = snapshot.problem;
  const name = { size: 11.5, colour: colours.muted, isBold: true };
  const figure = { size: Math.max(20, Math.min(150 / `${value}`.length, 36)), colour: colours.text, isBold: true };
  const indent = Math.max(widthOf(t.answer.toUpperCase(), name), widthOf(`${value}`, figure)) + GAP;
  const way = reason?.decisive?.way;
  const stressed = way && { phrase: t.why.pair(...endsOf(way)), colour: colours.decisive };
  const sentence = hidesAnswer ? t.meaning.searching : meaning(snapshot.problem, t);
  const limits = summary.sharedLimits ? t.limits(...summary.sharedLimits) : "";
  const words = stacked([
    paragraph(sentence, width - indent, { size: 14, colour: colours.text }, stressed),
    paragraph(limits, width - indent, { size: 12, colour: colours.muted }),
  ]);
  const height = Math.max(words.height, 50) + 20;
  const svg = [
    label(0, 19, t.answer.toUpperCase(), name),
    tag("g", { "font-family": SERIF }, label(0, 44, hidesAnswer ? "?" : `${value}`, figure)),
    translated(indent, (height - words.height) / 2, words.svg),
  ];
  return { height, svg: svg.join("") };
}

export function legend({ snapshot }: PosterState, { t, colours, width }: PosterStyle): Block {
  const textStyle = { size: 11.5, colour: colours.muted };
  let [x, y, svg] = [0, 6, ""];
  for (const entry of legendEntries(snapshot)) {
    const [[d, stroke, thickness, fill], [name]] = [SYMBOLS[entry], t.legend[entry]];
    const room = 20 + widthOf(name, textStyle);
    if (x + room > width) [x, y] = [0, y + LEGEND_ROW];
    const paint = { stroke: colours[stroke], "stroke-width": thickness, fill: fill ? colours[fill] : "none" };
    const symbol = tag("path", { d, ...paint, opacity: opacityOf(entry), "stroke-linecap": "round" });
    svg += translated(x, y, symbol + label(20, 8, name, textStyle));
    x += room + 9;
  }
  return { height: y + LEGEND_ROW + 3, svg };
}

export function caption(state: PosterState, style: PosterStyle): Block {
  const [{ snapshot, instant }, { t, colours, width }] = [state, style];
  const isBeside = width >= MIN_WIDTH_FOR_TWO;
  const { feasible } = snapshot.shown.probe;
  const mark = hasVerdict(snapshot, instant) ? (feasible ? "✓" : "✕") : "";
  const words = paragraph(
    `${mark} ${captionAt(snapshot, instant, t)}`.trim(),
    isBeside ? width - METER.width - GAP : width,
    { size: 14.5, colour: colours.text },
    { phrase: mark, colour: feasible ? colours.pass : colours.fail },
  );
  const bar = meter(state, { ...style, width: isBeside ? METER.width : width }, mark === "✓");
  if (!isBeside) return stacked([space(8), words, space(4), bar]);
  const height = Math.max(words.height, 40) + 8;
  return {
    height,
    svg: translated(0, (height + 8 - words.height) / 2, words.svg) + translated(width - METER.width, 12, bar.svg),
  };
}

function meter({ snapshot, delivered }: PosterState, { t, colours, width }: PosterStyle, isEnough: boolean): Block {
  const { demand } = snapshot.shown.probe;
  const [top, share] = [METER.height - METER.bar - 2, demand ? (delivered ?? 0) / demand : 1];
  const svg = [
    label(0, 9, t.delivered, { size: 12, colour: colours.muted }),
    label(width, 9, t.outOf(delivered ?? "?", demand), { size: 12, colour: colours.text, isBold: true, anchor: "end" }),
    box(0, top, width, METER.bar, { rx: 4, fill: colours.line, opacity: 0.7 }),
    box(0, top, share * width, METER.bar, { rx: 4, fill: isEnough ? colours.pass : colours.cargo }),
  ];
  return { height: METER.height, svg: svg.join("") };
}

export function why({ snapshot, instant }: PosterState, { t, colours, width }: PosterStyle): Block {
  if (!snapshot.choices.explains) return space(0);
  const textStyle = { size: 14, colour: colours.text };
  const { feasible, v } = (snapshot.failure ?? snapshot.shown).probe;
  const isKnown = snapshot.failure !== undefined || isDecided(instant);
  const title = isKnown && !feasible && !hidesFlow(snapshot) ? t.why.title(v) : "";
  const texts = isKnown ? explanation(snapshot, t, true) : [t.why.underway];
  return stacked([
    space(4),
    paragraph(title, width, { ...textStyle, isBold: true }),
    ...texts.flatMap((text) => [space(3), paragraph(text, width, textStyle)]),
    space(10),
  ]);
}
