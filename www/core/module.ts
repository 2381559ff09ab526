// The wasm module is embedded in the script, so a site has no path, MIME type, CORS header or bundler setting to get
// wrong. A release compresses it with LZMA, which makes a smaller download than gzip alone.
import { fromBase64 } from "./base64.ts";
import { unpack } from "./lzma.ts";

/** The build defines these two. */
declare const WASM_BASE64: string;
declare const WASM_IS_COMPRESSED: boolean;

/** A module whose one function returns a SIMD constant. */
const SIMD_TEST = "AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=";

/** This browser or runtime cannot run the core. */
export class UnsupportedError extends Error {
  override readonly name = "UnsupportedError";
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiles the embedded module. Later calls reuse the result. */
export function compile(): Promise<WebAssembly.Module> {
  return (compiled ??= unpackAndCompile());
}

async function unpackAndCompile(): Promise<WebAssembly.Module> {
  const hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(fromBase64(SIMD_TEST));
  if (!hasSimd) {
    throw new UnsupportedError(
      "Sealift needs WebAssembly with SIMD: Chrome 111, Firefox 121, Safari 16.4, Node 20 or later.",
    );
  }
  const bytes = fromBase64(WASM_BASE64);
  return WebAssembly.compile(WASM_IS_COMPRESSED ? unpack(bytes) : bytes);
}
