// Stops the key and touch events that a figure uses from reaching the host page, and lets all others through.

const SLIDER = "input[type=range], select";
const FIELD = "textarea, input[type=number]";
const SLIDER_KEYS = /^(Arrow|Page|Home|End)/;
const DRAG_EVENTS = ["pointerdown", "pointermove", "touchstart", "touchmove"];

const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

/** Whether the browser itself handles this key in the focused control, as it does an arrow key in a slider. */
function isNative(event: KeyboardEvent): boolean {
  const [target, { key }] = [targetOf(event), event];
  if (key === "Tab" || key === "Escape" || event.ctrlKey || event.metaKey) return false;
  if (target.matches(FIELD) || (target.matches(SLIDER) && SLIDER_KEYS.test(key))) return true;
  return (key === " " || key === "Enter") && target.matches("button, select, [type=checkbox]");
}

/** `press` sees each key first, and calls `preventDefault` on those that it handles. */
export function containEvents(root: HTMLElement, press: (event: KeyboardEvent) => void, signal: AbortSignal): void {
  const containedKeys = new Set<string>();
  let wasClicked = false;
  const on = (name: string, listener: (event: KeyboardEvent) => void): void =>
    root.addEventListener(name, listener as EventListener, { signal, passive: !name.startsWith("key") });

  on("keydown", (event) => {
    containedKeys.delete(event.code);
    // After a slider has been dragged with the mouse, PageDown should still turn the host's slide.
    if (wasClicked && event.key.startsWith("Page") && targetOf(event).matches(SLIDER))
      return (targetOf(event) as HTMLElement).blur();
    press(event);
    if (event.defaultPrevented || isNative(event)) containedKeys.add(event.code);
  });
  for (const name of ["keydown", "keypress", "keyup"])
    on(name, (event) => containedKeys.has(event.code) && event.stopPropagation());
  on("keyup", ({ key }) => (wasClicked &&= key !== "Tab"));
  on("pointerdown", () => (wasClicked = true));
  // Otherwise a slide deck would treat dragging a slider as a swipe.
  for (const name of DRAG_EVENTS) on(name, (event) => targetOf(event).matches(SLIDER) && event.stopPropagation());
}
