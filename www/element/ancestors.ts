// Inspects the host page around an element. Ancestors are followed as rendered, through shadow roots and slots.

/** Lists `element` and its ancestors, innermost first. */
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

/** Whether CSS hides the element. Some slide decks leave inactive slides in the viewport, transparent or invisible. */
export function isConcealed(element: Element): boolean {
  const isTransparent = (node: Element): boolean => getComputedStyle(node).opacity === "0";
  return getComputedStyle(element).visibility !== "visible" || ancestors(element).some(isTransparent);
}
