// The Share dialog: a link, embed code, pictures, and the page as one file.
import { html, nothing, type TemplateResult } from "lit";
import { svgOf } from "../core/generated/sealift.js";
import { caption } from "../lesson/narration.ts";
import { download } from "./download.ts";
import { attributesOf, encodeLink, type Shared } from "./link.ts";
import type { PageHost, Panel } from "./panels/panel.ts";

/** Many chat apps cut a message at about this length. */
const CHAT_LENGTH = 2000;
/** A field shows only the start of a longer text; copying takes all of it. */
const SHOWN_CHARACTERS = 20_000;

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export function embedCode({ text, choices }: Shared, script: string): string {
  const attributes = attributesOf(choices).map(([name, value]) => (value ? ` ${name}="${value}"` : ` ${name}`));
  // In Markdown, a blank line would end the HTML block.
  const content = text
    .trimEnd()
    .replace(/[&<>]/g, (character) => ESCAPES[character])
    .replace(/\n(?=[ \t]*\n)/g, "&#10;");
  // Not a module, which another site could load only from a host that sends CORS headers.
  return `<script defer charset="utf-8" src="${script}"></script>\n<sealift-view${attributes.join("")}>\n${content}\n</sealift-view>\n`;
}

export function sharePanel(host: PageHost): Panel {
  const { lesson, player } = host;
  player.pause();
  const shared: Shared = { text: lesson.text, choices: lesson.choices };
  const isFromDisk = location.protocol === "file:";
  const code = embedCode(shared, isFromDisk ? "sealift-element.js" : new URL("sealift-element.js", location.href).href);
  let link = "";
  let isTooLong = false;
  let outcome: "copied" | "notCopied" | undefined;
  void encodeLink(shared).then((fragment) => {
    if (fragment) link = location.href.split("#")[0] + fragment;
    else isTooLong = true;
    lesson.notify();
  });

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
      lesson.notify();
    };
    const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
    return html`<div class="copier">
      <label>${label}<textarea class="field" readonly rows=${rows} .value=${shown}></textarea></label>
      <button type="button" ?disabled=${!text} @click=${copy}>${action}</button>
    </div>`;
  };
  const savePng = (): void =>
    host.maps
      .at(-1)
      ?.painter?.snapshot()
      .toBlob((blob) => download("sealift.png", blob));
  const saveSvg = (): void => {
    const map = host.maps.at(-1)?.painter?.map;
    const svg = lesson.picture && map && svgOf(map, caption(lesson.picture, host.t));
    download("sealift.svg", svg ? new Blob([svg], { type: "image/svg+xml" }) : undefined);
  };

  return {
    render() {
      const { share } = host.p;
      return html`${isTooLong ? html`<p class="warning">${share.noLink}</p>` : copier(link, share.link, share.copyLink, 2)}
        ${link.length > CHAT_LENGTH ? html`<p class="warning">${share.longLink(link.length)}</p>` : nothing}
        ${copier(code, share.embed, share.copyEmbed, 4)}
        ${isFromDisk ? html`<p class="hint">${share.fromDisk}</p>` : nothing}
        <div class="row">
          <button type="button" ?disabled=${!lesson.picture} @click=${savePng}>${share.picture("PNG")}</button>
          <button type="button" ?disabled=${!lesson.picture} @click=${saveSvg}>${share.picture("SVG")}</button>
          ${
            host.isSingleFile
              ? nothing
              : html`<a href="sealift.html" download>${share.offline}</a>
                  ${link ? html`<a href="embed.html${link.slice(link.indexOf("#"))}" target="_blank">${share.bare}</a>` : nothing}`
          }
        </div>
        <p class="hint" aria-live="polite">${outcome ? share[outcome] : "\u00a0"}</p>`;
    },
  };
}
