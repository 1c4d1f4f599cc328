// Finds the parts of a route's `raw` that the kernel acknowledged and dropped, and takes such a route back.

import rtRoute, { type RouteAttrs } from "../../../../specs/generated/rt-route.ts";
import { messageOf, type NlwasmError, PartialError } from "../../../base/errors.ts";
import { doubtsAbout, findDropped } from "../../../model/kept.ts";
import type { Call } from "../../../socket/call.ts";
import type { RequestFlags } from "../../../socket/options.ts";
import { collect } from "../../common/family-client.ts";
import type { RouteContext } from "../context.ts";
import { RouteRemover } from "./delete/one.ts";
import { ROUTE_FIELDS, type WantedRoute } from "./fields.ts";
import { routePages } from "./query.ts";
import { readRoute } from "./read.ts";
import { RouteInput } from "./requests.ts";
import type { Route } from "./types.ts";
import { DEFAULT_METRIC, routeRequest } from "./write.ts";

/** Given the echo of a route that the kernel took, the error for what it dropped. */
export type Verify = (echo: unknown) => Promise<NlwasmError | undefined>;

async function findReplaced(context: RouteContext, call: Call, route: WantedRoute): Promise<Route | undefined> {
  const { family, to, table, tos, from } = route;
  const metric = route.metric || DEFAULT_METRIC[family];
  return (await collect(call, () => routePages(context, call, { family, to, table })))
    .find((found) => found.metric === metric && found.tos === tos && found.from === from);
}

/** To be awaited before the route is sent. */
export async function prepareVerify(
  context: RouteContext,
  call: Call,
  route: WantedRoute,
  { replace }: RequestFlags,
): Promise<Verify> {
  const replaced = replace ? await findReplaced(context, call, route) : undefined;
  return async (echo) => {
    // A replacement that changes nothing has no echo.
    const found = echo ? readRoute(echo as RouteAttrs) : replaced;
    const dropped = findDropped(call, "newroute", doubtsAbout(ROUTE_FIELDS, { raw: route.raw }), found);
    if (!dropped || !echo) return dropped;
    const cleanup = call.cleanup();
    try {
      const old = replaced && await new RouteInput(context, "replacing", cleanup).resolve(replaced);
      if (old) await context.client(rtRoute).do(cleanup, "newroute", routeRequest(old), { replace: true });
      else await new RouteRemover(context, cleanup).delete({ ...route, raw: undefined });
    } catch (cause) {
      return new PartialError(`${dropped.message}; taking the route back failed: ${messageOf(cause)}`, found, cause);
    }
    return dropped;
  };
}
