// Applies a route's event to the mirror, where the event leaves no doubt about the outcome.

import type { Route } from "../../families/route/index.ts";
import { keyOf, placeOfRoute, repeatedKey } from "./schema.ts";
import type { Store } from "./store.ts";

export interface RouteEvent {
  readonly action: "new" | "delete";
  readonly object: Route;
  readonly replaces?: true;
}

/**
 * Gives false where only a dump can tell. `displaced` is given while events may be older than the last dump: a replace
 * may then have hit a route that came after it, so a delete at that place is in doubt.
 */
export function applyRouteEvent(
  store: Store,
  source: string,
  event: RouteEvent,
  displaced: Set<string> | undefined,
): boolean {
  const { action, object: route, replaces } = event;
  const [place, key] = [placeOfRoute(route), keyOf("routes", route)];
  // The last character of a place is "|", and "}" is the next.
  const rows = store.rows("routes", "source = ? and key >= ? and key < ?", source, place, `${place.slice(0, -1)}}`);
  const own = rows.find((row) => row[1] === key);
  const others = rows.filter((row) => row !== own);
  // IPv6 merges routes into one with several hops, and tells of each hop apart.
  const isMerged = route.family === "ipv6" && others.length > 0 &&
    (route.nexthops !== undefined || others.some((row) => (row.at(-1) as string | null)?.includes('"nexthops"')));
  if (isMerged || others.some((row) => row[1] === repeatedKey(key, 1))) return false;
  // Such an event starts at the hop that was added, so it must not overwrite the order that a dump gave.
  if (action === "new" && own && route.family === "ipv6" && route.nexthops && !route.nexthopId) return false;
  if (action === "delete") {
    store.remove("routes", own);
    return !displaced?.has(place) && (own !== undefined || others.length === 0 || route.family === "ipv4");
  }
  // A replace takes the first of several, whose order is not kept here; a changed nexthop object looks like one too.
  if (replaces && (rows.length > 1 || (route.nexthopId !== undefined && others.length > 0))) return false;
  if (replaces && others.length > 0) {
    displaced?.add(place);
    store.remove("routes", others[0]);
  }
  store.put("routes", source, route);
  return true;
}
