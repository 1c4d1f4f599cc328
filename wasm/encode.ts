// Tokens to a message, by the tables. Attributes go out in the order in which they were given.

import {
  Fault,
  Field,
  FieldFlag,
  Hint,
  Kind,
  Layout,
  MAX_DEPTH,
  MAX_REQUEST_DEPTH,
  Operation,
  Shape,
  Token,
  TokenKind,
} from "./abi";
import { isBigEndian, storeKernel16 } from "./byte-order";
import { align4, copyBytes, stringEquals, stringLength } from "./bytes";
import { beginAttribute, endAttribute, padToAlignment, putUnknown } from "./encode-attribute";
import { envelopeLength, MESSAGE_HEADER, messageAt, swapHeader } from "./framing";
import { readJson } from "./json-reader";
import { outputAt, outputLength, putZeros, truncateOutput } from "./output";
import {
  checkLength,
  checkLengthLimits,
  integer,
  putBinary,
  putInteger,
  putRawBytes,
  putString,
  readCheckedInteger,
  readInteger,
  refuse,
  tokenAt,
} from "./policy";
import { blameIndex, blameName, failWith } from "./result";
import {
  choiceAt,
  fieldOf,
  findDefaultFormat,
  findFormatByName,
  findFormatByNumber,
  layoutAt,
  stringAt,
  tables,
} from "./tables";
import { NLA_F_NESTED, NLA_TYPE_MASK } from "./walk";

/** An object being encoded, where a sub-message further in may find its selector. */
@unmanaged
export class Scope {
  layout: Layout;
  object: Token;
}

const AF_INET: u64 = 2;
const AF_INET6: u64 = 10;

const scopes = memory.data(MAX_DEPTH * offsetof<Scope>(), 4);
let depth = 0;
/** Counts only what the kernel counts: sets of attributes, not structs. */
let nestDepth = 0;
let fromJson = false;
/** Whether the value just written is a run of attributes, which the attribute around it must say. */
let wroteNest = false;

function scopeAt(level: i32): Scope {
  return changetype<Scope>(scopes + level * offsetof<Scope>());
}

function isKeyOf(field: Field, key: usize): bool {
  return fromJson ? stringEquals(stringAt(field.name), key + 2, stringLength(key)) : stringAt(field.key) == key;
}

function findField(layout: Layout, key: usize): i32 {
  for (let position: u32 = 0; position < layout.fieldCount; position++) {
    if (isKeyOf(fieldOf(layout, position), key)) return position;
  }
  return -1;
}

/** The object's child for this field, or zero. */
function findChild(object: Token, field: Field): usize {
  let child = object.address;
  while (child && !isKeyOf(field, tokenAt(child).key)) child = tokenAt(child).next;
  return child;
}

function findFormat(subMessage: Field): i32 {
  for (let level = depth - 1; level >= 0; level--) {
    const layout = scopeAt(level).layout;
    for (let position = i32(layout.fieldCount) - 1; position >= 0; position--) {
      const selector = fieldOf(layout, position);
      const child = selector.key == subMessage.selector ? findChild(scopeAt(level).object, selector) : 0;
      if (!child) continue;
      const token = tokenAt(child);
      if (selector.kind == Kind.String && token.kind == TokenKind.String) {
        return findFormatByName(subMessage, token.address, token.length);
      }
      const isInteger = i32(selector.kind) <= Kind.Signed && readInteger(selector, token);
      return isInteger ? findFormatByNumber(subMessage, selector, integer) : -1;
    }
  }
  return findDefaultFormat(subMessage);
}

/** The message's first member gives the family. */
function checkAddressFamily(address: Field, length: usize): bool {
  const root = scopeAt(0);
  if (address.hint != Hint.Ip || !root.layout.memberEnd) return true;
  const family = fieldOf(root.layout, 0);
  const child = family.key == address.selector ? findChild(root.object, family) : 0;
  if (!child || i32(family.kind) > Kind.Signed || !readInteger(family, tokenAt(child))) return true;
  if (integer != (length == 4 ? AF_INET6 : AF_INET)) return true;
  return failWith(Fault.Policy, "must be an IPv# address, as the message's family is #", length == 4 ? 6 : 4, integer);
}

function isRawBytes(token: Token): bool {
  return token.kind == TokenKind.Bytes || (fromJson && token.kind == TokenKind.String);
}

function putSubMessage(field: Field, token: Token): bool {
  if (isRawBytes(token)) return putRawBytes(token, fromJson);
  const format = findFormat(field);
  if (format < 0) return refuse("must be bytes, unless its selector is given and the spec has a format for it");
  return putObject(layoutAt(choiceAt(format).layout), token);
}

/** The index that an object gives for one of its layout's index fields, or else `fallback`; -1 for a bad one. */
function readIndex(layout: Layout, position: u32, object: Token, fallback: i32): i32 {
  const field = fieldOf(layout, position);
  const child = object.kind == TokenKind.Object ? findChild(object, field) : 0;
  if (!child && fallback >= 0) return fallback;
  if (!child) refuse("is required");
  else if (readCheckedInteger(field, tokenAt(child))) return i32(integer) & NLA_TYPE_MASK;
  blameName(stringAt(fromJson ? field.name : field.key));
  return -1;
}

/** A nest-type-value wraps its attributes in one nest for each index. */
function putWrapped(layout: Layout, token: Token, position: u32): bool {
  if (position == layout.indexEnd) return putObject(layout, token);
  if (position == MAX_DEPTH) return refuse("is nested too deeply");
  const index = readIndex(layout, position, token, -1);
  if (index < 0) return false;
  const start = beginAttribute();
  return putWrapped(layout, token, position + 1) && endAttribute(start, index | NLA_F_NESTED);
}

function putNest(field: Field, token: Token): bool {
  const layout = layoutAt(field.target);
  const start = outputLength();
  if (!layout.hasAttributes && isRawBytes(token)) {
    if (!putRawBytes(token, fromJson)) return false;
    const most = field.flags & FieldFlag.Bitfield || field.shape == Shape.Packed ? layout.headerSize : u32.MAX_VALUE;
    if (!checkLength(outputLength() - start, layout.headerSize, most)) return false;
  } else if (!putWrapped(layout, token, field.shape == Shape.Indexed ? layout.indexEnd : 0)) {
    return false;
  }
  if (!(field.flags & FieldFlag.Bitfield) || outputLength() - start != 8) return true;
  return !(load<u32>(outputAt(start)) & ~load<u32>(outputAt(start), 4)) ||
    refuse("has bits in value that selector lacks");
}

function putElement(field: Field, token: Token): bool {
  wroteNest = false;
  const start = outputLength();
  switch (i32(field.kind)) {
    case Kind.Unsigned:
    case Kind.Signed:
      return putInteger(field, token);
    case Kind.Flag:
      return token.kind == TokenKind.True || refuse("must be true or false");
    case Kind.String:
      return putString(field, token);
    case Kind.Binary:
      return putBinary(field, token, fromJson) && checkLengthLimits(field, outputLength() - start) &&
        checkAddressFamily(field, outputLength() - start);
    case Kind.Nest:
      return putNest(field, token) && (field.shape != Shape.Single || checkLengthLimits(field, outputLength() - start));
    default:
      return putSubMessage(field, token);
  }
}

/** The N of an entry that JSON gives as it came out, {"N": {...}}, or -1. */
function writtenIndex(layout: Layout, entry: Token): i32 {
  if (!fromJson || entry.kind != TokenKind.Object || !entry.address || tokenAt(entry.address).next) return -1;
  const key = tokenAt(entry.address).key;
  if (stringLength(key) - 1 > 4 || findField(layout, key) >= 0) return -1;
  let index: u32 = 0;
  for (let at: usize = 0; at < stringLength(key); at++) {
    const digit = u32(load<u8>(key + 2 + at)) - 0x30;
    if (digit > 9) return -1;
    index = index * 10 + digit;
  }
  return index <= NLA_TYPE_MASK ? index : -1;
}

/** Entries count from 1, as those of the kernel do, unless they say otherwise. */
function putIndexedEntry(field: Field, entry: Token, position: u32): bool {
  let index = i32(position + 1) & NLA_TYPE_MASK;
  if (field.kind == Kind.Nest) {
    const layout = layoutAt(field.target);
    const written = writtenIndex(layout, entry);
    if (written >= 0) {
      index = written;
      entry = tokenAt(entry.address);
    }
    if (layout.indexEnd) index = readIndex(layout, 0, entry, index);
    if (index < 0) return false;
  }
  const start = beginAttribute();
  return putElement(field, entry) && endAttribute(start, wroteNest ? index | NLA_F_NESTED : index);
}

function putPrefixedEntry(field: Field, entry: Token): bool {
  const start = outputLength();
  if (!putElement(field, entry) || !checkLength(outputLength() - start, 4, 0xffff)) return false;
  storeKernel16(outputAt(start), outputLength() - start);
  padToAlignment(start);
  return true;
}

function putValue(field: Field, token: Token): bool {
  if (field.shape == Shape.Single) return putElement(field, token);
  const start = outputLength();
  if (field.shape != Shape.Indexed && isRawBytes(token)) {
    if (!putRawBytes(token, fromJson)) return false;
  } else {
    if (token.kind != TokenKind.Array) return refuse("must be an array");
    let position: u32 = 0;
    for (let child = token.address; child; child = tokenAt(child).next, position++) {
      const entry = tokenAt(child);
      const written = field.shape == Shape.Indexed
        ? putIndexedEntry(field, entry, position)
        : field.shape == Shape.Packed
        ? putElement(field, entry)
        : putPrefixedEntry(field, entry);
      if (!written) return blameIndex(position);
    }
  }
  wroteNest = field.shape == Shape.Indexed;
  return wroteNest || checkLengthLimits(field, outputLength() - start);
}

function putOneAttribute(field: Field, token: Token): bool {
  if (field.kind == Kind.Flag && token.kind == TokenKind.False) return true;
  const start = beginAttribute();
  return putValue(field, token) && endAttribute(start, wroteNest ? field.id | NLA_F_NESTED : field.id);
}

function putAttribute(field: Field, token: Token): bool {
  if (field.flags & FieldFlag.Reserved) return refuse("is reserved, and cannot be sent");
  if (!(field.flags & FieldFlag.Multi)) return putOneAttribute(field, token);
  if (token.kind != TokenKind.Array) return fromJson ? putOneAttribute(field, token) : refuse("must be an array");
  let position: u32 = 0;
  for (let child = token.address; child; child = tokenAt(child).next, position++) {
    if (!putOneAttribute(field, tokenAt(child))) return blameIndex(position);
  }
  return true;
}

/** Writes the value at the end, and moves it into the struct at `header`. A member of no fixed size stays there. */
function putMember(field: Field, token: Token, header: usize): bool {
  const start = outputLength();
  let written = putValue(field, token);
  if (!field.size) return written;
  const length = outputLength() - start;
  written = written && checkLength(length, field.kind == Kind.String ? 0 : field.size, field.size);
  if (written) copyBytes(outputAt(header + field.id), outputAt(start), length);
  truncateOutput(start);
  return written;
}

/** A name that is both a member's and an attribute's goes to each that can hold the value, as `ip` does with tables. */
function putTwins(member: Field, attribute: Field, token: Token, header: usize): bool {
  const inHeader = putMember(member, token, header);
  const start = outputLength();
  if (putAttribute(attribute, token)) return true;
  truncateOutput(start);
  return inHeader;
}

function putChild(layout: Layout, child: Token, header: usize): bool {
  const position = findField(layout, child.key);
  if (position < 0) return putUnknown(layout, child, fromJson);
  const field = fieldOf(layout, position);
  if (position >= i32(layout.memberEnd)) return putAttribute(field, child);
  if (position < i32(layout.indexEnd)) return true;
  return field.twin ? putTwins(field, fieldOf(layout, field.twin - 1), child, header) : putMember(field, child, header);
}

function putObject(layout: Layout, object: Token): bool {
  if (object.kind != TokenKind.Object) return refuse("must be an object");
  const levels = layout.hasAttributes ? 1 : 0;
  if (depth == MAX_DEPTH || nestDepth + levels > MAX_REQUEST_DEPTH) {
    return failWith(Fault.Policy, "is nested too deeply; the kernel allows # levels", MAX_REQUEST_DEPTH, 0);
  }
  scopeAt(depth).layout = layout;
  scopeAt(depth++).object = object;
  nestDepth += levels;
  const header = outputLength();
  putZeros(layout.hasAttributes ? align4(layout.headerSize) : layout.headerSize);
  let child = object.address;
  while (child && putChild(layout, tokenAt(child), header)) child = tokenAt(child).next;
  depth--;
  nestDepth -= levels;
  wroteNest = layout.hasAttributes && !layout.headerSize;
  return !child || blameName(tokenAt(child).key);
}

function putDumpDefaults(operation: Operation, request: Token): bool {
  const text = stringAt(operation.dumpDefaults);
  if (!stringLength(text)) return true;
  const defaults = readJson(text + 2, stringLength(text));
  if (!defaults || tokenAt(defaults).kind != TokenKind.Object) return refuse("has bad defaults in its spec");
  const layout = layoutAt(operation.layout);
  const requestIsJson = fromJson;
  for (let child = tokenAt(defaults).address; child; child = tokenAt(child).next) {
    fromJson = true;
    const position = findField(layout, tokenAt(child).key);
    if (position < i32(layout.memberEnd)) return refuse("has bad defaults in its spec");
    fromJson = requestIsJson;
    if (findChild(request, fieldOf(layout, position))) continue;
    fromJson = true;
    if (!putAttribute(fieldOf(layout, position), tokenAt(child))) return blameName(tokenAt(child).key);
  }
  return true;
}

/** `familyId` matters only for a generic family. The message is padded, so that several can be sent as one. */
export function encodeMessage(
  operation: Operation,
  request: Token,
  isJson: bool,
  isDump: bool,
  familyId: u32,
  flags: u32,
  sequence: u32,
): bool {
  fromJson = isJson;
  depth = nestDepth = 0;
  putZeros(envelopeLength());
  if (!putObject(layoutAt(operation.layout), request)) return false;
  padToAlignment(0);
  if (isDump && !putDumpDefaults(operation, request)) return false;
  const id = isDump ? operation.dumpId : operation.doId;
  const message = messageAt(outputAt(0));
  message.length = outputLength();
  message.type = tables().isGeneric ? u16(familyId) : id;
  message.flags = u16(flags);
  message.sequence = sequence;
  if (isBigEndian) swapHeader(message);
  if (tables().isGeneric) store<u16>(outputAt(MESSAGE_HEADER), (id & 0xff) | (u16(tables().familyVersion) << 8));
  return true;
}
