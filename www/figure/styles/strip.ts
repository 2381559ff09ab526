import { css } from "lit";

export const stripStyles = css`
  :host {
    display: block;
  }
  .strip {
    padding-top: 9px;
    border-radius: 6px;
    cursor: pointer;
  }
  .track {
    position: relative;
    height: calc(var(--_control) - 4px);
    border-radius: 6px;
    background: color-mix(in srgb, var(--_line) 30%, transparent);
  }
  .track > * {
    position: absolute;
    top: 0;
    bottom: 0;
  }
  .fails,
  .passes,
  .bracket,
  .needle,
  .mark {
    transition:
      left 0.45s,
      width 0.45s;
  }
  .fails {
    border-radius: 6px 0 0 6px;
    --_hatch: color-mix(in srgb, var(--_fail) 11%, transparent);
    background: repeating-linear-gradient(135deg, var(--_hatch) 0 25%, transparent 25% 50%) 0 0 / 10px 10px
      color-mix(in srgb, var(--_fail) 6%, transparent);
  }
  .passes {
    border-radius: 0 6px 6px 0;
    background: color-mix(in srgb, var(--_pass) 14%, transparent);
  }
  .bracket {
    pointer-events: none;
    min-width: 4px;
    margin: -2px 0;
    border: 2px solid var(--_accent);
    border-radius: 6px;
  }
  .cell {
    display: grid;
    place-items: center;
    padding-top: 2px;
    border-radius: 5px;
    font-size: 12px;
  }
  .tick {
    translate: -50%;
  }
  .track.empty > *,
  .note.empty {
    visibility: hidden;
  }
  .dropping > :is(.cell, .gap, .bracket) {
    /* Each lands as its distance leaves the foot of the map. */
    animation: drop calc(var(--_drop) * 0.08) calc(var(--_drop) * (0.28 + 0.6 * var(--_turn, 1))) backwards
      var(--_state);
  }
  @keyframes drop {
    from {
      opacity: 0;
      transform: translateY(-22px);
    }
  }
  .gap {
    top: -11px;
    bottom: auto;
    z-index: 1;
    padding: 0 4px;
    border-radius: 4px;
    translate: -50%;
    background: var(--_surface);
    color: var(--_fail);
    font-size: 11px;
    line-height: 15px;
  }
  .cell.settled {
    color: var(--_muted);
  }
  .cell.current {
    background: var(--_text);
    color: var(--_surface);
    font-weight: 700;
  }
  .cell.answer {
    background: var(--_pass);
    color: var(--_surface);
    font-weight: 700;
  }
  .needle {
    border-left: 2px solid var(--_text);
    margin-left: -1px;
  }
  .needle b {
    position: absolute;
    top: 50%;
    left: 5px;
    padding: 0 5px;
    border-radius: 4px;
    translate: 0 -50%;
    background: var(--_text);
    color: var(--_surface);
    font-size: 12px;
  }
  .needle.flipped b {
    right: 7px;
    left: auto;
  }
  .mark {
    top: -9px;
    bottom: auto;
    width: 14px;
    height: 14px;
    margin-left: -7px;
    border-radius: 50%;
    background: var(--_pass);
    box-shadow: 0 0 0 1.5px var(--_surface);
    color: var(--_surface);
    font: 700 9px/14px sans-serif;
    text-align: center;
  }
  .mark.fail {
    border-radius: 3px;
    background: var(--_fail);
  }
  .note {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    margin-top: 2px;
    color: var(--_muted);
    font-size: 11.5px;
  }
  .note span:last-child {
    flex: none;
  }
  .curve {
    position: relative;
    height: 58px;
    margin-bottom: 10px;
    color: var(--_muted);
    font-size: 11.5px;
  }
  .curve svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  .curve path {
    fill: none;
    vector-effect: non-scaling-stroke;
  }
  .curve .area {
    fill: var(--_cargo);
    opacity: 0.12;
  }
  .line {
    stroke: var(--_cargo);
    stroke-width: 2;
  }
  .line.sampled {
    stroke-width: 1;
    stroke-dasharray: 2 3;
  }
  .dots {
    stroke: var(--_cargo);
    stroke-width: 5;
    stroke-linecap: round;
  }
  .demand {
    stroke: var(--_muted);
    stroke-dasharray: 4 4;
  }
  .now {
    stroke: var(--_text);
  }
  .curve span {
    position: absolute;
  }
  .top {
    top: 2px;
    left: 0;
  }
  .title {
    right: 6px;
    bottom: 2px;
  }
`;
