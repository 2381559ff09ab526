// The entry of the page's worker.
import { pageTasks } from "./page-tasks.ts";
import { serve } from "./serve.ts";
import { warmUpWhenIdle } from "./warm-up.ts";

serve(pageTasks);
warmUpWhenIdle();
