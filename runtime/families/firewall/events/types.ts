// What `watch`, `log` and `trace` yield.

import type { DecodeError } from "../../../base/errors.ts";
import type { IpFamily } from "../../../model/addresses.ts";
import type { IpProtocol } from "../../../model/ip-protocols.ts";
import type { Element, FirewallStep, Rule, Scalar, TableFamily, Verdict } from "../types.ts";

/** Events were lost before this one. */
export interface Overrun {
  type: "overrun";
  cause?: DecodeError;
}

export type ObjectType = FirewallStep["type"];

/** One atomic change of the ruleset, and the program that made it. */
export interface Commit {
  generation: number;
  /** As the first PID namespace numbers it, and of the thread that sent the change. */
  pid?: number;
  program?: string;
}

interface Changed<Type extends ObjectType> {
  type: Type;
  /** `new` is for an object that came or changed. */
  action: "new" | "delete";
  family: TableFamily;
  table: string;
  /** Of the object itself, of a rule's chain, or of the elements' set. */
  name: string;
  /** The kernel's number for the object. Elements have none. */
  handle?: number;
  /** A rule; a list of elements; or the object's own fields. What was deleted has none, except for elements. */
  object?: Type extends "rule" ? Rule : Type extends "elements" ? Element[] : object;
  /** The events of one commit come together, and share this. A quota that has run out has none. */
  commit?: Commit;
}

/** What `watch` yields. */
export type FirewallEvent<Type extends ObjectType = ObjectType> = { [Each in Type]: Changed<Each> }[Type] | Overrun;

/** A packet's headers, under the names that rules match them by. It has only the fields that apply to it. */
export interface Packet {
  iifIndex?: number;
  oifIndex?: number;
  mark?: number;
  uid?: number;
  gid?: number;
  sourceMac?: string;
  destinationMac?: string;
  vlan?: number;
  etherType?: Scalar;
  family?: IpFamily;
  /** In bytes, from the start of the IP header. */
  length?: number;
  from?: string;
  to?: string;
  dscp?: Scalar;
  ttl?: number;
  hopLimit?: number;
  ipProtocol?: IpProtocol;
  sourcePort?: number;
  destinationPort?: number;
  tcpFlags?: string[];
  icmpType?: Scalar;
  icmpCode?: number;
  icmpv6Type?: Scalar;
  icmpv6Code?: number;
}

/** What `log` yields. */
export type LogEvent = Overrun | {
  type: "packet";
  /** That of the rule's `log`. */
  prefix?: string;
  packet: Packet;
  /** The packet's first bytes, from its network header on. */
  payload: Uint8Array;
};

/** What `trace` yields: a rule that matched, the end of a chain, or a base chain's policy. */
export type TraceEvent = Overrun | {
  type: "rule" | "return" | "policy";
  /** The same for each step of one packet. */
  id: number;
  family: TableFamily;
  table: string;
  chain: string;
  handle?: number;
  /** The rule that has this handle when the event is taken, if there is one. */
  rule?: Rule;
  /** A number is the kernel's code for one that has no name here, such as that of a packet that was queued. */
  verdict: Verdict | number;
  packet: Packet;
};
