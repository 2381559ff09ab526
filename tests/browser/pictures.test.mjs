// What Share saves, and an author's arrangement in all that it gives.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { draw } from "../../dist/sealift-picture.js";
import { SAMPLE } from "../node/core.mjs";
import {
  button,
  chooseExample,
  chooseFromMenu,
  copied,
  dist,
  eventually,
  inputText,
  nextFrames,
  openHost,
  openPage,
  paste,
  reads,
  saved,
  settled,
  spotOf,
  written,
} from "./browser.mjs";

/** Each frame's milliseconds and one pixel of the sea on the base's side, and the pixels of the last that differ from `still`. */
const decoded = (page, gif, still) =>
  page.evaluate(
    async ([film, svg]) => {
      const decoder = new ImageDecoder({ type: "image/gif", data: Uint8Array.fromBase64(film) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const pixelsOf = (image, width, height) => {
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, width, height).data;
      };
      const frames = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        frames.at(-1)?.image.close();
        const { image } = await decoder.decode({ frameIndex });
        frames.push({ image, milliseconds: image.duration / 1000 });
      }
      const { image } = frames.at(-1);
      const last = pixelsOf(image, 800, 400);
      const expected = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await expected.decode();
      const wanted = pixelsOf(expected, 800, 400);
      return {
        width: image.displayWidth,
        lengths: frames.map(({ milliseconds }) => milliseconds),
        sea: [...last.subarray(4 * (800 * 200 + 530), 4 * (800 * 200 + 530) + 3)],
        difference: last.filter((value, at) => Math.abs(value - wanted[at]) > 90).length / last.length,
      };
    },
    [gif.toString("base64"), still],
  );

test("the GIF tells the first example in about 45 seconds and under 2 MB, and ends on its result", async () => {
  const page = await openPage();
  await button(page, "Share").click();
  const gif = await saved(page, /GIF/);
  const { width, lengths, sea, difference } = await decoded(page, gif, await draw(await inputText(page)));
  const seconds = lengths.reduce((sum, length) => sum + length) / 1000;
  assert.deepEqual([width, sea], [800, [0xe2, 0xf0, 0xf6]]);
  assert.ok(gif.length <= 2_000_000 && lengths.length > 150, `${gif.length} bytes, ${lengths.length} frames`);
  assert.ok(seconds > 40 && seconds < 50 && difference < 0.003, `${seconds} s, ${difference}`);
});

test("from the single file, a GIF of one probe has a frame for each event, in the reader's theme and language", async () => {
  const page = await openPage(
    { offline: true, colorScheme: "dark", locale: "zh-CN" },
    pathToFileURL(join(dist, "sealift.html")).href,
  );
  const events = await page.locator("sealift-page").evaluate(async ({ state, player }) => {
    player.goToStage("paths");
    while (!state.snapshot.events) await new Promise(requestAnimationFrame);
    return state.snapshot.events.length;
  });
  await button(page, "分享").click();
  const end = await draw(await inputText(page), { theme: "dark", lang: "zh", event: 99 });
  const { lengths, sea, difference } = await decoded(page, await saved(page, /GIF/), end);
  assert.deepEqual([lengths.length, sea], [events, [0x0f, 0x28, 0x3a]]);
  assert.ok(difference < 0.003, `${difference}`);
});

test("recording shows its progress, and Cancel or closing the dialog saves nothing", async () => {
  const page = await openPage();
  const downloads = [];
  page.on("download", (download) => downloads.push(download.suggestedFilename()));
  await chooseExample(page, "contest");
  await reads(page.locator("output"), /\d{3,}/);
  await button(page, "Share").click();
  for (const stop of [() => page.keyboard.press("Enter"), () => button(page, "Close").click()]) {
    await page.getByRole("button", { name: /GIF/ }).click();
    await eventually(async () => assert.ok((await page.getByRole("progressbar").evaluate((bar) => bar.value)) > 0));
    await stop();
    await page.getByRole("progressbar").waitFor({ state: "detached" });
  }
  await button(page, "Share").click();
  await saved(page, /SVG/);
  assert.match(downloads.join(), /^sealift-\w{8}\.svg$/);
});

test("the SVG is that of draw, and the PNG shows the same", async () => {
  const page = await openPage();
  await button(page, "Too small").click();
  await settled(page);
  await button(page, "Share").click();
  const [png, svg] = [await saved(page, /PNG/), await saved(page, /SVG/)];
  assert.ok(`${svg}` === (await draw(await inputText(page), { explain: true })));
  const difference = await page.evaluate(
    async (sources) => {
      const pixels = await Promise.all(
        sources.map(async (src) => {
          const image = Object.assign(new Image(), { src });
          await image.decode();
          const context = new OffscreenCanvas(1600, 1400).getContext("2d");
          context.drawImage(image, 0, 0, 1600, (1600 * image.height) / image.width);
          return context.getImageData(0, 0, 1600, 1400).data;
        }),
      );
      return pixels[0].filter((value, at) => Math.abs(value - pixels[1][at]) > 90).length / pixels[0].length;
    },
    [`data:image/png;base64,${png.toString("base64")}`, `data:image/svg+xml;base64,${svg.toString("base64")}`],
  );
  assert.ok(difference < 0.003, `${difference}`);
});

test("dragged places and the zoom go into the link, the embed code and the pictures", async () => {
  const page = await openPage();
  await paste(page, SAMPLE);
  assert.doesNotMatch(await copied(page, "Copy link"), /arrangement/);
  const names = async (scope) =>
    (await written(scope)).filter(({ isName }) => isName).map(({ text, x, y }) => ({ text, x, y }));
  const [usual, from] = [await names(page), await spotOf(page, "3")];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x - 40, from.y + 90, { steps: 3 });
  await page.mouse.up();
  await chooseFromMenu(page, "Zoom out");
  await nextFrames(page);
  const arranged = await names(page);
  const shows = (scope, expected) =>
    eventually(async () => {
      const found = await names(scope);
      const isThere = ({ text, x, y }) => found.some((it) => it.text === text && Math.hypot(it.x - x, it.y - y) < 1);
      assert.ok(expected.every(isThere), JSON.stringify([found, expected]));
    });

  const reader = await openPage({}, await copied(page, "Copy link"));
  await shows(reader, arranged);
  await paste(reader, `${SAMPLE}\n`);
  await shows(reader, usual);

  const { width, height } = await page.locator("canvas").boundingBox();
  const code = await copied(page, "Copy embed code");
  const style = `<style>sealift-view { width: ${width + 2}px; --sealift-height: ${height}px }</style>`;
  await shows(await openHost(style + code.replace("<sealift-view", '<sealift-view controls="none"')), arranged);

  await button(page, "Share").click();
  const [, arrangement] = code.match(/arrangement="(.*?)"/);
  const svg = `${await saved(page, /SVG/)}`;
  assert.ok(svg === (await draw(SAMPLE, { arrangement })) && svg !== (await draw(SAMPLE)));
});
