// Reads a zip lazily: first its directory, and then each file when it is opened. fflate's own zip reader is not used,
// because it needs the whole zip in memory and verifies no checksums.
import { LIMITS } from "../../core/generated/types.ts";
import { decode } from "./decode.ts";
import { crc32 } from "../crc32.ts";
import { inflate } from "../deflate.ts";
import { FileError, bytesOf, type Source } from "./source.ts";

const MAX_FILES = 10_000;
const MAX_DIRECTORY_BYTES = 1 << 23;
/** Incompressible data grows slightly when it is deflated. */
const MAX_PACKED_BYTES = 1.1 * LIMITS.textBytes;

/** Each kind of zip record has a signature and a fixed size, which excludes its variable-length fields. */
const LOCAL = { signature: 0x04034b50, size: 30 };
const ENTRY = { signature: 0x02014b50, size: 46 };
const END = { signature: 0x06054b50, size: 22 };
const ZIP64_END = { signature: 0x06064b50, size: 56 };
const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20 };
const MAX_COMMENT_BYTES = 0xffff;
/** A 32-bit field holds this when its real value is in a Zip64 extra field. */
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

interface Entry {
  name: string;
  isLocked: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

/** Reads little-endian numbers from bytes. Reading past the end throws. */
class Fields {
  readonly bytes: Uint8Array;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  static async of(file: Blob, start: number, length: number): Promise<Fields> {
    return new Fields(await bytesOf(file.slice(start, start + length)));
  }

  u16 = (at: number): number => this.#view.getUint16(at, true);
  u32 = (at: number): number => this.#view.getUint32(at, true);
  u64 = (at: number): number => Number(this.#view.getBigUint64(at, true));

  expect(at: number, { signature }: { signature: number }): void {
    if (this.u32(at) !== signature) throw new Error("The zip is damaged.");
  }
}

export async function isZip(file: Blob): Promise<boolean> {
  return file.size >= END.size && [LOCAL.signature, END.signature].includes((await Fields.of(file, 0, 4)).u32(0));
}

/** Lists a zip's entries, including folders, whose names end in a slash. Throws if the zip is damaged. */
export async function filesInZip(zip: File): Promise<Source[]> {
  const { count, start, length } = await findDirectory(zip);
  if (count > MAX_FILES || length > MAX_DIRECTORY_BYTES) throw new FileError("tooManyFiles", zip.name);
  const entries = entriesIn(await Fields.of(zip, start, length), count);
  return entries.map((entry) => ({ name: entry.name, bytes: () => unpack(zip, entry) }));
}

async function findDirectory(zip: Blob): Promise<{ count: number; start: number; length: number }> {
  const reach = ZIP64_LOCATOR.size + END.size + MAX_COMMENT_BYTES;
  const tail = await Fields.of(zip, Math.max(0, zip.size - reach), reach);
  let at = tail.bytes.length - END.size;
  while (tail.u32(at) !== END.signature) at--;
  const locator = at - ZIP64_LOCATOR.size;
  if (locator < 0 || tail.u32(locator) !== ZIP64_LOCATOR.signature)
    return { count: tail.u16(at + 10), length: tail.u32(at + 12), start: tail.u32(at + 16) };
  const end = await Fields.of(zip, tail.u64(locator + 8), ZIP64_END.size);
  end.expect(0, ZIP64_END);
  return { count: end.u64(32), length: end.u64(40), start: end.u64(48) };
}

function entriesIn(directory: Fields, count: number): Entry[] {
  const { u16, u32, bytes } = directory;
  const entries: Entry[] = [];
  for (let at = 0; entries.length < count;) {
    directory.expect(at, ENTRY);
    const nameEnd = at + ENTRY.size + u16(at + 28);
    const extrasEnd = nameEnd + u16(at + 30);
    const zip64 = zip64Values(new Fields(bytes.subarray(nameEnd, extrasEnd)));
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP64 ? (zip64.shift() ?? IN_ZIP64) : u32(at + field),
    );
    // Windows writes names in the local code page, and some of its tools write backslashes.
    const name = decode(bytes.subarray(at + ENTRY.size, nameEnd)).replaceAll("\\", "/");
    entries.push({
      name,
      isLocked: u16(at + 8) % 2 === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      packedSize,
      offset,
    });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}

/** Returns the values in an entry's Zip64 extra field. Each extra field starts with its tag and its length. */
function zip64Values({ u16, u64, bytes }: Fields): number[] {
  const ZIP64_TAG = 1;
  for (let at = 0; at + 4 <= bytes.length; at += 4 + u16(at + 2)) {
    if (u16(at) === ZIP64_TAG) return Array.from({ length: u16(at + 2) >> 3 }, (_, index) => u64(at + 4 + 8 * index));
  }
  return [];
}

async function unpack(zip: Blob, entry: Entry): Promise<Uint8Array | undefined> {
  const { name, method, size, packedSize, offset } = entry;
  if (entry.isLocked || (method !== STORED && method !== DEFLATED)) throw new FileError("locked", name);
  if (size > LIMITS.textBytes || packedSize > MAX_PACKED_BYTES) return undefined;
  const local = await Fields.of(zip, offset, LOCAL.size);
  local.expect(0, LOCAL);
  const { bytes: packed } = await Fields.of(zip, offset + LOCAL.size + local.u16(26) + local.u16(28), packedSize);
  // Decompression stops at the declared size, so a zip that understates it cannot use more memory.
  const bytes = method === STORED ? packed : await inflate(packed, size);
  if (bytes?.length !== size || crc32(bytes) !== entry.checksum) throw new Error("The zip is damaged.");
  return bytes;
}
