// Records and lists on the tape, as abi.ts draws them.

import { Field, Item, Layout, Slot } from "./abi";
import { allocate } from "./arena";
import { loadUnsigned } from "./bytes";

export function presenceWords(layout: Layout): u32 {
  return (u32(layout.fieldCount) >> 5) + 1;
}

export function firstSlotOffset(layout: Layout): usize {
  return 16 + ((usize(layout.fieldCount) >> 6) << 3);
}

// @inline
export function newRecord(layout: Layout): usize {
  const slots = firstSlotOffset(layout);
  const record = allocate(slots + ((usize(layout.fieldCount) + 1) << 3));
  store<u64>(record, u64(changetype<usize>(layout)));
  store<u64>(record, 0, 8);
  for (let at: usize = 16; at < slots; at += 8) store<u64>(record + at, 0);
  return record;
}

export function layoutOfRecord(record: usize): Layout {
  return changetype<Layout>(load<u32>(record));
}

export function slotOf(record: usize, position: u32): usize {
  return record + firstSlotOffset(layoutOfRecord(record)) + (position << 3);
}

/** Zero until the record has been decoded into. */
export function structOf(record: usize): usize {
  return load<u32>(record, 4);
}

export function setStruct(record: usize, address: usize): void {
  store<u32>(record, address, 4);
}

export function integerOf(record: usize, position: u32, field: Field): u64 {
  const layout = layoutOfRecord(record);
  const isInStruct = field.plainWidth && position >= layout.indexEnd && position < layout.memberEnd;
  return isInStruct ? loadUnsigned(structOf(record) + field.id, field.plainWidth) : load<u64>(slotOf(record, position));
}

export function presenceWord(record: usize, index: u32): u32 {
  return load<u32>(record + (index << 2), 8);
}

export function isPresent(record: usize, position: u32): bool {
  return (presenceWord(record, position >> 5) & (1 << position)) != 0;
}

export function markPresent(record: usize, position: u32): void {
  const word = record + ((position >> 5) << 2);
  store<u32>(word, load<u32>(word, 8) | (1 << position), 8);
}

/** Marks any of the first 64 positions at once. */
// @inline
export function markAllPresent(record: usize, bits: u64): void {
  store<u64>(record, load<u64>(record, 8) | bits, 8);
}

export function slotAt(address: usize): Slot {
  return changetype<Slot>(address);
}

export function setSlot(slot: usize, address: usize, length: usize): void {
  slotAt(slot).address = address;
  slotAt(slot).length = length;
}

/** An item starts with its slot, so its address serves as one. */
export function itemAt(address: usize): Item {
  return changetype<Item>(address);
}

export function newItem(type: u32): usize {
  const address = allocate(offsetof<Item>());
  const item = itemAt(address);
  item.next = 0;
  item.type = type;
  item.link = 0;
  return address;
}

export function appendItem(list: usize, item: usize): void {
  const ends = slotAt(list);
  if (ends.address) itemAt(ends.length).next = item;
  else ends.address = item;
  ends.length = item;
}

/** Appends packed integers, of which there is at least one, in one allocation: a link has well over a hundred. */
export function appendIntegers(list: usize, start: usize, length: usize, width: usize): void {
  let item = allocate(length / width * offsetof<Item>());
  appendItem(list, item);
  for (let at = start; at < start + length; at += width, item += offsetof<Item>()) {
    store<u64>(item, loadUnsigned(at, width));
    itemAt(item).next = item + offsetof<Item>();
    itemAt(item).type = 0;
  }
  itemAt(slotAt(list).length = item - offsetof<Item>()).next = 0;
}

/** Appends to the list at a position of a record, starting it if need be. */
export function appendToRecord(record: usize, position: u32, item: usize): void {
  const list = slotOf(record, position);
  if (!isPresent(record, position)) setSlot(list, 0, 0);
  markPresent(record, position);
  appendItem(list, item);
}

export function countItems(list: usize): u32 {
  let count: u32 = 0;
  for (let item = slotAt(list).address; item; item = itemAt(item).next) count++;
  return count;
}
