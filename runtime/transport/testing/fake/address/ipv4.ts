// A link's IPv4 addresses, and the routes that come and go with them.

import { refuse } from "../../served-messages.ts";
import { announceAddress, LASTING } from "./messages.ts";
import {
  ensureRoute,
  isDuplicate,
  loseIpv4Routes,
  removeRoute,
  reviveHops,
  routesOf,
  withdrawRoute,
} from "../route/fib.ts";
import {
  ANY,
  hostMask,
  IPV4,
  KERNEL_PROTOCOL,
  networkOf,
  numberOf,
  SCOPE,
  shareNetwork,
  TABLE,
  textOf,
} from "../ip.ts";
import { searchTable } from "../route/lookup.ts";
import { dropNeighboursOf } from "../neighbours.ts";
import { type Address, isUp, type Link, type Route } from "../network.ts";

function isInNetworkOf(one: Address, other: Address): boolean {
  return one.length === other.length && shareNetwork(IPV4, one.peer, other.peer, one.length);
}

export function findIpv4(link: Link, given: Address): Address | undefined {
  return link.addresses[IPV4].find((other) => other.local === given.local && isInNetworkOf(given, other));
}

/** The routes that the kernel makes for an address, while the link is as it is now. */
function routesFor(link: Link, address: Address): Route[] {
  const { local, peer, length, broadcast } = address;
  const primary = address.isSecondary ? link.addresses[IPV4].find((other) => isInNetworkOf(address, other))! : address;
  const route = (type: Route["type"], dst: string, length = 32, priority = 0): Route => ({
    family: IPV4,
    table: type === "unicast" ? TABLE.main : TABLE.local,
    dst,
    length,
    type,
    protocol: KERNEL_PROTOCOL,
    scope: type === "local" ? SCOPE.host : SCOPE.link,
    priority,
    prefsrc: primary.local,
    hops: [{ link }],
  });
  const routes = [route("local", local)];
  if (!isUp(link)) return routes;
  if (broadcast && broadcast !== "255.255.255.255") routes.push(route("broadcast", broadcast));
  const network = networkOf(IPV4, peer, length);
  if (address.isSecondary || network === ANY[IPV4] || (network === local && length === 32)) return routes;
  if (!address.noPrefixRoute) {
    routes.push(route(link.kind === "loopback" ? "local" : "unicast", network, length, address.metric));
  }
  if (length < 31) routes.push(route("broadcast", textOf(IPV4, numberOf(network) | hostMask(IPV4, length))));
  return routes;
}

function withdrawAllBut(link: Link, routes: readonly Route[], kept: readonly Route[]): void {
  for (const route of routes) {
    const isKept = kept.some((other) =>
      other.dst === route.dst && other.length === route.length && isDuplicate(route, other)
    );
    if (!isKept) withdrawRoute(link.network, route);
  }
}

export function addIpv4(link: Link, address: Address): void {
  const addresses = link.addresses[IPV4];
  const primary = addresses.find((other) => isInNetworkOf(address, other));
  if (primary && primary.scope !== address.scope) throw refuse("EINVAL", "Invalid scope value");
  address.isSecondary = primary !== undefined;
  address.label ??= link.name;
  const last = addresses.findLastIndex((other) => primary || (!other.isSecondary && address.scope <= other.scope));
  addresses.splice(last + 1, 0, address);
  announceAddress(link, "new", address);
  for (const route of routesFor(link, address)) ensureRoute(link.network, route);
  // Hops are dead on a link that is up only after it has lost its last address.
  if (isUp(link) && addresses.length === 1) reviveHops(link);
}

export function changeIpv4(link: Link, address: Address, { metric, protocol, validS, preferredS }: Address): void {
  const [before, hasNewMetric] = [routesFor(link, address), metric !== address.metric];
  Object.assign(address, { metric, protocol, validS, preferredS });
  if (hasNewMetric) {
    const after = routesFor(link, address);
    for (const route of after) {
      if (route.priority === metric && route.type !== "broadcast") ensureRoute(link.network, route);
    }
    withdrawAllBut(link, before, after);
  }
  announceAddress(link, "new", address);
}

/** A primary address takes its secondaries along. */
export function removeIpv4(link: Link, address: Address): void {
  const { network, addresses: { [IPV4]: addresses } } = link;
  if (!address.isSecondary) {
    const secondaries = addresses.filter((other) => other.isSecondary && isInNetworkOf(address, other));
    for (const secondary of secondaries) removeIpv4(link, secondary);
  }
  const routes = routesFor(link, address);
  addresses.splice(addresses.indexOf(address), 1);
  announceAddress(link, "del", address);
  const sharers = addresses.filter((other) => other.local === address.local || isInNetworkOf(address, other));
  withdrawAllBut(link, routes, sharers.flatMap((other) => routesFor(link, other)));
  const found = searchTable(network, TABLE.local, { family: IPV4, dst: address.local });
  if (typeof found === "string" || found.route.type !== "local") {
    for (const route of routesOf(network, IPV4)) {
      if (route.prefsrc === address.local && route.table === TABLE.main) removeRoute(network, route);
    }
  }
  if (addresses.length > 0) return;
  loseIpv4Routes(link, "no-address");
  dropNeighboursOf(link, IPV4);
}

/** For a link that is leaving. The kernel does not tell of the routes of its secondary addresses. */
export function clearIpv4(link: Link): void {
  const { primaries = [], secondaries = [] } = Object.groupBy(
    link.addresses[IPV4],
    (each) => each.isSecondary ? "secondaries" : "primaries",
  );
  link.addresses[IPV4] = [...primaries];
  for (const primary of primaries) removeIpv4(link, primary);
  for (const secondary of secondaries) announceAddress(link, "del", secondary);
}

export function startIpv4(link: Link): void {
  const local = "127.0.0.1";
  const loopback: Address = { ...LASTING, family: IPV4, local, peer: local, length: 8, scope: SCOPE.host };
  if (link.kind === "loopback" && !findIpv4(link, loopback)) addIpv4(link, loopback);
  for (const address of link.addresses[IPV4]) {
    for (const route of routesFor(link, address)) ensureRoute(link.network, route);
  }
  reviveHops(link);
}

/** Labels follow the link's name, and all but the first keep or get a suffix. */
export function relabel(link: Link): void {
  for (const [at, address] of link.addresses[IPV4].entries()) {
    const suffix = at === 0 ? "" : /:.*/.exec(address.label!)?.[0] ?? `:${at + 1}`;
    address.label = link.name.slice(0, 15 - suffix.length) + suffix;
    announceAddress(link, "new", address);
  }
}
