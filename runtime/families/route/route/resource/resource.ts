// Routes, as the state layer knows them: each IPv4 route, and each hop of an IPv6 one.

import { filterInSlices, mapInSlices } from "../../../../base/slices.ts";
import { type Resource, singleWrites, withLinkIndexes } from "../../../../model/resource.ts";
import { withEncapLinks } from "../../encap/contents.ts";
import { neededNexthop } from "../../nexthop/resource.ts";
import { netOf, routePart } from "../../session.ts";
import { HOP_FIELDS, ROUTE_FIELDS } from "../fields.ts";
import { destinationKey } from "../match.ts";
import { describeRoute, lossOfRoute } from "../write.ts";
import { changeRoutes } from "./change.ts";
import { hasHopGateway, isEqualRoute, isMergeable, isOneRoute, isOriginalOf } from "./compare.ts";
import { dependentRoutes, kernelMade } from "./dependents.ts";
import { foreseeRoutes } from "./foresee.ts";
import { asInput, type SingleRoute, singleRoutes } from "./hops.ts";
import { routeKey, routesAt } from "./occupants.ts";
import { routeRowKey } from "./row-key.ts";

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
  mirror: { columns: "family to via link# table# metric# type protocol scope nexthopId#", rowKey: routeRowKey },
  describe: describeRoute,
  key: routeKey,
  isSameObject: isOneRoute,
  isEqual: isEqualRoute,
  isOriginalOf,
  needs: neededNexthop,
  mergesWith: (wanted, found) => hasHopGateway(wanted) && isMergeable(found),
  // Putting hops in order takes them away for a moment, which is not done to another program's.
  queue: (route) => hasHopGateway(route) ? `${routeKey(route)} ${route.protocol}` : routeKey(route),
  withLinks(route, indexOf) {
    const nexthops = route.nexthops?.map((hop) => withEncapLinks(withLinkIndexes(HOP_FIELDS, hop, indexOf), indexOf));
    return { ...withEncapLinks(withLinkIndexes(ROUTE_FIELDS, route, indexOf), indexOf), ...nexthops && { nexthops } };
  },
  isManaged: ({ family, protocol }) => family === "ipv6" && (protocol === "kernel" || protocol === "ra"),
  lossOf: lossOfRoute,
  isPredictable: true,
  makesBeforeBreaking: true,
  job: destinationKey,
  deletesExactly: true,
  replacesFirst: (present) => present[0]!.family === "ipv4" || present.length === 1,
  canGoFirst: ({ family }) => family === "ipv4",
  async list(session) {
    const all = await netOf(session).routes.list().toArray();
    const isKernels = await kernelMade(session, all.filter(({ family }) => family === "ipv6"));
    const configured = await filterInSlices(all, (route) => route.family === "ipv4" || !isKernels(route));
    return await mapInSlices(await singleRoutes(session, configured), asInput);
  },
  look: async (session, routes) => await singleRoutes(session, await routesAt(session, routes)),
  foresee: foreseeRoutes,
  dependents: dependentRoutes,
  change: changeRoutes,
  async isWaiting(session, { family, preferredSource }) {
    if (family !== "ipv6" || !preferredSource) return false;
    const addresses = await netOf(session).addresses.list({ family }).toArray();
    return addresses.some(({ address, tentative, dadFailed }) =>
      tentative && !dadFailed && address.startsWith(`${preferredSource}/`)
    );
  },
};
