// The words of the Distances view, in English.
import { atV, grouped } from "./numbers.ts";

export const distancesEn = {
  title: "K, the shortest way between two islands",
  opens: (v: number, open: number, pairs: number) =>
    `${atV(v)} opens ${grouped(open)} of ${grouped(pairs)} ${pairs === 1 ? "pair" : "pairs"}`,
  inNumberOrder: "Each cell is K between its row's island and its column's.",
  invitation: "Point at a cell to see its shortest path.",
  byDistance: "Each cell is one K. Near islands are put side by side.",
  sample: (shown: number, islands: number) =>
    `${shown} of the ${grouped(islands)} islands, with near ones side by side.`,
  noIslands: "This input has no islands.",
  keys: "Arrow keys move among the cells, and Escape lets go.",

  pathTitle: (from: number, to: number) => `From island ${from} to island ${to}`,
  decisive: "This pair sets the answer.",
  routeCount: (count: number): string =>
    count === 1 ? "The shortest path is a single route." : `The shortest path takes ${grouped(count)} routes.`,
  route: (from: number, to: number) => `route ${from}–${to}`,
  moreRoutes: (count: number) => `${grouped(count)} more routes`,
  sum: (from: number, to: number, sum: string) => `The shortest path from ${from} to ${to} is K\u00a0=\u00a0${sum}.`,
  unjoined: (from: number, to: number) => `No path joins islands ${from} and ${to}, so no V opens this pair.`,
  itself: (island: number) => `Island ${island} is 0 from itself, and never ships to itself.`,
  open: (v: number) => `Open at ${atV(v)}`,
  closed: (v: number) => `Too long for ${atV(v)}`,
  staysOpen: "Either island may ship to the other. A larger V keeps this pair open.",
  opensAt: (k: number) => `This pair opens at ${atV(k)}, and stays open at every larger V.`,
};

export const cellLegendEn = {
  openCell: ["Open: K ≤ V", "These two islands may ship to each other. Raising V only ever adds such pairs."],
  latestCell: ["Opened most recently", "These pairs were the last to be added as V rose to this value."],
  decisiveCell: ["Sets the answer", "The plan needs this pair, and its K is the answer."],
  closedCell: ["Longer than V", "These two islands are too far apart for this V."],
  shadedCell: ["Fainter is farther", "The cells are too small for their numbers. Point at one to read it."],
  unjoinedCell: ["No path", "No chain of routes joins these two islands, so no V opens the pair."],
} satisfies Record<string, [name: string, meaning: string]>;

/** The kinds of cell in the table of distances. */
export type CellMark = keyof typeof cellLegendEn;
