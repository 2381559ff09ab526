// Whether the page is on its way to paper. A browser waits for nothing then, so figures must redraw at once.

/** The text width of A4 or Letter in CSS pixels. Paper's own is not known until it is too late to draw. */
export const PAPER_WIDTH = 700;

let printing = false;

export const isPrinting = (): boolean => printing;

export function watchPrinting(onChange: () => void, signal: AbortSignal): void {
  const set = (value: boolean): void => {
    printing = value;
    onChange();
  };
  addEventListener("beforeprint", () => set(true), { signal });
  addEventListener("afterprint", () => set(false), { signal });
  // Safari, and tools that make PDFs, may change only the medium.
  matchMedia("print").addEventListener("change", ({ matches }) => set(matches), { signal });
}
