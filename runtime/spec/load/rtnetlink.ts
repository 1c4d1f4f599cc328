// What rtnetlink needs for safety and no spec of it says. It is added to each, the kernel's own included.

import { NETLINK_ROUTE } from "../../core/netlink.ts";
import type { Family, Operation } from "../model.ts";

const RTM_GETLINK = 18;
const IFLA_EXT_MASK = 29;
/** Stands for no filter, so the replies stay as they are. */
const UNUSED_MASK_BIT = 2 ** 30;

/** The kernel would take the first four bytes of an IPv6 address for an IPv4 one. */
function tieAddressesToFamily({ header, set }: Operation, family: Family): void {
  const selector = header?.members[0]?.name;
  if (!selector || !/family$/.test(selector) || selector === "ifi-family") return;
  for (const candidate of family.sets.values()) {
    if (!set || (candidate !== set && candidate.subsetOf !== set.name)) continue;
    for (const attribute of candidate.attributes) {
      if (attribute.type === "binary" && attribute.hint?.startsWith("ipv")) attribute.selector = selector;
    }
  }
}

/** With no mask, a link too large for one datagram ends the dump early, and the kernel reports success. */
function askForLargeLinks(operation: Operation): void {
  const mask = operation.dumpId === RTM_GETLINK && operation.set?.attributes.find(({ id }) => id === IFLA_EXT_MASK);
  if (mask && mask.type === "u32") operation.dumpDefaults ??= JSON.stringify({ [mask.name]: UNUSED_MASK_BIT });
}

export function addRtnetlinkGuards(family: Family): void {
  if (family.protocol !== NETLINK_ROUTE) return;
  for (const operation of family.operations) {
    tieAddressesToFamily(operation, family);
    askForLargeLinks(operation);
  }
}
