// What a figure's templates need from the element that renders them. `FigureHost` implements it.
import type { Diagnostic } from "../core/types.ts";
import type { FigureText } from "../i18n/figure-en.ts";
import type { Language } from "../i18n/tags.ts";
import type { PracticeSession } from "./practice/practice-session.ts";
import type { Presentation } from "./presenting/presentation.ts";
import type { FigureState } from "./state/figure-state.ts";
import type { Player } from "./state/player.ts";

export interface FigureContext {
  readonly state: FigureState;
  readonly player: Player;
  readonly practiceSession: PracticeSession;
  readonly presentation: Presentation;
  readonly language: Language;
  readonly t: FigureText;
  /** Whether the answer is hidden, in Practice or because the search on show has not reached it. */
  readonly hidesAnswer: boolean;
  readonly warnings: Diagnostic[];
  readonly renderRoot: HTMLElement | DocumentFragment;
  /** Whether the reader has dismissed the note that states the problem. */
  readonly isProblemPutAway: boolean;
  putProblemAway(): void;
}
