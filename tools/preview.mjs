// The server of `npm start` and `npm run dev`. Other projects use the same port, so it installs no service worker.
import { filesOf, serve } from "./serve.mjs";
import { fail } from "./shell.mjs";

const DEFAULT_PORT = 8080;

/** Is served in place of the service worker. It unregisters itself, and so removes any that was installed before. */
const SELF_REMOVING_WORKER = `
addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(remove()));
async function remove() {
  const ours = (await caches.keys()).filter((name) => name.startsWith("sealift " + registration.scope + " "));
  await Promise.all([registration.unregister(), ...ours.map((name) => caches.delete(name))]);
}`;

/** @param {string} folder @returns {import("node:http").RequestListener} */
export function previewOf(folder) {
  const files = filesOf(folder);
  return (request, response) =>
    request.url === "/offline.js"
      ? response
          .writeHead(200, { "content-type": "text/javascript", "cache-control": "no-cache" })
          .end(SELF_REMOVING_WORKER)
      : files(request, response);
}

/**
 * Listens on `PORT` if that is set. Otherwise it tries the default port, and then any free one.
 * @param {import("node:http").RequestListener} listener
 */
export async function servePreview(listener) {
  const { PORT } = process.env;
  const { url } = await serve(listener, Number(PORT ?? DEFAULT_PORT)).catch((error) =>
    PORT ? fail(`Cannot listen on port ${PORT}: ${error.message}`) : serve(listener),
  );
  console.log(`\nSealift is at ${url} (Ctrl+C stops it)`);
}
