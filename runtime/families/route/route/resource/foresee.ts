// What a step on routes will make and take away.

import { NetlinkError, PolicyError } from "../../../../base/errors.ts";
import { ObjectSet } from "../../../../model/object-set.ts";
import { Session } from "../../../../model/session.ts";
import type { Foresight, Reach, Step } from "../../../../model/step.ts";
import { PROTOCOLS } from "../../names.ts";
import { contextOf } from "../../session.ts";
import type { WantedRoute } from "../fields.ts";
import { bestFits } from "../match.ts";
import { RouteInput } from "../requests.ts";
import type { Route } from "../types.ts";
import { completed, hasHopGateway, isOneRoute, isSameHop } from "./compare.ts";
import { asInput, isMerged, pathOf, type SingleRoute, singleRoutes, splitHops, weightedAmong } from "./hops.ts";
import { routeKey, routesAt } from "./occupants.ts";

/** For more routes, a dump of their protocol's is cheaper, though the kernel walks the whole table for it. */
const MOST_PROBED_FIRST = 64;

/** An item that the module will refuse is undefined. */
export async function parseAll(session: Session, objects: readonly unknown[]): Promise<(WantedRoute | undefined)[]> {
  const input = new RouteInput(contextOf(session), "checking", session.connection.call("checking routes", undefined));
  const routes: (WantedRoute | undefined)[] = [];
  for (const object of objects) {
    try {
      const route = input.resolve(object && asInput(object as SingleRoute));
      routes.push(route instanceof Promise ? await route : route);
    } catch (error) {
      if (!(error instanceof PolicyError || error instanceof NetlinkError)) throw error;
      routes.push(undefined);
    }
  }
  return routes;
}

/** Which of the routes at its key a step takes away. */
function displacedBy(
  action: Step["action"],
  route: WantedRoute,
  listed: Route[],
  singles: SingleRoute[],
): SingleRoute[] {
  if (action === "replace" && route.family === "ipv4") return singles.slice(0, 1);
  if (action === "replace") {
    // A route with a gateway replaces the first such, with all its hops, and any other the first that has none.
    const isAlike = (found: Route) => hasHopGateway(found) === hasHopGateway(route as Route);
    const target = listed.find(isAlike) ?? listed[0];
    return target ? hopsOf(target) : [];
  }
  const named = singles.filter((found) =>
    route.family === "ipv6" &&
    splitHops(route).some((hop) => pathOf(hop).via && isSameHop({ ...hop, type: found.type } as Route, found))
  );
  return named.length > 0 ? named : bestFits(route, listed).slice(0, 1).flatMap((found) => hopsOf(found as Route));

  function hopsOf(found: Route): SingleRoute[] {
    return isMerged(found)
      ? singles.filter((single) => splitHops(found).some((hop) => isSameHop(hop, single)))
      : [found];
  }
}

async function foreseeAdding(
  session: Session,
  routes: readonly (WantedRoute | undefined)[],
): Promise<Foresight<SingleRoute>> {
  const asked = routes.map((route) => route ? splitHops(completed(route)) : []);
  // A twin matters only if the step's answer is lost, and for a single route only another process can miss that.
  const all = asked.flat();
  const [protocol, other] = new Set(all.map((route) => route.protocol));
  const search = other === undefined && protocol !== undefined ? { protocol: PROTOCOLS.parse(protocol) } : {};
  const needsLook = all.length > 1 || session.isWatched || all[0]?.family === "ipv4";
  const present = new ObjectSet<SingleRoute>(
    { key: routeKey, isSameObject: isOneRoute },
    needsLook
      ? (await routesAt(session, all, { ...search, probesFirst: all.length <= MOST_PROBED_FIRST })).flatMap(splitHops)
      : [],
  );
  const none: never[] = [];
  return {
    reaches: asked.map((hops) => ({
      before: none,
      asked: hops,
      beside: present.isEmpty ? undefined : hops.flatMap((hop) => present.find(hop) ?? []),
    })),
  };
}

export async function foreseeRoutes(session: Session, { action, objects }: Step): Promise<Foresight<SingleRoute>> {
  const routes = await parseAll(session, objects);
  if (action === "add") return await foreseeAdding(session, routes);
  const valid = routes.filter((route) => route !== undefined);
  const keys = new Set(valid.map(routeKey));
  const present = (await routesAt(session, valid)).filter((found) => keys.has(routeKey(found)));
  const allSingles = await singleRoutes(session, present);
  const [listed, singles] = [Map.groupBy(present, routeKey), Map.groupBy(allSingles, routeKey)];
  const queues = [...singles.values()].filter(({ length }) => length > 1).map((queue) => [...queue]);
  const reaches = routes.map((route): Reach<SingleRoute> => {
    if (!route) return { before: [] };
    const key = routeKey(route);
    const before = displacedBy(action, route, listed.get(key) ?? [], singles.get(key) ?? []);
    // A later item of the batch no longer finds it.
    if (action === "delete" && listed.get(key)?.includes(before[0]!)) {
      listed.set(
        key,
        listed.get(key)!.filter((found) => found !== before[0]),
      );
    }
    return { before, asked: action === "replace" ? splitHops(completed(route)) : undefined };
  });
  return { reaches, queues, unsettled: weightedAmong(allSingles, reaches.flatMap(({ before }) => before)) };
}
