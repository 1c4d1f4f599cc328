// Leaves of a reply, into slots. Each function returns false for bytes that do not suit the field, which are then
// kept as an unknown attribute: a newer or older kernel is no reason to lose a whole reply.

import { Field, FieldFlag, Hint, IS_IPV4, Kind } from "./abi";
import { allocate } from "./arena";
import { isIntegerWidth, loadUnsigned, narrow, swapBytes } from "./bytes";
import { formatHinted, formatIpv4 } from "./format";
import { result } from "./result";
import { setSlot } from "./tape";

// Text is gathered in one run of ASCII, from which a host makes one string and cuts the rest.
let textStart: usize = 0;
let textCursor: usize = 0;
let textEnd: usize = 0;
let makesText = false;
export let isForJavaScript = false;

export const enum Addresses {
  AsBytes = 0,
  AsText = 1,
  /** JavaScript makes the string of an IPv4 address faster than it cuts one from the text, and can use it again. */
  AsTextButIpv4 = 2,
}

export function beginText(addresses: Addresses, inputLength: usize): void {
  makesText = addresses != Addresses.AsBytes;
  isForJavaScript = addresses == Addresses.AsTextButIpv4;
  const capacity: usize = makesText ? inputLength * 4 : 0;
  // With slack, so that text can be copied by whole words.
  textStart = textCursor = allocate(capacity + 16);
  textEnd = textStart + capacity;
}

export function publishText(): void {
  result().text = textStart;
  result().textLength = textCursor - textStart;
}

function hasRoom(length: usize): bool {
  return length <= textEnd - textCursor;
}

function takeText(slot: usize, end: usize): bool {
  if (!end) return false;
  setSlot(slot, textCursor, end - textCursor);
  textCursor = end;
  return true;
}

/** A width other than the spec's is accepted where the value fits. */
export function decodeInteger(field: Field, slot: usize, start: usize, length: usize): bool {
  if (!isIntegerWidth(length)) return false;
  const signed = field.kind == Kind.Signed;
  let value = loadUnsigned(start, length);
  if (field.flags & FieldFlag.BigEndian) value = swapBytes(value, length);
  if (signed) value = narrow(value, length, true);
  if (field.width && length > field.width && narrow(value, field.width, signed) != value) return false;
  if (field.hint >= u8(Hint.Mac) && makesText) {
    return hasRoom(16) && takeText(slot, formatIpv4(textCursor, bswap<u32>(u32(value))));
  }
  store<u64>(slot, value);
  return true;
}

/** A string that is not all ASCII stays where it is, outside the text. */
export function decodeString(slot: usize, start: usize, length: usize): bool {
  const copies = hasRoom(length);
  let used: usize = 0;
  let allBits: u32 = 0;
  for (; used < length; used++) {
    const byte = u32(load<u8>(start + used));
    if (!byte) break;
    allBits |= byte;
    if (copies) store<u8>(textCursor + used, byte);
  }
  if (copies && allBits < 0x80) return takeText(slot, textCursor + used);
  setSlot(slot, start, used);
  return true;
}

// @inline
export function decodeBinary(field: Field, slot: usize, start: usize, length: usize): bool {
  if (length == 4 && field.hint == Hint.Ip && isForJavaScript) setSlot(slot, load<u32>(start), IS_IPV4);
  else if (field.hint >= u8(Hint.Mac) && makesText) return decodeHinted(field.hint, slot, start, length);
  else setSlot(slot, start, length);
  return true;
}

function decodeHinted(hint: i32, slot: usize, start: usize, length: usize): bool {
  return hasRoom(length * 4) && takeText(slot, formatHinted(textCursor, hint, start, length));
}
