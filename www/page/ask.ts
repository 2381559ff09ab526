import { ask as askFigures } from "../worker/client.ts";
import type { PageTasks } from "../worker/page-tasks.ts";
import { Queue, TroubleError, type Ask } from "../worker/queue.ts";
import type { ToolTasks } from "../worker/tool-tasks.ts";

/** The page's worker knows more tasks than the element's. */
export const ask = askFigures as unknown as Ask<PageTasks>;

const tools = new Queue(() =>
  import("../worker/tools.ts").then(
    ({ compileTools }) => compileTools(),
    (error) => Promise.reject(new TroubleError("unloaded", error)),
  ),
);

/** For the tasks that the first map should not wait for. Their worker is loaded on demand, and goes when idle. */
export const askTools = ((context, task, ...args) =>
  tools.ask(context, task, ...args).finally(tools.retain())) as Ask<ToolTasks>;
