import { compress } from "lzma1";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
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
