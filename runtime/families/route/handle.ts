// The handle that `openRoute` gives.

import rtAddr, { type Types as AddressTypes } from "../../../specs/generated/rt-addr.ts";
import rtLink, { type Types as LinkTypes } from "../../../specs/generated/rt-link.ts";
import rtNeigh, { type Types as NeighbourTypes } from "../../../specs/generated/rt-neigh.ts";
import rtNexthop, { type Types as NexthopTypes } from "../../../specs/generated/rt-nexthop.ts";
import rtRoute, { type Types as RouteTypes } from "../../../specs/generated/rt-route.ts";
import rtRule, { type Types as RuleTypes } from "../../../specs/generated/rt-rule.ts";
import rtVlan, { type Types as VlanTypes } from "../../../specs/generated/rt-vlan.ts";
import type { CallOptions } from "../../base/deadline.ts";
import type { LinkReference } from "../../model/addresses.ts";
import type { Family } from "../../socket/family.ts";
import { type Addresses, addressesOn } from "./address/addresses.ts";
import type { RouteContext } from "./context.ts";
import { type Fdb, fdbOn } from "./fdb/fdb.ts";
import { type Links, linksOn } from "./link/links.ts";
import type { NewTun, Tun } from "./link/types.ts";
import { type Mdb, mdbOn } from "./mdb/mdb.ts";
import { type MplsRoutes, mplsRoutesOn } from "./mpls/routes.ts";
import { type Namespaces, namespacesOn } from "./namespaces.ts";
import { type Neighbours, neighboursOn } from "./neighbour/neighbours.ts";
import { type Nexthops, nexthopsOn } from "./nexthop/nexthops.ts";
import { type Routes, routesOn } from "./route/routes.ts";
import { type Rules, rulesOn } from "./rule/rules.ts";
import { type Sysctls, sysctlsOn } from "./sysctl/sysctl.ts";
import { type Vlans, vlansOn } from "./vlan/vlans.ts";
import { type Watch, watchOn } from "./watch.ts";

/** The network of one namespace. Its calls may overlap freely. */
export interface RouteHandle extends AsyncDisposable {
  readonly links: Links;
  readonly addresses: Addresses;
  readonly routes: Routes;
  readonly mplsRoutes: MplsRoutes;
  readonly nexthops: Nexthops;
  readonly rules: Rules;
  readonly neighbours: Neighbours;
  readonly fdb: Fdb;
  readonly mdb: Mdb;
  readonly vlans: Vlans;
  readonly namespaces: Namespaces;
  readonly sysctl: Sysctls;
  /** Opens a tun or tap link, or given an object, makes one that lasts while it is open. Not over a relay. */
  openTun(link: LinkReference | NewTun, options?: CallOptions): Promise<Tun>;
  /** Changes as they happen, of the given types or of all. It is listening when this resolves. */
  readonly watch: Watch;
  /** The families in the terms of their specs, on this handle's sockets. */
  readonly raw: {
    readonly link: Family<LinkTypes>;
    readonly address: Family<AddressTypes>;
    readonly route: Family<RouteTypes>;
    readonly nexthop: Family<NexthopTypes>;
    readonly rule: Family<RuleTypes>;
    readonly neighbour: Family<NeighbourTypes>;
    readonly vlan: Family<VlanTypes>;
  };
  /** Closes every socket. Pending calls reject, and watches end. */
  close(): Promise<void>;
}

export function routeHandleOn(context: RouteContext): RouteHandle {
  const close = () => context.connection.close();
  return {
    links: linksOn(context),
    addresses: addressesOn(context),
    routes: routesOn(context),
    mplsRoutes: mplsRoutesOn(context),
    nexthops: nexthopsOn(context),
    rules: rulesOn(context),
    neighbours: neighboursOn(context),
    fdb: fdbOn(context),
    mdb: mdbOn(context),
    vlans: vlansOn(context),
    namespaces: namespacesOn(context),
    sysctl: sysctlsOn(context),
    openTun: async (link, options) => await (await import("./link/tun.ts")).openTun(context, link, options),
    watch: watchOn(context),
    // Getters, so that a family's tables are loaded only when it is used.
    raw: {
      get link() {
        return context.client(rtLink).raw;
      },
      get address() {
        return context.client(rtAddr).raw;
      },
      get route() {
        return context.client(rtRoute).raw;
      },
      get nexthop() {
        return context.client(rtNexthop).raw;
      },
      get rule() {
        return context.client(rtRule).raw;
      },
      get neighbour() {
        return context.client(rtNeigh).raw;
      },
      get vlan() {
        return context.client(rtVlan).raw;
      },
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
