// Whether two routes with one key are the same.

import { isSame } from "../../../../base/equality.ts";
import { FOR_EVER } from "../../../../model/addresses.ts";
import { isSameEncap } from "../../encap/contents.ts";
import { PROTOCOLS, SCOPES } from "../../names.ts";
import { packRealms } from "../../realms.ts";
import type { WantedPath, WantedRoute } from "../fields.ts";
import type { Route } from "../types.ts";
import { DEFAULT_METRIC, defaultScope } from "../write.ts";
import { pathOf, type SingleRoute } from "./hops.ts";

/** The kernel lowers a larger value to these, in silence. */
const METRIC_LIMITS = [["mtu", 65520], ["advmss", 65495], ["hopLimit", 255]] as const;

export const hasHopGateway = (route: SingleRoute): boolean =>
  route.family === "ipv6" && !route.nexthopId && pathOf(route).via !== undefined;

/** Whether a new hop at its key would join it. A route that the kernel learned from a router stays apart. */
export function isMergeable(route: SingleRoute): boolean {
  return hasHopGateway(route) && !(route.protocol === "ra" && route.expiresS !== undefined);
}

/** Whether it has a setting that the kernel gives to none of the routes that it makes for an address. */
export function isTuned({ family, metrics, realms, encap, preference = "medium", preferredSource }: Route): boolean {
  return Boolean(metrics || realms || encap || preference !== "medium" || (family === "ipv6" && preferredSource));
}

/** Whether `found` is the kernel's route for an address, and `wanted` that route after an `ip route change`. */
export function isOriginalOf(found: Route, wanted: Route): boolean {
  return [found, wanted].every(({ protocol, via }) => protocol === "kernel" && via === undefined) &&
    found.link === wanted.link && found.type === wanted.type && isTuned(wanted) && !isTuned(found) &&
    (found.family === "ipv6" || found.preferredSource === wanted.preferredSource);
}

function isSamePath(hop: WantedPath, other: WantedPath, nameOf?: (link: unknown) => string): boolean {
  const { via, link = hop.link, onLink, realms, encap } = other;
  const isSameLink = (hop.link ?? link) === link || (nameOf !== undefined && hop.link === nameOf(link));
  return hop.via === via && isSameLink && !hop.onLink === !onLink && isSameEncap(hop.encap, encap) &&
    (hop.realms === realms || packRealms(hop.realms) === packRealms(realms));
}

/** Whether two routes with one key do the same. One that was asked for may lack the link that the kernel finds. */
export function isSameRoute(one: WantedRoute, other: WantedRoute, nameOf?: (link: unknown) => string): boolean {
  if (one.nexthopId !== other.nexthopId || one.preferredSource !== other.preferredSource) return false;
  if ((one.expiresS === undefined) !== (other.expiresS === undefined)) return false;
  if ((one.preference ?? "medium") !== (other.preference ?? "medium")) return false;
  if ((one.metrics || other.metrics) && !isSame(one.metrics ?? {}, other.metrics ?? {})) return false;
  if (one.nexthopId) return true;
  if (one.type !== other.type || (one.family === "ipv4" && one.scope !== other.scope)) return false;
  if (!one.nexthops && !other.nexthops) return isSamePath(one, other, nameOf);
  const [ours, theirs] = [one.nexthops ?? [one as WantedPath], other.nexthops ?? [other as WantedPath]];
  return ours.length === theirs.length &&
    ours.every((hop, at) =>
      isSamePath(hop, theirs[at]!, nameOf) && (ours.length === 1 || (hop.weight ?? 1) === (theirs[at]!.weight ?? 1))
    );
}

export const weightOf = (route: WantedRoute): number => route.nexthops?.[0]?.weight ?? 1;

/** A hop that is left alone is listed without its weight. */
export function isEqualRoute(one: SingleRoute, other: SingleRoute, mayDrift = false): boolean {
  if (!mayDrift && one.family === "ipv6" && !one.nexthopId && weightOf(one) !== weightOf(other)) return false;
  if (one.isGuessed || other.isGuessed) return isSameHop(one, other);
  return one.protocol === other.protocol && isSameRoute(one, other);
}

/** IPv6 tells routes apart by their paths alone. */
export function isSameHop(one: SingleRoute, other: SingleRoute): boolean {
  if (one.nexthopId || other.nexthopId) return one.nexthopId === other.nexthopId;
  const [ours, theirs] = [pathOf(one), pathOf(other)];
  return ours.via === theirs.via && (ours.link ?? theirs.link) === (theirs.link ?? ours.link) &&
    one.type === other.type && isSameEncap(ours.encap, theirs.encap);
}

/** Fills in what the kernel will, apart from the link, so that a deletion can take no other route. */
export function completed(route: WantedRoute): Route {
  route.type ??= "unicast";
  // IPv6 takes no protocol, and a preference that has no name, for the default.
  if (route.protocol === undefined || (route.family === "ipv6" && PROTOCOLS.parse(route.protocol) === 0)) {
    route.protocol = "boot";
  }
  if (typeof route.preference === "number") route.preference = undefined;
  route.scope ??= SCOPES.name(defaultScope(route));
  route.metric ||= DEFAULT_METRIC[route.family];
  if (route.expiresS === FOR_EVER) route.expiresS = undefined;
  for (const [key, most] of route.metrics ? METRIC_LIMITS : []) {
    if (route.metrics![key]! > most) route.metrics = { ...route.metrics, [key]: most };
  }
  return route as Route;
}

/** IPv4 keeps apart routes that differ in anything. */
export function isOneRoute(one: SingleRoute, other: SingleRoute): boolean {
  return one.family === "ipv6" ? isSameHop(one, other) : isEqualRoute(one, other);
}
