// The byte order of the kernel that the call in progress is for. Headers follow it; each field has its own, in the tables.

import { Fault } from "./abi";
import { fail, result } from "./result";

export let isBigEndian = false;

export function useByteOrder(big: bool): void {
  isBigEndian = big;
}

/** Converts between the kernel's order and the core's, in either direction. A constant `big` leaves no branch. */
// @inline
export function ordered16(big: bool, value: u32): u32 {
  return big ? ((value & 0xff) << 8) | ((value >> 8) & 0xff) : value;
}

export function loadKernel32(at: usize): u32 {
  return isBigEndian ? bswap<u32>(load<u32>(at)) : load<u32>(at);
}

export function storeKernel16(at: usize, value: u32): void {
  store<u16>(at, ordered16(isBigEndian, value));
}

/** Replaces the fault of input that makes sense only in the other order. */
export function failOtherOrder(): bool {
  result().offset = 0;
  return fail(
    Fault.Malformed,
    isBigEndian
      ? "the bytes are little-endian, but the byte order is set to big"
      : "the bytes are big-endian, but the byte order is set to little",
  );
}
