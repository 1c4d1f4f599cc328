// A link's own multicast entries. The kernel lists those that were added by hand just as those of the groups it joins.

import { scanIp, scannedBytes } from "../../../codec/ip.ts";
import { isGroupMac } from "../../../model/addresses.ts";
import type { Session } from "../../../model/session.ts";
import { unlessUnable } from "../../common/refusals.ts";
import { netOf } from "../session.ts";
import type { FdbEntry } from "./fields.ts";

/** The groups that come and go with a link's state and addresses, and those of the protocols of IEEE 802.1. */
const USUAL_GROUPS = /^(33:33:ff:|33:33:00:00:00:(0[12]|6a)|01:00:5e:00:00:(01|6a)|01:80:c2:00:00:)/;
const IPV4_GROUPS = "01:00:5e:";
const IP_FAMILIES = [2, 10];

export function isGroupEntry({ self, remote, mac }: FdbEntry): boolean {
  return self && remote === undefined && isGroupMac(mac);
}

function macOfGroup(group: string): string {
  const isIpv6 = scanIp(group) === 16;
  const bytes = scannedBytes();
  const parts = isIpv6 ? [0x33, 0x33, ...bytes.subarray(12, 16)] : [1, 0, 0x5e, bytes[1]! & 0x7f, bytes[2]!, bytes[3]!];
  return parts.map((part) => part.toString(16).padStart(2, "0")).join(":");
}

/**
 * Those of `entries` that no joined group explains. A link passes its groups on to its parent and its ports, so every
 * link's count. Before Linux 6.14 the kernel lists no IPv4 groups, so any entry of IPv4 may be a joined one.
 */
export async function groupsAddedByHand(session: Session, entries: readonly FdbEntry[]): Promise<Set<FdbEntry>> {
  const unusual = entries.filter((entry) => isGroupEntry(entry) && !USUAL_GROUPS.test(entry.mac));
  const joined = new Set<string>();
  for (const ifaFamily of unusual.length > 0 ? IP_FAMILIES : []) {
    const groups = await unlessUnable(netOf(session).raw.address.dump("getmulticast", { ifaFamily }).toArray());
    for (const { multicast } of groups ?? []) if (multicast) joined.add(macOfGroup(multicast));
  }
  const listsIpv4 = joined.values().some((mac) => mac.startsWith(IPV4_GROUPS));
  return new Set(unusual.filter(({ mac }) => !joined.has(mac) && (listsIpv4 || !mac.startsWith(IPV4_GROUPS))));
}
