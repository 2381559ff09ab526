// What only a closer look or the menu asks for. No task is named as its export, which the page would then carry too.
import { engineFor, withInputErrors } from "../core/engine.ts";
import type { EditRequest } from "../core/generated/types.ts";
import * as core from "../core/generated/sealift.js";

export const toolTasks = {
  edit: (text: string, request: EditRequest): string => withInputErrors(() => core.editedText(text, request)),
  suspects: (text: string, claim: number): Uint8Array | null =>
    core.mistakesGiving(engineFor(text), text, claim) ?? null,
  pack: (_text: string, isLuogu: boolean): ReturnType<typeof core.testPack> => core.testPack(isLuogu),
  contest: (_text: string): string => core.contestExample(),
  random: (_text: string, seed: number): string => core.randomExample(seed),
};

export type ToolTasks = typeof toolTasks;
