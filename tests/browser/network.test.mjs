// The flow network's view: its construction, the paths of a probe, and the part that a link keeps.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  caption,
  chooseExample,
  copied,
  diagramSays,
  eventually,
  mapShows,
  openHost,
  openPage,
  reads,
  SCRIPT,
  spotOf,
  thresholdField,
  view,
  words,
} from "./browser.mjs";

async function openNetwork(example, viewport = { width: 1500, height: 950 }) {
  const page = await openPage({ viewport });
  if (example) await chooseExample(page, example);
  await button(page, "Flow network").click();
  await mapShows(page, "S");
  return page;
}

test("Next builds the network in five steps, says what the split is for, and goes on to the paths", async () => {
  const page = await openNetwork();
  await button(page, "Build").click();
  for (const sentence of [/^S is the start/, /split in two/, /takes its cargo/, /V = 11 apart/, /to T, the base/]) {
    await reads(caption(page), sentence);
    if (sentence.test("split in two")) await diagramSays(page, /would then wrongly be 9, and not 11/);
    await button(page, "Next step").click();
  }
  await reads(caption(page), /^Phase 1/);
  await diagramSays(page, /low = 5, high = 8, V = 11, flow = 0\./);
});

test("a path is shown first without its amount, names the halves, and points out an undoing", async () => {
  const page = await openNetwork("undo");
  await reads(caption(page), /The plan at V = 12/);
  await button(page, "Paths").click();
  const undoing = "S → source 1 → 1 in → 1 out → 4 in → 2 out → 5 in → 5 out → T";
  const script = [
    [/Phase 1: .* level 6/, /flow = 0\. .*while a BFS/],
    [/found: S → source 1 → 2 in → 2 out → 4 in → 4 out → T\. How much/, /flow = 0\. .*find its bottleneck/],
    [/^Send 5 along S → source 1/, /flow = 5\. .*add that much/],
    [/Phase 2: .* level 8/, /while a BFS/],
    [/found: S → source 1 → 1 in → 1 out → 2 in/, /flow = 5\./],
    [/^Send 1 along [^.]*\.$/, /flow = 6\./],
    [new RegExp(`found: ${undoing}`), /flow = 6\./],
    [new RegExp(`^Send 1 along ${undoing}\\. It goes back against 2 out → 4 in`), /flow = 7\./],
    [/found: S → source 2/, /flow = 7\./],
    [/^Send 3 along S → source 2/, /flow = 10\./],
    [/No cargo is left/, /return flow/],
  ];
  for (const [index, [sentence, code]] of script.entries()) {
    if (index) await button(page, "Next step").click();
    await reads(caption(page), sentence);
    await diagramSays(page, code);
  }
  await button(page, "Previous step").click();
  await mapShows(page, "undo");
});

test("a step taken before the probe's events have come is its next event", async () => {
  const page = await openNetwork();
  await page.locator("main").evaluate((main) => {
    const buttons = [...main.querySelectorAll("button")];
    for (const name of ["Paths", "Next step"])
      buttons.find((node) => (node.ariaLabel ?? node.textContent).trim() === name).click();
  });
  await reads(caption(page), /^Send \d+ along/);
  assert.equal(await thresholdField(page).inputValue(), "11");
});

test("Play in the network view tells the construction, the paths and the cut, and ends on the result", async () => {
  const page = await openHost(SCRIPT + view('view="network" speed="20"'));
  await reads(caption(page), /The plan at V = 9/);
  await page.locator("sealift-view").evaluate((element) => {
    const node = element.shadowRoot.querySelector(".caption");
    globalThis.captions = [];
    new MutationObserver(() => captions.push(node.textContent.trim())).observe(node, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    element.play();
  });
  const story = /S is the start.*split in two.*to T, the base.*Phase 1.*How much.*Send 4.*No path.*The plan at V = 9/s;
  await eventually(async () => assert.match((await page.evaluate(() => captions)).join("\n"), story));
  await button(page, "Play").waitFor();
});

test("a link keeps the part of a large network that is on show", async () => {
  const page = await openNetwork("contest");
  const islands = async (scope) => (await words(scope)).filter((text, at, all) => all[at + 1] === "in");
  await eventually(async () => assert.ok((await words(page)).some((text) => text.startsWith("A part of the network"))));
  const first = await islands(page);
  const { x, y } = await spotOf(page, first.at(-1));
  await page.mouse.click(x, y);
  await page.mouse.move(0, 0);
  await eventually(async () => assert.equal((await islands(page))[0], first.at(-1)));
  const chosen = await islands(page);
  const opened = await openPage({ viewport: { width: 1500, height: 950 } }, await copied(page, "Copy link"));
  await eventually(async () => assert.deepEqual(await islands(opened), chosen));
});

test("another view and another example both leave the paths, and the panel says when special cargo matters", async () => {
  const page = await openNetwork();
  await button(page, "Paths").click();
  await diagramSays(page, /while a BFS/);
  await button(page, "Map").click();
  await diagramSays(page, /^Crossing diagram/);
  await button(page, "Flow network").click();
  await button(page, "Paths").click();
  await chooseExample(page, "luogu");
  await diagramSays(page, /needed only for special cargo/);
  await button(page, "Too small").click();
  await diagramSays(page, /special cargo is stranded/);
});

test("in a part of a large network, the arc that sets the answer has its amount", async () => {
  await mapShows(await openNetwork("contest", { width: 1366, height: 700 }), "103/400");
});
