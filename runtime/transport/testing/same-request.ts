// Whether a request asks what a recorded one asked. A recording outlives the release that made it, so what the kernel
// pays no heed to must not count.

import { isSame } from "../../base/equality.ts";
import { AttributeView, messagesIn } from "../../codec/view.ts";
import { NETLINK_ROUTE, NLM_F_ACK } from "../../core/netlink.ts";
import { HEADER } from "../datagram.ts";
import type { Exchange } from "./recording.ts";

/** The size of rtnetlink's own header, by the first message type of each kind of object. */
const ROUTE_HEADERS = new Map([[16, 16], [20, 8], [24, 12], [28, 12], [32, 12], [36, 20], [40, 20], [44, 20], [
  104,
  8,
]]);

/** Attributes of one type keep their order, which has a meaning. */
function inOrderOfType(attributes: Iterable<AttributeView>): unknown[] {
  return [...attributes].sort((one, other) => one.type - other.type).map((attribute) => {
    try {
      return [attribute.type, attribute.nested ? inOrderOfType(attribute.attributes()) : attribute.bytes];
    } catch {
      // A struct comes before the attributes of this nest.
      return [attribute.type, attribute.bytes];
    }
  });
}

function meaningOf(request: Uint8Array): unknown {
  const [message] = messagesIn(request);
  const header = ROUTE_HEADERS.get(message!.type & ~3) ?? message!.bytes.length;
  const attributes = inOrderOfType(message!.attributes(header));
  return [message!.type, message!.flags | NLM_F_ACK, message!.bytes.subarray(0, header), attributes];
}

export function isSameRequest({ protocol, request, masked = [] }: Exchange<Uint8Array>, sent: Uint8Array): boolean {
  if (request.length !== sent.length) return false;
  const isFree = (at: number) =>
    (at >= HEADER.sequence && at < HEADER.port) || masked.some(([start, length]) => at >= start && at < start + length);
  if (request.every((byte, at) => byte === sent[at] || isFree(at))) return true;
  // An acknowledgement that is not needed does no harm, but one that was not recorded would be waited for.
  const lacksAck = sent[HEADER.flags]! & ~request[HEADER.flags]! & NLM_F_ACK;
  return protocol === NETLINK_ROUTE && !lacksAck && isSame(meaningOf(request), meaningOf(sent));
}
