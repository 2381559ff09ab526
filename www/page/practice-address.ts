// Keeps the field `practice` in the page's address during Practice, so that a reload does not show the answer.
import type { FigureState } from "../figure/state/figure-state.ts";

const FIELD = "practice";

export const isPracticeAddress = (): boolean => new URLSearchParams(location.hash.slice(1)).has(FIELD);

/** Call this before the figure has a text. It starts Practice whenever the address asks for it. */
export function linkPracticeToAddress(state: FigureState): void {
  let wasPractice = isPracticeAddress();
  state.set({ isPractice: wasPractice });
  state.subscribe(() => {
    const isPractice = state.choices.isPractice === true;
    if (isPractice !== wasPractice) writeAddress(location.hash, isPractice);
    wasPractice = isPractice;
  });
  addEventListener("hashchange", () => {
    if (isPracticeAddress()) state.set({ isPractice: true });
    // Going Back to a draft does not end Practice. Only another link does, once its text has loaded.
    else if (wasPractice && !location.hash) writeAddress("", true);
  });
}

export function removeLinkFromAddress(): void {
  if (location.hash) writeAddress("", isPracticeAddress());
}

function writeAddress(fragment: string, isPractice: boolean): void {
  // A link's `v` may be the answer, and the address can be read and copied.
  const dropped = isPractice ? [FIELD, "v"] : [FIELD];
  const fields = fragment
    .slice(1)
    .split("&")
    .filter((field) => field && !dropped.includes(field.split("=")[0]));
  // A link starts with its version, and its text must stay last.
  if (isPractice) fields.splice(1, 0, FIELD);
  const hash = fields.length ? `#${fields.join("&")}` : "";
  if (hash !== location.hash) history.replaceState(null, "", location.href.split("#")[0] + hash);
}
