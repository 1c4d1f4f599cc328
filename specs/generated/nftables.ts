// Generated from specs/nftables.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

type KeyOfAny<T> = T extends Uint8Array ? never : keyof T;
/** One of a sub-message's formats. The keys of the others read as undefined. */
type OneOf<T, All = T> = T extends unknown ? T & { [Key in Exclude<KeyOfAny<All>, keyof T>]?: undefined } : never;

/** What a step of a trace is. */
export type TraceTypes = "unspec" | "policy" | "return" | "rule";

/** How bytes are compared. */
export type CmpOps = "eq" | "neq" | "lt" | "lte" | "gt" | "gte";

/** What a ct expression reads or sets. */
export type CtKeys = "state" | "direction" | "status" | "mark" | "secmark" | "expiration" | "helper" | "l3protocol" | "src" | "dst" | "protocol" | "proto-src" | "proto-dst" | "labels" | "pkts" | "bytes" | "avgpkt" | "zone" | "eventmask" | "src-ip" | "dst-ip" | "src-ip6" | "dst-ip6" | "id";

/** What a meta expression reads or sets. */
export type MetaKeys = "len" | "protocol" | "priority" | "mark" | "iif" | "oif" | "iifname" | "oifname" | "iiftype" | "oiftype" | "skuid" | "skgid" | "nftrace" | "rtclassid" | "secmark" | "nfproto" | "l4proto" | "bri-iifname" | "bri-oifname" | "pkttype" | "cpu" | "iifgroup" | "oifgroup" | "cgroup" | "prandom" | "secpath" | "iifkind" | "oifkind" | "bri-iifpvid" | "bri-iifvproto" | "time-ns" | "time-day" | "time-hour" | "sdif" | "sdifname" | "bri-broute";

/** The header from which an offset counts. */
export type PayloadBases = "ll-header" | "network-header" | "transport-header" | "inner-header" | "tun-header";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The start of a batch. A generation that is no longer the present one gives ERESTART. */
export interface Batch {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  genid?: number;
  $unknown?: UnknownAttribute[];
}

/** The start of a batch. A generation that is no longer the present one gives ERESTART. */
export interface BatchRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly genid?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A table. */
export interface Table {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  name?: string;
  flags?: number;
  use?: number;
  handle?: bigint;
  userdata?: Uint8Array;
  owner?: number;
  $unknown?: UnknownAttribute[];
}

/** A table. */
export interface TableRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly name?: string | undefined;
  readonly flags?: number | bigint | undefined;
  readonly use?: number | bigint | undefined;
  readonly handle?: number | bigint | undefined;
  readonly userdata?: Uint8Array | undefined;
  readonly owner?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A chain. */
export interface Chain {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  table?: string;
  handle?: bigint;
  name?: string;
  hook?: Hook;
  policy?: number;
  use?: number;
  type?: string;
  counters?: Counter;
  flags?: number;
  id?: number;
  userdata?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A chain. */
export interface ChainRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly table?: string | undefined;
  readonly handle?: number | bigint | undefined;
  readonly name?: string | undefined;
  readonly hook?: HookRequest | undefined;
  readonly policy?: number | bigint | undefined;
  readonly use?: number | bigint | undefined;
  readonly type?: string | undefined;
  readonly counters?: CounterRequest | undefined;
  readonly flags?: number | bigint | undefined;
  readonly id?: number | bigint | undefined;
  readonly userdata?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A rule. */
export interface Rule {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  table?: string;
  chain?: string;
  handle?: bigint;
  expressions?: Expressions;
  compat?: RuleCompat;
  position?: bigint;
  userdata?: Uint8Array;
  id?: number;
  positionId?: number;
  chainId?: number;
  $unknown?: UnknownAttribute[];
}

/** A rule. */
export interface RuleRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly table?: string | undefined;
  readonly chain?: string | undefined;
  readonly handle?: number | bigint | undefined;
  readonly expressions?: ExpressionsRequest | undefined;
  readonly compat?: RuleCompatRequest | undefined;
  readonly position?: number | bigint | undefined;
  readonly userdata?: Uint8Array | undefined;
  readonly id?: number | bigint | undefined;
  readonly positionId?: number | bigint | undefined;
  readonly chainId?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A set or a map. */
export interface Set {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  table?: string;
  name?: string;
  flags?: number;
  keyType?: number;
  keyLen?: number;
  dataType?: number;
  dataLen?: number;
  policy?: number;
  desc?: SetDesc;
  id?: number;
  timeout?: bigint;
  gcInterval?: number;
  userdata?: Uint8Array;
  objType?: number;
  handle?: bigint;
  expr?: Expression;
  expressions?: Expressions;
  type?: string;
  count?: number;
  $unknown?: UnknownAttribute[];
}

/** A set or a map. */
export interface SetRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly table?: string | undefined;
  readonly name?: string | undefined;
  readonly flags?: number | bigint | undefined;
  readonly keyType?: number | bigint | undefined;
  readonly keyLen?: number | bigint | undefined;
  readonly dataType?: number | bigint | undefined;
  readonly dataLen?: number | bigint | undefined;
  readonly policy?: number | bigint | undefined;
  readonly desc?: SetDescRequest | undefined;
  readonly id?: number | bigint | undefined;
  readonly timeout?: number | bigint | undefined;
  readonly gcInterval?: number | bigint | undefined;
  readonly userdata?: Uint8Array | undefined;
  readonly objType?: number | bigint | undefined;
  readonly handle?: number | bigint | undefined;
  readonly expr?: ExpressionRequest | undefined;
  readonly expressions?: ExpressionsRequest | undefined;
  readonly type?: string | undefined;
  readonly count?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Elements of one set. A deletion without `elements` empties the set. */
export interface ElementList {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  table?: string;
  set?: string;
  elements?: Element[];
  setId?: number;
  $unknown?: UnknownAttribute[];
}

/** Elements of one set. A deletion without `elements` empties the set. */
export interface ElementListRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly table?: string | undefined;
  readonly set?: string | undefined;
  readonly elements?: readonly ElementRequest[] | undefined;
  readonly setId?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A named object. The data of a type that is not described here is bytes. */
export interface Object {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  table?: string;
  name?: string;
  type?: number;
  data?: OneOf<Counter | Quota | CtHelper | Limit | Uint8Array>;
  use?: number;
  handle?: bigint;
  userdata?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A named object. The data of a type that is not described here is bytes. */
export interface ObjectRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly table?: string | undefined;
  readonly name?: string | undefined;
  readonly type?: number | bigint | undefined;
  readonly data?: CounterRequest | QuotaRequest | CtHelperRequest | LimitRequest | Uint8Array | undefined;
  readonly use?: number | bigint | undefined;
  readonly handle?: number | bigint | undefined;
  readonly userdata?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A flowtable. */
export interface Flowtable {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  table?: string;
  name?: string;
  hook?: FlowtableHook;
  use?: number;
  handle?: bigint;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** A flowtable. */
export interface FlowtableRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly table?: string | undefined;
  readonly name?: string | undefined;
  readonly hook?: FlowtableHookRequest | undefined;
  readonly use?: number | bigint | undefined;
  readonly handle?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The count of commits, and in an event the program that made one. */
export interface Generation {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  id?: number;
  procPid?: number;
  procName?: string;
  $unknown?: UnknownAttribute[];
}

/** The count of commits, and in an event the program that made one. */
export interface GenerationRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly id?: number | bigint | undefined;
  readonly procPid?: number | bigint | undefined;
  readonly procName?: string | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** One step of a packet that is traced. */
export interface Trace {
  nfgenFamily: number;
  version: number;
  /** In a reply, the low half of the generation. */
  resId: number;
  table?: string;
  chain?: string;
  ruleHandle?: bigint;
  type?: TraceTypes | number;
  verdict?: Verdict;
  id?: number;
  llHeader?: Uint8Array;
  networkHeader?: Uint8Array;
  transportHeader?: Uint8Array;
  iif?: number;
  iiftype?: number;
  oif?: number;
  oiftype?: number;
  mark?: number;
  nfproto?: number;
  policy?: number;
  $unknown?: UnknownAttribute[];
}

/** One step of a packet that is traced. */
export interface TraceRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In a reply, the low half of the generation. */
  readonly resId?: number | bigint | undefined;
  readonly table?: string | undefined;
  readonly chain?: string | undefined;
  readonly ruleHandle?: number | bigint | undefined;
  readonly type?: TraceTypes | number | bigint | undefined;
  readonly verdict?: VerdictRequest | undefined;
  readonly id?: number | bigint | undefined;
  readonly llHeader?: Uint8Array | undefined;
  readonly networkHeader?: Uint8Array | undefined;
  readonly transportHeader?: Uint8Array | undefined;
  readonly iif?: number | bigint | undefined;
  readonly iiftype?: number | bigint | undefined;
  readonly oif?: number | bigint | undefined;
  readonly oiftype?: number | bigint | undefined;
  readonly mark?: number | bigint | undefined;
  readonly nfproto?: number | bigint | undefined;
  readonly policy?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Where a base chain gets its packets. */
export interface Hook {
  hooknum?: number;
  priority?: number;
  dev?: string;
  devs?: Devices;
  $unknown?: UnknownAttribute[];
}

/** Where a base chain gets its packets. */
export interface HookRequest {
  readonly hooknum?: number | bigint | undefined;
  readonly priority?: number | bigint | undefined;
  readonly dev?: string | undefined;
  readonly devs?: DevicesRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Counts packets and bytes. */
export interface Counter {
  bytes?: bigint;
  packets?: bigint;
  $unknown?: UnknownAttribute[];
}

/** Counts packets and bytes. */
export interface CounterRequest {
  readonly bytes?: number | bigint | undefined;
  readonly packets?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Expressions, in their order. */
export interface Expressions {
  elem?: Expression[];
  $unknown?: UnknownAttribute[];
}

/** Expressions, in their order. */
export interface ExpressionsRequest {
  readonly elem?: readonly ExpressionRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The protocol that the extensions of iptables in a rule are checked against. */
export interface RuleCompat {
  proto?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** The protocol that the extensions of iptables in a rule are checked against. */
export interface RuleCompatRequest {
  readonly proto?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The size of a set, and the fields of a concatenation with ranges. */
export interface SetDesc {
  size?: number;
  concat?: SetFields;
  $unknown?: UnknownAttribute[];
}

/** The size of a set, and the fields of a concatenation with ranges. */
export interface SetDescRequest {
  readonly size?: number | bigint | undefined;
  readonly concat?: SetFieldsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An expression. The data of a kind that is not described here is bytes. */
export interface Expression {
  name?: string;
  data?: OneOf<Bitwise | Byteorder | Cmp | Counter | Ct | Dynset | Exthdr | Fib | FlowOffload | Immediate | Last | Limit | Log | Lookup | Masq | Meta | Nat | Numgen | Objref | Osf | Payload | Quota | Range | Redir | Reject | Rt | Uint8Array>;
  $unknown?: UnknownAttribute[];
}

/** An expression. The data of a kind that is not described here is bytes. */
export interface ExpressionRequest {
  readonly name?: string | undefined;
  readonly data?: BitwiseRequest | ByteorderRequest | CmpRequest | CounterRequest | CtRequest | DynsetRequest | ExthdrRequest | FibRequest | FlowOffloadRequest | ImmediateRequest | LastRequest | LimitRequest | LogRequest | LookupRequest | MasqRequest | MetaRequest | NatRequest | NumgenRequest | ObjrefRequest | OsfRequest | PayloadRequest | QuotaRequest | RangeRequest | RedirRequest | RejectRequest | RtRequest | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An element, or one end of an interval. */
export interface Element {
  key?: Data;
  data?: Data;
  flags?: number;
  timeout?: bigint;
  expiration?: bigint;
  userdata?: Uint8Array;
  expr?: Expression;
  objref?: string;
  keyEnd?: Data;
  expressions?: Expressions;
  $unknown?: UnknownAttribute[];
}

/** An element, or one end of an interval. */
export interface ElementRequest {
  readonly key?: DataRequest | undefined;
  readonly data?: DataRequest | undefined;
  readonly flags?: number | bigint | undefined;
  readonly timeout?: number | bigint | undefined;
  readonly expiration?: number | bigint | undefined;
  readonly userdata?: Uint8Array | undefined;
  readonly expr?: ExpressionRequest | undefined;
  readonly objref?: string | undefined;
  readonly keyEnd?: DataRequest | undefined;
  readonly expressions?: ExpressionsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Matches up to a number of bytes, or over it. */
export interface Quota {
  bytes?: bigint;
  flags?: number;
  consumed?: bigint;
  $unknown?: UnknownAttribute[];
}

/** Matches up to a number of bytes, or over it. */
export interface QuotaRequest {
  readonly bytes?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly consumed?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A conntrack helper, such as `ftp`, for a family and a protocol. */
export interface CtHelper {
  name?: string;
  l3proto?: number;
  l4proto?: number;
  $unknown?: UnknownAttribute[];
}

/** A conntrack helper, such as `ftp`, for a family and a protocol. */
export interface CtHelperRequest {
  readonly name?: string | undefined;
  readonly l3proto?: number | bigint | undefined;
  readonly l4proto?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Matches up to a rate, or over it. */
export interface Limit {
  rate?: bigint;
  unit?: bigint;
  burst?: number;
  type?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** Matches up to a rate, or over it. */
export interface LimitRequest {
  readonly rate?: number | bigint | undefined;
  readonly unit?: number | bigint | undefined;
  readonly burst?: number | bigint | undefined;
  readonly type?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Where a flowtable gets its packets. */
export interface FlowtableHook {
  num?: number;
  priority?: number;
  devs?: Devices;
  $unknown?: UnknownAttribute[];
}

/** Where a flowtable gets its packets. */
export interface FlowtableHookRequest {
  readonly num?: number | bigint | undefined;
  readonly priority?: number | bigint | undefined;
  readonly devs?: DevicesRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What becomes of a packet. */
export interface Verdict {
  code?: number;
  chain?: string;
  chainId?: number;
  $unknown?: UnknownAttribute[];
}

/** What becomes of a packet. */
export interface VerdictRequest {
  readonly code?: number | bigint | undefined;
  readonly chain?: string | undefined;
  readonly chainId?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Links by name. */
export interface Devices {
  name?: string[];
  prefix?: string[];
  $unknown?: UnknownAttribute[];
}

/** Links by name. */
export interface DevicesRequest {
  readonly name?: readonly string[] | undefined;
  readonly prefix?: readonly string[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The fields of a concatenation. */
export interface SetFields {
  elem?: SetField[];
  $unknown?: UnknownAttribute[];
}

/** The fields of a concatenation. */
export interface SetFieldsRequest {
  readonly elem?: readonly SetFieldRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Masks or shifts a register. */
export interface Bitwise {
  sreg?: number;
  dreg?: number;
  len?: number;
  mask?: Data;
  xor?: Data;
  op?: number;
  data?: Data;
  $unknown?: UnknownAttribute[];
}

/** Masks or shifts a register. */
export interface BitwiseRequest {
  readonly sreg?: number | bigint | undefined;
  readonly dreg?: number | bigint | undefined;
  readonly len?: number | bigint | undefined;
  readonly mask?: DataRequest | undefined;
  readonly xor?: DataRequest | undefined;
  readonly op?: number | bigint | undefined;
  readonly data?: DataRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Swaps the bytes of a register. */
export interface Byteorder {
  sreg?: number;
  dreg?: number;
  op?: number;
  len?: number;
  size?: number;
  $unknown?: UnknownAttribute[];
}

/** Swaps the bytes of a register. */
export interface ByteorderRequest {
  readonly sreg?: number | bigint | undefined;
  readonly dreg?: number | bigint | undefined;
  readonly op?: number | bigint | undefined;
  readonly len?: number | bigint | undefined;
  readonly size?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Compares a register with a constant. */
export interface Cmp {
  sreg?: number;
  op?: CmpOps | number;
  data?: Data;
  $unknown?: UnknownAttribute[];
}

/** Compares a register with a constant. */
export interface CmpRequest {
  readonly sreg?: number | bigint | undefined;
  readonly op?: CmpOps | number | bigint | undefined;
  readonly data?: DataRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Reads or sets a field of the flow. */
export interface Ct {
  dreg?: number;
  key?: CtKeys | number;
  direction?: number;
  sreg?: number;
  $unknown?: UnknownAttribute[];
}

/** Reads or sets a field of the flow. */
export interface CtRequest {
  readonly dreg?: number | bigint | undefined;
  readonly key?: CtKeys | number | bigint | undefined;
  readonly direction?: number | bigint | undefined;
  readonly sreg?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Adds to a set, or deletes from it. */
export interface Dynset {
  setName?: string;
  setId?: number;
  op?: number;
  sregKey?: number;
  sregData?: number;
  timeout?: bigint;
  expr?: Expression;
  flags?: number;
  expressions?: Expressions;
  $unknown?: UnknownAttribute[];
}

/** Adds to a set, or deletes from it. */
export interface DynsetRequest {
  readonly setName?: string | undefined;
  readonly setId?: number | bigint | undefined;
  readonly op?: number | bigint | undefined;
  readonly sregKey?: number | bigint | undefined;
  readonly sregData?: number | bigint | undefined;
  readonly timeout?: number | bigint | undefined;
  readonly expr?: ExpressionRequest | undefined;
  readonly flags?: number | bigint | undefined;
  readonly expressions?: ExpressionsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Reads or writes an extension header or an option. */
export interface Exthdr {
  dreg?: number;
  type?: number;
  offset?: number;
  len?: number;
  flags?: number;
  op?: number;
  sreg?: number;
  $unknown?: UnknownAttribute[];
}

/** Reads or writes an extension header or an option. */
export interface ExthdrRequest {
  readonly dreg?: number | bigint | undefined;
  readonly type?: number | bigint | undefined;
  readonly offset?: number | bigint | undefined;
  readonly len?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly op?: number | bigint | undefined;
  readonly sreg?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Looks an address up in the routing tables. */
export interface Fib {
  dreg?: number;
  result?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** Looks an address up in the routing tables. */
export interface FibRequest {
  readonly dreg?: number | bigint | undefined;
  readonly result?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Adds the flow to a flowtable. */
export interface FlowOffload {
  tableName?: string;
  $unknown?: UnknownAttribute[];
}

/** Adds the flow to a flowtable. */
export interface FlowOffloadRequest {
  readonly tableName?: string | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Puts a constant in a register. */
export interface Immediate {
  dreg?: number;
  data?: Data;
  $unknown?: UnknownAttribute[];
}

/** Puts a constant in a register. */
export interface ImmediateRequest {
  readonly dreg?: number | bigint | undefined;
  readonly data?: DataRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Notes when it was last reached. */
export interface Last {
  set?: number;
  msecs?: bigint;
  $unknown?: UnknownAttribute[];
}

/** Notes when it was last reached. */
export interface LastRequest {
  readonly set?: number | bigint | undefined;
  readonly msecs?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Logs the packet. */
export interface Log {
  group?: number;
  prefix?: string;
  snaplen?: number;
  qthreshold?: number;
  level?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** Logs the packet. */
export interface LogRequest {
  readonly group?: number | bigint | undefined;
  readonly prefix?: string | undefined;
  readonly snaplen?: number | bigint | undefined;
  readonly qthreshold?: number | bigint | undefined;
  readonly level?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Looks a register up in a set or a map. */
export interface Lookup {
  set?: string;
  sreg?: number;
  dreg?: number;
  setId?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** Looks a register up in a set or a map. */
export interface LookupRequest {
  readonly set?: string | undefined;
  readonly sreg?: number | bigint | undefined;
  readonly dreg?: number | bigint | undefined;
  readonly setId?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Translates the source to the address of the link. */
export interface Masq {
  flags?: number;
  regProtoMin?: number;
  regProtoMax?: number;
  $unknown?: UnknownAttribute[];
}

/** Translates the source to the address of the link. */
export interface MasqRequest {
  readonly flags?: number | bigint | undefined;
  readonly regProtoMin?: number | bigint | undefined;
  readonly regProtoMax?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Reads or sets what is known about the packet. */
export interface Meta {
  dreg?: number;
  key?: MetaKeys | number;
  sreg?: number;
  $unknown?: UnknownAttribute[];
}

/** Reads or sets what is known about the packet. */
export interface MetaRequest {
  readonly dreg?: number | bigint | undefined;
  readonly key?: MetaKeys | number | bigint | undefined;
  readonly sreg?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Translates the source or the destination. */
export interface Nat {
  type?: number;
  family?: number;
  regAddrMin?: number;
  regAddrMax?: number;
  regProtoMin?: number;
  regProtoMax?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** Translates the source or the destination. */
export interface NatRequest {
  readonly type?: number | bigint | undefined;
  readonly family?: number | bigint | undefined;
  readonly regAddrMin?: number | bigint | undefined;
  readonly regAddrMax?: number | bigint | undefined;
  readonly regProtoMin?: number | bigint | undefined;
  readonly regProtoMax?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Draws a number below a modulus, in turn (type 0) or by chance (type 1). */
export interface Numgen {
  dreg?: number;
  modulus?: number;
  type?: number;
  offset?: number;
  $unknown?: UnknownAttribute[];
}

/** Draws a number below a modulus, in turn (type 0) or by chance (type 1). */
export interface NumgenRequest {
  readonly dreg?: number | bigint | undefined;
  readonly modulus?: number | bigint | undefined;
  readonly type?: number | bigint | undefined;
  readonly offset?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Uses a named object. */
export interface Objref {
  immType?: number;
  immName?: string;
  setSreg?: number;
  setName?: string;
  setId?: number;
  $unknown?: UnknownAttribute[];
}

/** Uses a named object. */
export interface ObjrefRequest {
  readonly immType?: number | bigint | undefined;
  readonly immName?: string | undefined;
  readonly setSreg?: number | bigint | undefined;
  readonly setName?: string | undefined;
  readonly setId?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Guesses the sender's operating system. */
export interface Osf {
  dreg?: number;
  ttl?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** Guesses the sender's operating system. */
export interface OsfRequest {
  readonly dreg?: number | bigint | undefined;
  readonly ttl?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Reads or writes bytes of the packet. */
export interface Payload {
  dreg?: number;
  base?: PayloadBases | number;
  offset?: number;
  len?: number;
  sreg?: number;
  csumType?: number;
  csumOffset?: number;
  csumFlags?: number;
  $unknown?: UnknownAttribute[];
}

/** Reads or writes bytes of the packet. */
export interface PayloadRequest {
  readonly dreg?: number | bigint | undefined;
  readonly base?: PayloadBases | number | bigint | undefined;
  readonly offset?: number | bigint | undefined;
  readonly len?: number | bigint | undefined;
  readonly sreg?: number | bigint | undefined;
  readonly csumType?: number | bigint | undefined;
  readonly csumOffset?: number | bigint | undefined;
  readonly csumFlags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Compares a register with two constants. */
export interface Range {
  sreg?: number;
  op?: number;
  fromData?: Data;
  toData?: Data;
  $unknown?: UnknownAttribute[];
}

/** Compares a register with two constants. */
export interface RangeRequest {
  readonly sreg?: number | bigint | undefined;
  readonly op?: number | bigint | undefined;
  readonly fromData?: DataRequest | undefined;
  readonly toData?: DataRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Translates the destination to this machine. */
export interface Redir {
  regProtoMin?: number;
  regProtoMax?: number;
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** Translates the destination to this machine. */
export interface RedirRequest {
  readonly regProtoMin?: number | bigint | undefined;
  readonly regProtoMax?: number | bigint | undefined;
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Drops the packet, and tells its sender. */
export interface Reject {
  type?: number;
  icmpCode?: number;
  $unknown?: UnknownAttribute[];
}

/** Drops the packet, and tells its sender. */
export interface RejectRequest {
  readonly type?: number | bigint | undefined;
  readonly icmpCode?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Reads a field of the route. */
export interface Rt {
  dreg?: number;
  key?: number;
  $unknown?: UnknownAttribute[];
}

/** Reads a field of the route. */
export interface RtRequest {
  readonly dreg?: number | bigint | undefined;
  readonly key?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A constant. */
export interface Data {
  value?: Uint8Array;
  verdict?: Verdict;
  $unknown?: UnknownAttribute[];
}

/** A constant. */
export interface DataRequest {
  readonly value?: Uint8Array | undefined;
  readonly verdict?: VerdictRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** One field of a concatenation. */
export interface SetField {
  len?: number;
  $unknown?: UnknownAttribute[];
}

/** One field of a concatenation. */
export interface SetFieldRequest {
  readonly len?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type TableColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  flags: Uint32Array;
  use: Uint32Array;
  handle: BigUint64Array;
  owner: Uint32Array;
};

export type ChainColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  handle: BigUint64Array;
  policy: Uint32Array;
  use: Uint32Array;
  flags: Uint32Array;
  id: Uint32Array;
};

export type RuleColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  handle: BigUint64Array;
  position: BigUint64Array;
  id: Uint32Array;
  positionId: Uint32Array;
  chainId: Uint32Array;
};

export type SetColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  flags: Uint32Array;
  keyType: Uint32Array;
  keyLen: Uint32Array;
  dataType: Uint32Array;
  dataLen: Uint32Array;
  policy: Uint32Array;
  id: Uint32Array;
  timeout: BigUint64Array;
  gcInterval: Uint32Array;
  objType: Uint32Array;
  handle: BigUint64Array;
  count: Uint32Array;
};

export type ElementListColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  setId: Uint32Array;
};

export type ObjectColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  type: Uint32Array;
  use: Uint32Array;
  handle: BigUint64Array;
};

export type FlowtableColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  use: Uint32Array;
  handle: BigUint64Array;
  flags: Uint32Array;
};

export type Types = {
  do: {
    /** Begins a batch. Its `res-id` is 10. */
    "batch-begin": { request: BatchRequest; reply: Batch | undefined };
    /** Commits a batch. Without it, the batch is only checked. */
    "batch-end": { request: BatchRequest; reply: Batch | undefined };
    /** Adds a table. */
    newtable: { request: TableRequest; reply: Table | undefined };
    /** Reads a table, or lists them. */
    gettable: { request: TableRequest; reply: Table };
    /** Deletes a table, or with no name every table. */
    deltable: { request: TableRequest; reply: Table | undefined };
    /** Adds a chain. */
    newchain: { request: ChainRequest; reply: Chain | undefined };
    /** Reads a chain, or lists them. */
    getchain: { request: ChainRequest; reply: Chain };
    /** Deletes a chain with its rules. */
    delchain: { request: ChainRequest; reply: Chain | undefined };
    /** Adds a rule. */
    newrule: { request: RuleRequest; reply: Rule | undefined };
    /** Reads a rule, or lists them. */
    getrule: { request: RuleRequest; reply: Rule };
    /** Deletes a rule, or with no handle every rule of the chain or the table. */
    delrule: { request: RuleRequest; reply: Rule | undefined };
    /** Adds a set. */
    newset: { request: SetRequest; reply: Set | undefined };
    /** Reads a set, or lists them. */
    getset: { request: SetRequest; reply: Set };
    /** Deletes a set. */
    delset: { request: SetRequest; reply: Set | undefined };
    /** Adds elements. */
    newsetelem: { request: ElementListRequest; reply: ElementList | undefined };
    /** Reads elements, or lists them. */
    getsetelem: { request: ElementListRequest; reply: ElementList };
    /** Deletes elements, or with none given all of them. */
    delsetelem: { request: ElementListRequest; reply: ElementList | undefined };
    /** Adds a named object. */
    newobj: { request: ObjectRequest; reply: Object | undefined };
    /** Reads a named object, or lists them. */
    getobj: { request: ObjectRequest; reply: Object };
    /** Deletes a named object. */
    delobj: { request: ObjectRequest; reply: Object | undefined };
    /** Adds a flowtable. */
    newflowtable: { request: FlowtableRequest; reply: Flowtable | undefined };
    /** Reads a flowtable, or lists them. */
    getflowtable: { request: FlowtableRequest; reply: Flowtable };
    /** Deletes a flowtable. */
    delflowtable: { request: FlowtableRequest; reply: Flowtable | undefined };
    /** Reads the generation. */
    getgen: { request: GenerationRequest; reply: Generation };
  };
  dump: {
    /** Reads a table, or lists them. */
    gettable: { request: TableRequest; reply: Table; columns: TableColumns };
    /** Reads a chain, or lists them. */
    getchain: { request: ChainRequest; reply: Chain; columns: ChainColumns };
    /** Reads a rule, or lists them. */
    getrule: { request: RuleRequest; reply: Rule; columns: RuleColumns };
    /** Reads a set, or lists them. */
    getset: { request: SetRequest; reply: Set; columns: SetColumns };
    /** Reads elements, or lists them. */
    getsetelem: { request: ElementListRequest; reply: ElementList; columns: ElementListColumns };
    /** Reads a named object, or lists them. */
    getobj: { request: ObjectRequest; reply: Object; columns: ObjectColumns };
    /** Reads a flowtable, or lists them. */
    getflowtable: { request: FlowtableRequest; reply: Flowtable; columns: FlowtableColumns };
  };
  event:
    | { name: "batch-begin"; message: Batch }
    | { name: "batch-end"; message: Batch }
    | { name: "newtable"; message: Table }
    | { name: "deltable"; message: Table }
    | { name: "newchain"; message: Chain }
    | { name: "delchain"; message: Chain }
    | { name: "newrule"; message: Rule }
    | { name: "delrule"; message: Rule }
    | { name: "newset"; message: Set }
    | { name: "delset"; message: Set }
    | { name: "newsetelem"; message: ElementList }
    | { name: "delsetelem"; message: ElementList }
    | { name: "newobj"; message: Object }
    | { name: "delobj"; message: Object }
    | { name: "newflowtable"; message: Flowtable }
    | { name: "delflowtable"; message: Flowtable }
    | { name: "newgen"; message: Generation }
    | { name: "trace"; message: Trace };
  group: "nftables" | "nftrace";
};

/** The firewall. Changes work only in a batch that is sent `together`, between `batch-begin` and `batch-end`. */
const spec: Spec<Types> = {
  name: "nftables",
  tables: "TkxXVAEAAABoOwAAuSuLAVAAAAAMAAABIAkAABoAAAAoCwAAAgAAADgLAAAyAAAA6A8AAA4BAACoMQAACAAAAOgxAABpAAAAeDgAABcAAAAIAG5mdGFibGVzCwBiYXRjaC1iZWdpbgAACQBiYXRjaC1lbmQIAG5ld3RhYmxlCABnZXR0YWJsZQgAZGVsdGFibGUIAG5ld2NoYWluCABnZXRjaGFpbggAZGVsY2hhaW4HAG5ld3J1bGUHAGdldHJ1bGUHAGRlbHJ1bGUGAG5ld3NldAYAZ2V0c2V0BgBkZWxzZXQKAG5ld3NldGVsZW0KAGdldHNldGVsZW0KAGRlbHNldGVsZW0GAG5ld29iagYAZ2V0b2JqBgBkZWxvYmoMAG5ld2Zsb3d0YWJsZQwAZ2V0Zmxvd3RhYmxlDABkZWxmbG93dGFibGUGAGdldGdlbgYAbmV3Z2VuBQB0cmFjZQcAbmZ0cmFjZQwAbmZnZW4tZmFtaWx5CwBuZmdlbkZhbWlseQcAdmVyc2lvbgYAcmVzLWlkBQByZXNJZAUAZ2VuaWQEAG5hbWUFAGZsYWdzAwB1c2UGAGhhbmRsZQMAcGFkCAB1c2VyZGF0YQUAb3duZXIFAHRhYmxlBABob29rBgBwb2xpY3kEAHR5cGUIAGNvdW50ZXJzAgBpZAUAY2hhaW4LAGV4cHJlc3Npb25zBgBjb21wYXQIAHBvc2l0aW9uCwBwb3NpdGlvbi1pZAoAcG9zaXRpb25JZAgAY2hhaW4taWQHAGNoYWluSWQIAGtleS10eXBlBwBrZXlUeXBlBwBrZXktbGVuBgBrZXlMZW4JAGRhdGEtdHlwZQgAZGF0YVR5cGUIAGRhdGEtbGVuBwBkYXRhTGVuBABkZXNjBwB0aW1lb3V0CwBnYy1pbnRlcnZhbAoAZ2NJbnRlcnZhbAgAb2JqLXR5cGUHAG9ialR5cGUEAGV4cHIFAGNvdW50AwBzZXQIAGVsZW1lbnRzBgBzZXQtaWQFAHNldElkBABkYXRhAQAxAQAyAQAzAQA0CABwcm9jLXBpZAcAcHJvY1BpZAkAcHJvYy1uYW1lCABwcm9jTmFtZQsAcnVsZS1oYW5kbGUKAHJ1bGVIYW5kbGUGAHVuc3BlYwYAcmV0dXJuBABydWxlBwB2ZXJkaWN0CQBsbC1oZWFkZXIIAGxsSGVhZGVyDgBuZXR3b3JrLWhlYWRlcg0AbmV0d29ya0hlYWRlchAAdHJhbnNwb3J0LWhlYWRlcg8AdHJhbnNwb3J0SGVhZGVyAwBpaWYHAGlpZnR5cGUDAG9pZgcAb2lmdHlwZQQAbWFyawcAbmZwcm90bwcAaG9va251bQgAcHJpb3JpdHkDAGRldgQAZGV2cwUAYnl0ZXMHAHBhY2tldHMEAGVsZW0FAHByb3RvBABzaXplBgBjb25jYXQHAGJpdHdpc2UJAGJ5dGVvcmRlcgMAY21wBwBjb3VudGVyAgBjdAYAZHluc2V0BgBleHRoZHIDAGZpYgwAZmxvd19vZmZsb2FkCQBpbW1lZGlhdGUEAGxhc3QFAGxpbWl0AwBsb2cGAGxvb2t1cAQAbWFzcQQAbWV0YQMAbmF0BgBudW1nZW4GAG9ianJlZgMAb3NmBwBwYXlsb2FkBQBxdW90YQUAcmFuZ2UFAHJlZGlyBgByZWplY3QCAHJ0AwBrZXkKAGV4cGlyYXRpb24HAGtleS1lbmQGAGtleUVuZAgAY29uc3VtZWQHAGwzcHJvdG8HAGw0cHJvdG8EAHJhdGUEAHVuaXQFAGJ1cnN0AwBudW0EAGNvZGUGAHByZWZpeAQAc3JlZwQAZHJlZwMAbGVuBABtYXNrAwB4b3ICAG9wAgBlcQMAbmVxAgBsdAMAbHRlAgBndAMAZ3RlBQBzdGF0ZQkAZGlyZWN0aW9uBgBzdGF0dXMHAHNlY21hcmsGAGhlbHBlcgoAbDNwcm90b2NvbAMAc3JjAwBkc3QIAHByb3RvY29sCQBwcm90by1zcmMJAHByb3RvLWRzdAYAbGFiZWxzBABwa3RzBgBhdmdwa3QEAHpvbmUJAGV2ZW50bWFzawYAc3JjLWlwBgBkc3QtaXAHAHNyYy1pcDYHAGRzdC1pcDYIAHNldC1uYW1lBwBzZXROYW1lCABzcmVnLWtleQcAc3JlZ0tleQkAc3JlZy1kYXRhCABzcmVnRGF0YQYAb2Zmc2V0BgByZXN1bHQKAHRhYmxlLW5hbWUJAHRhYmxlTmFtZQUAbXNlY3MFAGdyb3VwBwBzbmFwbGVuCgBxdGhyZXNob2xkBQBsZXZlbA0AcmVnLXByb3RvLW1pbgsAcmVnUHJvdG9NaW4NAHJlZy1wcm90by1tYXgLAHJlZ1Byb3RvTWF4BwBpaWZuYW1lBwBvaWZuYW1lBQBza3VpZAUAc2tnaWQJAHJ0Y2xhc3NpZAsAYnJpLWlpZm5hbWULAGJyaS1vaWZuYW1lBwBwa3R0eXBlAwBjcHUIAGlpZmdyb3VwCABvaWZncm91cAYAY2dyb3VwBwBwcmFuZG9tBwBzZWNwYXRoBwBpaWZraW5kBwBvaWZraW5kCwBicmktaWlmcHZpZA0AYnJpLWlpZnZwcm90bwcAdGltZS1ucwgAdGltZS1kYXkJAHRpbWUtaG91cgQAc2RpZggAc2RpZm5hbWUKAGJyaS1icm91dGUGAGZhbWlseQwAcmVnLWFkZHItbWluCgByZWdBZGRyTWluDAByZWctYWRkci1tYXgKAHJlZ0FkZHJNYXgHAG1vZHVsdXMIAGltbS10eXBlBwBpbW1UeXBlCABpbW0tbmFtZQcAaW1tTmFtZQgAc2V0LXNyZWcHAHNldFNyZWcDAHR0bAQAYmFzZQwAaW5uZXItaGVhZGVyCgB0dW4taGVhZGVyCQBjc3VtLXR5cGUIAGNzdW1UeXBlCwBjc3VtLW9mZnNldAoAY3N1bU9mZnNldAoAY3N1bS1mbGFncwkAY3N1bUZsYWdzCQBmcm9tLWRhdGEIAGZyb21EYXRhBwB0by1kYXRhBgB0b0RhdGEJAGljbXAtY29kZQgAaWNtcENvZGUFAHZhbHVlAAAAAABaAAAAZwAAAAEACQAQAAAAEAAAAGkAAABnAAAAAQAJABEAAAARAAAAdAAAAGcAAAACAAkAAAoAAAAKAAB+AAAAZwAAAAIABwABCgEKAAAAAIgAAABnAAAAAgAJAAIKAAACCgAAkgAAAGcAAAADAAkAAwoAAAMKAACcAAAAZwAAAAMABwAECgQKAAAAAKYAAABnAAAAAwAJAAUKAAAFCgAAsAAAAGcAAAAEAAkABgoAAAYKAAC5AAAAZwAAAAQABwAHCgcKAAAAAMIAAABnAAAABAAJAAgKAAAICgAAywAAAGcAAAAFAAkACQoAAAkKAADTAAAAZwAAAAUABwAKCgoKAAAAANsAAABnAAAABQAJAAsKAAALCgAA4wAAAGcAAAAGAAkADAoAAAwKAADvAAAAZwAAAAYABwANCg0KAAAAAPsAAABnAAAABgAJAA4KAAAOCgAABwEAAGcAAAAHAAkAEgoAABIKAAAPAQAAZwAAAAcABwATChMKAAAAABcBAABnAAAABwAJABQKAAAUCgAAHwEAAGcAAAAIAAkAFgoAABYKAAAtAQAAZwAAAAgABwAXChcKAAAAADsBAABnAAAACAAJABgKAAAYCgAASQEAAGcAAAAJAAUAEAoAAAAAAABRAQAAZwAAAAkACAAAAAAADwoAAFkBAABnAAAACgAIAAAAAAARCgAAUAAAAAcAAABgAQAACQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAMAAAAAAAAAAAAAAAAAAwAEAAQAAQAAAAMAAAAAAAAABAAAAAAAAwAKAAQAAQAAAAMAAAAAAAAADgAAAAAAAwAPAAQAAQAAAAMAAAAAAAAAHQAAAAAAAwAOAAQAAQAAAAMAAAAAAAAAKwAAAAAAAwAXAAQAAQAAAAMAAAAAAAAAQgAAAAAAAwAHAAQAAQAAAAMAAAAAAAAASQAAAAAAAwALAAQAAQAAAAMAAAAAAAAAVAAAAAAAAwAKAAQAAQAAAAMAAAAAAAAAXgAAAAAAAwAGAAQAAQAAAAMAAAAAAAAAZAAAAAAAAwAUAAQAAQAAAAAAAAAAAAAAeAAAAAAAAAAEAAAAAQAAAAAAAAAAAAAAfAAAAAAAAAADAAAAAQAAAAAAAAAAAAAAfwAAAAAAAAABAAAAAQAAAAAAAAAAAAAAgAAAAAAAAAACAAAAAQAAAAAAAAAAAAAAggAAAAAAAAACAAAAAQAAAAAAAAAAAAAAhAAAAAAAAAACAAAAAQAAAAAAAAAAAAAAhgAAAAAAAAALAAAAAQAAAAAAAAAAAAAAkQAAAAAAAAAEAAAAAQAAAAAAAAAAAAAAlQAAAAAAAAADAAAAAQAAAAAAAAAAAAAAmAAAAAAAAAAGAAAAAQAAAAAAAAAAAAAAngAAAAAAAAADAAAAAQAAAAAAAAAAAAAAoQAAAAAAAAADAAAAAQAAAAAAAAAAAAAApAAAAAAAAAACAAAAAQAAAAAAAAAAAAAApgAAAAAAAAABAAAAAQAAAAAAAAAAAAAApwAAAAAAAAAHAAAAAQAAAAAAAAAAAAAArgAAAAAAAAAFAAAAAQAAAAAAAAAAAAAAswAAAAAAAAADAAAAAQAAAAAAAAAAAAAAtgAAAAAAAAAEAAAAAQAAAAAAAAAAAAAAugAAAAAAAAAKAAAAAQAAAAAAAAAAAAAAxAAAAAAAAAAHAAAAAQAAAAAAAAAAAAAAywAAAAAAAAADAAAAAQAAAAAAAAAAAAAAzgAAAAAAAAABAAAAAQAAAAAAAAAAAAAAzwAAAAAAAAACAAAAAQAAAAAAAAAAAAAA0QAAAAAAAAADAAAAAQAAAAAAAAAAAAAA1AAAAAAAAAAGAAAAAQAAAAAAAAAAAAAA2gAAAAAAAAAFAAAAAQAAAAAAAAAAAAAA3wAAAAAAAAADAAAAAQAAAAAAAAAAAAAA4gAAAAAAAAADAAAAAQAAAAAAAAAAAAAA5QAAAAAAAAAHAAAAAQAAAAAAAAAAAAAA7AAAAAAAAAAEAAAAAQAAAAAAAAAAAAAA8AAAAAAAAAAFAAAAAQAAAAAAAAAAAAAA9QAAAAAAAAADAAAAAQAAAAAAAAAAAAAA+AAAAAAAAAAIAAAAAQAAAAAAAAAAAAAAAAEAAAAAAAAEAAAAAQAAAAAAAAAAAAAABAEAAAAAAAADAAAAAQAAAAAAAAAAAAAABwEAAAAAAAACAAAAAQAAAAAAAAAAAAAACQEAAAAAAAACAAAAAQAAAAAAAAAAAAAACwEAAAAAAAACAAAAAQAAAAAAAAAAAAAADQEAAAAAAAABAAAAAQAAAGkBAAB3AQAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAhAEAAIQBAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQCNAQAAlQEAAAAAAAACAAIAAAAAAAAAAAACAAAAAAIAAJwBAACcAQAAAAAAAAEAAAAAAAAAAAAAAAIAAAAABAAAaQEAAHcBAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCEAQAAhAEAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAI0BAACVAQAAAAAAAAIAAgAAAAAAAAAAAAIAAAAAAgAAowEAAKMBAAAAAAAAAQAAAAAAAQAAAAAAQAADAAAAAACpAQAAqQEAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAALABAACwAQAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAAtQEAALUBAAAAAAAABAAAAAAAAAAAAAAAAgAAAAAIAAC9AQAAvQEAAAAAAAAFAAAAAAAAAAAAAAAgAAQAAAAAAMIBAADCAQAAAAAAAAYAAAAAAAAAAAAAAAAABAAAAAAAzAEAAMwBAAAAAAAABwAAAAAAAAAAAAAAAgAAAAAEAABpAQAAdwEAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAIQBAACEAQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAjQEAAJUBAAAAAAAAAgACAAAAAAAAAAAAAgAAAAACAADTAQAA0wEAAAAAAAABAAAAAAACAAAAAAAAAAMAAAAAALUBAAC1AQAAAAAAAAIAAAAAAAAAAAAAAAIAAAAACAAAowEAAKMBAAAAAAAAAwAAAAAAAwAAAAAAQAADAAAAAADaAQAA2gEAAAAAAAAEAAAACwAAAAAAAAAAAAUAAAAAAOABAADgAQAAAAAAAAUAAAAAAAAAAAAAAAIAAAAABAAAsAEAALABAAAAAAAABgAAAAAAAAAAAAAAAgAAAAAEAADoAQAA6AEAAAAAAAAHAAAAAAAAAAAAAABAAAMAAAAAAO4BAADuAQAAAAAAAAgAAAAMAAAAAAAAAAAABQAAAAAAvQEAAL0BAAAAAAAACQAAAAAAAAAAAAAAIAAEAAAAAACpAQAAqQEAAAAAAAAKAAAAAAAAAAAAAAACAAAAAAQAAPgBAAD4AQAAAAAAAAsAAAAAAAAAAAAAAAIAAAAABAAAwgEAAMIBAAAAAAAADAAAAAAAAAAAAAAAAAAEAAAAAABpAQAAdwEAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAIQBAACEAQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAjQEAAJUBAAAAAAAAAgACAAAAAAAAAAAAAgAAAAACAADTAQAA0wEAAAAAAAABAAAAAAAEAAAAAAAAAAMAAAAAAPwBAAD8AQAAAAAAAAIAAAAAAAUAAAAAAAAAAwAAAAAAtQEAALUBAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAIAAADAgAAAwIAAAAAAAAEAAAADQAAAAAAAAAAAAUAAAAAABACAAAQAgAAAAAAAAUAAAAOAAAAAAAAAAAABQAAAAAAGAIAABgCAAAAAAAABgAAAAAAAAAAAAAAAgAAAAAIAADCAQAAwgEAAAAAAAAHAAAAAAAAAAAAAAAAAAQAAAAAAL0BAAC9AQAAAAAAAAgAAAAAAAAAAAAAACAABAAAAAAA+AEAAPgBAAAAAAAACQAAAAAAAAAAAAAAAgAAAAAEAAAiAgAALwIAAAAAAAAKAAAAAAAAAAAAAAACAAAAAAQAADsCAABFAgAAAAAAAAsAAAAAAAAAAAAAAAIAAAAABAAAaQEAAHcBAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCEAQAAhAEAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAI0BAACVAQAAAAAAAAIAAgAAAAAAAAAAAAIAAAAAAgAA0wEAANMBAAAAAAAAAQAAAAAABgAAAAAAAAADAAAAAACjAQAAowEAAAAAAAACAAAAAAAHAAAAAABAAAMAAAAAAKkBAACpAQAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAATgIAAFgCAAAAAAAABAAAAAAAAAAAAAAAAgAAAAAEAABhAgAAagIAAAAAAAAFAAAAAAAAAAAAAAACAAAAAAQAAHICAAB9AgAAAAAAAAYAAAAAAAAAAAAAAAIAAAAABAAAhwIAAJECAAAAAAAABwAAAAAAAAAAAAAAAgAAAAAEAADgAQAA4AEAAAAAAAAIAAAAAAAAAAAAAAACAAAAAAQAAJoCAACaAgAAAAAAAAkAAAAPAAAAAAAAAAAABQAAAAAA+AEAAPgBAAAAAAAACgAAAAAAAAAAAAAAAgAAAAAEAACgAgAAoAIAAAAAAAALAAAAAAAAAAAAAAACAAAAAAgAAKkCAAC2AgAAAAAAAAwAAAAAAAAAAAAAAAIAAAAABAAAwgEAAMIBAAAAAAAADQAAAAAAAAAAAAAAAAAEAAAAAAC9AQAAvQEAAAAAAAAOAAAAAAAAAAAAAAAgAAQAAAAAAMICAADMAgAAAAAAAA8AAAAAAAAAAAAAAAIAAAAABAAAtQEAALUBAAAAAAAAEAAAAAAAAAAAAAAAAgAAAAAIAADVAgAA1QIAAAAAAAARAAAAEAAAAAAAAAAAAAUAAAAAAAMCAAADAgAAAAAAABIAAAANAAAAAAAAAAAABQAAAAAA6AEAAOgBAAAAAAAAEwAAAAAAAAAAAAAAQAADAAAAAADbAgAA2wIAAAAAAAAUAAAAAAAAAAAAAAACAAAAAAQAAGkBAAB3AQAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAhAEAAIQBAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQCNAQAAlQEAAAAAAAACAAIAAAAAAAAAAAACAAAAAAIAANMBAADTAQAAAAAAAAEAAAAAAAgAAAAAAAAAAwAAAAAA4gIAAOICAAAAAAAAAgAAAAAACQAAAAAAAAADAAAAAADnAgAA5wIAAAAAAAADAAAAEQAAAAAAAAAAAAUBAAAAAPECAAD5AgAAAAAAAAQAAAAAAAAAAAAAAAIAAAAABAAAaQEAAHcBAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCEAQAAhAEAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAI0BAACVAQAAAAAAAAIAAgAAAAAAAAAAAAIAAAAAAgAA0wEAANMBAAAAAAAAAQAAAAAACgAAAAAAAAADAAAAAACjAQAAowEAAAAAAAACAAAAAAALAAAAAABAAAMAAAAAAOgBAADoAQAAAAAAAAMAAAAAAAAAAAAAAEIAAAAABAAAAAMAAAADAADoAQAABAAAAAEAAAAAAAAAAAAGAAAAAACwAQAAsAEAAAAAAAAFAAAAAAAAAAAAAAACAAAAAAQAALUBAAC1AQAAAAAAAAYAAAAAAAAAAAAAAAIAAAAACAAAvQEAAL0BAAAAAAAABwAAAAAAAAAAAAAAIAAEAAAAAADCAQAAwgEAAAAAAAAIAAAAAAAAAAAAAAAAAAQAAAAAAGkBAAB3AQAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAhAEAAIQBAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQCNAQAAlQEAAAAAAAACAAIAAAAAAAAAAAACAAAAAAIAANMBAADTAQAAAAAAAAEAAAAAAAwAAAAAAAAAAwAAAAAAowEAAKMBAAAAAAAAAgAAAAAADQAAAAAAQAADAAAAAADaAQAA2gEAAAAAAAADAAAAFQAAAAAAAAAAAAUAAAAAALABAACwAQAAAAAAAAQAAAAAAAAAAAAAAAIAAAAABAAAtQEAALUBAAAAAAAABQAAAAAAAAAAAAAAAgAAAAAIAAC9AQAAvQEAAAAAAAAGAAAAAAAAAAAAAAAgAAQAAAAAAKkBAACpAQAAAAAAAAcAAAAAAAAAAAAAAAIAAAAABAAAaQEAAHcBAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCEAQAAhAEAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAI0BAACVAQAAAAAAAAIAAgAAAAAAAAAAAAIAAAAAAgAA+AEAAPgBAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAEAAASAwAAHAMAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAACUDAAAwAwAAAAAAAAMAAAAAAAAAAAAAAAAAAwAAAAAAaQEAAHcBAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCEAQAAhAEAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAI0BAACVAQAAAAAAAAIAAgAAAAAAAAAAAAIAAAAAAgAA0wEAANMBAAAAAAAAAQAAAAAADgAAAAAAAAADAAAAAAD8AQAA/AEAAAAAAAACAAAAAAAPAAAAAAAAAAMAAAAAADoDAABHAwAAAAAAAAMAAAAAAAAAAAAAAAIAAAAACAAA6AEAAOgBAAAAAAAABAAAAAIAAAAAAAAAQgAAAAAEAABpAwAAaQMAAAAAAAAFAAAAFgAAAAAAAAAAAAUAAAAAAPgBAAD4AQAAAAAAAAYAAAAAAAAAAAAAAAIAAAAABAAAcgMAAH0DAAAAAAAABwAAAAAAAAAAAAAAAAAEAAAAAACHAwAAlwMAAAAAAAAIAAAAAAAAAAAAAAAAAAQAAAAAAKYDAAC4AwAAAAAAAAkAAAAAAAAAAAAAAAAABAAAAAAAyQMAAMkDAAAAAAAACgAAAAAAAAAAAAAAAgAAAAAEAADOAwAAzgMAAAAAAAALAAAAAAAAAAAAAAACAAAAAAIAANcDAADXAwAAAAAAAAwAAAAAAAAAAAAAAAIAAAAABAAA3AMAANwDAAAAAAAADQAAAAAAAAAAAAAAAgAAAAACAADlAwAA5QMAAAAAAAAOAAAAAAAAAAAAAAACAAAAAAQAAOsDAADrAwAAAAAAAA8AAAAAAAAAAAAAAAIAAAAABAAA4AEAAOABAAAAAAAAEAAAAAAAAAAAAAAAAgAAAAAEAAC9AQAAvQEAAAAAAAARAAAAAAAAAAAAAAAgAAQAAAAAAPQDAAD0AwAAAAAAAAEAAAAAAAAAAAAAAAIAAAAABAAA/QMAAP0DAAAAAAAAAgAAAAAAAAAAAAAAAgABAAAEAAAHBAAABwQAAAAAAAADAAAAAAAAAAAAAAAAAAMAAAAAAAwEAAAMBAAAAAAAAAQAAAAXAAAAAAAAAAAABQAAAAAAEgQAABIEAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAIAAAZBAAAGQQAAAAAAAACAAAAAAAAAAAAAAACAAAAAAgAAL0BAAC9AQAAAAAAAAMAAAAAAAAAAAAAACAABAAAAAAAIgQAACIEAAAAAAAAAQAAABAAAAAAAAAAAQAFAAAAAAAoBAAAKAQAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAKkBAACpAQAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAALwQAAC8EAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAEAAA1BAAANQQAAAAAAAACAAAAGAAAAAAAAAAAAAUAAAAAAKMBAACjAQAAAAAAAAEAAAAAAAAAAAAAAEAAAwAAAAAAAAMAAAADAACjAQAAAgAAAAMAAAAAAAAAAAAGAAAAAAD7BAAA+wQAAAAAAAABAAAAMAAAAAAAAAAAAAUAAAAAAAADAAAAAwAAAAAAAAIAAAAwAAAAAAAAAAAABQAAAAAAqQEAAKkBAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAACgAgAAoAIAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAgAAAAFAAAABQAAAAAAAAUAAAAAAAAAAAAAAAIAAAAACAAAwgEAAMIBAAAAAAAABgAAAAAAAAAAAAAAAAAEAAAAAADVAgAA1QIAAAAAAAAHAAAAEAAAAAAAAAAAAAUAAAAAAL0BAAC9AQAAAAAAAAgAAAAAAAAAAAAAACAABAAAAAAAxAQAAMQEAAAAAAAACQAAAAAAEAAAAAAAAAADAAAAAAAMBQAAFQUAAAAAAAAKAAAAMAAAAAAAAAAAAAUAAAAAAAMCAAADAgAAAAAAAAsAAAANAAAAAAAAAAAABQAAAAAAEgQAABIEAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAIAACpAQAAqQEAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAAL0BAAC9AQAAAAAAAAMAAAAAAAAAAAAAACAABAAAAAAAHQUAAB0FAAAAAAAABAAAAAAAAAAAAAAAAgAAAAAIAACjAQAAowEAAAAAAAABAAAAAAAAAAAAAABAAAMAAAAAACcFAAAnBQAAAAAAAAIAAAAAAAAAAAAAAAIAAAAAAgAAMAUAADAFAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQA5BQAAOQUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAgAAD8FAAA/BQAAAAAAAAIAAAAAAAAAAAAAAAIAAAAACAAARQUAAEUFAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAADoAQAA6AEAAAAAAAAEAAAAAAAAAAAAAABCAAAAAAQAAKkBAACpAQAAAAAAAAUAAAAAAAAAAAAAAAIAAAAABAAAvQEAAL0BAAAAAAAABgAAAAAAAAAAAAAAIAAEAAAAAABMBQAATAUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAP0DAAD9AwAAAAAAAAIAAAAAAAAAAAAAAAIAAQAABAAADAQAAAwEAAAAAAAAAwAAABcAAAAAAAAAAAAFAAAAAABRBQAAUQUAAAAAAAABAAAAAAAAAAAAAAACAAEAAAQAAPwBAAD8AQAAAAAAAAIAAAAAABEAAAAAAAAAAwAAAAAAOwIAAEUCAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAACjAQAAowEAAAAAAAABAAAAAAAAAAAAAABBAAMAAAAAAFcFAABXBQAAAAAAAAIAAAAAAAAAAAAAAAEAAwAAAAAAIgQAACIEAAAAAAAAAQAAADEAAAAAAAAAAQAFAAAAAABfBQAAXwUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAGUFAABlBQAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAAawUAAGsFAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAABwBQAAcAUAAAAAAAAEAAAAMAAAAAAAAAAAAAUAAAAAAHYFAAB2BQAAAAAAAAUAAAAwAAAAAAAAAAAABQAAAAAAewUAAHsFAAAAAAAABgAAAAAAAAAAAAAAAgAAAAAEAAAAAwAAAAMAAAAAAAAHAAAAMAAAAAAAAAAAAAUAAAAAAF8FAABfBQAAAAAAAAEAAAAAAAAAAAAAAAIAAAAABAAAZQUAAGUFAAAAAAAAAgAAAAAAAAAAAAAAAgAAAAAEAAB7BQAAewUAAAAAAAADAAAAAAAAAAAAAAACAAAAAAQAAGsFAABrBQAAAAAAAAQAAAAAAAAAAAAAAAIAAAAABAAALwQAAC8EAAAAAAAABQAAAAAAAAAAAAAAAgAAAAAEAABfBQAAXwUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAHsFAAB7BQAAAAAAAAIAAAAEAAAAAAAAAAIAAAAABAAAAAMAAAADAAAAAAAAAwAAADAAAAAAAAAAAAAFAAAAAABlBQAAZQUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAPsEAAD7BAAAAAAAAAIAAAAFAAAAAAAAAAIAAAAABAAAoQUAAKEFAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQBfBQAAXwUAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAQAAEQGAABOBgAAAAAAAAEAAAAAABIAAAAAAAAAAwAAAAAA8QIAAPkCAAAAAAAAAgAAAAAAAAAAAAAAAgAAAAAEAAB7BQAAewUAAAAAAAADAAAAAAAAAAAAAAACAAAAAAQAAFcGAABhBgAAAAAAAAQAAAAAAAAAAAAAAAIAAAAABAAAagYAAHUGAAAAAAAABQAAAAAAAAAAAAAAAgAAAAAEAACgAgAAoAIAAAAAAAAGAAAAAAAAAAAAAAACAAAAAAgAANUCAADVAgAAAAAAAAcAAAAQAAAAAAAAAAAABQAAAAAAvQEAAL0BAAAAAAAACAAAAAAAAAAAAAAAIAAEAAAAAACpAQAAqQEAAAAAAAAJAAAAAAAAAAAAAAACAAAAAAQAAAMCAAADAgAAAAAAAAoAAAANAAAAAAAAAAAABQAAAAAAZQUAAGUFAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAEAADoAQAA6AEAAAAAAAACAAAAAAAAAAAAAABAAAAAAAEBAH8GAAB/BgAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAAawUAAGsFAAAAAAAABAAAAAAAAAAAAAAAAgAAAAAEAACpAQAAqQEAAAAAAAAFAAAAAAAAAAAAAAACAAAAAAQAAHsFAAB7BQAAAAAAAAYAAAAAAAAAAAAAAAIAAAAABAAAXwUAAF8FAAAAAAAABwAAAAAAAAAAAAAAAgAAAAAEAABlBQAAZQUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAIcGAACHBgAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAAqQEAAKkBAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAACPBgAAmwYAAAAAAAABAAAAAAATAAAAAAAAAAMAAAAAAGUFAABlBQAAAAAAAAEAAAAAAAAAAAAAAAIAAAAABAAAAAMAAAADAAAAAAAAAgAAADAAAAAAAAAAAAAFAAAAAADiAgAA4gIAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAKYGAACmBgAAAAAAAAIAAAAAAAAAAAAAAAIAAAAACAAAvQEAAL0BAAAAAAAAAwAAAAAAAAAAAAAAIAAEAAAAAACtBgAArQYAAAAAAAABAAAAAAAAAAAAAAACAAAAAAIAAFcFAABXBQAAAAAAAAIAAAAAAAAAAAAAAAAAAwAAAAAAtAYAALQGAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAAC9BgAAvQYAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAIAAMkGAADJBgAAAAAAAAUAAAAAAAAAAAAAAAIAAAAABAAAqQEAAKkBAAAAAAAABgAAAAAAAAAAAAAAAgAAAAAEAADiAgAA4gIAAAAAAAABAAAAAAAUAAAAAAAAAAMAAAAAAF8FAABfBQAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAAZQUAAGUFAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAADxAgAA+QIAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAQAAKkBAACpAQAAAAAAAAUAAAAAAAAAAAAAAAIAAAAABAAAqQEAAKkBAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAEAADQBgAA3wYAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAAOwGAAD7BgAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAAZQUAAGUFAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAEAAD7BAAA+wQAAAAAAAACAAAABgAAAAAAAAACAAAAAAQAAF8FAABfBQAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAA6AEAAOgBAAAAAAAAAQAAAAAAAAAAAAAAQgAAAAAEAADxBwAA8QcAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAAPkHAAAHCAAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAAEwgAACEIAAAAAAAABAAAAAAAAAAAAAAAAgAAAAAEAADQBgAA3wYAAAAAAAAFAAAAAAAAAAAAAAACAAAAAAQAAOwGAAD7BgAAAAAAAAYAAAAAAAAAAAAAAAIAAAAABAAAqQEAAKkBAAAAAAAABwAAAAAAAAAAAAAAAgAAAAAEAABlBQAAZQUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAC0IAAAtCAAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAA6AEAAOgBAAAAAAAAAwAAAAAAAAAAAAAAQgAAAAAEAAB/BgAAfwYAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAQAADYIAABACAAAAAAAAAEAAAAAAAAAAAAAAAIAAAAABAAASQgAAFMIAAAAAAAAAgAAAAAAFQAAAAAAAAADAAAAAABcCAAAZggAAAAAAAADAAAAAAAAAAAAAAACAAAAAAQAAEQGAABOBgAAAAAAAAQAAAAAABYAAAAAAAAAAwAAAAAA8QIAAPkCAAAAAAAABQAAAAAAAAAAAAAAAgAAAAAEAABlBQAAZQUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAG8IAABvCAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAqQEAAKkBAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAABlBQAAZQUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAHQIAAB0CAAAAAAAAAIAAAAHAAAAAAAAAAIAAAAABAAAfwYAAH8GAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAABrBQAAawUAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAQAAF8FAABfBQAAAAAAAAUAAAAAAAAAAAAAAAIAAAAABAAAlAgAAJ8IAAAAAAAABgAAAAAAAAAAAAAAAgAAAAAEAACpCAAAtggAAAAAAAAHAAAAAAAAAAAAAAACAAAAAAQAAMIIAADOCAAAAAAAAAgAAAAAAAAAAAAAAAIAAAAABAAAXwUAAF8FAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAEAAB7BQAAewUAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAANkIAADkCAAAAAAAAAMAAAAwAAAAAAAAAAAABQAAAAAA7ggAAPcIAAAAAAAABAAAADAAAAAAAAAAAAAFAAAAAADQBgAA3wYAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAOwGAAD7BgAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAAqQEAAKkBAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAADoAQAA6AEAAAAAAAABAAAAAAAAAAAAAABCAAAAAAQAAP8IAAAKCQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAZQUAAGUFAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAEAAD7BAAA+wQAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAABQJAAAUCQAAAAAAAAEAAAAAAAAAAAAAAAAABAAAAAAAaQMAAGkDAAAAAAAAAgAAABYAAAAAAAAAAAAFAAAAAABrBQAAawUAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAAAAAAAAAAAAAAAAAAAQAAAAEAAAABAAAAAgAAAAaAAAAIgAAAAYAAAAoAAAAGAAAAEAAAAAkAAAAZAAAAAUAAAABAAAAAAAAAAYDAAAMAAAAAgAAAAAAAAAJAwAAEgAAAAMAAAAAAAAADAMAABMAAAAEAAAAAAAAAA8DAAAUAAAAAAAAAAAAAABTAwAAAAAAAAEAAAAAAAAA4AEAAAAAAAACAAAAAAAAAFsDAAAAAAAAAwAAAAAAAABjAwAAAAAAAP//////////PQQAABkAAAD//////////0YEAAAaAAAA//////////9RBAAAGwAAAP//////////VgQAAAwAAAD//////////18EAAAcAAAA//////////9jBAAAHQAAAP//////////awQAAB4AAAD//////////3MEAAAfAAAA//////////94BAAAIAAAAP//////////hgQAACEAAAD//////////5EEAAAiAAAA//////////+XBAAAFAAAAP//////////ngQAACMAAAD//////////6MEAAAkAAAA//////////+rBAAAJQAAAP//////////sQQAACYAAAD//////////7cEAAAnAAAA//////////+8BAAAKAAAAP//////////xAQAACkAAAD//////////8wEAAAqAAAA///////////RBAAAKwAAAP//////////2gQAABIAAAD//////////+EEAAAsAAAA///////////oBAAALQAAAP//////////7wQAAC4AAAD///////////cEAAAvAAAAAAAAAAAAAAB/BQAAAAAAAAEAAAAAAAAAgwUAAAAAAAACAAAAAAAAAIgFAAAAAAAAAwAAAAAAAACMBQAAAAAAAAQAAAAAAAAAkQUAAAAAAAAFAAAAAAAAAJUFAAAAAAAAAAAAAAAAAACaBQAAAAAAAAEAAAAAAAAAoQUAAAAAAAACAAAAAAAAAKwFAAAAAAAAAwAAAAAAAADlAwAAAAAAAAQAAAAAAAAAtAUAAAAAAAAFAAAAAAAAAAAFAAAAAAAABgAAAAAAAAC9BQAAAAAAAAcAAAAAAAAAxQUAAAAAAAAIAAAAAAAAANEFAAAAAAAACQAAAAAAAADWBQAAAAAAAAoAAAAAAAAA2wUAAAAAAAALAAAAAAAAAOUFAAAAAAAADAAAAAAAAADwBQAAAAAAAA0AAAAAAAAA+wUAAAAAAAAOAAAAAAAAAAMGAAAAAAAADwAAAAAAAAASBAAAAAAAABAAAAAAAAAACQYAAAAAAAARAAAAAAAAABEGAAAAAAAAEgAAAAAAAAAXBgAAAAAAABMAAAAAAAAAIgYAAAAAAAAUAAAAAAAAACoGAAAAAAAAFQAAAAAAAAAyBgAAAAAAABYAAAAAAAAAOwYAAAAAAAAXAAAAAAAAAPgBAAAAAAAAAAAAAAAAAABrBQAAAAAAAAEAAAAAAAAA2wUAAAAAAAACAAAAAAAAAP0DAAAAAAAAAwAAAAAAAADlAwAAAAAAAAQAAAAAAAAAyQMAAAAAAAAFAAAAAAAAANcDAAAAAAAABgAAAAAAAAAIBwAAAAAAAAcAAAAAAAAAEQcAAAAAAAAIAAAAAAAAAM4DAAAAAAAACQAAAAAAAADcAwAAAAAAAAoAAAAAAAAAGgcAAAAAAAALAAAAAAAAACEHAAAAAAAADAAAAAAAAABgAQAAAAAAAA0AAAAAAAAAKAcAAAAAAAAOAAAAAAAAALQFAAAAAAAADwAAAAAAAADrAwAAAAAAABAAAAAAAAAAMAUAAAAAAAARAAAAAAAAADMHAAAAAAAAEgAAAAAAAABABwAAAAAAABMAAAAAAAAATQcAAAAAAAAUAAAAAAAAAFYHAAAAAAAAFQAAAAAAAABbBwAAAAAAABYAAAAAAAAAZQcAAAAAAAAXAAAAAAAAAG8HAAAAAAAAGAAAAAAAAAB3BwAAAAAAABkAAAAAAAAAgAcAAAAAAAAaAAAAAAAAAIkHAAAAAAAAGwAAAAAAAACSBwAAAAAAABwAAAAAAAAAmwcAAAAAAAAdAAAAAAAAAKgHAAAAAAAAHgAAAAAAAAC3BwAAAAAAAB8AAAAAAAAAwAcAAAAAAAAgAAAAAAAAAMoHAAAAAAAAIQAAAAAAAADVBwAAAAAAACIAAAAAAAAA2wcAAAAAAAAjAAAAAAAAAOUHAAAAAAAAAAAAAAAAAAByAwAAAAAAAAEAAAAAAAAAhwMAAAAAAAACAAAAAAAAAKYDAAAAAAAAAwAAAAAAAAB6CAAAAAAAAAQAAAAAAAAAiAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////////////////////wAAAAD/AAAAAAAAAAAAAAD/////////////////////AAAAAP8AAAAAAAAAAAAAAP////////////////////8AAAAA/wAAAAAAAAAAAAAA/////////////////////wAAAAD/AAAAAAAAAAAAAAD/////////////////////AAAAAP8AAAAAAAAAAAAAAP////////////////////8AAAAA/wAAAAAAAAAAAAAA/////////////////////wAAAAD/AAAAAAAAAAAAAAD/////////////////////AAAAAP8AAAAAAAAAAAAAAP////////////////////8AAAAA/wAAAAAAAAAAAAAA/////////////////////wAAAAD/AAAAAAAAAAAAAAD/////////////////////AAAAAP8AAAAAAAAAAAAAAP////////////////////8AAAAA/wAAAAAAAAAAAAAA/////////////////////wAAAAD/AAAAAAAAAAAAAAD/////////////////////AAAAAP8AAAAAAAAAAAAAAP////////////////////8AAAAA/wAAAAAAAAAAAAAA/////////////////////wAAAAD/AAAAAAAAAAAAAAD/////////////////////AAAAAP8AAAAAAAAAAAAAAP////////////////////8AAAAA/wAAAAAAAAAAAAAA/////////////////////wAAAAD/AAAAAAAAAAAAAAD/////////////////////AAAAAP8AAAAAAAAAAAAAAP////////////////////8AAAAA/wAAAAAAAAAAAAAA/////////////////////wAAAAD/AAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
