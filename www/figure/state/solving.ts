// From a text to its solution, where a newer text supersedes an older one.
import type { CanvasShape } from "../../core/generated/types.ts";
import type { Diagnostic } from "../../core/types.ts";
import { ask } from "../../worker/client.ts";
import { TroubleError, type Trouble } from "../../worker/queue.ts";
import type { Progress, Solved } from "../../worker/types.ts";

/** Work shorter than this shows no progress. */
export const PATIENCE_MS = 300;

export type Status =
  | { kind: "solved" }
  /** `progress` appears once the work has lasted. */
  | { kind: "solving"; progress?: Progress }
  | { kind: "invalid"; error: Diagnostic }
  | { kind: "troubled"; trouble: Trouble }
  | { kind: "cancelled" }
  | { kind: "empty" };

/** A text that has a solution. */
export interface Problem extends Solved {
  text: string;
  /** Positions for its places to keep, as x and y in turn. */
  pins?: Float32Array;
}

export interface Outcome {
  status: Status;
  problem?: Problem;
  outline?: Uint32Array;
}

export class Solving {
  #work = new AbortController();
  readonly #report: (outcome: Outcome) => void;

  constructor(report: (outcome: Outcome) => void) {
    this.#report = report;
  }

  /** Aborts when the text changes or the work is stopped: every task about the text should carry it. */
  get signal(): AbortSignal {
    return this.#work.signal;
  }

  stop(): void {
    this.#work.abort();
    this.#work = new AbortController();
  }

  /** With `shape`, the solution comes with a map of that shape. */
  async solve(text: string, pins?: Float32Array, shape?: CanvasShape): Promise<void> {
    this.stop();
    const { signal } = this;
    let [progress, hasLasted]: [Progress, boolean] = [{ stage: "distances", done: 0 }, false];
    const onProgress = (latest: Progress): void => {
      progress = latest;
      if (hasLasted && !signal.aborted) this.#report({ status: { kind: "solving", progress } });
    };
    const timer = setTimeout(() => {
      hasLasted = true;
      onProgress(progress);
    }, PATIENCE_MS);
    try {
      const reading = await ask({ text, signal, onProgress }, "solve", shape && { shape, pins });
      const { outline } = reading;
      if (signal.aborted) return;
      if ("error" in reading) this.#report({ status: { kind: "invalid", error: reading.error }, outline });
      else this.#report({ status: { kind: "solved" }, problem: { ...reading.solved, text, pins }, outline });
    } catch (error) {
      this.explain(error);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Reports a task's failure, unless it was only superseded. */
  explain(error: unknown): void {
    if (error instanceof TroubleError) this.#report({ status: { kind: "troubled", trouble: error.trouble } });
    else if (!(error instanceof DOMException && error.name === "AbortError")) throw error;
  }
}
