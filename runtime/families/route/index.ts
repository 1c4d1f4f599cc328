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
export type { Address, Addresses, AddressFilter, NewAddress } from "./address/addresses.ts";
export type { NetworkEvent, WatchType } from "./events.ts";
export type { Fdb, FdbEntry, FdbFilter, NewFdbEntry } from "./fdb/fdb.ts";
export type { RouteHandle } from "./handle.ts";
export type {
  BondPort,
  BridgePort,
  Link,
  LinkChange,
  LinkFilter,
  LinkKind,
  Links,
  LinkStats,
  NewLink,
  OperState,
} from "./link/links.ts";
export type { Protocol, Scope, Table } from "./names.ts";
export type { NamedNamespace, Namespaces } from "./namespaces.ts";
export type { Neighbour, NeighbourFilter, Neighbours, NewNeighbour } from "./neighbour/neighbours.ts";
export type { NewNexthop, Nexthop, NexthopFilter, Nexthops } from "./nexthop/nexthops.ts";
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
export type { NewRule, Rule, RuleFilter, Rules } from "./rule/rules.ts";
export type { NewVlan, Vlan, VlanFilter, Vlans } from "./vlan/vlans.ts";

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
