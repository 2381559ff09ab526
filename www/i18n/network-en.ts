// The flow network's text in English: its construction, the inside of a probe, and the pseudocode.
import { atV, grouped } from "./numbers.ts";

export const networkEn = {
  stages: { title: "What the network shows", build: "Build", paths: "Paths", flow: "Max flow" },
  residual: "Residual graph",

  steps: [
    () => "S is the start. Its arc to each source holds that source's cargo, so no source can send more than it has.",
    () => "Only arcs have capacities, so each island is split in two. The arc from in to out has capacity\u00a0w.",
    (_, hasLimit) =>
      `Each source gets an arc to the in node of every island that takes its cargo. ${hasLimit ? "A shipment carries at most d." : "Loading has no limit in this format."}`,
    (v) =>
      `Islands at most ${atV(v)} apart get arcs of capacity d both ways, from out to in. Only these arcs depend on V.`,
    () =>
      "Each exit gets an arc of capacity d to T, the base. V is enough if a flow from S to T carries all the cargo.",
  ] as ((v: number, loadingHasLimit: boolean) => string)[],
  construction: {
    named: "The construction of the flow network.",
    title: (step: number, count: number) => `Step ${step} of ${count}`,
    arc: "Arc",
    capacity: "Capacity",
    rows: [
      ["S → source", "for each source"],
      ["i in → i out", "for each island i"],
      ["source → i in", "if i takes its cargo"],
      ["i out → j in", "if K(i, j) ≤ V"],
      ["i out → T", "if i is an exit"],
    ],
    cargo: "its cargo",
    whySplit: "Why split an island?",
    splitMatters: (wrong: number, answer: number) =>
      `As one node it would pass any amount. The least V would then wrongly be ${grouped(wrong)}, and not ${grouped(answer)}.`,
    splitIsIdle:
      "As one node it would pass any amount. Here that happens to give the same answer, so this input would not catch the mistake.",
  },

  source: (number: string) => `source\u00a0${number}`,
  half: (island: string, half: string) => `${island}\u00a0${half}`,
  levels: (phase: number, arcs: number) =>
    `Phase ${phase}: a breadth-first search from S, along arcs with room, numbers the nodes. It reaches T at level ${arcs}.`,
  found: (path: string) => `A path is found: ${path}. How much can it carry?`,
  send: (amount: number, path: string) => `Send ${grouped(amount)} along ${path}.`,
  undoes: (arcs: string) => `It goes back against ${arcs}, and so undoes flow that was sent before.`,

  code: {
    named: "Pseudocode.",
    search: [
      "low, high = 0, count",
      "while low < high:",
      "  mid = (low + high) / 2",
      "  V = candidates[mid]",
      "  flow = max_flow(V)",
      "  if all arrives: high = mid",
      "  else: low = mid + 1",
      "answer = candidates[low], or -1",
    ],
    probe: [
      "max_flow(V):",
      "  while a BFS from S reaches T:",
      "    for each path along the levels:",
      "      find its bottleneck",
      "      add that much to flow",
      "  return flow",
    ],
    cut: (flow: number, isResidual: boolean) =>
      isResidual
        ? `No arc of the residual graph leads out of S's side. So no path reaches T, and the flow of ${grouped(flow)} is a maximum.`
        : `The arcs that leave S's side are full, and hold ${grouped(flow)} in all, so no flow is larger. Arcs that lead back do not count.`,
    stranded: "The flow is complete, but special cargo is stranded. That is no part of this network, so see the map.",
    freed: "This V is needed only for special cargo. That is no part of this network, so see the map.",
    crossed: (below: number, flow: number, v: number) =>
      `At ${atV(below)}, only ${grouped(flow)} could cross the red line. ${atV(v)} adds an arc across it, which carries the rest.`,
  },
};

export type NetworkText = typeof networkEn;
