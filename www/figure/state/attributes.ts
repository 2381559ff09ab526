// Converts between choices and attributes. The element, share links and `draw` all use the same names and values.
import { BUILD_STEPS, VIEWS, type Choices, type View } from "./choices.ts";
import { indexFrom, positionFrom } from "./position.ts";

/** The choices that a link or embed code keeps. */
export type SharedChoices = Pick<
  Choices,
  | "position"
  | "event"
  | "isPending"
  | "chosen"
  | "view"
  | "build"
  | "chosenPair"
  | "showsFailure"
  | "showsResidual"
  | "showsCurve"
  | "isPractice"
  | "arrangement"
>;

/** No input has as many places. The core takes a place as a 32-bit number. */
const MAX_PLACE = 2 ** 30;

type Value = number | string | null | undefined;

export interface Attributes {
  view?: Value;
  build?: Value;
  pair?: Value | readonly number[];
  v?: Value;
  step?: Value;
  event?: Value;
  pending?: unknown;
  around?: Value;
  explain?: unknown;
  residual?: unknown;
  chart?: unknown;
  practice?: unknown;
  arrangement?: Value;
}

/** Vue and React turn an attribute with no value into the property value "", which therefore means true. */
export const isOn = (flag: unknown): boolean => flag === "" || Boolean(flag);

function viewFrom(value: Value): View {
  return value === "none" ? value : (VIEWS.find((view) => view === value) ?? "map");
}

function buildFrom(value: Value): number | undefined {
  const build = indexFrom(value);
  return build && build <= BUILD_STEPS ? build : undefined;
}

/** The attribute counts islands from 1, as in "3 5". Choices count them from 0. */
function pairFrom(value: Attributes["pair"]): [number, number] | undefined {
  const [, from, to] = /^\s*(\d{1,9})[\s,]+(\d{1,9})\s*$/.exec(`${value}`)?.map(Number) ?? [];
  return from && to ? [from - 1, to - 1] : undefined;
}

function placeFrom(value: Value): number | undefined {
  const number = indexFrom(value);
  return number && number <= MAX_PLACE ? number - 1 : undefined;
}

/** An invalid value falls back to the default. */
export function choicesFrom(attributes: Attributes): SharedChoices {
  return {
    position: positionFrom(attributes.v, attributes.step),
    event: indexFrom(attributes.event),
    isPending: isOn(attributes.pending),
    chosen: placeFrom(attributes.around),
    view: viewFrom(attributes.view),
    build: buildFrom(attributes.build),
    chosenPair: pairFrom(attributes.pair),
    showsFailure: isOn(attributes.explain),
    showsResidual: isOn(attributes.residual),
    showsCurve: isOn(attributes.chart),
    isPractice: isOn(attributes.practice),
    arrangement: `${attributes.arrangement ?? ""}` || undefined,
  };
}

/** Lists the choices that differ from their defaults. */
export function attributesOf(choices: SharedChoices): [string, string][] {
  const { position, view } = choices;
  const all: [keyof Attributes, string | number | boolean | undefined][] = [
    ["practice", choices.isPractice],
    ["view", view !== "map" && view],
    ["build", view === "network" && choices.build],
    "v" in position ? ["v", position.v] : ["step", position.step !== Infinity && position.step],
    ["event", choices.event],
    ["pending", choices.event !== undefined && choices.isPending],
    ["around", view === "network" && choices.chosen !== undefined && choices.chosen + 1],
    ["pair", choices.chosenPair?.map((island) => island + 1).join(" ")],
    ["explain", choices.showsFailure],
    ["residual", choices.showsResidual],
    ["chart", choices.showsCurve],
    ["arrangement", choices.arrangement],
  ];
  return all.flatMap(([name, value]) =>
    value === false || value === undefined ? [] : [[name, value === true ? "" : `${value}`]],
  );
}
