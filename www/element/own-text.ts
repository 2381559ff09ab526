// The input that an author wrote inside the element, and what else Markdown may have put there.

/** For readers without JavaScript. */
const FALLBACK = "img, picture, svg, video, noscript";

export interface Content {
  text: string;
  /** The rest of the article, where it has ended up inside. */
  swallowed: (Element | Text)[];
}

function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(FALLBACK)) return "";
  return [...node.childNodes].map(textOf).join("") + (node.matches("br, p, div, li") ? "\n" : "");
}

const isParagraph = (node: Node): boolean => node.nodeName === "P";

/**
 * At a blank line Markdown begins a `<p>`, inside which the closing tag is ignored: all that follows in the
 * article lands in the element. The input then ends with the last paragraph that begins with a line of numbers.
 */
function articleStart(element: Element, nodes: Node[]): number {
  const first = element.nextElementSibling ? -1 : nodes.findIndex(isParagraph);
  const isArticle = (node: Node, index: number): boolean =>
    index > first && /\S/.test(textOf(node)) && !(isParagraph(node) && /^\s*[\d ]+$/m.test(textOf(node)));
  return first < 0 ? -1 : nodes.findIndex(isArticle);
}

/** The text is as it would show, less the line breaks and the indent that the HTML round it brings. */
export function contentOf(element: Element): Content {
  const nodes = [...element.childNodes].filter((node) => node instanceof Element || node instanceof Text);
  const start = articleStart(element, nodes);
  const swallowed = start < 0 ? [] : nodes.splice(start);
  const text = nodes.map(textOf).join("");
  const lines = text.replace(/^\s*\n/, "").replace(/^[ \t]+/gm, "");
  return { text: lines.endsWith("\n") ? `${lines.trimEnd()}\n` : lines, swallowed };
}
