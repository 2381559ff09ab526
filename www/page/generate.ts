// Seeded inputs for the menu: islands scattered over a wide sea, sources in the west, exits in the east.

type Dice = (below: number) => number;

/** A Lehmer generator, warmed up so that neighbouring seeds differ from the first throw. */
function diceFor(seed: number): Dice {
  let state = (seed % 2147483646) + 1;
  const roll: Dice = (below) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * below);
  for (let count = 0; count < 4; count++) roll(1);
  return roll;
}

interface Plan {
  islands: number;
  sources: number;
  exits: number;
  /** The routes from each island to its nearest. */
  neighbours: number;
  /** The sea's height, in units of cost. It is twice as wide. */
  height: number;
  storage: number;
  limit: number;
}

function write(roll: Dice, { islands, sources, exits, neighbours, height, storage, limit }: Plan): string {
  const points = Array.from({ length: islands }, (_, index) => [
    ((index + roll(100) / 100) * 2 * height) / islands,
    roll(height),
  ]);
  const routes = new Map<string, number>();
  points.forEach(([x, y], from) => {
    const others = points.map(([otherX, otherY], to) => ({
      to,
      cost: 1 + Math.round(Math.hypot(x - otherX, y - otherY)),
    }));
    const near = others.filter(({ to }) => to !== from).sort((a, b) => a.cost - b.cost);
    // The nearest to the west keeps the map in one piece.
    for (const { to, cost } of [...near.slice(0, neighbours), ...near.filter((other) => other.to < from).slice(0, 1)]) {
      routes.set(`${Math.min(from, to) + 1} ${Math.max(from, to) + 1}`, cost);
    }
  });
  const entries = Math.ceil(islands / 4);
  const lists: number[][] = points.map(() => []);
  for (let source = 0; source < sources; source++) lists[Math.floor((source * entries) / sources)].push(source + 1);
  const share = Math.min(Math.floor((exits * limit) / sources), limit);
  const rows = [
    [sources, islands, routes.size, storage, limit, 0],
    Array.from({ length: sources }, () => share - roll(Math.ceil(share / 4))),
    ...lists.map((list) => [list.length, ...list]),
    [exits, ...Array.from({ length: exits }, (_, index) => islands - exits + index + 1)],
    ...[...routes].map(([ends, cost]) => [ends, cost]),
  ];
  return rows.map((row) => `${row.join(" ")}\n`).join("");
}

export function randomInput(seed: number): string {
  const roll = diceFor(seed);
  const [islands, limit] = [7 + roll(5), 4 + roll(5)];
  const plan = {
    islands,
    sources: 2 + roll(3),
    exits: 2 + roll(2),
    neighbours: 2,
    height: 20,
    storage: 2 * limit + roll(3),
    limit,
  };
  return `# seed ${seed}\n${write(roll, plan)}`;
}

export function contestInput(): string {
  return write(diceFor(1), {
    islands: 300,
    sources: 300,
    exits: 45,
    neighbours: 5,
    height: 5000,
    storage: 1000,
    limit: 400,
  });
}
