// The public types of <sealift-view>.
import type { Diagnostic, Solution } from "../core/types.ts";

/** A solution without its plan and proof. Call `solve` to get those. */
export type SolutionDetail = Omit<Solution, "plan" | "proof">;

export interface StepDetail {
  /** 0 before the first probe, 1 to n for the probes, n + 1 for the result; null for a V probed by hand. */
  step: number | null;
  /** The event inside the probe, or null. */
  event: number | null;
  v: number;
  /** How much cargo has arrived so far. */
  flow: number;
  demand: number;
  /** Null until the probe on screen has finished. */
  feasible: boolean | null;
}

/** An error in the input text has a line and a column. Other errors have only a code and a message. */
export type ErrorDetail = Pick<Diagnostic, "code" | "message"> & Partial<Diagnostic>;

/** Each property but `text` mirrors the attribute of its name. See docs/embedding.md. */
export interface SealiftViewElement extends HTMLElement {
  /** The input. Once set, it overrides `src` and the text between the element's tags. */
  text: string;
  src?: string | null;
  view?: "map" | "distances" | "network" | "none" | null;
  build?: number | null;
  pair?: string | null;
  around?: number | null;
  pending?: boolean;
  v?: number | null;
  step?: number | string | null;
  event?: number | null;
  controls?: string | null;
  loop?: string | boolean | null;
  speed?: number | null;
  theme?: "auto" | "light" | "dark" | null;
  arrangement?: string | null;
  autoplay?: boolean;
  editable?: boolean;
  explain?: boolean;
  residual?: boolean;
  chart?: boolean;
  practice?: boolean;
  play(): void;
  pause(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "sealift-view": SealiftViewElement;
  }
  interface GlobalEventHandlersEventMap {
    "sealift-solution": CustomEvent<SolutionDetail>;
    "sealift-step": CustomEvent<StepDetail>;
    "sealift-error": CustomEvent<ErrorDetail>;
  }
}
