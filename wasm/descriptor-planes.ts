// Builds a block of descriptors with vector instructions, for descriptor.ts in the build of vector.ts.
//
// A plane holds one byte of the descriptor for every row of the block, so a vector takes 16 rows whatever the widths and
// the byte order of the words. Each field is added to the planes that it touches, and the planes are then transposed.

import { DescriptorColumn, DescriptorField } from "./abi";
import { narrow } from "./bytes";

export const BLOCK_ROWS: usize = 256;
/** The largest descriptor whose planes are worth keeping in the processor's cache. */
export const MOST_PLANES: usize = 256;
/** Planes are stored this many at a time, so a block may spill less than this into the bytes after it. */
export const GROUP_BYTES: usize = 8;

// @lazy
const planes = memory.data(i32(MOST_PLANES * BLOCK_ROWS), 16);

export function clearPlanes(size: usize): void {
  memory.fill(planes, 0, size * BLOCK_ROWS);
}

/** With `ofChanges`, a bit is set where it differs from the bit below, so that copies of the sign vanish. */
// @inline
function bitsAt(at: usize, ofChanges: bool): v128 {
  const values = v128.load(at);
  return ofChanges ? v128.xor(values, i64x2.add(values, values)) : values;
}

/** What `bitsAt` gives anywhere in a block of a column. */
// @inline
function bitsSeen(from: usize, width: usize, ofChanges: bool): v128 {
  let seen = i32x4.splat(0);
  for (const end = from + BLOCK_ROWS * width; from < end; from += 64) {
    const first = v128.or(bitsAt(from, ofChanges), bitsAt(from + 16, ofChanges));
    seen = v128.or(seen, v128.or(first, v128.or(bitsAt(from + 32, ofChanges), bitsAt(from + 48, ofChanges))));
  }
  return seen;
}

function allFit(field: DescriptorField, column: DescriptorColumn, from: usize): bool {
  const width = usize(column.width);
  const keepsSign = field.isSigned != 0 && column.isSigned != 0;
  let allowed = field.mask >> ctz(field.mask) >> u64(field.isSigned != 0 && !keepsSign);
  if (column.isSigned && !keepsSign) allowed &= narrow(u64.MAX_VALUE, width, false) >> 1;
  let forbidden = narrow(~allowed, width, false);
  if (!forbidden) return true;
  for (let filled = u64(width) << 3; filled < 64; filled <<= 1) forbidden |= forbidden << filled;
  const seen = keepsSign ? bitsSeen(from, width, true) : bitsSeen(from, width, false);
  return !v128.any_true(v128.and(seen, i64x2.splat(forbidden)));
}

/** Four elements of 32 or 64 bits, shifted down and cut to a byte, in lanes of 32 bits. */
// @inline
function fourBytes<Element>(from: usize, down: i32): v128 {
  let values = v128.shr<Element>(v128.load(from), down);
  if (sizeof<Element>() == 8) values = i32x4.shuffle(values, v128.shr<Element>(v128.load(from, 16), down), 0, 2, 4, 6);
  return v128.and(values, i32x4.splat(0xff));
}

/** Eight elements of 16 bits or more, likewise, in lanes of 16 bits. */
// @inline
function eightBytes<Element>(from: usize, down: i32): v128 {
  if (sizeof<Element>() == 2) return v128.and(v128.shr<Element>(v128.load(from), down), i16x8.splat(0xff));
  return i16x8.narrow_i32x4_u(fourBytes<Element>(from, down), fourBytes<Element>(from + sizeof<Element>() * 4, down));
}

// @inline
function sixteenBytes<Element>(from: usize, down: i32): v128 {
  if (sizeof<Element>() == 1) return v128.shr<Element>(v128.load(from), down);
  return i8x16.narrow_i16x8_u(eightBytes<Element>(from, down), eightBytes<Element>(from + sizeof<Element>() * 8, down));
}

/** No instruction shifts bytes up. `masks` drops what the multiplication carries into the next byte. */
// @inline
function addSixteen(to: usize, bytes: v128, factor: v128, masks: v128): void {
  v128.store(to, v128.or(v128.load(to), v128.and(i16x8.mul(bytes, factor), masks)));
}

/** For a column of bytes that need no shift down, which takes engines several instructions. */
function addBytes(from: usize, to: usize, factor: v128, masks: v128): void {
  for (const end = to + BLOCK_ROWS; to < end; to += 64, from += 64) {
    addSixteen(to, v128.load(from), factor, masks);
    addSixteen(to + 16, v128.load(from, 16), factor, masks);
    addSixteen(to + 32, v128.load(from, 32), factor, masks);
    addSixteen(to + 48, v128.load(from, 48), factor, masks);
  }
}

function addToPlanes<Element>(field: DescriptorField, column: usize): void {
  const shift = i32(ctz(field.mask));
  const topBit = i32(sizeof<Element>()) * 8 - 1;
  const step = sizeof<Element>() * 16;
  for (let byte = shift >> 3, lastByte = (63 - i32(clz(field.mask))) >> 3; byte <= lastByte; byte++) {
    const lowBit = byte * 8 - shift;
    if (lowBit > topBit && !isSigned<Element>()) break;
    const down = min(max(lowBit, 0), topBit);
    const factor = i16x8.splat(i16(i32(1) << max(-lowBit, 0)));
    const masks = i8x16.splat(i8(field.mask >> u64(byte * 8)));
    let to = planes + (field.offset + (field.isBigEndian ? field.width - 1 - byte : byte)) * BLOCK_ROWS;
    if (sizeof<Element>() == 1 && !down) {
      addBytes(column, to, factor, masks);
      continue;
    }
    for (let from = column, end = to + BLOCK_ROWS; to < end; to += 32, from += step * 2) {
      addSixteen(to, sixteenBytes<Element>(from, down), factor, masks);
      addSixteen(to + 16, sixteenBytes<Element>(from + step, down), factor, masks);
    }
  }
}

/** Adds a block of a column. Gives false if one of its values does not fit. */
export function addFieldToPlanes(field: DescriptorField, column: DescriptorColumn, firstRow: usize): bool {
  const width = usize(column.width);
  const from = column.address + firstRow * width;
  if (!allFit(field, column, from)) return false;
  if (column.isSigned) {
    if (width == 1) addToPlanes<i8>(field, from);
    else if (width == 2) addToPlanes<i16>(field, from);
    else if (width == 4) addToPlanes<i32>(field, from);
    else addToPlanes<i64>(field, from);
  } else if (width == 1) addToPlanes<u8>(field, from);
  else if (width == 2) addToPlanes<u16>(field, from);
  else if (width == 4) addToPlanes<u32>(field, from);
  else addToPlanes<u64>(field, from);
  return true;
}

/** Interleaves the bytes of two planes, for the first or the second eight of sixteen rows. */
// @inline
function zipPlanes(at: usize, isSecond: bool): v128 {
  const even = v128.load(at);
  const odd = v128.load(at + BLOCK_ROWS);
  return isSecond
    ? i8x16.shuffle(even, odd, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31)
    : i8x16.shuffle(even, odd, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

/** Stores a group for four rows, from the first and the last four bytes of each. */
// @inline
function storeFourRows(to: usize, size: usize, low: v128, high: v128): void {
  const first = i32x4.shuffle(low, high, 0, 4, 1, 5);
  const second = i32x4.shuffle(low, high, 2, 6, 3, 7);
  v128.store64_lane(to, first, 0);
  v128.store64_lane(to + size, first, 1);
  v128.store64_lane(to + size * 2, second, 0);
  v128.store64_lane(to + size * 3, second, 1);
}

// @inline
function storeEightRows(from: usize, to: usize, size: usize, isSecond: bool): void {
  const bytes01 = zipPlanes(from, isSecond);
  const bytes23 = zipPlanes(from + BLOCK_ROWS * 2, isSecond);
  const bytes45 = zipPlanes(from + BLOCK_ROWS * 4, isSecond);
  const bytes67 = zipPlanes(from + BLOCK_ROWS * 6, isSecond);
  const firstLow = i16x8.shuffle(bytes01, bytes23, 0, 8, 1, 9, 2, 10, 3, 11);
  storeFourRows(to, size, firstLow, i16x8.shuffle(bytes45, bytes67, 0, 8, 1, 9, 2, 10, 3, 11));
  const secondLow = i16x8.shuffle(bytes01, bytes23, 4, 12, 5, 13, 6, 14, 7, 15);
  storeFourRows(to + size * 4, size, secondLow, i16x8.shuffle(bytes45, bytes67, 4, 12, 5, 13, 6, 14, 7, 15));
}

/** Stores the block's descriptors. The last group goes first, so that what it spills into the next row is replaced. */
export function storePlanes(block: usize, size: usize): void {
  for (let row: usize = 0; row < BLOCK_ROWS; row += 16) {
    for (let group = isize((size - 1) & ~(GROUP_BYTES - 1)); group >= 0; group -= GROUP_BYTES) {
      const from = planes + group * BLOCK_ROWS + row;
      const to = block + row * size + group;
      storeEightRows(from, to, size, false);
      storeEightRows(from, to + size * 8, size, true);
    }
  }
}
