// The entry point of a tiny script that loads with the style sheet, well before the page's main script.
import { personalisePage } from "./personalise.ts";

const root = personalisePage();

/** The main script is deferred, so it has run by the time the window has loaded, unless it failed. */
function reportLoadFailure(): void {
  if (!customElements.get("sealift-page")) root?.classList.add("failed");
}

if (document.readyState === "complete") reportLoadFailure();
else addEventListener("load", reportLoadFailure);
