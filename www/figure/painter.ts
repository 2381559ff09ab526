// Paints a `MapCanvas` onto a canvas, and runs the animations that are not part of Play: growing arcs, zooming, and
// the morph between map and network. It requests animation frames only while something moves.
import { INK_NAMES, type Ink, type Instant, type MapWords, type Mark } from "../core/generated/types.ts";
import { MapCanvas } from "../core/generated/sealift.js";
import { prefersReducedMotion } from "./state/animation-clock.ts";
import { isPrinting } from "./printing.ts";

const MORPH_MS = 900;
const ZOOM_MS = 600;
const GROWTH_MS = 1100;
/** A larger frame is painted in the next animation frame, so that loading and painting are not one long task. */
const HEAVY_FRAME_BYTES = 100_000;
/** A longer gap between two frames means that the animation was idle, so elapsed time is capped at this. */
const MAX_FRAME_MS = 100;
const PRINT_DENSITY = 3;
const MAX_MAGNIFICATION = 4;

/** What is new in a frame: the whole map, some arcs of the network that are to grow, or neither. */
export type FrameChange = "map" | "arcs" | "other";

export class Painter {
  readonly map = new MapCanvas();
  readonly #canvas: HTMLCanvasElement;
  readonly #onMarks: (marks: Mark[]) => void;
  /** The kinds of mark that were last reported, as one string. */
  #marks?: string;
  #size = { width: 0, height: 0 };
  #style = "";
  /** How much the host page enlarges the canvas with a CSS transform. It is at least 1. */
  #magnification = 1;
  #growth = 1;
  #morph = 0;
  #morphTarget = 0;
  #zoomMsLeft = 0;
  #lastTime = 0;
  #request?: number;
  /** Shows the next frame once the morph back to the map has ended. The morph still needs the old frame's network. */
  #afterMorph?: () => void;

  constructor(canvas: HTMLCanvasElement, onMarks: (marks: Mark[]) => void, signal: AbortSignal) {
    this.#canvas = canvas;
    this.#onMarks = onMarks;
    // A browser that is short of memory may wipe a canvas.
    canvas.addEventListener("contextrestored", () => this.paint(), { signal });
  }

  dispose(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.map.free();
  }

  /** Returns whether the size has changed. It does not repaint. */
  resize(width: number, height: number): boolean {
    if (width === this.#size.width && height === this.#size.height) return false;
    this.#size = { width, height };
    this.map.resize(width, height);
    return true;
  }

  /** Reads the colours from the computed styles of `swatches`, because a canvas cannot resolve CSS colours itself. */
  restyle(swatches: HTMLCollection, words: MapWords): void {
    const colours = Object.fromEntries(INK_NAMES.map((ink, index) => [ink, getComputedStyle(swatches[index]).color]));
    const { fontFamily } = getComputedStyle(this.#canvas);
    const scale = this.#canvas.getBoundingClientRect().width / (this.#canvas.offsetWidth || Infinity);
    // Round to a tenth, because `offsetWidth` is rounded and the ratio is therefore inexact.
    this.#magnification = Math.max(1, Math.min(Math.round(scale * 10) / 10, MAX_MAGNIFICATION));
    const style = JSON.stringify([colours, fontFamily, words, this.#magnification]);
    if (this.#style === style) return;
    this.#style = style;
    this.map.style(colours as Record<Ink, string>, fontFamily, words);
    this.invalidate();
  }

  /** Shows `frame`. If `before` is given, `seek` can show any instant of the animation from `before` to `frame`. */
  show(frame: Uint8Array, before: Uint8Array | undefined, isNetwork: boolean, change: FrameChange): void {
    const isStill = prefersReducedMotion();
    this.#morphTarget = Number(isNetwork);
    if (isStill || change === "map") this.#morph = this.#morphTarget;
    const show = (): void => this.map.show(frame, before);
    this.#afterMorph = this.#morph > this.#morphTarget ? show : undefined;
    if (!this.#afterMorph) show();
    if (change === "arcs" && !isStill) this.#growth = 0;
    const defersPaint = change === "map" && frame.length > HEAVY_FRAME_BYTES;
    if (!defersPaint) this.paint();
    if (defersPaint || this.#isMoving) this.invalidate();
  }

  /** Moves to an instant of the animation, or to the finished frame if there is none. It does not repaint. */
  seek(instant: Instant | undefined): void {
    this.map.seek(instant ?? null);
  }

  zoomToDecisive(): void {
    if (prefersReducedMotion()) this.map.approachDecisive(1);
    else this.#zoomMsLeft = ZOOM_MS;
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
    const motion = { morph: this.#morph, growth: isPrinting() ? 1 : this.#growth };
    if (!context || !width || !height) return;
    const marks = this.map.paint(context, density, motion);
    if (marks.join() !== this.#marks) this.#onMarks(marks);
    this.#marks = marks.join();
  }

  get #isMoving(): boolean {
    return this.#morph !== this.#morphTarget || this.#growth < 1 || this.#zoomMsLeft > 0;
  }

  #tick(time: number): void {
    this.#request = undefined;
    const elapsed = this.#isMoving ? Math.min(time - this.#lastTime, MAX_FRAME_MS) : 0;
    this.#lastTime = time;
    const morphStep = elapsed / MORPH_MS;
    this.#morph = this.#morphTarget ? Math.min(this.#morph + morphStep, 1) : Math.max(this.#morph - morphStep, 0);
    if (this.#morph === 1 || !this.#morphTarget) this.#growth = Math.min(this.#growth + elapsed / GROWTH_MS, 1);
    if (this.#zoomMsLeft > 0) {
      // Cover twice the linear share of the remaining distance, which makes the zoom ease out.
      this.map.approachDecisive(Math.min((2 * elapsed) / this.#zoomMsLeft, 1));
      this.#zoomMsLeft = Math.max(this.#zoomMsLeft - elapsed, 0);
    }
    if (this.#morph === 0) {
      this.#afterMorph?.();
      this.#afterMorph = undefined;
    }
    this.paint();
    if (this.#isMoving) this.invalidate();
  }
}
