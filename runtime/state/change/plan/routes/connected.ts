// The kernel gives an address a route to its subnet once, and never again after another program deletes it.

import { unlessUnrecorded } from "../../../../families/common/recordings.ts";
import { subnetOf } from "../../../../families/route/address/resource.ts";
import { MAIN_TABLE } from "../../../../families/route/names.ts";
import { routeKey, routesAt } from "../../../../families/route/route/resource/occupants.ts";
import { netOf } from "../../../../families/route/session.ts";
import { type IpFamily, splitPrefix } from "../../../../model/addresses.ts";
import type { Session } from "../../../../model/session.ts";
import type { Declared } from "../input.ts";
import { findLink, type NamedAddress, type Network } from "../network.ts";
import type { PlanStep } from "../types.ts";

const USUAL_METRIC = { ipv4: 0, ipv6: 256 };
/** Multicast, and IPv4's network zero. */
const UNROUTED = /^(ff..:|(0|22[4-9]|23\d)\.)/;

interface Connected {
  readonly family: IpFamily;
  readonly to: string;
  readonly link: string;
  readonly table: number;
  readonly metric: number;
  readonly preferredSource?: string;
}

function connectedRoute(found: NamedAddress, network: Network): Connected | undefined {
  const { family, address, peer, link: name, scope } = found;
  const [link, to] = [findLink(network, name), subnetOf(found)];
  const [local, length] = splitPrefix(address);
  if (!link?.up || !link.carrier || link.loopback || scope !== "global" || UNROUTED.test(to) || length === 0) return;
  // A route with a lifetime goes by itself, and IPv6 gives a peer routes of its own.
  if (found.noPrefixRoute || found.secondary || found.dadFailed || found.validLifetimeS !== undefined) return;
  if (family === "ipv6" ? peer !== undefined : to === `${local}/32`) return;
  const master = findLink(network, link.master ?? name);
  const table = master?.kind === "vrf" ? master.options!.table as number : MAIN_TABLE;
  const metric = found.metric || USUAL_METRIC[family];
  return { family, to, link: name, table, metric, ...family === "ipv4" && { preferredSource: local } };
}

/** Adds again the routes of owned addresses, unless another route has taken their place. */
export async function lostConnectedRoutes(
  session: Session,
  { owner }: Declared,
  network: Network,
): Promise<PlanStep[]> {
  const due = network.addresses.flatMap((found) => found.protocol === owner && connectedRoute(found, network) || []);
  const placeOf = (to: string, link: unknown, table: number) => `${to} ${link} ${table}`;
  const lost = new Map(
    due.map((route) => [placeOf(route.to, findLink(network, route.link)!.index, route.table), route]),
  );
  for (const family of new Set(due.map(({ family }) => family))) {
    const listed = await unlessUnrecorded(netOf(session).routes.list({ family, protocol: "kernel" }).toArray(), null);
    if (!listed) return [];
    for (const { to, link, table } of listed) lost.delete(placeOf(to, link, table));
  }
  const rivals = (await routesAt(session, [...lost.values()])).filter(({ protocol }) => protocol !== "kernel");
  const taken = new Set(rivals.map(routeKey));
  return [...lost.values()].filter((route) => !taken.has(routeKey(route)))
    .map(({ family: _, ...route }) => ({ type: "route", action: "add", object: { ...route, protocol: "kernel" } }));
}
