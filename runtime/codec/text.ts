// Kernel strings are any bytes. One that is not part of a UTF-8 sequence becomes a lone surrogate from U+DC80 to
// U+DCFF, and is written back as that byte, so every name survives a round trip.

const STRAY_BYTE_BASE = 0xdc00;

const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function tryDecode(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWithStrayBytes(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at]!;
    const length = lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const character = lead < 0x80 ? String.fromCharCode(lead) : tryDecode(bytes.subarray(at, at + length));
    text += character ?? String.fromCharCode(STRAY_BYTE_BASE + lead);
    at += character === undefined ? 1 : length;
  }
  return text;
}

export function decodeText(bytes: Uint8Array): string {
  return tryDecode(bytes) ?? decodeWithStrayBytes(bytes);
}

export const LONGEST_SHORT_TEXT = 128;
/** A list of each length, for `apply`. */
const codeLists: number[][] = [];

/** For at most `LONGEST_SHORT_TEXT` bytes of ASCII, where this is several times faster than a TextDecoder. */
export function shortText(bytes: Uint8Array, start: number, length: number): string {
  const codes = codeLists[length] ??= new Array<number>(length).fill(0);
  for (let at = 0; at < length; at++) codes[at] = bytes[start + at]!;
  return String.fromCharCode.apply(null, codes);
}

function nibbleAt(hex: string, at: number): number {
  const code = hex.charCodeAt(at);
  return (code & 15) + (code >> 6) * 9;
}

/** The hex has been checked. */
export function writeHex(hex: string, bytes: Uint8Array, start: number): void {
  for (let at = 0; at + 1 < hex.length; at += 2) {
    bytes[start + (at >> 1)] = nibbleAt(hex, at) << 4 | nibbleAt(hex, at + 1);
  }
}

const hexDigits = new Uint8Array(LONGEST_SHORT_TEXT);

export function hexOfBytes(bytes: Uint8Array, start = 0, end = bytes.length): string {
  const count = Math.min(end - start, LONGEST_SHORT_TEXT / 2);
  for (let at = 0; at < count * 2; at++) {
    const nibble = bytes[start + (at >> 1)]! >> (at & 1 ? 0 : 4) & 15;
    hexDigits[at] = nibble + (nibble < 10 ? 0x30 : 0x57);
  }
  const text = shortText(hexDigits, 0, count * 2);
  return start + count < end ? text + hexOfBytes(bytes, start + count, end) : text;
}

/** Needs room for three bytes a code unit. Returns the end, or -1 for a lone surrogate that stands for no byte. */
export function encodeTextInto(text: string, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) {
      bytes[at++] = unit;
      continue;
    }
    const point = text.codePointAt(index)!;
    if (point >= 0xd800 && point <= 0xdfff) {
      if (point < STRAY_BYTE_BASE + 0x80 || point > STRAY_BYTE_BASE + 0xff) return -1;
      bytes[at++] = point - STRAY_BYTE_BASE;
      continue;
    }
    const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[at++] = (0xff80 >> following) | (point >> (6 * following));
    for (let shift = 6 * following - 6; shift >= 0; shift -= 6) bytes[at++] = 0x80 | ((point >> shift) & 0x3f);
    if (following === 3) index++;
  }
  return at;
}
