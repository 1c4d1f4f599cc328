// Addresses to and from the kernel's messages.

import type { AddrAttrs, AddrAttrsRequest, IfaFlags } from "../../../../../specs/generated/rt-addr.ts";
import { refuse } from "../../served-messages.ts";
import { BITS, familyOf, FOR_EVER, IPV4, IPV6, ipv6Scope } from "../ip.ts";
import type { Address, Link } from "../network.ts";
import { modelledAttributes, requireAmong, unmodelled } from "../unmodelled.ts";

const SHARED = "ifaFamily ifaPrefixlen ifaFlags ifaScope ifaIndex address local cacheinfo flags rtPriority proto";
const CHECKS = {
  [IPV4]: modelledAttributes("an IPv4 address", `${SHARED} label broadcast`),
  [IPV6]: modelledAttributes("an IPv6 address", SHARED),
};
/** The kernel works out the last four itself, whatever a request says. */
const FLAGS = ["noprefixroute", "nodad", "permanent", "secondary", "tentative", "deprecated"];

/** The settings of an address that the kernel makes for itself. */
export const LASTING = {
  metric: 0,
  validS: FOR_EVER,
  preferredS: FOR_EVER,
  noPrefixRoute: false,
  noDad: false,
} as const;

export function parseAddress(request: AddrAttrs): Address {
  const { local = request.address, address: peer = local, ifaPrefixlen: length, flags = request.ifaFlags } = request;
  const family = familyOf(request.ifaFamily, local, peer, request.broadcast);
  CHECKS[family](request);
  requireAmong("an address with the flag", flags, FLAGS);
  if (family === IPV6 && peer !== local) throw unmodelled("the peer of an IPv6 address");
  if (!local || !peer || length > BITS[family]) throw refuse("EINVAL", "Invalid address or prefix length");
  if (/^(22[4-9]|23\d)\.|^ff..:/.test(local)) throw unmodelled("a multicast address");
  const { ifaValid: validS = FOR_EVER, ifaPrefered: preferredS = FOR_EVER } = request.cacheinfo ?? {};
  if (validS === 0 || preferredS > validS) throw refuse("EINVAL", "Invalid address lifetime");
  return {
    family,
    local,
    peer,
    length,
    scope: family === IPV4 ? request.ifaScope : ipv6Scope(local),
    broadcast: request.broadcast,
    label: request.label,
    metric: request.rtPriority ?? 0,
    protocol: request.proto || undefined,
    validS,
    preferredS,
    noPrefixRoute: flags.includes("noprefixroute"),
    noDad: flags.includes("nodad"),
  };
}

export function addressMessage(link: Link, address: Address): AddrAttrsRequest {
  const states = {
    secondary: address.isSecondary,
    nodad: address.noDad,
    deprecated: address.preferredS === 0,
    tentative: address.isTentative,
    permanent: address.validS === FOR_EVER,
    noprefixroute: address.noPrefixRoute,
  };
  const flags = Object.entries(states).flatMap(([name, isSet]) => isSet ? name as IfaFlags : []);
  const isTimeless = address.family === IPV4 && states.permanent;
  return {
    ifaFamily: address.family,
    ifaPrefixlen: address.length,
    ifaFlags: flags.filter((flag) => flag !== "noprefixroute"),
    ifaScope: address.scope,
    ifaIndex: link.index,
    address: address.peer,
    local: address.family === IPV4 ? address.local : undefined,
    broadcast: address.broadcast,
    label: address.label,
    flags,
    rtPriority: address.metric || undefined,
    proto: address.protocol,
    cacheinfo: { ifaPrefered: isTimeless ? FOR_EVER : address.preferredS, ifaValid: address.validS },
  };
}

export function announceAddress(link: Link, action: "new" | "del", address: Address): void {
  link.network.notify("address", action, addressMessage(link, address), address.family);
}
