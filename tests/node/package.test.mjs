// The package as tools see it: publint, React's JSX and the manifest of custom elements.
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { publint } from "publint";
import { root } from "../../tools/shell.mjs";
import { appWith, packInto, runIn, scratchFolder } from "./package.mjs";

const folder = scratchFolder();
const tarball = packInto(folder);

// Only a release is published, and publint mistakes the unminified chunks of a development build for CommonJS.
const isDevBuild = readFileSync(join(root, "dist", "sealift.js"), "utf8").includes("sourceMappingURL");

test("publint finds nothing to mend", { skip: isDevBuild && "not a release build" }, async () => {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  assert.deepEqual((await publint({ pack, level: "warning" })).messages, []);
});

test("<sealift-view> has its types in React, and wrong attributes are errors", () => {
  const app = appWith(folder, tarball);
  for (const name of ["@types/react", "csstype"])
    cpSync(join(root, "node_modules", name), join(app, "node_modules", name), { recursive: true });
  writeFileSync(
    join(app, "lesson.tsx"),
    `import "sealift/element";
     export const good = <sealift-view src="a.txt" v="7" step={2} autoplay loop className="x" ref={(view) => view?.play()}
       onsealift-step={({ detail }) => detail.flow.toFixed()}><pre>1</pre></sealift-view>;
     // @ts-expect-error
     export const bad = <sealift-view view="chart" />;`,
  );
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--jsx", "react-jsx"];
  assert.equal(
    runIn(app, process.execPath, join(root, "node_modules/typescript/bin/tsc"), ...options, "lesson.tsx"),
    "",
  );
});
