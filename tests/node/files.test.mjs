// Files and zips as tests.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { folderWith, run } from "./command.mjs";
import { SAMPLE, cases, chain, importSource } from "./core.mjs";
import { PNG, zipOf } from "./zips.mjs";

const { addAnswers, expectedIn, groupTests, sourceOf, start, textOf, unpackFiles } = await importSource(
  "page/files/gather.ts",
  "page/files/source.ts",
  "core/instance.ts",
);
const wasm = readFileSync(new URL("../../www/core/generated/sealift_bg.wasm", import.meta.url));
await start(new WebAssembly.Module(wasm));

const file = (name, content = SAMPLE) => new File([content], name);
const outcome = async (source) => {
  const text = await textOf(source);
  return text.fault ?? text;
};

async function gatherTests(files) {
  const { sources, errors } = await unpackFiles(files);
  const { tests, leftOut, emptyZips } = groupTests(sources);
  return { tests, leftOut, errors: [...errors, ...emptyZips] };
}

const pairsOf = (tests) => tests.map(({ input, output }) => input.name + (output ? `>${output.name}` : "")).join(" ");
const zipWith = (name, paths) => file(name, zipOf(Object.fromEntries(paths.split(" ").map((path) => [path, "9"]))));

/** The text of the zip's first test, or the reason why it cannot be opened. */
async function firstIn(zip) {
  const { tests, errors } = await gatherTests([file("a.zip", zip)]);
  return errors.length ? errors[0].fault : outcome(tests[0].input);
}

/** A copy with one field of the directory's first entry changed. */
function withField(zip, offset, write) {
  const copy = Buffer.from(zip);
  write(copy, copy.indexOf("PK\x01\x02") + offset);
  return copy;
}

test("inputs are paired with their outputs, however judges name them", async () => {
  for (const [names, pairs, leftOut = []] of [
    ["10.in 2.out 2.in 10.ans 1.in", "1.in 2.in>2.out 10.in>10.ans"],
    [
      "01 01.a WAR.INP WAR.OUT cargo.in1 cargo.ou1 输入1.txt 输出1.txt",
      "01>01.a cargo.in1>cargo.ou1 WAR.INP>WAR.OUT 输入1.txt>输出1.txt",
    ],
    ["A.IN a.OUT", "A.IN>a.OUT"],
    ["input01.txt output01.txt input.2 output.2", "input.2>output.2 input01.txt>output01.txt"],
    ["in/a.txt out/a.txt out/b.in out/b.out", "in/a.txt>out/a.txt out/b.in>out/b.out"],
    ["1.in 1.out 1.ans 2.out sol.cpp README.txt", "1.in>1.ans", ["1.out", "2.out", "README.txt", "sol.cpp"]],
    ["gen.out", "gen.out"],
    ["notes.md", "notes.md"],
  ]) {
    const found = await gatherTests(names.split(" ").map((name) => file(name)));
    assert.deepEqual([pairsOf(found.tests), found.leftOut], [pairs, leftOut]);
  }
});

test("answers in a second zip are paired, whether they come with the inputs or after them", async () => {
  for (const [name, paths, pairs] of [
    ["b.zip", "1.out 2.out", "1.txt>1.out 2.txt>2.out"],
    ["answers.zip", "1.txt 2.txt", "1.txt>1.txt 2.txt>2.txt"],
  ]) {
    const [inputs, answers] = [zipWith("a.zip", "1.txt 2.txt"), zipWith(name, paths)];
    const together = await gatherTests([answers, inputs]);
    assert.deepEqual([pairsOf(together.tests).replace(/\w+\.zip\//g, ""), together.errors], [pairs, []]);
    const { tests } = await gatherTests([inputs]);
    assert.deepEqual(await addAnswers(tests, (await unpackFiles([answers])).sources), []);
    assert.equal(pairsOf(tests), pairs);
  }
});

test("files that include a new input are not taken as answers to the open tests", async () => {
  const { tests } = await gatherTests([file("1.in")]);
  assert.equal(await addAnswers(tests, [file("1.in"), file("1.out")].map(sourceOf)), undefined);
  assert.equal(pairsOf(tests), "1.in");
});

test("an output file gives its whole numbers exactly, or none", async () => {
  for (const [text, answers] of [
    ["\ufeff9\r\n", ["9"]],
    ["Case #1: -1\nCase #2: 007", ["-1", "7"]],
    ["9223372036854775807", ["9223372036854775807"]],
    ["Segmentation fault 11", []],
    ["", []],
    [PNG, []],
  ])
    assert.deepEqual((await expectedIn(sourceOf(file("1.out", text)))).answers, answers);
});

test("the page and the command line agree on which files are binary", async () => {
  const integers = Buffer.from(Int32Array.from(SAMPLE.split(/\s/), Number).buffer);
  const binary = [
    PNG,
    wasm,
    gzipSync(chain(500)),
    integers,
    Buffer.alloc(99),
    `%PDF-1.7\n${SAMPLE}`,
    `Rar!\x1a${SAMPLE}`,
    SAMPLE + "\x07".repeat(20),
  ];
  const plain = [
    "",
    `${SAMPLE}\x1a`,
    `${SAMPLE}\x01\x01\x01\x01`,
    SAMPLE + "\0".repeat(100_000),
    Buffer.from(SAMPLE, "utf16le"),
    "\x1b[1m1\x1b[0m ".repeat(99),
    ...cases.map(({ text }) => text),
  ];
  const files = Object.fromEntries([...binary, ...plain].map((content, index) => [`${index}.in`, content]));
  const { stdout } = await run(["check", ...Object.keys(files)], folderWith(files));
  for (const [name, content] of Object.entries(files)) {
    const onPage = (await outcome(sourceOf(file(name, content)))) === "binary";
    const onCommandLine = stdout.includes(`: ${name} is a binary file`);
    assert.deepEqual([onPage, onCommandLine], [binary.includes(content), binary.includes(content)], name);
  }
});

test("a zip's tests are read, packed or stored, and its clutter is passed over", async () => {
  const files = {
    "d/": "",
    "d/样例.in": chain(3000),
    "d/样例.out": "1",
    "__MACOSX/d/._样例.in": PNG,
    "d/.DS_Store": PNG,
  };
  for (const level of [0, 9]) {
    const { tests, leftOut } = await gatherTests([file("a.zip", zipOf(files, { level }))]);
    assert.deepEqual(
      [tests.map(({ input, output }) => [input.name, output.name]), leftOut],
      [[["d/样例.in", "d/样例.out"]], []],
    );
    assert.equal(await outcome(tests[0].input), chain(3000));
  }
  const two = await gatherTests(["a.zip", "b.zip"].map((name) => file(name, zipOf({ "1.in": SAMPLE }))));
  assert.deepEqual(
    two.tests.map(({ input }) => input.name),
    ["a.zip/1.in", "b.zip/1.in"],
  );
});

test("a zip with 64-bit fields is read", async () => {
  // From `zip -X -fz`.
  const zip =
    "UEsDBC0AAAAIADlPlV3P7qVp//////////8EABQAMS5pbgEAEABGAAAAAAAAADIAAAAAAAAAHYrJCcBADAP/qkIlWPZ6Q/pvLEMQDLrai1I+jo5Hr4KLW/WrWZY8sOHV0Dx8l0/glD5QSwECHgMtAAAACAA5T5Vdz+6laTIAAAD/////BAAMAAAAAAABAAAApIEAAAAAMS5pbgEACABGAAAAAAAAAFBLBgYsAAAAAAAAAB4DLQAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAAA+AAAAAAAAAGgAAAAAAAAAUEsGBwAAAACmAAAAAAAAAAEAAABQSwUGAAAAAAEAAQA+AAAA/////wAA";
  assert.equal(await firstIn(Buffer.from(zip, "base64")), SAMPLE);
});

test("a zip unpacks to no more than the limit, whatever it claims", async () => {
  const bomb = zipOf({ "1.in": Buffer.alloc((32 << 20) + 1, "1") }, { level: 1 });
  assert.equal(await firstIn(bomb), "tooLong");
  assert.equal(await firstIn(withField(bomb, 24, (bytes, at) => bytes.writeUInt32LE(100, at))), "unreadable");
  const many = Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [`${index}.in`, ""]));
  assert.equal(await firstIn(zipOf(many, { level: 0 })), "tooManyFiles");
});

test("a zip that is locked, has no tests or is damaged says so, and never gives a wrong text", async () => {
  const zip = zipOf({ "1.in": SAMPLE });
  assert.equal(await firstIn(withField(zip, 8, (bytes, at) => bytes.writeUInt16LE(1, at))), "locked");
  for (const files of [{}, { "word/document.xml": "<a/>" }]) assert.equal(await firstIn(zipOf(files)), "noTests");
  for (let length = 22; length < zip.length - 2; length++)
    assert.equal(await firstIn(zip.subarray(0, length)), "unreadable");
  for (const whole of [zip, zipOf({ "1.in": SAMPLE }, { level: 0 })]) {
    for (let at = 4; at < whole.length; at++) {
      const spoilt = Buffer.from(whole);
      spoilt[at] ^= 1;
      assert.ok(
        [SAMPLE, "unreadable", "locked", "tooManyFiles", "noTests"].includes(await firstIn(spoilt)),
        `byte ${at}`,
      );
    }
  }
});
