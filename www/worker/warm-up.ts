// An engine compiles wasm lazily, and well only once it has run for a while. So the first input of contest size
// would take ten times as long as the second. While nothing is asked of it, the worker practises on one.
import * as core from "../core/generated/sealift.js";
import { memoryBytes } from "../core/instance.ts";
import { lastFailure } from "./figure-tasks.ts";

const [ISLANDS, COLUMN] = [300, 15];
const ROUNDS = 6;
const IDLE_MS = 30;

/** A grid of islands, with sources in the west and exits in the east. */
function practiceInput(): string {
  const numbers = (count: number, first = 1): number[] => Array.from({ length: count }, (_, index) => first + index);
  const routes = numbers(ISLANDS - COLUMN).flatMap((from) =>
    [1, COLUMN - 1, COLUMN].map((step) => [from, from + step, 1 + ((from * step * 7919) % 99_991)]),
  );
  const lines = [
    [4 * COLUMN, ISLANDS, routes.length, 1000, 400, 0],
    numbers(4 * COLUMN, 300),
    ...numbers(ISLANDS).map((island) => (island <= 4 * COLUMN ? [1, island] : [0])),
    [4 * COLUMN, ...numbers(4 * COLUMN, ISLANDS - 4 * COLUMN + 1)],
    ...routes,
  ];
  return lines.map((line) => line.join(" ")).join("\n");
}

function practise(): void {
  const text = practiceInput();
  const engine = core.read(text).measure();
  const { answer, steps, decisive } = engine.solve(false);
  const failsAt = lastFailure(steps) ?? 0;
  core.packedOutline(text);
  core.reason(engine, failsAt, answer);
  core.mapData(
    engine,
    "wide",
    new Float32Array(),
    Uint32Array.from(decisive?.way ?? [], (island) => island - 1),
  );
  core.frame(engine, answer, { hidesFlow: false, isPairDirect: false, explains: false, failsAt });
  engine.free();
}

/** Each message puts the next round off. */
export function warmUpWhenIdle(): void {
  let [left, timer]: [number, ReturnType<typeof setTimeout>?] = [ROUNDS];
  const round = (): void => {
    practise();
    left--;
    putOff();
  };
  const putOff = (): void => {
    clearTimeout(timer);
    if (left > 0) timer = setTimeout(round, IDLE_MS);
  };
  // The core has no memory until it has started.
  addEventListener("message", () => memoryBytes() > 0 && putOff());
}
