// Play tells a story, cause before effect.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, core } from "../node/core.mjs";
import { answer, button, caption, eventually, nextFrames, openHost, openPage, reads, words } from "./browser.mjs";

/** Each frame is a tenth of a second after the last, however busy the machine is, so no beat is skipped. */
function steadyClock() {
  const request = requestAnimationFrame;
  let [frames, lastTime] = [0, 0];
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      [frames, lastTime] = [frames + Number(time !== lastTime), time];
      callback(100 * frames);
    });
}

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
  /^K is the shortest way .* 9 \+ 5 = 14/,
  /17 candidates\. No two islands are 10 apart/,
  /^Take the middle of the 17 candidates left: is V = 13 enough\? Pairs up to 13 apart open\.$/,
  /^✓V = 13 delivers 12 of 12/,
  /is V = 8 enough\? Pairs more than 8 apart close/,
  /^✕V = 8 delivers 6 of 12/,
  /is V = 11 enough/,
  /^✓V = 11 delivers/,
  /^One candidate is left: is V = 9 enough/,
  /^✕V = 9 delivers 10 of 12/,
  /^At V = 9, only 10 of 12 units get through: island 5's storage is full\.$/,
  /^V = 11 opens 3 → 7, which sails past island 5\.$/,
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
    spoken.flatMap((text) => text.match(/^V = (\d+) delivers/)?.[1] ?? []),
    ["13", "8", "11", "9"],
  );
  assert.ok(!spoken.some((text) => text.includes("enough?")));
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

test("Pause holds the instant, Play goes on from it, and Next answers at once", async () => {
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
  assert.ok(!(await words(page)).some((text) => text.endsWith("stuck")));
  await button(page, "Next step").click();
  await reads(caption(page), /V = 11 delivers 12 of 12/);
  await reads(answer(page), "?");
  await page.keyboard.press("End");
  await reads(answer(page), "11");
  await page.keyboard.press("Home");
  await reads(caption(page), /17 candidates/);
  await reads(answer(page), "11");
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
