// Applies the user's language and theme to the prerendered page, and hides the example if they have another input.
import { startingDraft } from "../starting-draft.ts";
import { loadSettings } from "../storage.ts";
import { languageOf } from "../../i18n/tags.ts";

/** Returns the prerendered page's root, or null if there is none. Calling this again changes nothing. */
export function personalisePage(): HTMLElement | null {
  const root = document.querySelector<HTMLElement>(".prerendered");
  if (!root || root.classList.contains("personalised")) return root;
  const { language = navigator.language, theme, isProblemPutAway } = loadSettings();
  const attribute = `data-${languageOf(language)}`;
  for (const words of root.querySelectorAll(`[${attribute}]`)) words.textContent = words.getAttribute(attribute);
  root.classList.add("personalised", `theme-${theme ?? "auto"}`);
  if (isProblemPutAway) root.querySelector(".problem")?.remove();

  const box = root.querySelector("textarea")!;
  if (new URLSearchParams(location.hash.slice(1)).has("s") || startingDraft().text !== box.defaultValue) {
    for (const part of root.querySelectorAll(".of-example")) part.remove();
    box.defaultValue = "";
  }
  return root;
}
