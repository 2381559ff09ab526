// A worker, and the queue in front of it.
import type { FromWorker, Progress, ToWorker } from "./types.ts";

/** An abandoned task gets this long to end by itself, since a new worker must measure the text again. */
const GRACE_MS = 120;
/** An idle worker answers at once. One that stays silent this long has died without a word. */
const SILENCE_MS = 5000;

export type Trouble = "unsupported" | "wasmBlocked" | "workerBlocked" | "crashed" | "unloaded";

/** The solver could not run, through no fault of the text. */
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
  text?: string;
  hasSpoken: boolean;
}

export type TaskContext = Pick<Job, "text" | "signal" | "onProgress">;

/** Runs one of `Tasks` in its turn. Aborting `signal` drops it, and stops the worker if it is taking long. */
export type Ask<Tasks extends Record<string, (text: string, ...args: never[]) => unknown>> = <
  Name extends keyof Tasks & string,
>(
  context: TaskContext,
  task: Name,
  ...args: Parameters<Tasks[Name]> extends [string, ...infer Rest] ? Rest : never
) => Promise<ReturnType<Tasks[Name]>>;

export class Queue {
  readonly #load: () => Promise<WebAssembly.Module>;
  readonly #waiting: Job[] = [];
  #running?: Job;
  #connection?: Connection;
  #timer?: ReturnType<typeof setTimeout>;
  #users = 0;

  /** `load` gives a module that carries the worker's script, or throws a `TroubleError`. */
  constructor(load: () => Promise<WebAssembly.Module>) {
    this.#load = load;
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

  /** Counts a user in. When the last one leaves, the worker and its memory go too. */
  retain(): () => void {
    this.#users++;
    return () => {
      if (--this.#users === 0)
        setTimeout(() => this.#users === 0 && !this.#running && this.#disconnect(), GRACE_MS * 2);
    };
  }

  #abandon(job: Job): void {
    job.reject(job.signal.reason);
    setTimeout(() => this.#running === job && this.#fail(job.signal.reason), GRACE_MS);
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
      const link = this.#connection;
      const message: ToWorker = { task: job.task, args: job.args, text: link.text === job.text ? undefined : job.text };
      link.text = job.text;
      link.worker.postMessage(message);
      if (link.hasSpoken) this.#timer = setTimeout(() => this.#fail(new TroubleError("crashed")), SILENCE_MS);
    } catch (error) {
      if (this.#running === job)
        this.#fail(error instanceof TroubleError ? error : new TroubleError("workerBlocked", error));
    }
  }

  #connect(module: WebAssembly.Module): Connection {
    // The build puts the bundled worker into the module, so that the two are packed together.
    const source = WebAssembly.Module.customSections(module, "worker");
    const url = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
    const link: Connection = { worker: new Worker(url, { name: "sealift" }), url, hasSpoken: false };
    link.worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
      link.hasSpoken = true;
      if (link === this.#connection) this.#receive(data);
    });
    link.worker.addEventListener("error", (event) => {
      event.preventDefault();
      if (link === this.#connection)
        this.#fail(new TroubleError(link.hasSpoken ? "crashed" : "workerBlocked", event.message));
    });
    link.worker.postMessage({ module } satisfies ToWorker);
    return link;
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

  /** After a trap the instance cannot be trusted, so the next task gets a new worker. */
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
