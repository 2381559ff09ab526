// An LZMA decoder for the build's own output only: it trusts its input, and needs the length in the header.
// It is our own because a library's decoder, over ten times the size, would cancel much of what LZMA saves.

const HEADER_BYTES = 13;
const PROBABILITY_BITS = 11;
/** States below this follow a literal; the rest follow some kind of match. */
const AFTER_MATCH = 7;

/** The adaptive probability that the next bit is 0, for each context. */
type Probabilities = Uint16Array;

const initialProbabilities = (count: number): Probabilities => new Uint16Array(count).fill(1 << (PROBABILITY_BITS - 1));

class RangeDecoder {
  #bytes: Uint8Array;
  #next = HEADER_BYTES + 1;
  #range = 2 ** 32 - 1;
  #code = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    for (let count = 0; count < 4; count++) this.#code = this.#code * 256 + bytes[this.#next++];
  }

  /** Decodes one bit. Without `probabilities`, both values are equally likely. */
  bit(probabilities?: Probabilities, at = 0): number {
    const bound = probabilities ? (this.#range >>> PROBABILITY_BITS) * probabilities[at] : this.#range >>> 1;
    const bit = this.#code < bound ? 0 : 1;
    this.#code -= bit * bound;
    this.#range = bit && probabilities ? this.#range - bound : bound;
    if (probabilities)
      probabilities[at] += bit ? -(probabilities[at] >> 5) : ((1 << PROBABILITY_BITS) - probabilities[at]) >> 5;
    if (this.#range < 1 << 24) {
      this.#range *= 256;
      this.#code = this.#code * 256 + this.#bytes[this.#next++];
    }
    return bit;
  }

  /** Decodes a number of `bits` bits, highest first. Each bit's probability depends on the bits before it. */
  tree(probabilities: Probabilities, at: number, bits: number): number {
    let node = 1;
    for (let count = 0; count < bits; count++) node = 2 * node + this.bit(probabilities, at + node);
    return node - (1 << bits);
  }

  /** Like `tree`, but with the lowest bit first. */
  reversedTree(probabilities: Probabilities, at: number, bits: number): number {
    let [forward, reversed] = [this.tree(probabilities, at, bits), 0];
    for (let count = 0; count < bits; count++, forward >>= 1) reversed = 2 * reversed + (forward & 1);
    return reversed;
  }
}

export function unpack(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const contextBits = packed[0] % 9;
  const positionMask = (1 << Math.floor(packed[0] / 45)) - 1;
  const out = new Uint8Array(new DataView(packed.buffer, packed.byteOffset).getUint32(5, true));
  const decoder = new RangeDecoder(packed);
  const literals = initialProbabilities(0x300 << contextBits);
  const [isMatch, isRepeat, repeatChoice, isLongRepeat, slots, lowBits, lastBits, newLengths, repeatLengths] =
    Array.from({ length: 9 }, () => initialProbabilities(1024));

  const readLiteral = (at: number, expected: number | undefined): number => {
    const table = 0x300 * ((at ? out[at - 1] : 0) >> (8 - contextBits));
    let node = 1;
    for (let shift = 7, agrees = expected !== undefined; shift >= 0; shift--) {
      const hint = ((expected ?? 0) >> shift) & 1;
      const bit = decoder.bit(literals, table + (agrees ? 0x100 * (1 + hint) : 0) + node);
      agrees &&= bit === hint;
      node = 2 * node + bit;
    }
    return node & 0xff;
  };
  const readLength = (probabilities: Probabilities, position: number): number => {
    if (!decoder.bit(probabilities, 0)) return 2 + decoder.tree(probabilities, 128 + 8 * position, 3);
    return decoder.bit(probabilities, 1)
      ? 18 + decoder.tree(probabilities, 512, 8)
      : 10 + decoder.tree(probabilities, 256 + 8 * position, 3);
  };
  const readDistance = (length: number): number => {
    const slot = decoder.tree(slots, 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    let distance = (2 + (slot & 1)) << bits;
    if (slot < 14) return distance + decoder.reversedTree(lowBits, distance, bits);
    for (let shift = bits - 1; shift >= 4; shift--) distance += decoder.bit() << shift;
    return distance + decoder.reversedTree(lastBits, 0, 4);
  };

  const recentDistances = [0, 0, 0, 0];
  for (let at = 0, state = 0; at < out.length;) {
    const position = at & positionMask;
    const followsMatch = state >= AFTER_MATCH;
    if (!decoder.bit(isMatch, 16 * state + position)) {
      out[at] = readLiteral(at, followsMatch ? out[at - recentDistances[0] - 1] : undefined);
      at++;
      state = Math.max(state - (state < 10 ? 3 : 6), 0);
      continue;
    }
    let length: number;
    if (decoder.bit(isRepeat, state)) {
      let choice = 0;
      while (choice < 3 && decoder.bit(repeatChoice, 16 * choice + state)) choice++;
      const isOneByte = choice === 0 && !decoder.bit(isLongRepeat, 16 * state + position);
      recentDistances.unshift(...recentDistances.splice(choice, 1));
      length = isOneByte ? 1 : readLength(repeatLengths, position);
      state = followsMatch ? 11 : isOneByte ? 9 : 8;
    } else {
      length = readLength(newLengths, position);
      recentDistances.unshift(readDistance(length));
      recentDistances.pop();
      state = followsMatch ? 10 : 7;
    }
    for (const end = at + length; at < end; at++) out[at] = out[at - recentDistances[0] - 1];
  }
  return out;
}
