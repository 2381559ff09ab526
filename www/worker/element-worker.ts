// The entry of the element's worker.
import { figureTasks } from "./figure-tasks.ts";
import { serve } from "./serve.ts";

serve(figureTasks);
