// The entry point of a tiny script that loads with the style sheet. It sets up the prerendered page, and then starts
// the page's main script.
import { personalisePage } from "./personalise.ts";
import { listenForPlay } from "./play-button.ts";
import { saveTyping } from "./save-typing.ts";

const root = document.querySelector<HTMLElement>(".prerendered")!;
const textarea = root.querySelector("textarea")!;
const { module, standalone } = document.currentScript!.dataset;

personalisePage(root);
saveTyping(textarea);
listenForPlay(root.querySelector(".player .primary")!);
root.querySelector(".paste-hint")?.addEventListener("click", (event) => {
  event.preventDefault();
  root.querySelector(".input")!.scrollIntoView();
  textarea.focus();
  textarea.select();
});

// A browser refuses modules in a page on disk, and from a host that sends them with the wrong type.
import(`${new URL(module!, location.href)}`).catch(loadStandaloneScript);

/** Loads the whole page as one classic script, which has the wasm embedded. */
function loadStandaloneScript(): void {
  const script = Object.assign(document.createElement("script"), { src: standalone });
  for (const name of ["load", "error"])
    script.addEventListener(name, () => root.classList.toggle("failed", !customElements.get("sealift-page")));
  document.head.append(script);
}
