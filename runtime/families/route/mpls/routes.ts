// `net.mplsRoutes`.

import rtMpls from "../../../../specs/generated/rt-mpls.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { NetlinkError } from "../../../base/errors.ts";
import { check } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { selectPages } from "../../common/family-client.ts";
import { isRefusal } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import type { Protocol } from "../names.ts";
import {
  AF_MPLS,
  MPLS_FIELDS,
  MPLS_HOP_FIELDS,
  mplsRequest,
  type MplsRoute,
  type NewMplsRoute,
  parseMplsRoute,
  readMplsRoute,
} from "./fields.ts";

/** Which MPLS routes to list. */
export interface MplsRouteFilter {
  readonly label?: number | undefined;
  /** Of the route or of any of its hops. */
  readonly link?: LinkReference | undefined;
  readonly protocol?: Protocol | undefined;
}

/** What `ip -M route` does. A label has one route. */
export interface MplsRoutes {
  /** A kernel without MPLS has none. */
  list(filter?: MplsRouteFilter, options?: CallOptions): Listing<MplsRoute>;
  /** Rejects with `EEXIST` if the label has a route. */
  add(route: NewMplsRoute, options?: CallOptions): Promise<void>;
  /** Overwrites the label's route in one step, or else adds it. */
  replace(route: NewMplsRoute, options?: CallOptions): Promise<void>;
  /** Deletes the label's route, whatever its other fields. Rejects with `ESRCH` if there is none. */
  delete(route: NewMplsRoute, options?: CallOptions): Promise<void>;
}

const FILTER = MPLS_FIELDS.filter(["label", "link", "protocol"]);
export const parseMplsKey = MPLS_FIELDS.identifier(["label"]);
const ADVICE = {
  EOPNOTSUPP: "the kernel needs the module mpls_router, which it does not load by itself",
  EINVAL: "a label must be below the sysctl net.mpls.platform_labels, which starts at 0",
};

export function linksOf(route: MplsRoute): (number | undefined)[] {
  return (route.nexthops ?? [route]).map(({ link }) => link);
}

export function mplsRoutesOn(context: RouteContext): MplsRoutes {
  const { connection } = context;
  const client = () => context.client(rtMpls);

  /** A kernel without MPLS would answer a dump with all its IP routes. One with it finds fault with this lookup. */
  async function hasMpls(call: Call): Promise<boolean> {
    try {
      await client().get(call, "getroute", { rtmFamily: AF_MPLS });
    } catch (error) {
      if (!(error instanceof NetlinkError)) throw error;
      return !isRefusal(error, "EOPNOTSUPP");
    }
    return true;
  }

  async function write(value: unknown, options: CallOptions | undefined, replace: boolean): Promise<void> {
    const verb = replace ? "replacing" : "adding";
    const given = check(`${verb} an MPLS route`, value, parseMplsRoute);
    const call = connection.call(`${verb} the route of label ${given.label}`, options);
    const indexOf = (link: LinkReference) => context.linkIndex(call, link);
    const route = await MPLS_FIELDS.withLinks(given, indexOf);
    route.nexthops &&= await Promise.all(route.nexthops.map((hop) => MPLS_HOP_FIELDS.withLinks(hop, indexOf)));
    await client().do(call, "newroute", mplsRequest(route), { create: true, replace, excl: !replace }, ADVICE);
  }

  return {
    list(filter = {}, options) {
      const { link: reference, ...wanted } = check("listing MPLS routes", filter, FILTER);
      return connection.listing("listing MPLS routes", options, async function* (call) {
        const link = await context.linkIndex(call, reference);
        if (!await hasMpls(call)) return;
        yield* selectPages(client().pages(call, "getroute", { rtmFamily: AF_MPLS }), (message) => {
          const route = readMplsRoute(message);
          return route && (link === undefined || linksOf(route).includes(link)) ? route : undefined;
        }, wanted);
      });
    },
    add: (route, options) => write(route, options, false),
    replace: (route, options) => write(route, options, true),
    async delete(route, options) {
      const key = check("deleting an MPLS route", route, parseMplsKey);
      const call = connection.call(`deleting the route of label ${key.label}`, options);
      // The kernel acknowledges deleting nothing, and only its echo tells.
      const echo = await client().do(call, "delroute", mplsRequest(key), { echo: true }, ADVICE);
      if (!echo) throw call.refusal("delroute", "ESRCH", "no such route");
    },
  };
}
