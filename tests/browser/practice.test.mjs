// Practice, and every way in which it could give the answer away.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  SCRIPT,
  answer,
  button,
  caption,
  chooseExample,
  copied,
  editor,
  eventually,
  inputText,
  newPage,
  openHost,
  openPage,
  paste,
  reads,
  saved,
  settled,
  site,
  view,
  words,
} from "./browser.mjs";

/** Island 1 needs a second way to the base, and gets it at V = 777. The candidates are 0, 300, 477 and 777. */
const FORK = "2 3 2 9 5 0\n4 4\n2 1 2\n0\n0\n2 2 3\n1 2 300\n2 3 477\n";

const practice = (scope) => scope.getByRole("group", { name: "Practice" });

async function openPractice(text, options) {
  const page = await openPage(options);
  if (text) await paste(page, text);
  await button(page, "Practice").click();
  await reads(answer(page), "?");
  await settled(page);
  return page;
}

async function probeMiddle(page, prediction = "Yes, enough") {
  await button(page, "Pick the middle one").click();
  await button(page, prediction).click();
  await reads(practice(page), /^You predicted (right|wrong)\./);
  await settled(page);
}

/** All that a reader can see or hear, with every attribute and the canvas, but without the strip, which lists every candidate. */
async function allWords(page) {
  const markup = await page.locator("sealift-page, sealift-view").evaluate((host) => {
    const wordsIn = (node) => {
      if (node.matches?.("sealift-strip, style, .cm-gutters")) return [];
      const own =
        node.nodeType === Node.TEXT_NODE
          ? [node.data]
          : ["title", "alt", "aria-label", "aria-valuetext"].map((name) => node.getAttribute?.(name));
      return [...own, ...[...(node.shadowRoot ?? node).childNodes].flatMap(wordsIn)];
    };
    return [document.title, ...wordsIn(host)].join(" ");
  });
  return `${markup} ${(await words(page)).join(" ")}`.replace(/\s+/g, " ");
}

/** Notes each value that the answer ever has on a page, from its first frame. */
function watchAnswer() {
  window.answersShown = new Set();
  const look = () => {
    for (const scope of [document, document.querySelector("sealift-page, sealift-view")?.shadowRoot])
      for (const output of scope?.querySelectorAll("output") ?? [])
        if (output.checkVisibility({ visibilityProperty: true })) window.answersShown.add(output.textContent.trim());
    requestAnimationFrame(look);
  };
  look();
}
const numbersShown = (page) => page.evaluate(() => [...window.answersShown].filter((text) => /\d/.test(text)));

test("the reader predicts each probe, and a double click counts once", async () => {
  const page = await openPractice();
  for (const [v, guess, outcome] of [
    [13, "Yes, enough", /^You predicted right\. Pick/],
    [8, "Yes, enough", /^You predicted wrong\. Pick/],
    [11, "Yes, enough", /^You predicted right\. Pick/],
    [9, "No, too small", /^You predicted right\. Found in 4 probes, with 3 predicted right/],
  ]) {
    await reads(answer(page), "?");
    await button(page, "Pick the middle one").click();
    await reads(practice(page), new RegExp(`arrive at V = ${v}\\?`));
    assert.equal(await page.getByRole("meter").getAttribute("aria-valuenow"), "0");
    await button(page, guess).evaluate((element) => [element.click(), element.click()]);
    await reads(practice(page), outcome);
  }
  await reads(answer(page), "11");
  await button(page, "Show the plan").click();
  await reads(caption(page), /V = 11 delivers 12 of 12/);
  await button(page, "Start again").click();
  await reads(answer(page), "?");
  assert.equal(await page.getByRole("link", { name: "Tutorial" }).getAttribute("target"), "_blank");
  await button(page, "Practice").click();
  await reads(caption(page), /The plan at V = 11/);
});

test("the failure just below the answer does not name the next way across, in any view or picture", async () => {
  const page = await openPractice(FORK);
  await probeMiddle(page);
  await reads(caption(page), /V = 477 delivers 5 of 8/);
  for (const name of ["Flow network", "Map"]) {
    await button(page, name).click();
    await settled(page);
    assert.doesNotMatch(await allWords(page), /777/, name);
  }
  await button(page, "Distances").click();
  await reads(page.locator(".legend"), /^Open/);
  assert.doesNotMatch(await allWords(page), /sets the answer/i);
  await button(page, "Map").click();
  await button(page, "Share").click();
  const svg = `${await saved(page, /as SVG/)}`;
  assert.match(svg, /Hidden while you practise/);
  assert.equal(svg.match(/>[^<]*777[^<]*</g).length, 1, "only the strip has it");
  await page.keyboard.press("Escape");
  await button(page, "Practice").click();
  await button(page, "Too small").click();
  await eventually(async () => assert.ok((await words(page)).includes("too long: 777")));
});

test("no key, panel or example leads to the result", async () => {
  const page = await openPractice(FORK, { init: watchAnswer });
  await page.evaluate(() => window.answersShown.clear());
  await page.locator("canvas").focus();
  for (const key of ["End", " ", "k", ".", ",", "d"]) await page.keyboard.press(key);
  for (const name of ["Chart", "Edit", "Find my bug"]) assert.ok(await button(page, name).isDisabled(), name);
  await settled(page);
  assert.doesNotMatch(await allWords(page), /777/);
  await chooseExample(page, "undo");
  await settled(page);
  await reads(caption(page), /^The answer, if there is one/);
  assert.deepEqual(await numbersShown(page), []);
});

test("a stray key keeps the secret, and Undo brings the reader's probes back", async () => {
  const page = await openPractice(FORK);
  await probeMiddle(page);
  for (const key of ["x", "1"]) {
    await editor(page).focus();
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press(key);
    await eventually(async () => assert.notEqual(await inputText(page), FORK));
    await settled(page);
    assert.doesNotMatch(await allWords(page), /777|5,?071/, key);
    await page.keyboard.press("ControlOrMeta+z");
    await reads(caption(page), /V = 477 delivers 5 of 8/);
    await reads(page.locator(".practice p"), /^You predicted wrong\./);
  }
});

test("an expected output is compared only once the answer is found", async () => {
  const page = await openPractice();
  const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await page
    .locator("input[type=file]")
    .setInputFiles([file("1.in", FORK), file("1.out", "777\n"), file("2.in", `${FORK}\nOutput\n5\n`)]);
  await eventually(async () => assert.equal(await inputText(page), FORK));
  await settled(page);
  assert.doesNotMatch(await allWords(page), /777/);
  await probeMiddle(page);
  await probeMiddle(page);
  await reads(page.locator(".remarks"), /“1.out” expects 777/);
  await button(page, "Next file").click();
  await reads(answer(page), "?");
  await settled(page);
  assert.doesNotMatch(await allWords(page), /777/);
  await button(page, "Practice").click();
  await reads(page.locator(".remarks"), /but the answer is 777/);
});

test("the table of shipments does not call a probe the plan before the reader has proved it", async () => {
  const page = await openPractice(FORK);
  await page.getByRole("slider", { name: "Candidates" }).press("End");
  await button(page, "Yes, enough").click();
  await page.locator(".view-menu > button").click();
  await page.locator(".view-menu").getByRole("button", { name: "Table of shipments" }).click();
  await reads(page.locator(".beside .shipments h2"), /^Shipments at V = 777/);
  await probeMiddle(page);
  await probeMiddle(page);
  await page.getByRole("slider", { name: "Candidates" }).press("End");
  await reads(page.locator(".beside .shipments h2"), /^The plan/);
});

test("a tooltip does not tell whether special cargo is stranded before the prediction", async () => {
  const page = await openPractice("1 2 1 1\n1 3\n5 5\n5 5\n1 2 0\n1 1 1\n1 2 4\n");
  await page.locator("canvas").focus();
  await page.keyboard.press("[");
  await reads(page.locator(".tip"), /^The base/);
  await page.keyboard.press("[");
  await reads(page.locator(".tip"), /^Source 2, special Holds 3/);
});

test("a link and embed code hold the exercise alone, even once it is finished", async () => {
  const teacher = await openPractice(`${FORK}\nSample Output\n777\n`);
  await probeMiddle(teacher);
  await probeMiddle(teacher);
  await reads(answer(teacher), "777");
  const link = await copied(teacher, "Copy link");
  assert.match(link, /#s=1&practice=&t=/);
  await button(teacher, "Share").click();
  await teacher.getByRole("checkbox").check();
  const code = await teacher.getByRole("textbox", { name: "Embed code" }).inputValue();
  assert.match(code, /<sealift-view practice>\n<img/);
  assert.doesNotMatch(code, /777/);
  assert.match(`${await saved(teacher, /as SVG/)}`, /<title>The answer, if there is one/);

  for (const url of [link, link.replace("#", "sealift.html#"), link.replace("#", "embed.html#")]) {
    const student = await openPage({ init: watchAnswer }, url);
    await reads(practice(student), /^Pick a candidate/);
    await settled(student);
    assert.doesNotMatch(await allWords(student), /777/, url);
    assert.deepEqual(await numbersShown(student), [], url);
    await student.context().close();
  }
});

test("a text with a mistake is not shared in Practice, since it may hold its answer", async () => {
  const page = await openPractice(FORK);
  await paste(page, `${FORK.replace("300", "3o0")}Output\n777\n`);
  await button(page, "Share").click();
  await reads(page.locator("dialog"), /only once the input is solved/);
  assert.equal(await page.locator("dialog textarea").count(), 0);
});

test("a GIF shows only the reader's own probes", async () => {
  const page = await openPractice(FORK);
  await probeMiddle(page);
  await button(page, "Share").click();
  const gif = await saved(page, /your probes as a GIF/);
  const frames = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: "image/gif" });
      await decoder.tracks.ready;
      return decoder.tracks.selectedTrack.frameCount;
    },
    [...gif],
  );
  assert.equal(frames, 3, "the start, the question and its verdict");
});

test("the prerendered example stays hidden from an exercise, however late the scripts come", async () => {
  const link = await copied(await openPractice(), "Copy link");
  for (const url of [link, `${site}#practice`]) {
    const page = await newPage({ init: watchAnswer });
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("**/*.js", (route) => released.then(() => route.continue()));
    await page.goto(url, { waitUntil: "commit" });
    await page.locator(".prerendered h1").waitFor();
    await page.evaluate(() => document.getAnimations().forEach((animation) => (animation.currentTime = 2000)));
    assert.equal(await page.locator(".prerendered output").isVisible(), false);
    release();
    await page.locator(".cm-content").waitFor();
    await reads(answer(page), "?");
    assert.deepEqual(await numbersShown(page), []);
  }
});

test("Practice survives a reload and Undo, and ends when the reader leaves it or opens a plain link", async () => {
  const plain = await copied(await openPage(), "Copy link");
  const page = await openPage({ init: watchAnswer }, plain.replace("s=1", "s=1&v=11"));
  await button(page, "Practice").click();
  assert.match(page.url(), /#s=1&practice&t=/);
  await page.evaluate(() => window.answersShown.clear());
  await editor(page).press("Enter");
  await page.keyboard.press("ControlOrMeta+z");
  await settled(page);
  assert.deepEqual(await numbersShown(page), []);
  await page.reload();
  await page.locator(".cm-content").waitFor();
  await reads(answer(page), "?");
  assert.deepEqual(await numbersShown(page), []);
  await button(page, "Practice").click();
  await reads(answer(page), "11");
  assert.equal(new URL(page.url()).hash, "");
  await button(page, "Practice").click();
  await page.goto(plain.replace("s=1", "s=1&v=8"));
  await reads(caption(page), /V = 8 delivers/);
  await reads(answer(page), "11");
});

test("the element's attributes cannot override Practice, and its solution event waits for the reader", async () => {
  const page = await openHost(
    SCRIPT + view('practice autoplay v="777" explain chart event="1" view="network" build="2"', FORK),
    {
      reducedMotion: "no-preference",
      init: () => addEventListener("sealift-solution", ({ detail }) => (window.solved = detail.answer)),
    },
  );
  await reads(answer(page), "?");
  await page.locator("sealift-view").evaluate((element) => Object.assign(element, { v: null, step: "end" }).play());
  await probeMiddle(page);
  assert.doesNotMatch(await allWords(page), /777/);
  assert.equal(await page.evaluate(() => window.solved), undefined);
  await probeMiddle(page);
  await reads(answer(page), "777");
  assert.equal(await page.evaluate(() => window.solved), 777);
});
