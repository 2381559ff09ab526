// The tutorial: what it says about its example is true, its two languages agree, and its solutions are right.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { dist, root } from "../../tools/shell.mjs";
import { compiled, planted, referenceSource } from "../programs/programs.mjs";
import { stress } from "./command.mjs";
import { core, importSource } from "./core.mjs";

const { EXAMPLES, undoneBy } = await importSource("page/examples.ts", "figure/network/captions.ts");
const staticPath = (name) => join(root, "www", "static", name);
const staticFile = (name) => readFileSync(staticPath(name), "utf8");
const printedBy = ([program, ...args], input) => Number(execFileSync(program, args, { input, encoding: "utf8" }));

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', "#x27": "'" };
const textOf = (html) => html.replace(/<[^>]*>/g, "").replace(/&([^;\s]+);/g, (_, name) => ENTITIES[name]);
const [english, chinese] = ["tutorial.html", "tutorial-zh.html"].map(staticFile);
const prose = textOf(english.replace(/<\/td>/g, " ")).replace(/\s+/g, " ");

function says(...phrases) {
  for (const phrase of phrases) assert.ok(prose.includes(phrase), `The tutorial does not say: ${phrase}`);
}

const INPUT = staticFile("tutorial-input.txt");
const lines = INPUT.trim()
  .split("\n")
  .map((line) => line.split(" ").map(Number));
const [[, m, e, w, d], cargo, [special]] = lines;
const routes = lines.slice(-e);
const { answer, steps, plan, proof, decisive } = core.solve(INPUT);
const K = (from, to) => core.distancesFrom(INPUT, from)[to - 1];
const islands = Array.from({ length: m }, (_, index) => index + 1);
const candidates = [...new Set(islands.flatMap((from) => core.distancesFrom(INPUT, from)))].sort((a, b) => a - b);

test("the example is the page's, its limits all differ, and the text reads it rightly", () => {
  assert.equal(INPUT, EXAMPLES.undo());
  const amounts = [...cargo, special, w, d];
  assert.equal(new Set([...amounts, ...candidates]).size, amounts.length + candidates.length);
  const takers = (source) => islands.filter((island) => lines[2 + island].slice(1).includes(source)).join(" and ");
  says(
    `Output ${answer} Here w = ${w} and d = ${d}.`,
    `Source 1 holds ${cargo[0]} units and may ship to islands ${takers(1)}.`,
    `Source 2 holds ${cargo[1]} units and may ship to island ${takers(2)}.`,
    `The exits are islands ${lines[3 + m].slice(1).join(" and ")}. The ${special} units of special cargo`,
    `the demand, is ${plan.demand}.`,
    `delivers everything with V = ${answer}. Its longest shipment goes from island ${decisive.from} to island ${decisive.to}.`,
    `A plan for V = ${answer}. No arrow carries more than d = ${d}, and no island passes more than w = ${w}.`,
  );
});

test("the answer is a sum of routes, and both that sum and the split change it", () => {
  const [from, via, to] = decisive.way;
  const [, , direct] = routes.find(([u, v]) => u === from && v === to);
  const [unsplit, bySingleRoutes] = ["no-split", "single-routes"].map((bug) =>
    printedBy(planted("standard", bug), INPUT),
  );
  assert.ok(routes.every(([, , cost]) => cost !== answer) && unsplit < answer && answer < bySingleRoutes);
  says(
    `between islands ${from} and ${to} costs ${direct}, but the path through island ${via} is shorter`,
    `K(${from}, ${to}) = ${K(from, via)} + ${K(via, to)} = ${answer}.`,
    `open at V = ${proof.v} lit`,
    `The network at V = ${proof.v},`,
    `At V = ${proof.v}, all ${cargo[0]} units of source 1 must pass through island ${via}, which takes only ${w}.`,
    `would give the answer ${unsplit} in place of ${answer}.`,
    `With single routes, the example gives ${bySingleRoutes}.`,
  );
  for (const [, v] of english.matchAll(/\sv="(\d+)"/g)) assert.equal(Number(v), proof.v);
});

test("below the answer, the third path must undo flow, and has one bottleneck", () => {
  const paths = core.trace(INPUT, proof.v).steps;
  assert.deepEqual(
    paths.map(({ phase, path }) => `${phase}: ${path.join(" ")}`),
    [
      "1: supply S1 I2.in I2.out I4.in I4.out base",
      "2: supply S1 I1.in I1.out I2.in I2.out I5.in I5.out base",
      "2: supply S2 I3.in I3.out I4.in I2.out I5.in I5.out base",
    ],
  );
  assert.deepEqual(paths.flatMap(undoneBy), [["I2.out", "I4.in"]]);
  const [first, second, third] = paths.map(({ amount }) => amount);
  // Exit 4 and island 2 are full, and every way to exit 5 leads through island 2.
  assert.deepEqual([first, first + second], [d, w]);
  assert.deepEqual(
    islands.filter((island) => island !== 5 && K(island, 5) <= proof.v),
    [2],
  );
  const rooms = [cargo[1], d, w, d, first, d - second, w - second, d - second];
  assert.deepEqual(
    rooms.filter((room) => room <= third),
    [third],
  );
  says(
    `At V = ${proof.v}, it may begin`,
    `Send ${first} units from source 1 through islands 2 and 4. This fills the arc 4 out → T.`,
    `Send ${second} unit from source 1 through islands 1, 2 and 5. This fills island 2.`,
    `stuck at ${first + second} units. The cargo of source 2 can get to island 4,`,
    `The ${first} units on 2 out → 4 in give the reverse arc 4 in → 2 out a room of ${first}.`,
    `source 2 to island 4, follows the reverse arc to island 2, and goes on to exit 5.`,
    `Its bottleneck is ${third}, so the flow grows to ${proof.flow}.`,
    `Island 2 sends ${third} units fewer to island 4 and ${third} more to island 5`,
    `one path of ${paths[0].path.length - 1} arcs, and this one finds two paths of ${paths[2].path.length - 1} arcs.`,
  );
});

test("the cut, the candidates and the probes are as the text says", () => {
  assert.deepEqual(proof.cut, { sources: [1], islandsIn: [1, 2], islandsOut: [1], capacity: cargo[1] + w });
  const flowAt = (v) => core.probe(INPUT, v).flow;
  const rises = candidates.filter((v, index) => index > 0 && flowAt(v) > flowAt(candidates[index - 1]));
  const rows = steps.map(({ low, high, v, flow, feasible }) => [
    low,
    high,
    (low + high) >> 1,
    v,
    flow,
    feasible ? "yes" : "no",
  ]);
  assert.equal(plan.shipments.find(({ distance }) => distance === answer).amount, 1);
  says(
    `from S to source 2, of capacity ${cargo[1]}, and the one inside island 2, of capacity ${w}.`,
    `${cargo[1]} + ${w} = ${proof.flow}. That is less than the demand of ${proof.demand}, and V = ${proof.v} is not`,
    `A maximum flow at V = ${proof.v},`,
    `${candidates.length} candidates: ${candidates.slice(0, -1).join(", ")} and ${candidates.at(-1)}.`,
    `It is ${flowAt(0)} at first, ${flowAt(rises[0])} from V = ${rises[0]}, ${flowAt(rises[1])} from V = ${rises[1]}, and the whole demand from V = ${rises[2]}.`,
    rows.flat().join(" "),
    `ends at index ${candidates.indexOf(answer)}, so the answer is ${answer}.`,
    `Below ${answer}, at most ${w} of the ${cargo[0]} units of source 1 can get through island 2.`,
    `At ${answer}, island ${decisive.from} can ship the last unit straight to island ${decisive.to},`,
    `the cut that stopped V = ${proof.v}.`,
  );
});

test("the sizes at 300 islands and the statement's own sample are as the text says", () => {
  const arcs = 300 * 299;
  const probes = Math.floor(Math.log2(arcs / 2 + 1)) + 1;
  says(
    `${300 ** 3 / 1e6} million steps`,
    `at most ${probes} probes with up to ${arcs.toLocaleString("en")} arcs`,
    `gives its answer, ${core.solve(EXAMPLES.statement()).answer}.`,
  );
});

test("the Chinese page has the same figures, and the same numbers in each paragraph", () => {
  const figures = (page) => page.match(/<sealift-view[^>]*>/g).map((tag) => tag.replace(/\s+/g, " "));
  assert.deepEqual(figures(chinese), figures(english));
  const numbers = (page) =>
    [...page.matchAll(/<(p|li|td|figcaption)\b[^]*?<\/\1>/g)].map(([block]) =>
      [...new Set(textOf(block).match(/\d+/g))].sort().join(" "),
    );
  // Chinese counts in ten thousands.
  assert.deepEqual(numbers(chinese.replace(/2700\s+万/, "27")), numbers(english));
});

test("both built pages list the files whole and coloured, with comments in their own language", () => {
  const withoutComments = (code) => code.replace(/(\/\/|#) \D.*/g, "");
  for (const name of ["tutorial.html", "tutorial-zh.html"]) {
    const listings = [...readFileSync(join(dist, name), "utf8").matchAll(/<code data-file="(.*?)">([^]*?)<\/code>/g)];
    assert.deepEqual(
      listings.map(([, file]) => file),
      ["tutorial-input.txt", "tutorial-solution.cpp", "tutorial-solution.py"],
    );
    for (const [, file, html] of listings) {
      assert.equal(withoutComments(textOf(html)), withoutComments(staticFile(file).trimEnd()));
      if (file.endsWith(".txt")) continue;
      for (const comment of html.match(/"hljs-comment">.*/g))
        assert.equal(/\p{Script=Han}/u.test(comment), name.includes("zh"), comment);
    }
  }
});

/** These are cases that the text promises, each with its answer. */
const EDGE_CASES = {
  "the example": [INPUT, answer],
  "a source that is listed twice": ["1 2 1 9 1 0\n2\n2 1 1\n0\n2 1 2\n1 2 3\n", -1],
  "an exit that is listed twice": ["2 1 0 9 1 0\n1 1\n\n2 1 2\n2 1 1\n", -1],
  "no cargo and no exit": ["1 1 0 1 1 0\n0\n\n0\n0\n", 0],
  "unjoined islands": ["1 2 1 9 9 0\n1\n\n1 1\n0\n1 2\n1 1 4\n", -1],
  "large numbers": [`1 2 2 ${1e18} ${1e18} 0\n${1e12}\n1 1\n0\n1 2\n2 1 ${1e12 - 1}\n1 2 ${1e12}\n`, 1e12 - 1],
};
const lacksPython = spawnSync("python3", ["--version"]).status !== 0;

for (const [language, command, flags, skip] of [
  ["C++", () => [compiled(referenceSource())], ["--tests", 300], false],
  ["Python", () => ["python3", staticPath("tutorial-solution.py")], ["--tests", 100, "--max-islands", 40], lacksPython],
]) {
  test(`the solution in ${language} passes a stress test and the edge cases`, { skip }, async () => {
    const result = await stress([...flags, "--time-limit", 60, ...command()]);
    assert.deepEqual(result, { verdict: "passed", seed: 1, tests: flags[1], mistakes: [], exit: 0 });
    for (const [name, [input, expected]] of Object.entries(EDGE_CASES))
      assert.deepEqual([printedBy(command(), input), core.solve(input).answer], [expected, expected], name);
  });
}
