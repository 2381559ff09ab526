// A static file server that only this machine can reach. Like most hosts, it sends no CORS header.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

/** @type {Record<string, string | undefined>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".wasm": "application/wasm",
  ".txt": "text/plain",
};

/** @param {string} extension @returns {string} */
export const typeOf = (extension) => TYPES[extension] ?? "application/octet-stream";

/**
 * @param {string} folder
 * @returns {import("node:http").RequestListener}
 */
export function filesOf(folder) {
  return async (request, response) => {
    try {
      // The path starts with a slash, so normalising it removes any `..` that would lead out of the folder.
      const path = normalize(decodeURIComponent(new URL(request.url ?? "/", "http://host").pathname));
      const file = join(folder, /[\\/]$/.test(path) ? `${path}index.html` : path);
      const content = await readFile(file);
      response.writeHead(200, { "content-type": typeOf(extname(file)), "cache-control": "no-cache" }).end(content);
    } catch {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    }
  };
}

/**
 * Listens on both 127.0.0.1 and ::1, since `localhost` may resolve to either, and another program could take one.
 * @param {import("node:http").RequestListener} listener @param {number} [port] any free one by default
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(listener, port = 0) {
  const servers = [await listen(listener, port, "127.0.0.1")];
  const boundPort = /** @type {import("node:net").AddressInfo} */ (servers[0].address()).port;
  const close = () => servers.forEach((server) => server.close().closeAllConnections());
  try {
    servers.push(await listen(listener, boundPort, "::1"));
  } catch (error) {
    // Any other failure means that this machine has no IPv6.
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "EADDRINUSE") {
      close();
      if (port) throw error;
      return serve(listener);
    }
  }
  return { url: `http://localhost:${boundPort}/`, close };
}

/**
 * @param {import("node:http").RequestListener} listener @param {number} port @param {string} address
 * @returns {Promise<import("node:http").Server>}
 */
function listen(listener, port, address) {
  return new Promise((resolve, reject) => {
    const server = createServer(listener).on("error", reject);
    server.listen(port, address, () => resolve(server));
  });
}
