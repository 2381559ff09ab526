// The words that only the full page has. Every other language must have the same shape, or the type check fails.
import { counted } from "./figure-en.ts";

const lines = (first: number, last: number): string => (last > first ? `lines ${first}–${last}` : `line ${first}`);

export const pageEn = {
  title: "Sealift: binary search over max flow",
  tagline: "The least V at which all cargo reaches the base",
  theme: "Switch between light and dark",
  tutorial: "Tutorial",
  tutorialFile: "tutorial.html",
  close: "Close",

  examples: {
    menu: "Examples",
    own: "Examples…",
    tour: "A sum of routes",
    statement: "The statement's sample",
    relay: "A relay beats one long trip",
    storage: "Storage is the bottleneck",
    undo: "A path undoes a shipment",
    impossible: "Impossible: too few exits",
    luogu: "The Luogu format",
    contest: "Contest size: 300 islands",
    random: "Random, with a new seed",
  },
  earlier: (start: string, isStored: boolean) => `My earlier draft${isStored ? "" : " (not stored)"}: ${start}`,
  openFile: "Open file",
  dropHere: "Drop a file, several tests or a zip",
  fileFaults: {
    unreadable: (name: string) => `“${name}” could not be read. It may be damaged, or be a folder.`,
    tooLong: (name: string) => `“${name}” is longer than the limit of 32 MB, and was not opened.`,
    binary: (name: string) => `“${name}” is a binary file, not text, and was not opened.`,
    locked: (name: string) => `“${name}” has a password, or is packed in an unusual way. Unpack the zip first.`,
    tooManyFiles: (name: string) => `“${name}” holds more than 10,000 files, and was not opened.`,
    noTests: (name: string) => `“${name}” holds no test: no file in it ends in .in or .txt.`,
  },
  moreFileFaults: (count: number) => `${counted(count, "more file")} could not be opened.`,
  leftOut: (names: string[], count: number) =>
    `Left out, as neither an input nor its output: ${names.join(", ")}${count > names.length ? ` and ${count - names.length} more` : ""}.`,
  tests: {
    files: {
      menu: "File",
      previous: "Previous file",
      next: "Next file",
      option: (number: number, count: number, name: string) => `File ${number} of ${count}: ${name}`,
    },
    parts: {
      menu: "Test",
      previous: "Previous test",
      next: "Next test",
      option: (number: number, count: number, where: string) => `Test ${number} of ${count}, ${where}`,
    },
    fromLine: (line: number) => `line ${line}`,
    changed: " (changed)",
    agrees: (file: string, expected: string) => `“${file}” expects ${expected}, and the answer agrees.`,
    differs: (file: string, expected: string, answer: string) =>
      `“${file}” expects ${expected}, but the answer is ${answer}.`,
    noAnswers: (file: string, count: number) =>
      `“${file}” was not compared: it should hold just ${counted(count, "whole number")}.`,
  },
  repair: {
    remove: (first: number, last: number) => `Remove ${lines(first, last)}`,
    add: (line: number, text: string) => `Add “${text}” as line ${line}`,
    change: (first: number, last: number, text: string) => `Change ${lines(first, last)} to “${text}”`,
  },
  unstored: {
    current: "This browser will not store the text, so it may not survive a reload.",
    earlier: "This browser will not store an earlier draft. The menu has it only until you reload or leave.",
  },
  linkOpened: "This input came from a link. Your own draft is safe.",
  backToDraft: "Back to my draft",
  linkFaults: {
    damaged: "This link is damaged, perhaps cut short when it was sent. Ask for the whole link.",
    newer: "This link was made by a newer Sealift than this one.",
    tooLong: "This link unpacks to more than the limit of 32 MB, and was not opened.",
  },
  inputSide: "Input",
  format: {
    title: "Input format",
    lines: [
      ["n m e w d x", "Sources, islands, routes, an island's storage, a shipment's limit, special sources"],
      ["a1 … an", "Each source's cargo"],
      ["b1 … bx", "Special cargo; no line if x = 0"],
      ["k s1 … sk", "m lines: the sources that an island takes"],
      ["r i1 … ir", "The exits"],
      ["u v cost", "e lines: the routes"],
      ["n m x e", "A header of four numbers starts the Luogu P3652 format instead"],
    ],
  },
  records: {
    header: "header",
    cargo: "cargo",
    special: "special",
    storage: "each w",
    limits: "each d",
    island: (number: number) => `island ${number}`,
    exits: "exits",
    route: (number: number) => `route ${number}`,
  },

  more: "Look closer",
  panels: {
    why: "Why",
    inside: "Inside a probe",
    chart: "Chart",
    tables: "Tables",
    whatIf: "What if",
    practice: "Practice",
  },
  whyIntro:
    "The shaded side of the cut holds the cargo that is stuck. Every way out of it is full, and a pair is closed while it is more than V apart.",

  inside: {
    enter: "Step through phases and paths",
    search: [
      "low, high = 0, count",
      "while low < high:",
      "  V = candidates[(low + high) / 2]",
      "  isEnough = probe(V)",
      "  if isEnough: high = that index",
      "  else: low = that index + 1",
      "answer = candidates[low], or -1",
    ],
    probe: [
      "probe(V):",
      "  while levels reach the base:",
      "    for each path along the levels:",
      "      send its least room",
      "  return whether all cargo arrived",
    ],
    label: "Pseudocode",
  },

  tables: {
    plan: "The plan",
    shipments: (v: number) => `Shipments at V = ${v}`,
    heads: ["From", "To", "Amount", "K"],
    none: "Nothing is shipped.",
    showMore: (count: number) => `Show more (${count} left)`,
    download: (type: string) => `Save as ${type}`,
    distances: (v: number) => `Distances K; bold ones are open at V = ${v}`,
    tooMany: "The distances are tabled for up to 24 islands.",
  },

  whatIf: {
    intro: "Choose an island, a source or a route on the map. Each change rewrites the text, and Undo takes it back.",
    undo: "Undo",
    addIsland: "Add an island",
    removeIsland: "Remove this island",
    route: (from: number, to: number) => `Route ${from}–${to}`,
    cost: "Cost",
    cargo: "Cargo",
    storage: (isShared: boolean): string => (isShared ? "Storage w, all islands" : "Storage w"),
    limit: (isShared: boolean): string => (isShared ? "Limit d, all islands" : "Shipment limit d"),
    exit: "Ships to the base (an exit)",
    routeTo: (island: number) => `Route to island ${island}`,
    newRoute: "New route to island",
    newSource: "Also take source",
    newIsland: "Also load at island",
    takes: (source: number) => `Takes source ${source}`,
    loadsAt: (island: number) => `Loads at island ${island}`,
    routes: (count: number) => counted(count, "route"),
    sources: (count: number) => counted(count, "source"),
    islands: (count: number) => counted(count, "island"),
    find: "Find…",
    findAmong: (list: string) => `${list}: find by number`,
    noneFound: "None has that number.",
    add: "Add",
    remove: (what: string) => `Remove: ${what}`,
    wholeNumber: (least: number, most: string) => `Enter a whole number from ${least} to ${most}.`,
    removeRoute: "Remove this route",
    ownRoute: "A route needs two different islands.",
    knownRoute: "That route is there already: change its cost above.",
    effect: (before: number, after: number): string =>
      before === after ? `The answer is still ${after}.` : `The answer went from ${before} to ${after}.`,
    needsValid: "Mend the input first.",
  },

  practice: {
    hidden: "Hidden while you practise.",
    pick: "Pick a candidate on the strip. Which one rules out the most, whatever happens?",
    pickMiddle: "Pick the middle one",
    ask: (v: number) => `Does all cargo arrive at V = ${v}?`,
    settled: "You can tell this one from your earlier probes.",
    yes: "Yes, enough",
    no: "No, too small",
    right: "Right.",
    wrong: "Not so.",
    planShown: "The map shows a plan that delivers everything.",
    done: (probes: number, right: number, best: number) =>
      `Found in ${counted(probes, "probe")}, with ${right} predicted right. Binary search takes ${best}.`,
    restart: "Start again",
  },

  share: {
    title: "Share",
    link: "Link to this frame",
    copyLink: "Copy link",
    embed: "Embed code",
    copyEmbed: "Copy embed code",
    copied: "Copied.",
    notCopied: "The browser refused to copy. The text is selected: press Ctrl+C.",
    longLink: (length: number) =>
      `This link has ${length} characters. Chat apps often cut links past 2000, so send the input as a file instead.`,
    noLink:
      "This input is too long for a link: browsers refuse one of more than about a million characters. Send it as a file instead.",
    fromDisk:
      "This page is a file on your disk, so its links work only here, and the embed code needs sealift-element.js beside your page.",
    picture: (type: string) => `Save picture as ${type}`,
    bare: "The figure alone, for an iframe",
    offline: "Download the page as one file",
  },

  keys: {
    title: "Keyboard shortcuts",
    list: [
      ["Space, K", "Play or pause"],
      ["← →  or  , .", "Previous or next step"],
      ["Home, End", "First or last step"],
      ["← ↑ → ↓", "On the map: move among the islands"],
      ["[ ]", "On the map: previous or next place by number"],
      ["Enter, Esc", "On the map: choose the place, or let it go"],
      ["Shift + arrow", "On the map: pan"],
      ["Alt + arrow", "On the map: move the place"],
      ["+ − 0", "On the map: zoom in, zoom out, fit"],
      ["D", "On the map: go to the shipment that sets the answer"],
      ["Ctrl + Z", "In the input: undo, even after loading an example"],
      ["?", "This list"],
    ],
  },
};

export type PageText = typeof pageEn;
