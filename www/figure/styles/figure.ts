import { css } from "lit";

export const figureStyles = css`
  .figure {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }

  .problem {
    display: flex;
    align-items: start;
    gap: 2px;
    padding: 7px 4px 7px 12px;
    background: color-mix(in srgb, var(--_accent) 7%, var(--_surface));
    font-size: 13px;
    line-height: 1.35;
  }
  .problem p {
    flex: 1;
  }
  .problem b {
    font-weight: 600;
  }
  .problem button {
    margin-block: -4px;
    border-color: transparent;
    background: none;
    color: var(--_muted);
  }
  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 16px;
    padding: 8px 14px;
  }
  .answer {
    display: flex;
    flex: 1 1 300px;
    align-items: center;
    gap: 14px;
    min-height: 44px;
  }
  .answer .value {
    display: flex;
    align-items: baseline;
    gap: 9px;
  }
  .answer .name {
    color: var(--_muted);
    font-size: 11.5px;
    font-weight: 600;
    letter-spacing: 0.08em;
    text-transform: uppercase;
    white-space: nowrap;
  }
  .answer output {
    font: 700 clamp(24px, 180px / var(--_digits), 40px) / 1.1 var(--_serif);
    font-variant-numeric: lining-nums;
  }
  .answer.withheld {
    min-height: var(--_told-height, 44px);
  }
  .answer p {
    line-height: 1.35;
  }
  .decisive {
    color: var(--_decisive);
  }
  .answer small {
    display: block;
    color: var(--_muted);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .switch {
    display: flex;
    font-size: 13px;
  }
  .switch button:first-child {
    border-radius: 7px 0 0 7px;
  }
  .switch button:last-child {
    margin-left: -1px;
    border-radius: 0 7px 7px 0;
  }

  .map-area {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    gap: 2px;
    height: var(--_map-height);
    min-height: 200px;
    background: var(--_sea);
  }
  .map-area.paired {
    background: var(--_surface);
  }
  .pane {
    position: relative;
    display: grid;
    flex: 1;
    min-width: 0;
    transition:
      opacity 0.2s,
      filter 0.2s;
  }
  .pane:has(.chip) {
    grid-template-rows: auto minmax(0, 1fr);
  }
  .stale .search {
    filter: grayscale(1);
  }
  .stale .pane {
    opacity: 0.5;
    filter: grayscale(0.85);
  }
  .notice {
    position: absolute;
    border: 1px solid var(--_line);
    border-radius: 7px;
    background: var(--_surface);
    font-size: 12.5px;
  }
  .chip {
    order: -1;
    padding: 3px 14px;
    border-top: 1px solid var(--_line);
    background: var(--_surface);
    font-size: 12.5px;
  }
  .chip.pass,
  .chip.fail {
    font-weight: 650;
  }
  .pass {
    color: var(--_pass);
  }
  .fail {
    color: var(--_fail);
  }
  .notice {
    top: 12px;
    left: 50%;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 6px 10px;
    width: max-content;
    max-width: calc(100% - 24px);
    padding: 7px 12px;
    translate: -50%;
    box-shadow: 0 4px 14px #0002;
    font-size: 13px;
  }
  .notice progress {
    width: 110px;
    accent-color: var(--_accent);
  }

  .key {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    padding: 0 14px;
    border-bottom: 1px solid var(--_line);
  }
  .key label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: calc(var(--_control) - 8px);
    font-size: 12.5px;
    cursor: pointer;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 1px 14px;
    padding: 5px 0;
    color: var(--_muted);
    font-size: 11.5px;
    list-style: none;
  }
  .legend li {
    display: flex;
    align-items: center;
    gap: 5px;
    cursor: help;
  }
  .meaning {
    position: absolute;
    bottom: calc(100% + 4px);
    max-width: 240px;
    margin-left: -4px;
    padding: 6px 10px;
    border: 1px solid var(--_line);
    border-radius: 8px;
    background: var(--_surface);
    box-shadow: 0 4px 14px #0002;
    color: var(--_text);
    font-size: 12.5px;
    opacity: 0;
    pointer-events: none;
  }
  .legend li:hover .meaning {
    opacity: 1;
  }
  .legend svg {
    width: 16px;
    height: 16px;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .search {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: 8px 14px 10px;
  }
  .story {
    display: flex;
    align-items: center;
    gap: 4px 20px;
    min-height: 42px;
  }
  .caption {
    flex: 1;
    font-size: 14.5px;
    line-height: 1.35;
  }
  .caption b {
    margin-right: 5px;
  }
  sealift-meter {
    flex: 0 0 190px;
    color: var(--_muted);
    font-size: 12px;
  }
  .meter p {
    display: flex;
    justify-content: space-between;
    gap: 8px;
  }
  .meter b {
    color: var(--_text);
  }
  .bar {
    height: 8px;
    margin-top: 2px;
    overflow: hidden;
    border-radius: 4px;
    background: color-mix(in srgb, var(--_line) 70%, transparent);
  }
  .bar div {
    height: 100%;
    background: var(--_cargo);
    transition: width 0.15s;
  }
  .bar .full {
    background: var(--_pass);
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 28px;
  }
  .player,
  .probe {
    display: flex;
    flex: 1 1 250px;
    align-items: center;
    gap: 6px;
    min-width: 0;
  }
  .player {
    flex: 1.3 1 300px;
    flex-wrap: wrap;
  }
  .player .primary {
    min-width: 86px;
    font-weight: 600;
  }
  .controls [type="range"] {
    flex: 1;
    width: 40px;
    margin: 0 4px;
  }
  .player select {
    padding: 0 4px;
  }
  .probe i {
    font: italic 700 17px var(--_serif);
  }
  .probe .field {
    width: 96px;
  }
  @supports (field-sizing: content) {
    .probe .field {
      field-sizing: content;
      width: auto;
      min-width: 96px;
      max-width: 50%;
    }
  }
  .why {
    display: grid;
    gap: 6px;
  }
  .figure > .why {
    padding: 10px 14px;
    border-top: 1px solid var(--_line);
  }

  .messages {
    display: grid;
    gap: 6px;
    list-style: none;
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  .messages li {
    --_tone: var(--_warning);
    padding: 6px 10px;
    border-left: 3px solid var(--_tone);
    border-radius: 4px;
    background: color-mix(in srgb, var(--_tone) 9%, var(--_surface));
  }
  .messages .error {
    --_tone: var(--_fail);
  }
  .messages .agrees {
    --_tone: var(--_pass);
  }
  .messages b,
  .messages button {
    min-height: 0;
    margin-right: 4px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_tone);
    font-weight: 650;
  }
  .messages button {
    text-decoration: underline;
  }

  @container (max-width: 560px) {
    .key,
    .search {
      padding-inline: 10px;
    }
    .top {
      display: contents;
    }
    .answer {
      display: flow-root;
      flex: none;
      padding: 8px 10px;
    }
    .switch {
      order: 2;
      padding: 0 10px 10px;
    }
    .answer small {
      clear: left;
      font-size: 11.5px;
    }
    .answer .value {
      float: left;
      margin-right: 10px;
      flex-direction: column;
      gap: 0;
    }
    .answer output {
      font-size: clamp(19px, 150px / var(--_digits), 32px);
    }
    .answer p {
      font-size: 13px;
      line-height: 1.3;
    }
    .map-area.paired {
      flex-direction: column;
      height: calc(var(--_map-height) * 1.8);
    }
    .story {
      flex-direction: column;
      align-items: stretch;
    }
    .caption {
      flex: none;
      min-height: 2.7em;
      font-size: 14px;
    }
    sealift-meter {
      flex: none;
    }
    /* The player and the story come straight under the map, so that Play can be watched on one screen. */
    .search {
      order: 1;
    }
    .key {
      order: 3;
      border-top: 1px solid var(--_line);
      border-bottom: 0;
    }
    .figure > .why {
      order: 4;
    }
    .controls {
      display: contents;
    }
    .player {
      order: -1;
    }
    .meaning {
      left: 14px;
      max-width: calc(100% - 20px);
    }
    .legend {
      gap: 0 10px;
    }
  }
`;
