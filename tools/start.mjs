import { join } from "node:path";
import { previewOf } from "./preview.mjs";
import { serve } from "./serve.mjs";
import { fail, root } from "./shell.mjs";

const DEFAULT_PORT = 8080;

await import("./build.mjs");
const files = previewOf(join(root, "dist"));
const { PORT } = process.env;
const { url } = await serve(files, Number(PORT ?? DEFAULT_PORT)).catch((error) =>
  PORT ? fail(`Cannot listen on port ${PORT}: ${error.message}`) : serve(files),
);
console.log(`\nSealift is at ${url} (Ctrl+C stops it)`);
