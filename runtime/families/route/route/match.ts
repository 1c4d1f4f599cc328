// Whether a route is the one that a description means.

import { isSame } from "../../../base/equality.ts";
import { packRealms } from "../realms.ts";
import type { WantedPath, WantedRoute } from "./fields.ts";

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

/** The kernel finds the link of a gateway, so a link that is left out fits any. */
function pathFits(wanted: WantedPath, found: WantedPath, isStrict: boolean): boolean {
  return fits(wanted.via, found.via, isStrict) && fits(wanted.link, found.link, false) &&
    fits(wanted.onLink, found.onLink, isStrict) && fits(wanted.encap, found.encap, isStrict) &&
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

/** The two have one destination. Unless `isStrict`, what `wanted` leaves out fits anything. */
export function routeFits(wanted: WantedRoute, found: WantedRoute, isStrict: boolean): boolean {
  return wanted.metric === found.metric && fits(wanted.type, found.type, false) &&
    fits(wanted.protocol, found.protocol, false) && fits(wanted.nexthopId, found.nexthopId, isStrict) &&
    hopsFit(wanted, found, isStrict) &&
    // Two IPv6 routes cannot differ in only these, and the hops of one may.
    (wanted.family === "ipv6" ||
      (fits(wanted.scope, found.scope, false) && fits(wanted.preferredSource, found.preferredSource, isStrict) &&
        fits(wanted.metrics, found.metrics ?? (wanted.metrics && {}), isStrict)));
}

/** The candidates that have nothing more than `wanted` says, or failing that, those that have all that it says. */
export function bestFits(wanted: WantedRoute, candidates: readonly WantedRoute[]): WantedRoute[] {
  const exact = candidates.filter((found) => routeFits(wanted, found, true));
  return exact.length > 0 || isWhole(wanted) ? exact : candidates.filter((found) => routeFits(wanted, found, false));
}
