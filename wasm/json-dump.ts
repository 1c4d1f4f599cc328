// The objects of a dump, as JSON. Most routes differ from an earlier one only in an address or a number, so the text of
// that one is copied, with those values written anew. A model lasts for one call.

import { Field, FieldFlag, Layout } from "./abi";
import { align4, loadUnsigned } from "./bytes";
import { formatDecimal, formatHinted } from "./format";
import { closeObject, isAddress, putPosition, putRecord } from "./json-writer";
import { commit, outputAt, outputLength, outputOverflowed, putByte, reserve } from "./output";
import { fieldOf } from "./tables";
import { isPresent } from "./tape";
import { ATTRIBUTE_HEADER, firstOfType, nextAttribute, payloadLength } from "./walk";

/** A value that may differ from the model's. */
@unmanaged
export class Variable {
  /** Where it is in the message. */
  offset: usize;
  size: usize;
  /** Zero for a number. */
  hint: i32;
  /** Where its text is in the output. */
  textStart: usize;
  textEnd: usize;
}

/** A message that has been written. Its variables follow it, in the order of the text. */
@unmanaged
export class Model {
  start: usize;
  /** Zero for none. */
  length: usize;
  /** A bit for each 32-bit word that is not in a variable. */
  fixedWords: u32;
  variablesEnd: usize;
  textStart: usize;
  textEnd: usize;
}

const LONGEST_MODEL: usize = 128;
const MOST_VARIABLES: usize = 8;
const LONGEST_VALUE: usize = 16;
const HASH_BITS: u64 = 5;
const MODEL_BYTES = offsetof<Model>() + MOST_VARIABLES * offsetof<Variable>();
const models = memory.data(i32(MODEL_BYTES) << i32(HASH_BITS), 8);

export function beginDumpJson(): void {
  for (let index: usize = 0; index < usize(1) << usize(HASH_BITS); index++) {
    changetype<Model>(models + index * MODEL_BYTES).length = 0;
  }
}

/** Null for a message that cannot have one. */
// @inline
function modelFor(start: usize, length: usize): Model | null {
  if (length - 8 > LONGEST_MODEL - 8 || length & 3) return null;
  const hash = ((load<u64>(start) + length) * 0x9e3779b97f4a7c15) >> (64 - HASH_BITS);
  return changetype<Model>(models + usize(hash) * MODEL_BYTES);
}

/** May write up to 31 bytes more. */
// @inline
function copyText(to: usize, from: usize, length: usize): usize {
  for (let at: usize = 0; at < length; at += 32) {
    store<u64>(to + at, load<u64>(from + at));
    store<u64>(to + at, load<u64>(from + at, 8), 8);
    store<u64>(to + at, load<u64>(from + at, 16), 16);
    store<u64>(to + at, load<u64>(from + at, 24), 24);
  }
  return to + length;
}

/** Says whether there was a model to write the message from. */
export function putFromModel(start: usize, length: usize): bool {
  const model = modelFor(start, length);
  if (!model || model.length != length || outputOverflowed()) return false;
  const original = model.start;
  for (let words = model.fixedWords; words; words &= words - 1) {
    if (load<u32>(start + (ctz(words) << 2)) != load<u32>(original + (ctz(words) << 2))) return false;
  }
  let to = reserve(model.textEnd - model.textStart + MOST_VARIABLES * LONGEST_VALUE * 4 + 32);
  const text = outputAt(0);
  let copied = model.textStart;
  store<u8>(to++, 0x2c);
  const last = model.variablesEnd;
  for (let at = changetype<usize>(model) + offsetof<Model>(); at < last; at += offsetof<Variable>()) {
    const variable = changetype<Variable>(at);
    const value = start + variable.offset;
    const size = variable.size;
    if (size == 4 && load<u32>(value) == load<u32>(original + variable.offset)) continue;
    to = copyText(to, text + copied, variable.textStart - copied);
    to = variable.hint ? formatHinted(to, variable.hint, value, size) : formatDecimal(to, loadUnsigned(value, size));
    copied = variable.textEnd;
  }
  commit(copyText(to, text + copied, model.textEnd - copied));
  return true;
}

/** The field has just been written, with a comma. It can vary if no other text depends on it. */
function addVariable(model: Model, field: Field, attributes: usize): void {
  const hint = field.plainWidth ? 0 : i32(field.hint);
  if (hint ? !isAddress(field) : !field.plainWidth || field.target) return;
  const end = model.start + model.length;
  const attribute = firstOfType(attributes, end, field.id);
  if (field.flags & FieldFlag.Selector || field.twin || firstOfType(nextAttribute(attribute), end, field.id)) return;
  const size = payloadLength(attribute);
  if (size - 1 >= LONGEST_VALUE || (!hint && size != field.plainWidth)) return;
  if (model.variablesEnd == changetype<usize>(model) + MODEL_BYTES) return;
  const variable = changetype<Variable>(model.variablesEnd);
  model.variablesEnd += offsetof<Variable>();
  variable.offset = attribute + ATTRIBUTE_HEADER - model.start;
  variable.size = size;
  variable.hint = hint;
  variable.textEnd = outputLength() - (hint ? 2 : 1);
  let textStart = variable.textEnd;
  while (load<u8>(outputAt(textStart - 1)) != (hint ? 0x22 : 0x3a)) textStart--;
  variable.textStart = textStart;
  model.fixedWords &= ~(((1 << (align4(size) >> 2)) - 1) << (variable.offset >> 2));
}

/** `start` and `length` are those of the object's one message; for one that was split, zero. */
export function putDumpedObject(record: usize, layout: Layout, start: usize, length: usize, isFirst: bool): void {
  putByte(isFirst ? 0x5b : 0x2c);
  const model = modelFor(start, length);
  if (!model) {
    putRecord(record, true);
    return;
  }
  model.start = start;
  model.length = length;
  model.fixedWords = u32.MAX_VALUE >> (32 - (length >> 2));
  model.variablesEnd = changetype<usize>(model) + offsetof<Model>();
  model.textStart = outputLength();
  putByte(0x7b);
  for (let position: u32 = 0; position <= layout.fieldCount; position++) {
    if (!isPresent(record, position)) continue;
    putPosition(record, position, true);
    if (position < layout.memberEnd || position == layout.fieldCount || outputOverflowed()) continue;
    addVariable(model, fieldOf(layout, position), start + align4(layout.headerSize));
  }
  closeObject();
  model.textEnd = outputLength();
}
