// Shows a figure full screen. Where the Fullscreen API is missing or refused, the figure fills the window instead.
import type { LitElement } from "lit";

/**
 * The figure is laid out in about this many CSS pixels and then enlarged to the screen, so that every part grows by
 * the same factor. Its 12 px labels are then a fortieth of the screen's height.
 */
const LAYOUT_SIZE = { width: 850, height: 480 };
/** In a lower window, `figure.css` puts the controls beside the view, and sizes them for the window itself. */
const MIN_HEIGHT_TO_SCALE = 600;
const CLICKED = "button, input[type=checkbox]";

/** The painter reads a canvas's magnification to a tenth, so any other scale would blur the map. */
function scaleFor(width: number, height: number): number {
  if (height < MIN_HEIGHT_TO_SCALE) return 1;
  return Math.max(1, Math.floor(10 * Math.min(width / LAYOUT_SIZE.width, height / LAYOUT_SIZE.height)) / 10);
}

export class Presentation {
  readonly #host: LitElement;
  readonly #onKey: (event: KeyboardEvent) => void;
  /** Aborting it undoes all that `#start` did. */
  #running?: AbortController;

  /** In full screen, `onKey` sees each key before anything else does. */
  constructor(host: LitElement, onKey: (event: KeyboardEvent) => void) {
    this.#host = host;
    this.#onKey = onKey;
  }

  get isOn(): boolean {
    return this.#running !== undefined;
  }

  toggle(): void {
    if (this.isOn) this.stop();
    else this.#start();
  }

  /** The browser leaves full screen first, or the page would be short of the figure's height for a moment and scroll. */
  stop(): void {
    if (this.#isFullScreen) document.exitFullscreen().catch(() => this.#end());
    else this.#end();
  }

  get #isFullScreen(): boolean {
    return Boolean((this.#host.renderRoot as ShadowRoot).fullscreenElement);
  }

  #end(): void {
    if (!this.#running) return;
    this.#running.abort();
    this.#running = undefined;
    this.#host.requestUpdate();
    this.#host.renderRoot.querySelector<HTMLElement>(".full-screen button")?.focus({ preventScroll: true });
  }

  #start(): void {
    const root = this.#host.renderRoot.querySelector<HTMLElement>(".root")!;
    const { signal } = (this.#running = new AbortController());
    this.#fillWindow(root, signal);
    this.#takeKeys(root, signal);
    void this.#coverScreen(root, signal);
  }

  #fillWindow(root: HTMLElement, signal: AbortSignal): void {
    // The root leaves the flow of the page. This keeps its room, so that the page stays scrolled to the same place.
    const placeholder = document.createElement("div");
    placeholder.style.height = `${root.offsetHeight}px`;
    root.before(placeholder);
    root.toggleAttribute("data-presenting", true);
    const rescale = (): void => {
      root.style.setProperty("--_scale", `${scaleFor(root.clientWidth, root.clientHeight)}`);
      // A render makes each canvas read its magnification again.
      this.#host.requestUpdate();
    };
    rescale();
    const observer = new ResizeObserver(() => requestAnimationFrame(rescale));
    observer.observe(root);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      root.removeAttribute("data-presenting");
      placeholder.remove();
    });
  }

  async #coverScreen(root: HTMLElement, signal: AbortSignal): Promise<void> {
    if (document.fullscreenEnabled) await root.requestFullscreen().catch(() => undefined);
    // The reader may have left again while the browser was entering full screen.
    if (signal.aborted) return this.isOn ? undefined : this.stop();
    if (this.#isFullScreen)
      return document.addEventListener("fullscreenchange", () => this.#isFullScreen || this.#end(), { signal });
    // A popover is in the top layer, so it escapes an ancestor that is transformed or clipped, such as a slide.
    if (!root.showPopover) return;
    root.popover = "manual";
    root.showPopover();
    signal.addEventListener("abort", () => root.removeAttribute("popover"));
  }

  #takeKeys(root: HTMLElement, signal: AbortSignal): void {
    const focusRoot = (): void => root.focus({ preventScroll: true });
    // The page's root can take the focus only once it has been rendered for full screen.
    void this.#host.updateComplete.then(focusRoot);
    // Capturing comes before the figure's own controls, and before a slide deck that hosts the figure.
    addEventListener("keydown", this.#onKey, { signal, capture: true });
    // After a button was clicked with the mouse, Space should step, and not press that button again.
    root.addEventListener(
      "click",
      (event) => {
        const isButton = event.composedPath().some((node) => node instanceof Element && node.matches(CLICKED));
        if (isButton && event.detail > 0) focusRoot();
      },
      { signal, capture: true },
    );
    // Tab must not lead to the page that the figure covers.
    addEventListener("focusin", (event) => event.composedPath().includes(root) || focusRoot(), { signal });
  }
}
