// The attribute around a payload, and attributes that the spec does not know.

import { Fault, Layout, Token, TokenKind } from "./abi";
import { isBigEndian } from "./byte-order";
import { startsWithLiteral, stringIsLiteral, stringLength } from "./bytes";
import { outputAt, outputLength, putLittleEndian } from "./output";
import { integer, putRawBytes, readNumber, refuse, tokenAt } from "./policy";
import { blameIndex, blameName, fail, failWith, result } from "./result";
import { takesAllThatRemains } from "./tables";
import { ATTRIBUTE_HEADER, NLA_F_NESTED, NLA_TYPE_MASK } from "./walk";

const MAX_ATTRIBUTE_LENGTH: usize = 0xffff;
const UNKNOWN_PREFIX = "UnknownAttr(";

/** Pads what was written from `start` on to a multiple of four bytes. */
export function padToAlignment(start: usize): void {
  putLittleEndian(0, (start - outputLength()) & 3);
}

export function beginAttribute(): usize {
  const start = outputLength();
  putLittleEndian(0, ATTRIBUTE_HEADER);
  return start;
}

export function endAttribute(start: usize, type: u32): bool {
  const length = outputLength() - start;
  if (length > MAX_ATTRIBUTE_LENGTH) {
    const why = "is # bytes long, but an attribute's 16-bit length allows #";
    return failWith(Fault.Policy, why, length - ATTRIBUTE_HEADER, MAX_ATTRIBUTE_LENGTH - ATTRIBUTE_HEADER);
  }
  const header = u32(length) | (type << 16);
  // Reversing the word swaps the bytes of both halves, and the rotation puts the halves back.
  store<u32>(outputAt(start), isBigEndian ? rotl<u32>(bswap<u32>(header), 16) : header);
  padToAlignment(start);
  return true;
}

/** The N of the key "UnknownAttr(N)", or -1. */
function typeInKey(key: usize): i32 {
  const end = key + 1 + stringLength(key);
  if (!startsWithLiteral(key + 2, stringLength(key), UNKNOWN_PREFIX) || load<u8>(end) != 0x29) return -1;
  let type: u32 = 0;
  let at = key + 2 + UNKNOWN_PREFIX.length;
  do {
    const digit = u32(load<u8>(at)) - 0x30;
    type = type * 10 + digit;
    if (digit > 9 || type > NLA_TYPE_MASK) return -1;
  } while (++at < end);
  return type;
}

/** Takes back what the JSON writer gave: hex, an object for a nest, or an array for repeats. */
function putUnknownFromJson(type: i32, token: Token): bool {
  const isList = token.kind == TokenKind.Array;
  const start = isList ? 0 : beginAttribute();
  if (!isList && token.kind != TokenKind.Object) return putRawBytes(token, true) && endAttribute(start, type);
  for (let child = token.address; child; child = tokenAt(child).next) {
    const childType = isList ? type : typeInKey(tokenAt(child).key);
    if (childType < 0) return refuse("may hold only unknown attributes");
    if (!putUnknownFromJson(childType, tokenAt(child))) return false;
  }
  return isList || endAttribute(start, type | NLA_F_NESTED);
}

/** Takes back one { type, bytes, nested } of `$unknown`. */
function putUnknownEntry(entry: Token): bool {
  const start = beginAttribute();
  let type = -1;
  let flags: u32 = 0;
  let hasBytes = false;
  for (let at = entry.kind == TokenKind.Object ? entry.address : 0; at; at = tokenAt(at).next) {
    const child = tokenAt(at);
    let valid = true;
    if (stringIsLiteral(child.key, "bytes")) {
      valid = hasBytes = putRawBytes(child, false);
    } else if (stringIsLiteral(child.key, "type")) {
      valid = readNumber(child) && (integer <= u64(NLA_TYPE_MASK) || refuse("must be from 0 to 16383"));
      type = i32(integer);
    } else if (stringIsLiteral(child.key, "nested") && child.kind - TokenKind.False < 2) {
      flags = child.kind == TokenKind.True ? NLA_F_NESTED : 0;
    } else {
      valid = refuse("has no place here");
    }
    if (!valid) return blameName(child.key);
  }
  return type >= 0 && hasBytes ? endAttribute(start, type | flags) : refuse("must be an object with type and bytes");
}

/** Handles a child whose key names no field of the layout. */
export function putUnknown(layout: Layout, child: Token, fromJson: bool): bool {
  if (layout.hasAttributes && fromJson && typeInKey(child.key) >= 0) {
    return putUnknownFromJson(typeInKey(child.key), child);
  }
  if (!layout.hasAttributes && !fromJson && stringIsLiteral(child.key, "$extra") && !takesAllThatRemains(layout)) {
    return putRawBytes(child, false);
  }
  if (!layout.hasAttributes || fromJson || !stringIsLiteral(child.key, "$unknown")) {
    result().subject = changetype<usize>(layout);
    return fail(Fault.UnknownKey, "is not a known key");
  }
  if (child.kind != TokenKind.Array) return refuse("must be an array");
  let position: u32 = 0;
  for (let entry = child.address; entry; entry = tokenAt(entry).next, position++) {
    if (!putUnknownEntry(tokenAt(entry))) return blameIndex(position);
  }
  return true;
}
