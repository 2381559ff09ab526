// The core once more, cut down to the tasks of `tool-tasks.ts`, with their worker.
import { fromBase64 } from "../core/base64.ts";
import { unpack } from "../core/lzma.ts";

/** As LZMA in base64, put in by the build. */
declare const PACKED_TOOLS: string;

let compiled: Promise<WebAssembly.Module> | undefined;

export function compileTools(): Promise<WebAssembly.Module> {
  return (compiled ??= WebAssembly.compile(unpack(fromBase64(PACKED_TOOLS))));
}
