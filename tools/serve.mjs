// A static file server on this machine only, for `npm start` and the tests.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

/** @type {Record<string, string | undefined>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain",
};

/**
 * @param {string} folder
 * @returns {import("node:http").RequestListener}
 */
export function filesOf(folder) {
  return async (request, response) => {
    try {
      // Normalising a path from its root drops every `..` that would climb out.
      const path = normalize(decodeURIComponent(new URL(request.url ?? "/", "http://host").pathname));
      const file = join(folder, /[\\/]$/.test(path) ? `${path}index.html` : path);
      const content = await readFile(file);
      const type = TYPES[extname(file)] ?? "application/octet-stream";
      response
        .writeHead(200, { "content-type": type, "cache-control": "no-cache", "access-control-allow-origin": "*" })
        .end(content);
    } catch {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    }
  };
}

/**
 * @param {import("node:http").RequestListener} listener @param {number} [port] any free one by default
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(listener, port = 0) {
  return new Promise((resolve, reject) => {
    const server = createServer(listener).on("error", reject);
    server.listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://localhost:${address.port}/`, close: () => server.close().closeAllConnections() });
    });
  });
}
