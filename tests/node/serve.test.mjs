import assert from "node:assert/strict";
import { createServer } from "node:http";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { filesOf, serve } from "../../tools/serve.mjs";
import { root } from "../../tools/shell.mjs";

const files = filesOf(join(root, "dist"));
const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === "::1");

test("the server answers wherever localhost leads, with no CORS header", async (context) => {
  const { url, close } = await serve(files);
  context.after(close);
  for (const name of ["localhost", "127.0.0.1", ...(hasIpv6 ? ["[::1]"] : [])]) {
    const { status, headers } = await fetch(url.replace("localhost", name), { method: "HEAD" });
    assert.deepEqual([status, headers.get("access-control-allow-origin")], [200, null]);
  }
});

test("a port that another program has on ::1 counts as taken", { skip: !hasIpv6 && "no IPv6" }, async (context) => {
  const other = createServer();
  await new Promise((resolve) => other.listen(0, "::1", resolve));
  context.after(() => other.close());
  await assert.rejects(
    serve(files, other.address().port).then(({ close }) => close()),
    { code: "EADDRINUSE" },
  );
});
