// What a step on routes will make and take away.

import { NetlinkError, PolicyError } from "../../../../base/errors.ts";
import {
  concatenated,
  filterInSlices,
  flatMapInSlices,
  forEachInSlices,
  groupInSlices,
  mapInSlices,
  setInSlices,
} from "../../../../base/slices.ts";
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
  const keep = (route: WantedRoute) => routes.push(route);
  const passOver = (error: unknown) => {
    if (!(error instanceof PolicyError || error instanceof NetlinkError)) throw error;
    routes.push(undefined);
  };
  await forEachInSlices(objects, (object) => {
    try {
      const route = input.resolve(object && asInput(object as SingleRoute));
      return route instanceof Promise ? route.then(keep, passOver) : keep(route);
    } catch (error) {
      return passOver(error);
    }
  });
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
  const asked = await mapInSlices(routes, (route) => route ? splitHops(completed(route)) : []);
  // A twin matters only if the step's answer is lost, and for a single route only another process can miss that.
  const all = concatenated(asked);
  const [protocol, other] = await setInSlices(all, (route) => route.protocol);
  const search = other === undefined && protocol !== undefined ? { protocol: PROTOCOLS.parse(protocol) } : {};
  const needsLook = all.length > 1 || session.isWatched || all[0]?.family === "ipv4";
  const listed = needsLook
    ? await routesAt(session, all, { ...search, probesFirst: all.length <= MOST_PROBED_FIRST })
    : [];
  const present = await ObjectSet.inSlices<SingleRoute>(
    { key: routeKey, isSameObject: isOneRoute },
    await flatMapInSlices(listed, splitHops),
  );
  const none: never[] = [];
  return {
    reaches: await mapInSlices(asked, (hops) => ({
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
  const keys = await setInSlices(valid, routeKey);
  const present = await filterInSlices(await routesAt(session, valid), (found) => keys.has(routeKey(found)));
  const allSingles = await singleRoutes(session, present);
  const [listed, singles] = [await groupInSlices(present, routeKey), await groupInSlices(allSingles, routeKey)];
  const queues = await flatMapInSlices(singles.values(), (queue) => queue.length > 1 ? [[...queue]] : []);
  const reaches = await mapInSlices(routes, (route): Reach<SingleRoute> => {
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
  const going = await flatMapInSlices(reaches, ({ before }) => before);
  return { reaches, queues, unsettled: await weightedAmong(allSingles, going) };
}
