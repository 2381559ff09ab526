// `index.html?embed#…`: one element that fills the window, for sites that allow only iframes.
import { SealiftView } from "../element/view.ts";
import { languageOf } from "../text/language.ts";
import { pageEn } from "../text/page-en.ts";
import { pageZh } from "../text/page-zh.ts";
import { EXAMPLES } from "./examples.ts";
import { attributesOf, decodeLink } from "./link.ts";

/** `src` is not among them: a link must not make the page fetch from elsewhere. */
const FROM_QUERY = ["controls", "autoplay", "loop", "speed", "theme", "lang", "editable"];

export async function showEmbedded(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const shared = await decodeLink(location.hash);
  document.documentElement.lang = query.get("lang") ?? navigator.language;
  if (typeof shared === "string") {
    const { linkFaults } = languageOf(document.documentElement.lang) === "zh" ? pageZh : pageEn;
    return document.body.replaceChildren(Object.assign(document.createElement("p"), { role: "alert", textContent: linkFaults[shared] }));
  }
  const view = new SealiftView();
  const fromQuery = [...query].filter(([name]) => FROM_QUERY.includes(name));
  for (const [name, value] of [...(shared ? attributesOf(shared.choices) : []), ...fromQuery]) view.setAttribute(name, value);
  view.text = shared?.text ?? EXAMPLES.tour();
  view.style.cssText = "height:100vh;--sealift-height:200px";
  document.body.replaceChildren(view);
}
