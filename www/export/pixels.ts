// A poster as pixels. The words go through SVG, and the maps straight to a canvas, which is far quicker.
import type { Poster } from "./poster.ts";
import type { Shot } from "./shot.ts";

const newContext = (): CanvasRenderingContext2D =>
  document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;

function resize({ canvas }: CanvasRenderingContext2D, width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

export class Pixels {
  readonly #poster: Poster;
  readonly #density: number;
  readonly #whole = newContext();
  readonly #pane = newContext();
  readonly #words = new Image();

  constructor(poster: Poster, density: number) {
    [this.#poster, this.#density] = [poster, density];
  }

  /** What it gives is painted over by the next call. */
  async paint(shot: Shot): Promise<CanvasRenderingContext2D> {
    const [poster, density, whole] = [this.#poster, this.#density, this.#whole];
    const sheet = poster.sheet(shot);
    const source = `data:image/svg+xml,${encodeURIComponent(poster.document(sheet))}`;
    if (this.#words.src !== source) await Object.assign(this.#words, { src: source }).decode();
    resize(whole, poster.look.width * density, sheet.height * density);
    whole.drawImage(this.#words, 0, 0, whole.canvas.width, whole.canvas.height);
    for (const { map, x, y, width, height } of sheet.panes) {
      resize(this.#pane, width * density, height * density);
      map.paint(this.#pane, density, { clock: 0, morph: Number(shot.snapshot.choices.view === "network") });
      whole.drawImage(this.#pane.canvas, x * density, y * density);
    }
    return whole;
  }
}
