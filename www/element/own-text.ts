// Reads the input that an author wrote between the element's tags, and separates it from text that Markdown put there.

/** These children are fallback content for readers without JavaScript, and are not part of the input. */
const FALLBACK = "img, picture, svg, video, noscript";

export interface Content {
  text: string;
  /** The rest of the article, if a Markdown renderer has put it inside the element. See `articleStart`. */
  swallowed: (Element | Text)[];
}

function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(FALLBACK)) return "";
  return [...node.childNodes].map(textOf).join("") + (node.matches("br, p, div, li") ? "\n" : "");
}

const isParagraph = (node: Node): boolean => node.nodeName === "P";

/**
 * The index of the first node that belongs to the article and not to the input, or -1.
 * At a blank line in the input, Markdown opens a `<p>`, and HTML ignores `</sealift-view>` inside it. The rest of the
 * article then ends up in the element. The input is taken to end before the first paragraph with no line of numbers.
 */
function articleStart(element: Element, nodes: Node[]): number {
  const first = element.nextElementSibling ? -1 : nodes.findIndex(isParagraph);
  const isArticle = (node: Node, index: number): boolean =>
    index > first && /\S/.test(textOf(node)) && !(isParagraph(node) && /^\s*[\d ]+$/m.test(textOf(node)));
  return first < 0 ? -1 : nodes.findIndex(isArticle);
}

/** Reads the element's text, without the indentation and the outer blank lines that come from the HTML source. */
export function contentOf(element: Element): Content {
  const nodes = [...element.childNodes].filter((node) => node instanceof Element || node instanceof Text);
  const start = articleStart(element, nodes);
  const swallowed = start < 0 ? [] : nodes.splice(start);
  const text = nodes.map(textOf).join("");
  const lines = text.replace(/^\s*\n/, "").replace(/^[ \t]+/gm, "");
  return { text: lines.endsWith("\n") ? `${lines.trimEnd()}\n` : lines, swallowed };
}
