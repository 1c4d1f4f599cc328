// IPv6 keeps each hop of a multipath route as a route of its own, with its own protocol and settings, and merges those
// of different programs. A dump shows them as one, with the protocol and the settings of the first.

import rtRoute from "../../../../../specs/generated/rt-route.ts";
import { NetlinkError } from "../../../../base/errors.ts";
import { filterInSlices, forEachInSlices, setInSlices } from "../../../../base/slices.ts";
import { ANY_ADDRESS, FAMILY_NUMBERS, splitPrefix } from "../../../../model/addresses.ts";
import { Session } from "../../../../model/session.ts";
import { ignoreErrno } from "../../../common/refusals.ts";
import { MAIN_TABLE } from "../../names.ts";
import type { Rule } from "../../rule/types.ts";
import { contextOf, netOf } from "../../session.ts";
import type { WantedRoute } from "../fields.ts";
import { readRoute } from "../read.ts";
import type { Hop, Route } from "../types.ts";
import { routeKey } from "./occupants.ts";

/** An IPv4 route, or one hop of an IPv6 route. Only a hop that has a weight still has `nexthops`. */
export type SingleRoute = Route & {
  /** Its protocol and its settings are those of the route's first hop, as the kernel would not show its own. */
  isGuessed?: true;
};

const RTM_F_FIB_MATCH = 0x2000;
/** The kernel picks a hop by a hash of the packet, so several packets are tried for each. */
const LOOKUPS_PER_HOP = 6;

export function isMerged(
  { family, nexthops, nexthopId }: Pick<WantedRoute, "family" | "nexthops" | "nexthopId">,
): boolean {
  return family === "ipv6" && nexthops !== undefined && !nexthopId;
}

function withHop(
  { nexthops: _, dead: _dead, linkDown: _linkDown, ...route }: Route,
  { weight = 1, ...path }: Hop,
): SingleRoute {
  return weight === 1 ? { ...route, ...path } : { ...route, nexthops: [{ ...path, weight }] };
}

export function pathOf<T extends Pick<WantedRoute, "nexthops">>(route: T): T | NonNullable<T["nexthops"]>[number] {
  return route.nexthops?.[0] ?? route;
}

/** For a description, whose hops all have what it says. */
export function splitHops<T extends Pick<WantedRoute, "family" | "nexthops" | "nexthopId">>(route: T): T[] {
  return isMerged(route) ? route.nexthops!.map((hop) => withHop(route as never, hop as Hop) as never) : [route];
}

/** The answer to a lookup begins with the hop that was picked, and has that hop's own protocol. */
async function lookUpHops(session: Session, route: Route, rules: readonly Rule[]): Promise<SingleRoute[]> {
  const [first, ...others] = route.nexthops!;
  const isHop = (hop: Hop, other: Hop) => hop.via === other.via && hop.link === other.link;
  const known = new Map([[first!, route]]);
  const call = session.connection.call("looking up a route", undefined);
  const [network, length] = splitPrefix(route.to);
  // The first address of a wide prefix often has a route of its own.
  const dst = network === ANY_ADDRESS.ipv6
    ? "3ffe::1"
    : length <= 112 && network.endsWith("::")
    ? `${network}fffe`
    : network;
  const rule = rules.find(({ table, not, iif }) => table === route.table && !not && !iif);
  const selected = {
    mark: rule?.fwmark,
    uid: rule?.uidRange?.start,
    ...rule?.from && { src: splitPrefix(rule.from)[0], rtmSrcLen: 128 },
  };
  // No packet reaches a table that no rule names.
  for (
    let tries = rule ? 0 : Infinity;
    tries < LOOKUPS_PER_HOP * others.length * 2 && known.size <= others.length;
    tries++
  ) {
    const steering = tries < others.length
      ? { oif: others[tries]!.link }
      : { src: `2001:db8::${tries.toString(16)}`, rtmSrcLen: 128 };
    const request = {
      rtmFamily: FAMILY_NUMBERS.ipv6,
      dst,
      rtmDstLen: 128,
      rtmFlags: RTM_F_FIB_MATCH,
      ...steering,
      ...selected,
    };
    const reply = await contextOf(session).client(rtRoute).get(call, "getroute", request).then(readRoute, (error) => {
      if (!(error instanceof NetlinkError)) throw error;
    });
    const picked = reply?.nexthops && routeKey(reply) === routeKey(route) &&
      others.find((hop) => isHop(hop, reply.nexthops![0]!));
    if (picked) known.set(picked, reply);
  }
  return route.nexthops!.map((hop) =>
    known.has(hop) ? withHop(known.get(hop)!, hop) : { ...withHop(route, hop), isGuessed: true }
  );
}

/** Splits the IPv6 multipath routes among those that were listed. */
export async function singleRoutes(session: Session, routes: Route[]): Promise<SingleRoute[]> {
  if (!routes.some(isMerged)) return routes;
  const listed = await ignoreErrno("EAFNOSUPPORT", netOf(session).rules.list({ family: "ipv6" }).toArray()) ?? [];
  const rules = listed.length > 0 ? listed : [{ table: MAIN_TABLE } as Rule];
  const singles: SingleRoute[] = [];
  await forEachInSlices(
    routes,
    (route) =>
      isMerged(route) ? lookUpHops(session, route, rules).then((hops) => singles.push(...hops)) : singles.push(route),
  );
  return singles;
}

/** Those hops that stay when others go, and whose weight the kernel will no longer show if they are left alone. */
export async function weightedAmong(
  hops: readonly SingleRoute[],
  going: readonly SingleRoute[],
): Promise<SingleRoute[]> {
  const gone = await setInSlices(await filterInSlices(going, isMerged));
  return await filterInSlices(hops, (hop) => isMerged(hop) && !hop.isGuessed && !gone.has(hop));
}

/** As the module takes it. */
export function asInput(route: SingleRoute): Route {
  if (!route.isGuessed) return route;
  const { isGuessed: _, ...input } = route;
  return input;
}
