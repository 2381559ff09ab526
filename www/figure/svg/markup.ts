// Helpers that write SVG elements as text.

/** The SVG of one part of a poster, with the origin at its top left corner. */
export interface Block {
  height: number;
  svg: string;
}

type Attributes = Record<string, string | number | undefined>;

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character]);
}

/** `content` is markup. Numbers are rounded to a hundredth. */
export function tag(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([attribute, value]) => {
    if (value === undefined) return "";
    return ` ${attribute}="${typeof value === "number" ? Math.round(value * 100) / 100 : escape(value)}"`;
  });
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

export function box(x: number, y: number, width: number, height: number, attributes: Attributes): string {
  return width > 0 ? tag("rect", { x, y, width, height, ...attributes }) : "";
}

export function translated(x: number, y: number, svg: string): string {
  return svg && `${tag("g", { transform: `translate(${Math.round(x)} ${Math.round(y)})` }, svg)}\n`;
}

/** Places the blocks one under another. */
export function stacked(blocks: Block[]): Block {
  return blocks.reduce(
    (above, block) => ({
      height: above.height + block.height,
      svg: above.svg + translated(0, above.height, block.svg),
    }),
    { height: 0, svg: "" },
  );
}

export const space = (height: number): Block => ({ height, svg: "" });
