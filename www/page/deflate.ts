// Compresses and decompresses links and zips, with a limit on the size. It uses fflate, because the browser's own
// streams refuse data that has junk after its end.
import { Inflate, Zlib } from "fflate";
import { yieldToBrowser } from "./yield.ts";

/**
 * Input is decompressed in slices this small, because one slice may expand a thousand times before the limit is
 * checked.
 */
const SLICE_BYTES = 4096;
const BYTES_PER_YIELD = 1 << 19;
/** If this much input gives no output, the stream has ended and the rest is junk. */
const MAX_BYTES_WITHOUT_OUTPUT = 1 << 18;

/** Decompresses raw deflate. Returns undefined if the result is over `maxBytes`, and throws if the data is damaged. */
export async function inflate(packed: Uint8Array, maxBytes: number): Promise<Uint8Array | undefined> {
  const output = new Output();
  const stream = new Inflate((chunk) => output.add(chunk));
  let [lastOutputAt, yieldedAt] = [0, 0];
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    const before = output.length;
    stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    if (output.length > maxBytes) return undefined;
    if (output.length > before) lastOutputAt = at;
    if (at - lastOutputAt > MAX_BYTES_WITHOUT_OUTPUT) throw new Error("The deflate stream is followed by junk.");
    if (output.length - yieldedAt > 8 * BYTES_PER_YIELD) {
      yieldedAt = output.length;
      await yieldToBrowser();
    }
  }
  return output.joined();
}

/** Like `inflate`, for the zlib format. It verifies the checksum itself, because fflate does not. */
export async function unzlib(packed: Uint8Array, maxBytes: number): Promise<Uint8Array | undefined> {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  if (view.getUint16(0) % 31 !== 0) throw new Error("This is not zlib.");
  const bytes = await inflate(packed.subarray(2, -4), maxBytes);
  if (bytes && adler32(bytes) !== view.getUint32(packed.length - 4)) throw new Error("The checksum is wrong.");
  return bytes;
}

/** Compresses to the zlib format. Returns undefined as soon as the result is over `maxBytes`. */
export async function zlib(bytes: Uint8Array, maxBytes: number): Promise<Uint8Array | undefined> {
  const output = new Output();
  const stream = new Zlib((chunk) => output.add(chunk));
  for (let at = 0; at === 0 || at < bytes.length; at += BYTES_PER_YIELD) {
    if (at) await yieldToBrowser();
    stream.push(bytes.subarray(at, at + BYTES_PER_YIELD), at + BYTES_PER_YIELD >= bytes.length);
    if (output.length > maxBytes) return undefined;
  }
  return output.joined();
}

function adler32(bytes: Uint8Array): number {
  const MODULUS = 65_521;
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % MODULUS;
    high = (high + low) % MODULUS;
  }
  return high * 0x10000 + low;
}

class Output {
  length = 0;
  readonly #chunks: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.length += chunk.length;
  }

  joined(): Uint8Array {
    const bytes = new Uint8Array(this.length);
    let at = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }
}
