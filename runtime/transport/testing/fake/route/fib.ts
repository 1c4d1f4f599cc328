// The routing tables: putting routes in, taking them out, and what becomes of them with their links.

import type { RouteAttrsRequest } from "../../../../../specs/generated/rt-route.ts";
import { isSame } from "../../../../base/equality.ts";
import type { Call } from "../../serve.ts";
import { refuse } from "../../served-messages.ts";
import { type Family, IPV4, IPV6, SCOPE, TABLE } from "../ip.ts";
import { type Hop, isRunning, type Link, type Network, type Route } from "../network.ts";
import { PrefixTable } from "../prefix-table.ts";
import { unmodelled } from "../unmodelled.ts";

export const HOP_FLAGS = { dead: 0x1, onlink: 0x4, linkdown: 0x10 } as const;
const TICKS_PER_SECOND = 100;

type Placing = Partial<Pick<Call, "create" | "excl" | "replace" | "append">>;

function flagsOf(route: Route, { link, isDead, isOnLink }: Hop): number {
  const isLocal = route.family === IPV4 ? route.scope === SCOPE.host : route.type === "local";
  const isLinkDown = isDead || (!isRunning(link) && !isLocal && link.kind !== "loopback");
  return (isDead ? HOP_FLAGS.dead : 0) | (isOnLink ? HOP_FLAGS.onlink : 0) | (isLinkDown ? HOP_FLAGS.linkdown : 0);
}

export function routeMessage(route: Route): RouteAttrsRequest {
  const { family, table, length, hops, priority } = route;
  // The kernel drops the lifetime of a route over the loopback link.
  const expiresS = hops[0]?.link.kind === "loopback" ? undefined : route.expiresS;
  const only = hops.length === 1 ? hops[0] : undefined;
  const isCutOff = hops.length > 1 && hops.every((hop) => flagsOf(route, hop) & HOP_FLAGS.linkdown);
  return {
    rtmFamily: family,
    rtmDstLen: length,
    rtmTable: table > TABLE.local ? TABLE.compatible : table,
    rtmProtocol: route.protocol,
    rtmScope: route.scope,
    rtmType: route.type,
    rtmFlags: only ? flagsOf(route, only) : isCutOff ? HOP_FLAGS.linkdown : 0,
    table,
    dst: length > 0 ? route.dst : undefined,
    priority: priority || family === IPV6 ? priority : undefined,
    prefsrc: route.prefsrc,
    metrics: route.metrics,
    oif: only?.link.index,
    gateway: only?.gateway,
    multipath: hops.length < 2 ? undefined : hops.map((hop) => ({
      rtnhFlags: flagsOf(route, hop),
      rtnhHops: hop.extraWeight,
      rtnhIfindex: hop.link.index,
      gateway: hop.gateway,
    })),
    pref: family === IPV6 ? route.preference ?? 0 : undefined,
    cacheinfo: expiresS === undefined ? undefined : { rtaExpires: Math.min(expiresS * TICKS_PER_SECOND, 0x7fffffff) },
  };
}

type Destination = Pick<Route, "family" | "table" | "dst" | "length">;

/** The routes of one table and prefix, in the kernel's order. */
export function routesAt({ tables }: Network, { family, table, dst, length }: Destination): readonly Route[] {
  return tables[family].get(table)?.get(dst, length) ?? [];
}

function store({ tables }: Network, { family, table, dst, length }: Destination, routes: readonly Route[]): void {
  if (!tables[family].has(table)) tables[family].set(table, new PrefixTable(family));
  tables[family].get(table)!.set(dst, length, routes);
}

export function* routesOf({ tables }: Network, family: Family): Generator<Route> {
  for (const table of tables[family].values()) yield* table;
}

function isSameHop(one: Hop, other: Hop | undefined): boolean {
  return one.link === other?.link && one.gateway === other.gateway;
}

/** Whether the kernel takes two routes of one prefix for the same. */
export function isDuplicate(one: Route, other: Route): boolean {
  if (one.priority !== other.priority || one.hops.length !== other.hops.length) return false;
  if (!one.hops.every((hop, at) => isSameHop(hop, other.hops[at]))) return false;
  const settings = (
    { type, protocol, scope, prefsrc, metrics, hops }: Route,
  ) => [type, protocol, scope, prefsrc, metrics, hops.map((hop) => [Boolean(hop.isOnLink), hop.extraWeight ?? 0])];
  return one.family === IPV6 || isSame(settings(one), settings(other));
}

const hasGateway = ({ hops }: Route) => hops[0]?.gateway !== undefined;

export function insertRoute(network: Network, route: Route, { create, excl, replace, append }: Placing): void {
  const isIpv6 = route.family === IPV6;
  const routes = routesAt(network, route);
  const rivals = routes.filter(({ priority }) => priority === route.priority);
  const duplicate = rivals.find((rival) => isDuplicate(route, rival));
  if (excl && rivals[0]) throw refuse("EEXIST");
  if (replace && rivals[0]) {
    const replaced = isIpv6 && rivals.find((rival) => hasGateway(rival) === hasGateway(route)) || rivals[0];
    if (!isIpv6 && duplicate === replaced) return;
    if (!isIpv6 && duplicate) throw refuse("EEXIST");
    store(network, route, routes.with(routes.indexOf(replaced), route));
    return network.notify("route", "replace", routeMessage(route), route.family);
  }
  if (duplicate) throw refuse("EEXIST");
  if (isIpv6 && hasGateway(route) && rivals.some(hasGateway)) throw unmodelled("IPv6 routes with several hops");
  if (!create && (replace || !isIpv6)) throw refuse("ENOENT");
  const ahead = routes.filter(({ priority }) => priority < route.priority).length;
  store(network, route, routes.toSpliced(ahead + (append || isIpv6 ? rivals.length : 0), 0, route));
  network.notify("route", "new", routeMessage(route), route.family);
}

export function removeRoute(network: Network, route: Route, isSilent = false): void {
  store(network, route, routesAt(network, route).filter((other) => other !== route));
  if (!isSilent) network.notify("route", "del", { ...routeMessage(route), cacheinfo: undefined }, route.family);
}

/** Adds a route of the kernel's own, unless it is there. */
export function ensureRoute(network: Network, route: Route): void {
  if (routesAt(network, route).some((other) => isDuplicate(route, other))) return;
  insertRoute(network, route, { create: true, append: true });
}

/** Removes a route of the kernel's own, if it is there. */
export function withdrawRoute(network: Network, route: Route): void {
  const found = routesAt(network, route).find((other) =>
    isDuplicate(route, other) && other.protocol === route.protocol
  );
  if (found) removeRoute(network, found);
}

export function* routesOver(link: Link, family: Family): Generator<Route> {
  for (const route of routesOf(link.network, family)) if (route.hops.some((hop) => hop.link === link)) yield route;
}

/** IPv4 routes go with no event. A link that is only down keeps its local ones, and a route with another hop stays. */
export function loseIpv4Routes(link: Link, cause: "down" | "no-address" | "gone"): void {
  for (const route of routesOver(link, IPV4)) {
    if (cause === "down" && route.scope === SCOPE.host) continue;
    for (const hop of route.hops) hop.isDead ||= hop.link === link;
    if (cause === "gone" || route.hops.every(({ isDead }) => isDead)) removeRoute(link.network, route, true);
  }
}

export function reviveHops(link: Link): void {
  for (const { hops } of routesOver(link, IPV4)) for (const hop of hops) if (hop.link === link) hop.isDead = false;
}
