// The page round an element, as it is shown: through the shadow roots and slots of the host's own elements.

/** From `element` itself outwards. */
export function ancestors(element: Element): Element[] {
  const found: Element[] = [];
  for (let node: Element | undefined = element; node;) {
    found.push(node);
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  }
  return found;
}

export function languageTagOf(element: Element): string | null | undefined {
  return ancestors(element)
    .find((node) => node.hasAttribute("lang"))
    ?.getAttribute("lang");
}

/** A deck may keep its other slides in place, transparent or invisible. */
export function isConcealed(element: Element): boolean {
  const isTransparent = (node: Element): boolean => getComputedStyle(node).opacity === "0";
  return getComputedStyle(element).visibility !== "visible" || ancestors(element).some(isTransparent);
}
