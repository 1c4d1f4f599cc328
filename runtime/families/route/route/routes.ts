// `net.routes`.

import { boolean, checkOptions } from "../../../base/input.ts";
import { runBatch } from "../../../socket/batch.ts";
import type { Listing } from "../../../socket/listing.ts";
import { CALL_RULES, type CallOptions, type RequestFlags } from "../../../socket/options.ts";
import { reword } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import type { RouteContext } from "../context.ts";
import { deleteRoutes } from "./delete-many.ts";
import { RouteRemover } from "./delete.ts";
import { listRoutes, lookUpRoute } from "./query.ts";
import { routeClient, RouteInput } from "./requests.ts";
import type { AddRouteOptions, LookupOptions, NewRoute, Route, RouteFilter } from "./types.ts";
import { routeRequest, type WantedRoute } from "./write.ts";

/** The routing tables, of IPv4 and IPv6. */
export interface Routes {
  /** With no filter, every route of every table. */
  list(filter?: RouteFilter, options?: CallOptions): Listing<Route>;
  /** The route that a packet to this address would take. */
  lookup(address: string, options?: LookupOptions): Promise<Route>;
  /** Rejects with `EEXIST` if a route has the same table, prefix and metric, unless `append` is set. */
  add(route: NewRoute, options?: AddRouteOptions): Promise<void>;
  /** Puts it in the place of the first route with its table, prefix and metric, in one step, or else adds it. */
  replace(route: NewRoute, options?: CallOptions): Promise<void>;
  /** Rejects with `ESRCH` if it is gone. A metric that is left out means the default one, never any. */
  delete(route: NewRoute, options?: CallOptions): Promise<void>;
  /** Many to a system call. Every route is tried, and if any fails this rejects with a `BatchError`. */
  addMany(
    routes: Iterable<NewRoute> | AsyncIterable<NewRoute>,
    options?: AddRouteOptions & { readonly replace?: boolean | undefined },
  ): Promise<{ readonly succeeded: number }>;
  /** As `addMany`, with the care of `delete`. It also takes what `list` returns. */
  deleteMany(
    routes: Iterable<NewRoute> | AsyncIterable<NewRoute>,
    options?: CallOptions,
  ): Promise<{ readonly succeeded: number }>;
}

const ADD_RULES = { ...CALL_RULES, append: boolean };
const ADD_MANY_RULES = { ...ADD_RULES, replace: boolean };
const ADVICE = {
  EEXIST: "use replace, another metric, or { append: true }",
  ENETUNREACH: "the gateway must be in a network of a link that is up, or else give link and onLink",
  EHOSTUNREACH: "the gateway must be in a network of a link that is up, or else give link and onLink",
  ENODEV: "a route needs a gateway, a nexthop or a link that exists, unless its type drops packets",
};

function flagsOf(append: boolean | undefined, replace: boolean | undefined): RequestFlags {
  return replace ? { create: true, replace } : append ? { create: true, append } : { create: true, excl: true };
}

export function routesOn(context: RouteContext): Routes {
  async function write(verb: string, value: NewRoute, flags: RequestFlags, options: CallOptions): Promise<void> {
    const input = new RouteInput(context, verb, options);
    const read = input.read(value);
    // With no name to look up, it is sent at once, and keeps its place among other calls.
    const route = read instanceof Promise ? await read.then(() => input.readWhole(value)) : read;
    await routeClient(context).do(
      input.attempt(route),
      "newroute",
      routeRequest(route),
      { ...flags, ...options },
      ADVICE,
    );
  }

  return {
    list: (filter, options) => listRoutes(context, filter, options),
    lookup: (address, options) => lookUpRoute(context, address, options),
    async add(route, options) {
      checkOptions(options, ADD_RULES);
      const { append, ...call } = options ?? {};
      await write("adding", route, flagsOf(append, false), call);
    },
    replace: async (route, options) => await write("replacing", route, flagsOf(false, true), callOptions(options)),
    async delete(route, options) {
      const call = callOptions(options);
      await new RouteRemover(context, call).delete(await new RouteInput(context, "deleting", call).readWhole(route));
    },
    async addMany(routes, options) {
      checkOptions(options, ADD_MANY_RULES);
      const { append, replace, ...call } = options ?? {};
      const flags = flagsOf(append, replace);
      const input = new RouteInput(context, "adding", call);
      const { succeeded } = await runBatch(routeClient(context).binding, routes, {
        read(value) {
          const route = input.read(value);
          return route instanceof Promise
            ? route
            : { op: "newroute", request: routeRequest(route), options: flags, subject: route };
        },
        explain: (route: WantedRoute, error) => reword(error, input.attempt(route), ADVICE),
      }, context.connection.deadline("adding routes", call));
      return { succeeded };
    },
    deleteMany: async (routes, options) => ({ succeeded: await deleteRoutes(context, routes, callOptions(options)) }),
  };
}
