// The figure's text in English. Every other language must have the same keys, or the type check fails.
import type { MapWords, Mark, Meaning } from "../core/generated/types.ts";
import { cellLegendEn, distancesEn, type CellMark } from "./distances-en.ts";
import { networkEn } from "./network-en.ts";
import { atV, grouped } from "./numbers.ts";

/** "1 island", "2 islands". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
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
    oneUnit: "# unit",
    units: "# units",
    mustCross: "must cross",
    anyV: "Any V",
    allCan: "all get across",
    someCan: "only # get across",
    noneCan: "none gets across",
    allArrive: "all cargo arrives",
    stuck: "# stuck",
    stuckInAll: "# stuck in all",
    storageFull: "storage full: #",
    length: "length #",
    tooLong: "too long: #",
    deadEnd: "a dead end",
    stranded: "stranded",
    unitsInAll: "# in all",
    mustArrive: "all must get here",
    needsAnExit: "needs a way to an exit",
    storage: "passes at most #",
    shipmentLimit: "carries at most #",
    undo: "undo",
    full: "full: #",
    level: "level #",
    inward: "in",
    outward: "out",
    source: "source",
    cutCapacity: "cut: #",
    earlierCut: "the cut at V = #",
    undoUpTo: "undo up to #",
    excerpt: "A part of the network: # of # nodes",
  } satisfies MapWords,
  sentences: (parts: string[]) => parts.filter(Boolean).join(" "),
  fullStop: ".",
  list,
  units: (amount: number) => counted(amount, "unit"),
  pair: (from: number, to: number) => `${from}\u00a0→\u00a0${to}`,
  amounting: (what: string, amount: number) => `${what} (${grouped(amount)})`,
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
    searching: "It is shown at the end of the search.",
    zero: (shipsBetweenIslands: boolean): string =>
      shipsBetweenIslands
        ? "All cargo arrives, and the only shipments between islands have length 0."
        : "All cargo arrives with no shipment between islands.",
    none: "No V is enough.",
    unsolved: "There is no answer until the input can be solved.",
    solving: "Solving…",
  },

  reason: {
    theLine: "the\u00a0red\u00a0line",
    at: (v: number) => `At ${atV(v)}`,
    below: (v: number) => `Below ${atV(v)},`,
    atAny: "However large V is,",
    mustCross: (amount: number, demand: number) =>
      `${amount < demand ? `${grouped(amount)} of the ${counted(demand, "unit")}` : counted(amount, "unit")} must cross the\u00a0red\u00a0line.`,
    short: (when: string, across: number, obstacles: string) =>
      `${when} ${across ? `at most ${grouped(across)}` : "nothing"} can: ${obstacles}.`,
    /** These two stand in for the sentences about the line while the picture does not show it. */
    undelivered: (when: string, flow: number, demand: number, obstacles: string) =>
      `${when} ${flow ? `at most ${grouped(flow)} of the ${counted(demand, "unit")}` : "nothing"} can arrive: ${obstacles}.`,
    noExit: (when: string, sources: string) => `${when} the special cargo of ${sources} cannot reach an exit.`,
    stranded: (when: string, sources: string) =>
      `The special cargo of ${sources} must cross the\u00a0red\u00a0line. ${when} it has no way across.`,
    next: (pair: string, length: number, count: number) =>
      count > 1
        ? `The next ways across, such as ${pair}, have length ${grouped(length)}.`
        : `The next way across, ${pair}, has length ${grouped(length)}.`,
    clauses: (clauses: string[]) => clauses.join(", and "),
    full: (things: string, count: number) => `${things} ${count === 1 ? "is" : "are"} full`,
    one: {
      loading: (from: number, to: number) => `source ${from}'s shipment to island ${to}`,
      storage: (island: number, _sameIsland: number) => `island ${island}'s storage`,
      shipment: (from: number, to: number) => `the shipment from island ${from} to island ${to}`,
      delivery: (exit: number, _base: number) => `island ${exit}'s shipment to the base`,
    },
    many: {
      loading: (count: number) => `${counted(count, "shipment")} from sources`,
      storage: (count: number) => counted(count, "island"),
      shipment: (count: number) => counted(count, "shipment"),
      delivery: (count: number) => counted(count, "exit"),
    },
    unlisted: (sources: string) => `no island takes the cargo of ${sources}`,
    cutOff: (sources: string) => `no route leads the cargo of ${sources} to an exit`,
    noWayOn: (islands: string) => `no other island is within reach of ${islands}`,
    opens: (v: number, pair: string, ties: number) =>
      `${atV(v)} opens ${pair}${ties ? ` and ${grouped(ties)} more of the same length` : ""}.`,
    passes: (islands: string) => `It sails past ${islands} without stopping.`,
    islands: (numbers: number[]) => `${numbers.length === 1 ? "island" : "islands"} ${list(numbers.map(String))}`,
    islandsBehind: (count: number) => `the ${grouped(count)} islands behind it`,
  },

  diagram: {
    named: "Crossing diagram.",
    tooSmall: (v: number) => `${atV(v)} is too small`,
    noV: "No V is enough",
    allFull: "Every open way across is full.",
    noneOpen: "No way across is open.",
    full: {
      loading: (count: number) => (count > 1 ? `${grouped(count)} loadings full` : "loading full"),
      storage: (count: number) => (count > 1 ? `${grouped(count)} islands full` : "storage full"),
      shipment: (count: number) => (count > 1 ? `${grouped(count)} shipments full` : "shipment full"),
      delivery: (count: number) => (count > 1 ? `${grouped(count)} exits full` : "exit full"),
    },
    stuck: (amount: number) => `${grouped(amount)} stuck`,
    across: (amount: number) => `${grouped(amount)} across`,
    outOf: (toCross: number) => `of ${grouped(toCross)}`,
    tooLong: (length: number) => `Every V below ${grouped(length)} fails`,
    shortest: "The shortest closed ways across:",
    noOtherWay: "No larger V opens another way",
    tooLittle: {
      loading: "The sources cannot load enough.",
      storage: "There is too little storage.",
      shipment: "The shipments between islands carry too little.",
      delivery: "The exits can ship too little to the base.",
    },
    unlisted: (sources: string) => `No island takes the cargo of ${sources}.`,
    cutOff: (sources: string) => `No route leads the cargo of ${sources} to an exit.`,
    enough: (v: number) => `${atV(v)} is enough`,
    /** `isTheRest` is false in the rare plan that also sends some cargo back across the line. */
    opens: (pair: string, amount: number, ties: number, isTheRest: boolean) =>
      `${ties ? `${pair} and ${grouped(ties)} more as long open, and take` : `${pair} opens, and takes`} ${isTheRest ? "the stuck " : ""}${grouped(amount)}.`,
    frees: (pair: string) => `${pair} opens, and the special cargo gets out.`,
    special: "special",
  },
  probes: {
    named: "The probes so far.",
    title: "Values of V tried so far",
    columns: (demand: number) => `Each bar shows how much of the ${counted(demand, "unit")} arrives.`,
    none: "Each V that is tried will be listed here.",
  },
  result: { title: "Which V the map shows", failure: "Too small", plan: "Enough" },

  story: {
    task: (demand: number, sources: number) =>
      `${counted(demand, "unit")} of cargo at ${counted(sources, "source")} must reach the base. Only the exits ship to it.`,
    special: "Special cargo takes up no room, but it too needs a way to an exit.",
    measure: (from: number, to: number, sum: string) =>
      `K is the shortest way between two islands. From ${from} to ${to} it is ${sum}, and one may ship to the other only if V is at least that.`,
    noRoutes: "No route joins two islands, so none can ship to another.",
    gap: (v: number) => `No two islands are ${grouped(v)} apart, so ${atV(v)} would open nothing new.`,
    question: (v: number, left: number) =>
      `${left > 1 ? `Take the middle of the ${grouped(left)} candidates left` : "One candidate is left"}: is ${atV(v)} enough?`,
    opens: (v: number) => `Pairs up to ${grouped(v)} apart are now open.`,
    closes: (v: number) => `Pairs more than ${grouped(v)} apart are now closed.`,
    tooSmall: (v: number) => `${atV(v)} is too small, and so is any smaller V.`,
    enough: (v: number) => `${atV(v)} is enough, so the answer is no larger.`,
    briefQuestion: (v: number) => `Is ${atV(v)} enough?`,
    yes: "Yes.",
    no: "No.",
    through: "Now the rest gets through.",
  },

  limits: (storage: string, limit: string) =>
    `An island passes at most w\u00a0=\u00a0${grouped(storage)}; a shipment carries at most d\u00a0=\u00a0${grouped(limit)}.`,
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
    `The input could not be loaded from ${url} (${why}). Check the address, its CORS headers and the site's connect-src. A page that is opened from disk cannot load files, so put the input inside the element there.`,
  unclosed:
    "A blank line in this figure's input made Markdown put the rest of the article inside the figure. Wrap the input in <pre> and </pre>.",

  practice: {
    title: "Practice",
    hidden: "Hidden while you practise.",
    pick: "Pick a candidate on the strip. Which one rules out the most, whatever happens?",
    pickMiddle: "Pick the middle one",
    ask: (v: number) => `Does all cargo arrive at V = ${v}?`,
    settled: "You can tell this one from your earlier probes.",
    yes: "Yes, enough",
    no: "No, too small",
    right: "You predicted right.",
    wrong: "You predicted wrong.",
    done: (probes: number, right: number, best: number) =>
      `Found in ${counted(probes, "probe")}, with ${right} predicted right. Binary search takes ${best}.`,
    showPlan: "Show the plan",
    restart: "Start again",
  },

  fullScreen: "Full screen",
  exitFullScreen: "Exit full screen",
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
  stripRange: (first: number, last: number, count: number) =>
    `showing ${grouped(last - first + 1)} of ${grouped(count)} candidates`,
  probesOutside: (count: number) => `, which leaves out ${counted(count, "probe")}`,
  stripWhole: (count: number) => counted(count, "candidate"),
  whatCandidatesAre: " for V: 0 and each distance K between two islands",
  stillOpen: (count: number) => `${grouped(count)} left to test`,
  delivered: "Delivered",
  outOf: (part: Amount, whole: Amount) => `${grouped(part)} of ${grouped(whole)}`,
  curve: "Delivered against V",
  chart: "Chart",
  sampled: "sampled",
  demand: (demand: number) => `demand ${grouped(demand)}`,

  caption: {
    start: (count: number) =>
      `The answer, if there is one, is 0 or a distance between two islands: ${counted(count, "candidate")}.`,
    delivers: (v: number, flow: number, demand: number) =>
      `V = ${grouped(v)} delivers ${grouped(flow)} of ${grouped(demand)}.`,
    strands: (count: number) => `But it strands the special cargo of ${counted(count, "source")}.`,
    tooSmall: "Too small, and so is every candidate below it.",
    enough: "Enough, so no candidate above it can be the answer.",
    opens: (v: number) => `V = ${grouped(v)} opens these pairs.`,
    found: (v: number, demand: number, below: number) =>
      `The plan at V = ${grouped(v)} delivers all ${grouped(demand)}, and the candidate below it, ${grouped(below)}, fails.`,
    foundZero: (demand: number) => `The plan at V = 0 delivers all ${grouped(demand)}, and no candidate is smaller.`,
    sameAs: (candidate: number) =>
      `It opens the same pairs as the candidate ${grouped(candidate)}, so the strip marks that one.`,
    never: "That is the largest candidate, so the answer is -1.",
    shipment: (from: string, to: string) => `${from} to ${to}`,
    noPath: "No path with room is left, so the flow is a maximum.",
    allSent: "No cargo is left to send.",
    cutShort: "The trace is too long to list in full; this is where it ends up.",
  },

  lesson: networkEn,
  map: "Map",
  distances: "Distances",
  network: "Flow network",
  view: "View",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  fit: "Fit the map",
  mapKeys:
    "Arrow keys move among the islands, Shift and an arrow pans, plus and minus zoom, and D goes to the decisive shipment.",
  summary: (islands: number, exits: number, sources: number, routes: number) =>
    `${counted(islands, "island")}, ${counted(exits, "exit")}, ${counted(sources, "source")}, ${counted(routes, "route")}.`,
  shipments: (list: string) => `Shipments: ${list}.`,
  legendTitle: "Legend",
  table: distancesEn,
  legend: {
    ...cellLegendEn,
    cut: ["Minimum cut", "All cargo on the tinted side must cross this line to reach the base."],
    full: ["Full island", "Its storage is used up. It sits on the line, because cargo crosses by passing through it."],
    gate: ["Full shipment", "It carries d, the most that one shipment may."],
    cargo: ["Cargo", "A ribbon is as wide as its amount."],
    river: [
      "Cargo sailing past, summed",
      "Shipments are added up along their routes. They sail past islands without stopping, so a sum may exceed w or d.",
    ],
    amount: ["Cargo and amount", "A shipment. Its ribbon is as wide as its amount."],
    special: [
      "Special: takes no room",
      "It is not counted in what is delivered. In the Luogu format it still needs open pairs to an exit.",
    ],
    decisive: [
      "Sets the answer",
      "A shipment whose length is the answer. It does not stop at the islands that it passes.",
    ],
    stuck: ["Stuck cargo", "It gets this far, and has no way across the line."],
    newArc: ["Added in this step", "The construction adds one kind of arc at each step."],
    morePairs: ["Other pairs, each of capacity d", "There are too many to label. Point at an island to see its own."],
    fullArc: ["Arc of the cut, full", "It leaves S's side of the cut, and carries all that it can."],
    path: ["Augmenting path", "A way from S to T with room on every arc."],
    bottleneck: ["Bottleneck", "The arc of the path with the least room. It sets how much the path carries."],
    level: ["Level", "The fewest arcs with room that lead here from S."],
    arc: ["Flow/capacity", "What an arc carries, and the most that it could."],
    room: ["Room left", "The capacity less the flow. A full arc is not in the residual graph."],
    residual: ["Can be undone", "A later path may run backwards here, and so take back this much."],
    unusedArc: ["Open but unused", "These islands are within V of each other, but nothing is shipped this way."],
    elsewhere: [
      "To or from the rest",
      "Flow to or from islands that are not drawn. Click an island, here or on the map, to see the part around it.",
    ],
    sourceNode: ["Source", "Its arc from S holds its cargo."],
    halves: ["Island: in, out", "Cargo enters an island's left node, and leaves from its right node."],
    open: ["Open: K ≤ V", "These two islands are near enough to ship to each other."],
    route: ["Route and length", "K, the distance between two islands, is the least sum of routes."],
    tooLong: ["Longer than V", "No shipment can go this way at this V."],
    entry: ["Cargo starts", "A source may load its cargo here."],
    exit: ["Exit to base", "An island that may ship to the base."],
    idle: ["Unused", "This island carries nothing at this V."],
  } satisfies Record<Mark | CellMark, [name: string, meaning: string]>,
  facts: {
    island: (number: number, isExit: boolean) => `Island ${number}${isExit ? ", an exit" : ""}`,
    source: (number: number, isSpecial: boolean) => `Source ${number}${isSpecial ? ", special" : ""}`,
    base: "The base",
    storage: (storage: string) => `Passes at most w = ${grouped(storage)}`,
    holds: (cargo: string) => `Holds ${grouped(cargo)}`,
    awaits: (demand: number) => `Must receive ${grouped(demand)}`,
    through: (amount: number, storage: string) => `${grouped(amount)} passes through, of w = ${grouped(storage)}`,
    limit: (limit: string) => `Ships at most d = ${grouped(limit)} to each`,
    within: (count: number, v: number) => `${counted(count, "island")} within V = ${grouped(v)}`,
    takes: (sources: string) => `Takes from ${sources}`,
    sends: (amount: number, cargo: string) => `Sends ${grouped(amount)} of ${grouped(cargo)}`,
    arrives: (cargo: string) => `${grouped(cargo)} arrives by itself`,
    stranded: (cargo: string) => `${grouped(cargo)} is stranded`,
    loadsAt: (islands: string) => `Loads at ${islands}`,
    receives: (amount: number, demand: number) => `Receives ${grouped(amount)} of ${grouped(demand)}`,
  },
};

export type FigureText = typeof figureEn;
