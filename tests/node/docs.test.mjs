// The documentation's links lead somewhere, and its list of diagnostic codes is complete.
import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../tools/shell.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const withoutCodeBlocks = (markdown) => markdown.replace(/^ *```[^]*?^ *```/gm, "");
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, group]) => group);

/** The anchors that GitHub gives to a page's headings. A repeated heading gets `-1`, `-2` and so on. */
function anchorsOf(page) {
  const slugs = matches(withoutCodeBlocks(read(page)), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

function relativeLinksOf(page) {
  const prose = withoutCodeBlocks(read(page)).replace(/`[^`\n]*`/g, "");
  const patterns = [/\]\(([^)\s]+)/g, /^\[[^\]]+\]: (\S+)/gm, /\b(?:href|src)="([^"]+)"/g];
  return patterns.flatMap((pattern) => matches(prose, pattern)).filter((link) => !/^[a-z]+:/.test(link));
}

test("every relative link and anchor in the README and the docs resolves", () => {
  const docs = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
  const pages = ["README.md", ...docs.map((name) => join("docs", name))];
  const links = pages.flatMap((page) => relativeLinksOf(page).map((link) => ({ page, link })));
  const broken = links.filter(({ page, link }) => {
    const [path, anchor] = decodeURI(link).split("#");
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(root, target))) return true;
    return anchor !== undefined && target.endsWith(".md") && !anchorsOf(target).includes(anchor);
  });
  assert.ok(links.length > pages.length);
  assert.deepEqual(broken, []);
});

test("the page of errors lists exactly the codes that the parser gives", () => {
  const [, codeFunction] = read("src/input/report/fault.rs").split("pub fn code(");
  const [, codeTables] = read("docs/errors.md").split("\n## Errors");
  const codes = new Set(matches(codeFunction, /"([^"]+)"/g));
  assert.ok(codes.has("wrong-count"));
  assert.deepEqual(new Set(matches(codeTables, /^\| `([^`]+)` \| [^|]+ \| [^|]+ \|$/gm)), codes);
});
