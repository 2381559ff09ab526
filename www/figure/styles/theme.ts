import { css, unsafeCSS, type CSSResult } from "lit";
import { COLOURS } from "./colours.ts";

function scheme(index: number): CSSResult {
  return unsafeCSS(
    Object.entries(COLOURS)
      .map(([name, pair]) => {
        // A host that changes the accent of the decisive shipment also means the words about it.
        const fallback = name === "decisive-text" ? `var(--sealift-decisive,${pair[index]})` : pair[index];
        return `--_${name}:var(--sealift-${name},${fallback});`;
      })
      .join(""),
  );
}

export const DARK_COLOURS = css`
  ${scheme(1)} color-scheme: dark;
`;

/** `all: initial` keeps the figure from inheriting the host page's styles. */
export const themeStyles = css`
  .root {
    all: initial;
    ${scheme(0)}
    --_control: 32px;
    --_radius: var(--sealift-radius, 10px);
    --_serif: "Iowan Old Style", "Palatino Linotype", Palatino, Georgia, serif;
    --_mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
    box-sizing: border-box;
    visibility: inherit;
    direction: ltr;
    color-scheme: light;
    color: var(--_text);
    font: 14px/1.45
      var(--sealift-font, system-ui, -apple-system, "Segoe UI", "PingFang SC", "Microsoft YaHei", sans-serif);
    font-variant-numeric: lining-nums tabular-nums;
  }
  .root.dark {
    ${DARK_COLOURS}
  }
  @media (pointer: coarse) {
    .root {
      --_control: 44px;
    }
  }
`;
