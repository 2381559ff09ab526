// Generates the HTML that embeds the current figure in another site.
import { attributesOf } from "../figure/state/attributes.ts";
import { crc32 } from "./crc32.ts";
import type { Shared } from "./link.ts";

/** Characters in an input's comments that HTML, Markdown, MDX or a template engine would treat as markup. */
const MARKUP = /[&<>"{}#*_`$\\[\]]/g;

const escape = (text: string): string => text.replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);

/** The picture that visitors without JavaScript see. */
export interface Fallback {
  file: string;
  description: string;
}

/** Names a figure's SVG after its content, so that the pictures of two figures can share a folder. */
export function pictureName({ text, choices }: Shared, language: string, isDark: boolean): string {
  const content = new TextEncoder().encode(JSON.stringify([attributesOf(choices), language, isDark]) + text);
  return `sealift-${crc32(content).toString(16).padStart(8, "0")}.svg`;
}

export function embedCode({ text, choices }: Shared, script: string, fallback?: Fallback): string {
  const attributes = attributesOf(choices).map(([name, value]) => (value ? ` ${name}="${escape(value)}"` : ` ${name}`));
  // In Markdown, a blank line would end the HTML block.
  const content = escape(text.trimEnd()).replace(/\n(?=[ \t]*\n)/g, "&#10;");
  const lines = [
    // This is a classic script, because another site could load a module only from a host that sends CORS headers.
    `<script defer src="${script}"></script>`,
    // Python-Markdown preserves the input's lines only inside a tag that it knows, and Vue only inside a <pre>.
    "<div>",
    `<sealift-view${attributes.join("")}>`,
    ...(fallback === undefined
      ? ["<pre>"]
      : [`<img src="./${fallback.file}" alt="${escape(fallback.description)}" />`, "<pre hidden>"]),
    content,
    "</pre>",
    "</sealift-view>",
    "</div>",
  ];
  return `${lines.join("\n")}\n`;
}
