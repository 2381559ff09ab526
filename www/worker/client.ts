// The one worker that every figure on a page shares.
import { start } from "../core/instance.ts";
import { UnsupportedError, compile } from "../core/module.ts";
import type { FigureTasks } from "./figure-tasks.ts";
import { Queue, TroubleError, type Ask } from "./queue.ts";

/** The bundled code of `element-worker.ts` or `page-worker.ts`. The build defines it. */
declare const WORKER_SCRIPT: string;

/** Starts an instance on the page's thread, for painting, and returns the compiled module for the worker. */
async function loadCore(): Promise<WebAssembly.Module> {
  try {
    const module = await compile();
    await start(module);
    return module;
  } catch (error) {
    throw new TroubleError(error instanceof UnsupportedError ? "unsupported" : "wasmBlocked", error);
  }
}

export const figureQueue = new Queue(loadCore, WORKER_SCRIPT);

export const ask = ((context, task, ...args) => figureQueue.ask(context, task, ...args)) as Ask<FigureTasks>;
