// Integer fields of messages, straight into columns. Nothing else of a message is decoded.

import { Field, FieldFlag, Kind, Layout, Shape } from "./abi";
import { allocate } from "./arena";
import { isBigEndian } from "./byte-order";
import { align4, align8, copyBytes } from "./bytes";
import { decodeInteger } from "./decode-scalar";
import { putBytes } from "./output";
import { fieldOf } from "./tables";
import { ATTRIBUTE_HEADER, failBadAttribute, fitsIn, lengthIn, typeIn } from "./walk";

/** A member or an attribute, and the column that it fills. A column whose name is both has two. */
@unmanaged
export class Source {
  field: Field;
  /** The member's offset, or the attribute's type. */
  id: usize;
  size: usize;
  /** Zero unless the bytes can go into the column as they are. */
  plainWidth: usize;
  width: usize;
  values: usize;
  present: usize;
}

const scratch = memory.data(8, 8);
/** Members first, so that an attribute wins. */
let members: usize = 0;
let membersEnd: usize = 0;
let attributes: usize = 0;
let attributesEnd: usize = 0;
/** A bit for each wanted type, modulo 64. */
let wantedTypes: u64 = 0;
let attributesOffset: usize = 0;
/** One Source for each column, in the order asked for. */
let columns: usize = 0;

export function isColumn(field: Field): bool {
  return i32(field.kind) <= Kind.Signed && field.shape == Shape.Single && !(field.flags & FieldFlag.Multi);
}

function sourceAt(address: usize): Source {
  return changetype<Source>(address);
}

function addSource(layout: Layout, position: u32, column: usize): void {
  const field = fieldOf(layout, position);
  if (position < layout.indexEnd || !isColumn(field)) return;
  const isMember = position < layout.memberEnd;
  const address = isMember ? membersEnd : attributesEnd;
  memory.copy(address, column, offsetof<Source>());
  sourceAt(address).field = field;
  sourceAt(address).id = field.id;
  sourceAt(address).size = field.size;
  sourceAt(address).plainWidth = field.plainWidth == sourceAt(column).width ? field.plainWidth : 0;
  if (isMember) {
    membersEnd += offsetof<Source>();
  } else {
    attributesEnd += offsetof<Source>();
    wantedTypes |= u64(1) << field.id;
  }
}

/** `positions` is a list of u16. There is then room for `mostRows`, all absent. */
export function beginColumns(layout: Layout, positions: usize, count: u32, mostRows: usize): void {
  columns = allocate(count * offsetof<Source>());
  members = membersEnd = allocate(2 * count * offsetof<Source>());
  attributes = attributesEnd = allocate(2 * count * offsetof<Source>());
  wantedTypes = 0;
  attributesOffset = align4(layout.headerSize);
  for (let index: u32 = 0; index < count; index++) {
    const position = u32(load<u16>(positions + (index << 1)));
    const field = fieldOf(layout, position);
    const address = columns + index * offsetof<Source>();
    const column = sourceAt(address);
    column.width = field.width ? field.width : 8;
    const size = align8(mostRows) * (column.width + 1);
    column.values = allocate(size);
    column.present = column.values + align8(mostRows) * column.width;
    memory.fill(column.values, 0, size);
    addSource(layout, position, address);
    if (field.twin) addSource(layout, field.twin - 1, address);
  }
}

function convertCell(source: Source, row: usize, start: usize, length: usize): void {
  if (!decodeInteger(source.field, scratch, start, length)) return;
  copyBytes(source.values + row * source.width, scratch, source.width);
  store<u8>(source.present + row, 1);
}

// @inline
function fillCell(source: Source, row: usize, start: usize, length: usize): void {
  const width = length == source.plainWidth ? length : 0;
  if (width == 4) store<u32>(source.values + (row << 2), load<u32>(start));
  else if (width == 1) store<u8>(source.values + row, load<u8>(start));
  else convertCell(source, row, start, length);
  if (width == 4 || width == 1) store<u8>(source.present + row, 1);
}

// @inline
function fillRowIn(big: bool, row: usize, start: usize, end: usize): bool {
  for (let at = members, last = membersEnd; at < last; at += offsetof<Source>()) {
    const source = sourceAt(at);
    const size = source.size;
    if (source.id + size <= end - start) fillCell(source, row, start + source.id, size);
  }
  const wanted = wantedTypes;
  for (let at = start + attributesOffset, length: usize = 0; at < end; at += align4(length)) {
    if (!fitsIn(big, at, end)) return failBadAttribute(at);
    length = lengthIn(big, at);
    const type = typeIn(big, at);
    if (!((wanted >> type) & 1)) continue;
    for (let source = attributes, last = attributesEnd; source < last; source += offsetof<Source>()) {
      if (sourceAt(source).id == type) {
        fillCell(sourceAt(source), row, at + ATTRIBUTE_HEADER, length - ATTRIBUTE_HEADER);
      }
    }
  }
  return true;
}

function fillBigEndianRow(row: usize, start: usize, end: usize): bool {
  return fillRowIn(true, row, start, end);
}

/** Each piece of a split object fills the same row. */
// @inline
export function fillRow(row: usize, start: usize, end: usize): bool {
  return isBigEndian ? fillBigEndianRow(row, start, end) : fillRowIn(false, row, start, end);
}

/** For each column: its values, then a presence byte for each row, both padded to eight bytes. */
export function putColumns(count: u32, rows: usize): void {
  for (let index: u32 = 0; index < count; index++) {
    const column = sourceAt(columns + index * offsetof<Source>());
    putBytes(column.values, align8(rows * column.width));
    putBytes(column.present, align8(rows));
  }
}
