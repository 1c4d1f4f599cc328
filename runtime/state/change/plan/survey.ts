// Reads as much of the network as a plan needs: all links, addresses and rules, and of the routes only a few.

import { filterInSlices, groupInSlices, mapInSlices, setInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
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
import { isKnownAsForeign } from "./routes/hop-memory.ts";
import type { ParsedSet } from "./input.ts";
import { newNames, renaming } from "./links/renames.ts";
import type { Batch } from "./lists/list.ts";
import { type Network, renameLinks } from "./network.ts";
import { gatewayLinks, gatewaysIfSettled } from "./routes/settled.ts";
import type { Workspace } from "./workspace.ts";

/** Finding out whose each hop is takes lookups, so in a table of many multipath routes only so many are searched. */
const MOST_SEARCHED_FOR_HOPS = 1000;

/** An owned IPv6 hop may be hidden behind another program's, where a dump that is filtered by protocol would miss it. */
async function ipv6Routes(session: Session, { owner, routeList }: ParsedSet): Promise<SingleRoute[]> {
  const declared = routeList.ipv6;
  const addresses = await setInSlices(declared, ({ parsed }) => splitPrefix(parsed.to)[0]);
  const keys = await setInSlices(declared, ({ parsed }) => routeKey(parsed));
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
  { routeList, owner }: ParsedSet,
  name: (index: unknown) => string,
): Promise<Route[]> {
  const own = await netOf(session).routes.list({ family: "ipv4", protocol: owner }).toArray();
  const byKey = await groupInSlices(own, routeKey);
  const open = await filterInSlices(
    await routeList.all(),
    ({ parsed }) =>
      parsed.family === "ipv4" && !byKey.get(routeKey(parsed))?.some((found) => isSameRoute(parsed, found, name)),
  );
  const rivals = await routesAt(session, open.map(({ parsed }) => parsed));
  if (rivals.length === 0) return own;
  const keys = await setInSlices(open, ({ parsed }) => routeKey(parsed));
  const settled = await filterInSlices(own, (route) => !keys.has(routeKey(route)));
  return settled.concat(await filterInSlices(rivals, (route) => keys.has(routeKey(route))));
}

export interface Surveyed extends Network {
  readonly renames: Batch[];
  /** Whether the IPv4 routes are left out, as they are all as declared. */
  readonly lacksRoutes: boolean;
}

/** The links that `renames` will rename have their new names already. */
export async function readNetwork(
  workspace: Workspace,
  declared: ParsedSet,
  mayLeaveRoutesOut: boolean,
): Promise<Surveyed> {
  const { engine: { session }, visible } = workspace;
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
  const gateways = mayLeaveRoutesOut ? await gatewaysIfSettled(workspace, declared, name) : undefined;
  const routes = (gateways ? [] : await ipv4Routes(session, declared, name)).concat(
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
    lacksRoutes: gateways !== undefined,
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
    gateways: gateways ?? await gatewayLinks(session, routes.length > 0 ? declared.routeList.patterns : [], name),
    rules: visible("rules", await net.rules.list().toArray()),
  };
}
