// Generated from specs/conntrack.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** What has happened to a flow. */
export type Status = "expected" | "seen-reply" | "assured" | "confirmed" | "src-nat" | "dst-nat" | "seq-adjust" | "src-nat-done" | "dst-nat-done" | "dying" | "fixed-timeout" | "template" | "untracked" | "helper" | "offload" | "hw-offload";

/** The parts of a tuple that a dump compares. No uapi header has them. */
export type FilterFields = "src" | "dst" | "zone" | "num" | "src-port" | "dst-port" | "icmp-type" | "icmp-code" | "icmp-id" | "icmpv6-type" | "icmpv6-code" | "icmpv6-id";

/** The state of a TCP flow. */
export type TcpState = "none" | "syn-sent" | "syn-recv" | "established" | "fin-wait" | "close-wait" | "last-ack" | "time-wait" | "close" | "syn-sent2";

/** The state of an SCTP flow. */
export type SctpState = "none" | "closed" | "cookie-wait" | "cookie-echoed" | "established" | "shutdown-sent" | "shutdown-recd" | "shutdown-ack-sent" | "heartbeat-sent" | "heartbeat-acked";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A flow. */
export interface Flow {
  nfgenFamily: number;
  version: number;
  /** In statistics, the processor's number. */
  resId: number;
  tupleOrig?: Tuple;
  tupleReply?: Tuple;
  status?: (Status | number)[];
  protoinfo?: Protoinfo;
  help?: Help;
  natSrc?: Nat;
  /** In seconds. */
  timeout?: number;
  mark?: number;
  countersOrig?: Counters;
  countersReply?: Counters;
  use?: number;
  /** A deletion checks it; a change does not. */
  id?: number;
  natDst?: Nat;
  tupleMaster?: Tuple;
  seqAdjOrig?: Seqadj;
  seqAdjReply?: Seqadj;
  secmark?: number;
  /** A zone of both directions. */
  zone?: number;
  secctx?: Secctx;
  timestamp?: Timestamp;
  markMask?: number;
  labels?: Uint8Array;
  labelsMask?: Uint8Array;
  synproxy?: Synproxy;
  /** A dump ignores its tuples without this. */
  filter?: Filter;
  statusMask?: (Status | number)[];
  $unknown?: UnknownAttribute[];
}

/** A flow. */
export interface FlowRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In statistics, the processor's number. */
  readonly resId?: number | bigint | undefined;
  readonly tupleOrig?: TupleRequest | undefined;
  readonly tupleReply?: TupleRequest | undefined;
  readonly status?: readonly (Status | number | bigint)[] | Status | number | bigint | undefined;
  readonly protoinfo?: ProtoinfoRequest | undefined;
  readonly help?: HelpRequest | undefined;
  readonly natSrc?: NatRequest | undefined;
  /** In seconds. */
  readonly timeout?: number | bigint | undefined;
  readonly mark?: number | bigint | undefined;
  readonly countersOrig?: CountersRequest | undefined;
  readonly countersReply?: CountersRequest | undefined;
  readonly use?: number | bigint | undefined;
  /** A deletion checks it; a change does not. */
  readonly id?: number | bigint | undefined;
  readonly natDst?: NatRequest | undefined;
  readonly tupleMaster?: TupleRequest | undefined;
  readonly seqAdjOrig?: SeqadjRequest | undefined;
  readonly seqAdjReply?: SeqadjRequest | undefined;
  readonly secmark?: number | bigint | undefined;
  /** A zone of both directions. */
  readonly zone?: number | bigint | undefined;
  readonly secctx?: SecctxRequest | undefined;
  readonly timestamp?: TimestampRequest | undefined;
  readonly markMask?: number | bigint | undefined;
  readonly labels?: Uint8Array | undefined;
  readonly labelsMask?: Uint8Array | undefined;
  readonly synproxy?: SynproxyRequest | undefined;
  /** A dump ignores its tuples without this. */
  readonly filter?: FilterRequest | undefined;
  readonly statusMask?: readonly (Status | number | bigint)[] | Status | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The counters of one processor. */
export interface CpuStats {
  nfgenFamily: number;
  version: number;
  /** In statistics, the processor's number. */
  resId: number;
  found?: number;
  invalid?: number;
  insert?: number;
  insertFailed?: number;
  drop?: number;
  earlyDrop?: number;
  error?: number;
  searchRestart?: number;
  clashResolve?: number;
  chainToolong?: number;
  $unknown?: UnknownAttribute[];
}

/** The counters of one processor. */
export interface CpuStatsRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In statistics, the processor's number. */
  readonly resId?: number | bigint | undefined;
  readonly found?: number | bigint | undefined;
  readonly invalid?: number | bigint | undefined;
  readonly insert?: number | bigint | undefined;
  readonly insertFailed?: number | bigint | undefined;
  readonly drop?: number | bigint | undefined;
  readonly earlyDrop?: number | bigint | undefined;
  readonly error?: number | bigint | undefined;
  readonly searchRestart?: number | bigint | undefined;
  readonly clashResolve?: number | bigint | undefined;
  readonly chainToolong?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How full the table is. */
export interface TableStats {
  nfgenFamily: number;
  version: number;
  /** In statistics, the processor's number. */
  resId: number;
  entries?: number;
  maxEntries?: number;
  $unknown?: UnknownAttribute[];
}

/** How full the table is. */
export interface TableStatsRequest {
  readonly nfgenFamily?: number | bigint | undefined;
  readonly version?: number | bigint | undefined;
  /** In statistics, the processor's number. */
  readonly resId?: number | bigint | undefined;
  readonly entries?: number | bigint | undefined;
  readonly maxEntries?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What the packets of one direction have in common. */
export interface Tuple {
  ip?: TupleIp;
  proto?: TupleProto;
  /** A zone of this direction alone. */
  zone?: number;
  $unknown?: UnknownAttribute[];
}

/** What the packets of one direction have in common. */
export interface TupleRequest {
  readonly ip?: TupleIpRequest | undefined;
  readonly proto?: TupleProtoRequest | undefined;
  /** A zone of this direction alone. */
  readonly zone?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What the tracker of one protocol knows. */
export interface Protoinfo {
  tcp?: ProtoinfoTcp;
  sctp?: ProtoinfoSctp;
  $unknown?: UnknownAttribute[];
}

/** What the tracker of one protocol knows. */
export interface ProtoinfoRequest {
  readonly tcp?: ProtoinfoTcpRequest | undefined;
  readonly sctp?: ProtoinfoSctpRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The helper that reads a flow's payload. */
export interface Help {
  name?: string;
  info?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The helper that reads a flow's payload. */
export interface HelpRequest {
  readonly name?: string | undefined;
  readonly info?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The range that a new flow is translated to. */
export interface Nat {
  v4Minip?: string;
  v4Maxip?: string;
  proto?: NatProto;
  v6Minip?: string;
  v6Maxip?: string;
  $unknown?: UnknownAttribute[];
}

/** The range that a new flow is translated to. */
export interface NatRequest {
  readonly v4Minip?: string | Uint8Array | undefined;
  readonly v4Maxip?: string | Uint8Array | undefined;
  readonly proto?: NatProtoRequest | undefined;
  readonly v6Minip?: string | Uint8Array | undefined;
  readonly v6Maxip?: string | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The traffic of one direction. */
export interface Counters {
  packets?: bigint;
  bytes?: bigint;
  $unknown?: UnknownAttribute[];
}

/** The traffic of one direction. */
export interface CountersRequest {
  readonly packets?: number | bigint | undefined;
  readonly bytes?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** How TCP's sequence numbers are shifted. */
export interface Seqadj {
  correctionPos?: number;
  offsetBefore?: number;
  offsetAfter?: number;
  $unknown?: UnknownAttribute[];
}

/** How TCP's sequence numbers are shifted. */
export interface SeqadjRequest {
  readonly correctionPos?: number | bigint | undefined;
  readonly offsetBefore?: number | bigint | undefined;
  readonly offsetAfter?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A flow's security context. */
export interface Secctx {
  name?: string;
  $unknown?: UnknownAttribute[];
}

/** A flow's security context. */
export interface SecctxRequest {
  readonly name?: string | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** When a flow began and ended, in nanoseconds since 1970. */
export interface Timestamp {
  start?: bigint;
  stop?: bigint;
  $unknown?: UnknownAttribute[];
}

/** When a flow began and ended, in nanoseconds since 1970. */
export interface TimestampRequest {
  readonly start?: number | bigint | undefined;
  readonly stop?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What a SYN proxy keeps for a flow. */
export interface Synproxy {
  isn?: number;
  its?: number;
  tsoff?: number;
  $unknown?: UnknownAttribute[];
}

/** What a SYN proxy keeps for a flow. */
export interface SynproxyRequest {
  readonly isn?: number | bigint | undefined;
  readonly its?: number | bigint | undefined;
  readonly tsoff?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The parts of each tuple that a dump compares, in the host's byte order. */
export interface Filter {
  origFlags?: (FilterFields | number)[];
  replyFlags?: (FilterFields | number)[];
  $unknown?: UnknownAttribute[];
}

/** The parts of each tuple that a dump compares, in the host's byte order. */
export interface FilterRequest {
  readonly origFlags?: readonly (FilterFields | number | bigint)[] | FilterFields | number | bigint | undefined;
  readonly replyFlags?: readonly (FilterFields | number | bigint)[] | FilterFields | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The addresses of a tuple. */
export interface TupleIp {
  v4Src?: string;
  v4Dst?: string;
  v6Src?: string;
  v6Dst?: string;
  $unknown?: UnknownAttribute[];
}

/** The addresses of a tuple. */
export interface TupleIpRequest {
  readonly v4Src?: string | Uint8Array | undefined;
  readonly v4Dst?: string | Uint8Array | undefined;
  readonly v6Src?: string | Uint8Array | undefined;
  readonly v6Dst?: string | Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The protocol of a tuple, and its ports. */
export interface TupleProto {
  num?: number;
  srcPort?: number;
  dstPort?: number;
  icmpId?: number;
  icmpType?: number;
  icmpCode?: number;
  icmpv6Id?: number;
  icmpv6Type?: number;
  icmpv6Code?: number;
  $unknown?: UnknownAttribute[];
}

/** The protocol of a tuple, and its ports. */
export interface TupleProtoRequest {
  readonly num?: number | bigint | undefined;
  readonly srcPort?: number | bigint | undefined;
  readonly dstPort?: number | bigint | undefined;
  readonly icmpId?: number | bigint | undefined;
  readonly icmpType?: number | bigint | undefined;
  readonly icmpCode?: number | bigint | undefined;
  readonly icmpv6Id?: number | bigint | undefined;
  readonly icmpv6Type?: number | bigint | undefined;
  readonly icmpv6Code?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What is known of a TCP flow. */
export interface ProtoinfoTcp {
  state?: TcpState | number;
  wscaleOriginal?: number;
  wscaleReply?: number;
  /** A byte of flags and a byte of mask. */
  flagsOriginal?: Uint8Array;
  flagsReply?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** What is known of a TCP flow. */
export interface ProtoinfoTcpRequest {
  readonly state?: TcpState | number | bigint | undefined;
  readonly wscaleOriginal?: number | bigint | undefined;
  readonly wscaleReply?: number | bigint | undefined;
  /** A byte of flags and a byte of mask. */
  readonly flagsOriginal?: Uint8Array | undefined;
  readonly flagsReply?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What is known of an SCTP flow. */
export interface ProtoinfoSctp {
  state?: SctpState | number;
  vtagOriginal?: number;
  vtagReply?: number;
  $unknown?: UnknownAttribute[];
}

/** What is known of an SCTP flow. */
export interface ProtoinfoSctpRequest {
  readonly state?: SctpState | number | bigint | undefined;
  readonly vtagOriginal?: number | bigint | undefined;
  readonly vtagReply?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The ports that a new flow is translated to. */
export interface NatProto {
  portMin?: number;
  portMax?: number;
  $unknown?: UnknownAttribute[];
}

/** The ports that a new flow is translated to. */
export interface NatProtoRequest {
  readonly portMin?: number | bigint | undefined;
  readonly portMax?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type FlowColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  status: Uint32Array;
  timeout: Uint32Array;
  mark: Uint32Array;
  use: Uint32Array;
  id: Uint32Array;
  secmark: Uint32Array;
  zone: Uint16Array;
  markMask: Uint32Array;
  statusMask: Uint32Array;
};

export type CpuStatsColumns = {
  nfgenFamily: Uint8Array;
  version: Uint8Array;
  resId: Uint16Array;
  found: Uint32Array;
  invalid: Uint32Array;
  insert: Uint32Array;
  insertFailed: Uint32Array;
  drop: Uint32Array;
  earlyDrop: Uint32Array;
  error: Uint32Array;
  searchRestart: Uint32Array;
  clashResolve: Uint32Array;
  chainToolong: Uint32Array;
};

export type Types = {
  do: {
    /** Changes a flow, or with `create` adds one. */
    new: { request: FlowRequest; reply: Flow | undefined };
    /** Reads a flow by either of its tuples, or lists them. */
    get: { request: FlowRequest; reply: Flow };
    /** Deletes a flow. With no tuple it deletes every flow, of every family while `version` is 0. */
    delete: { request: FlowRequest; reply: Flow | undefined };
    /** As `get`, but also resets the counters. */
    "get-and-zero": { request: FlowRequest; reply: Flow };
    /** Reads how full the table is. */
    "get-stats": { request: TableStatsRequest; reply: TableStats };
  };
  dump: {
    /** Reads a flow by either of its tuples, or lists them. */
    get: { request: FlowRequest; reply: Flow; columns: FlowColumns };
    /** As `get`, but also resets the counters. */
    "get-and-zero": { request: FlowRequest; reply: Flow; columns: FlowColumns };
    /** Lists the counters of each processor. */
    "get-cpu-stats": { request: CpuStatsRequest; reply: CpuStats; columns: CpuStatsColumns };
  };
  event:
    | { name: "new"; message: Flow }
    | { name: "delete"; message: Flow }
    | { name: "get-cpu-stats"; message: CpuStats }
    | { name: "get-stats"; message: TableStats };
  group: "new" | "update" | "destroy";
};

/** The flows that the kernel tracks for the firewall and for NAT. */
const spec: Spec<Types> = {
  name: "conntrack",
  tables: "TkxXVAEAAAAIGgAAFHf8T1AAAAAMAAABuAcAAAYAAAAwCAAAAwAAAEgIAAATAAAAEAoAAGEAAAAwFgAABQAAAFgWAAAwAAAAWBkAAAUAAAAJAGNvbm50cmFjawMAbmV3AAADAGdldAYAZGVsZXRlDABnZXQtYW5kLXplcm8NAGdldC1jcHUtc3RhdHMJAGdldC1zdGF0cwYAdXBkYXRlBwBkZXN0cm95DABuZmdlbi1mYW1pbHkLAG5mZ2VuRmFtaWx5BwB2ZXJzaW9uBgByZXMtaWQFAHJlc0lkCgB0dXBsZS1vcmlnCQB0dXBsZU9yaWcLAHR1cGxlLXJlcGx5CgB0dXBsZVJlcGx5BgBzdGF0dXMIAGV4cGVjdGVkCgBzZWVuLXJlcGx5BwBhc3N1cmVkCQBjb25maXJtZWQHAHNyYy1uYXQHAGRzdC1uYXQKAHNlcS1hZGp1c3QMAHNyYy1uYXQtZG9uZQwAZHN0LW5hdC1kb25lBQBkeWluZw0AZml4ZWQtdGltZW91dAgAdGVtcGxhdGUJAHVudHJhY2tlZAYAaGVscGVyBwBvZmZsb2FkCgBody1vZmZsb2FkCQBwcm90b2luZm8EAGhlbHAHAG5hdC1zcmMGAG5hdFNyYwcAdGltZW91dAQAbWFyaw0AY291bnRlcnMtb3JpZwwAY291bnRlcnNPcmlnDgBjb3VudGVycy1yZXBseQ0AY291bnRlcnNSZXBseQMAdXNlAgBpZAcAbmF0LWRzdAYAbmF0RHN0DAB0dXBsZS1tYXN0ZXILAHR1cGxlTWFzdGVyDABzZXEtYWRqLW9yaWcKAHNlcUFkak9yaWcNAHNlcS1hZGotcmVwbHkLAHNlcUFkalJlcGx5BwBzZWNtYXJrBAB6b25lBgBzZWNjdHgJAHRpbWVzdGFtcAkAbWFyay1tYXNrCABtYXJrTWFzawYAbGFiZWxzCwBsYWJlbHMtbWFzawoAbGFiZWxzTWFzawgAc3lucHJveHkGAGZpbHRlcgsAc3RhdHVzLW1hc2sKAHN0YXR1c01hc2sFAGZvdW5kBwBpbnZhbGlkBgBpbnNlcnQNAGluc2VydC1mYWlsZWQMAGluc2VydEZhaWxlZAQAZHJvcAoAZWFybHktZHJvcAkAZWFybHlEcm9wBQBlcnJvcg4Ac2VhcmNoLXJlc3RhcnQNAHNlYXJjaFJlc3RhcnQNAGNsYXNoLXJlc29sdmUMAGNsYXNoUmVzb2x2ZQ0AY2hhaW4tdG9vbG9uZwwAY2hhaW5Ub29sb25nBwBlbnRyaWVzCwBtYXgtZW50cmllcwoAbWF4RW50cmllcwIAaXAFAHByb3RvAwB0Y3AEAHNjdHAEAG5hbWUEAGluZm8IAHY0LW1pbmlwBwB2NE1pbmlwCAB2NC1tYXhpcAcAdjRNYXhpcAgAdjYtbWluaXAHAHY2TWluaXAIAHY2LW1heGlwBwB2Nk1heGlwBwBwYWNrZXRzBQBieXRlcwMAcGFkDgBjb3JyZWN0aW9uLXBvcw0AY29ycmVjdGlvblBvcw0Ab2Zmc2V0LWJlZm9yZQwAb2Zmc2V0QmVmb3JlDABvZmZzZXQtYWZ0ZXILAG9mZnNldEFmdGVyBQBzdGFydAQAc3RvcAMAaXNuAwBpdHMFAHRzb2ZmCgBvcmlnLWZsYWdzCQBvcmlnRmxhZ3MDAHNyYwMAZHN0AwBudW0IAHNyYy1wb3J0CABkc3QtcG9ydAkAaWNtcC10eXBlCQBpY21wLWNvZGUHAGljbXAtaWQLAGljbXB2Ni10eXBlCwBpY21wdjYtY29kZQkAaWNtcHY2LWlkCwByZXBseS1mbGFncwoAcmVwbHlGbGFncwYAdjQtc3JjBQB2NFNyYwYAdjQtZHN0BQB2NERzdAYAdjYtc3JjBQB2NlNyYwYAdjYtZHN0BQB2NkRzdAcAc3JjUG9ydAcAZHN0UG9ydAYAaWNtcElkCABpY21wVHlwZQgAaWNtcENvZGUIAGljbXB2NklkCgBpY21wdjZUeXBlCgBpY21wdjZDb2RlBQBzdGF0ZQQAbm9uZQgAc3luLXNlbnQIAHN5bi1yZWN2CwBlc3RhYmxpc2hlZAgAZmluLXdhaXQKAGNsb3NlLXdhaXQIAGxhc3QtYWNrCQB0aW1lLXdhaXQFAGNsb3NlCQBzeW4tc2VudDIPAHdzY2FsZS1vcmlnaW5hbA4Ad3NjYWxlT3JpZ2luYWwMAHdzY2FsZS1yZXBseQsAd3NjYWxlUmVwbHkOAGZsYWdzLW9yaWdpbmFsDQBmbGFnc09yaWdpbmFsCwBmbGFncy1yZXBseQoAZmxhZ3NSZXBseQYAY2xvc2VkCwBjb29raWUtd2FpdA0AY29va2llLWVjaG9lZA0Ac2h1dGRvd24tc2VudA0Ac2h1dGRvd24tcmVjZBEAc2h1dGRvd24tYWNrLXNlbnQOAGhlYXJ0YmVhdC1zZW50DwBoZWFydGJlYXQtYWNrZWQNAHZ0YWctb3JpZ2luYWwMAHZ0YWdPcmlnaW5hbAoAdnRhZy1yZXBseQkAdnRhZ1JlcGx5CABwb3J0LW1pbgcAcG9ydE1pbggAcG9ydC1tYXgHAHBvcnRNYXhbAAAAYAAAAAEACQAAAQAAAAEAAGIAAABgAAAAAQAHAAEBAQEAAAAAZwAAAGAAAAABAAkAAgEAAAIBAABvAAAAYAAAAAEABwADAQMBAAAAAH0AAABgAAAAAgAKAAAABAEEAQAAjAAAAGAAAAADAA0ABQEAAAUBAABbAAAAAQAAAJcAAAACAAAAnwAAAAMAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAADAAAAAAAAAAAAAAAAAAMAHQAEAAEAAAADAAAAAAAAAB0AAAAAAAMADQAEAAEAAAADAAAAAAAAACoAAAAAAAMABQAEAAEAAAAAAAAAAAAAAC8AAAAAAAAAAwAAAAEAAAAAAAAAAAAAADIAAAAAAAAAAgAAAAEAAAAAAAAAAAAAADQAAAAAAAAAAgAAAAEAAAAAAAAAAAAAADYAAAAAAAAABQAAAAEAAAAAAAAAAAAAADsAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAD4AAAAAAAAAAwAAAAEAAAAAAAAAAAAAAEEAAAAAAAAAAQAAAAEAAAAAAAAAAAAAAEIAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAEUAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAEgAAAAAAAAAAgAAAAEAAAAAAAAAAAAAAEoAAAAAAAAABAAAAAEAAAAAAAAAAAAAAE4AAAAAAAAACQAAAAEAAAAAAAAAAAAAAFcAAAAAAAAABQAAAAEAAAAAAAAAAAAAAFwAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAF8AAAAAAAAAAgAAAAEAAACoAAAAtgAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAMMAAADDAAAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAzAAAANQAAAAAAAAAAgACAAAAAAAAAAAAAgAAAAACAADbAAAA5wAAAAAAAAABAAAABAAAAAAAAAAAAAUAAAAAAPIAAAD/AAAAAAAAAAIAAAAEAAAAAAAAAAAABQAAAAAACwEAAAsBAAAAAAAAAwAAAAEAAAAAAAAABgAAAAAEAAC/AQAAvwEAAAAAAAAEAAAABQAAAAAAAAAAAAUAAAAAAMoBAADKAQAAAAAAAAUAAAAGAAAAAAAAAAAABQAAAAAA0AEAANkBAAAAAAAABgAAAAcAAAAAAAAAAAAFAAAAAADhAQAA4QEAAAAAAAAHAAAAAAAAAAAAAAACAAAAAAQAAOoBAADqAQAAAAAAAAgAAAAAAAAAAAAAAAIAAAAABAAA8AEAAP8BAAAAAAAACQAAAAgAAAAAAAAAAAAFAAAAAAANAgAAHQIAAAAAAAAKAAAACAAAAAAAAAAAAAUAAAAAACwCAAAsAgAAAAAAAAsAAAAAAAAAAAAAAAIAAAAABAAAMQIAADECAAAAAAAADAAAAAAAAAAAAAAAAgAAAAAEAAA1AgAAPgIAAAAAAAANAAAABwAAAAAAAAAAAAUAAAAAAEYCAABUAgAAAAAAAA4AAAAEAAAAAAAAAAAABQAAAAAAYQIAAG8CAAAAAAAADwAAAAkAAAAAAAAAAAAFAAAAAAB7AgAAigIAAAAAAAAQAAAACQAAAAAAAAAAAAUAAAAAAJcCAACXAgAAAAAAABEAAAAAAAAAAAAAAAIAAAAABAAAoAIAAKACAAAAAAAAEgAAAAAAAAAAAAAAAgAAAAACAACmAgAApgIAAAAAAAATAAAACgAAAAAAAAAAAAUAAAAAAK4CAACuAgAAAAAAABQAAAALAAAAAAAAAAAABQAAAAAAuQIAAMQCAAAAAAAAFQAAAAAAAAAAAAAAAgAAAAAEAADOAgAAzgIAAAAAAAAWAAAAAAAAAAAAAAAAAAQAAAAAANYCAADjAgAAAAAAABcAAAAAAAAAAAAAAAAABAAAAAAA7wIAAO8CAAAAAAAAGAAAAAwAAAAAAAAAAAAFAAAAAAD5AgAA+QIAAAAAAAAZAAAADQAAAAAAAAAAAAUAAAAAAAEDAAAOAwAAAAAAABoAAAABAAAAAAAAAAYAAAAABAAAqAAAALYAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQDDAAAAwwAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAMwAAADUAAAAAAAAAAIAAgAAAAAAAAAAAAIAAAAAAgAAGgMAABoDAAAAAAAAAgAAAAAAAAAAAAAAAgAAAAAEAAAhAwAAIQMAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAQAACoDAAAqAwAAAAAAAAgAAAAAAAAAAAAAAAIAAAAABAAAMgMAAEEDAAAAAAAACQAAAAAAAAAAAAAAAgAAAAAEAABPAwAATwMAAAAAAAAKAAAAAAAAAAAAAAACAAAAAAQAAFUDAABhAwAAAAAAAAsAAAAAAAAAAAAAAAIAAAAABAAAbAMAAGwDAAAAAAAADAAAAAAAAAAAAAAAAgAAAAAEAABzAwAAgwMAAAAAAAANAAAAAAAAAAAAAAACAAAAAAQAAJIDAAChAwAAAAAAAA4AAAAAAAAAAAAAAAIAAAAABAAArwMAAL4DAAAAAAAADwAAAAAAAAAAAAAAAgAAAAAEAACoAAAAtgAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAMMAAADDAAAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAzAAAANQAAAAAAAAAAgACAAAAAAAAAAAAAgAAAAACAADMAwAAzAMAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAANUDAADiAwAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAA7gMAAO4DAAAAAAAAAQAAAA4AAAAAAAAAAAAFAAAAAADyAwAA8gMAAAAAAAACAAAADwAAAAAAAAAAAAUAAAAAAKACAACgAgAAAAAAAAMAAAAAAAAAAAAAAAIAAAAAAgAA+QMAAPkDAAAAAAAAAQAAABAAAAAAAAAAAAAFAAAAAAD+AwAA/gMAAAAAAAADAAAAEQAAAAAAAAAAAAUAAAAAAAQEAAAEBAAAAAAAAAEAAAAAAAAAAAAAAAAAAwAAAAAACgQAAAoEAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAAAAAAQBAAAGgQAAAAAAAABAAAAAAAAAAAAAAAAAAQAAwAAACMEAAAtBAAAAAAAAAIAAAAAAAAAAAAAAAAABAADAAAA8gMAAPIDAAAAAAAAAwAAABIAAAAAAAAAAAAFAAAAAAA2BAAAQAQAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAwAAAEkEAABTBAAAAAAAAAUAAAAAAAAAAAAAAAAABAADAAAAXAQAAFwEAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAIAABlBAAAZQQAAAAAAAACAAAAAAAAAAAAAAACAAAAAAgAAGwEAABsBAAAAAAAAAUAAAAAAAAAAAAAACAABAAAAAAAcQQAAIEEAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAAEAACQBAAAnwQAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAAK0EAAC7BAAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAABAQAAAQEAAAAAAAAAQAAAAAAAAAAAAAAAAADAAAAAADIBAAAyAQAAAAAAAABAAAAAAAAAAAAAAACAAAAAAgAAM8EAADPBAAAAAAAAAIAAAAAAAAAAAAAAAIAAAAACAAAbAQAAGwEAAAAAAAAAwAAAAAAAAAAAAAAIAAEAAAAAADVBAAA1QQAAAAAAAABAAAAAAAAAAAAAAACAAAAAAQAANoEAADaBAAAAAAAAAIAAAAAAAAAAAAAAAIAAAAABAAA3wQAAN8EAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAAEAADmBAAA8gQAAAAAAAABAAAAAgAAAAAAAAAEAAAAAAQAAGQFAABxBQAAAAAAAAIAAAACAAAAAAAAAAQAAAAABAAAfQUAAIUFAAAAAAAAAQAAAAAAAQAAAAAAAAAEAAMAAACMBQAAlAUAAAAAAAACAAAAAAACAAAAAAAAAAQAAwAAAJsFAACjBQAAAAAAAAMAAAAAAAMAAAAAAAAABAADAAAAqgUAALIFAAAAAAAABAAAAAAABAAAAAAAAAAEAAMAAAAHBQAABwUAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAAwFAAC5BQAAAAAAAAIAAAAAAAAAAAAAAAIAAAAAAgAAFgUAAMIFAAAAAAAAAwAAAAAAAAAAAAAAAgAAAAACAAA2BQAAywUAAAAAAAAEAAAAAAAAAAAAAAACAAAAAAIAACAFAADTBQAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAKwUAAN0FAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQBZBQAA5wUAAAAAAAAHAAAAAAAAAAAAAAACAAAAAAIAAD8FAADxBQAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAAQEATAUAAP0FAAAAAAAACQAAAAAAAAAAAAAAAAAAAAABAQAJBgAACQYAAAAAAAABAAAAAwAAAAAAAAAAAAAAAAEBAHQGAACFBgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAQEAlQYAAKMGAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQCwBgAAwAYAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAAAAAM8GAADcBgAAAAAAAAUAAAAAAAAAAAAAAAAABAAAAAAACQYAAAkGAAAAAAAAAQAAAAQAAAAAAAAAAAAAAAABAQBeBwAAbQcAAAAAAAACAAAAAAAAAAAAAAACAAAAAAQAAHsHAACHBwAAAAAAAAMAAAAAAAAAAAAAAAIAAAAABAAAkgcAAJwHAAAAAAAAAQAAAAAAAAAAAAAAAgAAAAACAAClBwAArwcAAAAAAAACAAAAAAAAAAAAAAACAAAAAAIAAAAAAAAAAAAAAAAAABAAAAAQAAAADAAAABwAAAAKAAAAJgAAAAoAAAAAAAAAAAAAABMBAAAAAAAAAQAAAAAAAAAdAQAAAAAAAAIAAAAAAAAAKQEAAAAAAAADAAAAAAAAADIBAAAAAAAABAAAAAAAAAA9AQAAAAAAAAUAAAAAAAAARgEAAAAAAAAGAAAAAAAAAE8BAAAAAAAABwAAAAAAAABbAQAAAAAAAAgAAAAAAAAAaQEAAAAAAAAJAAAAAAAAAHcBAAAAAAAACgAAAAAAAAB+AQAAAAAAAAsAAAAAAAAAjQEAAAAAAAAMAAAAAAAAAJcBAAAAAAAADQAAAAAAAACiAQAAAAAAAA4AAAAAAAAAqgEAAAAAAAAPAAAAAAAAALMBAAAAAAAAAAAAAAAAAAD9BAAAAAAAAAEAAAAAAAAAAgUAAAAAAAACAAAAAAAAAKACAAAAAAAAAwAAAAAAAAAHBQAAAAAAAAQAAAAAAAAADAUAAAAAAAAFAAAAAAAAABYFAAAAAAAABgAAAAAAAAAgBQAAAAAAAAcAAAAAAAAAKwUAAAAAAAAIAAAAAAAAADYFAAAAAAAACQAAAAAAAAA/BQAAAAAAAAoAAAAAAAAATAUAAAAAAAALAAAAAAAAAFkFAAAAAAAAAAAAAAAAAAAQBgAAAAAAAAEAAAAAAAAAFgYAAAAAAAACAAAAAAAAACAGAAAAAAAAAwAAAAAAAAAqBgAAAAAAAAQAAAAAAAAANwYAAAAAAAAFAAAAAAAAAEEGAAAAAAAABgAAAAAAAABNBgAAAAAAAAcAAAAAAAAAVwYAAAAAAAAIAAAAAAAAAGIGAAAAAAAACQAAAAAAAABpBgAAAAAAAAAAAAAAAAAAEAYAAAAAAAABAAAAAAAAAOgGAAAAAAAAAgAAAAAAAADwBgAAAAAAAAMAAAAAAAAA/QYAAAAAAAAEAAAAAAAAACoGAAAAAAAABQAAAAAAAAAMBwAAAAAAAAYAAAAAAAAAGwcAAAAAAAAHAAAAAAAAACoHAAAAAAAACAAAAAAAAAA9BwAAAAAAAAkAAAAAAAAATQcAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA/////////////////////wQAAAAEAAAAAAAAAAAAAAD/////////////////////BAAAAAQAAAAAAAAAAAAAAP////////////////////8QAAAAEAAAAAAAAAAAAAAA/////////////////////xAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
