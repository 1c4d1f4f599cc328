// Integer fields of the tape's messages, as columns.

import { Entry, EntryKind, Field, FieldFlag, Kind, Layout, Shape } from "./abi";
import { align8 } from "./bytes";
import { commit, reserve } from "./output";
import { fieldOf } from "./tables";
import { isPresent, slotOf } from "./tape";

export function isColumn(field: Field): bool {
  return i32(field.kind) <= Kind.Signed && field.shape == Shape.Single && !(field.flags & FieldFlag.Multi);
}

/** Writes `count` values, then `count` presence bytes, each part padded to eight bytes. An absent value is zero. */
export function putColumn(layout: Layout, position: u32, firstEntry: usize, count: u32): void {
  const field = fieldOf(layout, position);
  const fallback = field.twin && isColumn(fieldOf(layout, field.twin - 1)) ? u32(field.twin) - 1 : position;
  const width = field.width ? usize(field.width) : 8;
  const valueBytes = align8(count * width);
  const values = reserve(valueBytes + align8(count));
  const flags = values + valueBytes;
  let row: usize = 0;
  for (let at = firstEntry; at; at = changetype<Entry>(at).next) {
    const entry = changetype<Entry>(at);
    if (entry.kind != EntryKind.Message) continue;
    const source = isPresent(entry.value, position) ? position : fallback;
    const present = isPresent(entry.value, source);
    const value = present ? load<u64>(slotOf(entry.value, source)) : 0;
    const to = values + row * width;
    if (width == 4) store<u32>(to, u32(value));
    else if (width == 1) store<u8>(to, u8(value));
    else if (width == 2) store<u16>(to, u16(value));
    else store<u64>(to, value);
    store<u8>(flags + row++, present);
  }
  commit(flags + align8(count));
}
