// Flows, as users see them.

import type { Open } from "../../base/input.ts";
import type { IpFamily } from "../../model/addresses.ts";
import type { IpProtocol } from "../../model/ip-protocols.ts";

/** What the packets of one direction of a flow have in common. */
export interface FlowTuple {
  from: string;
  to: string;
  /** For TCP, UDP and other protocols that have ports. */
  sourcePort?: number;
  destinationPort?: number;
  /** For ICMP and ICMPv6. */
  icmpType?: number;
  icmpCode?: number;
  icmpId?: number;
  /** A zone that holds for this direction alone. */
  zone?: number;
}

/** What has happened to a flow. */
export interface FlowStatus {
  /** A packet has come back. */
  seenReply: boolean;
  /** The kernel will not drop the flow to make room in a full table. */
  assured: boolean;
  /** A helper foresaw the flow, as FTP's does for a transfer. */
  expected: boolean;
  /** The source is translated, to `reply.to`. */
  snat: boolean;
  /** The destination is translated, to `reply.from`. */
  dnat: boolean;
  /** A flowtable forwards the flow's packets. */
  offloaded: boolean;
}

/** The state of a TCP or SCTP flow. A state that has no name here is a number. */
export type FlowState =
  | Open<"syn-sent" | "syn-recv" | "established" | "fin-wait" | "close-wait" | "last-ack" | "time-wait" | "close">
  | number;

/** A connection that the kernel tracks. */
export interface Flow extends FlowStatus {
  family: IpFamily;
  ipProtocol: IpProtocol;
  /** The first packet's addresses and ports, before any translation. */
  original: FlowTuple;
  /** The addresses and ports that an answer arrives with. */
  reply: FlowTuple;
  /** Tells the flow from a later one of the same tuple. Alone it is not unique. */
  id: number;
  /** A zone that holds for both directions. Absent for zone 0. */
  zone?: number;
  mark: number;
  state?: FlowState;
  /** The time until the kernel forgets the flow, if no packet comes. Absent while it is offloaded. */
  expiresS?: number;
  /** Only if the sysctl `net.netfilter.nf_conntrack_acct` was 1 when the flow began. */
  counters?: Record<"original" | "reply", { packets: bigint; bytes: bigint }>;
  /** Since 1970. Only if the sysctl `net.netfilter.nf_conntrack_timestamp` was 1 when the flow began. */
  startedMs?: number;
  /** As `startedMs`, in the event of a flow's end. */
  endedMs?: number;
  /** The helper that reads the flow's payload, such as `ftp`. */
  helper?: string;
  /** The numbers of the labels that are set. */
  labels?: number[];
}

/** Names one flow, by the whole tuple of either direction. A listed flow is such a key. */
export interface FlowKey {
  readonly ipProtocol: IpProtocol;
  readonly original?: Readonly<FlowTuple> | undefined;
  readonly reply?: Readonly<FlowTuple> | undefined;
  /** Zone 0 if left out. */
  readonly zone?: number | undefined;
  /** If given, a flow with another id counts as absent. */
  readonly id?: number | undefined;
}

type Optional<T> = { readonly [Key in keyof T]?: T[Key] | undefined };

/** Some parts of a tuple. `from` and `to` are addresses or prefixes. */
export type TupleFilter = Optional<Omit<FlowTuple, "zone">>;

/** What `list` takes. A flow must fit every field that is given. */
export interface FlowFilter extends Optional<FlowStatus & Pick<Flow, "family" | "ipProtocol" | "state" | "mark">> {
  readonly original?: TupleFilter | undefined;
  readonly reply?: TupleFilter | undefined;
  /** The zone of both directions, or of either. Every zone if left out. */
  readonly zone?: number | undefined;
  /** The bits that are compared with `mark`. All of them if left out. */
  readonly markMask?: number | undefined;
}
