// What one namespace of the fake kernel holds.

import type { IfinfoFlags } from "../../../../specs/generated/rt-link.ts";
import type { NeighbourAttrs } from "../../../../specs/generated/rt-neigh.ts";
import type { Metrics, RtmType } from "../../../../specs/generated/rt-route.ts";
import type { FibRuleAttrs } from "../../../../specs/generated/rt-rule.ts";
import { refuse } from "../served-messages.ts";
import { type Family, IPV4, IPV6 } from "./ip.ts";
import type { PrefixTable } from "./prefix-table.ts";

export interface Link {
  network: Network;
  index: number;
  name: string;
  readonly kind: "loopback" | "nic" | "dummy" | "veth" | "bridge" | "served";
  /** As the request gave them, for a kind that a test serves. */
  served?: { readonly linkinfo: object; readonly parent: number | undefined };
  /** Those that can be set. */
  readonly flags: Set<IfinfoFlags>;
  mtu: number;
  mac: string;
  alias: string;
  altNames: string[];
  group: number;
  txQueueLength: number;
  addressGeneration: number;
  carrier: boolean;
  /** Whether it has had a carrier since it came up, which duplicate detection waits for. */
  isIpv6Ready?: boolean;
  master?: Link | undefined;
  peer?: Link;
  /** A bridge follows its ports in what it has not been given. */
  hasOwnMac?: boolean;
  hasOwnMtu?: boolean;
  /** A new bridge has a carrier, until it first looks at its ports. */
  followsPorts?: boolean;
  /** Each in the kernel's order. */
  readonly addresses: Record<Family, Address[]>;
  /** By IP address. */
  readonly neighbours: Map<string, NeighbourAttrs>;
}

export interface Address {
  readonly family: Family;
  readonly local: string;
  /** Equal to `local`, unless the address has a peer. */
  readonly peer: string;
  readonly length: number;
  readonly scope: number;
  readonly broadcast?: string | undefined;
  label?: string | undefined;
  metric: number;
  protocol?: number | undefined;
  validS: number;
  preferredS: number;
  noPrefixRoute: boolean;
  noDad: boolean;
  isSecondary?: boolean;
  isTentative?: boolean;
}

export interface Hop {
  readonly link: Link;
  readonly gateway?: string | undefined;
  readonly isOnLink?: boolean;
  /** One less than its weight, as on the wire. */
  readonly extraWeight?: number;
  isDead?: boolean;
}

export interface Route {
  readonly family: Family;
  readonly table: number;
  readonly dst: string;
  readonly length: number;
  readonly type: RtmType;
  readonly protocol: number;
  readonly scope: number;
  readonly priority: number;
  /** None for an IPv4 route that forwards nothing. */
  readonly hops: readonly Hop[];
  prefsrc?: string | undefined;
  metrics?: Metrics | undefined;
  readonly preference?: number | undefined;
  expiresS?: number | undefined;
}

export type Subject = "link" | "address" | "route" | "rule" | "neighbour" | "id";
/** Sends an event. `family` chooses the group, for the subjects that have two. */
export type Notify = (subject: Subject, action: "new" | "del" | "replace", message: object, family?: Family) => void;

export const LOOPBACK_INDEX = 1;
export const LEAST_IPV6_MTU = 1280;

export class Network {
  readonly links = new Map<number, Link>();
  /** Alternative names too. */
  readonly linksByName = new Map<string, Link>();
  readonly tables: Record<Family, Map<number, PrefixTable<Route>>> = { [IPV4]: new Map(), [IPV6]: new Map() };
  readonly rules: Record<Family, FibRuleAttrs[]> = { [IPV4]: [], [IPV6]: [] };
  /** The ids by which this namespace knows others. */
  readonly ids = new Map<Network, number>();
  readonly notify: Notify;
  lastIndex = 0;

  constructor(notify: Notify) {
    this.notify = notify;
  }

  link(index: number | undefined): Link {
    const link = this.links.get(index ?? 0);
    if (!link) throw refuse("ENODEV");
    return link;
  }

  /** Gives the namespace an id, if it has none: the wanted one, or else the least that is free. */
  idOf(other: Network, wanted = 0): number {
    if (this.ids.has(other)) return this.ids.get(other)!;
    const taken = new Set(this.ids.values());
    let nsid = wanted;
    while (taken.has(nsid)) nsid++;
    this.ids.set(other, nsid);
    this.notify("id", "new", { nsid });
    return nsid;
  }
}

export function isUp(link: Link): boolean {
  return link.flags.has("up");
}

export function isRunning(link: Link): boolean {
  return isUp(link) && link.carrier;
}

export function hasIpv6(link: Link): boolean {
  return link.mtu >= LEAST_IPV6_MTU;
}
