// Reads as much of the network as a plan needs: all links, addresses and rules, and of the routes only a few.

import { NetlinkError } from "../../../base/errors.ts";
import {
  filterInSlices,
  forEachInSlices,
  groupInSlices,
  mapInSlices,
  setInSlices,
  SHORT_SLICE_LENGTH,
} from "../../../base/slices.ts";
import { LINK_KINDS, PORT_KINDS } from "../../../families/route/link/kinds/lookup.ts";
import type { WantedRoute } from "../../../families/route/route/fields.ts";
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

/** An owned IPv6 hop may be hidden behind another program's, where a dump that is filtered by protocol would miss it. */
async function ipv6Routes(session: Session, { owner, routes }: Declared): Promise<SingleRoute[]> {
  const declared = await filterInSlices(routes, ({ parsed }) => parsed.family === "ipv6");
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

/** The owned routes, and all that share a key with a declared one which is not yet there as declared. */
async function ipv4Routes(
  session: Session,
  { owner, routes }: Declared,
  isAsDeclared: (wanted: WantedRoute, found: Route) => boolean,
): Promise<Route[]> {
  const own = await scanRoutes(session, "ipv4", { rtmProtocol: owner }, ({ rtmProtocol }) => rtmProtocol === owner);
  const byKey = await groupInSlices(own, routeKey);
  const open = await filterInSlices(
    routes,
    ({ parsed, key }) => parsed.family === "ipv4" && !byKey.get(key)?.some((found) => isAsDeclared(parsed, found)),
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
  await forEachInSlices(routes, ({ parsed }) => {
    for (const { via, link } of parsed.nexthops ?? [parsed]) if (via && link === undefined) gateways.add(via);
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

/** The links that `renames` will rename have their new names already. */
export async function readNetwork(
  { engine: { session }, visible }: Workspace,
  declared: Declared,
): Promise<Network & { renames: Batch[] }> {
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
  const isAsDeclared = (wanted: WantedRoute, found: Route) =>
    isSameRoute(wanted, wanted.link === undefined && !wanted.nexthops ? found : renameLinks(found, name));
  const routes = (await ipv4Routes(session, declared, isAsDeclared)).concat(await ipv6Routes(session, declared));
  const shown = visible("routes", routes);
  const isShown = shown.length === routes.length ? undefined : await setInSlices(shown);
  // A route is listed with the path of its nexthop object.
  const ownFields = (route: Route) => route.nexthopId ? parseRoute(route) : renameLinks(route as WantedRoute, name);
  // A route that the caller may not see still takes up its key.
  const masked = ({ family, table, to, from, tos, metric }: Route) =>
    ({ family, table, to, from, tos, metric, type: "throw" }) as WantedRoute;
  return {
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
    routes: await mapInSlices(routes, (route) => isShown?.has(route) === false ? masked(route) : ownFields(route)),
    gateways: await gatewayLinks(session, routes.length > 0 ? declared.routes : [], name),
    rules: visible("rules", await net.rules.list().toArray()),
  };
}
