// Generates the HTML that embeds the current figure in another site.
import { attributesOf, type Shared } from "./link.ts";

/** Characters in an input's comments that HTML, Markdown, MDX or a template engine would treat as markup. */
const MARKUP = /[&<>"{}#*_`$\\[\]]/g;

const escape = (text: string): string => text.replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);

/** If `fallback`, an alt text, is given, visitors without JavaScript see the file sealift.svg. */
export function embedCode({ text, choices }: Shared, script: string, fallback?: string): string {
  const attributes = attributesOf(choices).map(([name, value]) => (value ? ` ${name}="${escape(value)}"` : ` ${name}`));
  // In Markdown, a blank line would end the HTML block.
  const content = escape(text.trimEnd()).replace(/\n(?=[ \t]*\n)/g, "&#10;");
  const lines = [
    // This is a classic script, because another site could load a module only from a host that sends CORS headers.
    `<script defer charset="utf-8" src="${script}"></script>`,
    // Python-Markdown preserves the input's lines only inside a tag that it knows, and Vue only inside a <pre>.
    "<div>",
    `<sealift-view${attributes.join("")}>`,
    ...(fallback === undefined ? ["<pre>"] : [`<img src="./sealift.svg" alt="${escape(fallback)}" />`, "<pre hidden>"]),
    content,
    "</pre>",
    "</sealift-view>",
    "</div>",
  ];
  return `${lines.join("\n")}\n`;
}
