// Tracks whether the page is being printed. A browser prints without waiting, so figures must redraw synchronously.

/** The printable width of A4 or Letter in CSS pixels. Browsers reveal the real width too late to draw for it. */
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
  // Safari and some PDF tools switch the media type without firing the print events.
  matchMedia("print").addEventListener("change", ({ matches }) => set(matches), { signal });
}
