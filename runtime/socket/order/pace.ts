// What a request's header says about the kernel's work on it.

import { GENL_ID_CTRL, NETLINK_GENERIC, NETLINK_NETFILTER, NETLINK_ROUTE, NLM_F_DUMP } from "../../core/netlink.ts";
import { HEADER } from "../../transport/datagram.ts";
import type { Pace } from "../../transport/transport.ts";

/** rtnetlink has four types for each kind of object: new, delete, get and set. These are the first of each four. */
const RTM = { route: 24, neighbour: 28, rule: 32 };
const RTM_GET = 2;
/** Getting nftables' tables, chains, rules, sets, objects and flowtables takes no lock. Its generation is asked for first, which may load its module. */
const NFTABLES_READS = [1, 4, 7, 10, 19, 23].map((message) => 10 << 8 | message);
const FIRST_FAMILY_TYPE = 16;
/** Fewer requests than this take less time than handing them to another thread. */
const BULK_REQUESTS = 32;

function u16At(bytes: Uint8Array, at: number): number {
  return bytes[at]! | bytes[at + 1]! << 8;
}

function isQuick(protocol: number, type: number, flags: number): boolean {
  if (type < FIRST_FAMILY_TYPE) return true;
  if (protocol === NETLINK_NETFILTER) return NFTABLES_READS.includes(type);
  if (protocol !== NETLINK_ROUTE) return protocol === NETLINK_GENERIC && type === GENL_ID_CTRL;
  const kind = type & ~3;
  // A filtered dump of routes can walk a million to fill its first part.
  if ((type & 3) === RTM_GET) return kind !== RTM.route || !(flags & NLM_F_DUMP);
  return kind === RTM.route || kind === RTM.neighbour || kind === RTM.rule;
}

export function paceOf(protocol: number, datagram: Uint8Array): Pace {
  let count = 0;
  for (let at = 0; at + HEADER.END <= datagram.length; count++) {
    if (!isQuick(protocol, u16At(datagram, at + HEADER.type), u16At(datagram, at + HEADER.flags))) return "slow";
    at += Math.max(HEADER.END, (u16At(datagram, at) + u16At(datagram, at + 2) * 0x10000 + 3) & ~3);
  }
  return count < BULK_REQUESTS ? "quick" : "bulk";
}

/** Whether a change can interrupt this dump. Only slow requests make such changes. */
export function isInterruptible(protocol: number, request: Uint8Array): boolean {
  if (protocol !== NETLINK_ROUTE) return protocol === NETLINK_GENERIC;
  const kind = u16At(request, HEADER.type) & ~3;
  return kind !== RTM.route && kind !== RTM.neighbour;
}
