// The field that opens on the map, over the number that it changes.
import type { Point } from "../../core/generated/types.ts";
import { readNumber, type NumberRange } from "./numbers.ts";

/** The field keeps this many pixels from the map's edges. */
const MARGIN = 4;

export interface NumberRequest {
  label: string;
  /** Whether the label is written above the field. A field that stands on its own number needs none. */
  showsLabel?: boolean;
  value: string;
  range: NumberRange;
  /** Where it stands on the canvas. This is asked again whenever the map moves. */
  at(): Point | undefined;
  accept(digits: string): void;
  cancel?(): void;
  /** What the Delete key does before anything has been typed. */
  remove?(): void;
}

export interface FieldListener {
  onInvalid(range: NumberRange): void;
  /** Called just before the field closes while it has the focus. */
  returnFocus(): void;
}

export class NumberField {
  readonly element = Object.assign(document.createElement("label"), { className: "number-field", hidden: true });
  readonly #label = document.createElement("span");
  readonly #input = Object.assign(document.createElement("input"), {
    className: "field",
    inputMode: "numeric",
    enterKeyHint: "done",
    autocomplete: "off",
  });
  readonly #listener: FieldListener;
  #request?: NumberRequest;
  #isUntouched = true;

  constructor(listener: FieldListener) {
    this.#listener = listener;
    this.element.append(this.#label, this.#input);
    this.#input.addEventListener("keydown", (event) => this.#onKey(event));
    this.#input.addEventListener("input", () => {
      this.#isUntouched = false;
      this.#input.ariaInvalid = null;
      this.place();
    });
    // Switching to another window also blurs the field, but leaves it to be finished later.
    this.#input.addEventListener("blur", () => document.hasFocus() && this.finish());
  }

  get isOpen(): boolean {
    return this.#request !== undefined;
  }

  /** The value is selected, so that typing replaces it. `typed` is a first digit that was typed on the map. */
  open(request: NumberRequest, typed?: string): void {
    this.finish();
    [this.#request, this.#isUntouched] = [request, typed === undefined];
    Object.assign(this.#label, { textContent: request.label, className: request.showsLabel ? "" : "unseen" });
    Object.assign(this.#input, { value: typed ?? request.value, ariaInvalid: null });
    this.element.hidden = false;
    this.place();
    this.#input.focus({ preventScroll: true });
    this.#input.setSelectionRange(typed?.length ?? 0, this.#input.value.length);
  }

  /** Replaces the value of `request`, if it is still open and nothing has been typed. */
  correct(request: NumberRequest, value: string): void {
    if (request !== this.#request || !this.#isUntouched) return;
    this.#input.value = value;
    this.#input.select();
    this.place();
  }

  /** Accepts a valid number, and otherwise cancels. */
  finish(): void {
    if (!this.#request || this.#accept()) return;
    this.cancel();
  }

  cancel(): void {
    this.#close()?.cancel?.();
  }

  place(): void {
    const area = this.element.parentElement;
    if (!this.#request || !area) return;
    this.#input.style.width = `calc(${Math.max(this.#input.value.length, 2)}ch + 22px)`;
    const { x, y } = this.#request.at() ?? { x: area.clientWidth / 2, y: area.clientHeight / 2 };
    const { offsetWidth: width, offsetHeight: height } = this.element;
    const within = (start: number, room: number): number => Math.max(MARGIN, Math.min(start, room - MARGIN));
    const left = within(x - width / 2, area.clientWidth - width);
    const top = within(y - height + this.#input.offsetHeight / 2, area.clientHeight - height);
    this.element.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  }

  #accept(): boolean {
    const { range } = this.#request!;
    const digits = readNumber(this.#input.value, range);
    if (digits !== undefined) this.#close()!.accept(digits);
    else if (!this.#isUntouched) this.#listener.onInvalid(range);
    return digits !== undefined;
  }

  #close(): NumberRequest | undefined {
    const request = this.#request;
    this.#request = undefined;
    if (this.#input.matches(":focus")) this.#listener.returnFocus();
    this.element.hidden = true;
    return request;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing || !this.#request) return;
    const isAllSelected = this.#input.selectionStart === 0 && this.#input.selectionEnd === this.#input.value.length;
    if (event.key === "Enter") {
      this.#isUntouched = false;
      if (!this.#accept()) this.#input.ariaInvalid = "true";
    } else if (event.key === "Escape") this.cancel();
    else if (event.key === "Delete" && this.#isUntouched && isAllSelected && this.#request.remove)
      this.#close()!.remove!();
    else return;
    event.preventDefault();
  }
}
