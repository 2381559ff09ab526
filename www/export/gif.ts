// Frames to a GIF. All share one palette, and each holds only the pixels that have changed.
import { GIFEncoder, nearestColorIndex, quantize, type Palette } from "gifenc";

const UNCHANGED = 255;
const KEEP_THE_FRAME_BEFORE = 1;

/** @param exact colours such as "#d5e8ee", which flat areas must keep @param samples frames that show the rest */
export function paletteFor(exact: string[], samples: ImageData[]): Palette {
  const all = new Uint8ClampedArray(samples.reduce((sum, { data }) => sum + data.length, 0));
  samples.forEach(({ data }, index) => all.set(data, index * data.length));
  const kept = exact.map((colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)));
  return [...kept, ...quantize(all, UNCHANGED - kept.length)];
}

export class Gif {
  readonly #encoder = GIFEncoder();
  readonly #palette: Palette;
  readonly #indexOf = new Map<number, number>();
  /** What the frames so far leave on screen. */
  #shown?: Uint8Array;
  /** The latest frame waits here, since those after it may only make it last longer. */
  #held?: { changes: Uint8Array; width: number; height: number; isFirst: boolean; from: number };

  constructor(palette: Palette) {
    this.#palette = palette;
  }

  /** The bytes written so far. */
  get size(): number {
    return this.#encoder.bytesView().length;
  }

  /** It shows from `seconds` into the film, until the next. */
  add({ data, width, height }: ImageData, seconds: number): void {
    const pixels = new Uint32Array(data.buffer);
    const isFirst = !this.#shown;
    const shown = (this.#shown ??= new Uint8Array(pixels.length).fill(UNCHANGED));
    const changes = new Uint8Array(pixels.length).fill(UNCHANGED);
    let [index, hasChanged] = [0, false];
    for (let at = 0; at < pixels.length; at++) {
      if (pixels[at] !== pixels[at - 1]) index = this.#nearest(pixels[at]);
      if (index === shown[at]) continue;
      shown[at] = changes[at] = index;
      hasChanged = true;
    }
    if (!hasChanged) return;
    this.#release(seconds);
    this.#held = { changes, width, height, isFirst, from: seconds };
  }

  finish(seconds: number): Blob {
    this.#release(seconds);
    this.#encoder.finish();
    return new Blob([this.#encoder.bytesView()], { type: "image/gif" });
  }

  #nearest(pixel: number): number {
    let index = this.#indexOf.get(pixel);
    if (index === undefined) {
      index = nearestColorIndex(this.#palette, [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]);
      this.#indexOf.set(pixel, index);
    }
    return index;
  }

  #release(until: number): void {
    if (!this.#held) return;
    const { changes, width, height, isFirst, from } = this.#held;
    this.#encoder.writeFrame(changes, width, height, {
      palette: isFirst ? this.#palette : undefined,
      // Browsers stretch a delay under 20 ms to 100.
      delay: Math.max(10 * (Math.round(100 * until) - Math.round(100 * from)), 20),
      transparent: !isFirst,
      transparentIndex: UNCHANGED,
      dispose: KEEP_THE_FRAME_BEFORE,
    });
  }
}
