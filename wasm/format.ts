// Numbers and addresses as text. Each function writes at `to` and returns the end of what it wrote.

import { Hint } from "./abi";

const ZERO: u32 = 0x30;
const COLON: u32 = 0x3a;

function put(to: usize, character: u32): usize {
  store<u8>(to, character);
  return to + 1;
}

function hexDigit(nibble: u32): u32 {
  return nibble + (nibble < 10 ? ZERO : 0x57);
}

/** For each value of a byte, its digits and a dot, first character lowest. */
const OCTETS = memory.data(256 * 4, 4);
for (let value: u32 = 0; value < 256; value++) {
  let characters: u32 = 0x2e;
  for (let rest = value; rest || characters == 0x2e; rest /= 10) characters = (characters << 8) | (ZERO + rest % 10);
  store<u32>(OCTETS + (value << 2), characters);
}

/** Stores four bytes, of which the digits and the dot count. */
// @inline
function formatOctetAndDot(to: usize, value: u32): usize {
  store<u32>(to, load<u32>(OCTETS + (value << 2)));
  return to + 2 + usize(value > 9) + usize(value > 99);
}

// @inline
export function formatDecimal(to: usize, value: u64): usize {
  return value < 256 ? formatOctetAndDot(to, u32(value)) - 1 : formatLargeDecimal(to, value);
}

function formatLargeDecimal(to: usize, value: u64): usize {
  let end = to;
  for (let rest = value; rest; rest /= 10) end++;
  for (let at = end; value; value /= 10) store<u8>(--at, ZERO + u32(value % 10));
  return end;
}

export function formatSigned(to: usize, value: i64): usize {
  return value < 0 ? formatDecimal(put(to, 0x2d), u64(-value)) : formatDecimal(to, u64(value));
}

export function formatHexNumber(to: usize, value: u64): usize {
  for (let shift = i32(63 - clz(value | 1)) & ~3; shift >= 0; shift -= 4) {
    to = put(to, hexDigit(u32(value >> u64(shift)) & 15));
  }
  return to;
}

/** A separator of zero means none. */
export function formatHexBytes(to: usize, start: usize, length: usize, separator: u32): usize {
  for (let at: usize = 0; at < length; at++) {
    if (at && separator) to = put(to, separator);
    const byte = u32(load<u8>(start + at));
    to = put(put(to, hexDigit(byte >> 4)), hexDigit(byte & 15));
  }
  return to;
}

/** `octets` holds the first octet in its lowest byte. */
// @inline
export function formatIpv4(to: usize, octets: u32): usize {
  to = formatOctetAndDot(formatOctetAndDot(to, octets & 0xff), (octets >> 8) & 0xff);
  return formatOctetAndDot(formatOctetAndDot(to, (octets >> 16) & 0xff), octets >> 24) - 1;
}

function groupAt(start: usize, index: i32): u32 {
  return bswap<u16>(load<u16>(start + (usize(index) << 1)));
}

/** Spelled as inet_ntop spells it, so that results compare equal with those of `ip`. */
function formatIpv6(to: usize, start: usize): usize {
  let gapStart = -1;
  let gapLength = 1;
  for (let index = 0, run = 0; index < 8; index++) {
    run = groupAt(start, index) ? 0 : run + 1;
    if (run > gapLength) {
      gapLength = run;
      gapStart = index + 1 - run;
    }
  }
  const endsInIpv4 = gapStart == 0 && (gapLength == 6 || (gapLength == 5 && groupAt(start, 5) == 0xffff));
  for (let index = 0; index < 8; index++) {
    if (index == gapStart) {
      to = put(to, COLON);
      index += gapLength - 1;
      if (index == 7) to = put(to, COLON);
      continue;
    }
    if (index) to = put(to, COLON);
    if (index == 6 && endsInIpv4) return formatIpv4(to, load<u32>(start + 12));
    to = formatHexNumber(to, groupAt(start, index));
  }
  return to;
}

function formatUuid(to: usize, start: usize): usize {
  for (let at: usize = 0; at < 16; at++) {
    if (at >= 4 && at <= 10 && !(at & 1)) to = put(to, 0x2d);
    to = formatHexBytes(to, start + at, 1, 0);
  }
  return to;
}

/** Writes at most four characters a byte. Returns zero if the hint cannot describe that many bytes. */
export function formatHinted(to: usize, hint: i32, start: usize, length: usize): usize {
  if (hint == Hint.Mac) return formatHexBytes(to, start, length, COLON);
  if (length == 16) return hint == Hint.Ip ? formatIpv6(to, start) : formatUuid(to, start);
  return hint == Hint.Ip && length == 4 ? formatIpv4(to, load<u32>(start)) : 0;
}
