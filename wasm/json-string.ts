// JSON strings from bytes that may be anything.

import { STRING_NEEDS_ESCAPES } from "./abi";
import { stringLength } from "./bytes";
import { formatHexBytes } from "./format";
import { commit, reserve } from "./output";

const QUOTE: u32 = 0x22;
const BACKSLASH: u32 = 0x5c;

/** The length of the well-formed UTF-8 sequence that starts with a byte above 127, or zero. */
export function sequenceLength(at: usize, end: usize): usize {
  const lead = u32(load<u8>(at));
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length: usize = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (length > end - at) return 0;
  const second = u32(load<u8>(at + 1));
  if (second < u32(lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > u32(lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let index: usize = 2; index < length; index++) {
    if ((load<u8>(at + index) & 0xc0) != 0x80) return 0;
  }
  return length;
}

/** Writes \u00XX for the byte at `at`, or \udcXX if it is stray. */
function escapeByte(to: usize, at: usize, stray: bool): usize {
  store<u32>(to, stray ? 0x6364755c : 0x3030755c);
  return formatHexBytes(to + 4, at, 1, 0);
}

/** Control characters are escaped, C1 and DEL too, as JSON ends up on terminals. A stray byte becomes a lone surrogate. */
export function putJsonString(at: usize, length: usize): void {
  const end = at + length;
  let to = reserve(length * 6 + 2);
  store<u8>(to++, QUOTE);
  while (at < end) {
    const byte = u32(load<u8>(at));
    if (byte - 0x20 < 0x5f) {
      if (byte == QUOTE || byte == BACKSLASH) store<u8>(to++, BACKSLASH);
      store<u8>(to++, byte);
      at++;
      continue;
    }
    let sequence = byte < 0x80 ? 0 : sequenceLength(at, end);
    if (!sequence) {
      to = escapeByte(to, at++, byte >= 0x80);
    } else if (byte == 0xc2 && load<u8>(at + 1) < 0xa0) {
      to = escapeByte(to, at + 1, false);
      at += 2;
    } else {
      while (sequence--) store<u8>(to++, load<u8>(at++));
    }
  }
  store<u8>(to, QUOTE);
  commit(to + 1);
}

/** For text that needs no escapes, and has sixteen bytes of slack after it. Returns the end of what it wrote. */
// @inline
export function formatQuoted(to: usize, text: usize, length: usize): usize {
  store<u8>(to, QUOTE);
  store<u64>(to, load<u64>(text), 1);
  store<u64>(to, load<u64>(text, 8), 9);
  for (let at: usize = 16; at < length; at += 8) store<u64>(to + at, load<u64>(text + at), 1);
  store<u8>(to + length, QUOTE, 1);
  return to + length + 2;
}

/** Writes a string of the tables. */
export function putJsonName(name: usize): void {
  const length = stringLength(name);
  if (load<u16>(name) & STRING_NEEDS_ESCAPES) putJsonString(name + 2, length);
  else commit(formatQuoted(reserve(length + 2), name + 2, length));
}
