import { css, unsafeCSS, type CSSResult } from "lit";
import type { Ink } from "../../core/generated/border.ts";

/** Each colour in light and in dark. A host overrides one with `--sealift-NAME`. */
const COLOURS: Record<Ink | "background" | "line" | "accent" | "pass" | "warning", [light: string, dark: string]> = {
  background: ["#f6f3ea", "#0b141d"],
  surface: ["#fffefb", "#131f2b"],
  line: ["#d9d6ca", "#2a3b4b"],
  text: ["#16283a", "#e6edf3"],
  muted: ["#4c6272", "#9db1c1"],
  accent: ["#1c4f7c", "#8cc4f2"],
  pass: ["#1f7040", "#6fd39a"],
  fail: ["#bd1f3c", "#ff8598"],
  warning: ["#8a5a00", "#f0c060"],
  sea: ["#d5e8ee", "#0e2536"],
  shallows: ["#e9f5f4", "#16374b"],
  grid: ["#c9dfe7", "#142e41"],
  route: ["#6c8898", "#62839b"],
  open: ["#0b7f91", "#45bfd1"],
  land: ["#f4e4b4", "#5d5334"],
  coast: ["#a5894a", "#c6ae6c"],
  exit: ["#c2e4b6", "#28563a"],
  "exit-edge": ["#38783f", "#7fcb8c"],
  source: ["#e6dbf7", "#463873"],
  "source-edge": ["#674aab", "#b9a2f2"],
  base: ["#1b3a5a", "#cfe2f3"],
  cargo: ["#dc620c", "#ff9f45"],
  decisive: ["#9714b5", "#dd8bff"],
  path: ["#2450d0", "#8fb0ff"],
};

function scheme(index: number): CSSResult {
  return unsafeCSS(
    Object.entries(COLOURS)
      .map(([name, pair]) => `--_${name}:var(--sealift-${name},${pair[index]});`)
      .join(""),
  );
}

/** `all: initial` stops what a host page's styles would pass down by inheritance. */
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
    ${scheme(1)} color-scheme: dark;
  }
  @media (pointer: coarse) {
    .root {
      --_control: 44px;
    }
  }
`;
