// Deflate, for links and zips, within a bound. Not every browser that runs the core has compression streams.
import { Inflate, Zlib } from "fflate";
import { breathe } from "./breathe.ts";

/** A slice may unpack to a thousand times its size, so this is how far past the bound one can go. */
const SLICE_BYTES = 4096;
const BYTES_A_BREATH = 1 << 19;
/** No block waits for this much before it gives anything. Such a run is junk past the stream's end. */
const LONGEST_BARREN_RUN = 1 << 18;

/** Unpacks raw deflate. Gives nothing if it passes `most` bytes, and throws if it is damaged. */
export async function inflate(packed: Uint8Array, most: number): Promise<Uint8Array | undefined> {
  const output = new Output();
  const stream = new Inflate((chunk) => output.add(chunk));
  let [fruitfulAt, breathedAt] = [0, 0];
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    const before = output.length;
    stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    if (output.length > most) return undefined;
    if (output.length > before) fruitfulAt = at;
    if (at - fruitfulAt > LONGEST_BARREN_RUN) throw new Error("The deflate stream is followed by junk.");
    if (output.length - breathedAt > 8 * BYTES_A_BREATH) {
      breathedAt = output.length;
      await breathe();
    }
  }
  return output.joined();
}

/** As `inflate`, for deflate in zlib's wrapping. fflate does not look at the checksum, so this does. */
export async function unzlib(packed: Uint8Array, most: number): Promise<Uint8Array | undefined> {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  if (view.getUint16(0) % 31 !== 0) throw new Error("This is not zlib.");
  const bytes = await inflate(packed.subarray(2, -4), most);
  if (bytes && adler32(bytes) !== view.getUint32(packed.length - 4)) throw new Error("The checksum is wrong.");
  return bytes;
}

/** Packs as zlib. Gives nothing as soon as the result passes `most` bytes. */
export async function zlib(bytes: Uint8Array, most: number): Promise<Uint8Array | undefined> {
  const output = new Output();
  const stream = new Zlib((chunk) => output.add(chunk));
  for (let at = 0; at === 0 || at < bytes.length; at += BYTES_A_BREATH) {
    if (at) await breathe();
    stream.push(bytes.subarray(at, at + BYTES_A_BREATH), at + BYTES_A_BREATH >= bytes.length);
    if (output.length > most) return undefined;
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
