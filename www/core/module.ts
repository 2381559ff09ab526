// The compiled core travels inside the script, which leaves no path, MIME type, CORS header or bundler
// setting to get wrong. Packed with LZMA, it is a fifth smaller on the wire than a gzipped file would be.
import { fromBase64 } from "./base64.ts";
import { unpack } from "./lzma.ts";

/** The module as LZMA in base64, put in by the build. */
declare const PACKED_CORE: string;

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
  if (!hasSimd) {
    throw new UnsupportedError(
      "Sealift needs WebAssembly with SIMD: Chrome 111, Firefox 121, Safari 16.4, Node 20 or later.",
    );
  }
  return WebAssembly.compile(unpack(fromBase64(PACKED_CORE)));
}
