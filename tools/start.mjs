// `npm start` builds a release and serves it.
import { build } from "./build/build.mjs";
import { previewOf, servePreview } from "./preview.mjs";
import { dist } from "./shell.mjs";

await build();
await servePreview(previewOf(dist));
