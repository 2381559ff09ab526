// A frame as a URL fragment: `#s=1&view=network&step=3&t=…`. docs/embedding.md has the format.
import { fromBase64 } from "../core/base64.ts";
import { LIMITS } from "../core/generated/border.ts";
import type { Choices } from "../lesson/lesson.ts";
import { indexFrom, positionFrom } from "../lesson/position.ts";

const VERSION = 1;
/** Fed to the decompressor this much at a time, since a few bytes may unpack to a thousand times as many. */
const SLICE_BYTES = 4096;

export type SharedChoices = Pick<Choices, "position" | "event" | "view" | "explains" | "showsResidual" | "showsCurve">;
export type LinkFault = "damaged" | "newer" | "tooLong";

export interface Shared {
  text: string;
  choices: SharedChoices;
}

/** The choices that differ from the default, under the names that both a link and the element use. */
export function attributesOf({
  position,
  event,
  view,
  explains,
  showsResidual,
  showsCurve,
}: SharedChoices): [string, string][] {
  const all: [string, string | number | boolean | undefined][] = [
    ["view", view !== "map" && view],
    "v" in position ? ["v", position.v] : ["step", position.step !== Infinity && position.step],
    ["event", event],
    ["explain", explains],
    ["residual", showsResidual],
    ["chart", showsCurve],
  ];
  return all.flatMap(([name, value]) =>
    value === false || value === undefined ? [] : [[name, value === true ? "" : `${value}`]],
  );
}

export async function encodeLink({ text, choices }: Shared): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let binary = "";
  for (let at = 0; at < bytes.length; at += SLICE_BYTES)
    binary += String.fromCharCode(...bytes.subarray(at, at + SLICE_BYTES));
  const packed = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // The text goes last, so that a link cut short fails its checksum rather than losing its frame.
  return `#${new URLSearchParams([["s", `${VERSION}`], ...attributesOf(choices), ["t", packed]])}`;
}

/** Nothing for a fragment that is not a share link. */
export async function decodeLink(fragment: string): Promise<Shared | LinkFault | undefined> {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!fields.has("s")) return undefined;
  if (Number(fields.get("s")) !== VERSION) return Number(fields.get("s")) > VERSION ? "newer" : "damaged";
  const choices: SharedChoices = {
    position: positionFrom(fields.get("v"), fields.get("step")),
    event: indexFrom(fields.get("event")),
    view: fields.get("view") === "network" ? "network" : "map",
    explains: fields.has("explain"),
    showsResidual: fields.has("residual"),
    showsCurve: fields.has("chart"),
  };
  try {
    const text = await inflate(fromBase64((fields.get("t") ?? "").replaceAll("-", "+").replaceAll("_", "/")));
    return text === undefined ? "tooLong" : { text, choices };
  } catch {
    return "damaged";
  }
}

/** Nothing if the text passes the limit. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (controller) =>
      at < bytes.length ? controller.enqueue(bytes.slice(at, (at += SLICE_BYTES))) : controller.close(),
  });
  const reader = slices.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let [text, length] = ["", 0];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    length += chunk.value.length;
    if (length > LIMITS.textBytes) return void reader.cancel();
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}
