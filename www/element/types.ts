// The public face of <sealift-view>.
import type { Diagnostic, Solution } from "../core/types.ts";

/** A solution without its plan and proof, which `solve` gives. */
export type SolutionDetail = Omit<Solution, "plan" | "proof">;

export interface StepDetail {
  /** 0 before the first probe, 1 to n for the probes, n + 1 for the result; null for a V probed by hand. */
  step: number | null;
  /** The event inside the probe, or null. */
  event: number | null;
  v: number;
  /** What has arrived so far. */
  flow: number;
  demand: number;
  /** Null until the probe on show is finished. */
  feasible: boolean | null;
}

/** A mistake in the text has its line. Other faults have only a code and a message. */
export type ErrorDetail = Pick<Diagnostic, "code" | "message"> & Partial<Diagnostic>;

/** Each property but `text` mirrors the attribute of its name. See docs/embedding.md. */
export interface SealiftViewElement extends HTMLElement {
  /** The input. Once set, it wins over `src` and the element's own text. */
  text: string;
  src?: string | null;
  view?: "map" | "network" | null;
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
