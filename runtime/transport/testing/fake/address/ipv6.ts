// A link's IPv6 addresses, and the routes that come and go with them. Duplicate detection takes no time.

import { refuse } from "../../served-messages.ts";
import { announceAddress, LASTING } from "./messages.ts";
import { ensureRoute, isDuplicate, removeRoute, routesAt, routesOf, routesOver, withdrawRoute } from "../route/fib.ts";
import {
  FOR_EVER,
  IPV6,
  ipv6Scope,
  isMulticast,
  KERNEL_PROTOCOL,
  linkLocalOf,
  networkOf,
  SCOPE,
  shareNetwork,
  TABLE,
} from "../ip.ts";
import { dropNeighboursOf } from "../neighbours.ts";
import { type Address, hasIpv6, isUp, type Link, type Route } from "../network.ts";

export const GENERATION = { eui64: 0, none: 1 } as const;
const PREFIX_METRIC = 256;
const MADE_BY = { loopback: 1, linkLocal: 3 };

function kernelRoute(link: Link, type: Route["type"], dst: string, length: number, priority: number): Route {
  const table = type === "unicast" ? TABLE.main : TABLE.local;
  return { family: IPV6, table, dst, length, type, protocol: KERNEL_PROTOCOL, scope: 0, priority, hops: [{ link }] };
}

function prefixRoute(link: Link, { local, length, metric }: Address): Route {
  return kernelRoute(link, "unicast", networkOf(IPV6, local, length), length, metric || PREFIX_METRIC);
}

function addPrefixRoute(link: Link, address: Address): void {
  if (address.noPrefixRoute || !isUp(link) || address.local === "::1") return;
  const route = { ...prefixRoute(link, address), expiresS: address.validS === FOR_EVER ? undefined : address.validS };
  const present = routesAt(link.network, route).find((other) => isDuplicate(route, other));
  if (present?.expiresS !== undefined) present.expiresS = route.expiresS;
  ensureRoute(link.network, route);
}

/** Another address in the network keeps the route, even one that asked for none. */
function dropPrefixRoute(link: Link, address: Address): void {
  const isSharer = (other: Address) =>
    other !== address && other.length === address.length &&
    shareNetwork(IPV6, other.local, address.local, other.length);
  if (!link.addresses[IPV6].some(isSharer)) withdrawRoute(link.network, prefixRoute(link, address));
}

function addMulticastRoute(link: Link): void {
  if (!isUp(link) || link.kind === "loopback") return;
  ensureRoute(link.network, kernelRoute(link, "multicast", "ff00::", 8, PREFIX_METRIC));
}

/** An address stays tentative until its link has a carrier, unless it needs no detection. */
function detectDuplicate(link: Link, address: Address): void {
  const needsDetection = !address.noDad && !link.flags.has("no-arp") && link.kind !== "loopback";
  if (!address.isTentative || (needsDetection && !link.isIpv6Ready)) return;
  address.isTentative = false;
  announceAddress(link, "new", address);
  ensureRoute(link.network, kernelRoute(link, "local", address.local, 128, 0));
}

export function findIpv6(link: Link, { local }: Pick<Address, "local">): Address | undefined {
  return link.addresses[IPV6].find((other) => other.local === local);
}

export function addIpv6(link: Link, address: Address): void {
  if (!hasIpv6(link)) throw refuse("EINVAL", "The link's MTU is too small for IPv6");
  const { local, scope } = address;
  addMulticastRoute(link);
  if (local === "::" || isMulticast(IPV6, local) || (scope === SCOPE.host && link.kind !== "loopback")) {
    throw refuse("EADDRNOTAVAIL", "This address cannot be assigned");
  }
  const addresses = link.addresses[IPV6];
  addresses.splice(addresses.findLastIndex((other) => other.scope < scope) + 1, 0, address);
  address.isTentative = true;
  addPrefixRoute(link, address);
  detectDuplicate(link, address);
  if (address.isTentative) announceAddress(link, "new", address);
}

export function changeIpv6(link: Link, address: Address, given: Address): void {
  const { protocol, validS, preferredS, noPrefixRoute, noDad } = given;
  const metric = given.metric || address.metric;
  if (!address.noPrefixRoute) {
    if (noPrefixRoute) dropPrefixRoute(link, address);
    else if (metric !== address.metric) withdrawRoute(link.network, prefixRoute(link, address));
  }
  Object.assign(address, { metric, protocol, validS, preferredS, noPrefixRoute, noDad });
  if (!address.isTentative) announceAddress(link, "new", address);
  addPrefixRoute(link, address);
  const route = prefixRoute(link, address);
  const present = routesAt(link.network, route).find((other) => isDuplicate(route, other));
  if (present && !noPrefixRoute) present.expiresS = validS === FOR_EVER ? undefined : validS;
}

function forget(link: Link, address: Address): void {
  const { network, addresses: { [IPV6]: addresses } } = link;
  addresses.splice(addresses.indexOf(address), 1);
  announceAddress(link, "del", address);
  withdrawRoute(network, kernelRoute(link, "local", address.local, 128, 0));
  if (!address.noPrefixRoute) dropPrefixRoute(link, address);
}

/** Routes that named it as their source stay, and lose that setting. */
export function removeIpv6(link: Link, address: Address): void {
  const { network } = link;
  forget(link, address);
  if ([...network.links.values()].some((other) => findIpv6(other, address)?.isTentative === false)) return;
  for (const route of routesOf(network, IPV6)) if (route.prefsrc === address.local) route.prefsrc = undefined;
}

/** For a link that has come up, or has gained its carrier or a large enough MTU. */
export function startIpv6(link: Link): void {
  if (!isUp(link) || !hasIpv6(link) || link.isIpv6Ready) return;
  // An address with a lifetime that was added while the link was down gets no route to its network.
  for (const address of link.addresses[IPV6]) if (address.validS === FOR_EVER) addPrefixRoute(link, address);
  if (!link.carrier) return;
  link.isIpv6Ready = true;
  addMulticastRoute(link);
  const [local, length, protocol] = link.kind === "loopback"
    ? ["::1", 128, MADE_BY.loopback]
    : [linkLocalOf(link.mac), 64, MADE_BY.linkLocal];
  if ((link.kind === "loopback" || link.addressGeneration === GENERATION.eui64) && !findIpv6(link, { local })) {
    addIpv6(link, { ...LASTING, family: IPV6, local, peer: local, length, scope: ipv6Scope(local), protocol });
  }
  for (const address of link.addresses[IPV6]) detectDuplicate(link, address);
}

export function repeatDetection(link: Link): void {
  if (link.carrier) { for (const address of link.addresses[IPV6]) announceAddress(link, "new", address); }
}

export function stopIpv6(link: Link): void {
  for (const route of routesOver(link, IPV6)) removeRoute(link.network, route);
  dropNeighboursOf(link, IPV6);
  for (const address of [...link.addresses[IPV6]]) forget(link, address);
  link.isIpv6Ready = false;
}

/** A route's own MTU comes down with its link's, and goes up with it if the two were equal, unless it is locked. */
export function followMtu(link: Link, before: number): void {
  for (const route of routesOver(link, IPV6)) {
    const { mtu = 0, lock = 0 } = route.metrics ?? {};
    if (!(lock & 1 << 2) && (mtu >= link.mtu || mtu === before)) route.metrics = { ...route.metrics, mtu: link.mtu };
  }
}
