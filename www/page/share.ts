// The Share dialog: a link, embed code, pictures, and the page as one file.
import { html, nothing, type TemplateResult } from "lit";
import { arrangementOf } from "../figure/state/arrangement.ts";
import { caption } from "../figure/state/narration.ts";
import { download } from "./download.ts";
import { embedCode } from "./embed-code.ts";
import { exerciseOf } from "./exercise.ts";
import { encodeLink, type Shared } from "./link.ts";
import type { PageHost, Panel } from "./panels/panel.ts";
import { Saving } from "./saving.ts";

/** Many chat apps cut a message at about this length. */
const CHAT_LENGTH = 2000;
const SINGLE_FILE = "sealift.html";
/** A field shows only the start of a longer text; copying takes all of it. */
const SHOWN_CHARACTERS = 20_000;

export function sharePanel(host: PageHost): Panel {
  const { state, player } = host;
  player.pause();
  const map = host.map?.painter?.map;
  const arrangement = map && state.snapshot?.problem.text === state.text ? arrangementOf(map) : undefined;
  const choices = { ...state.choices, arrangement };
  const saving = new Saving(host, choices);
  const isFromDisk = location.protocol === "file:";
  const script = isFromDisk ? "sealift-element.js" : new URL("sealift-element.js", location.href).href;
  /** In Practice it is made by the worker, and it stays undefined if the text is not solved. */
  let shared: Shared | undefined;
  let code = "";
  let link = "";
  let isTooLong = false;
  let hasDownloadFailed = false;
  let outcome: "copied" | "notCopied" | undefined;
  const hasNoExercise = choices.isPractice && state.status.kind !== "solved";

  const makeLinkAndCode = async (): Promise<void> => {
    shared = choices.isPractice ? await exerciseOf(state, choices) : { text: state.text, choices };
    if (!shared) return;
    code = embedCode(shared, script);
    const fragment = await encodeLink(shared);
    if (fragment) link = location.href.split("#")[0] + fragment;
    else isTooLong = true;
    state.notify();
  };
  void makeLinkAndCode();

  const copier = (text: string, label: string, action: string, rows: number): TemplateResult => {
    const copy = async ({ currentTarget }: Event): Promise<void> => {
      const field = (currentTarget as Element).parentElement?.querySelector("textarea");
      try {
        await navigator.clipboard.writeText(text);
        outcome = "copied";
      } catch {
        if (field) field.value = text;
        field?.select();
        outcome = document.execCommand("copy") ? "copied" : "notCopied";
      }
      state.notify();
    };
    const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
    return html`<div class="copier">
      <label>${label}<textarea class="field" readonly rows=${rows} .value=${shown}></textarea></label>
      <button type="button" ?disabled=${!text} @click=${copy}>${action}</button>
    </div>`;
  };
  const toggleFallback = (): void => {
    if (!shared || !state.snapshot) return;
    saving.isFallback = !saving.isFallback;
    const { t } = host;
    const description = choices.isPractice ? t.sentences([t.problem, t.question]) : caption(state.snapshot, t);
    code = embedCode(shared, script, saving.isFallback ? { file: saving.svgName, description } : undefined);
    state.notify();
  };
  // A plain download link bypasses the service worker, and the page cannot tell when it fails. A page on disk cannot fetch.
  const downloadPage = async (event: Event): Promise<void> => {
    if (isFromDisk) return;
    event.preventDefault();
    const file = await fetch(SINGLE_FILE)
      .then((response) => (response.ok ? response.blob() : undefined))
      .catch(() => undefined);
    download(SINGLE_FILE, file);
    hasDownloadFailed = !file;
    state.notify();
  };

  return {
    close: () => saving.cancel(),
    render() {
      const { share } = host.p;
      if (hasNoExercise) return html`<p class="warning">${share.noExercise}</p>`;
      return html`${choices.isPractice ? html`<p class="hint">${share.exercise}</p>` : nothing}
        ${isTooLong ? html`<p class="warning">${share.noLink}</p>` : copier(link, choices.isPractice ? share.exerciseLink : share.link, share.copyLink, 2)}
        ${link.length > CHAT_LENGTH ? html`<p class="warning">${share.longLink(link.length)}</p>` : nothing}
        ${copier(code, share.embed, share.copyEmbed, 4)}
        <label class="check"
          ><input
            type="checkbox"
            ?disabled=${!saving.hasPicture || !shared}
            @change=${toggleFallback}
          />${share.fallback}</label
        >
        ${saving.isFallback ? html`<p class="hint">${share.saveFallback(saving.svgName)}</p>` : nothing}
        ${isFromDisk ? html`<p class="hint">${share.fromDisk}</p>` : nothing}
        <div class="saving">${saving.render()}</div>
        <div class="row">
          ${
            host.isSingleFile
              ? nothing
              : html`<a href=${SINGLE_FILE} download @click=${downloadPage}>${share.offline}</a>
                  ${link ? html`<a href="embed.html${link.slice(link.indexOf("#"))}" target="_blank">${share.bare}</a>` : nothing}`
          }
        </div>
        ${hasDownloadFailed ? html`<p class="warning" role="alert">${share.notDownloaded}</p>` : nothing}
        <p class="hint" aria-live="polite">${outcome ? share[outcome] : "\u00a0"}</p>`;
    },
  };
}
