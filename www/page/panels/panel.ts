import type { TemplateResult } from "lit";
import type { FigureHost, FigureOptions } from "../../figure/figure-host.ts";
import type { PageText } from "../../i18n/page-en.ts";
import type { PageInput } from "../page-input.ts";
import type { Settings } from "../storage.ts";

/** The page, as its panels and dialogs see it. */
export interface PageHost extends FigureHost {
  readonly p: PageText;
  readonly input: PageInput;
  readonly isSingleFile: boolean;
  readonly isDark: boolean;
  /** Changes the settings that are given, and stores them. */
  change(settings: Settings): void;
  /** Opens a panel, unless the reader is practising. */
  suggestPanel(name: "inside"): void;
}

/** A closer look that the reader has asked for. One is open at a time. */
export interface Panel {
  render(): TemplateResult;
  /** How the figure differs while this is open. */
  figure?(): Partial<FigureOptions>;
  close?(): void;
}
