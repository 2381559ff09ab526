// Sends the page's tasks to its worker.
import { ask as askFigures } from "../worker/client.ts";
import type { PageTasks } from "../worker/page-tasks.ts";
import type { Ask } from "../worker/queue.ts";

/** The page's worker runs all of a figure's tasks, and some of its own. */
export const ask = askFigures as unknown as Ask<PageTasks>;
