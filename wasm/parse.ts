// Addresses and hex from text. The `put` functions append to the output, and return false for text that is not one.

import { putByte, putBytes, putLittleEndian } from "./output";

const COLON: u32 = 0x3a;
const DASH: u32 = 0x2d;
const DOT: u32 = 0x2e;
const ipv6Scratch = memory.data(16);

/** Sixteen or more for anything but a hex digit. */
export function hexValue(character: u32): u32 {
  if (character - 0x30 < 10) return character - 0x30;
  const letter = (character | 0x20) - 0x61;
  return letter < 6 ? letter + 10 : 16;
}

/** The first octet comes in the lowest byte; -1 for bad text. Leading zeros are refused, as some read them as octal. */
export function parseIpv4(at: usize, end: usize): i64 {
  let octets: u32 = 0;
  for (let shift: u32 = 0; shift < 32; shift += 8) {
    if (shift && (at == end || load<u8>(at++) != DOT)) return -1;
    const first = at;
    let value: u32 = 0;
    while (at < end && u32(load<u8>(at)) - 0x30 < 10) {
      if (at > first && value == 0) return -1;
      value = value * 10 + load<u8>(at++) - 0x30;
      if (value > 255) return -1;
    }
    if (at == first) return -1;
    octets |= value << shift;
  }
  return at == end ? i64(octets) : -1;
}

function putIpv6(at: usize, end: usize): bool {
  let filled: usize = 0;
  let gap: isize = -1;
  if (end - at >= 2 && load<u16>(at) == 0x3a3a) {
    gap = 0;
    at += 2;
  }
  while (at < end) {
    const first = at;
    let group: u32 = 0;
    while (at < end && hexValue(load<u8>(at)) < 16) group = (group << 4) | hexValue(load<u8>(at++));
    if (at < end && load<u8>(at) == DOT) {
      const octets = parseIpv4(first, end);
      if (octets < 0 || filled > 12) return false;
      store<u32>(ipv6Scratch + filled, u32(octets));
      filled += 4;
      break;
    }
    if (at == first || at - first > 4 || filled == 16) return false;
    store<u16>(ipv6Scratch + filled, bswap<u16>(u16(group)));
    filled += 2;
    if (at == end) break;
    if (load<u8>(at++) != COLON || at == end) return false;
    if (load<u8>(at) == COLON) {
      if (gap >= 0) return false;
      gap = filled;
      at++;
    }
  }
  if ((gap < 0) != (filled == 16)) return false;
  const head = gap < 0 ? filled : usize(gap);
  putBytes(ipv6Scratch, head);
  for (let zeros = filled; zeros < 16; zeros++) putByte(0);
  putBytes(ipv6Scratch + head, filled - head);
  return true;
}

export function putIp(at: usize, end: usize): bool {
  const octets = parseIpv4(at, end);
  if (octets < 0) return putIpv6(at, end);
  putLittleEndian(u64(octets), 4);
  return true;
}

/** Groups of one or two digits, between colons or dashes. */
export function putMac(at: usize, end: usize): bool {
  while (at < end) {
    let byte = hexValue(load<u8>(at++));
    if (byte > 15) return false;
    if (at < end && hexValue(load<u8>(at)) < 16) byte = (byte << 4) | hexValue(load<u8>(at++));
    putByte(byte);
    if (at == end) break;
    const separator = u32(load<u8>(at++));
    if ((separator != COLON && separator != DASH) || at == end) return false;
  }
  return true;
}

/** Pairs of digits, which `separator` may come between. */
export function putHex(at: usize, end: usize, separator: u32): bool {
  while (at < end) {
    const first = u32(load<u8>(at++));
    if (first == separator) continue;
    if (at == end) return false;
    const high = hexValue(first);
    const low = hexValue(load<u8>(at++));
    if ((high | low) > 15) return false;
    putByte((high << 4) | low);
  }
  return true;
}
