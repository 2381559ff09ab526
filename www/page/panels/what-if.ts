// The What if panel edits the problem from the map. Each edit rewrites the text, which is the only source of truth.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { LIMITS, type EditRequest } from "../../core/generated/types.ts";
import { icon, iconButton } from "../../figure/icons.ts";
import type { Problem } from "../../figure/state/solving.ts";
import { ask } from "../ask.ts";
import type { PlaceInFull } from "../../worker/page-tasks.ts";
import { EditQueue } from "./edit-queue.ts";
import { LongList } from "./long-list.ts";
import type { PageHost, Panel } from "./panel.ts";

const MAX = { cost: BigInt(LIMITS.cost), cargo: BigInt(LIMITS.cargo), capacity: 2n ** 64n - 1n };

export class WhatIfPanel implements Panel {
  readonly #host: PageHost;
  readonly #edits: EditQueue;
  readonly #routes: LongList;
  readonly #links: LongList;
  #facts?: PlaceInFull;
  #asked?: { problem: Problem; place: number };

  constructor(host: PageHost) {
    this.#host = host;
    this.#edits = new EditQueue(host);
    this.#routes = new LongList(host);
    this.#links = new LongList(host);
    host.state.set({ view: "map" });
  }

  figure(): { isChoosing: true } {
    return { isChoosing: true };
  }

  close(): void {
    this.#host.state.set({ chosen: undefined, chosenRoute: undefined });
  }

  render(): TemplateResult {
    const { state, p, input } = this.#host;
    const { problem, choices, status } = state;
    const undo = html`<button type="button" class="undo" @click=${() => input.editor.undo()}>${p.whatIf.undo}</button>`;
    if (!problem || status.kind === "invalid")
      return html`<p>${p.whatIf.needsValid}</p>
        <div class="row">${undo}</div>`;
    const route = choices.chosenRoute;
    const place = route?.[0] ?? choices.chosen;
    if (place !== undefined) void this.#learnAbout(problem, place);
    const facts = this.#facts?.place === place ? this.#facts : undefined;
    const { islands, standardSources, specialSources } = problem.summary;
    const form = !facts
      ? undefined
      : route
        ? this.#route(facts, route[1] + 1)
        : facts.place < islands
          ? this.#island(facts, problem)
          : facts.place < islands + standardSources + specialSources
            ? this.#source(facts, problem)
            : undefined;
    const before = this.#edits.answerBefore(problem);
    return html`<div class="row">
        <button type="button" ?disabled=${islands >= LIMITS.islands} @click=${() => this.#apply({ addIsland: {} })}>
          ${p.whatIf.addIsland}</button
        >${undo}
      </div>
      ${before === undefined ? nothing : html`<p class="hint">${p.whatIf.effect(before, problem.answer)}</p>`}
      ${form ?? html`<p class="hint">${p.whatIf.intro}</p>`}`;
  }

  async #learnAbout(problem: Problem, place: number): Promise<void> {
    if (this.#asked?.problem === problem && this.#asked.place === place) return;
    this.#asked = { problem, place };
    const facts = await this.#host.state.request((context) => ask(context, "facts", place));
    if (!facts) return void (this.#asked = undefined);
    if (place !== this.#facts?.place) for (const list of [this.#routes, this.#links]) list.reset();
    this.#facts = facts;
    this.#host.state.notify();
  }

  #apply(edit: EditRequest): void {
    this.#edits.add(edit);
  }

  #remove(edit: EditRequest): void {
    this.#apply(edit);
    // The pressed button is about to be removed, so move the focus to Undo.
    this.#host.renderRoot.querySelector<HTMLElement>(".undo")?.focus();
  }

  #island(facts: PlaceInFull, { format, summary }: Problem): TemplateResult {
    const {
      t,
      p: { whatIf },
    } = this.#host;
    const [first, isShared] = [facts.place + 1, format === "standard"];
    const listable = summary.standardSources + (isShared ? 0 : summary.specialSources);
    const costs = new Map(facts.routes);
    const refuseRoute = (to: number): string =>
      to === first ? whatIf.ownRoute : costs.has(to) ? whatIf.knownRoute : "";
    const toggleExit = () => this.#apply({ exit: { island: first, isExit: !facts.isExit } });
    return html`<h2>${t.facts.island(first, false)}</h2>
      <label class="check"
        ><input type="checkbox" .checked=${live(facts.isExit)} @change=${toggleExit} />${whatIf.exit}</label
      >
      ${this.#number(whatIf.storage(isShared), facts.capacity, MAX.capacity, (value) => ({ storage: { island: first, value } }))}
      ${this.#number(whatIf.limit(isShared), facts.shipmentLimit, MAX.capacity, (value) => ({ shipmentLimit: { island: first, value } }))}
      ${this.#routes.render([...costs.keys()], whatIf.routes(costs.size), (second) =>
        this.#number(
          whatIf.routeTo(second),
          `${costs.get(second)}`,
          MAX.cost,
          (value) => ({ route: { ends: [first, second], value } }),
          { removeRoute: { ends: [first, second] } },
        ),
      )}
      ${this.#adder(whatIf.newRoute, summary.islands, refuseRoute, (second, value) => ({ route: { ends: [first, second], value } }))}
      ${this.#links.render(facts.links, whatIf.sources(facts.linkCount), (source) => this.#member(whatIf.takes(source), { link: { source, island: first, isListed: false } }))}
      ${listable ? this.#adder(whatIf.newSource, listable, undefined, (source) => ({ link: { source, island: first, isListed: true } })) : nothing}
      <div class="row">
        <button type="button" @click=${() => this.#remove({ removeIsland: { island: first } })}>
          ${whatIf.removeIsland}
        </button>
      </div>`;
  }

  #source(facts: PlaceInFull, { format, summary }: Problem): TemplateResult {
    const {
      t,
      p: { whatIf },
    } = this.#host;
    const first = facts.place - summary.islands + 1;
    const isSpecial = first > summary.standardSources;
    return html`<h2>${t.facts.source(first, isSpecial)}</h2>
      ${this.#number(whatIf.cargo, facts.capacity, MAX.cargo, (value) => ({ cargo: { source: first, value } }))}
      ${this.#links.render(facts.links, whatIf.islands(facts.linkCount), (second) => this.#member(whatIf.loadsAt(second), { link: { source: first, island: second, isListed: false } }))}
      ${isSpecial && format === "standard" ? nothing : this.#adder(whatIf.newIsland, summary.islands, undefined, (second) => ({ link: { source: first, island: second, isListed: true } }))}`;
  }

  #route(facts: PlaceInFull, second: number): TemplateResult | undefined {
    const { whatIf } = this.#host.p;
    const first = facts.place + 1;
    const cost = facts.routes.find(([to]) => to === second)?.[1];
    if (cost === undefined) return undefined;
    return html`<h2>${whatIf.route(first, second)}</h2>
      ${this.#number(whatIf.cost, `${cost}`, MAX.cost, (value) => ({ route: { ends: [first, second], value } }))}
      <div class="row">
        <button type="button" @click=${() => this.#remove({ removeRoute: { ends: [first, second] } })}>
          ${whatIf.removeRoute}
        </button>
      </div>`;
  }

  /** Returns the whole number in `input`. If it is invalid, shows a validation message and returns undefined. */
  #read(
    input: HTMLInputElement,
    min: number,
    max: bigint | number,
    refusal?: (number: number) => string,
  ): string | undefined {
    const digits = input.value.trim().normalize("NFKC");
    const isValid = /^\d+$/.test(digits) && BigInt(digits) >= min && BigInt(digits) <= max;
    const maxShown = max === MAX.capacity ? "2^64 - 1" : max === MAX.cargo ? "2^53 - 1" : `${max}`;
    input.setCustomValidity(
      isValid ? (refusal?.(Number(digits)) ?? "") : this.#host.p.whatIf.wholeNumber(min, maxShown),
    );
    input.ariaInvalid = input.validity.valid ? null : "true";
    return input.reportValidity() ? digits : undefined;
  }

  #number(
    label: string,
    value: string,
    max: bigint,
    edit: (value: string) => EditRequest,
    removal?: EditRequest,
  ): TemplateResult {
    const onChange = ({ target }: Event): void => {
      const digits = this.#read(target as HTMLInputElement, 0, max);
      if (digits !== undefined) this.#apply(edit(digits));
    };
    // The field is keyed by place, so that a half-typed value is cleared when another island is selected.
    const input = keyed(
      this.#facts?.place,
      html`<input class="field" inputmode="numeric" .value=${value} @change=${onChange} />`,
    );
    return html`<div class="entry">
      <label>${label}${input}</label>${removal ? this.#remover(label, removal) : html`<span></span>`}
    </div>`;
  }

  #member(label: string, removal: EditRequest): TemplateResult {
    return html`<div class="entry"><span>${label}</span>${this.#remover(label, removal)}</div>`;
  }

  #remover(label: string, removal: EditRequest): TemplateResult {
    return iconButton("close", this.#host.p.whatIf.remove(label), () => this.#remove(removal));
  }

  /** Renders a form that adds a link. With `refuseRoute`, it adds a route and also asks for its cost. */
  #adder(
    label: string,
    max: number,
    refuseRoute: ((to: number) => string) | undefined,
    edit: (number: number, cost: string) => EditRequest,
  ): TemplateResult {
    const { whatIf } = this.#host.p;
    const hasCost = refuseRoute !== undefined;
    const onSubmit = (event: Event): void => {
      event.preventDefault();
      const form = event.target as HTMLFormElement;
      const [numberInput, costInput] = form.querySelectorAll("input");
      const number = this.#read(numberInput, 1, max, refuseRoute);
      const cost = number && (hasCost ? this.#read(costInput, 0, MAX.cost) : "0");
      if (!cost) return;
      this.#apply(edit(Number(number), cost));
      form.reset();
    };
    return html`<form class="entry" novalidate @submit=${onSubmit}>
      <label> ${label}<input class="field short" inputmode="numeric" /> </label>
      ${hasCost ? html`<input class="field short" inputmode="numeric" aria-label=${whatIf.cost} placeholder=${whatIf.cost} />` : nothing}
      <button class="square" aria-label="${whatIf.add}: ${label}" title=${whatIf.add}>${icon("zoomIn")}</button>
    </form>`;
  }
}
