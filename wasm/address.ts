// An IP address from any spelling, for hosts that must check or compare one before they build a request.

import { Fault, Hint } from "./abi";
import { formatHinted } from "./format";
import { commit, outputAt, outputLength, putByte, reserve } from "./output";
import { putIp } from "./parse";
import { fail } from "./result";

/** Writes the size as a byte, the address, and its usual spelling. */
export function readAddress(text: usize, length: usize): bool {
  putByte(0);
  if (!putIp(text, text + length)) return fail(Fault.Policy, "must be an IPv4 or IPv6 address");
  const size = outputLength() - 1;
  store<u8>(outputAt(0), size);
  const to = reserve(size * 4);
  commit(formatHinted(to, Hint.Ip, outputAt(1), size));
  return true;
}
