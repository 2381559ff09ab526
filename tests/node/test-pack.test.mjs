// The zip that "Find my bug" saves.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SAMPLE, importSource } from "./core.mjs";

const { zipOfPack } = await importSource("page/test-pack.ts");

test("the test pack has the same bytes at any time, in any time zone", async (context) => {
  const bytes = async () =>
    Buffer.from(await zipOfPack([{ mistake: "strict", input: SAMPLE, answer: 9 }]).arrayBuffer());
  const first = await bytes();
  context.mock.method(Date, "now", () => Date.UTC(2040, 5, 6));
  process.env.TZ = "Asia/Shanghai";
  assert.deepEqual(await bytes(), first);
});
