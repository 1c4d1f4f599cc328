/**
 * Links, addresses, routes, nexthops, rules, neighbours, bridges and namespaces: what `ip` and `bridge` do.
 *
 * @module
 */

import { checkOptions } from "../../base/input.ts";
import { NETLINK_ROUTE } from "../../core/netlink.ts";
import { Connection } from "../../socket/connection.ts";
import { HANDLE_RULES, type HandleOptions } from "../../socket/options.ts";
import { RouteContext } from "./context.ts";
import { type RouteHandle, routeHandleOn } from "./handle.ts";

export type { IpFamily, LinkReference } from "../../model/addresses.ts";
export type { IpProtocol } from "../../model/ip-protocols.ts";
export type { Address } from "./address/fields.ts";
export type { AddAddressOptions, Addresses, AddressFilter } from "./address/addresses.ts";
export type { NewAddress } from "./address/fields.ts";
export type { Encapsulation, NewEncapsulation } from "./encap/types.ts";
export type { NetworkEvent, WatchType } from "./events.ts";
export type { Fdb } from "./fdb/fdb.ts";
export type { FdbEntry } from "./fdb/fields.ts";
export type { FdbFilter } from "./fdb/fdb.ts";
export type { NewFdbEntry } from "./fdb/fields.ts";
export type { RouteHandle } from "./handle.ts";
export type { BondPort } from "./link/kinds/bond.ts";
export type { BridgePort } from "./link/kinds/bridge.ts";
export type { Link, LinkChange, LinkFilter, LinkKind } from "./link/types.ts";
export type { Links } from "./link/links.ts";
export type { LinkCondition, LinkStats, NewLink, NewTun, OperState, Tun } from "./link/types.ts";
export type { MdbEntry, NewMdbEntry } from "./mdb/fields.ts";
export type { Mdb, MdbFilter } from "./mdb/mdb.ts";
export type { MplsRoute, NewMplsRoute } from "./mpls/fields.ts";
export type { MplsRouteFilter, MplsRoutes } from "./mpls/routes.ts";
export type { Protocol, Scope, Table } from "./names.ts";
export type { NamedNamespace, NamespaceId, Namespaces } from "./namespaces.ts";
export type { Neighbour } from "./neighbour/fields.ts";
export type { NeighbourFilter, Neighbours } from "./neighbour/neighbours.ts";
export type { NewNeighbour } from "./neighbour/fields.ts";
export type { NewNexthop, Nexthop } from "./nexthop/fields.ts";
export type { NexthopFilter, Nexthops } from "./nexthop/nexthops.ts";
export type {
  AddRouteOptions,
  Hop,
  LookupOptions,
  NewHop,
  NewRoute,
  Route,
  RouteFilter,
  RouteMetrics,
  RouteType,
} from "./route/types.ts";
export type { Routes } from "./route/routes.ts";
export type { NewRule, Rule, RuleFilter } from "./rule/types.ts";
export type { Rules } from "./rule/rules.ts";
export type { Sysctl } from "../../transport/transport.ts";
export type { SysctlFilter, Sysctls, SysctlValue } from "./sysctl/sysctl.ts";
export type { NewVlan, Vlan } from "./vlan/fields.ts";
export type { VlanFilter, Vlans } from "./vlan/vlans.ts";

/**
 * Opens the network of this namespace, or of another.
 *
 * ```ts
 * await using net = await openRoute();
 * await net.routes.add({ to: "198.51.100.0/24", via: "192.0.2.2" });
 * ```
 */
export async function openRoute(options: HandleOptions = {}): Promise<RouteHandle> {
  checkOptions(options, HANDLE_RULES);
  return routeHandleOn(new RouteContext(await Connection.open(NETLINK_ROUTE, options)));
}
