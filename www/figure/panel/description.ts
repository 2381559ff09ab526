// The panel in words, for a reader who cannot see it.
import type { FigureText } from "../../i18n/figure-en.ts";
import { describePath } from "../distances/path-panel.ts";
import { describeCode } from "../network/code-panel.ts";
import { describeConstruction } from "../network/construction-panel.ts";
import { crossingAmounts, failureSentence, openingSentence, whyNoVHelps } from "../state/reason.ts";
import type { PanelFacts } from "./facts.ts";

export function describePanel(facts: PanelFacts, t: FigureText): string {
  if (facts.kind === "path") return describePath(facts, t);
  if (facts.kind === "code") return describeCode(facts, t);
  if (facts.kind === "construction") return describeConstruction(facts, t);
  if (facts.kind === "probes") {
    const rows = facts.rows.flatMap(({ v, flow }) =>
      flow === undefined ? [] : [t.caption.delivers(v, flow, facts.demand)],
    );
    return t.sentences([t.probes.named, ...rows]);
  }
  const { bottleneck, opening, showsClosed } = facts;
  const [first] = bottleneck.closed.shortest;
  const closed = first
    ? t.reason.next(t.pair(first.ends[0] + 1, first.ends[1] + 1), first.k, bottleneck.closed.tiedCount)
    : t.sentences([`${t.diagram.noOtherWay}${t.fullStop}`, whyNoVHelps(bottleneck, t)]);
  return t.sentences([
    t.diagram.named,
    failureSentence(facts, t),
    `${t.diagram.stuck(crossingAmounts(facts).stuck)}${t.fullStop}`,
    showsClosed ? closed : "",
    opening && !opening.isHidden ? openingSentence(opening.shipment, opening.v, t) : "",
  ]);
}
