// The HTML that shows a frame on someone else's page.
import { attributesOf, type Shared } from "./link.ts";

/** What HTML, Markdown, MDX or a template would take for markup, in an input's comments. */
const MARKUP = /[&<>"{}#*_`$\\[\]]/g;

const escape = (text: string): string => text.replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);

/** With `fallback`, a description of the frame, readers without JavaScript get the file sealift.svg. */
export function embedCode({ text, choices }: Shared, script: string, fallback?: string): string {
  const attributes = attributesOf(choices).map(([name, value]) => (value ? ` ${name}="${escape(value)}"` : ` ${name}`));
  // In Markdown, a blank line would end the HTML block.
  const content = escape(text.trimEnd()).replace(/\n(?=[ \t]*\n)/g, "&#10;");
  const lines = [
    // Not a module, which another site could load only from a host that sends CORS headers.
    `<script defer charset="utf-8" src="${script}"></script>`,
    // Python's Markdown leaves the lines alone only inside a tag that it knows, and Vue only inside a <pre>.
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
