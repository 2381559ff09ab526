// One canvas, its core `MapCanvas` and its clock. It asks for animation frames only while something moves.
import { INK_NAMES, type Ink, type MapWords } from "../core/generated/border.ts";
import { MapCanvas } from "../core/generated/sealift.js";

const REVEAL_MS = 1100;
const MORPH_MS = 900;
/** How long cargo keeps moving after a picture arrives, unless the search is playing. */
const DRIFT_MS = 2600;
/** While V is being dragged, moving cargo would only take time from the next picture. */
const SETTLE_MS = 250;
/** Loading a map this heavy and painting it would be too much for one task. */
const HEAVY_FRAME_BYTES = 100_000;
/** A longer gap between frames is a pause, not a slow frame. */
const LONGEST_FRAME_MS = 100;

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export class Painter {
  readonly map = new MapCanvas();
  /** How fast the search is playing; 0 while it is not. */
  pace = 0;
  readonly #canvas: HTMLCanvasElement;
  #size = { width: 0, height: 0 };
  #style = "";
  #reveal = 1;
  #clock = 0;
  #morph = 0;
  #morphTarget = 0;
  #driftLeft = 0;
  #lastTime = 0;
  #request?: number;
  #settling?: ReturnType<typeof setTimeout>;
  /** The frame to show once the network has faded, since the fade needs the network's data. */
  #afterMorph?: Uint8Array;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  dispose(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    clearTimeout(this.#settling);
    this.map.free();
  }

  resize(width: number, height: number): void {
    this.#size = { width, height };
    this.map.resize(width, height);
    this.paint();
  }

  /** Takes the colours and font from the canvas's CSS. */
  restyle(words: MapWords): void {
    const computed = getComputedStyle(this.#canvas);
    const colours = Object.fromEntries(INK_NAMES.map((ink) => [ink, computed.getPropertyValue(`--_${ink}`).trim()]));
    const style = JSON.stringify([colours, computed.fontFamily, words]);
    if (this.#style === style) return;
    this.#style = style;
    this.map.style(colours as Record<Ink, string>, computed.fontFamily, words);
    this.invalidate();
  }

  /** `entrance` is how a new probe comes on: opening and flowing, or at once with its cargo moving. */
  show(frame: Uint8Array, isNetwork: boolean, entrance: "reveal" | "drift" | "none" | "fresh"): void {
    const isStill = prefersStillness();
    this.#morphTarget = Number(isNetwork);
    if (isStill || entrance === "fresh") this.#morph = this.#morphTarget;
    this.#afterMorph = this.#morph > this.#morphTarget ? frame : undefined;
    if (!this.#afterMorph) this.map.show(frame);
    if (entrance !== "none") {
      this.#reveal = entrance === "reveal" && !isStill ? 0 : 1;
      clearTimeout(this.#settling);
      this.#driftLeft = isStill || entrance === "drift" ? 0 : DRIFT_MS;
      if (!isStill && entrance === "drift") this.#settling = setTimeout(() => this.#drift(), SETTLE_MS);
    }
    const waits = entrance === "fresh" && frame.length > HEAVY_FRAME_BYTES;
    if (!waits) this.paint();
    if (waits || this.#isMoving) this.invalidate();
  }

  #drift(): void {
    this.#driftLeft = DRIFT_MS;
    this.invalidate();
  }

  invalidate(): void {
    this.#request ??= requestAnimationFrame((time) => this.#tick(time));
  }

  /** The finished picture, at print density. */
  snapshot(): HTMLCanvasElement {
    const canvas = document.createElement("canvas");
    this.#paintOn(canvas, Math.max(2, devicePixelRatio), 1, this.#morphTarget);
    return canvas;
  }

  paint(): void {
    this.#paintOn(this.#canvas, devicePixelRatio, this.#reveal, this.#morph);
  }

  #paintOn(canvas: HTMLCanvasElement, density: number, reveal: number, morph: number): void {
    const [width, height] = [this.#size.width, this.#size.height].map((length) => Math.ceil(length * density));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d");
    if (context && width && height) this.map.paint(context, density, { reveal, clock: this.#clock / 1000, morph });
  }

  get #isMoving(): boolean {
    const drifts = this.#driftLeft > 0 || (this.pace > 0 && !prefersStillness());
    return this.#reveal < 1 || this.#morph !== this.#morphTarget || drifts;
  }

  #tick(time: number): void {
    this.#request = undefined;
    const elapsed = this.#isMoving ? Math.min(time - this.#lastTime, LONGEST_FRAME_MS) : 0;
    this.#lastTime = time;
    this.#reveal = Math.min(this.#reveal + (elapsed * Math.max(this.pace, 1)) / REVEAL_MS, 1);
    const turn = elapsed / MORPH_MS;
    this.#morph = this.#morphTarget ? Math.min(this.#morph + turn, 1) : Math.max(this.#morph - turn, 0);
    // Cargo slows to a halt rather than freezing.
    this.#clock += elapsed * (this.pace > 0 ? 1 : Math.min(this.#driftLeft / 600, 1));
    this.#driftLeft = Math.max(this.#driftLeft - elapsed, 0);
    if (this.#afterMorph && this.#morph === 0) {
      this.map.show(this.#afterMorph);
      this.#afterMorph = undefined;
    }
    this.paint();
    if (this.#isMoving) this.invalidate();
  }
}
