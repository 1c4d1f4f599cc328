// The one buffer in which a call leaves its bytes, JSON or columns. It moves as it grows: keep offsets, not addresses.

import { MAX_WORK_BYTES } from "./abi";
import { copyBytes, literalAt } from "./bytes";

/** Room past every reservation, so that short values can be stored eight bytes at a time. */
const SLACK: usize = 24;

let base: usize = 0;
let cursor: usize = 0;
let limit: usize = 0;
let overflowed = false;

export function resetOutput(): void {
  if (!base) {
    base = heap.alloc(0x1000 + SLACK);
    limit = base + 0x1000;
  }
  cursor = base;
  overflowed = false;
}

/** Past its limit the buffer starts over and remembers it, which spares every writer a check. */
function grow(bytes: usize): void {
  let used = cursor - base;
  if (used + bytes > usize(MAX_WORK_BYTES)) {
    overflowed = true;
    used = 0;
  }
  let capacity = limit - base;
  while (capacity < used + bytes) capacity <<= 1;
  base = heap.realloc(base, capacity + SLACK);
  cursor = base + used;
  limit = base + capacity;
}

export function outputOverflowed(): bool {
  return overflowed;
}

/** Gives the address at which to write up to `bytes`. Pass the end of what was written to `commit`. */
// @inline
export function reserve(bytes: usize): usize {
  if (bytes > limit - cursor) grow(bytes);
  return cursor;
}

/** The address up to which one may write without reserving again. */
export function outputLimit(): usize {
  return limit;
}

export function commit(end: usize): void {
  cursor = end;
}

export function outputLength(): usize {
  return cursor - base;
}

export function outputAt(offset: usize): usize {
  return base + offset;
}

export function truncateOutput(length: usize): void {
  cursor = base + length;
}

export function putByte(byte: u32): void {
  store<u8>(reserve(1), byte);
  cursor++;
}

export function putBytes(start: usize, length: usize): void {
  copyBytes(reserve(length), start, length);
  cursor += length;
}

export function putZeros(length: usize): void {
  const start = reserve(length);
  for (let at: usize = 0; at < length; at += 8) store<u64>(start + at, 0);
  cursor += length;
}

export function putLittleEndian(value: u64, width: usize): void {
  store<u64>(reserve(8), value);
  cursor += width;
}

export function putLiteral(literal: string): void {
  for (let index = 0; index < literal.length; index++) putByte(literalAt(literal, index));
}
