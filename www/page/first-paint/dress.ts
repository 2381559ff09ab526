// Fits the HTML's opening to its reader: their language and theme, and no example's map in place of their own input.
import { startingDraft } from "../starting-draft.ts";
import { loadSettings } from "../storage.ts";
import { languageOf } from "../../i18n/tags.ts";

/** Returns the opening, where the page still has one. A second call changes nothing. */
export function dressOpening(): HTMLElement | null {
  const root = document.querySelector<HTMLElement>(".opening");
  if (!root || root.classList.contains("dressed")) return root;
  const { language = navigator.language, theme, isProblemPutAway } = loadSettings();
  const attribute = `data-${languageOf(language)}`;
  for (const words of root.querySelectorAll(`[${attribute}]`)) words.textContent = words.getAttribute(attribute);
  root.classList.add("dressed", `theme-${theme ?? "auto"}`);
  if (isProblemPutAway) root.querySelector(".problem")?.remove();

  const box = root.querySelector("textarea")!;
  if (new URLSearchParams(location.hash.slice(1)).has("s") || startingDraft().text !== box.defaultValue) {
    for (const part of root.querySelectorAll(".of-example")) part.remove();
    box.defaultValue = "";
  }
  return root;
}
