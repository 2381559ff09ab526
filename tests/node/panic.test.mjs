import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { SAMPLE, importSource } from "./core.mjs";

test("a panic reaches the console with its message and location", async (context) => {
  // No public function can be made to panic, so this misuses an internal one.
  const bindings = await importSource("core/generated/sealift.js");
  bindings.initSync({ module: readFileSync(new URL("../../www/core/generated/sealift_bg.wasm", import.meta.url)) });
  const { mock } = context.mock.method(console, "error", () => undefined);
  assert.throws(() => bindings.read(SAMPLE).measure().candidate(1_000_000), WebAssembly.RuntimeError);
  assert.equal(mock.callCount(), 1);
  assert.match(mock.calls[0].arguments[0], /^Sealift panicked at src.+\.rs:\d+:\d+:\nindex out of bounds/);
});
