// The worker's side of the queue: it runs each task that it is sent, and posts the result back.
import { start } from "../core/instance.ts";
import type { ProgressListener } from "../core/types.ts";
import type { FromWorker, SolveOutcome, ToWorker } from "./types.ts";

const PROGRESS_INTERVAL_MS = 80;

const send = (message: FromWorker, transfer: Transferable[] = []): void => postMessage(message, { transfer });

export function serve(createTasks: (onProgress: ProgressListener) => object): void {
  let started: Promise<void> | undefined;
  let text = "";
  let lastProgress = 0;

  const tasks = createTasks((stage, done) => {
    if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
    lastProgress = performance.now();
    send({ progress: { stage, done } });
  }) as unknown as Record<string, (text: string, ...args: unknown[]) => unknown>;

  addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
    if ("module" in data) {
      started = start(data.module);
      return;
    }
    send({ acknowledged: true });
    try {
      await started;
      text = data.text ?? text;
      lastProgress = performance.now();
      const result = tasks[data.task](text, ...data.args);
      // An outline can be 20 MB, so it is transferred. Copying it would block the page's thread.
      const outline = data.task === "solve" ? (result as SolveOutcome).outline : undefined;
      send({ result }, outline ? [outline.buffer] : []);
    } catch (error) {
      send({ crash: String(error) });
    }
  });
}
