// The captions of the construction and of the events inside a probe.
import type { TraceStep } from "../../core/types.ts";
import type { FigureText } from "../../i18n/figure-en.ts";
import type { ProbeEvent } from "../state/position.ts";
import { someOf } from "../state/reason.ts";

/** A longer path loses its middle. */
const MAX_NODES_NAMED = 12;
const MAX_UNDONE_NAMED = 2;

/** Names a node of a trace, such as "supply", "S1" or "I2.in", as the network's picture does. */
function nodeName(node: string, t: FigureText): string {
  if (node === "supply" || node === "base") return node === "supply" ? "S" : "T";
  const [number, half] = node.slice(1).split(".");
  return half ? t.lesson.half(number, half === "in" ? t.onMap.inward : t.onMap.outward) : t.lesson.source(number);
}

function pathName(path: string[], t: FigureText): string {
  const names = path.map((node) => nodeName(node, t));
  if (names.length > MAX_NODES_NAMED) names.splice(MAX_NODES_NAMED / 2, names.length - MAX_NODES_NAMED + 1, "…");
  return names.join(" → ");
}

/** The network's arcs that a path runs against. Only the arc inside an island leaves an in node or enters an out node. */
export function undoneBy({ path }: TraceStep): [from: string, to: string][] {
  return path.slice(1).flatMap((next, index) => {
    const [[place, half], [nextPlace]] = [path[index].split("."), next.split(".")];
    const isReversed = place === nextPlace ? half === "out" : half === "in";
    return isReversed ? [[next, path[index]] as [string, string]] : [];
  });
}

/** A path that is pending has been found but not used. Its caption keeps the amount back, so that a class can say it. */
export function eventCaption(event: Exclude<ProbeEvent, { kind: "end" }>, isPending: boolean, t: FigureText): string {
  if (event.kind === "levels") return t.lesson.levels(event.phase, event.arcs);
  const path = pathName(event.step.path, t);
  if (isPending) return t.lesson.found(path);
  const undone = undoneBy(event.step).map((arc) => pathName(arc, t));
  return t.sentences([
    t.lesson.send(event.step.amount, path),
    undone.length ? t.lesson.undoes(someOf(undone.slice(0, MAX_UNDONE_NAMED), undone.length, t)) : "",
  ]);
}
