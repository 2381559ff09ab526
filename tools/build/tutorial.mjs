// Puts the example and the solutions into the tutorial's pages, so that each is written only once.
import hljs from "highlight.js";
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { fail, root } from "../shell.mjs";

export const TUTORIALS = ["tutorial.html", "tutorial-zh.html"];

const COMMENTS_FILE = "tools/build/tutorial-comments-zh.json";

/** @param {string} name @returns {string} */
const staticFile = (name) => readFileSync(join(root, "www", "static", name), "utf8");

/** @param {string} code C++ or Python, whose comments start with `// ` or `# ` @returns {string} */
function withChineseComments(code) {
  /** @type {Record<string, string | undefined>} */
  const chinese = JSON.parse(readFileSync(join(root, COMMENTS_FILE), "utf8"));
  // A comment starts with a capital letter, and Python's division `// 2` does not.
  return code.replace(
    /(?<=\/\/ |# )[A-Z].*/g,
    (comment) => chinese[comment] ?? fail(`${COMMENTS_FILE} has no translation of "${comment}"`),
  );
}

/** @param {string} name @param {boolean} isChinese @returns {string} the file as HTML, with its syntax marked */
function listing(name, isChinese) {
  const text = staticFile(name).trimEnd();
  // highlight.js knows each of these languages by its file extension.
  return hljs.highlight(isChinese ? withChineseComments(text) : text, { language: extname(name).slice(1) }).value;
}

/**
 * Fills each empty `<code data-file="…">` with that file. It also copies the input into each figure, because a page on
 * disk may not fetch it.
 * @param {string} name one of `TUTORIALS` @returns {string}
 */
export function tutorialPage(name) {
  const page = staticFile(name);
  const isChinese = page.includes('<html lang="zh');
  return page
    .replace(/\ssrc="(tutorial-input\.txt)"([^>]*>)/g, (_, file, rest) => `${rest}${staticFile(file)}`)
    .replace(/<code data-file="([^"]+)">/g, (tag, file) => tag + listing(file, isChinese));
}
