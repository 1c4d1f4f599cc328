// Tables, chains, rules and sets, as users write and read them.

import type { Open } from "../../base/input.ts";
import type { IpFamily } from "../../model/addresses.ts";
import type { IpProtocol } from "../../model/ip-protocols.ts";

/** Which packets a table sees. `inet` has both versions of IP. */
export type TableFamily = "ip" | "ip6" | "inet" | "arp" | "bridge" | "netdev";

export type Scalar = string | number;

/** Text may also be a prefix, a range such as `8000-8099`, or a link's name that ends in `*`. */
type Positive<T> = T | string | readonly (T | string)[] | { readonly set: string } | Masked<T>;
interface Masked<T> {
  readonly value: T | readonly T[];
  readonly mask: T | readonly T[];
}

/** A value, a prefix or range, any of a list, a member of a set, bits under a mask, a bound, or the opposite. */
export type Match<T extends Scalar = Scalar> =
  | Positive<T>
  | { readonly not: Positive<T> }
  | { readonly [Bound in "over" | "under" | "atLeast" | "atMost"]?: T };

type PositiveFlags<T> = Positive<T> | { readonly is: T | readonly T[] } | {
  readonly oneOf: readonly (T | readonly T[])[];
};
/** A name or a list asks for any of those bits. `is` and `oneOf` compare all the bits. */
export type FlagsMatch<T extends string> = PositiveFlags<T | number> | { readonly not: PositiveFlags<T | number> };

/** The fields of a packet that a rule can match, and that a lookup, a map or `addTo` can use as a key. */
export interface Matches {
  iif?: Match<string>;
  oif?: Match<string>;
  iifIndex?: Match<number>;
  oifIndex?: Match<number>;
  iifType?: Match<Open<"ether" | "loopback"> | number>;
  sourceMac?: Match<string>;
  destinationMac?: Match<string>;
  /** The protocol that the frame carries, past any VLAN tag that the link has taken off. */
  etherType?: Match<Open<"ipv4" | "ipv6" | "arp" | "vlan"> | number>;
  /** The type in the Ethernet header itself, and that after a VLAN tag. */
  frameType?: Match<Open<"ipv4" | "ipv6" | "arp" | "vlan"> | number>;
  vlanFrameType?: Match<Open<"ipv4" | "ipv6" | "arp" | "vlan"> | number>;
  vlan?: Match<number>;
  family?: Match<IpFamily>;
  from?: Match<string>;
  to?: Match<string>;
  dscp?: Match;
  ttl?: Match<number>;
  hopLimit?: Match<number>;
  /** The transport protocol, past any extension headers. */
  ipProtocol?: Match<IpProtocol>;
  /** The protocol in the IP header itself. */
  ipv4Protocol?: Match<IpProtocol>;
  ipv6NextHeader?: Match<IpProtocol>;
  sourcePort?: Match<number>;
  destinationPort?: Match<number>;
  tcpFlags?: FlagsMatch<"fin" | "syn" | "rst" | "psh" | "ack" | "urg" | "ecn" | "cwr">;
  icmpType?: Match;
  icmpCode?: Match<number>;
  icmpv6Type?: Match;
  icmpv6Code?: Match<number>;
  length?: Match<number>;
  packetType?: Match<"host" | "broadcast" | "multicast" | "other">;
  mark?: Match<number>;
  uid?: Match<number>;
  gid?: Match<number>;
  ctState?: FlagsMatch<"invalid" | "established" | "related" | "new" | "untracked">;
  ctStatus?: FlagsMatch<"expected" | "seen-reply" | "assured" | "confirmed" | "snat" | "dnat" | "dying">;
  ctMark?: Match<number>;
  ctDirection?: Match<"original" | "reply">;
  /** The addresses and ports of the connection's first packet, before any translation. */
  ctOriginalFrom?: Match<string>;
  ctOriginalTo?: Match<string>;
  ctOriginalSourcePort?: Match<number>;
  ctOriginalDestinationPort?: Match<number>;
  /** What the routing tables say that the address is. */
  fromType?: Match<Open<"local" | "unicast" | "broadcast" | "multicast">>;
  toType?: Match<Open<"local" | "unicast" | "broadcast" | "multicast">>;
}

/** One field, a concatenation of several, or a number from 0 to below the one given, drawn by chance or in turn. */
export type Key = keyof Matches | readonly (keyof Matches)[] | { readonly random: number } | {
  readonly roundRobin: number;
};

/** What becomes of a packet. */
export type Verdict = "accept" | "drop" | "return" | "continue" | { readonly jump: string } | { readonly goto: string };

/** What a counter has counted. */
export interface Counts {
  packets: bigint;
  bytes: bigint;
}

type GivenCounts = { readonly [Name in keyof Counts]?: bigint | number };

/** A concatenation is a list with a value for each field. `*` alone stands for every key that has no element. */
export type ElementKey = Scalar | readonly (Scalar | readonly Scalar[])[];

/** An element of a set or a map. */
export type Element = ElementKey | {
  readonly key: ElementKey;
  readonly value?: ElementKey | Verdict;
  readonly timeoutMs?: number;
  /** The time that is left. */
  readonly expiresMs?: number;
  readonly counter?: GivenCounts;
  readonly comment?: string;
  /** The kernel's attributes that have no field here. A set that has no `type` has all its elements so. */
  readonly raw?: object;
};

/** Looks a key up in a named set or map, or in elements that the rule has itself. */
export type Lookup = { readonly key: Key } & ({ readonly set: string } | { readonly elements: readonly Element[] });

/** A rate of packets, or of bytes. */
export interface Limit {
  readonly rate: number;
  /** `second` if left out. */
  readonly per?: "second" | "minute" | "hour" | "day" | "week";
  readonly unit?: "packets" | "bytes";
  /** 5 packets, or no bytes, if left out. */
  readonly burst?: number;
  /** Matches what is over the rate, in place of what is within it. */
  readonly over?: boolean;
}

/** A number of bytes in all. */
export interface Quota {
  readonly bytes: number;
  readonly over?: boolean;
  readonly usedBytes?: number;
}

interface NatOptions {
  readonly random?: boolean;
  readonly fullyRandom?: boolean;
  readonly persistent?: boolean;
}

/** What a rule ends in. An address is `10.0.0.5`, `10.0.0.5:80` or `[2001:db8::5]:80`, each part also as a range. */
export type Action =
  | Verdict
  | "reject"
  | "masquerade"
  | "redirect"
  | { readonly reject: Open<"tcp-reset" | "port-unreachable" | "admin-prohibited"> | number; readonly icmpx?: boolean }
  | { readonly snat: string | { readonly map: Lookup } } & NatOptions
  | { readonly dnat: string | { readonly map: Lookup } } & NatOptions
  | { readonly masquerade: true | Scalar } & NatOptions
  | { readonly redirect: true | Scalar } & NatOptions
  | { readonly map: Lookup };

/** A number, or the bits of `value` under `mask` with the others kept. `copy` keeps no others. */
type NewMark<Other> =
  | number
  | Other
  | { readonly value: number; readonly mask: number }
  | { readonly copy: Other; readonly mask: number }
  | { readonly flip: number }
  | { readonly map: Lookup };

/** Matches, and then what is done, in the order of these fields. */
export interface RuleStep extends Matches {
  lookup?: Lookup & { readonly not?: boolean };
  /** Whether the route back to the source leaves by the link that the packet came in on. */
  reversePath?: boolean;
  /** A string names one of the table's, here and for `quota` and `counter`. */
  limit?: Limit | string;
  quota?: Quota | string;
  counter?: boolean | GivenCounts | string;
  log?: boolean | {
    readonly prefix?: string;
    readonly level?: "emerg" | "alert" | "crit" | "err" | "warn" | "notice" | "info" | "debug" | "audit";
    /** What else the kernel's log shows. */
    readonly flags?: readonly ("tcp-sequence" | "tcp-options" | "ip-options" | "uid" | "ether")[];
    /** Sends the packet to `log(group)` in place of the kernel's log. */
    readonly group?: number;
    readonly snapLength?: number;
    readonly queueThreshold?: number;
  };
  setMark?: NewMark<"ctMark">;
  setCtMark?: NewMark<"mark">;
  /** The name of a conntrack helper among the table's `objects`. */
  setCtHelper?: string;
  setDscp?: Scalar;
  /** A size, or `route` for what the route's MTU allows. */
  clampMss?: number | "route";
  addTo?: {
    readonly set: string;
    readonly key: keyof Matches | readonly (keyof Matches)[];
    readonly timeoutMs?: number;
    /** Starts the timeout again for a key that is there. */
    readonly update?: boolean;
    /** A limit for each key. The rule goes on only where it matches. */
    readonly limit?: Limit;
  };
  /** The name of a flowtable. */
  offload?: string;
  notrack?: boolean;
  trace?: boolean;
  action?: Action;
}

/** A rule has either the fields of one step, or `steps`, or `expressions`. */
export interface Rule extends RuleStep {
  steps?: readonly RuleStep[];
  /** The kernel's form, for a rule that the fields cannot say wholly. Bytes are hex. */
  expressions?: readonly { readonly name: string; readonly data?: unknown }[];
  comment?: string;
  /** What another program keeps with it, as hex. */
  userdata?: string;
}

interface Annotated {
  comment?: string;
  /** What another program keeps with it, as hex. */
  userdata?: string;
}

/** With a `hook` it is a base chain, which packets enter. Any other is reached by a jump. */
export interface Chain extends Annotated {
  /** `filter` if left out. */
  type?: "filter" | "nat" | "route";
  hook?: "prerouting" | "input" | "forward" | "output" | "postrouting" | "ingress" | "egress";
  /** Lower runs first. If left out, nft's usual one for the type and the hook. */
  priority?: number;
  /** `accept` if left out. */
  policy?: "accept" | "drop";
  /** For `ingress` and `egress`. */
  links?: readonly string[];
  /** Whether the hardware runs it. */
  offload?: boolean;
  /** What iptables counts for the policy. */
  counter?: GivenCounts;
  rules?: readonly Rule[];
}

/** What a set can hold. */
export type SetType = Open<"ipv4" | "ipv6" | "mac" | "port" | "ipProtocol" | "linkName" | "mark">;

/** A set, or with `map` a map. */
export interface FirewallSet extends Annotated {
  type?: SetType | readonly SetType[];
  map?: "verdict" | SetType | readonly SetType[];
  /** Allows prefixes and ranges. */
  interval?: boolean;
  /** The timeout of an element that has none of its own. */
  timeoutMs?: number;
  /** Allows an element a timeout. `timeoutMs` implies it. */
  timeouts?: boolean;
  gcIntervalMs?: number;
  /** Rules add to it. */
  dynamic?: boolean;
  constant?: boolean;
  /** The most elements. */
  size?: number;
  /** Gives each element a counter. */
  counter?: boolean;
  /** In place of the fields above: the kernel's attributes, for a set that they cannot say. */
  raw?: object;
  /** If left out, the set keeps those that it has. If given, it also keeps those that expire or that rules add. */
  elements?: Iterable<Element> | AsyncIterable<Element>;
}

/** Forwards the packets of flows that a rule has offloaded, past the chains. */
export interface Flowtable {
  links?: readonly string[];
  priority?: number;
  offload?: boolean;
  counter?: boolean;
}

/** Says which table is meant. */
export interface TableName {
  readonly family: TableFamily;
  readonly name: string;
}

/** A whole table. */
export interface Table extends TableName, Annotated {
  /** Its chains get no packets. */
  dormant?: boolean;
  /** Only another program's socket can change it, and it ends with that socket. It cannot be written back. */
  owned?: boolean;
  chains?: Record<string, Chain>;
  sets?: Record<string, FirewallSet>;
  counters?: Record<string, GivenCounts & Annotated>;
  quotas?: Record<string, Quota & Annotated>;
  limits?: Record<string, Limit & Annotated>;
  /** Named objects of other types, in the kernel's form. */
  objects?: readonly ({ readonly name: string; readonly type: number; readonly data?: unknown } & Annotated)[];
  flowtables?: Record<string, Flowtable>;
  /** The order in which nft lists them, as in `quota q`, where the fields above do not give it. */
  order?: readonly string[];
}

/** A table as it is listed. */
export interface ListedTable extends Table {
  chains: Record<string, Chain & { rules: Rule[] }>;
  sets?: Record<string, FirewallSet & { elements: Element[] }>;
  counters?: Record<string, Counts & Annotated>;
}

/** One thing that `apply` does. */
export interface FirewallStep {
  readonly action: "add" | "set" | "delete";
  readonly type:
    | "table"
    | "chain"
    | "rule"
    | "set"
    | "elements"
    | "counter"
    | "quota"
    | "limit"
    | "object"
    | "flowtable";
  readonly family: TableFamily;
  readonly table: string;
  /** Of the object itself, of a rule's chain, or of the elements' set. */
  readonly name: string;
  /** A rule's place in its chain, from 0: afterwards if it is added, and before if it is deleted. */
  readonly position?: number;
  /** A rule; a list of elements; or the object's own fields, without its rules or elements. */
  readonly object: object;
}
