import type { TemplateResult } from "lit";
import type { FigureHost } from "../../figure/figure-host.ts";
import type { PageText } from "../../i18n/page-en.ts";
import type { PageInput } from "../page-input.ts";
import type { Settings } from "../storage.ts";

/** The part of the page that panels and dialogs can use. */
export interface PageHost extends FigureHost {
  readonly p: PageText;
  readonly input: PageInput;
  readonly isSingleFile: boolean;
  readonly isDark: boolean;
  /** Changes the settings that are given, and stores them. */
  change(settings: Settings): void;
}

/** The contents of the debugging panel by the editor, or of a dialog. */
export interface Panel {
  render(): TemplateResult;
  close?(): void;
}
