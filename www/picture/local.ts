// Pictures made on the spot, where there is no worker.
import { InputError } from "../core/input-error.ts";
import { start } from "../core/instance.ts";
import { compile } from "../core/module.ts";
import { requireText } from "../core/solver.ts";
import type { Choices } from "../lesson/choices.ts";
import { Pictures, type Picture } from "../lesson/picture.ts";
import { figureTasks, type FigureTasks } from "../worker/figure-tasks.ts";
import type { About, Ask } from "../worker/queue.ts";

const tasks = figureTasks(() => undefined);

const askHere = (async ({ text }: About, task: keyof FigureTasks, ...args: unknown[]) =>
  (tasks[task] as (...all: unknown[]) => unknown)(text, ...args)) as Ask<FigureTasks>;

/** @throws {InputError} for bad text. */
export async function pictureOf(text: string, choices: Choices): Promise<Picture> {
  await start(await compile());
  requireText(text);
  const reading = tasks.solve(text);
  if ("error" in reading) throw new InputError(reading.error);
  const about = { text, signal: new AbortController().signal };
  return new Pictures({ ...reading.solved, text }, askHere).make(about, choices);
}
