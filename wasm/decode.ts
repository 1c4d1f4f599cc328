// Bytes to the tape, by the tables. Decoding a second message into the same record is what joins split objects.

import { Fault, Field, FieldFlag, Hint, IS_RECORD, IS_WORDS, JoinBy, Kind, Layout, MAX_DEPTH, Shape } from "./abi";
import { arenaIsExhausted } from "./arena";
import { isBigEndian } from "./byte-order";
import { align4, loadUnsigned } from "./bytes";
import { decodeBinary, decodeInteger, decodeString, isForJavaScript } from "./decode-scalar";
import { blameIndex, blameName, fail, failTooLarge } from "./result";
import {
  choiceAt,
  fieldAfter,
  fieldOf,
  findAttribute,
  findDefaultFormat,
  findFormatByName,
  findFormatByNumber,
  layoutAt,
  stringAt,
  takesAllThatRemains,
} from "./tables";
import {
  appendIntegers,
  appendItem,
  appendToRecord,
  countItems,
  integerOf,
  isPresent,
  itemAt,
  layoutOfRecord,
  markAllPresent,
  markPresent,
  newItem,
  newRecord,
  setSlot,
  setStruct,
  slotAt,
  slotOf,
  structOf,
} from "./tape";
import {
  ATTRIBUTE_HEADER,
  attributeFits,
  attributeLength,
  attributeType,
  failBadAttribute,
  failMalformed,
  firstOfType,
  fitsIn,
  lengthIn,
  nextAttribute,
  NLA_TYPE_MASK,
  payloadLength,
  rawType,
  samePayload,
  typeIn,
} from "./walk";

const enum Outcome {
  Failed = 0,
  Stored = 1,
  /** Well-formed, but not what the spec describes. */
  Misfit = 2,
}

/** A record being decoded, where a sub-message further in may find its selector. */
@unmanaged
export class Scope {
  record: usize;
  attributes: usize;
  end: usize;
  scannedAhead: u32;
}

const scopes = memory.data(MAX_DEPTH * offsetof<Scope>(), 4);
let depth = 0;
let joins = false;
let hiddenFlags: u32 = 0;
let namesAreKeys = false;

// `locate` finds a path by making the decoder fail there.
let stopAt: usize = 0;
let stopInside: usize = 0;
let missingType: u32 = 0;

export function beginDecoding(joining: bool, hideSecrets: bool, blameKeys: bool): void {
  depth = 0;
  joins = joining;
  hiddenFlags = hideSecrets ? FieldFlag.Secret : 0;
  namesAreKeys = blameKeys;
  stopAt = stopInside = 0;
}

export function stopAtAttribute(address: usize): void {
  stopAt = address;
}

export function stopAtMissing(payload: usize, type: u32): void {
  stopInside = payload;
  missingType = type;
}

function stop(): bool {
  return fail(Fault.None, "");
}

function blame(field: Field): bool {
  return blameName(stringAt(namesAreKeys ? field.key : field.name));
}

function failed(_: bool): Outcome {
  return Outcome.Failed;
}

function storedIf(fits: bool): Outcome {
  return fits ? Outcome.Stored : Outcome.Misfit;
}

function scopeAt(level: i32): Scope {
  return changetype<Scope>(scopes + level * offsetof<Scope>());
}

function canSelect(field: Field): bool {
  const isLeaf = field.kind == Kind.String || (i32(field.kind) <= Kind.Signed && i32(field.hint) < Hint.Mac);
  return isLeaf && field.shape == Shape.Single && !(field.flags & FieldFlag.Multi);
}

/** A selector may come after the sub-message that needs it. */
function decodeSelectorsAhead(scope: Scope): void {
  scope.scannedAhead = 1;
  const record = scope.record;
  const layout = layoutOfRecord(record);
  for (let at = scope.attributes; at < scope.end && attributeFits(at, scope.end); at = nextAttribute(at)) {
    const position = findAttribute(layout, attributeType(at));
    if (position < 0 || isPresent(record, position)) continue;
    const field = fieldOf(layout, position);
    if (!(field.flags & FieldFlag.Selector) || !canSelect(field)) continue;
    const outcome = decodeElement(field, slotOf(record, position), at + ATTRIBUTE_HEADER, payloadLength(at), false);
    if (outcome == Outcome.Stored) markPresent(record, position);
  }
}

function findFormat(subMessage: Field): i32 {
  for (let level = depth - 1; level >= 0; level--) {
    const scope = scopeAt(level);
    const layout = layoutOfRecord(scope.record);
    for (let position = i32(layout.fieldCount) - 1; position >= 0; position--) {
      const selector = fieldOf(layout, position);
      if (selector.key != subMessage.selector || !canSelect(selector)) continue;
      if (!isPresent(scope.record, position) && !scope.scannedAhead) decodeSelectorsAhead(scope);
      if (!isPresent(scope.record, position)) continue;
      const slot = slotOf(scope.record, position);
      if (selector.kind == Kind.String) return findFormatByName(subMessage, slotAt(slot).address, slotAt(slot).length);
      return findFormatByNumber(subMessage, selector, integerOf(scope.record, position, selector));
    }
  }
  return findDefaultFormat(subMessage);
}

function decodeSubMessage(field: Field, slot: usize, start: usize, length: usize): Outcome {
  const format = findFormat(field);
  if (format >= 0) {
    const layout = layoutAt(choiceAt(format).layout);
    if (layout.hasAttributes || layout.headerSize || !length) {
      return decodeChild(newRecord(layout), slot, start, start + length);
    }
  }
  setSlot(slot, start, length);
  return Outcome.Stored;
}

function decodeChild(record: usize, slot: usize, start: usize, end: usize): Outcome {
  if (!decodeRecord(record, start, end)) return Outcome.Failed;
  setSlot(slot, record, IS_RECORD);
  return Outcome.Stored;
}

function setIndex(record: usize, position: u32, index: u32): void {
  store<u64>(slotOf(record, position), index);
  markPresent(record, position);
}

function decodeNest(field: Field, slot: usize, start: usize, length: usize, continues: bool): Outcome {
  if (field.flags & FieldFlag.Bitfield && length != 8) return Outcome.Misfit;
  const layout = layoutAt(field.target);
  const record = continues ? usize(slotAt(slot).address) : newRecord(layout);
  let end = start + length;
  // A nest-type-value wraps its attributes in one nest for each index.
  for (let position: u32 = 0; position < layout.indexEnd && field.shape != Shape.Indexed; position++) {
    if (!attributeFits(start, end) || nextAttribute(start) < end) return Outcome.Misfit;
    setIndex(record, position, attributeType(start));
    end = start + attributeLength(start);
    start += ATTRIBUTE_HEADER;
  }
  return decodeChild(record, slot, start, end);
}

function decodeElement(field: Field, slot: usize, start: usize, length: usize, continues: bool): Outcome {
  switch (i32(field.kind)) {
    case Kind.Unsigned:
    case Kind.Signed:
      return storedIf(decodeInteger(field, slot, start, length));
    case Kind.Flag:
      return Outcome.Stored;
    case Kind.String:
      return storedIf(decodeString(slot, start, length));
    case Kind.Binary:
      return storedIf(decodeBinary(field, slot, start, length));
    case Kind.Nest:
      return decodeNest(field, slot, start, length, continues);
    default:
      return decodeSubMessage(field, slot, start, length);
  }
}

function decodePacked(field: Field, list: usize, start: usize, length: usize): Outcome {
  const step = field.kind == Kind.Nest ? usize(layoutAt(field.target).headerSize) : usize(field.width);
  if (!step || length % step) return Outcome.Misfit;
  if (length > 0xffff || field.kind != Kind.Unsigned || field.hint | field.flags) {
    for (let at = start; at < start + length; at += step) {
      const item = newItem(0);
      const outcome = decodeElement(field, item, at, step, false);
      if (outcome != Outcome.Stored) return outcome;
      appendItem(list, item);
    }
  } else if (isForJavaScript && step == 4 && !(field.target | field.joinBy)) setSlot(list, start, length | IS_WORDS);
  else if (length) appendIntegers(list, start, length, step);
  return arenaIsExhausted() ? failed(failTooLarge()) : Outcome.Stored;
}

/** The kernel splits an entry only where a message ends, so only the last of a list can go on. */
function continuesLast(field: Field, last: usize, entry: usize, key: usize): bool {
  if (!joins || !last || field.kind != Kind.Nest) return false;
  if (field.joinBy == JoinBy.Index) return (itemAt(last).type & NLA_TYPE_MASK) == attributeType(entry);
  return key != 0 && itemAt(last).link != 0 && samePayload(key, itemAt(last).link);
}

function decodeEntries(field: Field, list: usize, at: usize, end: usize): Outcome {
  const skipped = field.shape == Shape.Indexed ? ATTRIBUTE_HEADER : 0;
  for (let whole: usize = 0; at < end; at += align4(whole)) {
    if (!attributeFits(at, end)) return failed(failBadAttribute(at));
    whole = attributeLength(at);
    const start = at + skipped;
    const length = whole - skipped;
    const key = i32(field.joinBy) >= JoinBy.Key ? firstOfType(start, start + length, field.joinBy - JoinBy.Key) : 0;
    const last = usize(slotAt(list).length);
    const continues = continuesLast(field, last, at, key);
    const item = continues ? last : newItem(rawType(at));
    const outcome = decodeElement(field, item, start, length, continues);
    if (outcome == Outcome.Misfit) return outcome;
    if (outcome == Outcome.Failed || (stopAt - at < whole && !stop())) {
      return failed(blameIndex(countItems(list) - u32(continues)));
    }
    if (continues) continue;
    itemAt(item).link = key;
    appendItem(list, item);
    if (skipped && field.kind == Kind.Nest && layoutAt(field.target).indexEnd) {
      setIndex(slotAt(item).address, 0, attributeType(at));
    }
  }
  return Outcome.Stored;
}

/** The slot changes only if the value is stored, or if it continues what is there. */
function decodeValue(field: Field, slot: usize, start: usize, length: usize, continues: bool): Outcome {
  if (field.shape == Shape.Single) return decodeElement(field, slot, start, length, continues);
  const before = load<u64>(slot);
  if (!continues) setSlot(slot, 0, 0);
  const outcome = field.shape == Shape.Packed
    ? decodePacked(field, slot, start, length)
    : decodeEntries(field, slot, start, start + length);
  if (outcome == Outcome.Misfit && !continues) store<u64>(slot, before);
  return outcome;
}

function decodeField(record: usize, field: Field, position: u32, start: usize, length: usize): Outcome {
  const flags = u32(field.flags);
  if (flags & hiddenFlags || (flags & FieldFlag.Reserved && !length)) return Outcome.Stored;
  const isMulti = (flags & FieldFlag.Multi) != 0;
  const slot = isMulti ? newItem(0) : slotOf(record, position);
  const continues = joins && !isMulti && field.joinBy != JoinBy.Nothing && isPresent(record, position);
  const outcome = decodeValue(field, slot, start, length, continues);
  if (outcome == Outcome.Misfit) return outcome;
  // An attribute inside this one has already had its turn.
  const isSought = stopAt - (start - ATTRIBUTE_HEADER) < length + ATTRIBUTE_HEADER &&
    position >= layoutOfRecord(record).memberEnd;
  if (outcome == Outcome.Failed || (isSought && !stop())) {
    if (isMulti) blameIndex(isPresent(record, position) ? countItems(slotOf(record, position)) : 0);
    return failed(blame(field));
  }
  if (isMulti) appendToRecord(record, position, slot);
  else markPresent(record, position);
  return Outcome.Stored;
}

/** Members past the end of a short struct stay absent. */
function decodeMembers(record: usize, layout: Layout, start: usize, length: usize): bool {
  // Of the pieces of a split object, a short one must not replace a struct whose members are marked present.
  if (length < layout.headerSize && structOf(record)) return true;
  setStruct(record, start);
  for (let position = u32(layout.indexEnd); position < layout.memberEnd; position++) {
    const field = fieldOf(layout, position);
    const offset = usize(field.id);
    const size = usize(field.size);
    if (offset + size > length) break;
    if (field.plainWidth) markPresent(record, position);
    else if (decodeField(record, field, position, start + offset, size ? size : length - offset) == Outcome.Failed) {
      return false;
    }
  }
  return true;
}

/** What a struct has past its spec takes the slot that a nest has for unknown attributes. */
function keepTail(record: usize, layout: Layout, start: usize, end: usize): void {
  if (takesAllThatRemains(layout)) return;
  setSlot(slotOf(record, layout.fieldCount), start + layout.headerSize, end - start - layout.headerSize);
  markPresent(record, layout.fieldCount);
}

function decodeAttribute(record: usize, layout: Layout, position: i32, at: usize): bool {
  const start = at + ATTRIBUTE_HEADER;
  const outcome = position < 0
    ? Outcome.Misfit
    : decodeField(record, fieldOf(layout, position), position, start, payloadLength(at));
  if (outcome == Outcome.Misfit) {
    const item = newItem(rawType(at));
    setSlot(item, start, payloadLength(at));
    appendToRecord(record, layout.fieldCount, item);
  }
  return outcome != Outcome.Failed;
}

/**
 * Takes plain integers and addresses, which are most of any dump, with no further call. Presence bits gather in a
 * local, which is stored before anything that might read them.
 */
// @inline
function decodeAttributes(big: bool, record: usize, layout: Layout, at: usize, end: usize): bool {
  const fields = fieldOf(layout, 0);
  const slots = slotOf(record, 0);
  const first = u32(layout.memberEnd);
  const count: u32 = stopAt ? 0 : u32(layout.fieldCount) - first;
  const firstType = count ? u32(fieldAfter(fields, first).id) : 0;
  let present: u64 = 0;
  for (let next = at; at < end; at = next) {
    if (!fitsIn(big, at, end)) return failBadAttribute(at);
    next = at + align4(lengthIn(big, at));
    const type = typeIn(big, at);
    const length = lengthIn(big, at) - ATTRIBUTE_HEADER;
    // Most sets have no gaps, so the type says where its field is.
    const position = first + type - firstType;
    const field = fieldAfter(fields, position);
    const isInPlace = type - firstType < count && field.id == type;
    if (isInPlace && length) {
      const slot = slots + (position << 3);
      let isStored = length == field.plainWidth;
      if (isStored) store<u64>(slot, loadUnsigned(at + ATTRIBUTE_HEADER, length));
      else if (hiddenFlags && field.flags == hiddenFlags) continue;
      else if (field.kind == Kind.Binary && !(field.shape | field.flags)) {
        isStored = decodeBinary(field, slot, at + ATTRIBUTE_HEADER, length);
      }
      if (isStored) {
        if (position < 64) present |= u64(1) << position;
        else markPresent(record, position);
        continue;
      }
    }
    markAllPresent(record, present);
    const isFound = isInPlace && !(field.flags & FieldFlag.WriteOnly);
    if (!decodeAttribute(record, layout, isFound ? position : findAttribute(layout, type), at)) return false;
  }
  markAllPresent(record, present);
  return true;
}

function decodeBigEndianAttributes(record: usize, layout: Layout, at: usize, end: usize): bool {
  return decodeAttributes(true, record, layout, at, end);
}

export function decodeRecord(record: usize, start: usize, end: usize): bool {
  const layout = layoutOfRecord(record);
  if (depth == MAX_DEPTH) return failMalformed(start, "attributes are nested too deeply");
  if (arenaIsExhausted()) return failTooLarge();
  if (start == stopInside) {
    const position = findAttribute(layout, missingType);
    stop();
    return position >= 0 && blame(fieldOf(layout, position));
  }
  const attributes = layout.hasAttributes ? start + align4(layout.headerSize) : end;
  const scope = scopeAt(depth++);
  scope.record = record;
  scope.attributes = attributes;
  scope.end = end;
  scope.scannedAhead = 0;
  const plainMembers = layout.plainMembers;
  let decoded = true;
  if (end - start >= layout.headerSize && popcnt(plainMembers) == u64(layout.memberEnd - layout.indexEnd)) {
    setStruct(record, start);
    markAllPresent(record, plainMembers);
  } else {
    decoded = decodeMembers(record, layout, start, end - start);
  }
  if (isForJavaScript && !layout.hasAttributes && end - start > layout.headerSize) keepTail(record, layout, start, end);
  decoded = decoded &&
    (isBigEndian
      ? decodeBigEndianAttributes(record, layout, attributes, end)
      : decodeAttributes(false, record, layout, attributes, end));
  depth--;
  return decoded;
}
