// Hardware descriptors, to and from columns of integers. The host owns all the memory named here.
//
// A layout is a DescriptorLayout and then its DescriptorFields, ordered by the offset of their word.
//
//   check_descriptor_layout(layout, length)             Vouches for a layout; no other may be passed below. BadTables.
//   build_descriptors(layout, columns, count, target)   Fills count * size bytes at target. Bits of no field are zero.
//   parse_descriptors(layout, columns, count, source)   Reads count * size bytes at source, and fills the columns.
//
// `columns` points to one DescriptorColumn for each field, in the fields' order, each with `count` elements. A column at
// address zero reads as zeros and is not written. A value that does not fit its field is a Policy fault whose path is
// [field, row], and leaves the target undefined. A column of a bad width, or too narrow to parse into, is a BadCall
// whose path is [field]. The target is scratch: the host stores each word where the hardware looks.
//
// This file is also built with vector instructions, for vector.ts. The core has none of what ASC_FEATURE_SIMD guards.

import {
  DescriptorColumn,
  DescriptorField,
  DescriptorLayout,
  Fault,
  MAX_DESCRIPTOR_BYTES,
  MAX_WORK_BYTES,
} from "./abi";
import { isIntegerWidth, loadUnsigned, narrow, swapBytes } from "./bytes";
import { addFieldToPlanes, BLOCK_ROWS, clearPlanes, MOST_PLANES, storePlanes } from "./descriptor-planes";
import { blameIndex, fail, failTooLarge, failWith } from "./result";

const HIGH_HALVES: usize = BLOCK_ROWS * 4;
/** One word of each row of a block as it is composed: the low halves, then the high ones. Zero between words. */
const halves = memory.data(i32(HIGH_HALVES * 2), 8);

function fieldAt(layout: DescriptorLayout, index: u32): DescriptorField {
  const first = changetype<usize>(layout) + offsetof<DescriptorLayout>();
  return changetype<DescriptorField>(first + index * offsetof<DescriptorField>());
}

function columnAt(columns: usize, index: u32): DescriptorColumn {
  return changetype<DescriptorColumn>(columns + index * offsetof<DescriptorColumn>());
}

// @inline
function storeUnsigned(at: usize, width: usize, value: u64): void {
  if (width == 4) store<u32>(at, u32(value));
  else if (width == 1) store<u8>(at, u8(value));
  else if (width == 2) store<u16>(at, u16(value));
  else store<u64>(at, value);
}

export function checkLayout(layout: DescriptorLayout, length: usize): bool {
  if (
    length < offsetof<DescriptorLayout>() || layout.size - 1 >= u32(MAX_DESCRIPTOR_BYTES) ||
    u64(length - offsetof<DescriptorLayout>()) != u64(layout.fieldCount) * offsetof<DescriptorField>()
  ) return fail(Fault.BadTables, "is not a descriptor layout");
  let wordEnd: u32 = 0;
  let taken: u64 = 0;
  for (let index: u32 = 0; index < layout.fieldCount; index++) {
    const field = fieldAt(layout, index);
    const mask = field.mask;
    let isSound = mask != 0 && !((mask + (mask & -mask)) & mask) && field.width > 1 && isIntegerWidth(field.width) &&
      narrow(mask, field.width, false) == mask && field.offset < layout.size;
    if (field.offset >= wordEnd) taken = 0;
    else {
      const previous = fieldAt(layout, index - 1);
      isSound = isSound && previous.offset == field.offset && previous.width == field.width &&
        previous.isBigEndian == field.isBigEndian && !(taken & mask);
    }
    taken |= mask;
    wordEnd = field.offset + field.width;
    if (!isSound || wordEnd > layout.size) return fail(Fault.BadTables, "has a bad mask or word") || blameIndex(index);
  }
  return true;
}

function checkColumns(layout: DescriptorLayout, columns: usize, count: usize, isParsing: bool): bool {
  if (u64(count) * layout.size > u64(MAX_WORK_BYTES)) return failTooLarge();
  for (let index: u32 = 0; index < layout.fieldCount; index++) {
    const column = columnAt(columns, index);
    const isNarrow = isParsing && popcnt(fieldAt(layout, index).mask) > u64(column.width) << 3;
    if (column.address && (isNarrow || !isIntegerWidth(column.width))) {
      return fail(Fault.BadCall, "has a column of the wrong width") || blameIndex(index);
    }
  }
  return true;
}

/** Adds two rows at once, one in each half of a u64, and gives their values. `Pair` is as wide as two elements. */
// @inline
function addPair<Pair>(from: usize, to: usize, shift: u64): u64 {
  let values = u64(load<Pair>(from));
  if (sizeof<Pair>() == 2) values = (values | values << 24) & 0xff000000ff;
  if (sizeof<Pair>() == 4) values = (values | values << 16) & 0xffff0000ffff;
  store<u64>(to, load<u64>(to) | values << shift);
  return values;
}

/** Generic, since the optimizer folds copies that differ only in an argument back into one slow loop. */
function addEights<Pair>(from: usize, rows: usize, shift: u64): u64 {
  let seen: u64 = 0;
  for (let to = halves, end = halves + rows * 4; to < end; to += 32, from += sizeof<Pair>() * 4) {
    seen |= addPair<Pair>(from, to, shift);
    seen |= addPair<Pair>(from + sizeof<Pair>(), to + 8, shift);
    seen |= addPair<Pair>(from + sizeof<Pair>() * 2, to + 16, shift);
    seen |= addPair<Pair>(from + sizeof<Pair>() * 3, to + 24, shift);
  }
  return seen;
}

/** Adds a field to the words of a block. Gives the first row whose value does not fit, or else `rows`. */
function addField(field: DescriptorField, column: DescriptorColumn, firstRow: usize, rows: usize): usize {
  const width = usize(column.width);
  const from = column.address + firstRow * width;
  const mask = field.mask;
  const shift = ctz(mask);
  const most = mask >> shift >> u64(field.isSigned != 0);
  let row: usize = 0;
  if (!field.isSigned && !column.isSigned && width < 8 && !(mask >> 32)) {
    row = rows & ~7;
    const seen = width == 4
      ? addEights<u64>(from, row, shift)
      : width == 2
      ? addEights<u32>(from, row, shift)
      : addEights<u16>(from, row, shift);
    // The loop below finds the row at fault.
    if (seen & ~(most | most << 32)) row = 0;
  }
  for (; row < rows; row++) {
    const value = narrow(loadUnsigned(from + row * width, width), width, column.isSigned != 0);
    if (column.isSigned && i64(value) < 0 ? !field.isSigned || ~value > most : value > most) break;
    const bits = value << shift & mask;
    const to = halves + row * 4;
    store<u32>(to, load<u32>(to) | u32(bits));
    store<u32>(to, load<u32>(to, HIGH_HALVES) | u32(bits >> 32), HIGH_HALVES);
  }
  return row;
}

function storeWords(field: DescriptorField, to: usize, rows: usize, size: usize): void {
  const width = usize(field.width);
  const end = halves + rows * 4;
  if (width == 4 && !field.isBigEndian) {
    for (let from = halves; from < end; from += 4, to += size) store<u32>(to, load<u32>(from));
    return;
  }
  for (let from = halves; from < end; from += 4, to += size) {
    const word = u64(load<u32>(from)) | u64(load<u32>(from, HIGH_HALVES)) << 32;
    storeUnsigned(to, width, field.isBigEndian ? swapBytes(word, width) : word);
  }
}

/** Gives false, with nothing stored, if a value does not fit. Building the block row by row then finds which. */
function buildInPlanes(layout: DescriptorLayout, columns: usize, firstRow: usize, block: usize): bool {
  clearPlanes(layout.size);
  for (let index: u32 = 0; index < layout.fieldCount; index++) {
    const column = columnAt(columns, index);
    if (column.address && !addFieldToPlanes(fieldAt(layout, index), column, firstRow)) return false;
  }
  storePlanes(block, layout.size);
  return true;
}

export function buildDescriptors(layout: DescriptorLayout, columns: usize, count: usize, target: usize): bool {
  if (!checkColumns(layout, columns, count, false)) return false;
  const size = usize(layout.size);
  for (let firstRow: usize = 0; firstRow < count; firstRow += BLOCK_ROWS) {
    const rows = min(count - firstRow, BLOCK_ROWS);
    const block = target + firstRow * size;
    if (ASC_FEATURE_SIMD) {
      if (rows == BLOCK_ROWS && size <= MOST_PLANES && buildInPlanes(layout, columns, firstRow, block)) continue;
    }
    memory.fill(block, 0, rows * size);
    for (let index: u32 = 0; index < layout.fieldCount; index++) {
      const field = fieldAt(layout, index);
      const column = columnAt(columns, index);
      const added = column.address ? addField(field, column, firstRow, rows) : rows;
      if (added == rows && index + 1 < layout.fieldCount && fieldAt(layout, index + 1).offset == field.offset) continue;
      storeWords(field, block + field.offset, rows, size);
      memory.fill(halves, 0, HIGH_HALVES * 2);
      if (added == rows) continue;
      failWith(Fault.Policy, "does not fit in # bits", popcnt(field.mask), 0);
      return blameIndex(u32(firstRow + added)) || blameIndex(index);
    }
  }
  return true;
}

export function parseDescriptors(layout: DescriptorLayout, columns: usize, count: usize, source: usize): bool {
  if (!checkColumns(layout, columns, count, true)) return false;
  const size = usize(layout.size);
  for (let index: u32 = 0; index < layout.fieldCount; index++) {
    const field = fieldAt(layout, index);
    const column = columnAt(columns, index);
    if (!column.address) continue;
    const above = clz(field.mask);
    const spare = above + ctz(field.mask);
    for (let row: usize = 0; row < count; row++) {
      const stored = loadUnsigned(source + row * size + field.offset, field.width);
      const top = (field.isBigEndian ? swapBytes(stored, field.width) : stored) << above;
      const value = field.isSigned ? u64(i64(top) >> i64(spare)) : top >> spare;
      storeUnsigned(column.address + row * column.width, column.width, value);
    }
  }
  return true;
}
