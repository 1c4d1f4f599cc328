// Whether a route is the one that a description means.

import { toJson } from "../../../base/to-json.ts";
import type { WantedPath, WantedRoute } from "./write.ts";

/** Routes with one place differ only in their metrics, or in what they do. */
export function destinationKey({ table, to, from, tos }: WantedRoute): string {
  return `${table} ${to.address}/${to.length} ${from?.address}/${from?.length} ${tos}`;
}

/** A listed route has all of these, so whatever else it lacks, the route that it means lacks too. */
export function isWhole({ type, protocol, scope }: WantedRoute): boolean {
  return type !== undefined && protocol !== undefined && scope !== undefined;
}

function fits(wanted: unknown, found: unknown, isStrict: boolean): boolean {
  if (wanted === undefined && !isStrict) return true;
  return typeof wanted === "object" ? toJson(wanted) === toJson(found ?? {}) : (wanted || 0) === (found || 0);
}

/** The kernel finds the link of a gateway, so a link that is left out fits any. */
function pathFits(wanted: WantedPath, found: WantedPath, isStrict: boolean): boolean {
  return fits(wanted.via?.address, found.via?.address, isStrict) && fits(wanted.link, found.link, false) &&
    fits(wanted.onLink, found.onLink, isStrict) && fits(wanted.realms, found.realms, isStrict) &&
    fits(wanted.encap, found.encap, isStrict);
}

function hopsFit(wanted: WantedRoute, found: WantedRoute, isStrict: boolean): boolean {
  if (!wanted.hops && !found.hops) return pathFits(wanted.path, found.path, isStrict);
  if (!wanted.hops && !isStrict && !wanted.path.via && wanted.path.link === undefined) return true;
  const [ours, theirs] = [wanted.hops ?? [wanted.path], found.hops ?? [found.path]];
  const hopFits = (hop: WantedPath, other: WantedPath) =>
    pathFits(hop, other, isStrict) && (!found.hops || fits(hop.weight, other.weight, false));
  // IPv6 keeps each hop as a route of its own, and lists them from whichever comes first.
  if (wanted.to.family === "ipv6") {
    return ours.every((hop) => (hop.via || !found.hops) && theirs.some((other) => hopFits(hop, other)));
  }
  return ours.length === theirs.length && ours.every((hop, index) => hopFits(hop, theirs[index]!));
}

/** Both have one place. Unless it is strict, what `wanted` leaves out fits anything. */
export function routeFits(wanted: WantedRoute, found: WantedRoute, isStrict: boolean): boolean {
  return wanted.metric === found.metric && fits(wanted.type, found.type, false) &&
    fits(wanted.protocol, found.protocol, false) && fits(wanted.nexthopId, found.nexthopId, isStrict) &&
    hopsFit(wanted, found, isStrict) &&
    // Two IPv6 routes cannot differ in only these, and the hops of one may.
    (wanted.to.family === "ipv6" ||
      (fits(wanted.scope, found.scope, false) && fits(wanted.preferredSource, found.preferredSource, isStrict) &&
        fits(wanted.metrics, found.metrics, isStrict)));
}

/** Those that have nothing more than `wanted` says, or failing that, those that have all that it says. */
export function bestFits(wanted: WantedRoute, candidates: readonly WantedRoute[]): WantedRoute[] {
  const exact = candidates.filter((found) => routeFits(wanted, found, true));
  return exact.length > 0 || isWhole(wanted) ? exact : candidates.filter((found) => routeFits(wanted, found, false));
}
