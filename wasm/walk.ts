// The attribute walk.
//
//   | length u16 | type u16 | payload ... | padding to 4 |
//   |<------------- length ------------->|

import { Fault } from "./abi";
import { isBigEndian, ordered16 } from "./byte-order";
import { align4, sameBytes } from "./bytes";
import { fail, result } from "./result";

export const ATTRIBUTE_HEADER: usize = 4;
export const NLA_F_NESTED: u32 = 0x8000;
export const NLA_TYPE_MASK: u32 = 0x3fff;

// The hottest loops are compiled once for each byte order. They call these three with a constant `big`.

// @inline
export function lengthIn(big: bool, at: usize): usize {
  return ordered16(big, load<u16>(at));
}

// @inline
export function typeIn(big: bool, at: usize): u32 {
  return ordered16(big, load<u16>(at, 2)) & NLA_TYPE_MASK;
}

/** The one bounds check: whether a whole attribute lies at `at`, which is at most `end`. */
// @inline
export function fitsIn(big: bool, at: usize, end: usize): bool {
  const room = end - at;
  return room >= ATTRIBUTE_HEADER && lengthIn(big, at) - ATTRIBUTE_HEADER <= room - ATTRIBUTE_HEADER;
}

export function attributeFits(at: usize, end: usize): bool {
  return fitsIn(isBigEndian, at, end);
}

export function attributeLength(at: usize): usize {
  return lengthIn(isBigEndian, at);
}

/** With the two flag bits. */
export function rawType(at: usize): u32 {
  return ordered16(isBigEndian, load<u16>(at, 2));
}

// @inline
export function attributeType(at: usize): u32 {
  return rawType(at) & NLA_TYPE_MASK;
}

// @inline
export function payloadLength(at: usize): usize {
  return attributeLength(at) - ATTRIBUTE_HEADER;
}

/** May lie past the end, as the last attribute need not be padded. */
// @inline
export function nextAttribute(at: usize): usize {
  return at + align4(attributeLength(at));
}

/** The first attribute of this type, or zero. */
export function firstOfType(at: usize, end: usize, type: u32): usize {
  for (; at < end && attributeFits(at, end); at = nextAttribute(at)) {
    if (attributeType(at) == type) return at;
  }
  return 0;
}

/** Whether attributes fill the bytes when they are read in the other byte order. */
export function areAttributesOfOtherOrder(at: usize, end: usize): bool {
  while (at < end && fitsIn(!isBigEndian, at, end)) at += align4(lengthIn(!isBigEndian, at));
  return at >= end;
}

export function samePayload(left: usize, right: usize): bool {
  return attributeLength(left) == attributeLength(right) &&
    sameBytes(left + ATTRIBUTE_HEADER, right + ATTRIBUTE_HEADER, payloadLength(left));
}

/** Records the address; the caller of the walk turns it into an offset. */
export function failMalformed(at: usize, why: string): bool {
  result().offset = at;
  return fail(Fault.Malformed, why);
}

export function failBadAttribute(at: usize): bool {
  return failMalformed(at, "an attribute does not fit in what holds it");
}
