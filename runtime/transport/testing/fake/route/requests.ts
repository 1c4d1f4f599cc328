// The requests about routes, checked as the kernel checks them.

import type { HopAttrs, Metrics, RouteAttrs, RtmType, Types } from "../../../../../specs/generated/rt-route.ts";
import type { Handlers } from "../../serve.ts";
import { refuse } from "../../served-messages.ts";
import { HOP_FLAGS, insertRoute, removeRoute, routeMessage, routesAt, routesOf } from "./fib.ts";
import {
  ANY,
  BITS,
  familiesOf,
  type Family,
  familyOf,
  IPV4,
  IPV6,
  ipv6Scope,
  isMulticast,
  networkOf,
  SCOPE,
  TABLE,
} from "../ip.ts";
import { type Found, lookUp, REJECTIONS, search, searchTable } from "./lookup.ts";
import { hasIpv6, type Hop, isUp, type Link, LOOPBACK_INDEX, type Network, type Route } from "../network.ts";
import { modelledAttributes, requireAmong, unmodelled } from "../unmodelled.ts";

const HEADER = "rtmFamily rtmDstLen rtmSrcLen rtmTos rtmTable rtmProtocol rtmScope rtmType rtmFlags";
const SHARED = `${HEADER} dst oif gateway priority prefsrc metrics table`;
const CHECKS = {
  [IPV4]: modelledAttributes("an IPv4 route", `${SHARED} multipath`),
  [IPV6]: modelledAttributes("an IPv6 route", `${SHARED} pref expires`),
};
const checkHop = modelledAttributes("a hop", "rtnhFlags rtnhHops rtnhIfindex gateway");
const checkFilter = modelledAttributes("a dump", `${HEADER} table oif`);
const TYPES = ["unicast", "local", "broadcast", "multicast", ...Object.keys(REJECTIONS)];
const LEAST_SCOPES: Readonly<Record<string, number>> = { local: SCOPE.host, broadcast: SCOPE.link };
const IPV6_METRIC = 1024;
const RTM_F_CLONED = 0x200;

function destinationOf(request: RouteAttrs): Pick<Route, "family" | "table" | "dst" | "length"> {
  const { rtmDstLen: length, multipath = [] } = request;
  const gateways = multipath.map(({ gateway }) => gateway);
  const family = familyOf(request.rtmFamily, request.dst, request.gateway, request.prefsrc, ...gateways);
  CHECKS[family](request);
  multipath.forEach(checkHop);
  if (request.rtmTos || request.rtmSrcLen) throw unmodelled("a route's tos or source prefix");
  if (length > BITS[family]) throw refuse("EINVAL", "Invalid prefix length");
  const given = request.dst ?? ANY[family];
  const dst = networkOf(family, given, length);
  if (family === IPV4 && dst !== given) throw refuse("EINVAL", "Invalid prefix for given prefix length");
  return { family, table: (request.table ?? request.rtmTable) || TABLE.main, dst, length };
}

function requireUp(link: Link): Link {
  if (!isUp(link)) throw refuse("ENETDOWN", "The link is not up");
  return link;
}

/** The type of the local table's route to an IPv4 address. */
function addressType(network: Network, dst: string, table: number = TABLE.local): RtmType {
  const found = searchTable(network, table, { family: IPV4, dst });
  return typeof found === "string" ? "unicast" : found.route.type;
}

function ipv4Hop(network: Network, table: number, scope: number, given: HopAttrs): Hop {
  const { rtnhIfindex: index, rtnhHops: extraWeight = 0, rtnhFlags: flags = [] } = given;
  const gateway = given.gateway === ANY[IPV4] ? undefined : given.gateway;
  const isOnLink = flags.includes("onlink");
  if (flags.length > Number(isOnLink)) throw refuse("EINVAL", "Invalid flags for nexthop");
  if (scope === SCOPE.host) {
    if (gateway) throw refuse("EINVAL", "Route with host scope can not have a gateway");
    return { link: network.link(index) };
  }
  if (isOnLink && (!gateway || scope >= SCOPE.link)) throw refuse("EINVAL", "Invalid flags or scope for nexthop");
  if (!gateway || isOnLink) {
    const link = requireUp(network.link(index));
    if (gateway && addressType(network, gateway) !== "unicast") throw refuse("EINVAL", "Nexthop has invalid gateway");
    return { link, gateway, isOnLink, extraWeight };
  }
  const link = network.links.get(index ?? 0);
  const flow = { family: IPV4, dst: gateway, link, scope: Math.max(scope + 1, SCOPE.link) } as const;
  let found: Found = table === TABLE.main ? "" : searchTable(network, table, flow);
  if (typeof found === "string") found = index && !link ? "ENETUNREACH" : search(network, flow);
  if (typeof found === "string") throw refuse(found, "Nexthop has invalid gateway");
  if (!["unicast", "local"].includes(found.route.type)) throw refuse("EINVAL", "Nexthop has invalid gateway");
  return { link: requireUp(found.hop.link), gateway, extraWeight };
}

function ipv4Hops(network: Network, table: number, request: RouteAttrs): Hop[] {
  const { rtmType: type, rtmScope: scope, oif = 0, gateway, multipath, prefsrc } = request;
  if (scope < (LEAST_SCOPES[type] ?? 0) || scope > SCOPE.host) throw refuse("EINVAL", "Invalid scope");
  if (type in REJECTIONS && (oif || gateway || multipath)) throw refuse("EINVAL", "This type of route has no nexthop");
  if (multipath && (oif || gateway || scope === SCOPE.host)) throw refuse("EINVAL", "Invalid nexthops");
  const own: HopAttrs = { rtnhIfindex: oif, rtnhFlags: request.rtmFlags ? ["onlink"] : [], ...gateway && { gateway } };
  if (type in REJECTIONS) return [];
  const hops = (multipath ?? [own]).map((hop) => ipv4Hop(network, table, scope, hop));
  const isOwn = !prefsrc || (type === "local" && prefsrc === request.dst) ||
    addressType(network, prefsrc) === "local" ||
    (table !== TABLE.main && addressType(network, prefsrc, table) === "local");
  if (!isOwn) throw refuse("EINVAL", "Invalid prefsrc address");
  return hops;
}

/** A link-local address counts only on `link`, if that is known. */
function ownIpv6({ links }: Network, address: string, link: Link | undefined) {
  const owners = link && ipv6Scope(address) >= SCOPE.link ? [link] : [...links.values()];
  return owners.flatMap(({ addresses }) => addresses[IPV6].filter(({ local }) => local === address));
}

function linkToGateway(network: Network, table: number, gateway: string, link: Link | undefined): Link {
  const flow = { family: IPV6, dst: gateway, link } as const;
  const directLink = (found: Found) =>
    typeof found === "string" || found.hop.gateway || found.hop.link.kind === "loopback" ? undefined : found.hop.link;
  const found = directLink(searchTable(network, table, flow)) ?? directLink(search(network, flow));
  if (!found) throw refuse("EHOSTUNREACH");
  return found;
}

function ipv6Hop(network: Network, table: number, request: RouteAttrs): Hop {
  const { rtmType: type, oif, gateway, prefsrc } = request;
  const isOnLink = request.rtmFlags !== 0;
  let link = oif || isOnLink ? network.link(oif) : undefined;
  if (link && !hasIpv6(link)) throw refuse("ENODEV");
  if (isOnLink) requireUp(link!);
  if (type in REJECTIONS) link = network.link(LOOPBACK_INDEX);
  else if (gateway) {
    const isUnfit = gateway === ANY[IPV6] || isMulticast(IPV6, gateway) || ownIpv6(network, gateway, link).length > 0;
    if (isUnfit) throw refuse("EINVAL", "Gateway must be the unicast address of another host");
    if (ipv6Scope(gateway) !== SCOPE.link && !isOnLink) link = linkToGateway(network, table, gateway, link);
    if (!link || link.kind === "loopback") throw refuse("EINVAL", "Egress device is missing, or is the loopback");
  }
  if (!link) throw refuse("ENODEV");
  if (!(type in REJECTIONS)) requireUp(link);
  if (prefsrc && ownIpv6(network, prefsrc, link).every(({ isTentative }) => isTentative)) {
    throw refuse("EINVAL", "Invalid source address");
  }
  return { link, gateway, isOnLink };
}

/** The kernel lists only the metrics that are not zero. */
function metricsOf({ metrics = {} }: RouteAttrs): Metrics | undefined {
  const entries = Object.entries(metrics).filter(([, value]) => value);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function parseRoute(network: Network, request: RouteAttrs): Route {
  const destination = destinationOf(request);
  const { rtmType, rtmProtocol: protocol, rtmScope: scope, priority = 0, prefsrc, pref, expires } = request;
  requireAmong("a route of the type", [rtmType], TYPES);
  if (request.rtmFlags & ~HOP_FLAGS.onlink) throw refuse("EINVAL", "Invalid rtm_flags");
  const shared = { ...destination, type: rtmType as RtmType, protocol, prefsrc, metrics: metricsOf(request) };
  if (destination.family === IPV4) {
    return { ...shared, scope, priority, hops: ipv4Hops(network, shared.table, request) };
  }
  const hops = [ipv6Hop(network, shared.table, request)];
  return {
    ...shared,
    scope: SCOPE.global,
    priority: priority || IPV6_METRIC,
    hops,
    preference: pref,
    expiresS: expires,
  };
}

/** What a request to delete leaves out matches anything. */
function isMeant(request: RouteAttrs, route: Route): boolean {
  const { rtmType, rtmScope, rtmProtocol, priority, prefsrc, oif, gateway, multipath, metrics = {} } = request;
  const fits = (hop: Hop | undefined, index: number | undefined, via: string | undefined) =>
    (!index || hop?.link.index === index) && (!via || (hop?.gateway ?? ANY[route.family]) === via);
  if ((priority && priority !== route.priority) || (rtmProtocol && rtmProtocol !== route.protocol)) return false;
  if (!fits(route.hops[0], oif, gateway)) return false;
  if (route.family === IPV6) return true;
  return (rtmType === "unspec" || rtmType === route.type) && (rtmScope === SCOPE.nowhere || rtmScope === route.scope) &&
    (!prefsrc || prefsrc === route.prefsrc) &&
    (!multipath ||
      route.hops.every((hop, at) => multipath[at] && fits(hop, multipath[at].rtnhIfindex, multipath[at].gateway))) &&
    Object.entries(metrics).every(([key, value]) => (value || 0) === (route.metrics?.[key as keyof Metrics] ?? 0));
}

function* listRoutes(network: Network, families: Family[], request: RouteAttrs) {
  const { table = request.rtmTable, oif, rtmProtocol, rtmType } = request;
  for (const family of families) {
    for (const route of table ? network.tables[family].get(table) ?? [] : routesOf(network, family)) {
      if ((rtmProtocol && route.protocol !== rtmProtocol) || (rtmType !== "unspec" && route.type !== rtmType)) continue;
      if (!oif || route.hops.some(({ link }) => link.index === oif)) yield routeMessage(route);
    }
  }
}

export function routeHandlers(network: Network): Handlers<Types> {
  return {
    do: {
      newroute(request, call) {
        const route = parseRoute(network, request);
        insertRoute(network, route, call);
        return call.echo ? routeMessage(route) : undefined;
      },
      delroute(request, { echo }) {
        const route = routesAt(network, destinationOf(request)).find((route) => isMeant(request, route));
        if (!route) throw refuse("ESRCH");
        removeRoute(network, route);
        return echo ? routeMessage(route) : undefined;
      },
      getroute: (request) => lookUp(network, request),
    },
    dump: {
      getroute(request) {
        const families = familiesOf(request.rtmFamily);
        checkFilter(request);
        if (request.oif) network.link(request.oif);
        // Only traffic makes cached exceptions.
        return request.rtmFlags & RTM_F_CLONED ? [] : listRoutes(network, families, request);
      },
    },
  };
}
