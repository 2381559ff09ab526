// Renders the controls for moving between tests, and the comparison with an expected output file.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { iconButton } from "../figure/icons.ts";
import { isSecret } from "../figure/state/secret.ts";
import type { PageText } from "../i18n/page-en.ts";
import type { PageHost } from "./panels/panel.ts";
import { shortName } from "./shorten.ts";

/** A menu lists this many tests on either side of the present one. */
const MENU_REACH = 500;

interface Stepper {
  words: PageText["tests"]["files" | "parts"];
  count: number;
  index: number;
  isChanged: boolean;
  detail(index: number): string;
  go(index: number, step: number): void;
}

export function testRows(host: PageHost): TemplateResult {
  const { input, p } = host;
  const { position, isFileChanged, isPartChanged } = input.tests;
  const { files, parts } = position;
  const ofFiles: Stepper | undefined = files && {
    words: p.tests.files,
    count: files.all.length,
    index: files.index,
    isChanged: isFileChanged,
    detail: (index) => shortName(files.all[index].input.name),
    go: (index, step) => void input.openTestFile(index, step),
  };
  const ofParts: Stepper | undefined = parts && {
    words: p.tests.parts,
    count: parts.lines.length,
    index: parts.index,
    isChanged: isPartChanged,
    detail: (index) => p.tests.fromLine(parts.lines[index]),
    go: (index) => void input.openTestPart(index),
  };
  return html`${[ofFiles, ofParts].map((stepper) => (stepper && stepper.count > 1 ? stepperRow(stepper, p) : nothing))}`;
}

function stepperRow({ words, count, index, isChanged, detail, go }: Stepper, p: PageText): TemplateResult {
  const first = Math.max(0, index - MENU_REACH);
  const listed = Array.from({ length: Math.min(count, index + MENU_REACH) - first }, (_, place) => first + place);
  const option = (each: number): TemplateResult => {
    const label = words.option(each + 1, count, detail(each)) + (isChanged && each === index ? p.tests.changed : "");
    return html`<option value=${each} .selected=${live(each === index)}>${label}</option>`;
  };
  const stepButton = (step: -1 | 1): TemplateResult => {
    const isAtEnd = index + step < 0 || index + step >= count;
    const name = step < 0 ? "previous" : "next";
    return iconButton(name, words[name], () => isAtEnd || go(index + step, step), isAtEnd);
  };
  return html`<div class="row tests">
    <select
      aria-label=${words.menu}
      @change=${({ target }: Event) => go(Number((target as HTMLSelectElement).value), 0)}
    >
      ${repeat(listed, (each) => each, option)}
    </select>
    ${stepButton(-1)}${stepButton(1)}
  </div>`;
}

/** Says whether the answer agrees with the output file. It says nothing after an edit, or during Practice. */
export function outputVerdict({ input, state, p }: PageHost): TemplateResult | typeof nothing {
  const { position, isFileChanged, isPartChanged, isCounted } = input.tests;
  const expected = position.files?.all[position.files.index].expected;
  const isChanged = isFileChanged || isPartChanged;
  if (isSecret(state)) return nothing;
  if (!expected || isChanged || !isCounted || state.status.kind !== "solved" || !state.problem) return nothing;
  const [file, count, answer] = [
    shortName(expected.file),
    position.parts?.lines.length ?? 1,
    `${state.problem.answer}`,
  ];
  const wanted = expected.answers.length === count ? expected.answers[position.parts?.index ?? 0] : undefined;
  const agrees = wanted === answer;
  const text = !wanted
    ? p.tests.noAnswers(file, count)
    : agrees
      ? p.tests.agrees(file, wanted)
      : p.tests.differs(file, wanted, answer);
  return html`<ul class="messages">
    <li class=${agrees ? "agrees" : "warning"}><b aria-hidden="true">${agrees ? "✓" : "⚠\ufe0e"}</b>${text}</li>
  </ul>`;
}
