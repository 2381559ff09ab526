// Detects whether the host page is dark. Sites switch themes in many ways, but every dark theme has light text, so
// changes are detected by watching the inherited text colour.
import { ancestors } from "./ancestors.ts";

const MARKED_DARK = '.dark, [data-theme="dark"], [data-bs-theme="dark"], [data-md-color-scheme="slate"]';

let swatch: CanvasRenderingContext2D | null | undefined;

/** Returns undefined for a transparent colour. A canvas converts the colour to RGB from whatever space it is in. */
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
 * Calls `onChange` when the host's theme, language, scale or opacity may have changed. `sentinel` must inherit the text
 * colour and have a CSS transition on it. Its `transitionend` event catches changes that no observer sees.
 */
export function watchHost(element: Element, sentinel: Element, onChange: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(onChange);
  for (const node of ancestors(element)) {
    observer.observe(node, { attributes: true });
    // If the host animates a change, its final styles can be read only when the transition ends.
    node.addEventListener("transitionend", ({ target }) => target === node && onChange(), { signal });
  }
  signal.addEventListener("abort", () => observer.disconnect());
  sentinel.addEventListener("transitionend", onChange, { signal });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onChange, { signal });
}
