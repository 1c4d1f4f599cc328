// Generated from specs/rt-rule.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** What a rule does with a packet that it matches. */
export type FrAct = "unspec" | "to-tbl" | "goto" | "nop" | "res3" | "res4" | "blackhole" | "unreachable" | "prohibit";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A rule. */
export interface FibRuleAttrs {
  family: number;
  dstLen: number;
  srcLen: number;
  tos: number;
  table: number;
  action: FrAct | number;
  /** 2 inverts the match; 4, 8 and 16 say that its target, iif or oif is missing. */
  flags: number;
  dst?: string;
  src?: string;
  iifname?: string;
  /** The priority to go on at. */
  goto?: number;
  priority?: number;
  fwmark?: number;
  /** The realms. */
  flow?: number;
  tunId?: bigint;
  suppressIfgroup?: number;
  /** All ones for none. */
  suppressPrefixlen?: number;
  fwmask?: number;
  oifname?: string;
  l3mdev?: number;
  uidRange?: FibRuleUidRange;
  protocol?: number;
  ipProto?: number;
  sportRange?: FibRulePortRange;
  dportRange?: FibRulePortRange;
  dscp?: number;
  flowlabel?: number;
  flowlabelMask?: number;
  sportMask?: number;
  dportMask?: number;
  dscpMask?: number;
  $unknown?: UnknownAttribute[];
}

/** A rule. */
export interface FibRuleAttrsRequest {
  readonly family?: number | bigint | undefined;
  readonly dstLen?: number | bigint | undefined;
  readonly srcLen?: number | bigint | undefined;
  readonly tos?: number | bigint | undefined;
  readonly table?: number | bigint | undefined;
  readonly action?: FrAct | number | bigint | undefined;
  /** 2 inverts the match; 4, 8 and 16 say that its target, iif or oif is missing. */
  readonly flags?: number | bigint | undefined;
  readonly dst?: string | Uint8Array | undefined;
  readonly src?: string | Uint8Array | undefined;
  readonly iifname?: string | undefined;
  /** The priority to go on at. */
  readonly goto?: number | bigint | undefined;
  readonly priority?: number | bigint | undefined;
  readonly fwmark?: number | bigint | undefined;
  /** The realms. */
  readonly flow?: number | bigint | undefined;
  readonly tunId?: number | bigint | undefined;
  readonly suppressIfgroup?: number | bigint | undefined;
  /** All ones for none. */
  readonly suppressPrefixlen?: number | bigint | undefined;
  readonly fwmask?: number | bigint | undefined;
  readonly oifname?: string | undefined;
  readonly l3mdev?: number | bigint | undefined;
  readonly uidRange?: FibRuleUidRangeRequest | Uint8Array | undefined;
  readonly protocol?: number | bigint | undefined;
  readonly ipProto?: number | bigint | undefined;
  readonly sportRange?: FibRulePortRangeRequest | Uint8Array | undefined;
  readonly dportRange?: FibRulePortRangeRequest | Uint8Array | undefined;
  readonly dscp?: number | bigint | undefined;
  readonly flowlabel?: number | bigint | undefined;
  readonly flowlabelMask?: number | bigint | undefined;
  readonly sportMask?: number | bigint | undefined;
  readonly dportMask?: number | bigint | undefined;
  readonly dscpMask?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Users, both ends included. */
export interface FibRuleUidRange {
  start?: number;
  end?: number;
  $extra?: Uint8Array;
}

/** Users, both ends included. */
export interface FibRuleUidRangeRequest {
  readonly start?: number | bigint | undefined;
  readonly end?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** Ports, both ends included. */
export interface FibRulePortRange {
  start?: number;
  end?: number;
  $extra?: Uint8Array;
}

/** Ports, both ends included. */
export interface FibRulePortRangeRequest {
  readonly start?: number | bigint | undefined;
  readonly end?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export type FibRuleAttrsColumns = {
  family: Uint8Array;
  dstLen: Uint8Array;
  srcLen: Uint8Array;
  tos: Uint8Array;
  table: Uint32Array;
  action: Uint8Array;
  flags: Uint32Array;
  goto: Uint32Array;
  priority: Uint32Array;
  fwmark: Uint32Array;
  flow: Uint32Array;
  tunId: BigUint64Array;
  suppressIfgroup: Uint32Array;
  suppressPrefixlen: Uint32Array;
  fwmask: Uint32Array;
  l3mdev: Uint8Array;
  protocol: Uint8Array;
  ipProto: Uint8Array;
  dscp: Uint8Array;
  flowlabel: Uint32Array;
  flowlabelMask: Uint32Array;
  sportMask: Uint16Array;
  dportMask: Uint16Array;
  dscpMask: Uint8Array;
};

export type Types = {
  do: {
    /** Adds a rule. Without excl, it adds a duplicate too. */
    newrule: { request: FibRuleAttrsRequest; reply: FibRuleAttrs | undefined };
    /** Deletes the first rule that matches. What the request leaves out matches anything. */
    delrule: { request: FibRuleAttrsRequest; reply: FibRuleAttrs | undefined };
  };
  dump: {
    /** Lists rules. */
    getrule: { request: FibRuleAttrsRequest; reply: FibRuleAttrs; columns: FibRuleAttrsColumns };
  };
  event:
    | { name: "newrule-ntf"; message: FibRuleAttrs }
    | { name: "delrule-ntf"; message: FibRuleAttrs };
  group: "rtnlgrp-ipv4-rule" | "rtnlgrp-ipv6-rule";
};

/** The rules that choose a routing table. */
const spec: Spec<Types> = {
  name: "rt-rule",
  tables: "TkxXVAEAAABYCQAA82S6b1AAAAAAAAAB0AIAAAUAAAA4AwAAAgAAAEgDAAAEAAAAqAMAACUAAABICAAAAgAAAFgIAAAJAAAA6AgAAAMAAAAHAHJ0LXJ1bGUHAG5ld3J1bGUAAAsAbmV3cnVsZS1udGYHAGRlbHJ1bGULAGRlbHJ1bGUtbnRmBwBnZXRydWxlEQBydG5sZ3JwLWlwdjQtcnVsZREAcnRubGdycC1pcHY2LXJ1bGUGAGZhbWlseQcAZHN0LWxlbgYAZHN0TGVuBwBzcmMtbGVuBgBzcmNMZW4DAHRvcwUAdGFibGUGAGFjdGlvbgYAdW5zcGVjBgB0by10YmwEAGdvdG8DAG5vcAQAcmVzMwQAcmVzNAkAYmxhY2tob2xlCwB1bnJlYWNoYWJsZQgAcHJvaGliaXQFAGZsYWdzAwBkc3QDAHNyYwcAaWlmbmFtZQgAcHJpb3JpdHkGAGZ3bWFyawQAZmxvdwYAdHVuLWlkBQB0dW5JZBAAc3VwcHJlc3MtaWZncm91cA8Ac3VwcHJlc3NJZmdyb3VwEgBzdXBwcmVzcy1wcmVmaXhsZW4RAHN1cHByZXNzUHJlZml4bGVuBgBmd21hc2sHAG9pZm5hbWUDAHBhZAYAbDNtZGV2CQB1aWQtcmFuZ2UIAHVpZFJhbmdlCABwcm90b2NvbAgAaXAtcHJvdG8HAGlwUHJvdG8LAHNwb3J0LXJhbmdlCgBzcG9ydFJhbmdlCwBkcG9ydC1yYW5nZQoAZHBvcnRSYW5nZQQAZHNjcAkAZmxvd2xhYmVsDgBmbG93bGFiZWwtbWFzaw0AZmxvd2xhYmVsTWFzawoAc3BvcnQtbWFzawkAc3BvcnRNYXNrCgBkcG9ydC1tYXNrCQBkcG9ydE1hc2sJAGRzY3AtbWFzawgAZHNjcE1hc2sFAHN0YXJ0AwBlbmQAAAAAAAAAWQAAAGIAAAABAAEAIAAAAAAAAABkAAAAYgAAAAEACAAAAAAAIAAAAHEAAABiAAAAAQABACEAAAAAAAAAegAAAGIAAAABAAgAAAAAACEAAACHAAAAYgAAAAEAAgAAACIAAAAAAAAAAACQAAAACAAAAKMAAAATAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAfwAAAAAAAAAAAAAAAAAHACEADAABAAAAAwAAAAAAAAAhAAAAAAACAAIACAAAAAAAAwAAAAAAAAAjAAAAAAACAAIABAAAAAAAtgAAALYAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQC+AAAAxwAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAM8AAADYAAAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEA4AAAAOAAAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQDlAAAA5QAAAAAAAAAEAAEAAAAAABIAAAAAAAAAAAEBAOwAAADsAAAAAAAAAAcAAQABAAAAAAAAAAAAAAAAAQEAPQEAAD0BAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBABEAQAARAEAALYAAAABAAAAAAAAAAAAAAAAAAQAAwAAAEkBAABJAQAAtgAAAAIAAAAAAAAAAAAAAAAABAADAAAATgEAAE4BAAAAAAAAAwAAAAAAAQAAAAAAAAADAAAAAAAEAQAABAEAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAFcBAABXAQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAYQEAAGEBAAAAAAAACgAAAAAAAAAAAAAAAAAAAAEEAABpAQAAaQEAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEAG8BAAB3AQAAAAAAAAwAAAAAAAAAAAAAAAIAAAAACAAAfgEAAJABAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAEBAChAQAAtQEAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAQQAAOUAAADlAAAAAAAAAA8AAAAAAAAABQAAAAAAAAAABAQAyAEAAMgBAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAEEAADQAQAA0AEAAAAAAAARAAAAAAACAAAAAAAAAAMAAAAAANkBAADZAQAAAAAAABIAAAAAAAAAAAAAACAABAAAAAAA3gEAAN4BAAAAAAAAEwAAAAAAAAAAAAAAAAAAAAABAQDmAQAA8QEAAAAAAAAUAAAAAgAAAAAAAAAAAAUAAAAAAPsBAAD7AQAAAAAAABUAAAAAAAAAAAAAAAAAAAAAAQEABQIAAA8CAAAAAAAAFgAAAAAAAAAAAAAAAAAAAAABAQAYAgAAJQIAAAAAAAAXAAAAAwAAAAAAAAAAAAUAAAAAADECAAA+AgAAAAAAABgAAAADAAAAAAAAAAAABQAAAAAASgIAAEoCAAAAAAAAGQAAAAAAAAAAAAAAAAAAAAABAQBQAgAAUAIAAAAAAAAaAAAAAAAAAAAAAAACAAAAAQQAAFsCAABrAgAAAAAAABsAAAAAAAAAAAAAAAIAAAABBAAAegIAAIYCAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAECAACRAgAAnQIAAAAAAAAdAAAAAAAAAAAAAAAAAAAAAQIAAKgCAACzAgAAAAAAAB4AAAAAAAAAAAAAAAAAAAABAQAAvQIAAL0CAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBADEAgAAxAIAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAL0CAAC9AgAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAxAIAAMQCAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgAAAAAAAAAAAAAAAAAJAAAAAAAAAAAAAAD0AAAAAAAAAAEAAAAAAAAA/AAAAAAAAAACAAAAAAAAAAQBAAAAAAAAAwAAAAAAAAAKAQAAAAAAAAQAAAAAAAAADwEAAAAAAAAFAAAAAAAAABUBAAAAAAAABgAAAAAAAAAbAQAAAAAAAAcAAAAAAAAAJgEAAAAAAAAIAAAAAAAAADMBAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////////////////////8AAAAADwAAAAAAAAAAAAAA/////////////////////wAAAAAPAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
