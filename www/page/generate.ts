// The menu's inputs that the core makes.
import { askTools } from "./ask.ts";

export const GENERATED = ["contest", "random"] as const;

export type GeneratedName = (typeof GENERATED)[number];

let seed = 0;

export function generate(name: GeneratedName): Promise<string> {
  const context = { text: "", signal: new AbortController().signal };
  return name === "contest" ? askTools(context, name) : askTools(context, name, ++seed);
}
