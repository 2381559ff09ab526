import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importSource } from "./core.mjs";

test("a panic reaches the console with its message and location", async (context) => {
  const bindings = await importSource("core/generated/sealift.js");
  bindings.initSync({ module: readFileSync(new URL("../../www/core/generated/sealift_bg.wasm", import.meta.url)) });
  const { mock } = context.mock.method(console, "error", () => undefined);
  assert.throws(() => bindings.panicForTest("out of cargo"), WebAssembly.RuntimeError);
  assert.equal(mock.callCount(), 1);
  assert.match(mock.calls[0].arguments[0], /^Sealift panicked at src.+\.rs:\d+:\d+:\nout of cargo$/);
});
