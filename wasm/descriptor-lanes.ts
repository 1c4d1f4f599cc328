// The inner loops of descriptor.ts with vector instructions, for the build of vector.ts. They take whole blocks of
// rows, and words or halves of 32 bits.

import { DescriptorColumn, DescriptorField } from "./abi";

export const BLOCK_ROWS: usize = 256;
const STEP_ROWS: usize = 16;

/** Each byte of a 32-bit word, for every row of a block: a vector takes four times the rows so. Zero between words. */
// @lazy
const planes = memory.data(i32(BLOCK_ROWS * 4), 16);

/** Four elements, each widened to a lane. */
// @inline
function loadLanes<Element>(from: usize): v128 {
  if (sizeof<Element>() == 4) return v128.load(from);
  if (sizeof<Element>() == 2) return isSigned<Element>() ? v128.load16x4_s(from) : v128.load16x4_u(from);
  const bytes = v128.load32_zero(from);
  return isSigned<Element>()
    ? i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(bytes))
    : i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(bytes));
}

/** Adds four rows. Gives their values, with each negative one complemented if the field may hold it. */
// @inline
function addLanes<Element>(from: usize, to: usize, factor: v128, mask: v128, allowsSign: v128): v128 {
  const values = loadLanes<Element>(from);
  const placed = i32x4.mul(values, factor);
  v128.store(to, v128.or(v128.load(to), isSigned<Element>() ? v128.and(placed, mask) : placed));
  return isSigned<Element>() ? v128.xor(values, v128.and(i32x4.shr_s(values, 31), allowsSign)) : values;
}

function addSteps<Element>(from: usize, to: usize, mask: u32, isSignedField: bool): bool {
  const factor = i32x4.splat(mask & -mask);
  const masks = i32x4.splat(mask);
  const allowsSign = i32x4.splat(-i32(isSignedField));
  let seen = i32x4.splat(0);
  for (const end = to + BLOCK_ROWS * 4; to < end; to += STEP_ROWS * 4, from += STEP_ROWS * sizeof<Element>()) {
    seen = v128.or(seen, addLanes<Element>(from, to, factor, masks, allowsSign));
    seen = v128.or(seen, addLanes<Element>(from + sizeof<Element>() * 4, to + 16, factor, masks, allowsSign));
    seen = v128.or(seen, addLanes<Element>(from + sizeof<Element>() * 8, to + 32, factor, masks, allowsSign));
    seen = v128.or(seen, addLanes<Element>(from + sizeof<Element>() * 12, to + 48, factor, masks, allowsSign));
  }
  let most = mask >> ctz(mask) >> u32(isSignedField);
  // Bit 31 of a signed element is its sign, even where the field has 32 bits.
  if (isSigned<Element>()) most &= 0x7fffffff;
  return !v128.any_true(v128.and(seen, i32x4.splat(~most)));
}

// @inline
function addBytes(from: usize, to: usize, factor: v128): v128 {
  const values = v128.load(from);
  // No instruction multiplies bytes. A carry into the next byte needs a value that does not fit.
  v128.store(to, v128.or(v128.load(to), i16x8.mul(values, factor)));
  return values;
}

/** For a column of unsigned bytes, and a field that lies within one byte of its word. */
function addToPlane(from: usize, mask: u32, isSignedField: bool): bool {
  const shift = ctz(mask);
  const factor = i16x8.splat(i16(u32(1) << (shift & 7)));
  let seen = i32x4.splat(0);
  let to = planes + (shift >> 3) * BLOCK_ROWS;
  for (const end = to + BLOCK_ROWS; to < end; to += STEP_ROWS * 4, from += STEP_ROWS * 4) {
    seen = v128.or(seen, v128.or(addBytes(from, to, factor), addBytes(from + 16, to + 16, factor)));
    seen = v128.or(seen, v128.or(addBytes(from + 32, to + 32, factor), addBytes(from + 48, to + 48, factor)));
  }
  const most = mask >> shift >> u32(isSignedField);
  return !v128.any_true(v128.and(seen, i8x16.splat(i8(~most))));
}

/**
 * Adds a field to the words of a whole block, whose high halves follow the low ones. Gives false if a value does not
 * fit, or if the field or its column is too wide for a lane.
 */
export function addFieldInLanes(field: DescriptorField, column: DescriptorColumn, from: usize, halves: usize): bool {
  const low = u32(field.mask);
  const high = u32(field.mask >> 32);
  const width = column.width;
  if (width == 8 || (low && high)) return false;
  const to = low ? halves : halves + BLOCK_ROWS * 4;
  const mask = low | high;
  const signed = field.isSigned != 0;
  if (column.isSigned) {
    if (width == 1) return addSteps<i8>(from, to, mask, signed);
    return width == 2 ? addSteps<i16>(from, to, mask, signed) : addSteps<i32>(from, to, mask, signed);
  }
  if (width > 1) return width == 2 ? addSteps<u16>(from, to, mask, signed) : addSteps<u32>(from, to, mask, signed);
  const isInOneByte = ctz(mask) >> 3 == (31 - clz(mask)) >> 3;
  return isInOneByte && field.width == 4 ? addToPlane(from, mask, signed) : addSteps<u8>(from, to, mask, signed);
}

// @inline
function take(at: usize): v128 {
  const taken = v128.load(at);
  v128.store(at, i32x4.splat(0));
  return taken;
}

// @inline
function storeFour(to: usize, size: usize, words: v128, isBigEndian: bool): void {
  if (isBigEndian) words = i8x16.shuffle(words, words, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
  v128.store32_lane(to, words, 0);
  v128.store32_lane(to + size, words, 1);
  v128.store32_lane(to + size * 2, words, 2);
  v128.store32_lane(to + size * 3, words, 3);
}

/** Stores eight words, from the planes' bytes as the low and the high 16 bits of each, and from `halves`. */
// @inline
function storeEight(to: usize, size: usize, low: v128, high: v128, halves: usize, isBigEndian: bool): void {
  const first = v128.or(i16x8.shuffle(low, high, 0, 8, 1, 9, 2, 10, 3, 11), take(halves));
  storeFour(to, size, first, isBigEndian);
  const second = v128.or(i16x8.shuffle(low, high, 4, 12, 5, 13, 6, 14, 7, 15), take(halves + 16));
  storeFour(to + size * 4, size, second, isBigEndian);
}

// @inline
function zipFirst(even: v128, odd: v128): v128 {
  return i8x16.shuffle(even, odd, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

// @inline
function zipSecond(even: v128, odd: v128): v128 {
  return i8x16.shuffle(even, odd, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

/** Stores the 32-bit words of a whole block `size` bytes apart, and zeroes the planes and the low halves. */
export function storeLanes(halves: usize, to: usize, size: usize, isBigEndian: bool): void {
  for (let at = planes; at < planes + BLOCK_ROWS; at += STEP_ROWS, halves += STEP_ROWS * 4, to += STEP_ROWS * size) {
    const byte0 = take(at);
    const byte1 = take(at + BLOCK_ROWS);
    const byte2 = take(at + BLOCK_ROWS * 2);
    const byte3 = take(at + BLOCK_ROWS * 3);
    storeEight(to, size, zipFirst(byte0, byte1), zipFirst(byte2, byte3), halves, isBigEndian);
    storeEight(to + size * 8, size, zipSecond(byte0, byte1), zipSecond(byte2, byte3), halves + 32, isBigEndian);
  }
}
