// Encodes an input and its view settings as a URL fragment, such as `#s=1&view=network&step=3&t=…`. docs/embedding.md
// describes the format.
import { fromBase64 } from "../core/base64.ts";
import { LIMITS, MISTAKES, STAGES, type MistakeName, type StageName } from "../core/generated/types.ts";
import { attributesOf, choicesFrom, type SharedChoices } from "../figure/state/attributes.ts";
import { unzlib, zlib } from "./deflate.ts";

const VERSION = 1;
/** Firefox refuses a URL longer than 2^20 characters. This limit leaves some room for the page's own address. */
const MAX_TEXT_FIELD = 1_040_000;
/** Every browser accepts this many arguments in one call to `String.fromCharCode`. */
const SLICE_BYTES = 4096;
/** Older links could end in `_` or `-`, which Markdown may have removed. Decoding tries each of these endings. */
const LOST_ENDINGS = ["", "_", "__", "-"];

export type LinkFault = "damaged" | "newer" | "tooLong";

export interface Shared {
  text: string;
  choices: SharedChoices;
}

/** What `sealift stress` adds to a link about the program that it tested. */
export interface StressReport {
  /** The program's output for the link's input. */
  printed: string;
  /** The known mistakes that explain every run. The list is often empty. */
  mistakes: MistakeName[];
  /** The known mistakes that explain this output, but not every run. */
  partial: MistakeName[];
  stage?: StageName;
}

/** Returns undefined for an ordinary link. Unknown names are ignored, since a later release may add some. */
export function stressReportIn(fragment: string): StressReport | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const printed = fields.get("printed") ?? "";
  if (!/^-?\d{1,40}$/.test(printed)) return undefined;
  const mistakesIn = (field: string): MistakeName[] =>
    MISTAKES.filter((name) => fields.get(field)?.split(",").includes(name));
  return {
    printed: `${BigInt(printed)}`,
    mistakes: mistakesIn("mistakes"),
    partial: mistakesIn("partial"),
    stage: STAGES.find((name) => name === fields.get("stage")),
  };
}

/** Returns the link's fragment, or undefined if it would be too long for a browser. */
export async function encodeLink({ text, choices }: Shared): Promise<string | undefined> {
  const room = MAX_TEXT_FIELD - (choices.arrangement?.length ?? 0);
  const bytes = await zlib(new TextEncoder().encode(text), (room * 3) / 4);
  if (!bytes) return undefined;
  let binary = "";
  for (let at = 0; at < bytes.length; at += SLICE_BYTES)
    binary += String.fromCharCode(...bytes.subarray(at, at + SLICE_BYTES));
  const packed = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Markdown and chat apps treat a final `_` or `-` as punctuation and drop it from the link.
  const ending = /[-_]$/.test(packed) ? "&end" : "";
  // The text comes last, so that a truncated link fails its checksum and does not silently lose its settings.
  return `#${new URLSearchParams([["s", `${VERSION}`], ...attributesOf(choices), ["t", packed]])}${ending}`;
}

/** Decodes a share link. Returns undefined if the fragment is not one. */
export async function decodeLink(fragment: string): Promise<Shared | LinkFault | undefined> {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!fields.has("s")) return undefined;
  if (Number(fields.get("s")) !== VERSION) return Number(fields.get("s")) > VERSION ? "newer" : "damaged";
  // A flag is on whenever it is there, and an empty value counts as on.
  const choices = choicesFrom(Object.fromEntries(fields));
  for (const ending of LOST_ENDINGS) {
    try {
      const base64 = `${fields.get("t") ?? ""}${ending}`.replaceAll("-", "+").replaceAll("_", "/");
      const bytes = await unzlib(fromBase64(base64), LIMITS.textBytes);
      if (!bytes) return "tooLong";
      return { text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes), choices };
    } catch {
      // The checksum failed, so try the next ending.
    }
  }
  return "damaged";
}
