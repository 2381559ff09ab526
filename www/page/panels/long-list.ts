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
  #sought = "";

  constructor(host: PageHost) {
    this.#host = host;
  }

  /** Goes back to the first rows, for another place's list. */
  reset(): void {
    [this.#rows, this.#sought] = [FIRST_ROWS, ""];
  }

  /** `numbers` are those of islands or sources, and `title` heads the list if it is long. */
  render(numbers: number[], title: string, row: (number: number) => TemplateResult): TemplateResult {
    const { p } = this.#host;
    const digits = this.#sought.trim().normalize("NFKC");
    // Of the numbers that start with these digits, the least is the one that was typed.
    const found = digits ? numbers.filter((number) => `${number}`.startsWith(digits)).sort((a, b) => a - b) : numbers;
    const onInput = ({ target }: Event): void => {
      [this.#rows, this.#sought] = [FIRST_ROWS, (target as HTMLInputElement).value];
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
          .value=${live(this.#sought)}
          @input=${onInput}
        />
      </label>
      <span></span>
    </div>`;
    const left = found.length - this.#rows;
    return html`${numbers.length > FIRST_ROWS || digits ? finder : nothing}
    ${repeat(found.slice(0, this.#rows), (number) => number, row)}
    ${digits && !found.length ? html`<p class="hint">${p.whatIf.noneFound}</p>` : nothing}
    ${left > 0 ? html`<div class="row more"><button type="button" @click=${showMore}>${p.tables.showMore(left)}</button></div>` : nothing}`;
  }
}
