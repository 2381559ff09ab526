// The row above the map: buttons that add places, the fields for w and d, and Undo, Redo, Tidy and Done.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { headerLimits } from "../../core/generated/sealift.js";
import { icon, iconButton } from "../../figure/icons.ts";
import { addIsland, addSource, setLimit, tidy, undoOrRedo } from "./commands.ts";
import { islandOf } from "./items.ts";
import { CAPACITIES, readNumber } from "./numbers.ts";
import type { EditSession } from "./session.ts";

type Limit = "storage" | "shipmentLimit";

/** A button with a one-letter shortcut, which its tooltip names. */
export function commandButton(
  { label, title = label, key }: { label: unknown; title?: unknown; key: string },
  action: () => void,
  isPressed?: boolean,
): TemplateResult {
  return html`<button
    type="button"
    aria-label=${title}
    title="${title} (${key})"
    aria-keyshortcuts=${key}
    .ariaPressed=${isPressed === undefined ? null : `${isPressed}`}
    @click=${action}
  >
    ${label}
  </button>`;
}

export function toolbar(session: EditSession, close: () => void): TemplateResult {
  const { words, host } = session;
  const { editor } = host.input;
  const adder = (kind: "island" | "source" | "special", key: string, action: () => void): TemplateResult =>
    commandButton({ label: html`${icon("zoomIn")}${words.kinds[kind]}`, title: words.add[kind], key }, action);
  return html`<div class="adders">
      ${adder("island", "I", () => addIsland(session))} ${adder("source", "S", () => addSource(session, "source"))}
      ${adder("special", "X", () => addSource(session, "special"))}
    </div>
    <div class="limits">${limitField(session, "storage")} ${limitField(session, "shipmentLimit")}</div>
    <div class="history">
      ${iconButton("undo", words.undo, () => undoOrRedo(session, "undo"), !editor.canUndo)}
      ${iconButton("redo", words.redo, () => undoOrRedo(session, "redo"), !editor.canRedo)}
    </div>
    <div class="finish">
      <button type="button" title=${words.tidyHint} @click=${() => tidy(session)}>${words.tidy}</button>
      <button type="button" class="primary" @click=${close}>${words.done}</button>
    </div>`;
}

export function focusLimit({ host }: EditSession, limit: Limit): void {
  // The field may be about to show another island's value.
  void host.updateComplete.then(() => host.renderRoot.querySelector<HTMLElement>(`.edit-bar .${limit}`)?.focus());
}

/** In the Luogu format the field is about the selected island. Otherwise it sets the limit of all islands. */
function limitField(session: EditSession, limit: Limit): TemplateResult {
  const { words, problem, host } = session;
  const hasOwnLimits = problem?.format === "luogu";
  const island = hasOwnLimits ? islandOf(session.selected) : undefined;
  const value = limitValue(session, limit, island) ?? "";
  const name = island === undefined ? words.limitOfAll[limit] : words.limitOf[limit](island);
  const typing = host.renderRoot.querySelector<HTMLInputElement>(`.edit-bar .${limit}:focus`);

  const commit = (input: HTMLInputElement): boolean => {
    if (input.dataset.typedFor === undefined) return true;
    const digits = readNumber(input.value, CAPACITIES);
    if (digits === undefined) session.complainOfNumber(CAPACITIES);
    else setLimit(session, limit, digits, Number(input.dataset.typedFor) || undefined);
    if (digits !== undefined) delete input.dataset.typedFor;
    return digits !== undefined;
  };
  const onKey = (event: KeyboardEvent): void => {
    const input = event.target as HTMLInputElement;
    if (event.key === "Escape") delete input.dataset.typedFor;
    if (event.key === "Escape" || (event.key === "Enter" && !event.isComposing && commit(input))) session.focusMap();
  };
  const onBlur = ({ target }: Event): void => {
    commit(target as HTMLInputElement);
    delete (target as HTMLInputElement).dataset.typedFor;
    host.requestUpdate();
  };
  // `typedFor` records the island while the number is typed, because a tap on another island also ends the typing.
  return html`<label title=${name}>
    <span class="meaning-of-limit">${words.limitNames[limit]}</span><i>${limit === "storage" ? "w" : "d"}</i>
    <input
      class="field ${limit}"
      inputmode="numeric"
      enterkeyhint="done"
      autocomplete="off"
      aria-label=${name}
      placeholder=${problem?.summary.islands ? words.varies : ""}
      ?disabled=${!session.isValid || (hasOwnLimits && !problem.summary.islands)}
      .value=${live(typing?.dataset.typedFor === undefined ? value : typing.value)}
      @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
      @input=${({ target }: Event) => ((target as HTMLInputElement).dataset.typedFor ??= `${island ?? 0}`)}
      @keydown=${onKey}
      @blur=${onBlur}
    />
  </label>`;
}

/** It is undefined if the islands differ in it. */
function limitValue(session: EditSession, limit: Limit, island: number | undefined): string | undefined {
  const { problem } = session;
  if (island !== undefined) return session.find({ kind: limit, island })?.value ?? undefined;
  const shared = problem?.summary.islands === 0 ? headerLimits(problem.text) : problem?.summary.sharedLimits;
  return shared?.[limit === "storage" ? 0 : 1];
}
