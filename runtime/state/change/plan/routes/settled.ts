// Finds out, without keeping them, whether a large table of IPv4 routes is just as declared.

import { DumpInterruptedError, NetlinkError } from "../../../../base/errors.ts";
import { forEachSlice } from "../../../../base/slices.ts";
import type { WantedPath } from "../../../../families/route/route/fields.ts";
import { isSameRoute } from "../../../../families/route/route/resource/compare.ts";
import type { Route } from "../../../../families/route/route/types.ts";
import { netOf } from "../../../../families/route/session.ts";
import type { Session } from "../../../../model/session.ts";
import type { ParsedSet } from "../input.ts";
import type { Network } from "../network.ts";
import type { Workspace } from "../workspace.ts";
import type { DeclaredRoute } from "./list.ts";

/** From here on, it pays to find out first whether all the routes are as declared. */
const MANY_ROUTES = 500;

export async function gatewayLinks(
  session: Session,
  routes: readonly DeclaredRoute[],
  name: (index: unknown) => string,
): Promise<Map<string, string>> {
  const gateways = new Set<string>();
  const note = ({ via, link }: WantedPath) => via && link === undefined && gateways.add(via);
  await forEachSlice(routes, (slice) => {
    for (const { parsed } of slice) parsed.nexthops ? parsed.nexthops.forEach(note) : note(parsed);
  });
  const links = new Map<string, string>();
  for (const gateway of gateways) {
    const found = await netOf(session).routes.lookup(gateway).catch((error) =>
      error instanceof NetlinkError ? undefined : Promise.reject(error)
    );
    if (found && found.via === undefined) links.set(gateway, name(found.link));
  }
  return links;
}

/** Gives the gateways' links if the owned routes are just the declared ones, each on the link of its gateway. */
export async function gatewaysIfSettled(
  { engine: { session }, visible }: Workspace,
  { routeList: routes, owner }: ParsedSet,
  name: (index: unknown) => string,
): Promise<Network["gateways"] | undefined> {
  if (routes.length < MANY_ROUTES) return undefined;
  let gateways: Network["gateways"] | undefined;
  let count = 0;
  const isMet = new Uint8Array(routes.length);
  const isReached = (wanted: WantedPath, found: WantedPath) =>
    wanted.via === undefined || wanted.link !== undefined || gateways!.get(wanted.via) === name(found.link);
  const isDeclared = (found: Route) => {
    const at = routes.find(found) ?? -1;
    const wanted = routes.patternAt(at);
    if (!wanted || isMet[at]!++ > 0 || !isSameRoute(wanted, found, name)) return false;
    return wanted.nexthops?.every((hop, at) => isReached(hop, found.nexthops?.[at] ?? found)) ??
      isReached(wanted, found);
  };
  try {
    for await (const page of netOf(session).routes.list({ family: "ipv4", protocol: owner }).batches()) {
      if (page.length > 0) gateways ??= await gatewayLinks(session, routes.patterns, name);
      if (!page.every(isDeclared) || visible("routes", page).length < page.length) return undefined;
      count += page.length;
    }
  } catch (error) {
    if (error instanceof DumpInterruptedError) return undefined;
    throw error;
  }
  return count + routes.ipv6.length === routes.length ? gateways : undefined;
}
