// Sends the page's tasks to its workers.
import { ask as askFigures } from "../worker/client.ts";
import type { PageTasks } from "../worker/page-tasks.ts";
import { Queue, TroubleError, type Ask } from "../worker/queue.ts";
import type { ToolTasks } from "../worker/tool-tasks.ts";

/** The page's worker runs all of a figure's tasks, and some of its own. */
export const ask = askFigures as unknown as Ask<PageTasks>;

const tools = new Queue(() =>
  import("../worker/tools.ts").then(
    ({ compileTools }) => compileTools(),
    (error) => Promise.reject(new TroubleError("unloaded", error)),
  ),
);

/** Runs a task that the first map does not need. Its worker is loaded on demand, and is stopped when idle. */
export const askTools = ((context, task, ...args) =>
  tools.ask(context, task, ...args).finally(tools.retain())) as Ask<ToolTasks>;
