import { css } from "lit";

export const controlStyles = css`
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  p,
  h1,
  h2,
  ul,
  ol,
  figure {
    margin: 0;
    padding: 0;
  }
  :focus-visible {
    outline: 2.5px solid var(--_accent);
    outline-offset: 1px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button,
  select,
  .field {
    min-height: var(--_control);
    padding: 0 10px;
    border: 1px solid var(--_line);
    border-radius: 7px;
    background: var(--_surface);
    color: inherit;
    font: inherit;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    cursor: pointer;
    white-space: nowrap;
  }
  button.square {
    flex: none;
    width: var(--_control);
    padding: 0;
  }
  button.primary,
  button[aria-pressed="true"] {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_surface);
  }
  button[aria-disabled="true"],
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  @media (hover: hover) {
    button:hover,
    select:hover {
      border-color: var(--_accent);
    }
  }
  input {
    margin: 0;
    accent-color: var(--_accent);
  }
  input[type="range"] {
    min-width: 0;
    height: var(--_control);
    cursor: pointer;
  }
  [aria-invalid="true"] {
    border-color: var(--_fail);
    outline-color: var(--_fail);
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      transition: none !important;
      animation: none !important;
    }
  }
`;
