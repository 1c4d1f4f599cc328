// What a route is to users.

import type { CallOptions } from "../../../socket/options.ts";
import type { IpFamily, LinkReference } from "../../../model/addresses.ts";
import type { IpProtocol } from "../../../model/ip-protocols.ts";
import type { Encapsulation, NewEncapsulation } from "../encap/types.ts";
import type { Open, Protocol, Scope, Table, WithRaw } from "../names.ts";
import type { NewRealms, Realms } from "../realms.ts";

/** What a route does with a packet. */
export type RouteType =
  | number
  | Open<
    "unicast" | "local" | "broadcast" | "anycast" | "multicast" | "blackhole" | "unreachable" | "prohibit" | "throw"
  >;

/** Settings for the path, mostly for TCP. */
export interface RouteMetrics extends WithRaw {
  mtu?: number;
  window?: number;
  rttMs?: number;
  rttVarianceMs?: number;
  ssthresh?: number;
  cwnd?: number;
  advmss?: number;
  reordering?: number;
  hopLimit?: number;
  initCwnd?: number;
  /** Bits of RTAX_FEATURE: 1 is ECN. */
  features?: number;
  /** Giving it also locks it, as TCP heeds it only then. */
  rtoMinMs?: number;
  /** The route has `rtoMinMs` without its lock, so it has no effect. */
  rtoMinIgnored?: boolean;
  initRwnd?: number;
  quickAck?: boolean;
  congestionControl?: string;
  fastOpenNoCookie?: boolean;
  /** The names of those above that the kernel must not change. */
  locked?: string[];
}

/** Where packets go next. */
export interface Path<Link = number, RealmsType = Realms, Header = Encapsulation> {
  /** The gateway. That of an IPv4 route may be an IPv6 address. */
  via?: string | undefined;
  link?: Link | undefined;
  /** The gateway is on the link, though in none of its networks. */
  onLink?: boolean | undefined;
  realms?: RealmsType | undefined;
  encap?: Header | undefined;
  /** Read-only: the link is down. */
  dead?: boolean | undefined;
  /** Read-only: the link has no carrier. */
  linkDown?: boolean | undefined;
}

/** One of the paths of a multipath route. */
export interface Hop extends Path {
  weight: number;
}

/** A route as it is listed. A field that does not apply is absent. */
export interface Route extends Path, WithRaw {
  family: IpFamily;
  /** A prefix: `0.0.0.0/0` or `::/0` for a default route. */
  to: string;
  /** IPv6 only: the sources that it applies to. */
  from?: string;
  table: number;
  /** The lowest wins. */
  metric: number;
  type: RouteType;
  protocol: Protocol;
  scope: Scope;
  /** IPv4 only. */
  tos?: number;
  /** The source address of local traffic. */
  preferredSource?: string;
  /** In place of `via` and `link`. */
  nexthops?: Hop[];
  /** The nexthop object that it uses. `via`, `link` and `nexthops` then only show what that holds. */
  nexthopId?: number;
  metrics?: RouteMetrics;
  /** IPv6 only: the preference of its router. */
  preference?: number | Open<"low" | "medium" | "high">;
  /** IPv6 only: the seconds until it is removed. */
  expiresS?: number;
}

/** A hop to add. The weight is from 1, the default, to 256. */
export interface NewHop extends Path<LinkReference, NewRealms, NewEncapsulation> {
  weight?: number | undefined;
}

type Optional<T> = { [Key in keyof T]?: T[Key] | undefined };

/** A route to add or to delete. What is left out has the default that `ip` gives it. */
export interface NewRoute
  extends
    Path<LinkReference, NewRealms, NewEncapsulation>,
    Optional<Omit<Route, keyof Path | "to" | "table" | "nexthops">> {
  /** A prefix, an address or `default`. */
  to: string;
  table?: Table | undefined;
  nexthops?: readonly NewHop[] | undefined;
}

type WithWholeHeader<T> = Omit<T, "encap" | "nexthops"> & Pick<Path, "encap">;

/** A route to add whose tunnel headers are as results have them. */
export type PlannedRoute = WithWholeHeader<NewRoute> & { nexthops?: readonly WithWholeHeader<NewHop>[] | undefined };

/** Which routes to list. */
export interface RouteFilter {
  readonly family?: IpFamily | undefined;
  readonly table?: Table | undefined;
  /** Of the route or of any of its hops, as is `via`. */
  readonly link?: LinkReference | undefined;
  readonly via?: string | undefined;
  /** Exactly this prefix. */
  readonly to?: string | undefined;
  readonly type?: RouteType | undefined;
  readonly protocol?: Protocol | undefined;
  readonly scope?: Scope | undefined;
}

/** The options of `add` and `addMany`. */
export interface AddRouteOptions extends CallOptions {
  /** Allow a route with the table, prefix and metric of another, and put it after that. */
  readonly append?: boolean | undefined;
}

/** The packet that `lookup` asks about. */
export interface LookupOptions extends CallOptions {
  readonly from?: string | undefined;
  /** The link that it must leave by. */
  readonly link?: LinkReference | undefined;
  /** The link that it came in by, if it is forwarded. */
  readonly inputLink?: LinkReference | undefined;
  readonly fwmark?: number | undefined;
  readonly uid?: number | undefined;
  readonly tos?: number | undefined;
  readonly ipProtocol?: IpProtocol | undefined;
  readonly sourcePort?: number | undefined;
  readonly destinationPort?: number | undefined;
  /** Give the table's entry that matches, rather than the path of this one packet. */
  readonly entry?: boolean | undefined;
}
