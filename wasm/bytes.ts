// Small operations on raw memory.

import { STRING_NEEDS_ESCAPES } from "./abi";

export function align4(length: usize): usize {
  return (length + 3) & ~3;
}

export function align8(length: usize): usize {
  return (length + 7) & ~7;
}

/** memory.copy leaves the engine's generated code, which costs more than a short loop. */
export function copyBytes(to: usize, from: usize, length: usize): void {
  if (length > 32) {
    memory.copy(to, from, length);
    return;
  }
  let at: usize = 0;
  for (; at + 4 <= length; at += 4) store<u32>(to + at, load<u32>(from + at));
  for (; at < length; at++) store<u8>(to + at, load<u8>(from + at));
}

export function sameBytes(left: usize, right: usize, length: usize): bool {
  for (let at: usize = 0; at < length; at++) {
    if (load<u8>(left + at) != load<u8>(right + at)) return false;
  }
  return true;
}

export function lengthBeforeNul(start: usize, length: usize): usize {
  let at: usize = 0;
  while (at < length && load<u8>(start + at) != 0) at++;
  return at;
}

export function stringLength(address: usize): usize {
  return usize(load<u16>(address)) & ~STRING_NEEDS_ESCAPES;
}

export function stringEquals(address: usize, start: usize, length: usize): bool {
  return stringLength(address) == length && sameBytes(address + 2, start, length);
}

export function literalAt(literal: string, index: i32): u32 {
  return load<u16>(changetype<usize>(literal) + (usize(index) << 1));
}

export function startsWithLiteral(start: usize, length: usize, literal: string): bool {
  if (length < usize(literal.length)) return false;
  for (let index = 0; index < literal.length; index++) {
    if (u32(load<u8>(start + index)) != literalAt(literal, index)) return false;
  }
  return true;
}

export function stringIsLiteral(address: usize, literal: string): bool {
  const length = stringLength(address);
  return length == usize(literal.length) && startsWithLiteral(address + 2, length, literal);
}

/** Keeps the low `width` bytes, and extends their sign if asked. */
export function narrow(value: u64, width: usize, signed: bool): u64 {
  const spare = u64(64 - (width << 3));
  return signed ? u64(i64(value << spare) >> i64(spare)) : (value << spare) >> spare;
}

/** Reverses the low `width` bytes. */
export function swapBytes(value: u64, width: usize): u64 {
  return bswap<u64>(value) >> u64(64 - (width << 3));
}

/** `width` is 1, 2, 4 or 8. */
// @inline
export function loadUnsigned(at: usize, width: usize): u64 {
  if (width == 4) return u64(load<u32>(at));
  if (width == 1) return u64(load<u8>(at));
  return width == 2 ? u64(load<u16>(at)) : load<u64>(at);
}

export function isIntegerWidth(width: usize): bool {
  return width - 1 < 8 && (width & (width - 1)) == 0;
}
