// Renders the input column: the examples menu, the file button, the editor and the messages about the text.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { diagnosticsOf, messages } from "../figure/parts.ts";
import { messageOf } from "../i18n/language.ts";
import type { PageText } from "../i18n/page-en.ts";
import { draftLabels } from "./draft-labels.ts";
import type { EarlierDraft } from "./drafts.ts";
import type { Marks } from "./editor/marks.ts";
import { entryLabel, entryOnLine } from "./editor/outline.ts";
import { EXAMPLES, type ExampleName } from "./examples.ts";
import { GENERATED } from "./generate.ts";
import type { PageHost } from "./panels/panel.ts";
import { repairButton } from "./repair.ts";
import { outputVerdict, testRows } from "./test-rows.ts";

export function inputColumn(host: PageHost, editorBox: HTMLElement): TemplateResult {
  const { input, p } = host;
  const names = [...(Object.keys(EXAMPLES) as ExampleName[]), ...GENERATED];
  const { current } = input.drafts;
  const earlier = input.earlierDrafts;
  const onFile = ({ target }: Event): void => {
    const picker = target as HTMLInputElement;
    if (picker.files?.[0]) void input.openFiles([...picker.files]);
    picker.value = "";
  };
  const onMenu = ({ target }: Event): void => {
    const menu = target as HTMLSelectElement;
    // The first option is only the menu's title.
    const place = menu.selectedIndex - 1;
    if (menu.value === "delete") {
      if (confirm(p.drafts.confirmDelete(input.drafts.earlier.length))) input.deleteEarlierDrafts();
      return host.requestUpdate();
    }
    if (place >= names.length) return input.openEarlier(earlier[place - names.length].text);
    const name = names[place];
    void input.openExample(name);
    // On a phone, the figure is a screen or more above the menu.
    host.renderRoot.querySelector(".answer")?.scrollIntoView({ block: "nearest" });
    // This example's undone shipment can only be seen by stepping through the augmenting paths.
    if (name === "undo") host.state.set({ view: "network" });
  };
  const chooseFile = (): void => host.renderRoot.querySelector<HTMLInputElement>("input[type=file]")?.click();
  return html`<section class="input" aria-label=${p.inputSide}>
    <div class="row">
      <select aria-label=${p.examples.menu} @change=${onMenu}>
        <option value="" hidden .selected=${live(!input.example)}>${p.examples.own}</option>
        ${names.map((name) => html`<option value=${name} .selected=${live(name === input.example)}>${p.examples[name]}</option>`)}
        ${guard([input.drafts.earlier, input.isShowingLink, p], () => draftOptions(earlier, p))}
        ${input.drafts.earlier.length ? html`<option value="delete" .selected=${live(false)}>${p.drafts.delete}</option>` : nothing}
      </select>
      <button type="button" @click=${chooseFile}>${p.openFile}</button>
      <input type="file" multiple hidden @change=${onFile} />
    </div>
    ${testRows(host)} ${editorBox}
    ${host.numberNames.named ? html`<p class="number-tip" role="tooltip">${host.numberNames.sentence(host.t)}</p>` : nothing}
    <div class="remarks">
      <div role="alert">
        ${
          input.notices.length
            ? html`<ul class="messages">
                ${input.notices.map((notice) => html`<li>${notice(p)}</li>`)}
              </ul>`
            : nothing
        }
      </div>
      ${
        input.isShowingLink && current.isOwn
          ? html`<ul class="messages">
              <li class="agrees">
                ${p.linkOpened} <button type="button" @click=${() => input.backToDraft()}>${p.backToDraft}</button>
              </li>
            </ul>`
          : nothing
      }
      ${outputVerdict(host)} ${messages(host, (diagnostic) => input.editor.reveal(diagnostic))}
    </div>
    ${repairButton(host)}
    <details>
      <summary>${p.format.title}</summary>
      <div class="format" tabindex="0">
        ${host.isProblemPutAway ? html`<p>${host.t.problem} ${host.t.question}</p>` : nothing}
        ${p.format.lines.map(([code, meaning]) => html`<code>${code}</code><span>${meaning}</span>`)}
      </div>
    </details>
  </section>`;
}

function draftOptions(drafts: EarlierDraft[], { drafts: words }: PageText): TemplateResult[] {
  const labels = draftLabels(
    drafts.map(({ text }) => text),
    words,
  );
  return drafts.map(
    ({ isStored }, index) =>
      html`<option value="earlier${index || ""}" .selected=${live(false)}>
        ${words.option(labels[index], isStored)}
      </option>`,
  );
}

/** Positions the tooltip under the number that it describes, and keeps it within the window. */
export function placeNumberTip({ renderRoot, input, numberNames: { named } }: PageHost): void {
  const tip = renderRoot.querySelector<HTMLElement>(".number-tip");
  const coords = named && input.editor.coordsOf(named.start);
  if (!tip) return;
  tip.hidden = !coords;
  if (coords) tip.style.translate = `min(${coords.left}px, 100vw - 100% - 8px) ${coords.bottom}px`;
}

export function marksFor(host: PageHost): Marks {
  const { error, warnings } = diagnosticsOf(host);
  const { outline } = host.state;
  const doubts = warnings.filter(({ code }) => code !== "expected-agrees");
  return {
    underlines: (error ? [error] : doubts).map((diagnostic) => ({
      diagnostic,
      message: messageOf(diagnostic, host.language),
      isError: diagnostic === error,
    })),
    labelOf(line) {
      const entry = entryOnLine(outline, line);
      return entry && entryLabel(entry, host.p.records);
    },
  };
}
