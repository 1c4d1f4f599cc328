// Filters, as users see them.

import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { Open } from "../../../base/input.ts";
import type { IpProtocol } from "../../../model/ip-protocols.ts";
import type { Action, NewAction } from "../action/types.ts";
import type { WithRaw } from "../kind-definition.ts";
import type { FieldOptions } from "./kinds/locations.ts";

/** An EtherType. */
export type FilterProtocol = number | Open<"all" | "ipv4" | "ipv6" | "arp" | "802.1q" | "802.1ad">;

/** Fields of an IP packet, all of which must match. */
export interface IpMatch {
  /** An address or a prefix. */
  from?: string;
  to?: string;
  ipProtocol?: IpProtocol;
  sourcePort?: number;
  destinationPort?: number;
  dscp?: number;
}

/** What flower can match. */
export interface FlowerMatch extends IpMatch {
  sourceMac?: string;
  destinationMac?: string;
  vlanId?: number;
  vlanPriority?: number;
  /** What the VLAN carries. */
  vlanProtocol?: FilterProtocol;
}

/** 32 bits of a packet, in network order. */
export interface U32Key {
  /** In bytes from the network header; a multiple of 4. */
  offset: number;
  value: number;
  /** By default every bit. */
  mask?: number;
  /** The offset counts from where a linking filter's `nextHeader` points. */
  fromNextHeader?: boolean;
}

interface Outcome<A> extends WithRaw {
  classId?: string;
  actions?: readonly A[];
  /** Settings that have no type here. A filter that has any cannot be added. */
  unsupported?: readonly string[];
}

interface Offload {
  skip?: "hardware" | "software";
}

interface Arrival {
  /** The name of the link that the packet came in by. */
  iif?: string;
}

export interface U32Options<A> extends Outcome<A>, Offload, Arrival, FieldOptions {
  match?: IpMatch;
  keys?: readonly U32Key[];
  fwmark?: number;
  /** The bits of the packet's mark that `fwmark` is compared with. By default every bit. */
  fwmask?: number;
  /** Makes this a hash table with so many buckets, in place of a filter. */
  divisor?: number;
  /** The table and bucket that it is in, such as `1:2a:`. Absent for its priority's own table. */
  table?: string;
  /** The table in which matching goes on. */
  linkTable?: string;
  /** The bits that choose the bucket of `linkTable`. */
  hashKey?: { offset: number; mask: number };
  /** Where the next header is: `plus`, and the 16 bits at `offset`, masked and shifted right. */
  nextHeader?: { plus?: number; offset?: number; mask?: number; shift?: number; eat?: boolean };
  /** Whether a match ends the search. By default it does where there is a class or an action. */
  terminal?: boolean;
}

export interface FlowerOptions<A> extends Outcome<A>, Offload, Arrival {
  match?: FlowerMatch;
  /** Keys that `match` has no name for, as the spec has them. */
  otherKeys?: Readonly<Record<string, unknown>>;
}

export interface BasicOptions<A> extends Outcome<A>, FieldOptions {
  /** The kernel's tree of extended matches, which `fields` is listed as. With neither, every packet matches. */
  extendedMatches?: Uint8Array;
}

/** An instruction of classic BPF, as `tcpdump -dd` prints them. */
export interface BpfInstruction {
  code: number;
  jt?: number;
  jf?: number;
  k?: number;
}

/** It needs one of `fd`, `path` and `instructions`. */
export interface BpfOptions<A> extends Outcome<A>, Offload {
  /** This process's descriptor of a loaded eBPF program. It stays the caller's to close. */
  fd?: number;
  /** Where an eBPF program is pinned, as in `/sys/fs/bpf/shaper`. */
  path?: string;
  instructions?: readonly BpfInstruction[];
  /** A label for an eBPF program. */
  name?: string;
  /** The kernel's number for the eBPF program, and the hash of its code. They are only listed. */
  programId?: number;
  tag?: string;
  /** The program's result is a verdict, rather than a class. */
  directAction?: boolean;
}

/** These are also listed with `optionBytes`, and take them in place of options. */
interface KindsWithBytes<A> {
  basic: BasicOptions<A>;
  bpf: BpfOptions<A>;
  route: Outcome<A> & { fromLink?: LinkReference };
  flow: Omit<Outcome<A>, "classId">;
  cgroup: Omit<Outcome<A>, "classId">;
}

interface FilterKinds<A> {
  u32: U32Options<A>;
  flower: FlowerOptions<A>;
  /** Matches packets whose mark, under `fwmask`, is the filter's handle. */
  fw: Outcome<A> & Arrival & { fwmask?: number };
  matchall: Outcome<A> & Offload;
}

type OfKind<A> =
  | {
    [Name in keyof FilterKinds<A>]: { kind: Name; options: FilterKinds<A>[Name]; optionBytes?: never };
  }[keyof FilterKinds<A>]
  | {
    [Name in keyof KindsWithBytes<A>]: { kind: Name; options: KindsWithBytes<A>[Name]; optionBytes?: Uint8Array };
  }[keyof KindsWithBytes<A>]
  | { kind: string; options?: never; optionBytes?: Uint8Array };

/** Which filter is meant. */
export interface FilterPlace {
  link: LinkReference;
  /** A qdisc's or a class's handle, `root` (the default), `ingress` or `egress`. */
  parent?: string;
  /** The lowest is tried first. */
  priority?: number;
  protocol?: FilterProtocol;
  chain?: number;
  /** For u32 text such as `800::801`; otherwise a number. */
  handle?: string | number;
  /** The shared block that it is in. A request must name the block of such a parent, and any other parent ignores it. */
  block?: number;
}

/** A filter as the kernel has it. In an event of a shared block, `link` is 0 and `parent` is `none`. */
export type Filter = Required<Omit<FilterPlace, "link" | "block">> & { link: number; block?: number } & OfKind<Action>;

/** A filter to add. */
export type NewFilter = FilterPlace & (OfKind<NewAction> | { kind: keyof FilterKinds<NewAction>; options?: never });

/** The filters of every qdisc and class. */
export interface Filters {
  list(
    filter?: { link?: LinkReference | undefined; parent?: string | undefined },
    options?: CallOptions,
  ): Listing<Filter>;
  /** The kernel chooses a priority and a handle that are not given. */
  add(filter: NewFilter, options?: CallOptions): Promise<Filter>;
  /** Takes the place of the filter with this priority and handle, or with no handle this match. Adds it if there is none. */
  replace(filter: NewFilter & { priority: number }, options?: CallOptions): Promise<Filter>;
  /** Removes the one filter that fits all that is given. */
  delete(filter: (FilterPlace | NewFilter) & { priority: number }, options?: CallOptions): Promise<void>;
}
