// Compiles the wasm module. The hosted page fetches it as a file. Every other script has it embedded, so that the
// script needs no other file, and a site has no path, CORS header or bundler setting to get wrong.
import { fromBase64 } from "./base64.ts";

/** The build defines this. It is the name of the `.wasm` file for the hosted page, and null for every other script. */
declare const WASM_FILE: string | null;

const WASM_TYPE = "application/wasm";
/** A module whose one function returns a SIMD constant. */
const SIMD_TEST = "AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=";

/** This browser or runtime cannot run the core. */
export class UnsupportedError extends Error {
  override readonly name = "UnsupportedError";
}

/** The hosted page could not download the module. */
export class DownloadError extends Error {
  override readonly name = "DownloadError";
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiles the module. Later calls reuse the result. */
export function compile(): Promise<WebAssembly.Module> {
  return (compiled ??= compileOnce());
}

async function compileOnce(): Promise<WebAssembly.Module> {
  const hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(fromBase64(SIMD_TEST));
  if (!hasSimd) {
    throw new UnsupportedError(
      "Sealift needs WebAssembly with SIMD: Chrome 111, Firefox 121, Safari 16.4, Node 20 or later.",
    );
  }
  // Some hosts refuse to serve a `.wasm` file, and a Content-Security-Policy may forbid fetching it.
  return WASM_FILE ? compileFile(WASM_FILE).catch(compileEmbedded) : compileEmbedded();
}

/** Compiles the file while it downloads. */
async function compileFile(url: string): Promise<WebAssembly.Module> {
  // These options match the preload in index.html. With the default options, Safari downloads the file a second time.
  const response = await fetch(url, { mode: "no-cors", credentials: "include" });
  if (response.headers.get("content-type") === WASM_TYPE) return WebAssembly.compileStreaming(response);
  // Streaming requires that exact type, and some hosts send another, such as application/octet-stream.
  return WebAssembly.compileStreaming(new Response(response.body, { headers: { "content-type": WASM_TYPE } }));
}

async function compileEmbedded(): Promise<WebAssembly.Module> {
  const { EMBEDDED_WASM } = await import("./embedded-wasm.ts").catch((cause) => {
    throw new DownloadError("The wasm module could not be downloaded.", { cause });
  });
  const unzipped = new Response(fromBase64(EMBEDDED_WASM)).body!.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unzipped).arrayBuffer());
}
