// Applies the user's language and theme to the prerendered page. It hides the example if they have another input, or
// are in Practice.
import { languageOf, type Language } from "../../i18n/tags.ts";
import { isPracticeAddress } from "../practice-address.ts";
import { startingDraft } from "../starting-draft.ts";
import { loadSettings } from "../storage.ts";

export function personalisePage(root: HTMLElement): void {
  const { language = navigator.language, theme, isProblemPutAway } = loadSettings();
  translate(root, languageOf(language));
  root.classList.add("personalised", `theme-${theme ?? "auto"}`);
  if (isProblemPutAway) root.querySelector(".problem")?.remove();

  const textarea = root.querySelector("textarea")!;
  const hasOtherInput =
    new URLSearchParams(location.hash.slice(1)).has("s") || startingDraft().text !== textarea.defaultValue;
  if (hasOtherInput || isPracticeAddress()) for (const part of root.querySelectorAll(".of-example")) part.remove();
  if (hasOtherInput) textarea.defaultValue = "";
}

/** `markup.ts` puts each translated string in a `data-` attribute, and each translated picture in a <template>. */
function translate(root: HTMLElement, language: Language): void {
  const [text, label] = [`data-${language}`, `data-label-${language}`];
  for (const element of root.querySelectorAll(`[${text}]`)) element.textContent = element.getAttribute(text);
  for (const element of root.querySelectorAll(`[${label}]`))
    element.setAttribute("aria-label", element.getAttribute(label)!);
  for (const template of root.querySelectorAll<HTMLTemplateElement>(`template[lang=${language}]`)) {
    for (const english of template.parentElement!.querySelectorAll(":scope > div")) english.remove();
    template.replaceWith(template.content);
  }
}
