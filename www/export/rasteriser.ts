// Renders a poster to a canvas. The text is rendered as an SVG image, and the map directly, which is much faster.
import type { Poster } from "./poster.ts";
import type { PosterState } from "./poster-state.ts";

const newContext = (): CanvasRenderingContext2D =>
  document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;

function resize({ canvas }: CanvasRenderingContext2D, width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

export class Rasteriser {
  readonly #poster: Poster;
  readonly #density: number;
  readonly #whole = newContext();
  readonly #pane = newContext();
  readonly #words = new Image();

  constructor(poster: Poster, density: number) {
    [this.#poster, this.#density] = [poster, density];
  }

  /** The returned canvas is reused, so read it before the next call. */
  async paint(state: PosterState): Promise<CanvasRenderingContext2D> {
    const [poster, density, whole] = [this.#poster, this.#density, this.#whole];
    const layout = poster.layout(state);
    const source = `data:image/svg+xml,${encodeURIComponent(poster.document(layout))}`;
    if (this.#words.src !== source) await Object.assign(this.#words, { src: source }).decode();
    resize(whole, poster.style.width * density, layout.height * density);
    whole.drawImage(this.#words, 0, 0, whole.canvas.width, whole.canvas.height);
    if (!layout.pane) return whole;
    const { x, y, width, height } = layout.pane;
    resize(this.#pane, width * density, height * density);
    poster.map.paint(this.#pane, density, { growth: 1, morph: Number(state.snapshot.choices.view === "network") });
    whole.drawImage(this.#pane.canvas, x * density, y * density);
    return whole;
  }
}
