// The header of a datagram's first message, and the message that only asks for an answer.

import { theCore } from "../core/core.ts";
import { NLM_F_ACK, NLM_F_REQUEST, NLMSG_NOOP } from "../core/netlink.ts";
import type { Datagram } from "./transport.ts";

export const HEADER = { type: 4, flags: 6, sequence: 8, port: 12, END: 16 } as const;

/** A message that does nothing but get itself acknowledged. */
export function noOperation(sequence: number): Uint8Array {
  return new Uint8Array(Uint32Array.of(16, NLMSG_NOOP | (NLM_F_REQUEST | NLM_F_ACK) << 16, sequence, 0).buffer);
}

/** A view of the core's memory, which lasts until the core is next given input. */
export function bytesOf({ address, length }: Datagram): Uint8Array {
  return theCore().bytes.subarray(address, address + length);
}

/** The flags of a datagram's first message. */
export function flagsOf({ address, length }: Datagram): number {
  return length < HEADER.flags + 2 ? 0 : theCore().view.getUint16(address + HEADER.flags, true);
}

export function sequenceOf({ address, length }: Datagram): number | undefined {
  return length < HEADER.sequence + 4 ? undefined : theCore().view.getUint32(address + HEADER.sequence, true);
}
