// Sends the engine's steps on routes, in batches.

import rtRoute from "../../../../../specs/generated/rt-route.ts";
import { BatchError, type BatchFailure } from "../../../../base/errors.ts";
import { groupInSlices, setInSlices } from "../../../../base/slices.ts";
import { listOn } from "../../../../model/foresight.ts";
import { Session } from "../../../../model/session.ts";
import type { Step } from "../../../../model/step.ts";
import { inOrder, runBatch } from "../../../../socket/batch.ts";
import type { RequestFlags } from "../../../../socket/options.ts";
import { reword } from "../../../common/family-client.ts";
import { contextOf, netOf } from "../../session.ts";
import type { WantedRoute } from "../fields.ts";
import { RouteInput } from "../requests.ts";
import type { NewRoute, Route } from "../types.ts";
import { routeRequest } from "../write.ts";
import { hasHopGateway } from "./compare.ts";
import { parseAll } from "./foresee.ts";
import { asInput, pathOf, type SingleRoute } from "./hops.ts";
import { routeKey, routesAt } from "./occupants.ts";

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
  const hops = needsCare ? await parseAll(session, routes.filter(hasHopGateway)) as WantedRoute[] : [];
  const hidden = await setInSlices((await routesAt(session, hops)).filter(({ nexthopId }) => nexthopId), routeKey);
  const isHop = (route: Route) => hasHopGateway(route) && !hidden.has(routeKey(route));
  const failures: BatchFailure[] = [];
  for (const [areHops, indexes] of await groupInSlices(routes.keys(), (index) => isHop(routes[index]!))) {
    const part = indexes.map((index) => routes[index]!);
    await (areHops ? send(session, "delroute", part) : net.routes.deleteMany(part)).catch((error) => {
      if (!(error instanceof BatchError)) throw error;
      for (const { index, error: cause } of error.failures) failures.push({ index: indexes[index]!, error: cause });
    });
  }
  if (failures.length > 0) throw new BatchError(inOrder(failures), routes.length - failures.length);
}

export async function changeRoutes(session: Session, { action, objects, place }: Step): Promise<never[]> {
  const routes = (objects as SingleRoute[]).map(asInput);
  if (action === "delete") await deleteRoutes(session, routes);
  else if (place === "first") await send(session, "newroute", routes, { create: true });
  else {await netOf(session).routes.addMany(routes as NewRoute[], {
      replace: action === "replace",
      append: place === "last",
    });}
  return [];
}
