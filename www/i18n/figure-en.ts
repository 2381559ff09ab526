// The figure's text in English. Every other language must have the same keys, or the type check fails.
import type { MapWords, Meaning } from "../core/generated/types.ts";

/** "1 island", "2 islands". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function list(items: string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

type Amount = number | string;

export const figureEn = {
  tag: "en",
  languageName: "English",
  onMap: {
    base: "Base",
    supply: "Supply",
    stuck: "# stuck",
    isFull: "full",
    wasFull: "was full at V = #",
    wasCutOff: "shaded: was cut off at V = #",
    wasStranded: "was stranded at V = #",
    inRed: "red: @",
    carries: "carries #",
    special: "special",
    ties: "# more just as long",
    units: "# units in all",
    mustArrive: "all must get here",
    storage: "passes at most #",
    shipmentLimit: "carries at most #",
    byItself: "arrives by itself",
    stranded: "stranded",
    undo: "undo",
    full: "full: #",
    level: "level #",
    inward: "in",
    outward: "out",
  } satisfies MapWords,
  sentences: (parts: string[]) => parts.filter(Boolean).join(" "),
  list,
  more: (count: number) => `${count} more`,
  island: (number: Amount) => `island ${number}`,
  source: (number: Amount) => `source ${number}`,
  base: "the base",

  problem:
    "Cargo must reach the base over islands of limited storage, and one island may ship to another only if the shortest way between them, K, is at most V.",
  question: "What is the least V at which all of it arrives?",
  pasteOwn: "Paste your own\u00a0↓",
  putAway: "Put this away",
  input: "Problem input",
  answer: "Answer",
  meaning: {
    searching: "The search has not found it yet.",
    zero: "All cargo arrives without crossing any distance between islands.",
    none: "No V is enough.",
    unsolved: "There is no answer until the input can be solved.",
    solving: "Solving…",
  },

  reason: {
    at: (v: number) => `At V\u00a0=\u00a0${v}`,
    atAny: "However large it is",
    short: (when: string, flow: number, demand: number, obstacles: string) =>
      `${when}, ${flow ? `only ${flow} of ${demand} units get` : `none of the ${demand} units gets`} through: ${obstacles}.`,
    stranded: (when: string, sources: string) => `${when}, the special cargo of ${sources} has no way to an exit.`,
    clauses: (clauses: string[]) => clauses.join(", and "),
    full: (things: string, count: number) => `${things} ${count === 1 ? "is" : "are"} full`,
    many: {
      loading: (count: number) => `${counted(count, "shipment")} from sources`,
      storage: (count: number) => counted(count, "island"),
      shipment: (count: number) => `${counted(count, "shipment")} between islands`,
      delivery: (count: number) => `${counted(count, "shipment")} to the base`,
      cargo: (count: number) => `${count} sources`,
    },
    unlisted: (sources: string) => `no island takes the cargo of ${sources}`,
    cutOff: (sources: string) => `no route leads the cargo of ${sources} to an exit`,
    noWayOn: (islands: string) => `no other island is within reach of ${islands}`,
    opens: (v: number, pair: string, how: string) => `V\u00a0=\u00a0${v} opens ${pair}, ${how}.`,
    oneRoute: "a single route",
    past: (islands: string) => `which sails past ${islands}`,
    islands: (numbers: number[]) => `${numbers.length === 1 ? "island" : "islands"} ${list(numbers.map(String))}`,
    shadedIslands: (count: number) => `the ${count} shaded islands`,
    ties: (count: number) =>
      count === 1 ? "One other shipment is just as long." : `Another ${count} shipments are just as long.`,
  },

  story: {
    task: (demand: number, sources: number) =>
      `${counted(demand, "unit")} of cargo at ${counted(sources, "source")} must reach the base. Only the exits ship to it.`,
    measure: (from: number, to: number, sum: string) =>
      `K is the shortest way between two islands. From ${from} to ${to} it is ${sum}, and one may ship to the other only if V is at least that.`,
    noRoutes: "No route joins two islands, so none can ship to another.",
    gap: (v: number) => `No two islands are ${v} apart, so V = ${v} would open nothing new.`,
    question: (v: number, left: number) =>
      `${left > 1 ? `Take the middle of the ${left} candidates left` : "One candidate is left"}: is V = ${v} enough?`,
    opens: (v: number) => `Pairs up to ${v} apart open.`,
    closes: (v: number) => `Pairs more than ${v} apart close.`,
    through: "Now the rest gets through.",
  },

  limits: (storage: string, limit: string) =>
    `An island passes at most w\u00a0=\u00a0${storage}; a shipment carries at most d\u00a0=\u00a0${limit}.`,
  ownLimits: "Each island has its own storage w and shipment limit d: choose it to see them.",

  numbers: {
    sourceCount: () => "n: how many sources there are",
    islandCount: () => "m: how many islands there are",
    routeCount: () => "e: how many routes there are",
    specialCount: () => "x: how many sources hold special cargo",
    sharedStorage: () => "w: the most that may pass through an island",
    sharedLimit: () => "d: the most that one shipment may carry",
    cargo: (source) => `The cargo at source ${source}`,
    specialCargo: (source) => `The special cargo at source ${source}`,
    storage: (island) => `w: the most that may pass through island ${island}`,
    limit: (island) => `d: the most in one shipment from island ${island}`,
    listLength: (island) => `How many sources may load at island ${island}`,
    listedSource: (island) => `A source that may load at island ${island}`,
    exitFlag: (island) => `1 if island ${island} is an exit, else 0`,
    exitCount: () => "How many islands are exits",
    exit: () => "An exit: this island may ship to the base",
    routeEnd: (route) => `The island at one end of route ${route}`,
    routeCost: (route) => `The cost of route ${route}: its length`,
  } as Record<Meaning, (owner: number) => string>,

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
  unclosed:
    "A blank line in this figure's input made Markdown put the rest of the article inside the figure. Wrap the input in <pre> and </pre>.",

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
  stripRange: (first: number, last: number, count: number) => `showing ${last - first + 1} of ${count} candidates`,
  stripWhole: (count: number) => counted(count, "candidate"),
  whatCandidatesAre: ": 0 and each distance K between two islands",
  stillOpen: (count: number) => `${count} left to test`,
  delivered: "Delivered",
  outOf: (part: Amount, whole: Amount) => `${part} of ${whole}`,
  curve: "Delivered against V",
  sampled: (count: number) => `sampled at ${count} candidates`,
  demand: (demand: number) => `demand ${demand}`,

  caption: {
    start: (count: number) =>
      `The answer, if there is one, is 0 or a distance between two islands: ${counted(count, "candidate")}.`,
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
    underway: "The cargo is still on its way.",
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
  mapKeys:
    "Arrow keys move among the islands, Shift and an arrow pans, plus and minus zoom, and D goes to the decisive shipment.",
  summary: (islands: number, exits: number, sources: number, routes: number) =>
    `${counted(islands, "island")}, ${counted(exits, "exit")}, ${counted(sources, "source")}, ${counted(routes, "route")}.`,
  shipments: (list: string) => `Shipments: ${list}.`,
  legend: {
    title: "Legend",
    source: ["Source", "Where cargo waits. It goes first to an island that takes it."],
    special: [
      "Special",
      "It needs no storage, and is not counted in what is delivered. In the Luogu format it still needs open pairs to an exit.",
    ],
    island: ["Island", "At most w units pass through it. Its ring shows how much of that is used."],
    exit: ["Exit", "An island that may ship to the base."],
    link: [
      "May load",
      "The island takes this source's cargo, or the exit ships to the base. V does not limit these legs.",
    ],
    route: ["Route", "Joins two islands at a cost. K, the distance between any two, is the least sum of routes."],
    open: ["Open: K ≤ V", "These two islands are near enough to ship to each other."],
    cargo: [
      "Shipment",
      "Cargo sent from one island straight to another. Its number is its amount. The nearer its K is to V, the stronger it is drawn.",
    ],
    decisive: [
      "Sets the answer",
      "The shipment whose K is the answer. It follows the routes, and does not stop at the islands between.",
    ],
    full: [
      "Full",
      "An island or a shipment that can take no more. On the last step it is dashed: it was full at the candidate below the answer.",
    ],
    arc: ["Flow/capacity", "What an arc carries, and the most that it could."],
    residual: ["Can be undone", "A later path may run backwards here, and so take back this much."],
    path: ["Augmenting path", "A way from the supply to the base with room on every arc."],
    cut: [
      "Held back",
      "The supply's side of the minimum cut: the cargo that does not arrive gets no further than this.",
    ],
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
