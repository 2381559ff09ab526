// What `npm start` serves. Its port is shared with whatever project runs next, so it leaves nothing in the browser.
import { filesOf } from "./serve.mjs";

/** Takes the service worker's place, and so also removes one that is there from before. */
const LEAVING_WORKER = `
addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(leave()));
async function leave() {
  const ours = (await caches.keys()).filter((name) => name.startsWith("sealift " + registration.scope + " "));
  await Promise.all([registration.unregister(), ...ours.map((name) => caches.delete(name))]);
}`;

/** @param {string} folder @returns {import("node:http").RequestListener} */
export function previewOf(folder) {
  const files = filesOf(folder);
  return (request, response) =>
    request.url === "/offline.js"
      ? response.writeHead(200, { "content-type": "text/javascript", "cache-control": "no-cache" }).end(LEAVING_WORKER)
      : files(request, response);
}
