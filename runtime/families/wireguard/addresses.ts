// Allowed IPs, as text in the spelling of results and as bytes.

import { Invalid, type Parse } from "../../base/input.ts";
import { scanIp, scannedBytes, scannedHasBitsAfter } from "../../codec/ip.ts";
import { isUsualIpv4Network, putScannedIpv4, scanIpv4 } from "../../codec/ipv4-text.ts";
import { addressWithLength, formatPrefix, networkOf } from "../../model/addresses.ts";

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
    putScannedIpv4(bytes, at);
    return 4;
  }
  if (scanIp(text.slice(0, end)) !== 16) throw new RangeError("the address has not been checked");
  bytes.set(scannedBytes(), at);
  return 16;
}
