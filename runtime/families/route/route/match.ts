// Whether a route is the one that a description means.

import { isSame } from "../../../base/equality.ts";
import { isSameEncap } from "../encap/contents.ts";
import { packRealms } from "../realms.ts";
import type { WantedPath, WantedRoute } from "./fields.ts";
import { withRtoMinLocked } from "./metrics.ts";

/** What routes share that differ only in their metric, or in what they do. */
export function destinationKey(
  { table, to, from, tos = 0 }: Pick<WantedRoute, "table" | "to" | "from" | "tos">,
): string {
  return `${table} ${to} ${from} ${tos}`;
}

/** A listed route has a type, a protocol and a scope. A description with all three leaves out only what the route lacks. */
export function isWhole({ type, protocol, scope }: WantedRoute): boolean {
  return type !== undefined && protocol !== undefined && scope !== undefined;
}

function fits(wanted: unknown, found: unknown, isStrict: boolean): boolean {
  return (wanted === undefined && !isStrict) || isSame(wanted || undefined, found || undefined);
}

function encapFits({ encap }: WantedPath, found: WantedPath, isStrict: boolean): boolean {
  return (encap === undefined && !isStrict) || isSameEncap(encap, found.encap);
}

/** A description gets the lock of `rtoMinMs`, and still means a route that was added without it. */
function metricsFit(wanted: WantedRoute, { metrics }: WantedRoute, isStrict: boolean): boolean {
  const getsLock = metrics?.rtoMinIgnored && !wanted.metrics?.rtoMinIgnored && !isWhole(wanted);
  return fits(wanted.metrics, getsLock ? withRtoMinLocked(metrics) : metrics ?? (wanted.metrics && {}), isStrict);
}

/** The kernel finds the link of a gateway, so a link that is left out fits any. */
function pathFits(wanted: WantedPath, found: WantedPath, isStrict: boolean): boolean {
  return fits(wanted.via, found.via, isStrict) && fits(wanted.link, found.link, false) &&
    fits(wanted.onLink, found.onLink, isStrict) && encapFits(wanted, found, isStrict) &&
    fits(wanted.realms && packRealms(wanted.realms), packRealms(found.realms), isStrict);
}

function hopsFit(wanted: WantedRoute, found: WantedRoute, isStrict: boolean): boolean {
  if (!wanted.nexthops && !found.nexthops) return pathFits(wanted, found, isStrict);
  if (!wanted.nexthops && !isStrict && !wanted.via && wanted.link === undefined) return true;
  const [ours, theirs] = [wanted.nexthops ?? [wanted], found.nexthops ?? [found]];
  const hopFits = (hop: WantedPath, other: WantedPath) =>
    pathFits(hop, other, isStrict) && (!found.nexthops || fits(hop.weight, other.weight, false));
  // IPv6 keeps each hop as a route of its own, and lists them from whichever comes first.
  if (wanted.family === "ipv6") {
    return ours.every((hop) => (hop.via || !found.nexthops) && theirs.some((other) => hopFits(hop, other)));
  }
  return ours.length === theirs.length && ours.every((hop, index) => hopFits(hop, theirs[index]!));
}

/** Each hop of an IPv6 route has its own protocol, and only the first one's is listed. */
function protocolFits(wanted: WantedRoute, found: WantedRoute): boolean {
  if (found.protocol === undefined || fits(wanted.protocol, found.protocol, false)) return true;
  const first = wanted.family === "ipv6" && found.nexthops?.[0];
  return Boolean(first && (wanted.nexthops ?? [wanted]).every((hop) => hop.via && !pathFits(hop, first, false)));
}

/** The two have one destination. Unless `isStrict`, what `wanted` leaves out fits anything. */
export function routeFits(wanted: WantedRoute, found: WantedRoute, isStrict: boolean): boolean {
  return wanted.metric === found.metric && fits(wanted.type, found.type, false) &&
    protocolFits(wanted, found) && fits(wanted.nexthopId, found.nexthopId, isStrict) &&
    // A route is listed with the path of its nexthop object, which a description of it need not have.
    (Boolean(wanted.nexthopId) || hopsFit(wanted, found, isStrict)) &&
    // Two IPv6 routes cannot differ in only these, and the hops of one may.
    (wanted.family === "ipv6" ||
      (fits(wanted.scope, found.scope, false) && fits(wanted.preferredSource, found.preferredSource, isStrict) &&
        metricsFit(wanted, found, isStrict)));
}

/** The candidates that have nothing more than `wanted` says, or failing that, those that have all that it says. */
export function bestFits(wanted: WantedRoute, candidates: readonly WantedRoute[]): WantedRoute[] {
  const exact = candidates.filter((found) => routeFits(wanted, found, true));
  return exact.length > 0 || isWhole(wanted) ? exact : candidates.filter((found) => routeFits(wanted, found, false));
}

/** What the kernel compares of an IPv4 hop. */
function isHopTakenFor(hop: WantedPath, other: WantedPath): boolean {
  return fits(hop.via, other.via, false) && fits(hop.link, other.link, false) &&
    fits(hop.realms && packRealms(hop.realms), packRealms(other.realms), false);
}

function isPathTakenFor(route: WantedRoute, other: WantedRoute): boolean {
  if (route.nexthopId) return route.nexthopId === other.nexthopId;
  if (!route.nexthops && !route.via && route.link === undefined) return true;
  if (other.nexthopId) return false;
  const theirs = other.nexthops ?? [other];
  // One path is compared with the first hop alone, and a list of hops only as far as the other route has hops.
  if (!route.nexthops) return isHopTakenFor(route, theirs[0]!) && encapFits(route, theirs[0]!, false);
  return theirs.every((hop, at) => at < route.nexthops!.length && isHopTakenFor(route.nexthops![at]!, hop));
}

/** Whether the kernel, asked to delete the listed `route`, would take `other` if that came first at their destination. */
export function isTakenFor(route: WantedRoute, other: WantedRoute): boolean {
  if (route.metric !== other.metric || !fits(route.protocol || undefined, other.protocol, false)) return false;
  if (route.family === "ipv6") {
    if (route.nexthopId || other.nexthopId) return !route.nexthopId;
    return !other.nexthops &&
      (route.nexthops ?? [route]).some(({ via, link }) => via === other.via && link === other.link);
  }
  // A request can say that a number is absent, but not that a name is.
  const congestionControl = route.metrics?.congestionControl ?? other.metrics?.congestionControl;
  return (route.nexthopId !== undefined || route.type === other.type) && route.scope === other.scope &&
    fits(route.preferredSource, other.preferredSource, false) && isPathTakenFor(route, other) &&
    isSame({ ...route.metrics, ...congestionControl && { congestionControl } }, other.metrics ?? {});
}
