// Reads the text of a file, whether it is on disk or inside a zip.
import { isBinaryFile } from "../../core/generated/sealift.js";
import { LIMITS } from "../../core/generated/types.ts";
import { decode } from "./decode.ts";

/** A larger file is over the text limit in any encoding, even UTF-32 with its four bytes for each digit. */
const MAX_FILE_BYTES = 4 * LIMITS.textBytes + 4;
/** More than the check for a binary file looks at, so that a large file is not copied into wasm. */
const SAMPLE_LENGTH = 1 << 14;

export interface Source {
  /** The name to show. Inside a zip, it includes the folders. */
  name: string;
  /** For a file in a zip, these are the zip's name, and the file's path starting with that name. */
  zip?: string;
  path?: string;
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

/** The wasm module must have been started on this thread. */
export async function textOf(source: Source): Promise<string | FileError> {
  try {
    const bytes = await source.bytes();
    if (!bytes) return new FileError("tooLong", source.name);
    const text = decode(bytes);
    if (isBinaryFile(bytes.subarray(0, SAMPLE_LENGTH), text.slice(0, SAMPLE_LENGTH)))
      return new FileError("binary", source.name);
    return text.length > LIMITS.textBytes ? new FileError("tooLong", source.name) : text;
  } catch (thrown) {
    return FileError.from(thrown, source.name);
  }
}
