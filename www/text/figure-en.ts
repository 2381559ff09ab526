// The words of a figure. Every other language must have the same shape, or the type check fails.
import type { MapWords } from "../core/generated/border.ts";

/** "1 island", "2 islands". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

type Amount = number | string;

export const figureEn = {
  tag: "en",
  languageName: "English",
  onMap: {
    base: "Base",
    supply: "Supply",
    left: "# left",
    byItself: "by itself",
    stranded: "stranded",
    undo: "undo",
    full: "full: #",
    level: "level #",
    inward: "in",
    outward: "out",
  } satisfies MapWords,
  sentences: (parts: string[]) => parts.filter(Boolean).join(" "),
  list: (items: string[]) =>
    items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`,
  more: (count: number) => `${count} more`,
  island: (number: Amount) => `island ${number}`,
  source: (number: Amount) => `source ${number}`,
  base: "the base",

  input: "Problem input",
  answer: "Answer",
  meaning: {
    some: (v: number) => `All cargo arrives if islands may ship as far as ${v}, and no less.`,
    zero: "All cargo arrives without crossing any distance between islands.",
    none: "No threshold is enough: some cargo can never reach the base.",
    unsolved: "There is no answer until the input can be solved.",
    solving: "Solving…",
  },

  limits: (storage: string, limit: string) =>
    `An island passes at most w\u00a0=\u00a0${storage}; a shipment carries at most d\u00a0=\u00a0${limit}.`,
  ownLimits: "Each island has its own storage w and shipment limit d: point at it.",

  onLine: (line: number) => `Line ${line}`,
  outOfDate: "Out of date: this is the last input that could be solved.",
  noMap: "There is no map until the input can be read.",
  stages: { distances: "Measuring distances…", search: "Searching…", drawing: "Drawing…" },
  cancel: "Cancel",
  cancelled: "Cancelled.",
  retry: "Solve again",
  troubles: {
    unsupported:
      "This browser cannot run Sealift. It needs WebAssembly with SIMD: Chrome 111, Firefox 121, Safari 16.4 or later.",
    wasmBlocked:
      "WebAssembly could not start. If this site has a Content-Security-Policy, it needs script-src 'wasm-unsafe-eval'.",
    workerBlocked:
      "The solver's worker could not start. If this site has a Content-Security-Policy, it needs worker-src blob:.",
    crashed: "The solver stopped, perhaps for lack of memory. Your text is safe, and the next input starts it afresh.",
  },
  unfetched: (url: string, why: string) =>
    `The input could not be loaded from ${url} (${why}). Check the address, its CORS headers and the site's connect-src.`,

  play: "Play",
  pause: "Pause",
  next: "Next step",
  previous: "Previous step",
  scrub: "Step",
  speed: "Speed",
  slider: "Threshold V",
  field: "V to probe",
  badThreshold: "V must be a number, 0 or more.",
  candidates: "Candidates",
  stripRange: (first: number, last: number, count: number) => `candidates ${first}–${last} of ${count}`,
  stripWhole: (count: number) => counted(count, "candidate"),
  stillOpen: (count: number) => `${count} left to test`,
  delivered: "Delivered",
  outOf: (part: Amount, whole: Amount) => `${part} of ${whole}`,
  curve: "Delivered against V",
  sampled: (count: number) => `sampled at ${count} candidates`,
  demand: (demand: number) => `demand ${demand}`,

  caption: {
    start: (count: number) =>
      `The answer, if there is one, is 0 or a distance between two islands: ${counted(count, "candidate")}. Each probe rules out half.`,
    delivers: (v: number, flow: number, demand: number) => `V = ${v} delivers ${flow} of ${demand}.`,
    strands: (count: number) => `But it strands the special cargo of ${counted(count, "source")}.`,
    tooSmall: "Too small, and so is every candidate below it.",
    enough: "Enough, so no candidate above it can be the answer.",
    opens: (v: number) => `V = ${v} opens these pairs.`,
    found: (v: number, demand: number, below: number) =>
      `The plan at V = ${v} delivers all ${demand}, and the candidate below it, ${below}, fails.`,
    foundZero: (demand: number) => `The plan at V = 0 delivers all ${demand}, and no candidate is smaller.`,
    never: "That is the largest candidate, so the answer is -1.",
    levels: (phase: number, arcs: number) =>
      `Phase ${phase}: a breadth-first search along arcs with room gives nodes their levels, until it meets the base at level ${arcs}.`,
    twoLevels: "An island takes two, in and out.",
    path: (amount: number, way: string) => `Send ${amount} along ${way}.`,
    undoes: (shipments: string) =>
      `This path undoes part of an earlier shipment (${shipments}), whose cargo takes another way.`,
    shipment: (from: string, to: string) => `${from} to ${to}`,
    noPath: "No path with room is left, so the flow is a maximum.",
    allSent: "No cargo is left to send.",
    cutShort: "The trace is too long to list in full; this is where it ends up.",
  },

  why: {
    atMost: (flow: number, demand: number, parts: string) =>
      `At most ${flow} of ${demand} units get through: ${parts}.`,
    nothing: (demand: number) => `None of the ${demand} units gets through.`,
    sum: (terms: number[], total: number) => `${terms.join(" + ")} = ${total}.`,
    amounting: (what: string, amount: number) => `${what} (${amount})`,
    one: {
      loading: (from: number, to: number) => `source ${from}'s shipment to island ${to}`,
      storage: (island: number) => `island ${island}'s storage`,
      shipment: (from: number, to: number) => `island ${from}'s shipment to island ${to}`,
      delivery: (exit: number) => `island ${exit}'s shipment to the base`,
      cargo: (source: number) => `all of source ${source}'s cargo`,
    },
    many: {
      loading: (count: number) => `${count} full shipments from sources`,
      storage: (count: number) => `the storage of ${count} islands`,
      shipment: (count: number) => `${count} full shipments between islands`,
      delivery: (count: number) => `${count} full shipments to the base`,
      cargo: (count: number) => `all the cargo of ${count} sources`,
    },
    pair: (from: number, to: number) => `${from}\u00a0→\u00a0${to}`,
    opening: (pairs: string, count: number, v: number) =>
      `The first closed ${count === 1 ? "pair" : "pairs"} to cross this cut, ${pairs}, ${count === 1 ? "opens" : "open"} at V = ${v}.`,
    noOpening: "No larger V adds anything across this cut.",
    unlisted: (sources: string) => `No island takes the cargo of ${sources}.`,
    cutOff: (sources: string) => `No route leads to an exit from the islands that take ${sources}.`,
    tooLittle: {
      loading: "The sources cannot load enough.",
      storage: "There is too little storage.",
      shipment: "The shipments between islands carry too little.",
      delivery: "The exits can ship too little to the base.",
      cargo: "",
    },
    stranded: (sources: string) => `The special cargo of ${sources} is stranded.`,
    until: (v: number) => `All special cargo reaches an exit only from V = ${v}.`,
    always: "Some of it has no way to an exit at any V.",
    feasible: "All cargo arrives, so nothing is in the way.",
    seeFailure: "Step to a probe that fails to see its bottleneck.",
    title: (v: number) => `Why V = ${v} fails`,
    unprobed: "Step to a probe to see what limits it.",
    fails: (v: number) => `V = ${v} fails`,
    passes: (v: number) => `V = ${v} is enough`,
  },

  map: "Map",
  network: "Flow network",
  view: "View",
  residual: "Residual arcs",
  excerpt:
    "Too large to read whole: dashed arrows lead to the rest. Click an island, here or on the map, to see its part.",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  fit: "Fit the map",
  mapKeys: "Arrow keys move among the islands, Shift and an arrow pans, plus and minus zoom.",
  census: (islands: number, exits: number, sources: number, routes: number) =>
    `${counted(islands, "island")}, ${counted(exits, "exit")}, ${counted(sources, "source")}, ${counted(routes, "route")}.`,
  shipments: (list: string) => `Shipments: ${list}.`,
  legend: {
    title: "Legend",
    source: "Source",
    special: "Special",
    island: "Island",
    exit: "Exit",
    base: "Base",
    ring: "Storage used",
    link: "May load",
    route: "Route, cost",
    open: "Within V",
    cargo: "Shipment",
    bundle: "Shipments, summed",
    arc: "Flow/capacity",
    residual: "Can be undone",
    path: "Augmenting path",
    cut: "Supply's side of the cut",
  },
  facts: {
    island: (number: number, isExit: boolean) => `Island ${number}${isExit ? ", an exit" : ""}`,
    source: (number: number, isSpecial: boolean) => `Source ${number}${isSpecial ? ", special" : ""}`,
    base: "The base",
    through: (amount: number, storage: string) => `${amount} passes through, of w = ${storage}`,
    limit: (limit: string) => `Ships at most d = ${limit} to each`,
    within: (count: number, v: number) => `${counted(count, "island")} within V = ${v}`,
    takes: (sources: string) => `Takes from ${sources}`,
    sends: (amount: number, cargo: string) => `Sends ${amount} of ${cargo}`,
    arrives: (cargo: string) => `${cargo} arrives by itself`,
    stranded: (cargo: string) => `${cargo} is stranded`,
    loadsAt: (islands: string) => `Loads at ${islands}`,
    receives: (amount: number, demand: number) => `Receives ${amount} of ${demand}`,
  },
};

export type FigureText = typeof figureEn;
