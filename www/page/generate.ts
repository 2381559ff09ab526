// The menu's inputs that the core makes.
import { askTools } from "./ask.ts";

export const GENERATED = ["contest", "random"] as const;

export type GeneratedName = (typeof GENERATED)[number];

let seed = 0;

export function generate(name: GeneratedName): Promise<string> {
  const about = { text: "", signal: new AbortController().signal };
  return name === "contest" ? askTools(about, name) : askTools(about, name, ++seed);
}
