// The one worker that every figure on a page shares, and the queue in front of it.
import { start } from "../core/instance.ts";
import { UnsupportedError, compile } from "../core/module.ts";
import type { FigureTasks } from "./figure-tasks.ts";
import type { FromWorker, Progress, ToWorker } from "./types.ts";

/** An abandoned task gets this long to end by itself, since a new worker must measure the text again. */
const GRACE_MS = 120;
/** An idle worker answers at once. One that stays silent this long has died without a word. */
const SILENCE_MS = 5000;

export type Trouble = "unsupported" | "wasmBlocked" | "workerBlocked" | "crashed";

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

const queue: Job[] = [];
let running: Job | undefined;
let connection: Connection | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let users = 0;

export type About = Pick<Job, "text" | "signal" | "onProgress">;

/** Runs one of `Tasks` in its turn. Aborting `signal` drops it, and stops the worker if it is taking long. */
export type Ask<Tasks extends Record<string, (text: string, ...args: never[]) => unknown>> = <
  Name extends keyof Tasks & string,
>(
  about: About,
  task: Name,
  ...args: Parameters<Tasks[Name]> extends [string, ...infer Rest] ? Rest : never
) => Promise<ReturnType<Tasks[Name]>>;

export const ask = enqueue as Ask<FigureTasks>;

export function enqueue({ text, signal, onProgress }: About, task: string, ...args: unknown[]): Promise<unknown> {
  const finished = new AbortController();
  return new Promise<unknown>((resolve, reject) => {
    if (signal.aborted) throw signal.reason;
    const job: Job = { task, text, args, signal, onProgress, resolve, reject };
    signal.addEventListener("abort", () => abandon(job), { signal: finished.signal });
    queue.push(job);
    void runNext();
  }).finally(() => finished.abort());
}

/** Counts a figure in. When the last one leaves, the worker and its memory go too. */
export function retainWorker(): () => void {
  users++;
  return () => {
    if (--users === 0) setTimeout(() => users === 0 && !running && disconnect(), GRACE_MS * 2);
  };
}

function abandon(job: Job): void {
  job.reject(job.signal.reason);
  setTimeout(() => running === job && fail(job.signal.reason), GRACE_MS);
}

async function runNext(): Promise<void> {
  if (running) return;
  while (queue[0]?.signal.aborted) queue.shift();
  const job = (running = queue.shift());
  if (!job) return;
  try {
    const module = await loadCore();
    if (running !== job) return;
    const link = (connection ??= connect(module));
    const message: ToWorker = { task: job.task, args: job.args, text: link.text === job.text ? undefined : job.text };
    link.text = job.text;
    link.worker.postMessage(message);
    if (link.hasSpoken) timer = setTimeout(() => fail(new TroubleError("crashed")), SILENCE_MS);
  } catch (error) {
    fail(error instanceof TroubleError ? error : new TroubleError("workerBlocked", error));
  }
}

/** The page's own instance is for painting. The worker gets the same compiled module. */
async function loadCore(): Promise<WebAssembly.Module> {
  try {
    const module = await compile();
    await start(module);
    return module;
  } catch (error) {
    throw new TroubleError(error instanceof UnsupportedError ? "unsupported" : "wasmBlocked", error);
  }
}

function connect(module: WebAssembly.Module): Connection {
  // The build puts the bundled worker into the module, so that the two are packed together.
  const source = WebAssembly.Module.customSections(module, "worker");
  const url = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
  const link: Connection = { worker: new Worker(url, { name: "sealift" }), url, hasSpoken: false };
  link.worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
    link.hasSpoken = true;
    if (link === connection) receive(data);
  });
  link.worker.addEventListener("error", (event) => {
    event.preventDefault();
    if (link === connection) fail(new TroubleError(link.hasSpoken ? "crashed" : "workerBlocked", event.message));
  });
  link.worker.postMessage({ module } satisfies ToWorker);
  return link;
}

function receive(message: FromWorker): void {
  clearTimeout(timer);
  if ("progress" in message) running?.onProgress?.(message.progress);
  else if ("crash" in message) fail(new TroubleError("crashed", message.crash));
  else if ("result" in message) {
    running?.resolve(message.result);
    running = undefined;
    void runNext();
  }
}

/** After a trap the instance cannot be trusted, so the next task gets a new worker. */
function fail(reason: unknown): void {
  disconnect();
  running?.reject(reason);
  running = undefined;
  void runNext();
}

function disconnect(): void {
  clearTimeout(timer);
  connection?.worker.terminate();
  if (connection) URL.revokeObjectURL(connection.url);
  connection = undefined;
}
