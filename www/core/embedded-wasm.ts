/** The build defines this. */
declare const WASM_GZIP_BASE64: string;

/** The wasm module, gzipped and in base64. It has a file of its own so that the hosted page need not download it. */
export const EMBEDDED_WASM = WASM_GZIP_BASE64;
