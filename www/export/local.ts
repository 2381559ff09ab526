// Loads a snapshot on the calling thread, for `draw` and the build, which have no worker.
import { InputError } from "../core/input-error.ts";
import { start } from "../core/instance.ts";
import { compile } from "../core/module.ts";
import { requireText } from "../core/solver.ts";
import type { Choices } from "../figure/state/choices.ts";
import { SnapshotLoader, type Snapshot } from "../figure/state/snapshot.ts";
import { figureTasks, type FigureTasks } from "../worker/figure-tasks.ts";
import type { TaskContext, Ask } from "../worker/queue.ts";

const tasks = figureTasks(() => undefined);

const askHere = (async ({ text }: TaskContext, task: keyof FigureTasks, ...args: unknown[]) =>
  (tasks[task] as (...all: unknown[]) => unknown)(text, ...args)) as Ask<FigureTasks>;

/** @throws {InputError} for bad text. */
export async function snapshotOf(text: string, choices: Choices): Promise<Snapshot> {
  await start(await compile());
  requireText(text);
  const reading = tasks.solve(text);
  if ("error" in reading) throw new InputError(reading.error);
  const context = { text, signal: new AbortController().signal };
  return new SnapshotLoader({ ...reading.solved, text }, askHere).make(context, choices);
}
