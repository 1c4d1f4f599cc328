// The program with which the kernel filters IP sockets by their ends.

import { scanIp, scannedBytes } from "../../codec/ip.ts";
import { FAMILY_NUMBERS, type Prefix } from "../../model/addresses.ts";
import type { Wish } from "./filter.ts";

const CODES = { local: 7, remote: 8 };
/** An `inet_diag_bc_op`, then an `inet_diag_hostcond`. */
const CONDITION = { code: 0, yes: 1, no: 2, family: 4, prefixLength: 5, port: 8, address: 12 };
const ANY_PORT = -1;
/** A jump to the program's end accepts the socket, and one this far past the end rejects it. */
const REJECT = 4;

/** `following` is the rest of the program, which runs if this condition holds. */
function prepend(code: number, network: Prefix | undefined, port: number | undefined, following: Uint8Array) {
  if (!network && port === undefined) return following;
  const size = CONDITION.address + (network ? scanIp(network.address) : 0);
  const program = new Uint8Array(size + following.length);
  const view = new DataView(program.buffer);
  program[CONDITION.code] = code;
  program[CONDITION.yes] = size;
  view.setUint16(CONDITION.no, program.length + REJECT, true);
  view.setInt32(CONDITION.port, port ?? ANY_PORT, true);
  if (network) {
    program[CONDITION.family] = FAMILY_NUMBERS[network.family];
    program[CONDITION.prefixLength] = network.length;
    program.set(scannedBytes(), CONDITION.address);
  }
  program.set(following, size);
  return program;
}

/** Undefined where there is nothing to compare, as the kernel refuses an empty program. */
export function bytecodeOf({ localAddress, localPort, remoteAddress, remotePort }: Wish): Uint8Array | undefined {
  const remote = prepend(CODES.remote, remoteAddress, remotePort, new Uint8Array(0));
  const program = prepend(CODES.local, localAddress, localPort, remote);
  return program.length > 0 ? program : undefined;
}
