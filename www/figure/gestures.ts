// Turns mouse, touch and wheel events on the map into hover, tap, drag, pan and zoom.
import type { Point } from "../core/generated/types.ts";

/** A drag that has started on a place. */
export interface Drag {
  move(to: Point): void;
  end(): void;
  /** A second finger or the browser has taken the gesture over. */
  cancel(): void;
}

export interface PointerActions {
  /** `at` is undefined once the mouse has left the map. */
  hover(at: Point | undefined): void;
  /** Returns what a drag from here would do. Without that, it pans the map. */
  press(at: Point, isTouch: boolean): Drag | undefined;
  tap(at: Point, isTouch: boolean): void;
}

export interface GestureTarget {
  /** An embedded map lets the wheel and one-finger swipes scroll the host page. */
  isEmbedded(): boolean;
  actions(): PointerActions;
  pan(dx: number, dy: number): void;
  zoom(factor: number, at: Point): void;
}

/** A press that moves fewer pixels than this is a tap. */
const TAP_SLOP = { mouse: 5, touch: 9 };
const WHEEL_ZOOM_PER_PIXEL = 0.0022;
const PIXELS_PER_LINE = 32;

export function listenForGestures(canvas: HTMLElement, target: GestureTarget, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let press: { start: Point; drag?: Drag; hasMoved: boolean } | undefined;
  const pointOf = (event: MouseEvent): Point => ({ x: event.offsetX, y: event.offsetY });
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => canvas.addEventListener(name, listener, { signal, passive: false });

  const cancelDrag = (): void => (press?.hasMoved ? press.drag?.cancel() : undefined);

  on("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    const start = pointOf(event);
    pointers.set(event.pointerId, start);
    if (pointers.size > 1) cancelDrag();
    press =
      pointers.size === 1
        ? { start, drag: target.actions().press(start, event.pointerType === "touch"), hasMoved: false }
        : { start, hasMoved: true };
  });

  on("pointermove", (event) => {
    const [at, before] = [pointOf(event), pointers.get(event.pointerId)];
    const isTouch = event.pointerType === "touch";
    if (!before || !press) return isTouch ? undefined : target.actions().hover(at);
    press.hasMoved ||= distance(at, press.start) > (isTouch ? TAP_SLOP.touch : TAP_SLOP.mouse);
    if (!press.hasMoved) return;
    pointers.set(event.pointerId, at);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      // Otherwise a slide deck that hosts the figure would treat the pinch as a swipe.
      event.stopPropagation();
      target.pan((at.x - before.x) / 2, (at.y - before.y) / 2);
      target.zoom(distance(at, other) / Math.max(distance(before, other), 1), {
        x: (at.x + other.x) / 2,
        y: (at.y + other.y) / 2,
      });
    } else if (isTouch && target.isEmbedded()) return;
    else if (press.drag) press.drag.move(at);
    else target.pan(at.x - before.x, at.y - before.y);
  });

  on("pointerup", (event) => {
    if (!pointers.delete(event.pointerId) || !press) return;
    if (press.hasMoved) press.drag?.end();
    else target.actions().tap(pointOf(event), event.pointerType === "touch");
  });
  on("pointercancel", (event) => pointers.delete(event.pointerId) && cancelDrag());
  on("pointerleave", (event) => event.pointerType !== "touch" && target.actions().hover(undefined));

  // CSS `touch-action` cannot allow one-finger scrolling while blocking two-finger scrolling, so this does.
  on("touchmove", (event) => event.targetTouches.length > 1 && event.cancelable && event.preventDefault());

  on("wheel", (event) => {
    if (target.isEmbedded() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    // Browsers report a touchpad pinch as Ctrl+wheel with very small steps, which need amplifying.
    const gain = event.ctrlKey && Math.abs(pixels) < 30 ? 4 : 1;
    target.zoom(Math.exp(-pixels * gain * WHEEL_ZOOM_PER_PIXEL), pointOf(event));
  });
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
