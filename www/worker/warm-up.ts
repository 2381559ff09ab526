// Browsers optimise a wasm function only after it has run for a while, so the first input of contest size would take
// ten times as long as the second. To avoid that, the worker solves a made-up input a few times while it is idle.
import * as core from "../core/generated/sealift.js";
import { memoryBytes } from "../core/instance.ts";

const ISLANDS = 300;
const ISLANDS_PER_COLUMN = 15;
const ROUNDS = 6;
const IDLE_MS = 30;

/** A grid of islands, with sources in the west and exits in the east. */
function warmUpInput(): string {
  const numbers = (count: number, first = 1): number[] => Array.from({ length: count }, (_, index) => first + index);
  const routes = numbers(ISLANDS - ISLANDS_PER_COLUMN).flatMap((from) =>
    [1, ISLANDS_PER_COLUMN - 1, ISLANDS_PER_COLUMN].map((step) => [
      from,
      from + step,
      1 + ((from * step * 7919) % 99_991),
    ]),
  );
  const lines = [
    [4 * ISLANDS_PER_COLUMN, ISLANDS, routes.length, 1000, 400, 0],
    numbers(4 * ISLANDS_PER_COLUMN, 300),
    ...numbers(ISLANDS).map((island) => (island <= 4 * ISLANDS_PER_COLUMN ? [1, island] : [0])),
    [4 * ISLANDS_PER_COLUMN, ...numbers(4 * ISLANDS_PER_COLUMN, ISLANDS - 4 * ISLANDS_PER_COLUMN + 1)],
    ...routes,
  ];
  return lines.map((line) => line.join(" ")).join("\n");
}

function warmUp(): void {
  const text = warmUpInput();
  const engine = core.read(text).measure();
  const { answer } = engine.solve(false);
  core.packedOutline(text);
  engine.reason();
  engine.mapData("wide");
  engine.frame(answer, {
    hidesFlow: false,
    hidesClosed: false,
    hasNetwork: false,
    isPending: false,
    isBeforeSearch: false,
    isPairDirect: false,
    isResult: true,
  });
  engine.free();
}

/** Every message from the page postpones the next round, so that real work comes first. */
export function warmUpWhenIdle(): void {
  let roundsLeft = ROUNDS;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const round = (): void => {
    warmUp();
    roundsLeft--;
    scheduleRound();
  };
  const scheduleRound = (): void => {
    clearTimeout(timer);
    if (roundsLeft > 0) timer = setTimeout(round, IDLE_MS);
  };
  // The memory is empty until the wasm has been instantiated.
  addEventListener("message", () => memoryBytes() > 0 && scheduleRound());
}
