// The words for editing on the map. Every other language must have the same shape, or the type check fails.

export const editingEn = {
  title: "Edit",
  toolbar: "Editing",
  selection: "Selection",
  kinds: { island: "Island", source: "Source", special: "Special" },
  add: { island: "Add an island", source: "Add a source", special: "Add special cargo" },
  undo: "Undo",
  redo: "Redo",
  tidy: "Tidy",
  tidyHint: "Lay the map out afresh",
  done: "Done",
  exit: "Exit",
  remove: "Delete",
  join: { island: "Route to…", source: "Load at…" },
  joinTo: { island: "Route to island", source: "Load at island" },

  names: {
    island: (island: number) => `Island ${island}`,
    source: (source: number, isSpecial: boolean) => `${isSpecial ? "Special source" : "Source"} ${source}`,
    base: "The base",
    route: (from: number, to: number) => `Route ${from}–${to}`,
    link: (source: number, island: number) => `Source ${source} loads at island ${island}`,
    exit: (island: number) => `Island ${island} ships to the base`,
  },
  lengthOf: (from: number, to: number) => `Length of route ${from}–${to}`,
  amountOf: (source: number) => `Cargo of source ${source}`,
  newAmount: { source: "Cargo", special: "Special cargo" },
  limitNames: { storage: "Storage", shipmentLimit: "Shipment" },
  limitOfAll: { storage: "Storage w of every island", shipmentLimit: "Shipment limit d of every island" },
  limitOf: {
    storage: (island: number) => `Storage w of island ${island}`,
    shipmentLimit: (island: number) => `Shipment limit d of island ${island}`,
  },
  varies: "varies",

  placeholder: "Paste an input, or draw one",
  hints: {
    island: (isTouch: boolean) => `${isTouch ? "Tap" : "Click"} the sea to add an island.`,
    keys: "The keyboard works too: I adds an island, and ? lists the other keys.",
    route: "Drag one island onto another to add a route.",
    source: "Select an island, and add a source of cargo that loads there.",
    exit: "Drag an island onto the base to make it an exit.",
    zoom: "Zoom in to see the numbers and change them.",
    general: (isTouch: boolean) =>
      `${isTouch ? "Tap" : "Click"} a number to change it. Drag a place onto another to join them, or onto the sea to move it.`,
  },
  effect: (before: number, after: number) => `The answer went from ${before} to ${after}.`,

  wholeNumber: (min: string, max: string) => `Enter a whole number from ${min} to ${max}.`,
  ownRoute: "A route needs two different islands.",
  needsIsland: "Add an island to join it to first.",
  cannotJoin: "A source or the base can be joined only to an island.",
  specialLoadsNowhere: "In this format, special cargo arrives by itself and loads at no island.",
  outdated: "The input was still changing, so that edit was not made. Try it again.",
  pastLimit: (message: string) => `That edit was not made. ${message}`,

  keysDescription:
    "You are editing. The arrow keys select. I adds an island, S a source and R a route. E makes an exit. Enter changes a number, and Delete removes.",
  keys: [
    ["I, S, X", "Editing: add an island, a source, special cargo"],
    ["R", "Editing: join the selected place to an island, by its number"],
    ["E", "Editing: make the selected island an exit, or stop it being one"],
    ["Enter, 0–9", "Editing: change the selected number"],
    ["W, D", "Editing: go to w or d"],
    ["Delete", "Editing: remove what is selected"],
  ],
};

export type EditingText = typeof editingEn;
