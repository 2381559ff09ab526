import { css } from "lit";

export const pageStyles = css`
  :host {
    display: block;
  }
  .root {
    --_map-height: auto;
    display: flex;
    flex-direction: column;
    height: 100vh;
    height: 100dvh;
    min-height: 560px;
    padding: 0 14px 14px;
    background: var(--_background);
  }
  a {
    color: var(--_accent);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 8px;
  }
  .hint {
    color: var(--_muted);
    font-size: 13px;
  }
  p.warning {
    color: var(--_warning);
    font-size: 13px;
  }
  .check {
    display: flex;
    align-items: center;
    gap: 7px;
    min-height: calc(var(--_control) - 8px);
    cursor: pointer;
  }

  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: 50px;
  }
  h1 {
    display: flex;
    align-items: center;
    gap: 8px;
    font: 700 22px var(--_serif);
  }
  h1 .icon {
    width: 22px;
    height: 22px;
    color: var(--_cargo);
    stroke-width: 1;
  }
  header p {
    flex: 1;
    margin-left: 14px;
    overflow: hidden;
    color: var(--_muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  header button {
    border-color: transparent;
    background: none;
  }
  header a {
    display: flex;
    align-items: center;
    min-height: var(--_control);
    padding: 0 10px;
    color: inherit;
    text-decoration: none;
    white-space: nowrap;
  }
  header a:hover {
    text-decoration: underline;
  }

  main {
    display: grid;
    flex: 1;
    grid-template:
      "problem figure" auto "input figure" minmax(0, 1fr) "closer figure" auto / clamp(300px, 25vw, 400px)
      minmax(0, 1fr);
    column-gap: 14px;
    min-height: 0;
  }
  main:has(.closer.open) {
    grid-template-rows: auto minmax(170px, 1fr) fit-content(70%);
  }
  .problem {
    grid-area: problem;
    margin-bottom: 8px;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
  }
  @media (min-width: 821px) {
    /* A closer look needs the room. */
    main:has(.closer.open) .problem {
      display: none;
    }
  }
  .figure {
    grid-area: figure;
  }
  .input {
    display: flex;
    grid-area: input;
    flex-direction: column;
    gap: 8px;
    min-height: 0;
  }
  .input select {
    flex: 1;
    width: 0;
    padding: 0 4px;
    text-overflow: ellipsis;
  }
  .repair {
    flex: none;
    align-self: start;
    max-width: 100%;
    padding-block: 4px;
    border-color: var(--_accent);
    color: var(--_accent);
    font-size: 13px;
    font-weight: 650;
    text-align: left;
    white-space: normal;
  }
  .remarks {
    display: grid;
    flex: none;
    gap: 6px;
    max-height: 45%;
    overflow: auto;
  }
  .remarks:not(:has(li)) {
    margin-top: -8px;
  }
  .remarks > div:not(:has(li)) {
    position: absolute;
  }

  .editor {
    flex: 1;
    min-height: 60px;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .editor:focus-within {
    outline: 2.5px solid var(--_accent);
    outline-offset: -1px;
  }
  .editor .cm-editor {
    height: 100%;
  }
  .editor .cm-editor.cm-focused {
    outline: none;
  }
  .editor .cm-editor .cm-scroller {
    font: 13px/21px var(--_mono);
  }
  .editor .cm-editor .cm-content {
    padding: 6px 0;
    caret-color: var(--_text);
  }
  .editor .cm-editor .cm-gutters {
    border: 0;
    background: var(--_surface);
    color: var(--_muted);
    font-size: 11px;
  }
  .editor .cm-editor .cm-lineNumbers {
    min-width: 28px;
  }
  .records {
    min-width: 66px;
    border-right: 1px solid var(--_line);
    font-family: system-ui, sans-serif;
  }
  .records .cm-gutterElement {
    padding: 0 8px 0 6px;
    white-space: nowrap;
  }
  /* Longhands, since WebKit drops a text-decoration that has more than the line in it. */
  .mistake,
  .doubt {
    text-decoration-line: underline;
    text-decoration-skip-ink: none;
    text-underline-offset: 3px;
  }
  .mistake {
    text-decoration-style: wavy;
    text-decoration-color: var(--_fail);
    text-decoration-thickness: 1.5px;
    background: color-mix(in srgb, var(--_fail) 13%, transparent);
  }
  .doubt {
    text-decoration-style: dotted;
    text-decoration-color: var(--_warning);
    text-decoration-thickness: 2px;
  }

  .closer {
    display: flex;
    grid-area: closer;
    margin-top: 10px;
    flex-direction: column-reverse;
    gap: 8px;
    min-height: 0;
  }
  .tabs {
    display: grid;
    grid-template-columns: 1fr 1.4fr 1fr;
    gap: 5px;
    font-size: 13px;
  }
  .tabs button {
    padding: 0 6px;
  }
  .tabs button:nth-child(7) {
    grid-column: 1 / -1;
  }
  @media (min-width: 821px) {
    /* The tabs stand on the window's foot, so one that comes later goes on top and moves no other. */
    .tabs button:nth-child(7) {
      order: -1;
    }
  }
  .panel {
    min-height: 0;
    padding: 10px 12px;
    overflow: auto;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    font-size: 13.5px;
  }
  .panel h2 {
    font-size: 14px;
  }
  summary {
    color: var(--_muted);
    font-size: 13px;
    cursor: pointer;
  }
  .format {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 2px 10px;
    max-height: 34vh;
    padding-top: 4px;
    overflow: auto;
    font-size: 12.5px;
  }
  .format p {
    grid-column: 1 / -1;
  }
  .number-tip {
    position: fixed;
    top: 4px;
    left: -6px;
    z-index: 400;
    padding: 3px 8px;
    border-radius: 6px;
    background: var(--_text);
    color: var(--_surface);
    font-size: 12.5px;
    pointer-events: none;
  }
  .format code {
    white-space: nowrap;
  }
  code,
  kbd {
    font: 12px/1.65 var(--_mono);
  }
  .code {
    list-style: none;
  }
  .code + .code {
    margin-top: 6px;
  }
  .code li {
    margin: 0 -6px;
    padding: 0 3px;
    border-left: 3px solid transparent;
    white-space: pre;
  }
  .code [aria-current] {
    border-color: var(--_path);
    background: color-mix(in srgb, var(--_path) 13%, transparent);
  }
  table {
    border-collapse: collapse;
    font-size: 12.5px;
  }
  caption {
    padding-bottom: 3px;
    font-weight: 650;
    text-align: left;
  }
  th {
    color: var(--_muted);
    font-weight: 500;
  }
  th,
  td {
    padding: 2px 5px;
    text-align: right;
  }
  .plan tr {
    border-bottom: 1px solid var(--_line);
  }
  .plan :is(th, td):nth-child(-n + 2) {
    text-align: left;
  }
  .distances td {
    color: var(--_muted);
  }
  .distances .open {
    background: color-mix(in srgb, var(--_open) 16%, transparent);
    color: var(--_text);
    font-weight: 700;
  }
  table [tabindex]:is(:hover, :focus) {
    outline: 2px solid var(--_path);
    outline-offset: -2px;
  }
  .entry {
    display: flex;
    align-items: center;
    gap: 5px;
    margin-top: -4px;
  }
  .entry > :first-child {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
  }
  .entry > span:last-child {
    width: var(--_control);
  }
  .finder {
    margin-top: 0;
    padding-top: 8px;
    border-top: 1px solid var(--_line);
  }
  .more {
    margin-bottom: 4px;
  }
  .entry .field {
    width: 93px;
    padding: 0 7px;
  }
  .claim {
    margin-top: 0;
  }
  .suspects {
    display: grid;
    gap: 6px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .suspects code {
    display: block;
    font-weight: 700;
  }
  .entry .short {
    width: 52px;
    padding: 0 5px;
  }

  dialog {
    width: min(560px, 100vw - 24px);
    max-width: none;
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: inherit;
  }
  dialog::backdrop {
    background: #0b141d88;
  }
  dialog > .stack {
    gap: 12px;
    padding: 14px 18px;
  }
  dialog h2 {
    flex: 1;
    font: 700 19px var(--_serif);
  }
  dialog a {
    padding: 12px 8px 12px 0;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 5px 20px;
    margin: 0;
  }
  dd {
    margin: 0;
  }
  kbd {
    white-space: pre;
  }
  .copier {
    display: grid;
    justify-items: start;
    gap: 6px;
  }
  .copier label {
    display: grid;
    gap: 3px;
    width: 100%;
    font-weight: 600;
  }
  .copier textarea {
    padding: 6px 8px;
    font: 12px/1.4 var(--_mono);
    resize: none;
    word-break: break-all;
  }
  .saving {
    padding-top: 12px;
    border-top: 1px solid var(--_line);
  }
  .recording progress {
    flex: 1;
    accent-color: var(--_accent);
  }
  .drop {
    position: fixed;
    inset: 10px;
    z-index: 500;
    display: grid;
    place-items: center;
    border: 3px dashed var(--_accent);
    border-radius: 16px;
    background: color-mix(in srgb, var(--_surface) 88%, transparent);
    font: 700 24px var(--_serif);
    pointer-events: none;
  }

  @media (pointer: coarse) {
    .keys {
      display: none;
    }
    th,
    td,
    summary {
      padding-block: 12px;
    }
    .editor .cm-editor .cm-scroller,
    .field {
      font-size: 16px;
    }
  }
  @media (max-width: 820px) {
    .root {
      --_map-height: clamp(260px, 43vh, 520px);
      height: auto;
      min-height: 100vh;
      padding: 0 8px 14px;
    }
    header p {
      visibility: hidden;
      margin: 0;
    }
    header :is(a, button:not(.square)) {
      padding: 0 8px;
    }
    main {
      display: flex;
      flex-direction: column;
    }
    .editor {
      flex: none;
      height: 320px;
    }
    .remarks {
      max-height: none;
    }
    .closer {
      flex-direction: column;
      margin-bottom: 10px;
    }
    .panel {
      max-height: 60vh;
    }
  }
`;
