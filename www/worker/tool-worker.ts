// The entry of the worker for closer looks.
import { serve } from "./serve.ts";
import { toolTasks } from "./tool-tasks.ts";

serve(() => toolTasks);
