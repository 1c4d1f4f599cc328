// IP addresses as text, read and spelled by the core, so that they compare equal with what replies hold.

import { inbox, theCore } from "../core/core.ts";
import { Fault, Result } from "../core/generated/abi.ts";
import { encodeTextInto, hexOfBytes } from "./text.ts";

const LONGEST_ADDRESS = 45;

/** Gives 4 or 16, the size of the address, or 0 if the text is none. The functions below describe that address. */
export function scanIp(text: string): number {
  if (text.length > LONGEST_ADDRESS) return 0;
  const core = theCore();
  const start = inbox.reserve(LONGEST_ADDRESS * 3);
  const end = encodeTextInto(text, core.bytes, start);
  return end >= 0 && core.readAddress(start, end - start) === Fault.None ? core.bytes[core.result(Result.output)]! : 0;
}

export function scannedBytes(): Uint8Array {
  const output = theCore().output();
  return output.slice(1, 1 + output[0]!);
}

export function scannedHex(): string {
  const { bytes } = theCore();
  const start = theCore().result(Result.output) + 1;
  return hexOfBytes(bytes, start, start + bytes[start - 1]!);
}

export function scannedText(): string {
  const output = theCore().output();
  return String.fromCharCode.apply(null, output.subarray(1 + output[0]!) as unknown as number[]);
}

export function scannedHasBitsAfter(length: number): boolean {
  const core = theCore();
  const start = core.result(Result.output) + 1;
  for (let index = length >> 3; index < core.bytes[start - 1]!; index++) {
    if (core.bytes[start + index]! & (index === length >> 3 ? 0xff >> (length & 7) : 0xff)) return true;
  }
  return false;
}

/** Spells 4 or 16 bytes. */
export function formatIp(bytes: Uint8Array): string {
  const groups = Array.from(
    { length: bytes.length / 2 },
    (_, group) => (bytes[2 * group]! << 8 | bytes[2 * group + 1]!).toString(16),
  );
  if (scanIp(bytes.length === 4 ? bytes.join(".") : groups.join(":")) === 0) {
    throw new RangeError("an address has 4 or 16 bytes");
  }
  return scannedText();
}
