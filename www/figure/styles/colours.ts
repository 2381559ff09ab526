import type { Ink } from "../../core/generated/types.ts";

export type ColourName = Ink | "background" | "line" | "accent" | "warning";
export type Colours = Record<ColourName, string>;

/** Each colour in the light and the dark theme. A host page overrides one with `--sealift-NAME`. */
export const COLOURS: Record<ColourName, [light: string, dark: string]> = {
  background: ["#f6f3ea", "#0b141d"],
  surface: ["#fffefb", "#131f2b"],
  line: ["#d9d6ca", "#2a3b4b"],
  text: ["#16283a", "#e6edf3"],
  muted: ["#4c6272", "#9db1c1"],
  accent: ["#1c4f7c", "#8cc4f2"],
  pass: ["#1f7040", "#6fd39a"],
  fail: ["#c0272d", "#ff7f86"],
  warning: ["#8a5a00", "#f0c060"],
  sea: ["#e2f0f6", "#0f283a"],
  "supply-side": ["#fbe9e4", "#35222e"],
  shallows: ["#fbfdfc", "#24405a"],
  grid: ["#c3dce8", "#1d3d54"],
  route: ["#7d95a4", "#6f8ea5"],
  open: ["#0b7487", "#45bfd1"],
  land: ["#f6e8bb", "#5d5334"],
  coast: ["#ab9153", "#c6ae6c"],
  source: ["#d3e5f8", "#1f4670"],
  "source-edge": ["#2a69b0", "#7db7f2"],
  base: ["#17304b", "#d5e5f4"],
  cargo: ["#2468b3", "#6fb1f3"],
  decisive: ["#f5a207", "#ffbb3d"],
  "decisive-text": ["#8f5200", "#ffc861"],
  "on-decisive": ["#2e1c00", "#261700"],
  path: ["#7a2fc4", "#c9a2ff"],
};

/** The CSS variables that hold the colours on the live page. */
export const CSS_COLOURS = Object.fromEntries(Object.keys(COLOURS).map((name) => [name, `var(--_${name})`])) as Colours;
