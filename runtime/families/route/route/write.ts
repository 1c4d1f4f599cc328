// From the routes that users describe to the kernel's requests.

import type { RouteAttrsRequest } from "../../../../specs/generated/rt-route.ts";
import { type Parse, refuse } from "../../../base/input.ts";
import { ANY_ADDRESS, familyOfText, type IpFamily, isAnyAddress } from "../../../model/addresses.ts";
import type { Some } from "../../../model/field-table.ts";
import { describeLink } from "../../common/link-lookup.ts";
import { lossOfEncap } from "../encap/contents.ts";
import { LOCAL_TABLE, MAIN_TABLE } from "../names.ts";
import { ROUTE_FIELDS, ROUTE_TYPES, TYPE, type WantedRoute } from "./fields.ts";

export const DEFAULT_METRIC = { ipv4: 0, ipv6: 1024 } as const;
const BOOT_PROTOCOL = 3;
const SCOPE = { global: 0, link: 253, host: 254 };
const LOOPBACK = 1;

function typeNumber({ type }: WantedRoute): number {
  return type === undefined ? TYPE.unicast : ROUTE_TYPES.parse(type);
}

function familyOfDefault({ family, preferredSource, from, via, nexthops }: WantedRoute): IpFamily {
  const telling = preferredSource ?? (from === "default" ? undefined : from) ?? via ??
    nexthops?.find((hop) => hop.via)?.via;
  return family ?? familyOfText(telling ?? "");
}

function checkFamilies(route: WantedRoute): void {
  const { family, preferredSource, from } = route;
  if (preferredSource && familyOfText(preferredSource) !== family) {
    refuse("preferredSource", `must be an ${family} address, as to is`);
  }
  if (family === "ipv4") {
    // The kernel would ignore these, and route more than was meant, or for longer.
    if (from) refuse("from", "applies only to IPv6 routes; for IPv4, add a rule");
    if (route.preference !== undefined) refuse("preference", "applies only to IPv6 routes");
    if (route.expiresS !== undefined) refuse("expiresS", "applies only to IPv6 routes");
    return;
  }
  if (from && familyOfText(from) === "ipv4") refuse("from", "must be an ipv6 prefix, as to is");
  if (route.tos) refuse("tos", "applies only to IPv4 routes");
  (route.nexthops ?? [route]).forEach(({ via, realms }, index) => {
    const place = route.nexthops ? `nexthops[${index}].` : "";
    if (via && familyOfText(via) === "ipv4") refuse(`${place}via`, "must be an ipv6 address, as to is");
    if (realms) refuse(`${place}realms`, "applies only to IPv4 routes");
  });
}

export const parseRoute: Parse<WantedRoute> = (value) => {
  const route = ROUTE_FIELDS.parse(value);
  // The kernel takes the zero address for no gateway.
  if (isAnyAddress(route.via)) route.via = undefined;
  if (route.to === "default") route.to = `${ANY_ADDRESS[familyOfDefault(route)]}/0`;
  if (route.from === "default" || route.from?.endsWith("/0")) route.from = undefined;
  const family = familyOfText(route.to);
  if ((route.family ??= family) !== family) refuse("to", `is not an ${route.family} prefix, as family says`);
  const type = typeNumber(route);
  route.table ||= type === TYPE.local || type === TYPE.broadcast || type === TYPE.anycast ? LOCAL_TABLE : MAIN_TABLE;
  route.metric ??= DEFAULT_METRIC[family];
  checkFamilies(route);
  const { via, link, nexthops } = route;
  if (nexthops?.length === 0) refuse("nexthops", "must not be empty");
  if (nexthops && (via || link !== undefined || route.onLink || route.encap)) {
    refuse("nexthops", "cannot go with via, link, onLink or encap; give those for each hop");
  }
  if (route.nexthopId !== undefined) {
    // A route whose nexthop is a blackhole is listed as one itself, on the loopback link.
    if (type === TYPE.blackhole && link === LOOPBACK) route.type = "unicast";
    route.via =
      route.link =
      route.onLink =
      route.realms =
      route.encap =
      route.nexthops =
        undefined;
  } else if (type >= TYPE.blackhole && (via || nexthops)) {
    refuse(nexthops ? "nexthops" : "via", `cannot go with a ${route.type} route, which forwards nothing`);
  }
  return route;
};

/** Why a listed route could not be added again, if it could not. A nexthop object keeps its own header. */
export function lossOfRoute({ encap, nexthops, nexthopId }: WantedRoute): string | undefined {
  if (nexthopId) return undefined;
  return nexthops ? nexthops.map((hop) => lossOfEncap(hop.encap)).find(Boolean) : lossOfEncap(encap);
}

/** As in `the route to 10.0.0.0/8 via 192.0.2.2 in table 7`. */
export function describeRoute({ family, to, via, link, nexthopId, table, metric }: WantedRoute): string {
  return `the route to ${to}${via ? ` via ${via}` : ""}${link ? ` on ${describeLink(link)}` : ""}` +
    (nexthopId ? ` by nexthop ${nexthopId}` : "") + (table === MAIN_TABLE ? "" : ` in table ${table}`) +
    (metric === DEFAULT_METRIC[family] ? "" : ` with metric ${metric}`);
}

export function defaultScope(route: WantedRoute): number {
  const type = typeNumber(route);
  if (route.family === "ipv6" || type >= TYPE.blackhole) return SCOPE.global;
  if (type === TYPE.local) return SCOPE.host;
  return type === TYPE.unicast && (route.via || route.nexthops || route.nexthopId) ? SCOPE.global : SCOPE.link;
}

/** The route's links are indexes by now. What it leaves out gets the default that `ip` gives. */
export function routeRequest(route: WantedRoute): Some<RouteAttrsRequest> {
  const request = ROUTE_FIELDS.write(route);
  request.rtmProtocol ??= BOOT_PROTOCOL;
  request.rtmType ??= TYPE.unicast;
  const scope = request.rtmScope ?? defaultScope(route);
  if (scope !== SCOPE.global) request.rtmScope = scope;
  return request;
}
