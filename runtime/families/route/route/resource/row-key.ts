// What tells a route from the others in the mirror's table.

import { fingerprint } from "../../../../base/equality.ts";
import { identityOf } from "../../encap/contents.ts";
import type { Route } from "../types.ts";

const NOT_IDENTITY = new Set(["dead", "linkDown", "expiresS"]);
/** It follows from the other metrics, and stored keys were made without it. */
const DERIVED = new Set(["rtoMinIgnored"]);

/** The fields by which the kernel looks a route up, which begin its row's key. Several routes may share them. */
export function placeOfRoute({ table, to, metric, tos, from }: Route): string {
  return `${table} ${to} ${metric}${tos === undefined && from === undefined ? "" : ` ${tos ?? from}`}|`;
}

export function routeRowKey(route: Route): string {
  const { family, via = "", link = "", type, protocol, scope, nexthopId, nexthops } = route;
  const encap = route.encap && identityOf(route.encap);
  const path = nexthopId ? `#${nexthopId}` : `${via} ${link} ${type}`;
  const hops = nexthopId
    ? undefined
    : nexthops?.map((hop) => fingerprint(hop.encap ? { ...hop, encap: identityOf(hop.encap) } : hop, NOT_IDENTITY));
  // IPv6 tells routes apart by their paths alone, and lists hops from whichever comes first.
  if (family === "ipv6") {
    return `${placeOfRoute(route)}${path}${hops?.sort().join("") ?? ""}${encap ? fingerprint(encap) : ""}`;
  }
  const { onLink, realms, metrics, preferredSource } = route;
  const rest = hops || onLink || realms || encap || metrics || preferredSource
    ? fingerprint([hops, !nexthopId && onLink, realms, encap, metrics, preferredSource], DERIVED)
    : "";
  return `${placeOfRoute(route)}${path} ${protocol} ${scope}${rest}`;
}
