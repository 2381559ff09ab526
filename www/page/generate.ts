// The menu's inputs that the core makes. They take a moment at most, so they do not queue behind the worker's tasks.
import { contestExample, randomExample } from "../core/generated/sealift.js";
import { start } from "../core/instance.ts";
import { compile } from "../core/module.ts";

let seed = 0;

export const GENERATED = { contest: contestExample, random: (): string => randomExample(++seed) };

export type GeneratedName = keyof typeof GENERATED;

/** Nothing where the core cannot run, which the figure says already. */
export function generate(name: GeneratedName): Promise<string | undefined> {
  return compile()
    .then(start)
    .then(GENERATED[name], () => undefined);
}
