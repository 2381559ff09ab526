// A list that may have thousands of rows: it shows the first few, and the rest on request or by number.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { PageHost } from "./panel.ts";

const FIRST_ROWS = 20;
const MORE_ROWS = 100;

export class LongList {
  readonly #host: PageHost;
  #rows = FIRST_ROWS;
  #filter = "";

  constructor(host: PageHost) {
    this.#host = host;
  }

  /** Resets the list and its filter, for when another island or source is selected. */
  reset(): void {
    [this.#rows, this.#filter] = [FIRST_ROWS, ""];
  }

  /** Renders a row for each island or source in `numbers`. A long list also gets `title` and a filter field. */
  render(numbers: number[], title: string, row: (number: number) => TemplateResult): TemplateResult {
    const { p } = this.#host;
    const digits = this.#filter.trim().normalize("NFKC");
    // Sorting puts an exact match first, since it is the smallest number that starts with these digits.
    const found = digits ? numbers.filter((number) => `${number}`.startsWith(digits)).sort((a, b) => a - b) : numbers;
    const onInput = ({ target }: Event): void => {
      [this.#rows, this.#filter] = [FIRST_ROWS, (target as HTMLInputElement).value];
      this.#host.requestUpdate();
    };
    const showMore = (): void => {
      this.#rows += MORE_ROWS;
      this.#host.requestUpdate();
    };
    const finder = html`<div class="entry finder">
      <label>
        <b>${title}</b>
        <input
          class="field"
          inputmode="numeric"
          placeholder=${p.whatIf.find}
          aria-label=${p.whatIf.findAmong(title)}
          .value=${live(this.#filter)}
          @input=${onInput}
        />
      </label>
      <span></span>
    </div>`;
    const left = found.length - this.#rows;
    return html`${numbers.length > FIRST_ROWS || digits ? finder : nothing}
    ${repeat(found.slice(0, this.#rows), (number) => number, row)}
    ${digits && !found.length ? html`<p class="hint">${p.whatIf.noneFound}</p>` : nothing}
    ${left > 0 ? html`<div class="row more"><button type="button" @click=${showMore}>${p.showMore(left)}</button></div>` : nothing}`;
  }
}
