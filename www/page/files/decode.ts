// Decodes a file's bytes, guessing the encoding. The command line does the same in `src/cli/decode.rs`.

/** These heading words ("input", "output", "sample", "copy") confirm that a legacy encoding was guessed correctly. */
const HEADINGS = /输入|输出|样例|复制|輸入|輸出|入力|出力/;
const NEITHER_CHINESE_NOR_ASCII = /[^\p{ASCII}—-…\u3000-\u303f\u4e00-\u9fff！-～]/u;

/** This never fails. Digits are the same in all these encodings, and the parser reports any text that it cannot use. */
export function decode(bytes: Uint8Array): string {
  const strictly = (encoding: string): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      return undefined;
    }
  };
  const unicode = wide(bytes) ?? strictly("utf-8");
  if (unicode !== undefined) return unicode;
  const legacy = ["gbk", "big5", "shift_jis"].map(strictly);
  const asChinese = NEITHER_CHINESE_NOR_ASCII.test(legacy[0] ?? "") ? undefined : legacy[0];
  return legacy.find((text) => HEADINGS.test(text ?? "")) ?? asChinese ?? new TextDecoder("windows-1252").decode(bytes);
}

/** Decodes UTF-16 or UTF-32, recognised by a byte-order mark or by the zero bytes in ASCII characters. */
function wide(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const codes = Array.from({ length: bytes.length >> 2 }, (_, unit) => view.getUint32(4 * unit, bytes[0] > 0));
    return codes
      .slice(1)
      .map((code) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code))
      .join("");
  }
  const sample = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  const isMostly = (zeros: number, others: number): boolean => zeros > sample.length / 8 && zeros > 2 * others;
  if (startsWith(0xfe, 0xff) || (!startsWith(0xff, 0xfe) && isMostly(even, odd)))
    return new TextDecoder("utf-16be").decode(bytes);
  return startsWith(0xff, 0xfe) || isMostly(odd, even) ? new TextDecoder("utf-16le").decode(bytes) : undefined;
}
