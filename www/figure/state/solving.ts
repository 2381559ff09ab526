// Solves a text in the worker and reports its progress. Starting a new text aborts the previous one.
import type { CanvasShape } from "../../core/generated/types.ts";
import type { Diagnostic } from "../../core/types.ts";
import { ask } from "../../worker/client.ts";
import { TroubleError, type Trouble } from "../../worker/queue.ts";
import type { Progress, Solved } from "../../worker/types.ts";

/** Work shorter than this shows no progress. */
export const PROGRESS_DELAY_MS = 300;

export type Status =
  | { kind: "solved" }
  /** `progress` is set only after PROGRESS_DELAY_MS. */
  | { kind: "solving"; progress?: Progress }
  | { kind: "invalid"; error: Diagnostic }
  | { kind: "troubled"; trouble: Trouble }
  | { kind: "cancelled" }
  | { kind: "empty" };

/** An input that has been solved. */
export interface Problem extends Solved {
  text: string;
}

export interface Outcome {
  status: Status;
  problem?: Problem;
  outline?: Uint32Array;
}

export class SolveRunner {
  #work = new AbortController();
  readonly #report: (outcome: Outcome) => void;

  constructor(report: (outcome: Outcome) => void) {
    this.#report = report;
  }

  /** Aborts when the text changes or the work is stopped. Pass it to every worker task about the text. */
  get signal(): AbortSignal {
    return this.#work.signal;
  }

  stop(): void {
    this.#work.abort();
    this.#work = new AbortController();
  }

  /** If `shape` is given, the worker returns a map of that shape with the solution, which saves a round trip. */
  async solve(text: string, shape?: CanvasShape): Promise<void> {
    this.stop();
    const { signal } = this;
    let [progress, showsProgress]: [Progress, boolean] = [{ stage: "distances", done: 0 }, false];
    const onProgress = (latest: Progress): void => {
      progress = latest;
      if (showsProgress && !signal.aborted) this.#report({ status: { kind: "solving", progress } });
    };
    const timer = setTimeout(() => {
      showsProgress = true;
      onProgress(progress);
    }, PROGRESS_DELAY_MS);
    try {
      const reading = await ask({ text, signal, onProgress }, "solve", shape);
      const { outline } = reading;
      if (signal.aborted) return;
      if ("error" in reading) this.#report({ status: { kind: "invalid", error: reading.error }, outline });
      else this.#report({ status: { kind: "solved" }, problem: { ...reading.solved, text }, outline });
    } catch (error) {
      this.reportFailure(error);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Reports a task's failure, unless the task was only aborted. */
  reportFailure(error: unknown): void {
    if (error instanceof TroubleError) this.#report({ status: { kind: "troubled", trouble: error.trouble } });
    else if (!(error instanceof DOMException && error.name === "AbortError")) {
      console.error(error);
      this.#report({ status: { kind: "troubled", trouble: "crashed" } });
    }
  }
}
