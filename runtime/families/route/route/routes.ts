// `net.routes`.

import rtRoute from "../../../../specs/generated/rt-route.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { boolean, check } from "../../../base/input.ts";
import { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { CALL_RULES, type RequestFlags } from "../../../socket/options.ts";
import { RouteContext } from "../context.ts";
import { addRoutes } from "./batch.ts";
import { deleteRoutes } from "./delete/many.ts";
import { RouteRemover } from "./delete/one.ts";
import { prepareVerify } from "./kept.ts";
import { lookUpRoute, parseRouteFilter, routePages } from "./query.ts";
import { RouteInput } from "./requests.ts";
import type { AddRouteOptions, LookupOptions, NewRoute, Route, RouteFilter } from "./types.ts";
import { routeRequest } from "./write.ts";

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
  /** Deletes each route as `delete` does, many to a system call. It also takes what `list` returns. */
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
  const { connection } = context;

  async function write(verb: string, value: NewRoute, flags: RequestFlags, call: Call): Promise<void> {
    const input = new RouteInput(context, verb, call);
    const read = input.resolve(value);
    // With no name to look up, it is sent at once, and keeps its place among other calls.
    const route = read instanceof Promise ? await read : read;
    const writing = call.about(input.attempt(route));
    const send = (flags: RequestFlags) =>
      context.client(rtRoute).do(writing, "newroute", routeRequest(route), flags, ADVICE);
    if (!route.raw) return void await send(flags);
    const verify = await prepareVerify(context, writing, route, flags);
    const dropped = await verify(await send({ ...flags, echo: true }));
    if (dropped) throw dropped;
  }

  return {
    list(filter = {}, options) {
      const checked = check("listing routes", filter, parseRouteFilter);
      return connection.listing("listing routes", options, (call) => routePages(context, call, checked));
    },
    lookup: (address, options) => lookUpRoute(context, address, options),
    async add(route, options) {
      const call = connection.call("adding a route", options, ADD_RULES);
      await write("adding", route, flagsOf(options?.append, false), call);
    },
    async replace(route, options) {
      await write("replacing", route, flagsOf(false, true), connection.call("replacing a route", options));
    },
    async delete(route, options) {
      const call = connection.call("deleting a route", options);
      await new RouteRemover(context, call).delete(await new RouteInput(context, "deleting", call).resolve(route));
    },
    async addMany(routes, options) {
      const call = connection.call("adding routes", options, ADD_MANY_RULES);
      const flags = flagsOf(options?.append, options?.replace);
      return { succeeded: (await addRoutes(context, call, routes, flags, ADVICE)).succeeded };
    },
    async deleteMany(routes, options) {
      return { succeeded: await deleteRoutes(context, routes, connection.call("deleting routes", options)) };
    },
  };
}
