// One canvas, its core `MapCanvas`, and the movements that are no part of the story. It asks for animation
// frames only while something moves.
import { INK_NAMES, type Ink, type Instant, type MapWords } from "../core/generated/types.ts";
import { MapCanvas } from "../core/generated/sealift.js";
import { prefersStillness } from "./state/animation-clock.ts";
import { isPrinting } from "./printing.ts";

const MORPH_MS = 900;
const APPROACH_MS = 600;
/** How long cargo keeps drifting after a picture arrives, and how much of that it takes to halt. */
const DRIFT_MS = 2600;
const HALTING_MS = 600;
/** While V is being dragged, moving cargo would only take time from the next picture. */
const SETTLE_MS = 250;
/** Loading a map this heavy and painting it would be too much for one task. */
const HEAVY_FRAME_BYTES = 100_000;
/** A longer gap between frames is a pause, not a slow frame. */
const LONGEST_FRAME_MS = 100;
const PRINT_DENSITY = 3;
const MAX_MAGNIFICATION = 4;

/** What has changed with a new frame: the whole map, the probe, or only what is pointed at. */
export type Novelty = "map" | "probe" | "none";

export class Painter {
  readonly map = new MapCanvas();
  readonly #canvas: HTMLCanvasElement;
  #size = { width: 0, height: 0 };
  #style = "";
  /** By a transform of the page round it. A map that is scaled down is painted no coarser. */
  #magnification = 1;
  #clock = 0;
  #morph = 0;
  #morphTarget = 0;
  #driftLeft = 0;
  #approachLeft = 0;
  #lastTime = 0;
  #request?: number;
  #settling?: ReturnType<typeof setTimeout>;
  /** Shows the frame that waits for the network to fade, since the fade needs the network's data. */
  #afterMorph?: () => void;

  constructor(canvas: HTMLCanvasElement, signal: AbortSignal) {
    this.#canvas = canvas;
    // A browser that is short of memory may wipe a canvas.
    canvas.addEventListener("contextrestored", () => this.paint(), { signal });
  }

  dispose(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    clearTimeout(this.#settling);
    this.map.free();
  }

  /** Returns whether the size is new. It does not paint. */
  resize(width: number, height: number): boolean {
    if (width === this.#size.width && height === this.#size.height) return false;
    this.#size = { width, height };
    this.map.resize(width, height);
    return true;
  }

  /** Takes the colours from `swatches`, whose CSS has resolved them: a canvas knows nothing of `light-dark()`. */
  restyle(swatches: HTMLCollection, words: MapWords): void {
    const colours = Object.fromEntries(INK_NAMES.map((ink, index) => [ink, getComputedStyle(swatches[index]).color]));
    const { fontFamily } = getComputedStyle(this.#canvas);
    const scale = this.#canvas.getBoundingClientRect().width / (this.#canvas.offsetWidth || Infinity);
    // In tenths, since `offsetWidth` is rounded.
    this.#magnification = Math.max(1, Math.min(Math.round(scale * 10) / 10, MAX_MAGNIFICATION));
    const style = JSON.stringify([colours, fontFamily, words, this.#magnification]);
    if (this.#style === style) return;
    this.#style = style;
    this.map.style(colours as Record<Ink, string>, fontFamily, words);
    this.invalidate();
  }

  /** With the frame `before` it, the story can be at any instant of the step. */
  show(frame: Uint8Array, before: Uint8Array | undefined, isNetwork: boolean, novelty: Novelty): void {
    const isStill = prefersStillness();
    this.#morphTarget = Number(isNetwork);
    if (isStill || novelty === "map") this.#morph = this.#morphTarget;
    const show = (): void => this.map.show(frame, before);
    this.#afterMorph = this.#morph > this.#morphTarget ? show : undefined;
    if (!this.#afterMorph) show();
    if (novelty !== "none") {
      this.rest();
      if (!isStill && !before) this.#settling = setTimeout(() => this.#drift(), SETTLE_MS);
    }
    const waits = novelty === "map" && frame.length > HEAVY_FRAME_BYTES;
    if (!waits) this.paint();
    if (waits || this.#isMoving) this.invalidate();
  }

  /** Without an instant, the frame is at rest. It does not paint. */
  seek(instant: Instant | undefined): void {
    this.map.seek(instant ?? null);
  }

  /** Takes the view to the decisive shipment. */
  approach(): void {
    if (prefersStillness()) this.map.approachDecisive(1);
    else this.#approachLeft = APPROACH_MS;
    this.invalidate();
  }

  /** Cargo stops drifting. */
  rest(): void {
    clearTimeout(this.#settling);
    this.#driftLeft = 0;
  }

  #drift(): void {
    this.#driftLeft = DRIFT_MS;
    this.invalidate();
  }

  invalidate(): void {
    this.#request ??= requestAnimationFrame((time) => this.#tick(time));
  }

  paint(): void {
    const canvas = this.#canvas;
    const density = isPrinting() ? PRINT_DENSITY : devicePixelRatio * this.#magnification;
    const [width, height] = [this.#size.width, this.#size.height].map((length) => Math.ceil(length * density));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d");
    const motion = { clock: this.#clock / 1000, morph: this.#morph };
    if (context && width && height) this.map.paint(context, density, motion);
  }

  get #isMoving(): boolean {
    return this.#morph !== this.#morphTarget || this.#driftLeft > 0 || this.#approachLeft > 0;
  }

  #tick(time: number): void {
    this.#request = undefined;
    const elapsed = this.#isMoving ? Math.min(time - this.#lastTime, LONGEST_FRAME_MS) : 0;
    this.#lastTime = time;
    const turn = elapsed / MORPH_MS;
    this.#morph = this.#morphTarget ? Math.min(this.#morph + turn, 1) : Math.max(this.#morph - turn, 0);
    this.#clock += elapsed * Math.min(this.#driftLeft / HALTING_MS, 1);
    this.#driftLeft = Math.max(this.#driftLeft - elapsed, 0);
    if (this.#approachLeft > 0) {
      // Twice the even share of what is left slows the view as it arrives.
      this.map.approachDecisive(Math.min((2 * elapsed) / this.#approachLeft, 1));
      this.#approachLeft = Math.max(this.#approachLeft - elapsed, 0);
    }
    if (this.#morph === 0) {
      this.#afterMorph?.();
      this.#afterMorph = undefined;
    }
    this.paint();
    if (this.#isMoving) this.invalidate();
  }
}
