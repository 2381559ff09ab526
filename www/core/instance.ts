import instantiate from "./generated/sealift.js";

let starting: Promise<void> | undefined;
let memory: WebAssembly.Memory | undefined;

/** Instantiates the wasm module on this thread. Later calls reuse the same instance. */
export function start(module: WebAssembly.Module): Promise<void> {
  return (starting ??= instantiate({ module_or_path: module }).then((exports) => {
    memory = exports.memory;
  }));
}

/** The bytes of WebAssembly memory in use. It never shrinks, so this is also the peak. */
export function memoryBytes(): number {
  return memory?.buffer.byteLength ?? 0;
}
