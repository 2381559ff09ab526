// The side panel of the Distances view: one pair's shortest path, added up route by route and compared with V.
import type { ShortestPath } from "../../core/generated/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import { grouped } from "../../i18n/numbers.ts";
import { ISLAND_RADIUS, MARGIN, heading, island, type PanelStyle } from "../panel/shapes.ts";
import { box, space, stacked, tag, type Block } from "../svg/markup.ts";
import { label } from "../svg/text.ts";
import { pathSentence, type PathFacts } from "./facts.ts";

const LEG_HEIGHT = { min: 33, max: 54 };
const PADDING = 8 + ISLAND_RADIUS;
const TOTAL_HEIGHT = 16;

/** One route of a path, or several that are drawn as one because the panel is too low for them all. */
interface Leg {
  from: number;
  to: number;
  cost: number;
  routes: number;
}

const total = (costs: number[]): number => costs.reduce((sum, cost) => sum + cost, 0);

function legsOf({ islands, costs }: ShortestPath, maxLegs: number): Leg[] {
  const leg = (start: number, end: number): Leg => ({
    from: islands[start] + 1,
    to: islands[end] + 1,
    cost: total(costs.slice(start, end)),
    routes: end - start,
  });
  const legs = costs.map((_, route) => leg(route, route + 1));
  if (legs.length <= maxLegs) return legs;
  const [start, end] = [Math.floor(maxLegs / 2), legs.length - Math.floor((maxLegs - 1) / 2)];
  return [...legs.slice(0, start), leg(start, end), ...legs.slice(end)];
}

function verdictOf(
  { path, v }: PathFacts,
  t: FigureText,
): { isOpen: boolean; title: string; text: string } | undefined {
  if (v === undefined || !path?.way.costs.length) return undefined;
  const k = total(path.way.costs);
  return k <= v
    ? { isOpen: true, title: t.table.open(v), text: t.table.staysOpen }
    : { isOpen: false, title: t.table.closed(v), text: t.table.opensAt(k) };
}

export function describePath(facts: PathFacts, t: FigureText): string {
  if (!facts.path) return t.story.noRoutes;
  const verdict = verdictOf(facts, t);
  return t.sentences([pathSentence(facts.path, t), verdict ? verdict.title + t.fullStop : ""]);
}

export function pathPanel(facts: PathFacts, height: number, style: PanelStyle): Block {
  const [{ path, isDecisive }, { t, colours }] = [facts, style];
  if (!path) return heading(t.table.title, colours.text, t.story.noRoutes, style);
  const title = t.table.pathTitle(path.ends[0] + 1, path.ends[1] + 1);
  if (!path.way.costs.length) return heading(title, colours.text, pathSentence(path, t), style);
  const hint = isDecisive ? t.table.decisive : t.table.routeCount(path.way.costs.length);
  const above = heading(title, colours.text, hint, style);
  const verdict = verdictOf(facts, t);
  const below = verdict
    ? heading(verdict.title, colours[verdict.isOpen ? "open" : "text"], verdict.text, style)
    : space(0);
  // A very low panel drops the verdict, which the cell's colour also gives.
  const room = height - above.height - 2 * PADDING - TOTAL_HEIGHT;
  const shownBelow = room - below.height >= LEG_HEIGHT.min ? below : space(0);
  return stacked([above, addition(facts, room - shownBelow.height, style), shownBelow]);
}

/** The islands run down the left, and the routes' costs are added up in a column on the right. */
function addition({ path, isDecisive }: PathFacts, room: number, { t, colours, width }: PanelStyle): Block {
  const legs = legsOf(path!.way, Math.max(Math.floor(room / LEG_HEIGHT.min), 1));
  const legHeight = Math.max(Math.min(room / legs.length, LEG_HEIGHT.max), LEG_HEIGHT.min);
  const [x, right, bottom] = [MARGIN + ISLAND_RADIUS + 6, width - MARGIN - 6, PADDING + legs.length * legHeight];
  const [nameX, columnX] = [x + ISLAND_RADIUS + 8, 0.54 * width];
  const length = { size: 15, colour: colours.text, isLength: true, anchor: "end", maxWidth: right - columnX } as const;
  const stroke = colours[isDecisive ? "decisive" : "path"];

  const routes = legs.map(({ from, to, cost, routes: count }, rank) => {
    const y = PADDING + (rank + 0.5) * legHeight;
    const line = { x1: x, y1: y - legHeight / 2, x2: x, y2: y + legHeight / 2, stroke, "stroke-width": 3 };
    const name = count > 1 ? t.table.moreRoutes(count) : t.table.route(from, to);
    return (
      tag("line", { ...line, "stroke-dasharray": count > 1 ? "2 3" : undefined }) +
      label(nameX, y, name, { size: 12, colour: colours.muted, maxWidth: columnX - nameX - 4 }) +
      label(right, y, `${rank ? "+ " : ""}${grouped(cost)}`, length)
    );
  });
  const islands = [legs[0].from, ...legs.map(({ to }) => to)].map((number, rank) => {
    const isEnd = rank === 0 || rank === legs.length;
    return island(x, PADDING + rank * legHeight, `${number}`, isEnd && isDecisive ? "decisive" : "plain", colours);
  });
  const height = bottom + PADDING + TOTAL_HEIGHT;
  const sum = { ...length, size: 17, isBold: true, colour: colours[isDecisive ? "decisive-text" : "path"] };
  const svg = [
    box(0, 0, width, height, { fill: colours.sea }),
    ...routes,
    ...islands,
    box(columnX, bottom - 2, right - columnX, 1, { fill: colours.route }),
    label(right, bottom + 16, `K = ${grouped(total(path!.way.costs))}`, { ...sum, maxWidth: right - nameX }),
  ];
  return { height, svg: svg.join("") };
}
