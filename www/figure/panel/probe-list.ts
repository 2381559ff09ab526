// The probes so far, each with a bar for how much it delivers.
import { grouped } from "../../i18n/numbers.ts";
import { box, stacked, type Block } from "../svg/markup.ts";
import { label, type TextStyle } from "../svg/text.ts";
import { widthOf } from "../svg/text-width.ts";
import type { ProbeListFacts } from "./facts.ts";
import { MARGIN, heading, type PanelStyle } from "./shapes.ts";

const ROW_HEIGHT = 23;
const BAR_HEIGHT = 8;
const MARK_WIDTH = 18;
const GAP = 8;
/** A shortfall is drawn at least this wide, so that a probe that nearly passes does not look as if it had. */
const MIN_STUCK_WIDTH = 3;

/** If the rows do not all fit in `height`, the earliest are left out. */
export function probeList({ rows, current, demand, zero }: ProbeListFacts, height: number, style: PanelStyle): Block {
  const { t, colours, width } = style;
  if (zero) return heading(`✓ ${t.diagram.enough(0)}`, colours.pass, t.meaning.zero(zero.shipsBetweenIslands), style);
  const headings = heading(t.probes.title, colours.text, rows.length ? t.probes.columns(demand) : t.probes.none, style);
  const room = Math.max(1, Math.floor((height - headings.height - 4) / ROW_HEIGHT));
  const shown = rows.slice(-room);
  const vStyle: TextStyle = { size: 13, colour: colours.text, isLength: true, maxWidth: 0.36 * width };
  const flowStyle: TextStyle = { size: 11.5, colour: colours.muted, anchor: "end", maxWidth: 0.28 * width };
  const widthFor = (text: string, textStyle: TextStyle): number =>
    Math.min(widthOf(text, textStyle), textStyle.maxWidth!);
  const names = shown.map(({ v }) => `V = ${grouped(v)}`);
  const start = MARGIN + MARK_WIDTH + Math.max(0, ...names.map((name) => widthFor(name, vStyle))) + GAP;
  const barWidth = width - MARGIN - widthFor(grouped(demand), flowStyle) - GAP - start;

  const svg = shown.flatMap(({ v, flow, feasible }, rank) => {
    const y = (rank + 0.5) * ROW_HEIGHT;
    const [mark, colour] =
      feasible === undefined ? ["?", colours.muted] : feasible ? ["✓", colours.pass] : ["✕", colours.fail];
    const stuck = flow === undefined || flow === demand ? 0 : Math.max(barWidth * (1 - flow / demand), MIN_STUCK_WIDTH);
    const bar = (x: number, length: number, fill: string, opacity?: number): string =>
      box(x, y - BAR_HEIGHT / 2, length, BAR_HEIGHT, { fill, opacity });
    return [
      v === current ? box(MARGIN / 2, y - 11, width - MARGIN, 22, { rx: 5, fill: colours.sea }) : "",
      label(MARGIN, y, mark, { size: 12, colour, isBold: true }),
      label(MARGIN + MARK_WIDTH, y, names[rank], vStyle),
      flow === undefined ? bar(start, barWidth, colours.line) : bar(start, barWidth - stuck, colours.cargo, 0.62),
      bar(start + barWidth - stuck, stuck, colours.decisive),
      flow === undefined ? "" : label(width - MARGIN, y, grouped(flow), flowStyle),
    ];
  });
  return stacked([headings, { height: shown.length * ROW_HEIGHT, svg: svg.join("") }]);
}
