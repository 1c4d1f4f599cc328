// The tape as the JSON of the kernel's ynl tool.

import { Field, FieldFlag, Hint, IS_RECORD, Kind, MAX_DEPTH, Shape } from "./abi";
import { loadUnsigned } from "./bytes";
import { formatDecimal, formatHexBytes, formatHexNumber, formatSigned } from "./format";
import { formatQuoted, putJsonName, putJsonString } from "./json-string";
import { commit, outputLimit, putByte, putLiteral, reserve } from "./output";
import { choiceAt, fieldAfter, fieldOf, findChoiceByValue, layoutAt, stringAt } from "./tables";
import {
  appendItem,
  integerOf,
  isPresent,
  itemAt,
  layoutOfRecord,
  newItem,
  presenceWord,
  setSlot,
  slotAt,
  slotOf,
  structOf,
} from "./tape";
import {
  ATTRIBUTE_HEADER,
  attributeFits,
  nextAttribute,
  NLA_F_NESTED,
  NLA_TYPE_MASK,
  payloadLength,
  rawType,
} from "./walk";

const QUOTE: u32 = 0x22;
const COMMA: u32 = 0x2c;
const COLON: u32 = 0x3a;
const OPEN_ARRAY: u32 = 0x5b;
const CLOSE_ARRAY: u32 = 0x5d;
const OPEN_OBJECT: u32 = 0x7b;
const CLOSE_OBJECT: u32 = 0x7d;

/** For each attribute type, the latest item of that type. All zeros between uses. */
let latestOfType: usize = 0;

/** Every element is followed by a comma, and closing takes the last one back. */
function close(bracket: u32): void {
  const end = reserve(1);
  if (load<u8>(end - 1) == COMMA) store<u8>(end - 1, bracket);
  else putByte(bracket);
}

export function putDecimal(value: u64): void {
  commit(formatDecimal(reserve(20), value));
}

export function putHexString(start: usize, length: usize, separator: u32): void {
  putByte(QUOTE);
  commit(formatHexBytes(reserve(length * 3), start, length, separator));
  putByte(QUOTE);
}

function putFlags(field: Field, value: u64): void {
  let unknownBits: u64 = 0;
  putByte(OPEN_ARRAY);
  for (; value; value &= value - 1) {
    const choice = findChoiceByValue(field, ctz(value));
    if (choice < 0) {
      unknownBits |= value & -value;
      continue;
    }
    putJsonName(stringAt(choiceAt(choice).name));
    putByte(COMMA);
  }
  if (unknownBits) putDecimal(unknownBits);
  close(CLOSE_ARRAY);
}

function putInteger(field: Field, value: u64): void {
  const isNegative = field.kind == Kind.Signed && i64(value) < 0;
  if (field.flags & FieldFlag.AsFlags) {
    putFlags(field, value);
    return;
  }
  const choice = field.target ? findChoiceByValue(field, value) : -1;
  if (choice >= 0) {
    putJsonName(stringAt(choiceAt(choice).name));
  } else if (field.hint == Hint.Hex) {
    putLiteral(isNegative ? '"-0x' : '"0x');
    commit(formatHexNumber(reserve(16), isNegative ? -value : value));
    putByte(QUOTE);
  } else {
    commit(isNegative ? formatSigned(reserve(20), i64(value)) : formatDecimal(reserve(20), value));
  }
}

function putElement(field: Field, slot: usize): void {
  const address = slotAt(slot).address;
  const length = slotAt(slot).length;
  const kind = i32(field.kind);
  if (kind == Kind.Flag) putLiteral("true");
  else if (kind == Kind.Nest || (kind == Kind.SubMessage && length == IS_RECORD)) putRecord(address, false);
  else if (kind == Kind.String || (i32(field.hint) >= Hint.Mac && kind != Kind.SubMessage)) {
    putJsonString(address, length);
  } else if (kind <= Kind.Signed) putInteger(field, load<u64>(slot));
  else putHexString(address, length, field.hint == Hint.Hex ? 0x20 : 0);
}

function putValue(field: Field, slot: usize): void {
  if (field.shape == Shape.Single) {
    putElement(field, slot);
    return;
  }
  const wrapsEntries = field.shape == Shape.Indexed && field.kind == Kind.Nest && layoutAt(field.target).hasAttributes;
  putByte(OPEN_ARRAY);
  for (let item = slotAt(slot).address; item; item = itemAt(item).next) {
    if (wrapsEntries) {
      putLiteral('{"');
      putDecimal(itemAt(item).type & NLA_TYPE_MASK);
      putLiteral('":');
    }
    putElement(field, item);
    if (wrapsEntries) putByte(CLOSE_OBJECT);
    putByte(COMMA);
  }
  close(CLOSE_ARRAY);
}

function putField(field: Field, slot: usize): void {
  putJsonName(stringAt(field.name));
  putByte(COLON);
  if (field.flags & FieldFlag.Multi) {
    putByte(OPEN_ARRAY);
    for (let item = slotAt(slot).address; item; item = itemAt(item).next) {
      putValue(field, item);
      putByte(COMMA);
    }
    close(CLOSE_ARRAY);
  } else {
    putValue(field, slot);
  }
  putByte(COMMA);
}

/** An unknown attribute that is marked as a nest, and is one, is written as an object. */
function putUnknownValue(item: usize, depth: i32): void {
  const start = usize(itemAt(item).address);
  const end = start + itemAt(item).length;
  if (itemAt(item).type & NLA_F_NESTED && depth < MAX_DEPTH) {
    const list = newItem(0);
    setSlot(list, 0, 0);
    let at = start;
    for (; at < end && attributeFits(at, end); at = nextAttribute(at)) {
      const child = newItem(rawType(at));
      setSlot(child, at + ATTRIBUTE_HEADER, payloadLength(at));
      appendItem(list, child);
    }
    if (at >= end) {
      putByte(OPEN_OBJECT);
      putUnknownAttributes(slotAt(list).address, depth + 1);
      close(CLOSE_OBJECT);
      return;
    }
  }
  putHexString(start, end - start, 0);
}

function latestCell(item: usize): usize {
  return latestOfType + ((itemAt(item).type & NLA_TYPE_MASK) << 2);
}

/** Takes each repeat out of the list, and links it to the one before it of its type. */
function groupByType(first: usize): void {
  if (!latestOfType) {
    latestOfType = heap.alloc((NLA_TYPE_MASK + 1) << 2);
    memory.fill(latestOfType, 0, (NLA_TYPE_MASK + 1) << 2);
  }
  for (let item = first, kept = first; item; item = itemAt(item).next) {
    const earlier = load<u32>(latestCell(item));
    store<u32>(latestCell(item), item);
    if (earlier) {
      itemAt(earlier).link = item;
      itemAt(kept).next = itemAt(item).next;
    } else {
      kept = item;
    }
  }
  for (let item = first; item; item = itemAt(item).next) store<u32>(latestCell(item), 0);
}

function putUnknownAttributes(first: usize, depth: i32): void {
  groupByType(first);
  for (let item = first; item; item = itemAt(item).next) {
    putLiteral('"UnknownAttr(');
    putDecimal(itemAt(item).type & NLA_TYPE_MASK);
    putLiteral(')":');
    const repeats = itemAt(item).link != 0;
    if (repeats) putByte(OPEN_ARRAY);
    for (let repeat = item; repeat; repeat = itemAt(repeat).link) {
      putUnknownValue(repeat, depth);
      putByte(COMMA);
    }
    if (repeats) {
      close(CLOSE_ARRAY);
      putByte(COMMA);
    }
  }
}

/** Room for a short name, a short value and their punctuation. */
const SHORT_FIELD: usize = 160;
const SHORT_TEXT: usize = 64;

// @inline
function formatName(to: usize, name: usize): usize {
  to = formatQuoted(to, name + 2, load<u16>(name));
  store<u8>(to, COLON);
  return to + 1;
}

/** A name that needs escapes counts as long. */
// @inline
function isShort(name: usize): bool {
  return load<u16>(name) <= u16(SHORT_TEXT);
}

// @inline
export function isAddress(field: Field): bool {
  return field.kind == Kind.Binary && i32(field.hint) >= Hint.Mac && !(field.shape | field.flags);
}

/** The slow way, for anything but a number or an address under a short name. */
export function putPosition(record: usize, position: u32, isMessage: bool): void {
  const layout = layoutOfRecord(record);
  const slot = slotOf(record, position);
  if (position == layout.fieldCount) {
    putUnknownAttributes(slotAt(slot).address, 0);
    return;
  }
  const field = fieldOf(layout, position);
  // Of a member and an attribute with one name, the ynl tool shows the member in a message, and the attribute below.
  if (field.twin && (position >= layout.memberEnd) == isMessage && isPresent(record, field.twin - 1)) return;
  if (field.plainWidth) store<u64>(slot, integerOf(record, position, field));
  putField(field, slot);
}

/** Each field is followed by a comma. */
function putFields(record: usize, isMessage: bool): void {
  const layout = layoutOfRecord(record);
  const strings = stringAt(0);
  const struct = structOf(record);
  let to = reserve(SHORT_FIELD);
  let roomUntil = outputLimit() - SHORT_FIELD;
  for (let first: u32 = 0, fieldCount = u32(layout.fieldCount); first <= fieldCount; first += 32) {
    const fields = fieldOf(layout, first);
    const slots = slotOf(record, first);
    const inStruct = first < 64 ? u32(layout.plainMembers >> first) : 0;
    for (let bits = presenceWord(record, first >> 5); bits; bits &= bits - 1) {
      const bit = ctz(bits);
      const field = fieldAfter(fields, bit);
      const slot = slots + (bit << 3);
      if (first + bit < fieldCount && to <= roomUntil && !field.twin && isShort(strings + field.name)) {
        let end: usize = 0;
        const width = usize(field.plainWidth);
        if (width) {
          const value = (inStruct >> bit) & 1 ? loadUnsigned(struct + field.id, width) : load<u64>(slot);
          const choice = field.target ? findChoiceByValue(field, value) : -1;
          end = formatName(to, strings + field.name);
          if (choice < 0) end = formatDecimal(end, value);
          else {
            const name = strings + choiceAt(choice).name;
            end = isShort(name) ? formatQuoted(end, name + 2, load<u16>(name)) : 0;
          }
        } else if (isAddress(field) && slotAt(slot).length <= SHORT_TEXT) {
          end = formatQuoted(formatName(to, strings + field.name), slotAt(slot).address, slotAt(slot).length);
        }
        if (end) {
          store<u8>(end, COMMA);
          to = end + 1;
          continue;
        }
      }
      commit(to);
      putPosition(record, first + bit, isMessage);
      to = reserve(SHORT_FIELD);
      roomUntil = outputLimit() - SHORT_FIELD;
    }
  }
  commit(to);
}

export function closeObject(): void {
  close(CLOSE_OBJECT);
}

export function putRecord(record: usize, isMessage: bool): void {
  putByte(OPEN_OBJECT);
  putFields(record, isMessage);
  closeObject();
}
