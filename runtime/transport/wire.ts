// The messages that a kernel makes for itself.

import { messagesIn, viewOf } from "../codec/view.ts";
import { NLM_F_ACK_TLVS, NLM_F_CAPPED, NLM_F_MULTI, NLMSG_ERROR } from "../core/netlink.ts";
import { HEADER } from "./datagram.ts";

const NLMSGERR_ATTR_MSG = 1;

export { viewOf };

/** Pads each part to four bytes. */
export function joinAligned(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((size, { length }) => size + length + (-length & 3), 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length + (-part.length & 3)), 0);
  return joined;
}

export function message(
  type: number,
  flags: number,
  sequence: number,
  port: number,
  ...parts: Uint8Array[]
): Uint8Array {
  const length = parts.reduce<number>((size, part) => size + (-size & 3) + part.length, HEADER.END);
  return joinAligned([new Uint8Array(Uint32Array.of(length, type | flags << 16, sequence, port).buffer), ...parts]);
}

/** An acknowledgement of the request, or the end of its dump. */
export function ending(type: number, request: Uint8Array, port: number, errno = 0, text?: string): Uint8Array {
  const status = new Uint8Array(Int32Array.of(-errno).buffer);
  const parts = type === NLMSG_ERROR ? [status, request.subarray(0, HEADER.END)] : [status];
  if (text !== undefined) {
    const encoded = new TextEncoder().encode(`${text.slice(0, 1000)}\0`);
    parts.push(new Uint8Array(Uint16Array.of(encoded.length + 4, NLMSGERR_ATTR_MSG).buffer), encoded);
  }
  const flags = (type === NLMSG_ERROR ? NLM_F_CAPPED : NLM_F_MULTI) | (text === undefined ? 0 : NLM_F_ACK_TLVS);
  return message(type, flags, viewOf(request).getUint32(HEADER.sequence, true), port, ...parts);
}

/** Copies, as the datagram may lie in the core's memory. */
export function splitMessages(datagram: Uint8Array): Uint8Array[] {
  const own = datagram.slice();
  return [...messagesIn(own)].map(({ offset, bytes }) => own.subarray(offset, offset + HEADER.END + bytes.length));
}
