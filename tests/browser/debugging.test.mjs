// The tool that finds a bug, its test pack, and the Random example.
import { strFromU8, unzipSync } from "fflate";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { folderWith, run, stress } from "../node/command.mjs";
import { SAMPLE, chain } from "../node/core.mjs";
import { MISTAKES, compiled, planted, referenceSource } from "../programs/programs.mjs";
import {
  answer,
  button,
  caption,
  chooseExample,
  eventually,
  inputText,
  openPage,
  paste,
  reads,
  settled,
  site,
} from "./browser.mjs";

const panel = (page) => page.getByRole("region", { name: "Find my bug" });
const field = (page) => page.getByLabel("My output");
const printed = ([program, ...args], input) => execFileSync(program, args, { input, encoding: "utf8" });

async function openOn(text) {
  const page = await openPage();
  await paste(page, text);
  await button(page, "Find my bug").click();
  return page;
}

async function claim(page, output) {
  await field(page).fill(output);
  await field(page).press("Enter");
}

test("an output too low is shown its cut, and one too high the plan, with the mistakes that give it", async () => {
  const page = await openOn(`# my failing test\n${SAMPLE}`);
  await claim(page, "7");
  await reads(panel(page), /7 is too low\. The answer is 9\. .* could give 7 here: .*no-d-between-islands/);
  await reads(caption(page), /V = 7 delivers 4 of 7/);
  await claim(page, "－1");
  await reads(panel(page), /-1 is wrong\. The plan at V = 9 .* could give -1 here: .*special-in-demand Special cargo/);
  await reads(caption(page), /The plan at V = 9/);
  await claim(page, "1000");
  await reads(panel(page), /None of the usual mistakes gives 1000/);
  await claim(page, "9");
  await reads(panel(page), /9 is right\. Try/);
  await claim(page, "9.5");
  assert.match(await field(page).evaluate((input) => input.validationMessage), /whole number/);
});

test("the field takes the focus and grouped digits, a check shows the map, and typing clears its verdict", async () => {
  const page = await openPage();
  await button(page, "Distances").click();
  await button(page, "Find my bug").click();
  await field(page).and(page.locator(":focus")).waitFor();
  await page.keyboard.type("1,000\n");
  await reads(panel(page), /1000 is too high/);
  await page.getByRole("button", { name: "Map", pressed: true }).waitFor();
  await page.keyboard.type("0");
  await eventually(async () => assert.doesNotMatch(await panel(page).innerText(), /too high/));
});

test("a huge output for -1 keeps its digits, and a new input forgets it", async () => {
  const page = await openOn("1 2 0 5 5 0\n5\n1 1\n0\n1 2\n");
  await claim(page, "4557430888798830399");
  await reads(panel(page), /4557430888798830399 is wrong\. No V is enough.* infinity-is-a-candidate/);
  await paste(page, chain(401));
  await reads(panel(page), /Type what your program printed/);
  await settled(page);
  assert.deepEqual([await field(page).inputValue(), await page.locator("canvas").count()], ["", 1]);
  await claim(page, "1");
  await reads(panel(page), /1 is too low.* tried on up to 400 islands/);
});

test("a link from the command line opens on the program's output, with the same diagnosis", async () => {
  const named = await stress(["--page", site, ...planted("standard", "one-way", "no-split")]);
  const page = await openPage({}, named.link);
  await reads(panel(page), /these mistakes together explain every run: no-split .* one-way /);
  assert.equal(await field(page).inputValue(), named.got);

  const located = await stress(["--page", site, ...planted("standard", "storage-doubled")]);
  await page.goto(located.link);
  await reads(panel(page), /found the fault in the network\. Check/);
  const twoBugs = await stress(["--page", site, ...planted("standard", "no-split", "first-way-found")]);
  await page.goto(twoBugs.link);
  await reads(panel(page), /do not explain every run: no-split/);
  await claim(page, "12345");
  await reads(panel(page), /12345 is (too high|wrong)(?!.*sealift stress)/);
});

test("the test pack is valid, passes a right program, and catches each mistake by the test of its name", async () => {
  const page = await openOn(SAMPLE);
  for (const [format, mistakes] of Object.entries(MISTAKES)) {
    const saving = page.waitForEvent("download");
    await page.getByRole("button", { name: `Save the test pack: ${format}` }).click();
    const zip = unzipSync(readFileSync(await (await saving).path()));
    const files = Object.fromEntries(Object.entries(zip).map(([name, bytes]) => [name, strFromU8(bytes)]));
    const inputs = Object.keys(files).filter((name) => name.endsWith(".in"));
    const passes = (command, name) => printed(command, files[name]) === files[name.replace(/in$/, "out")];
    assert.equal(inputs.length, mistakes.length + 4);
    assert.equal((await run(["check", ...inputs], folderWith(files))).status, 0);
    const right = format === "luogu" ? planted(format) : [compiled(referenceSource())];
    for (const name of inputs) assert.ok(passes(right, name), name);
    for (const mistake of mistakes) {
      const name = inputs.find((input) => input.slice(3) === `${mistake}.in`);
      assert.ok(!passes(planted(format, mistake), name), name);
    }
  }
});

test("the Random example is new each time, and a contest program can read it", async () => {
  const page = await openPage();
  const texts = [await inputText(page)];
  for (let count = 0; count < 2; count++) {
    await chooseExample(page, "random");
    await eventually(async () => assert.ok(!texts.includes(await inputText(page))));
    texts.push(await inputText(page));
    await settled(page);
    assert.equal((await run(["check", "a.in"], folderWith({ "a.in": texts.at(-1) }))).status, 0);
    await reads(answer(page), printed([compiled(referenceSource())], texts.at(-1)).trim());
  }
});
