// The words that only the full page has. Every other language must have the same shape, or the type check fails.
import { editingEn } from "./editing-en.ts";
import { counted } from "./figure-en.ts";

const lines = (first: number, last: number): string => (last > first ? `lines ${first}–${last}` : `line ${first}`);

export const pageEn = {
  title: "Sealift: binary search over max flow",
  tagline: "The least V at which all cargo reaches the base",
  theme: "Switch between light and dark",
  tutorial: "Tutorial",
  tutorialFile: "tutorial.html",
  close: "Close",
  anExample: "An example",
  scriptFailed: "Sealift could not be loaded, so this page cannot solve an input. Check your connection, and reload.",
  needsScript: "Playing this, or solving another input, needs JavaScript.",

  examples: {
    menu: "Examples",
    own: "Examples…",
    blank: "New",
    blankLuogu: "New, in the Luogu format",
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
  drafts: {
    option: (label: string, isStored: boolean) => `My earlier draft${isStored ? "" : " (not stored)"}: ${label}`,
    difference: (line: number, text: string) => `line ${line}: ${text}`,
    delete: "Delete my earlier drafts…",
    confirmDelete: (count: number) => `Delete ${counted(count, "earlier draft")}? The text in the editor stays.`,
  },
  openFile: "Open file",
  dropHere: "Drop a file, several tests or a zip",
  fileFaults: {
    unreadable: (name: string) => `“${name}” could not be read. It may be damaged, or be a folder.`,
    tooLong: (name: string) => `“${name}” is longer than the limit of 32 MB, and was not opened.`,
    binary: (name: string) => `“${name}” is a binary file, not text, and was not opened.`,
    locked: (name: string) => `“${name}” has a password, or is packed in an unusual way. Unpack the zip first.`,
    tooManyFiles: (name: string) => `“${name}” holds more than 10,000 files, and was not opened.`,
    noTests: (name: string) => `“${name}” holds no test: no file in it is named like an input, such as 1.in.`,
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

  tools: "Tools",
  notInPractice: "This would show the answer. Leave Practice first.",
  panels: {
    practice: "Practice",
    debug: "Find my bug",
  },

  viewMenu: "More",
  zoom: "Zoom",
  saveDistances: "Save K as CSV",
  showMore: (count: number) => `Show more (${count} left)`,
  shipments: {
    title: "Table of shipments",
    plan: (v: number) => `The plan at V = ${v}`,
    at: (v: number) => `Shipments at V = ${v}`,
    heads: ["From", "To", "Amount", "K"],
    none: "Nothing is shipped.",
    needsValid: "Correct the input first.",
    needsVerdict: "The shipments are listed once a probe has finished.",
    download: (type: string) => `Save as ${type}`,
  },

  editing: editingEn,
  needsValid: "Correct the input first.",

  debug: {
    printed: "My output",
    check: "Check",
    intro: "Type what your program printed for this input. If it is wrong, the map will show why.",
    integer: "Enter one whole number, or -1.",
    verdicts: {
      right: (claim: string) => [`${claim} is right.`, "Try your program on the test pack."],
      low: (claim: string, answer: number) => [`${claim} is too low.`, `The answer is ${answer}.`],
      high: (claim: string, answer: number) => [`${claim} is too high.`, `The plan at V = ${answer} delivers it all.`],
      possible: (claim: string, answer: number) => [`${claim} is wrong.`, `The plan at V = ${answer} delivers it all.`],
      impossible: (claim: string) => [`${claim} is wrong.`, "No V is enough, so the answer is -1."],
      negative: (claim: string) => [`${claim} is wrong.`, "The only answer below 0 is -1."],
    },
    suspects: (claim: string, count: number): string =>
      `${count > 1 ? "Any of these mistakes" : "This mistake"} could give ${claim} here:`,
    noMistake: (claim: string) => `None of the usual mistakes gives ${claim} here.`,
    tooLarge: "The usual mistakes are tried on up to 400 islands and 1,000 sources.",
    mistakes: {
      "no-split": "w limits nothing. Split each island into two nodes, joined by an arc of capacity w.",
      "single-routes": "K is one route's cost. Find the shortest paths first.",
      "no-zero-candidate": "0 is never tried. Add it to the candidates.",
      "no-d-on-loading": "A source's shipments have no limit. Give those arcs capacity d.",
      "no-d-on-exits": "Shipments to the base have no limit. Give those arcs capacity d.",
      "special-in-demand": "Special cargo counts in the demand. Leave it out of the flow.",
      "one-way": "A route leads only one way. Store both directions.",
      "last-route-wins": "A repeated route overwrites the one before.",
      "zero-is-no-route": "A route that costs 0 is taken as absent. Mark unjoined pairs with infinity.",
      strict: "A pair opens only at K < V. Use K ≤ V.",
      "infinity-is-a-candidate": "Unjoined islands count as very far apart. Keep infinity out of the candidates.",
      overflow: "This input's numbers, or their sums, pass 32 bits, and an overflow may print anything. Use 64 bits.",
      "cheapest-route-wins": "The cheapest of repeated routes counts. In this format they add up.",
      "special-ignored": "Special cargo is ignored. In this format it must reach an exit.",
      "special-by-whole-path": "Special cargo cannot change ships. Hold only each hop to V.",
      "empty-special-must-arrive": "A special source with no cargo must reach an exit. Skip it.",
      "floyd-loop-order": "Floyd–Warshall's loops are in the wrong order. The middle island's must be the outermost.",
      "reverse-arc-has-capacity": "Each reverse arc starts with capacity. Start it at 0.",
      "no-d-between-islands": "Shipments between islands have no limit. Give those arcs capacity d.",
      "exit-skips-storage": "Cargo for the base does not count against w. Join the base to an exit's out node.",
      "one-way-shipments": "Of two islands, only one can ship to the other. Add both arcs.",
      "search-skips-answer": "The search drops a feasible candidate. Set high = middle, not middle - 1.",
      "no-minus-one": "-1 is never printed. Check that the final candidate is feasible.",
      "prints-index": "The answer's index is printed. Print the candidate itself.",
    },
    confirmed: (count: number): string =>
      `sealift stress found that ${count > 1 ? "these mistakes together explain" : "this mistake explains"} every run:`,
    unconfirmed: (claim: string, names: string[]) =>
      `These known mistakes also give ${claim} here, but do not explain every run: ${names.join(", ")}.`,
    stages: {
      distances:
        "sealift stress found the fault in the distances. Check the order and bounds of the shortest paths' loops, and how routes are stored.",
      network:
        "sealift stress found the fault in the network. Check each arc's ends and capacity, the node numbers, and that the graph is cleared between probes.",
      flow: "sealift stress found the fault in the flow. Check the reverse arcs, the bottleneck, and what is reset in each phase.",
      search:
        "sealift stress found the fault in the search. Check that the candidates are sorted and complete, the bounds, and what is printed.",
    },
    noStage: "sealift stress found no known mistake that explains every run, and no one stage at fault.",
    repeats: { standard: "Keep the cheapest.", luogu: "Add their costs up." },
    lenient: "Some solutions that Luogu accepts do this too.",
    pack: "Save a test pack for a local judge, with a test for each usual mistake:",
    formats: { standard: "Standard format", luogu: "Luogu format" },
    savePack: (format: string) => `Save the test pack: ${format}`,
  },

  share: {
    title: "Share",
    link: "Link to this frame",
    exerciseLink: "Link to this exercise",
    exercise:
      "The link and the embed code open in Practice, at the start. They hold neither the answer nor your probes.",
    noExercise: "In Practice, a link can be made only once the input is solved.",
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
    snapshot: (type: string) => `Save picture as ${type}`,
    practiceFilm: "Save your probes as a GIF",
    searchFilm: "Save the search as a GIF",
    probeFilm: "Save this probe's steps as a GIF",
    recording: "Recording…",
    notSaved: "The picture could not be made. If you are offline, connect and try again.",
    noPicture:
      "The input has a mistake, so there is no picture to save. The link and the embed code hold the text as it is.",
    notDownloaded: "The page could not be downloaded. If you are offline, connect and try again.",
    fallback: "With a picture for readers without JavaScript",
    saveFallback: (file: string) => `Save the picture as SVG, and put ${file} beside your page.`,
    bare: "The figure alone, for an iframe",
    offline: "Download the page as one file",
  },

  keys: {
    title: "Keyboard shortcuts",
    list: [
      ["Space, K", "Play or pause"],
      ["← →  or  , .", "Previous or next step"],
      ["Home, End", "First or last step"],
      ["F", "Full screen"],
      ["PgDn, PgUp", "In full screen: next or previous step. Space steps too"],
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
