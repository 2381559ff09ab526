// `www/` to `dist/`.
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../shell.mjs";
import { bundle, coreFor } from "./bundle.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { NOTICE, licences } from "./licences.mjs";
import { hashOf, pageFiles } from "./page.mjs";

const dist = join(root, "dist");
const TUTORIALS = ["tutorial.html", "tutorial-zh.html"];

/** @param {string} entry @returns {Promise<string>} */
const library = async (entry) => bundle(entry, { ...(await coreFor(entry)), keepNames: true });

/**
 * A page on disk may not fetch, so each figure of a tutorial gets the input as its own text.
 * @param {string} tutorial @returns {string}
 */
function withInputInside(tutorial) {
  const [page, input] = [tutorial, "tutorial-input.txt"].map((name) =>
    readFileSync(join(root, "www", "static", name), "utf8"),
  );
  return page.replace(/ src="tutorial-input\.txt"([^>]*>)/g, (_, rest) => `${rest}\n${input}`);
}

export async function buildSite() {
  // No script of the site is a module, since a browser will not load one from disk.
  const page = await pageFiles();
  const element = await bundle("element/sealift-element.ts", {
    ...(await coreFor("element/sealift-element.ts", "worker/element-worker.ts")),
    format: "iife",
    banner: { js: NOTICE },
  });

  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  cpSync(join(root, "www", "static"), dist, { recursive: true });
  const files = {
    "sealift.js": await library("core/sealift.ts"),
    "sealift-picture.js": await library("export/sealift-picture.ts"),
    // Lit needs a document as it loads. The wrapper makes importing the element on a server do nothing.
    "sealift-element.js": `if(typeof customElements!=="undefined"&&typeof document!=="undefined"){${element}}`,
    "embed.js": await bundle("page/embed.ts", { format: "iife" }),
    ...page.files,
    ...Object.fromEntries(TUTORIALS.map((name) => [name, withInputInside(name)])),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dist, name), content);

  const all = readdirSync(dist).sort();
  const id = hashOf(all.map((name) => readFileSync(join(dist, name), "utf8")).join());
  const later = [...page.onDemand, ...TUTORIALS, "tutorial.css", "sealift-element.js", "embed.html", "embed.js"];
  const others = all.filter((name) => !page.firstLoad.includes(name) && !later.includes(name));
  const release = { id, page: page.firstLoad, later, others };
  writeFileSync(
    join(dist, "offline.js"),
    await bundle("offline/offline.ts", { format: "iife", define: { RELEASE: JSON.stringify(release) } }),
  );
  writeDeclarations(dist);
  writeFileSync(join(dist, "LICENSES.txt"), licences());
}
