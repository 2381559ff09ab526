import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { SAMPLE, importSource } from "./core.mjs";

const { decodeLink, encodeLink } = await importSource("page/link.ts");
const plain = {
  position: { step: Infinity },
  event: undefined,
  isPending: false,
  chosen: undefined,
  view: "map",
  build: undefined,
  chosenPair: undefined,
  showsFailure: false,
  showsResidual: false,
  showsCurve: false,
  isPractice: false,
  arrangement: undefined,
};

test("a link gives back its text and its frame", async () => {
  const busy = {
    ...plain,
    position: { v: 7.5 },
    event: 0,
    view: "network",
    build: 3,
    chosenPair: [2, 4],
    showsFailure: true,
    arrangement: "1 40",
    showsResidual: true,
    showsCurve: true,
  };
  for (const choices of [plain, busy, { ...plain, view: "distances", position: { step: 0 } }]) {
    const shared = { text: `\ufeff# 样例 <&>\n${SAMPLE.repeat(500)}`, choices };
    assert.deepEqual(await decodeLink(await encodeLink(shared)), shared);
  }
});

// Users have shared links in this format, so this test's data must never change.
test("a version 1 link opens", async () => {
  assert.deepEqual(
    await decodeLink(
      "#s=1&view=network&step=2&t=eJwdwsENwDAMA7G_prgRLNtK0f0XCxCQTQguFmsZ_TKWadXTLJEZomY4GpZPS2iZMKULbKwKNQ",
    ),
    {
      text: SAMPLE,
      choices: { ...plain, view: "network", position: { step: 2 } },
    },
  );
});

test("a link cut anywhere, or changed, is called damaged", async () => {
  const link = await encodeLink({ text: SAMPLE, choices: plain });
  for (let length = "#s=".length; length < link.length; length++)
    assert.equal(await decodeLink(link.slice(0, length)), "damaged");
  assert.equal(await decodeLink(`${link.slice(0, 30)}${link[30] === "A" ? "B" : "A"}${link.slice(31)}`), "damaged");
  assert.equal(await decodeLink(link.replace("s=1", "s=2")), "newer");
  assert.equal(await decodeLink("#heading"), undefined);
});

test("a link ends on a letter or a digit, and an older one opens without its last underscore", async () => {
  const endings = new Set();
  for (let number = 0; number < 3000; number++) {
    const text = `${SAMPLE}# ${number} ${"z".repeat(number % 50)}`;
    const link = await encodeLink({ text, choices: plain });
    assert.match(link, /[a-z\d]$/i);
    assert.equal((await decodeLink(link)).text, text);
    const older = `#s=1&t=${deflateSync(text).toString("base64url")}`;
    endings.add(older.at(-1));
    assert.equal((await decodeLink(older.replace(/_+$/, ""))).text, text);
  }
  assert.ok(endings.has("_") && endings.has("-"));
});

test("long links are plain zlib both ways, up to the length that browsers take", async () => {
  const numbers = Array.from({ length: 250_000 }, (_, index) => (index * index) % 9973).join(" ");
  for (const text of ["", numbers, "1 2 3\n".repeat(1 << 20), randomBytes(700_000).toString("base64")]) {
    const link = await encodeLink({ text, choices: plain });
    assert.ok(link.length < 2 ** 20);
    assert.ok(`${inflateSync(Buffer.from(new URLSearchParams(link).get("t"), "base64url"))}` === text);
    for (const level of [0, 6])
      assert.ok((await decodeLink(`#s=1&t=${deflateSync(text, { level }).toString("base64url")}`)).text === text);
  }
  assert.equal(await encodeLink({ text: randomBytes(800_000).toString("base64"), choices: plain }), undefined);
});

test("a step or an event is a whole number", async () => {
  const link = await encodeLink({ text: SAMPLE, choices: { ...plain, position: { step: 2.5 }, event: 1.5 } });
  assert.deepEqual((await decodeLink(link)).choices, { ...plain, position: { step: 2 }, event: 1 });
});

test("unpacking stops at the text limit", async () => {
  const linkOf = (bytes) => `#s=1&t=${deflateSync(Buffer.alloc(bytes, "0")).toString("base64url")}`;
  assert.equal(await decodeLink(linkOf((32 << 20) + 1)), "tooLong");
  assert.equal((await decodeLink(linkOf(32 << 20))).text.length, 32 << 20);
});
