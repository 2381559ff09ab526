// The one worker that every figure on a page shares.
import { start } from "../core/instance.ts";
import { UnsupportedError, compile } from "../core/module.ts";
import type { FigureTasks } from "./figure-tasks.ts";
import { Queue, TroubleError, type Ask } from "./queue.ts";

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

export const figureQueue = new Queue(loadCore);

export const ask = ((context, task, ...args) => figureQueue.ask(context, task, ...args)) as Ask<FigureTasks>;
