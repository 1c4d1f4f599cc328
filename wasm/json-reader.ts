// A request in JSON, to tokens.

import { Fault, MAX_DEPTH, STRING_NEEDS_ESCAPES, Token, TokenKind } from "./abi";
import { allocate } from "./arena";
import { startsWithLiteral } from "./bytes";
import { hexValue } from "./parse";
import { failWith, result } from "./result";

const QUOTE: u32 = 0x22;
const BACKSLASH: u32 = 0x5c;

let start: usize = 0;
let at: usize = 0;
let end: usize = 0;
/** Where the string just read lies, after two spare bytes in which a key's length goes. */
let stringStart: usize = 0;
let stringEnd: usize = 0;

function failSyntax(): bool {
  result().offset = at - start;
  return failWith(Fault.Policy, "is not valid JSON, at byte #", at - start, 0);
}

/** Zero at the end. */
function peek(): u32 {
  return at < end ? load<u8>(at) : 0;
}

function skipSpace(): void {
  while (peek() == 0x20 || peek() == 0x0a || peek() == 0x0d || peek() == 0x09) at++;
}

function take(literal: string): bool {
  if (!startsWithLiteral(at, end - at, literal)) return false;
  at += literal.length;
  return true;
}

function takePunctuation(literal: string): bool {
  skipSpace();
  return take(literal);
}

/** The value of four hex digits, or -1. */
function takeCodeUnit(): i32 {
  let unit: u32 = 0;
  for (let count = 0; count < 4; count++) {
    if (hexValue(peek()) > 15) return -1;
    unit = (unit << 4) | hexValue(load<u8>(at++));
  }
  return unit;
}

function append(byte: u32): void {
  store<u8>(stringEnd++, byte);
}

function appendUtf8(point: u32): void {
  const following: u32 = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  append(following ? (0xff80 >> following) | (point >> (6 * following)) : point);
  for (let shift = i32(6 * following) - 6; shift >= 0; shift -= 6) append(0x80 | ((point >> shift) & 0x3f));
}

/** The lone surrogates \udc80 to \udcff stand for stray bytes, as the writer makes them. */
function takeUnicodeEscape(): bool {
  let point = takeCodeUnit();
  if (point >> 7 == 0xdc80 >> 7) {
    append(point);
    return true;
  }
  if (point >> 10 == 0xd800 >> 10) {
    const low = take("\\u") ? takeCodeUnit() : -1;
    if (low >> 10 != 0xdc00 >> 10) return false;
    point = 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff);
  } else if (point < 0 || point >> 10 == 0xdc00 >> 10) {
    return false;
  }
  appendUtf8(point);
  return true;
}

function takeEscape(): bool {
  if (take("u")) return takeUnicodeEscape();
  if (take("n")) append(0x0a);
  else if (take("t")) append(0x09);
  else if (take("r")) append(0x0d);
  else if (take("b")) append(0x08);
  else if (take("f")) append(0x0c);
  else if (peek() == QUOTE || peek() == BACKSLASH || peek() == 0x2f) append(load<u8>(at++));
  else return false;
  return true;
}

function takeString(): bool {
  if (!takePunctuation('"')) return false;
  let closing = at;
  while (closing < end && load<u8>(closing) != QUOTE) closing += load<u8>(closing) == BACKSLASH ? 2 : 1;
  stringStart = stringEnd = allocate(closing - at + 2) + 2;
  for (let byte = peek(); byte != QUOTE; byte = peek()) {
    if (byte < 0x20) return false;
    at++;
    if (byte != BACKSLASH) append(byte);
    else if (!takeEscape()) return false;
  }
  at++;
  return true;
}

function skipDigits(): bool {
  const first = at;
  while (peek() - 0x30 < 10) at++;
  return at > first;
}

function takeNumber(token: Token): bool {
  const isNegative = take("-");
  const first = at;
  if (!take("0") && !skipDigits()) return false;
  let magnitude: u64 = 0;
  token.kind = TokenKind.Unsigned;
  for (let digit = first; digit < at; digit++) {
    const value = u64(load<u8>(digit) - 0x30);
    if (magnitude > (u64.MAX_VALUE - value) / 10) token.kind = TokenKind.Huge;
    magnitude = magnitude * 10 + value;
  }
  if (isNegative && magnitude && token.kind != TokenKind.Huge) {
    token.kind = magnitude > u64(1) << 63 ? TokenKind.Huge : TokenKind.Negative;
  }
  store<u64>(changetype<usize>(token), isNegative ? -magnitude : magnitude);
  const integerEnd = at;
  if (take(".") && !skipDigits()) return false;
  if (take("e") || take("E")) {
    if (!take("+")) take("-");
    if (!skipDigits()) return false;
  }
  if (at > integerEnd) token.kind = TokenKind.Other;
  return true;
}

function takeChildren(parent: Token, closing: string, depth: i32): bool {
  if (takePunctuation(closing)) return true;
  let link = changetype<usize>(parent) + offsetof<Token>("address");
  do {
    let key: usize = 0;
    if (parent.kind == TokenKind.Object) {
      if (!takeString() || stringEnd - stringStart >= usize(STRING_NEEDS_ESCAPES)) return false;
      key = stringStart - 2;
      store<u16>(key, stringEnd - stringStart);
      if (!takePunctuation(":")) return false;
    }
    const child = takeValue(depth + 1);
    if (!child) return false;
    changetype<Token>(child).key = key;
    store<u32>(link, child);
    link = child + offsetof<Token>("next");
  } while (takePunctuation(","));
  return takePunctuation(closing);
}

function takeValue(depth: i32): usize {
  if (depth > MAX_DEPTH) return 0;
  const address = allocate(offsetof<Token>());
  memory.fill(address, 0, offsetof<Token>());
  const token = changetype<Token>(address);
  let valid = true;
  skipSpace();
  if (peek() == QUOTE) {
    valid = takeString();
    token.kind = TokenKind.String;
    token.address = stringStart;
    token.length = stringEnd - stringStart;
  } else if (take("{")) {
    token.kind = TokenKind.Object;
    valid = takeChildren(token, "}", depth);
  } else if (take("[")) {
    token.kind = TokenKind.Array;
    valid = takeChildren(token, "]", depth);
  } else if (take("true")) token.kind = TokenKind.True;
  else if (take("false")) token.kind = TokenKind.False;
  else if (take("null")) token.kind = TokenKind.Other;
  else valid = takeNumber(token);
  return valid ? address : 0;
}

/** The root token, or zero. */
export function readJson(text: usize, length: usize): usize {
  start = at = text;
  end = text + length;
  const root = takeValue(0);
  skipSpace();
  return root && at == end ? root : usize(failSyntax());
}
