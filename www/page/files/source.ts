// Reads the text of a file, whether it is on disk or inside a zip.
import { LIMITS } from "../../core/generated/types.ts";
import { decode } from "./decode.ts";

/** A larger file is over the text limit in any encoding, even UTF-32 with its four bytes for each digit. */
const MAX_FILE_BYTES = 4 * LIMITS.textBytes + 4;
const SAMPLE_CHARACTERS = 1 << 16;
/** Control characters that neither a text editor nor a terminal writes, and what could not be decoded. */
// oxlint-disable-next-line no-control-regex
const NOT_TEXT = /[\0-\x06\x0e-\x19\x1c-\x1f\ufffd]/g;
/** Compressed data has about one such character in twelve, and programs have more. A text may have a stray few. */
const BINARY_SHARE = 0.03;
const STRAY_CHARACTERS = 3;

export interface Source {
  /** The file's name. Inside a zip, it is the whole path. */
  name: string;
  /** Reads the file. Returns undefined if it is over the size limit. */
  bytes(): Promise<Uint8Array | undefined>;
}

export type FileFault = "unreadable" | "tooLong" | "binary" | "locked" | "tooManyFiles" | "noTests";

export class FileError extends Error {
  readonly fault: FileFault;
  readonly file: string;

  constructor(fault: FileFault, file: string) {
    super(`${file}: ${fault}`);
    this.fault = fault;
    this.file = file;
  }

  /** Converts any other exception to the error "could not be read". */
  static from(thrown: unknown, file: string): FileError {
    return thrown instanceof FileError ? thrown : new FileError("unreadable", file);
  }
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

export function sourceOf(file: File): Source {
  return { name: file.name, bytes: async () => (file.size > MAX_FILE_BYTES ? undefined : bytesOf(file)) };
}

export async function textOf(source: Source): Promise<string | FileError> {
  try {
    const bytes = await source.bytes();
    const text = bytes && decode(bytes);
    if (text !== undefined && isBinary(text)) return new FileError("binary", source.name);
    return text === undefined || text.length > LIMITS.textBytes ? new FileError("tooLong", source.name) : text;
  } catch (thrown) {
    return FileError.from(thrown, source.name);
  }
}

function isBinary(text: string): boolean {
  // A buffer that was written out whole ends in zeros, and is text all the same.
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  let length = sample.length;
  while (sample[length - 1] === "\0") length--;
  const strange = sample.slice(0, length).match(NOT_TEXT)?.length ?? 0;
  const isAllZeros = length === 0 && sample.length > 0;
  return isAllZeros || text.startsWith("%PDF-") || strange > Math.max(STRAY_CHARACTERS, BINARY_SHARE * length);
}
