// Writes the package's TypeScript declarations and its custom elements manifest into `dist/`.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dist, root, runPackage } from "../shell.mjs";

/** The entry points' modules, and every module that their declarations refer to. */
const PUBLIC = [
  "core/sealift",
  "core/solver",
  "core/input-error",
  "core/types",
  "element/types",
  "export/sealift-picture",
  "export/types",
];

export function writeDeclarations() {
  const scratch = mkdtempSync(join(tmpdir(), "sealift-types-"));
  // Checking types is left to `npm run lint`, so that a type error does not stop a development build.
  const emit = ["--noCheck", "--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--rootDir", "www"];
  runPackage("typescript/bin/tsc", ["--project", "www", ...emit, "--outDir", scratch]);
  for (const name of PUBLIC) {
    const file = join(scratch, `${name}.d.ts`);
    const text = readFileSync(file, "utf8");
    // The generated bindings are internal, and are not part of the package.
    if (text.includes("generated/")) throw new Error(`${name}.d.ts must not refer to the generated bindings.`);
    writeFileSync(file, text.replaceAll('.ts"', '.js"'));
    cpSync(file, join(dist, "types", `${name}.d.ts`));
  }
  rmSync(scratch, { recursive: true });
  writeFileSync(join(dist, "sealift.d.ts"), 'export * from "./types/core/sealift.js";\n');
  writeFileSync(join(dist, "sealift-picture.d.ts"), 'export * from "./types/export/sealift-picture.js";\n');
  cpSync(join(root, "www", "element", "jsx.d.ts"), join(dist, "types", "element", "jsx.d.ts"));
  writeFileSync(
    join(dist, "sealift-element.d.ts"),
    'import "./types/element/jsx.js";\nexport * from "./types/element/types.js";\n',
  );
  cpSync(join(root, "www", "element", "custom-elements.json"), join(dist, "custom-elements.json"));
}
