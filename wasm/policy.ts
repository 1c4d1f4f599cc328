// Leaves of a request: checks each token against its field, as strictly as the kernel would, and appends its bytes.

import { Fault, Field, FieldFlag, Hint, Kind, Token, TokenKind } from "./abi";
import { lengthBeforeNul, narrow, startsWithLiteral, swapBytes } from "./bytes";
import { outputLength, putByte, putBytes, putLittleEndian, truncateOutput } from "./output";
import { hexValue, parseIpv4, putHex, putIp, putMac } from "./parse";
import { blameIndex, fail, failWith, result } from "./result";
import { choiceAt, findChoiceByName, limitsOf } from "./tables";

const MAX_SAFE_INTEGER: f64 = 9007199254740991;

/** What `readInteger` read: 64 bits and a sign. */
export let integer: u64 = 0;
let isNegative = false;

export function tokenAt(address: usize): Token {
  return changetype<Token>(address);
}

export function refuse(why: string): bool {
  return fail(Fault.Policy, why);
}

function setInteger(value: u64, negative: bool): bool {
  integer = value;
  isNegative = negative;
  return true;
}

export function readNumber(token: Token): bool {
  const address = changetype<usize>(token);
  if (token.kind == TokenKind.Float) {
    const value = load<f64>(address);
    if (trunc(value) != value) return refuse("must be an integer");
    if (abs(value) > MAX_SAFE_INTEGER) return refuse("is too large for a number to hold exactly; use a bigint");
    return setInteger(u64(i64(value)), value < 0);
  }
  if (token.kind == TokenKind.Huge) return refuse("does not fit in 64 bits");
  if (token.kind > u32(TokenKind.Negative)) return refuse("must be an integer");
  return setInteger(load<u64>(address), token.kind == TokenKind.Negative);
}

function readHexNumber(at: usize, end: usize): bool {
  const negative = startsWithLiteral(at, end - at, "-0x");
  if (!negative && !startsWithLiteral(at, end - at, "0x")) return false;
  at += negative ? 3 : 2;
  if (end - at - 1 > 15) return false;
  let value: u64 = 0;
  for (; at < end; at++) {
    if (hexValue(load<u8>(at)) > 15) return false;
    value = (value << 4) | u64(hexValue(load<u8>(at)));
  }
  if (negative && value > u64(1) << 63) return false;
  return setInteger(negative ? -value : value, negative && value != 0);
}

function readName(field: Field, token: Token): bool {
  const found = findChoiceByName(field, token.address, token.length);
  if (found < 0) {
    result().subject = changetype<usize>(field);
    return fail(Fault.UnknownName, "is not a known name");
  }
  const value = choiceAt(found).value;
  if (!(field.flags & FieldFlag.AsFlags)) return setInteger(value, field.kind == Kind.Signed && i64(value) < 0);
  return value < 64 ? setInteger(u64(1) << value, false) : refuse("does not fit in 64 bits");
}

function readOneInteger(field: Field, token: Token): bool {
  if (token.kind != TokenKind.String) return readNumber(token);
  const end = token.address + token.length;
  if (field.hint == Hint.Hex && readHexNumber(token.address, end)) return true;
  if (field.target) return readName(field, token);
  if (field.hint != Hint.Ip) return refuse("must be an integer");
  const octets = parseIpv4(token.address, end);
  return octets < 0 ? refuse("must be an IPv4 address") : setInteger(bswap<u32>(u32(octets)), false);
}

/** A number, a name, or for flags an array of both. Leaves the value in `integer`. */
export function readInteger(field: Field, token: Token): bool {
  if (token.kind != TokenKind.Array || !(field.flags & FieldFlag.AsFlags)) return readOneInteger(field, token);
  let bits: u64 = 0;
  let index: u32 = 0;
  for (let child = token.address; child; child = tokenAt(child).next, index++) {
    if (!readOneInteger(field, tokenAt(child))) return blameIndex(index);
    if (isNegative) return refuse("must not be negative") || blameIndex(index);
    bits |= integer;
  }
  return setInteger(bits, false);
}

function checkRange(field: Field): bool {
  const width = field.width ? usize(field.width) : 8;
  // Flags are bits, whatever the sign of their type.
  const signed = field.kind == Kind.Signed && !(field.flags & FieldFlag.AsFlags);
  const limits = limitsOf(field);
  let high = narrow(u64.MAX_VALUE, width, false);
  if (signed) {
    high >>= 1;
    const least = field.limits ? max(i64(limits.min), i64(~high)) : i64(~high);
    const most = field.limits ? min(i64(limits.max), i64(high)) : i64(high);
    if ((i64(integer) < 0) != isNegative || i64(integer) < least || i64(integer) > most) {
      return failWith(Fault.Policy, "must be from % to %", least, most);
    }
  } else {
    const least = field.limits ? limits.min : 0;
    const most = field.limits ? min(limits.max, high) : high;
    if (isNegative || integer < least || integer > most) {
      return failWith(Fault.Policy, "must be from # to #", least, most);
    }
  }
  if (field.limits && integer & ~limits.mask) {
    return failWith(Fault.Policy, "has bits outside the mask #", limits.mask, 0);
  }
  return true;
}

export function readCheckedInteger(field: Field, token: Token): bool {
  return readInteger(field, token) && checkRange(field);
}

export function putInteger(field: Field, token: Token): bool {
  if (!readCheckedInteger(field, token)) return false;
  let width = usize(field.width);
  if (!width) width = narrow(integer, 4, field.kind == Kind.Signed) == integer ? 4 : 8;
  putLittleEndian(field.flags & FieldFlag.BigEndian ? swapBytes(integer, width) : integer, width);
  return true;
}

export function checkLength(length: usize, least: u32, most: u32): bool {
  if (length >= least && length <= most) return true;
  if (least == most) return failWith(Fault.Policy, "must be # bytes long, not #", least, length);
  if (length < least) return failWith(Fault.Policy, "must be at least # bytes long, not #", least, length);
  return failWith(Fault.Policy, "must be at most # bytes long, not #", most, length);
}

export function checkLengthLimits(field: Field, length: usize): bool {
  return !field.limits || checkLength(length, limitsOf(field).minLength, limitsOf(field).maxLength);
}

/** A member of a fixed size is padded with zeros, and needs no terminator. */
export function putString(field: Field, token: Token): bool {
  if (token.kind != TokenKind.String) return refuse("must be a string");
  if (lengthBeforeNul(token.address, token.length) < token.length) return refuse("must not hold a NUL character");
  if (!checkLengthLimits(field, token.length)) return false;
  putBytes(token.address, token.length);
  if (!field.size) putByte(0);
  return true;
}

/** Bytes as they are; JSON, which has none, gives them in hex. */
export function putRawBytes(token: Token, fromJson: bool): bool {
  if (token.kind == TokenKind.Bytes) {
    putBytes(token.address, token.length);
    return true;
  }
  if (!fromJson) return refuse("must be a Uint8Array");
  const isHex = token.kind == TokenKind.String && putHex(token.address, token.address + token.length, 0x20);
  return isHex || refuse("must be a string of hex digits");
}

function putHintedText(hint: i32, token: Token): bool {
  const end = token.address + token.length;
  if (hint == Hint.Ip) return putIp(token.address, end);
  return hint == Hint.Mac ? putMac(token.address, end) : putHex(token.address, end, 0x2d);
}

export function putBinary(field: Field, token: Token, fromJson: bool): bool {
  const hint = i32(field.hint);
  if (hint < Hint.Mac) return putRawBytes(token, fromJson);
  const start = outputLength();
  let valid = token.kind == TokenKind.String && putHintedText(hint, token);
  if (!valid) {
    truncateOutput(start);
    valid = putRawBytes(token, fromJson);
  }
  const length = outputLength() - start;
  if (hint == Hint.Mac) return valid || refuse("must be a hardware address, such as 02:00:00:00:00:01");
  if (hint == Hint.Uuid) return (valid && length == 16) || refuse("must be a UUID");
  return (valid && (length == 4 || length == 16)) || refuse("must be an IPv4 or IPv6 address");
}
