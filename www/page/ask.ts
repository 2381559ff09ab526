import { enqueue, type Ask } from "../worker/client.ts";
import type { PageTasks } from "../worker/page-tasks.ts";

/** The page's worker knows more tasks than the element's. */
export const ask = enqueue as Ask<PageTasks>;
