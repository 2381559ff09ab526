// Whether the page round an element is dark. Sites switch themes in many ways, but all of them end in
// light text, so the inherited text colour is what is watched.
import { ancestors } from "./ancestors.ts";

const MARKED_DARK = '.dark, [data-theme="dark"], [data-bs-theme="dark"], [data-md-color-scheme="slate"]';

let swatch: CanvasRenderingContext2D | null | undefined;

/** Through a canvas, since a computed colour may be in any colour space. Undefined for a transparent one. */
function isLight(colour: string): boolean | undefined {
  swatch ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!swatch) return undefined;
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = colour;
  swatch.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = swatch.getImageData(0, 0, 1, 1).data;
  return alpha < 64 ? undefined : 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

export function hostIsDark(element: Element): boolean {
  for (const ancestor of ancestors(element).slice(1)) {
    const background = isLight(getComputedStyle(ancestor).backgroundColor);
    if (background !== undefined) return !background;
  }
  return (
    isLight(getComputedStyle(element).color) === true || ancestors(element).some((node) => node.matches(MARKED_DARK))
  );
}

/**
 * Calls `onChange` when the theme, the language, the scale or the opacity round `element` may have changed.
 * `sentinel` inherits
 * the text colour and has a transition on it, which reports changes that no observer would see.
 */
export function watchHost(element: Element, sentinel: Element, onChange: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(onChange);
  for (const node of ancestors(element)) {
    observer.observe(node, { attributes: true });
    // A host that fades or glides has its new styles only at the end.
    node.addEventListener("transitionend", ({ target }) => target === node && onChange(), { signal });
  }
  signal.addEventListener("abort", () => observer.disconnect());
  sentinel.addEventListener("transitionend", onChange, { signal });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onChange, { signal });
}
