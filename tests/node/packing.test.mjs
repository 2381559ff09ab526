import { compress } from "lzma1";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { weights } from "../../tools/bench/weight.mjs";
import { importSource } from "./core.mjs";

test("the LZMA decoder undoes the build's encoder", async () => {
  const { unpack } = await importSource("core/lzma.ts");
  const module = readFileSync(new URL("../../www/core/generated/sealift_bg.wasm", import.meta.url)).subarray(
    0,
    300_000,
  );
  for (const bytes of [module, Buffer.from("a"), Buffer.alloc(5000, "abc")])
    assert.ok(bytes.equals(unpack(compress(bytes, 9))));
});

test("the element and the page keep to their weight", () => {
  const { element, beforeLive, page } = weights();
  assert.ok(element <= 200_000 && beforeLive <= 220_000 && page <= 340_000, JSON.stringify(weights()));
});
