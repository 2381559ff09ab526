// Tells an element its size, and renders it again when that changes.
import type { LitElement, ReactiveController } from "lit";

export class SizeObserver implements ReactiveController {
  /** The size that was last observed. It is zero until the first observation. */
  observed = { width: 0, height: 0 };
  readonly #host: LitElement;
  readonly #observer = new ResizeObserver(([{ contentRect }]) => {
    this.observed = contentRect;
    this.#host.requestUpdate();
  });

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Like `observed`, but it measures the element if nothing has been observed yet. Printing cannot wait for that. */
  get current(): { width: number; height: number } {
    return this.observed.width ? this.observed : { width: this.#host.clientWidth, height: this.#host.clientHeight };
  }

  hostConnected(): void {
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
