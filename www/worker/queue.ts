// Sends tasks to a worker one at a time, and replaces the worker if it crashes or is stuck on an aborted task.
import type { FromWorker, Progress, ToWorker } from "./types.ts";

/** An aborted task may run on for this long before its worker is ended, since a new worker loses the distances. */
const ABORT_GRACE_MS = 120;
/** A worker acknowledges each task at once. If it has not done so after this long, it is taken to have crashed. */
const ACKNOWLEDGE_TIMEOUT_MS = 5000;

export type Trouble = "unsupported" | "wasmBlocked" | "workerBlocked" | "crashed";

/** The solver could not run, for a reason other than bad input. */
export class TroubleError extends Error {
  readonly trouble: Trouble;

  constructor(trouble: Trouble, cause?: unknown) {
    super(trouble, { cause });
    this.trouble = trouble;
  }
}

interface Job {
  task: string;
  text: string;
  args: unknown[];
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
  resolve(result: unknown): void;
  reject(reason: unknown): void;
}

interface Connection {
  worker: Worker;
  url: string;
  /** The text that the worker was last sent. */
  text?: string;
  hasReplied: boolean;
}

export type TaskContext = Pick<Job, "text" | "signal" | "onProgress">;

/** Queues one of `Tasks`. Aborting `signal` rejects the task, and ends the worker if the task keeps running. */
export type Ask<Tasks extends Record<string, (text: string, ...args: never[]) => unknown>> = <
  Name extends keyof Tasks & string,
>(
  context: TaskContext,
  task: Name,
  ...args: Parameters<Tasks[Name]> extends [string, ...infer Rest] ? Rest : never
) => Promise<ReturnType<Tasks[Name]>>;

export class Queue {
  readonly #load: () => Promise<WebAssembly.Module>;
  readonly #script: string;
  readonly #waiting: Job[] = [];
  #running?: Job;
  #connection?: Connection;
  #timer?: ReturnType<typeof setTimeout>;
  #users = 0;

  /** `load` returns the compiled wasm or throws a `TroubleError`. `script` is the worker's code. */
  constructor(load: () => Promise<WebAssembly.Module>, script: string) {
    this.#load = load;
    this.#script = script;
  }

  ask({ text, signal, onProgress }: TaskContext, task: string, ...args: unknown[]): Promise<unknown> {
    const finished = new AbortController();
    return new Promise<unknown>((resolve, reject) => {
      if (signal.aborted) throw signal.reason;
      const job: Job = { task, text, args, signal, onProgress, resolve, reject };
      signal.addEventListener("abort", () => this.#abandon(job), { signal: finished.signal });
      this.#waiting.push(job);
      void this.#runNext();
    }).finally(() => finished.abort());
  }

  /** Registers a user, and returns a function that releases it. With no users left, the worker ends to free memory. */
  retain(): () => void {
    this.#users++;
    return () => {
      if (--this.#users === 0)
        setTimeout(() => this.#users === 0 && !this.#running && this.#disconnect(), ABORT_GRACE_MS * 2);
    };
  }

  #abandon(job: Job): void {
    job.reject(job.signal.reason);
    setTimeout(() => this.#running === job && this.#fail(job.signal.reason), ABORT_GRACE_MS);
  }

  async #runNext(): Promise<void> {
    if (this.#running) return;
    while (this.#waiting[0]?.signal.aborted) this.#waiting.shift();
    const job = (this.#running = this.#waiting.shift());
    if (!job) return;
    try {
      if (!this.#connection) {
        const module = await this.#load();
        if (this.#running !== job) return;
        this.#connection = this.#connect(module);
      }
      const connection = this.#connection;
      const message: ToWorker = {
        task: job.task,
        args: job.args,
        text: connection.text === job.text ? undefined : job.text,
      };
      connection.text = job.text;
      connection.worker.postMessage(message);
      if (connection.hasReplied)
        this.#timer = setTimeout(() => this.#fail(new TroubleError("crashed")), ACKNOWLEDGE_TIMEOUT_MS);
    } catch (error) {
      if (this.#running === job)
        this.#fail(error instanceof TroubleError ? error : new TroubleError("workerBlocked", error));
    }
  }

  #connect(module: WebAssembly.Module): Connection {
    // Unlike a script's URL, a Blob can start a worker from another origin's script or from a page on disk.
    const url = URL.createObjectURL(new Blob([this.#script], { type: "text/javascript" }));
    const connection: Connection = { worker: new Worker(url, { name: "sealift" }), url, hasReplied: false };
    connection.worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
      connection.hasReplied = true;
      if (connection === this.#connection) this.#receive(data);
    });
    connection.worker.addEventListener("error", (event) => {
      event.preventDefault();
      if (connection === this.#connection)
        this.#fail(new TroubleError(connection.hasReplied ? "crashed" : "workerBlocked", event.message));
    });
    connection.worker.postMessage({ module } satisfies ToWorker);
    return connection;
  }

  #receive(message: FromWorker): void {
    clearTimeout(this.#timer);
    if ("progress" in message) this.#running?.onProgress?.(message.progress);
    else if ("crash" in message) this.#fail(new TroubleError("crashed", message.crash));
    else if ("result" in message) {
      this.#running?.resolve(message.result);
      this.#running = undefined;
      void this.#runNext();
    }
  }

  /** A wasm instance may be corrupt after a trap, so the next task gets a new worker. */
  #fail(reason: unknown): void {
    this.#disconnect();
    this.#running?.reject(reason);
    this.#running = undefined;
    void this.#runNext();
  }

  #disconnect(): void {
    clearTimeout(this.#timer);
    this.#connection?.worker.terminate();
    if (this.#connection) URL.revokeObjectURL(this.#connection.url);
    this.#connection = undefined;
  }
}
