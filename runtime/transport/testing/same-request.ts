// Whether a request asks what a recorded one asked. A recording outlives the release that made it, so what the kernel
// pays no heed to must not count.

import { isSame } from "../../base/equality.ts";
import { AttributeView, messagesIn } from "../../codec/view.ts";
import { NETLINK_ROUTE, NLM_F_ACK, NLM_F_DUMP } from "../../core/netlink.ts";
import { HEADER } from "../datagram.ts";
import type { Exchange } from "./recording.ts";

/** The size of rtnetlink's own header, by the first message type of each kind of object. */
const ROUTE_HEADERS = new Map([[16, 16], [20, 8], [24, 12], [28, 12], [32, 12], [36, 20], [40, 20], [44, 20], [
  104,
  8,
]]);

const RTM_GETLINK = 18;
const IFLA_EXT_MASK = 29;
/** A listing of links once asked for VF data, and now asks for nothing. An answer to the first serves the second. */
const SAME_LINK_MASKS = [1, 16].map((mask) => [IFLA_EXT_MASK, Uint8Array.of(mask, 0, 0, 0)]);

const RTM_NEWROUTE = 24;
const RTA_METRICS = 8;
const [RTAX_LOCK, RTAX_RTO_MIN] = [1, 13];
const LOCK_BYTES = 8;

/** A route's `rto_min` was once sent without its lock, and is now sent with it. */
function metricsOf(nest: AttributeView): unknown {
  const metrics = [...nest.attributes()];
  const locks = Number(metrics.find(({ type }) => type === RTAX_LOCK)?.integer() ?? 0);
  const implied = metrics.some(({ type, bytes }) => type === RTAX_RTO_MIN && bytes.some(Boolean))
    ? 1 << RTAX_RTO_MIN
    : 0;
  return [RTA_METRICS, locks | implied, inOrderOfType(metrics.filter(({ type }) => type !== RTAX_LOCK))];
}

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
  const isLinkDump = message!.type === RTM_GETLINK && (message!.flags & NLM_F_DUMP) === NLM_F_DUMP;
  const all = [...message!.attributes(header)];
  const metrics = (message!.type & ~3) === RTM_NEWROUTE ? all.find(({ type }) => type === RTA_METRICS) : undefined;
  const attributes = inOrderOfType(all.filter((attribute) => attribute !== metrics)).map((attribute) =>
    isLinkDump && SAME_LINK_MASKS.some((mask) => isSame(attribute, mask)) ? SAME_LINK_MASKS[0] : attribute
  );
  return [
    message!.type,
    message!.flags | NLM_F_ACK,
    message!.bytes.subarray(0, header),
    attributes,
    metrics && metricsOf(metrics),
  ];
}

export function isSameRequest({ protocol, request, masked = [] }: Exchange<Uint8Array>, sent: Uint8Array): boolean {
  const hasSameLength = request.length === sent.length;
  if (!hasSameLength && request.length + LOCK_BYTES !== sent.length) return false;
  const isFree = (at: number) =>
    (at >= HEADER.sequence && at < HEADER.port) || masked.some(([start, length]) => at >= start && at < start + length);
  if (hasSameLength && request.every((byte, at) => byte === sent[at] || isFree(at))) return true;
  // An acknowledgement that is not needed does no harm, but one that was not recorded would be waited for.
  const lacksAck = sent[HEADER.flags]! & ~request[HEADER.flags]! & NLM_F_ACK;
  return protocol === NETLINK_ROUTE && !lacksAck && isSame(meaningOf(request), meaningOf(sent));
}
