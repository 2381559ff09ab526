// Which keys and touches a figure keeps from the page round it: those that it uses, and no others.

const SLIDER = "input[type=range], select";
const FIELD = "textarea, input[type=number]";
const SLIDER_KEYS = /^(Arrow|Page|Home|End)/;
const DRAG_EVENTS = ["pointerdown", "pointermove", "touchstart", "touchmove"];

const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

/** Whether the control that has the focus does something with the key by itself. */
function isNative(event: KeyboardEvent): boolean {
  const [target, { key }] = [targetOf(event), event];
  if (key === "Tab" || key === "Escape" || event.ctrlKey || event.metaKey) return false;
  if (target.matches(FIELD) || (target.matches(SLIDER) && SLIDER_KEYS.test(key))) return true;
  return (key === " " || key === "Enter") && target.matches("button, select, [type=checkbox]");
}

/** `press` may act on a key, and then prevents its default. */
export function keepWhatIsUsed(root: HTMLElement, press: (event: KeyboardEvent) => void, signal: AbortSignal): void {
  const kept = new Set<string>();
  let wasClicked = false;
  const on = (name: string, listener: (event: KeyboardEvent) => void): void =>
    root.addEventListener(name, listener as EventListener, { signal, passive: !name.startsWith("key") });

  on("keydown", (event) => {
    kept.delete(event.code);
    // A presenter who has dragged a slider still wants PageDown to turn the slide.
    if (wasClicked && event.key.startsWith("Page") && targetOf(event).matches(SLIDER))
      return (targetOf(event) as HTMLElement).blur();
    press(event);
    if (event.defaultPrevented || isNative(event)) kept.add(event.code);
  });
  for (const name of ["keydown", "keypress", "keyup"])
    on(name, (event) => kept.has(event.code) && event.stopPropagation());
  on("keyup", ({ key }) => (wasClicked &&= key !== "Tab"));
  on("pointerdown", () => (wasClicked = true));
  // A deck of slides would take a slider's drag for a swipe.
  for (const name of DRAG_EVENTS) on(name, (event) => targetOf(event).matches(SLIDER) && event.stopPropagation());
}
