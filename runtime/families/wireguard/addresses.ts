// Allowed IPs, as text in the spelling of results and as bytes. A device may have hundreds of thousands, so IPv4 in its
// usual spelling is read here, which costs less than a call into the core. The core judges all other text.

import { Invalid, type Parse } from "../../base/input.ts";
import { scanIp, scannedBytes, scannedHasBitsAfter } from "../../codec/ip.ts";
import { addressWithLength, formatPrefix, networkOf } from "../../model/addresses.ts";

const DOT = 0x2e;
const ZERO = 0x30;

/** The number from `start` to `end`, or -1 unless it is one to five digits with no leading zero. */
export function readDecimal(text: string, start: number, end: number): number {
  if (end <= start || end - start > 5 || (end - start > 1 && text.charCodeAt(start) === ZERO)) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** The bits of the address that `scanIpv4` last accepted. Returned as unsigned, half of all would be allocated. */
let scannedIpv4 = 0;

/** Whether the text before `end` is an IPv4 address. */
export function scanIpv4(text: string, end: number): boolean {
  let address = 0;
  let octet = -1;
  let dots = 0;
  for (let at = 0; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT && octet >= 0) {
      address = address << 8 | octet;
      octet = -1;
      dots++;
    } else if (code < ZERO || code > ZERO + 9 || octet === 0) return false;
    else if ((octet = (octet < 0 ? 0 : octet * 10) + code - ZERO) > 255) return false;
  }
  scannedIpv4 = address << 8 | octet;
  return dots === 3 && octet >= 0;
}

function isUsualIpv4Network(text: string): boolean {
  const slash = text.indexOf("/");
  const length = readDecimal(text, slash + 1, text.length);
  return length >= 0 && length <= 32 && scanIpv4(text, slash) && (length === 32 || scannedIpv4 << length === 0);
}

/** Drops host bits as wg does, since people write a peer's address with its network's length. */
export const allowedIp: Parse<string> = (value) => {
  if (typeof value === "string" && isUsualIpv4Network(value)) return value;
  try {
    const parsed = addressWithLength(value);
    return formatPrefix(scannedHasBitsAfter(parsed.length) ? networkOf(parsed) : parsed);
  } catch (error) {
    // The usual refusal shows the value, which here could be a misplaced key.
    throw error instanceof Invalid ? new Invalid("must be an IP prefix, such as 10.0.0.0/24 or fd00::/64") : error;
  }
};

/** Writes the address that stands before `end` in a text that has been checked. Gives its size. */
export function putAddress(text: string, end: number, bytes: Uint8Array, at: number): number {
  if (scanIpv4(text, end)) {
    bytes[at] = scannedIpv4 >> 24;
    bytes[at + 1] = scannedIpv4 >> 16;
    bytes[at + 2] = scannedIpv4 >> 8;
    bytes[at + 3] = scannedIpv4;
    return 4;
  }
  if (scanIp(text.slice(0, end)) !== 16) throw new RangeError("the address has not been checked");
  bytes.set(scannedBytes(), at);
  return 16;
}
