// Draws the panel beside the map as SVG, to fit a given size. The page and the exports both use this.
import type { FigureText } from "../../i18n/figure-en.ts";
import { pathPanel } from "../distances/path-panel.ts";
import { codePanel } from "../network/code-panel.ts";
import { constructionPanel } from "../network/construction-panel.ts";
import type { Colours } from "../styles/colours.ts";
import { space, stacked, tag, type Block } from "../svg/markup.ts";
import type { CrossingFacts, PanelFacts } from "./facts.ts";
import { fullWays } from "./full-ways.ts";
import { opening } from "./opening.ts";
import { probeList } from "./probe-list.ts";
import { ruler } from "./ruler.ts";
import type { PanelStyle } from "./shapes.ts";

/** A figure at least this wide has the panel beside its map. A narrower one has it below. `figure.css` agrees. */
export const MIN_WIDTH_FOR_SIDE_PANEL = 640;
export const PANEL_HEIGHT_BELOW = 440;

export const sidePanelWidth = (figureWidth: number): number =>
  Math.round(Math.max(260, Math.min(0.33 * figureWidth, 350)));

/** These are tried in order until one fits. If none does, the last is scaled down. */
const DENSITIES: Pick<PanelStyle, "airiness" | "maxRows" | "isTerse">[] = [
  ...[1.6, 1.45, 1.3, 1.2, 1.1, 1].map((airiness) => ({ airiness, maxRows: 4 })),
  { airiness: 1, maxRows: 3 },
  { airiness: 1, maxRows: 1 },
  { airiness: 1, maxRows: 3, isTerse: true },
  { airiness: 1, maxRows: 1, isTerse: true },
];
/** A wider panel is scaled up, if it has the height for that. */
const DESIGN_WIDTH = 305;
const SCALES = [0.95, 0.9, 0.85, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3];

const largestScale = (width: number): number => Math.max(1, Math.min(width / DESIGN_WIDTH, 1.15));

const scaled = ({ svg }: Block, scale: number): string =>
  scale === 1 ? svg : tag("g", { transform: `scale(${scale.toFixed(3)})` }, svg);

function crossingDiagram(facts: CrossingFacts, style: PanelStyle): Block {
  return stacked([
    fullWays(facts, style),
    facts.showsClosed ? ruler(facts, style) : space(0),
    facts.opening ? opening(facts, style) : space(0),
  ]);
}

/** Returns SVG markup that fits in `width` and `height`. */
export function drawPanel(facts: PanelFacts, width: number, height: number, t: FigureText, colours: Colours): string {
  if (facts.kind === "path") return pathPanel(facts, height, { t, colours, width, airiness: 1.3, maxRows: 0 }).svg;
  if (facts.kind === "probes") return probeList(facts, height, { t, colours, width, airiness: 1.3, maxRows: 0 }).svg;
  const draw = (style: PanelStyle): Block =>
    facts.kind === "crossing"
      ? crossingDiagram(facts, style)
      : facts.kind === "code"
        ? codePanel(facts, style)
        : constructionPanel(facts, style);
  const densest = DENSITIES.at(-1)!;
  let svg = "";
  for (const { scale, ...density } of [
    ...DENSITIES.slice(0, 3).map((airy) => ({ ...airy, scale: largestScale(width) })),
    ...DENSITIES.map((fitted) => ({ ...fitted, scale: 1 })),
    ...SCALES.map((smaller) => ({ ...densest, scale: smaller })),
  ]) {
    const diagram = draw({ t, colours, width: width / scale, ...density });
    svg = scaled(diagram, scale);
    if (diagram.height * scale <= height) break;
  }
  return svg;
}
