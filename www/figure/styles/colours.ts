import type { Ink } from "../../core/generated/types.ts";

export type ColourName = Ink | "background" | "line" | "accent" | "pass" | "warning";

/** Each colour in light and in dark. A host overrides one with `--sealift-NAME`. */
export const COLOURS: Record<ColourName, [light: string, dark: string]> = {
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
