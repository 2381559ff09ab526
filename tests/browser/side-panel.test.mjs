// The crossing diagram, the chart and the table of shipments.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { SAMPLE, core } from "../node/core.mjs";
import {
  button,
  caption,
  chooseExample,
  chooseFromMenu,
  diagram,
  diagramSays,
  diagramShows,
  eventually,
  inputText,
  litNames,
  openPage,
  paste,
  reads,
} from "./browser.mjs";

const probeAt = (page, v) => page.getByRole("spinbutton").fill(`${v}`);

test("the diagram says what is full, what is stuck and what opens, and lists the probes for a V that passes", async () => {
  const page = await openPage();
  await paste(page, SAMPLE);
  await diagramShows(
    page,
    /V = 7 is too small .* shipment full 4 of 4 3 stuck 4 across of 7 .* 3 → 5 9 .* V = 9 is enough/,
  );
  await diagramSays(page, /V = 7\b.* 4 can: the shipment from island 3 to island 4 is full.* V = 9 opens 3 → 5/);
  await probeAt(page, 5.5);
  await diagramShows(page, /V = 5.5 is too small .* 7 stuck/);
  await probeAt(page, 20);
  await diagramSays(page, /V = 20 delivers 7 of 7/);
});

test("each cause of -1 is named, and the many full ways of a large input add up to its cut", async () => {
  const page = await openPage();
  for (const [text, cause] of [
    ["1 1 0 5 5 0\n5\n0\n1 1\n", /No island takes the cargo of source 1/],
    ["1 2 0 5 5 0\n5\n1 1\n0\n1 2\n", /No route leads the cargo of source 1 to an exit/],
    ["1 1 0 4 5 0\n5\n1 1\n1 1\n", /storage full 4 of 4 .*too little storage/],
    ["2 1 0 9 4 0\n3 3\n2 1 2\n1 1\n", /exits can ship too little/],
    ["1 2 1 0\n1 1\n1 1\n1 1\n1 1 1\n1 2 0\n", /No route leads the cargo of source 2 to an exit/],
  ]) {
    await paste(page, text);
    await diagramShows(page, cause);
  }
  await chooseExample(page, "contest");
  await diagramShows(page, /\d+ islands full/);
  const labels = await diagram(page).locator("text").allTextContents();
  const lastNumber = (text) =>
    Number(
      text
        .match(/[\d,]+/g)
        .at(-1)
        .replaceAll(",", ""),
    );
  const amounts = labels.filter((_, at) => labels[at - 1]?.endsWith(" full")).map(lastNumber);
  const [across, toCross] = [
    labels.find((text) => /\d across$/.test(text)),
    labels.find((text) => /^of \d/.test(text)),
  ].map(lastNumber);
  const { cut, demand } = core.solve(await inputText(page)).proof;
  assert.equal(
    amounts.reduce((sum, amount) => sum + amount),
    across,
  );
  assert.equal(across + demand - toCross, cut.capacity);
});

test("the chart is exact for few candidates and marked as sampled for many", async () => {
  const page = await openPage();
  await button(page, "Chart").click();
  await page.locator(".curve .title", { hasText: "Delivered against V" }).waitFor();
  await page.locator(".curve").click({ position: { x: 30, y: 30 } });
  await reads(caption(page), /V = 0 delivers 0 of 12/);
  await chooseExample(page, "contest");
  await page.locator(".curve .title", { hasText: /sampled/ }).waitFor();
});

test("the page shows the plan and the proof of solve, where a fresh probe would ship otherwise", async () => {
  const shipsOtherwise = (text, probe) => probe && !isDeepStrictEqual(probe, core.probe(text, probe.v));
  const page = await openPage();
  await chooseExample(page, "contest");
  await eventually(async () => assert.ok((await inputText(page)).length > 1000));
  const text = await inputText(page);
  const { plan, proof } = core.solve(text);
  await chooseFromMenu(page, "Table of shipments");
  for (const probe of [plan, proof]) {
    assert.ok(shipsOtherwise(text, probe));
    await probeAt(page, probe.v);
    await eventually(async () => {
      const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as JSON").click()]);
      assert.deepEqual(JSON.parse(readFileSync(await download.path(), "utf8")), probe);
    });
  }
});

test("the shipments match the core, light the path behind a K, and download", async () => {
  const page = await openPage();
  await chooseFromMenu(page, "Table of shipments");
  const { plan } = core.solve(await inputText(page));
  await eventually(async () =>
    assert.equal(await page.locator(".beside .plan tbody tr").count(), plan.shipments.length),
  );
  await page.locator(".beside .plan tr", { hasText: /island 3\s*island 7/ }).hover();
  await eventually(async () => {
    assert.deepEqual(await litNames(page), ["3", "5", "7"]);
  });
  const saved = async (name) => {
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
    return readFileSync(await download.path(), "utf8");
  };
  assert.deepEqual(JSON.parse(await saved("Save as JSON")), plan);
  assert.match(await saved("Save as CSV"), /^from,to,amount,distance\r\nS1,I1,6,\r\n[^]*I3,I7,2,11\r\n/);
});

test("a place with hundreds of links says how many", async () => {
  const count = 300;
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  // Island 1 takes every source and has a route to every other island. The last source loads everywhere.
  const lines = [
    `${count} ${count + 1} ${count} 999 9 0`,
    numbers.map(() => 1).join(" "),
    `${count} ${numbers.join(" ")}`,
    ...numbers.map(() => `1 ${count}`),
    "1 2",
    ...numbers.map((number) => `1 ${number + 1} 5`),
  ];
  const page = await openPage();
  await paste(page, `${lines.join("\n")}\n`);
  const choose = (choices) => page.locator("sealift-page").evaluate(({ state }, all) => state.set(all), choices);
  const says = (text) => page.getByText(text).first().waitFor({ state: "attached" });
  await page.locator("canvas").press("]");
  await says(/source 4 and 296 more/);
  await choose({ focus: 2 * count });
  await says(/island 4 and 297 more/);
});
