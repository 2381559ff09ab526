// `npm run dev` serves a development build, and rebuilds it whenever a source file changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { filesIn } from "./build/cache.mjs";
import { GENERATED } from "./build/wasm.mjs";
import { previewOf, servePreview } from "./preview.mjs";
import { dist, root } from "./shell.mjs";

/** Saving a file causes several events in a row, which should lead to one build. */
const DEBOUNCE_MS = 100;
const WATCHED_FOLDERS = ["src", "www", "tools/build"];

/** @type {import("node:fs").FSWatcher[]} */
let watchers = [];
/** Resolves, once every requested build has ended, to whether the last one succeeded. */
let latestBuild = Promise.resolve(false);
let isBuildWaiting = false;

/** Watches each folder by itself. On Linux, Node 20's recursive watcher loses a file that an editor replaces. */
function watchSources() {
  const folders = new Set(WATCHED_FOLDERS.flatMap(filesIn).map(dirname));
  folders.delete(GENERATED);
  for (const watcher of watchers) watcher.close();
  watchers = [...folders, join(root, "Cargo.toml")].map((path) => watch(path, requestBuild).on("error", requestBuild));
}

/** The build runs in a child process, because a failed build ends its process. @returns {Promise<boolean>} */
async function runBuild() {
  const start = performance.now();
  const child = spawn(process.execPath, [join(root, "tools", "build.mjs"), "--dev"], { stdio: "inherit" });
  const [status] = await once(child, "exit");
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(status === 0 ? `Built in ${seconds} s.` : "The build failed. It will run again after the next change.");
  return status === 0;
}

function requestBuild() {
  if (isBuildWaiting) return;
  isBuildWaiting = true;
  latestBuild = latestBuild.then(async () => {
    await sleep(DEBOUNCE_MS);
    isBuildWaiting = false;
    // Folders may have been added or removed since the last build.
    watchSources();
    return runBuild();
  });
}

requestBuild();
await latestBuild;
const files = previewOf(dist);
// A request waits for the build, so reloading the page never shows old code.
await servePreview(async (request, response) => {
  if (await latestBuild) files(request, response);
  else response.writeHead(500, { "content-type": "text/plain" }).end("The build failed. The terminal shows why.");
});
