// The script of `embed.html#…`, which fills the window with one figure, for sites that allow only iframes.
import type { SealiftViewElement } from "../element/types.ts";
import { attributesOf } from "../figure/state/attributes.ts";
import { languageOf } from "../i18n/tags.ts";
import { PAGE_TEXTS } from "../i18n/page-language.ts";
import { EXAMPLES } from "./examples.ts";
import { decodeLink } from "./link.ts";

/** The attributes that the query string may set. `src` is excluded, so that a link cannot make the page fetch a URL. */
const FROM_QUERY = ["controls", "autoplay", "loop", "speed", "theme", "lang", "editable"];

async function showEmbedded(): Promise<void> {
  const query = new URLSearchParams(location.search);
  const { hash } = location;
  const shared = await decodeLink(hash);
  if (hash !== location.hash) return;
  document.documentElement.lang = query.get("lang") ?? navigator.language;
  if (typeof shared === "string") {
    const { linkFaults } = PAGE_TEXTS[languageOf(document.documentElement.lang)];
    return document.body.replaceChildren(
      Object.assign(document.createElement("p"), {
        role: "alert",
        style: "margin:2em",
        textContent: linkFaults[shared],
      }),
    );
  }
  const view: SealiftViewElement = document.createElement("sealift-view");
  const fromQuery = [...query].filter(([name]) => FROM_QUERY.includes(name));
  for (const [name, value] of [...(shared ? attributesOf(shared.choices) : []), ...fromQuery])
    view.setAttribute(name, value);
  view.textContent = shared?.text ?? EXAMPLES.tour();
  view.toggleAttribute("data-fills-window");
  view.style.cssText = "min-height:100dvh;--sealift-height:max(160px,40vh)";
  document.body.replaceChildren(view);
}

document.body.style.cssText = "margin:0;font-family:system-ui,sans-serif";
addEventListener("hashchange", () => void showEmbedded());
void showEmbedded();
