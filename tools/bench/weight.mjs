import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "../shell.mjs";

/**
 * Sizes in gzipped bytes, wasm included. `page` is `beforeLive` plus the editor, the panels and the service worker.
 * @returns {{ solver: number, element: number, beforeLive: number, page: number }}
 */
export function weights() {
  const weigh = (/** @type {RegExp} */ pattern) =>
    readdirSync(dist)
      .filter((name) => pattern.test(name))
      .reduce((sum, name) => sum + gzipSync(readFileSync(join(dist, name))).length, 0);
  const beforeLive = weigh(/^(index\.html|first-paint-|page-|chunk-|core-)/);
  return {
    solver: weigh(/^sealift\.js$/),
    element: weigh(/^sealift-element\.js$/),
    beforeLive,
    page: beforeLive + weigh(/^(shell-|offline\.js)/),
  };
}
