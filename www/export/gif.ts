// Encodes frames as a GIF. All frames share one palette, and each stores only the pixels that have changed.
import { GIFEncoder, nearestColorIndex, quantize, type Palette } from "gifenc";

const UNCHANGED = 255;
const KEEP_THE_FRAME_BEFORE = 1;

/**
 * @param exact Colours such as "#d5e8ee" that the palette must contain, so that flat areas keep their colour.
 * @param samples Frames from which the rest of the palette is chosen.
 */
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
  /** The palette index of each pixel after the frames so far. */
  #shown?: Uint8Array;
  /** The latest frame is written only when a different one arrives, because its duration is not known until then. */
  #pending?: { changes: Uint8Array; width: number; height: number; isFirst: boolean; from: number };

  constructor(palette: Palette) {
    this.#palette = palette;
  }

  /** The number of bytes written so far. */
  get size(): number {
    return this.#encoder.bytesView().length;
  }

  /** Adds a frame that appears `seconds` into the recording and stays until the next one. */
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
    this.#writePending(seconds);
    this.#pending = { changes, width, height, isFirst, from: seconds };
  }

  finish(seconds: number): Blob {
    this.#writePending(seconds);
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

  #writePending(until: number): void {
    if (!this.#pending) return;
    const { changes, width, height, isFirst, from } = this.#pending;
    this.#encoder.writeFrame(changes, width, height, {
      palette: isFirst ? this.#palette : undefined,
      // Browsers treat a delay under 20 ms as 100 ms.
      delay: Math.max(10 * (Math.round(100 * until) - Math.round(100 * from)), 20),
      transparent: !isFirst,
      transparentIndex: UNCHANGED,
      dispose: KEEP_THE_FRAME_BEFORE,
    });
  }
}
