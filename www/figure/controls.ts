// The player's buttons and keyboard shortcuts, and the slider and field that set V by hand.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { chosenThreshold } from "./state/requests.ts";
import { thresholdOnScreen } from "./state/story.ts";
import type { FigureContext } from "./figure-context.ts";
import { icon, iconButton } from "./icons.ts";

const SPEEDS = [0.5, 1, 2, 4];

const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

export function playerControls({ state, player, t }: FigureContext): TemplateResult {
  const { at, last } = player.track;
  const setSpeed = (event: Event): void => {
    player.speed = Number(inputOf(event).value);
    state.notify();
  };
  return html`<div class="player">
    ${iconButton("previous", t.previous, () => player.previous(), player.isAtStart)}
    <button type="button" class="primary" aria-disabled=${!player.canPlay} @click=${() => player.toggle()}>
      ${icon(player.isPlaying ? "pause" : "play")}${player.isPlaying ? t.pause : t.play}
    </button>
    ${iconButton("next", t.next, () => player.next(), !state.problem)}
    <input
      type="range"
      aria-label=${t.scrub}
      aria-valuetext=${t.outOf(at, last)}
      max=${last}
      .value=${live(`${at}`)}
      @input=${(event: Event) => player.scrub(inputOf(event).valueAsNumber)}
    />
    <select aria-label=${t.speed} title=${t.speed} @change=${setSpeed}>
      ${[...new Set([...SPEEDS, player.speed])].map((speed) => html`<option value=${speed} .selected=${speed === player.speed}>${speed}×</option>`)}
    </select>
  </div>`;
}

export function fullScreenButton({ presentation, t }: FigureContext): TemplateResult {
  const name = presentation.isOn ? "exitFullScreen" : "fullScreen";
  return html`<div class="full-screen">${iconButton(name, t[name], () => presentation.toggle())}</div>`;
}

export function probeControls({ state, player, t, renderRoot }: FigureContext): TemplateResult {
  const { problem, snapshot, choices } = state;
  // During Play the field follows the map. Otherwise it follows the reader at once, before the map has caught up.
  const isPlayed = snapshot && choices.animationId !== undefined;
  const asked = isPlayed
    ? thresholdOnScreen(snapshot, player.instant)
    : problem
      ? chosenThreshold(problem, choices)
      : 0;
  // A number field cannot hold Infinity, so it shows the largest candidate, which opens the same pairs.
  const v = asked === Infinity ? (problem?.summary.largestCandidate ?? 0) : asked;
  const onInput = (event: Event): void => {
    const input = inputOf(event);
    const isValid = input.valueAsNumber >= 0;
    input.ariaInvalid = isValid || (input.value === "" && !input.validity.badInput) ? null : "true";
    input.title = input.ariaInvalid ? t.badThreshold : "";
    if (isValid) player.probe(input.valueAsNumber);
  };
  const restore = (event: Event): void => {
    Object.assign(inputOf(event), { value: `${v}`, ariaInvalid: null, title: "" });
  };
  // Keep the text as it was typed. Replacing "7." with "7" would make it impossible to type "7.5".
  const field = renderRoot.querySelector<HTMLInputElement>(".probe .field");
  const typed = field?.matches(":focus") && "v" in choices.position ? field.value : undefined;
  return html`<div class="probe">
    <i aria-hidden="true">V</i>
    <input
      type="range"
      aria-label=${t.slider}
      max=${Math.max(problem?.summary.largestCandidate ?? 0, 1)}
      .value=${live(`${v}`)}
      @input=${onInput}
    />
    <input
      type="number"
      class="field"
      aria-label=${t.field}
      min="0"
      step="any"
      .value=${live(typed ?? `${v}`)}
      @input=${onInput}
      @blur=${restore}
    />
  </div>`;
}

/** Handles the player's keyboard shortcuts, except for keys that the focused control needs itself. */
export function handlePlayerKey(event: KeyboardEvent, { player, state }: FigureContext): void {
  if (state.choices.isPractice) return;
  const target = event.composedPath()[0] as HTMLElement;
  const isTyping =
    target.isContentEditable || target.matches("textarea, select, input:not([type=range], [type=checkbox])");
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
  const isSlider = target.matches("input[type=range]");
  const key = event.key;
  if (key === "k" || (key === " " && !target.matches("button, a, summary, input[type=checkbox]"))) player.toggle();
  else if (key === "." || (key === "ArrowRight" && !isSlider)) player.next();
  else if (key === "," || (key === "ArrowLeft" && !isSlider)) player.previous();
  else if (key === "Home" && !isSlider) player.scrub(0);
  else if (key === "End" && !isSlider) player.scrub(Infinity);
  else return;
  event.preventDefault();
}
