// The compiled core travels inside the script, gzipped and in base64. That costs about 1% over a
// separate file, and leaves no path, MIME type, CORS header or bundler setting to get wrong.
import packed from "./generated/packed.js";

/** A module whose one function returns a SIMD constant. */
const SIMD_TEST = "AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=";

/** This browser or runtime cannot run the core. */
export class UnsupportedError extends Error {
  override readonly name = "UnsupportedError";
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiles the core, once. */
export function compile(): Promise<WebAssembly.Module> {
  return (compiled ??= unpackAndCompile());
}

async function unpackAndCompile(): Promise<WebAssembly.Module> {
  const hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(fromBase64(SIMD_TEST));
  if (!hasSimd || typeof DecompressionStream !== "function") {
    throw new UnsupportedError(
      "Sealift needs WebAssembly with SIMD: Chrome 91, Firefox 113, Safari 16.4, Node 20 or later.",
    );
  }
  const stream = new Blob([fromBase64(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
