// Routes, as the state layer knows them: each IPv4 route, and each hop of an IPv6 one.

import rtRoute from "../../../../specs/generated/rt-route.ts";
import { isSame } from "../../../base/equality.ts";
import { BatchError, type BatchFailure, NetlinkError, PolicyError } from "../../../base/errors.ts";
import { listOn } from "../../../model/foresight.ts";
import { ObjectSet } from "../../../model/object-set.ts";
import { type Resource, singleWrites, withLinkIndexes } from "../../../model/resource.ts";
import { Session } from "../../../model/session.ts";
import type { Foresight, Reach, Step } from "../../../model/step.ts";
import { inOrder, runBatch } from "../../../socket/batch.ts";
import type { RequestFlags } from "../../../socket/options.ts";
import { reword } from "../../common/family-client.ts";
import { PROTOCOLS, SCOPES } from "../names.ts";
import { packRealms } from "../realms.ts";
import { contextOf, netOf, routePart } from "../session.ts";
import { dependentRoutes, kernelMade } from "./dependents.ts";
import { HOP_FIELDS, ROUTE_FIELDS, type WantedPath, type WantedRoute } from "./fields.ts";
import { asInput, isMerged, pathOf, type SingleRoute, singleRoutes, splitHops, weightedAmong } from "./hops.ts";
import { bestFits } from "./match.ts";
import { routeKey, routesAt } from "./occupants.ts";
import { RouteInput } from "./requests.ts";
import type { NewRoute, Route } from "./types.ts";
import { DEFAULT_METRIC, defaultScope, describeRoute, routeRequest } from "./write.ts";

/** For more routes, a dump of their protocol's is cheaper, though the kernel walks the whole table for it. */
const MOST_PROBED_FIRST = 64;

const hasHopGateway = (route: SingleRoute) =>
  route.family === "ipv6" && !route.nexthopId && pathOf(route).via !== undefined;

/** Whether two routes with one key do the same. One that was asked for may lack the link that the kernel finds. */
export function isSameRoute(one: WantedRoute, other: WantedRoute): boolean {
  if (one.nexthopId !== other.nexthopId || one.preferredSource !== other.preferredSource) return false;
  if ((one.expiresS === undefined) !== (other.expiresS === undefined)) return false;
  if ((one.preference ?? "medium") !== (other.preference ?? "medium")) return false;
  if ((one.metrics || other.metrics) && !isSame(one.metrics ?? {}, other.metrics ?? {})) return false;
  if (one.nexthopId) return true;
  if (one.type !== other.type || (one.family === "ipv4" && one.scope !== other.scope)) return false;
  const [ours, theirs] = [one.nexthops ?? [one as WantedPath], other.nexthops ?? [other as WantedPath]];
  return ours.length === theirs.length && ours.every((hop, at) => {
    const { via, link = hop.link, onLink, weight = 1, realms, encap } = theirs[at]!;
    return hop.via === via && (hop.link ?? link) === link && !hop.onLink === !onLink && isSame(hop.encap, encap) &&
      (ours.length === 1 || (hop.weight ?? 1) === weight) &&
      (hop.realms === realms || packRealms(hop.realms) === packRealms(realms));
  });
}

export const weightOf = (route: WantedRoute): number => route.nexthops?.[0]?.weight ?? 1;

/** A hop that is left alone is listed without its weight. */
function isEqualRoute(one: SingleRoute, other: SingleRoute, mayDrift = false): boolean {
  if (!mayDrift && one.family === "ipv6" && !one.nexthopId && weightOf(one) !== weightOf(other)) return false;
  if (one.isGuessed || other.isGuessed) return isSameHop(one, other);
  return one.protocol === other.protocol && isSameRoute(one, other);
}

/** IPv6 tells routes apart by their paths alone. */
export function isSameHop(one: SingleRoute, other: SingleRoute): boolean {
  if (one.nexthopId || other.nexthopId) return one.nexthopId === other.nexthopId;
  const [ours, theirs] = [pathOf(one), pathOf(other)];
  return ours.via === theirs.via && (ours.link ?? theirs.link) === (theirs.link ?? ours.link) &&
    one.type === other.type && isSame(ours.encap, theirs.encap);
}

/** Fills in what the kernel will, apart from the link, so that a deletion can take no other route. */
export function completed(route: WantedRoute): Route {
  route.type ??= "unicast";
  route.protocol ??= "boot";
  route.scope ??= SCOPES.name(defaultScope(route));
  route.metric ||= DEFAULT_METRIC[route.family];
  return route as Route;
}

/** An item that the module will refuse is undefined. */
async function parseAll(session: Session, objects: readonly unknown[]): Promise<(WantedRoute | undefined)[]> {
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
  const present = new ObjectSet(
    ROUTES,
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

async function foresee(session: Session, { action, objects }: Step): Promise<Foresight<SingleRoute>> {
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

async function send(
  session: Session,
  op: "newroute" | "delroute",
  routes: readonly unknown[],
  options?: RequestFlags,
): Promise<void> {
  const call = session.connection.call(op === "newroute" ? "adding routes" : "deleting routes", undefined);
  const input = new RouteInput(contextOf(session), op === "newroute" ? "adding" : "deleting", call);
  await runBatch(contextOf(session).client(rtRoute).binding, routes, {
    read(value) {
      const route = input.read(value);
      if (route instanceof Promise) return route;
      const request = routeRequest(op === "delroute" ? { ...route, ...pathOf(route), nexthops: undefined } : route);
      return { op, request, options, subject: route };
    },
    explain: (route: WantedRoute, error) => reword(error, input.attempt(route)),
  }, call.deadline);
}

/** A request for an IPv6 hop names its protocol, so the kernel spares another program's, even where no dump shows it. */
async function deleteRoutes(session: Session, routes: readonly Route[]): Promise<void> {
  const net = netOf(session);
  // The kernel would take a route that has a nexthop object for any hop.
  const needsCare = routes.some(hasHopGateway) && (await listOn(net.nexthops)).length > 0;
  const hidden = new Set(
    needsCare
      ? (await routesAt(session, await parseAll(session, routes.filter(hasHopGateway)) as WantedRoute[])).filter((
        { nexthopId },
      ) => nexthopId).map(routeKey)
      : [],
  );
  const isHop = (route: Route) => hasHopGateway(route) && !hidden.has(routeKey(route));
  const failures: BatchFailure[] = [];
  for (const [areHops, indexes] of Map.groupBy(routes.keys(), (index) => isHop(routes[index]!))) {
    const part = indexes.map((index) => routes[index]!);
    await (areHops ? send(session, "delroute", part) : net.routes.deleteMany(part)).catch((error) => {
      if (!(error instanceof BatchError)) throw error;
      for (const { index, error: cause } of error.failures) failures.push({ index: indexes[index]!, error: cause });
    });
  }
  if (failures.length > 0) throw new BatchError(inOrder(failures), routes.length - failures.length);
}

export const ROUTES: Resource<SingleRoute> = {
  name: "routes",
  type: "route",
  fields: ROUTE_FIELDS,
  part: routePart("routes", ["list", "lookup"], {
    ...singleWrites("routes", "add", "replace", "delete"),
    addMany: (
      objects: unknown[],
      options?: { replace?: boolean },
    ) => [{ kind: "routes", action: options?.replace ? "replace" : "add", objects }],
    deleteMany: (objects: unknown[]) => [{ kind: "routes", action: "delete", objects }],
  }),
  describe: describeRoute,
  key: routeKey,
  isSameObject: (one, other) => one.family === "ipv6" ? isSameHop(one, other) : isEqualRoute(one, other),
  isEqual: isEqualRoute,
  // Putting hops in order takes them away for a moment, which is not done to another program's.
  queue: (route) => hasHopGateway(route) ? `${routeKey(route)} ${route.protocol}` : routeKey(route),
  withLinks(route, indexOf) {
    const nexthops = route.nexthops?.map((hop) => withLinkIndexes(HOP_FIELDS, hop, indexOf));
    return { ...withLinkIndexes(ROUTE_FIELDS, route, indexOf), ...nexthops && { nexthops } };
  },
  isManaged: ({ family, protocol }) => family === "ipv6" && (protocol === "kernel" || protocol === "ra"),
  isPredictable: true,
  makesBeforeBreaking: true,
  deletesExactly: true,
  replacesFirst: (present) => present[0]!.family === "ipv4" || present.length === 1,
  canGoFirst: ({ family }) => family === "ipv4",
  async list(session) {
    const all = await netOf(session).routes.list().toArray();
    const isKernels = await kernelMade(session, all.filter(({ family }) => family === "ipv6"));
    return (await singleRoutes(session, all.filter((route) => route.family === "ipv4" || !isKernels(route)))).map(
      asInput,
    );
  },
  look: async (session, routes) => await singleRoutes(session, await routesAt(session, routes)),
  foresee,
  dependents: dependentRoutes,
  async change(session, { action, objects, place }) {
    const routes = (objects as SingleRoute[]).map(asInput);
    if (action === "delete") await deleteRoutes(session, routes);
    else if (place === "first") await send(session, "newroute", routes, { create: true });
    else {await netOf(session).routes.addMany(routes as NewRoute[], {
        replace: action === "replace",
        append: place === "last",
      });}
    return [];
  },
  async isWaiting(session, { family, preferredSource }) {
    if (family !== "ipv6" || !preferredSource) return false;
    const addresses = await netOf(session).addresses.list({ family }).toArray();
    return addresses.some(({ address, tentative, dadFailed }) =>
      tentative && !dadFailed && address.startsWith(`${preferredSource}/`)
    );
  },
};
