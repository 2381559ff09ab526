// Play tells a story, cause before effect.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, core } from "../node/core.mjs";
import {
  answer,
  button,
  caption,
  eventually,
  nextFrames,
  openHost,
  openPage,
  reads,
  steadyClock,
  words,
} from "./browser.mjs";

/** Presses Play, and gives all that the figure said, in order, until it stops. */
async function watch(page) {
  await page.evaluate(() => {
    const { shadowRoot: root } = document.querySelector("sealift-page");
    const text = (selector) => root.querySelector(selector).textContent.replace(/\s+/g, " ").trim();
    window.seen = [];
    const note = () =>
      window.seen.push({
        caption: text(".caption"),
        answer: text("output"),
        delivered: Number(root.querySelector(".meter").ariaValueNow),
        marks: root.querySelector("sealift-strip").shadowRoot.querySelectorAll(".mark").length,
        spoken: text(".figure > [aria-live]"),
      });
    const observer = new MutationObserver(() => setTimeout(note));
    observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
  });
  await button(page, "Play").click();
  await button(page, "Pause").waitFor();
  await button(page, "Play").waitFor({ timeout: 120_000 });
  await nextFrames(page);
  return page.evaluate(() => window.seen.slice(window.seen.findIndex(({ answer: shown }) => shown === "?")));
}

const changes = (values) => values.filter((value, index) => value !== values[index - 1]);

const SCRIPT = [
  /^12 units of cargo at 3 sources must reach the base/,
  /^An island passes at most w = 10/,
  /^K is the shortest way .* \d+ \+ \d+ = \d+/,
  /17 candidates\. No two islands are 10 apart/,
  /17 candidates left: is V = 13 enough\? Pairs up to 13 apart are now open/,
  /^✓V = 13 is enough/,
  /is V = 8 enough\? Pairs more than 8 apart are now closed/,
  /^✕V = 8 is too small/,
  /^Is V = 11 enough\?$/,
  /^✓Is V = 11 enough\? Yes/,
  /^Is V = 9 enough\?$/,
  /^✕Is V = 9 enough\? No/,
  /V = 9\b.* 10 .*island 5's storage is full/,
  /^V = 11 opens 3 → 7/,
  /Now the rest gets through/,
  /^✓The plan at V = 11/,
];

function assertTellsTheScript(seen) {
  const captions = changes(seen.map((moment) => moment.caption));
  assert.equal(captions.length, SCRIPT.length, captions.join("\n"));
  SCRIPT.forEach((pattern, index) => assert.match(captions[index], pattern));
  assert.ok(seen.every((moment) => moment.answer === (moment.caption.startsWith("✓The plan") ? "11" : "?")));
}

test("Play tells the task, the candidates, each probe and the reason, and withholds the answer", async () => {
  const page = await openPage({ init: steadyClock, reducedMotion: "no-preference" });
  const height = async () => (await page.locator("canvas").boundingBox()).height;
  const seen = await watch(page);
  assertTellsTheScript(seen);
  const asking = seen.filter((moment) => moment.caption.includes("is V = 8 enough"));
  assert.deepEqual(changes(asking.map((moment) => moment.delivered)), [0, 6], "the meter waits for the cargo");
  assert.equal(asking.at(-1).marks, 1, "and the strip for the verdict");
  const spoken = changes(seen.map((moment) => moment.spoken));
  assert.deepEqual(
    spoken.flatMap((text) => text.match(/V = (\d+) (is enough|is too small|enough\? (Yes|No))/)?.[1] ?? []),
    ["13", "8", "11", "9"],
  );
  assert.ok(!spoken.some((text) => /enough\?(?! Yes| No)/.test(text)), "a question is not spoken before its verdict");
  const before = await height();
  await button(page, "Play").click();
  await reads(answer(page), "?");
  assert.equal(await height(), before, "the map keeps its size");
});

test("with reduced motion, the same story comes as stills", async () => {
  const page = await openPage({ init: steadyClock });
  assertTellsTheScript(await watch(page));
  assert.ok((await page.locator("canvas").evaluate((canvas) => canvas.paintings)) < 4 * SCRIPT.length);
});

test("Pause holds the instant, Play goes on from it, and Next finishes the probe", async () => {
  const page = await openPage({ init: steadyClock, reducedMotion: "no-preference" });
  await page.getByRole("slider", { name: "Step" }).fill("1");
  await reads(caption(page), /V = 13 delivers/);
  await page.locator("sealift-page").evaluate(({ player, state }) => {
    const stop = state.subscribe(() => player.instant?.beat === "sail" && [stop(), player.pause()]);
    player.play();
  });
  await reads(caption(page), /is V = 8 enough/);
  await button(page, "Play").waitFor();
  await nextFrames(page, 60);
  await reads(caption(page), /is V = 8 enough/);
  assert.ok(!(await words(page)).some((text) => text.includes("stuck")));
  await button(page, "Next step").click();
  await reads(caption(page), /V = 8 delivers 6 of 12/);
  await button(page, "Next step").click();
  await reads(caption(page), /V = 11 delivers 12 of 12/);
  await reads(answer(page), "?");
  await page.keyboard.press("End");
  await reads(answer(page), "11");
  await page.keyboard.press("Home");
  await reads(caption(page), /17 candidates/);
  await reads(answer(page), "?");
});

test("the element reports each step once as it is told, with its verdict", async () => {
  const page = await openHost(
    `<script src="sealift-element.js"></script><sealift-view speed="3">${SAMPLE}</sealift-view>`,
    {
      init: steadyClock,
      reducedMotion: "no-preference",
    },
  );
  await reads(answer(page), "9");
  await page.locator("canvas").waitFor();
  await page.locator("sealift-view").evaluate((view) => {
    window.steps = [];
    view.addEventListener("sealift-step", ({ detail: { step, flow, feasible } }) =>
      window.steps.push([step, flow, feasible]),
    );
    view.play();
  });
  const probes = core.solve(SAMPLE).steps.map(({ flow, feasible }, index) => [index + 1, flow, feasible]);
  const expected = [[0, 0, null], ...probes, [probes.length + 1, 7, true]];
  await eventually(async () => assert.deepEqual(await page.evaluate(() => window.steps), expected));
  await button(page, "Play").waitFor();
});
