// Reads as much of the network as a plan needs: all links, addresses and rules, and of the routes only a few.

import { NetlinkError } from "../../../base/errors.ts";
import {
  filterInSlices,
  forEachSlice,
  groupInSlices,
  mapInSlices,
  setInSlices,
  SHORT_SLICE_LENGTH,
} from "../../../base/slices.ts";
import { LINK_KINDS, PORT_KINDS } from "../../../families/route/link/kinds/lookup.ts";
import type { WantedPath, WantedRoute } from "../../../families/route/route/fields.ts";
import { isSameRoute } from "../../../families/route/route/resource/compare.ts";
import { type SingleRoute, singleRoutes } from "../../../families/route/route/resource/hops.ts";
import { routeKey, routesAt, scanRoutes } from "../../../families/route/route/resource/occupants.ts";
import type { Route } from "../../../families/route/route/types.ts";
import { parseRoute } from "../../../families/route/route/write.ts";
import { netOf } from "../../../families/route/session.ts";
import { ANY_ADDRESS, splitPrefix } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import type { Values } from "../../../model/field.ts";
import { Session } from "../../../model/session.ts";
import { isKnownAsForeign } from "./hop-memory.ts";
import type { Declared } from "./input.ts";
import { newNames, renaming } from "./links/renames.ts";
import type { Batch } from "./lists/list.ts";
import { type Network, renameLinks } from "./network.ts";
import type { Workspace } from "./workspace.ts";

/** Finding out whose each hop is takes lookups, so in a table of many multipath routes only so many are searched. */
const MOST_SEARCHED_FOR_HOPS = 1000;
/** From here on, it pays to find out first whether all the routes are as declared. */
const MANY_ROUTES = 500;

/** An owned IPv6 hop may be hidden behind another program's, where a dump that is filtered by protocol would miss it. */
async function ipv6Routes(session: Session, { owner, routes }: Declared): Promise<SingleRoute[]> {
  const declared = routes.filter(({ parsed }) => parsed.family === "ipv6");
  const addresses = await setInSlices(declared, ({ parsed }) => splitPrefix(parsed.to)[0]);
  const keys = await setInSlices(declared, ({ key }) => key);
  let searched = 0;
  const found = await scanRoutes(
    session,
    "ipv6",
    {},
    ({ rtmProtocol, dst = ANY_ADDRESS.ipv6, rtmDstLen, multipath }) =>
      rtmProtocol === owner || addresses.has(dst) ||
      (multipath && (rtmDstLen === 0 || searched++ < MOST_SEARCHED_FOR_HOPS)),
  );
  const known = (hop: SingleRoute) => isKnownAsForeign(session, hop) ? { ...hop, protocol: 0 } : hop;
  return await filterInSlices(
    await mapInSlices(await singleRoutes(session, found), known),
    (route) => route.protocol === owner || keys.has(routeKey(route)),
  );
}

/** Whether the owned IPv4 routes are just the declared ones, each on the link by which its gateway is reached. */
async function areSettled(
  { routes, routePositions }: Declared,
  own: readonly Route[],
  name: (index: unknown) => string,
  gateways: Network["gateways"],
): Promise<boolean> {
  const isMet = new Uint8Array(routes.length);
  const isReached = (wanted: WantedPath, found: WantedPath) =>
    wanted.via === undefined || wanted.link !== undefined || gateways.get(wanted.via) === name(found.link);
  let count = 0;
  await forEachSlice(own, (slice) => {
    for (const found of slice) {
      const at = routePositions.get(routeKey(found)) ?? -1;
      const wanted = routes[at]?.parsed;
      if (!wanted || isMet[at]!++ > 0 || !isSameRoute(wanted, found, name)) return;
      count += +(wanted.nexthops?.every((hop, at) =>
        isReached(hop, found.nexthops?.[at] ?? found)
      ) ?? isReached(wanted, found));
    }
  });
  return count === own.length && routes.every(({ parsed }, at) => isMet[at] || parsed.family === "ipv6");
}

/** The owned routes, and all that share a key with a declared one which is not yet there as declared. */
async function ipv4Routes(
  session: Session,
  { routes }: Declared,
  own: Route[],
  name: (index: unknown) => string,
): Promise<Route[]> {
  const byKey = await groupInSlices(own, routeKey);
  const open = await filterInSlices(
    routes,
    ({ parsed, key }) => parsed.family === "ipv4" && !byKey.get(key)?.some((found) => isSameRoute(parsed, found, name)),
  );
  const rivals = await routesAt(session, open.map(({ parsed }) => parsed));
  if (rivals.length === 0) return own;
  const keys = await setInSlices(open, ({ key }) => key);
  const settled = await filterInSlices(own, (route) => !keys.has(routeKey(route)));
  return settled.concat(await filterInSlices(rivals, (route) => keys.has(routeKey(route))));
}

async function gatewayLinks(
  session: Session,
  routes: Declared["routes"],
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

export interface Surveyed extends Network {
  readonly renames: Batch[];
  /** Set where the IPv4 routes are left out, as they are all as declared. It gives the routes with them. */
  readonly allRoutes?: (() => Promise<Network["routes"]>) | undefined;
}

/** The links that `renames` will rename have their new names already. */
export async function readNetwork(
  { engine: { session }, visible }: Workspace,
  declared: Declared,
): Promise<Surveyed> {
  const net = netOf(session);
  const listed = visible("links", await net.links.list().toArray());
  const renamed = newNames(declared, listed);
  const links = listed.map((link) =>
    renamed.has(link.index) ? { ...link, name: renamed.get(link.index)!, isRenamed: true } : link
  );
  const names = new Map<unknown, string>(links.map(({ index, name }) => [index, name]));
  const name = (index: unknown) => names.get(index) ?? String(index);
  const named = (values: object | undefined, fields: FieldTable<unknown, Values> | undefined) =>
    values && Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, fields?.rows.get(key)?.refersTo ? names.get(value) : value]),
    );
  const own = await net.routes.list({ family: "ipv4", protocol: declared.owner }).toArray();
  const gateways = own.length >= MANY_ROUTES ? await gatewayLinks(session, declared.routes, name) : undefined;
  const isSettled = gateways !== undefined && await areSettled(declared, own, name, gateways) &&
    visible("routes", own).length === own.length;
  const routes = (isSettled ? [] : await ipv4Routes(session, declared, own, name)).concat(
    await ipv6Routes(session, declared),
  );
  const shown = visible("routes", routes);
  const isShown = shown.length === routes.length ? undefined : await setInSlices(shown);
  // A route is listed with the path of its nexthop object.
  const ownFields = (route: Route) => route.nexthopId ? parseRoute(route) : renameLinks(route as WantedRoute, name);
  // A route that the caller may not see still takes up its key.
  const masked = ({ family, table, to, from, tos, metric }: Route) =>
    ({ family, table, to, from, tos, metric, type: "throw" }) as WantedRoute;
  const others = await mapInSlices(routes, (route) => isShown?.has(route) === false ? masked(route) : ownFields(route));
  return {
    allRoutes: isSettled ? async () => (await mapInSlices(own, ownFields)).concat(others) : undefined,
    renames: renaming(renamed, listed),
    links: await mapInSlices(links, (link) => ({
      ...link,
      master: names.get(link.master),
      parent: link.parentNamespaceId === undefined ? names.get(link.parent) : undefined,
      options: named(link.options, LINK_KINDS.get(link.kind)?.fields),
      port: named(link.port, PORT_KINDS.get(link.port?.kind)),
    }), SHORT_SLICE_LENGTH),
    addresses: visible("addresses", await net.addresses.list().toArray()).map((address) => ({
      ...address,
      link: name(address.link),
    })),
    routes: others,
    gateways: gateways ?? await gatewayLinks(session, routes.length > 0 ? declared.routes : [], name),
    rules: visible("rules", await net.rules.list().toArray()),
  };
}
