// Generated from specs/rt-route.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** What a route does with a packet. */
export type RtmType = "unspec" | "unicast" | "local" | "broadcast" | "anycast" | "multicast" | "blackhole" | "unreachable" | "prohibit" | "throw" | "nat" | "xresolve";

/** The state and options of a hop. */
export type RtnhFlags = "dead" | "pervasive" | "onlink" | "offload" | "linkdown" | "unresolved" | "trap";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A route. */
export interface RouteAttrs {
  /** 2 for IPv4 and 10 for IPv6. */
  rtmFamily: number;
  rtmDstLen: number;
  rtmSrcLen: number;
  rtmTos: number;
  /** 252 for any table above 255; the table attribute is exact. */
  rtmTable: number;
  /** Who added the route. */
  rtmProtocol: number;
  rtmScope: number;
  rtmType: RtmType | number;
  /** The hop's flags in the low byte, and RTM_F_ flags above. */
  rtmFlags: number;
  /** Absent in a default route. */
  dst?: string;
  src?: string;
  iif?: number;
  /** The link that packets leave by. */
  oif?: number;
  gateway?: string;
  /** The metric; the lowest wins. */
  priority?: number;
  /** The source address for local traffic. */
  prefsrc?: string;
  metrics?: Metrics;
  multipath?: HopAttrs[];
  protoinfo?: Uint8Array;
  /** The realms. */
  flow?: number;
  cacheinfo?: RtaCacheinfo;
  session?: Uint8Array;
  mpAlgo?: Uint8Array;
  table?: number;
  mark?: number;
  mfcStats?: RtaMfcStats;
  via?: Rtvia;
  newdst?: Uint8Array;
  /** The preference of an IPv6 router. */
  pref?: number;
  encapType?: number;
  encap?: Uint8Array;
  /** Seconds. */
  expires?: number;
  uid?: number;
  ttlPropagate?: number;
  ipProto?: number;
  sport?: number;
  dport?: number;
  /** The nexthop object that the route uses. */
  nhId?: number;
  flowlabel?: number;
  $unknown?: UnknownAttribute[];
}

/** A route. */
export interface RouteAttrsRequest {
  /** 2 for IPv4 and 10 for IPv6. */
  readonly rtmFamily?: number | bigint | undefined;
  readonly rtmDstLen?: number | bigint | undefined;
  readonly rtmSrcLen?: number | bigint | undefined;
  readonly rtmTos?: number | bigint | undefined;
  /** 252 for any table above 255; the table attribute is exact. */
  readonly rtmTable?: number | bigint | undefined;
  /** Who added the route. */
  readonly rtmProtocol?: number | bigint | undefined;
  readonly rtmScope?: number | bigint | undefined;
  readonly rtmType?: RtmType | number | bigint | undefined;
  /** The hop's flags in the low byte, and RTM_F_ flags above. */
  readonly rtmFlags?: number | bigint | undefined;
  /** Absent in a default route. */
  readonly dst?: string | Uint8Array | undefined;
  readonly src?: string | Uint8Array | undefined;
  readonly iif?: number | bigint | undefined;
  /** The link that packets leave by. */
  readonly oif?: number | bigint | undefined;
  readonly gateway?: string | Uint8Array | undefined;
  /** The metric; the lowest wins. */
  readonly priority?: number | bigint | undefined;
  /** The source address for local traffic. */
  readonly prefsrc?: string | Uint8Array | undefined;
  readonly metrics?: MetricsRequest | undefined;
  readonly multipath?: readonly HopAttrsRequest[] | Uint8Array | undefined;
  readonly protoinfo?: Uint8Array | undefined;
  /** The realms. */
  readonly flow?: number | bigint | undefined;
  readonly cacheinfo?: RtaCacheinfoRequest | Uint8Array | undefined;
  readonly session?: Uint8Array | undefined;
  readonly mpAlgo?: Uint8Array | undefined;
  readonly table?: number | bigint | undefined;
  readonly mark?: number | bigint | undefined;
  readonly mfcStats?: RtaMfcStatsRequest | Uint8Array | undefined;
  readonly via?: RtviaRequest | Uint8Array | undefined;
  readonly newdst?: Uint8Array | undefined;
  /** The preference of an IPv6 router. */
  readonly pref?: number | bigint | undefined;
  readonly encapType?: number | bigint | undefined;
  readonly encap?: Uint8Array | undefined;
  /** Seconds. */
  readonly expires?: number | bigint | undefined;
  readonly uid?: number | bigint | undefined;
  readonly ttlPropagate?: number | bigint | undefined;
  readonly ipProto?: number | bigint | undefined;
  readonly sport?: number | bigint | undefined;
  readonly dport?: number | bigint | undefined;
  /** The nexthop object that the route uses. */
  readonly nhId?: number | bigint | undefined;
  readonly flowlabel?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Settings for the path, mostly for TCP. */
export interface Metrics {
  /** A bit for each metric that the kernel must not change. */
  lock?: number;
  mtu?: number;
  window?: number;
  /** Eighths of a millisecond. */
  rtt?: number;
  /** Quarters of a millisecond. */
  rttvar?: number;
  ssthresh?: number;
  cwnd?: number;
  advmss?: number;
  reordering?: number;
  hoplimit?: number;
  initcwnd?: number;
  features?: number;
  /** Milliseconds. */
  rtoMin?: number;
  initrwnd?: number;
  quickack?: number;
  ccAlgo?: string;
  fastopenNoCookie?: number;
  $unknown?: UnknownAttribute[];
}

/** Settings for the path, mostly for TCP. */
export interface MetricsRequest {
  /** A bit for each metric that the kernel must not change. */
  readonly lock?: number | bigint | undefined;
  readonly mtu?: number | bigint | undefined;
  readonly window?: number | bigint | undefined;
  /** Eighths of a millisecond. */
  readonly rtt?: number | bigint | undefined;
  /** Quarters of a millisecond. */
  readonly rttvar?: number | bigint | undefined;
  readonly ssthresh?: number | bigint | undefined;
  readonly cwnd?: number | bigint | undefined;
  readonly advmss?: number | bigint | undefined;
  readonly reordering?: number | bigint | undefined;
  readonly hoplimit?: number | bigint | undefined;
  readonly initcwnd?: number | bigint | undefined;
  readonly features?: number | bigint | undefined;
  /** Milliseconds. */
  readonly rtoMin?: number | bigint | undefined;
  readonly initrwnd?: number | bigint | undefined;
  readonly quickack?: number | bigint | undefined;
  readonly ccAlgo?: string | undefined;
  readonly fastopenNoCookie?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The attributes of one hop. */
export interface HopAttrs {
  rtnhFlags?: (RtnhFlags | number)[];
  /** The weight minus one. */
  rtnhHops?: number;
  rtnhIfindex?: number;
  gateway?: string;
  /** The realms. */
  flow?: number;
  via?: Rtvia;
  newdst?: Uint8Array;
  encapType?: number;
  encap?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The attributes of one hop. */
export interface HopAttrsRequest {
  readonly rtnhFlags?: readonly (RtnhFlags | number | bigint)[] | RtnhFlags | number | bigint | undefined;
  /** The weight minus one. */
  readonly rtnhHops?: number | bigint | undefined;
  readonly rtnhIfindex?: number | bigint | undefined;
  readonly gateway?: string | Uint8Array | undefined;
  /** The realms. */
  readonly flow?: number | bigint | undefined;
  readonly via?: RtviaRequest | Uint8Array | undefined;
  readonly newdst?: Uint8Array | undefined;
  readonly encapType?: number | bigint | undefined;
  readonly encap?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Use and expiry. Times are in hundredths of a second. */
export interface RtaCacheinfo {
  rtaClntref?: number;
  rtaLastuse?: number;
  rtaExpires?: number;
  rtaError?: number;
  rtaUsed?: number;
  rtaId?: number;
  rtaTs?: number;
  rtaTsage?: number;
  $extra?: Uint8Array;
}

/** Use and expiry. Times are in hundredths of a second. */
export interface RtaCacheinfoRequest {
  readonly rtaClntref?: number | bigint | undefined;
  readonly rtaLastuse?: number | bigint | undefined;
  readonly rtaExpires?: number | bigint | undefined;
  readonly rtaError?: number | bigint | undefined;
  readonly rtaUsed?: number | bigint | undefined;
  readonly rtaId?: number | bigint | undefined;
  readonly rtaTs?: number | bigint | undefined;
  readonly rtaTsage?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The counters of a multicast route. */
export interface RtaMfcStats {
  mfcsPackets?: bigint;
  mfcsBytes?: bigint;
  mfcsWrongIf?: bigint;
  $extra?: Uint8Array;
}

/** The counters of a multicast route. */
export interface RtaMfcStatsRequest {
  readonly mfcsPackets?: number | bigint | undefined;
  readonly mfcsBytes?: number | bigint | undefined;
  readonly mfcsWrongIf?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A gateway of another family than the route. */
export interface Rtvia {
  rtviaFamily?: number;
  rtviaAddr?: string;
}

/** A gateway of another family than the route. */
export interface RtviaRequest {
  readonly rtviaFamily?: number | bigint | undefined;
  readonly rtviaAddr?: string | Uint8Array | undefined;
}

export type RouteAttrsColumns = {
  rtmFamily: Uint8Array;
  rtmDstLen: Uint8Array;
  rtmSrcLen: Uint8Array;
  rtmTos: Uint8Array;
  rtmTable: Uint8Array;
  rtmProtocol: Uint8Array;
  rtmScope: Uint8Array;
  rtmType: Uint8Array;
  rtmFlags: Uint32Array;
  iif: Uint32Array;
  oif: Uint32Array;
  priority: Uint32Array;
  flow: Uint32Array;
  table: Uint32Array;
  mark: Uint32Array;
  pref: Uint8Array;
  encapType: Uint16Array;
  expires: Uint32Array;
  uid: Uint32Array;
  ttlPropagate: Uint8Array;
  ipProto: Uint8Array;
  sport: Uint16Array;
  dport: Uint16Array;
  nhId: Uint32Array;
  flowlabel: Uint32Array;
};

export type Types = {
  do: {
    /** Finds the route that a packet would take, or lists routes. */
    getroute: { request: RouteAttrsRequest; reply: RouteAttrs };
    /** Adds or replaces a route. */
    newroute: { request: RouteAttrsRequest; reply: RouteAttrs | undefined };
    /** Deletes the first route that matches. What the request leaves out matches anything. */
    delroute: { request: RouteAttrsRequest; reply: RouteAttrs | undefined };
  };
  dump: {
    /** Finds the route that a packet would take, or lists routes. */
    getroute: { request: RouteAttrsRequest; reply: RouteAttrs; columns: RouteAttrsColumns };
  };
  event:
    | { name: "newroute"; message: RouteAttrs }
    | { name: "delroute"; message: RouteAttrs };
  group: "rtnlgrp-ipv4-mroute" | "rtnlgrp-ipv4-route" | "rtnlgrp-ipv6-mroute" | "rtnlgrp-ipv6-route";
};

/** The routing tables. */
const spec: Spec<Types> = {
  name: "rt-route",
  tables: "TkxXVAEAAAAgEgAACBOCWFAAAAAAAAABoAUAAAMAAADgBQAABAAAAAAGAAAHAAAAqAYAAE8AAACIEAAAAwAAAKAQAAATAAAA0BEAAAIAAAAIAHJ0LXJvdXRlCABnZXRyb3V0ZQAACABuZXdyb3V0ZQgAZGVscm91dGUTAHJ0bmxncnAtaXB2NC1tcm91dGUSAHJ0bmxncnAtaXB2NC1yb3V0ZRMAcnRubGdycC1pcHY2LW1yb3V0ZRIAcnRubGdycC1pcHY2LXJvdXRlCgBydG0tZmFtaWx5CQBydG1GYW1pbHkLAHJ0bS1kc3QtbGVuCQBydG1Ec3RMZW4LAHJ0bS1zcmMtbGVuCQBydG1TcmNMZW4HAHJ0bS10b3MGAHJ0bVRvcwkAcnRtLXRhYmxlCABydG1UYWJsZQwAcnRtLXByb3RvY29sCwBydG1Qcm90b2NvbAkAcnRtLXNjb3BlCABydG1TY29wZQgAcnRtLXR5cGUHAHJ0bVR5cGUGAHVuc3BlYwcAdW5pY2FzdAUAbG9jYWwJAGJyb2FkY2FzdAcAYW55Y2FzdAkAbXVsdGljYXN0CQBibGFja2hvbGULAHVucmVhY2hhYmxlCABwcm9oaWJpdAUAdGhyb3cDAG5hdAgAeHJlc29sdmUJAHJ0bS1mbGFncwgAcnRtRmxhZ3MDAGRzdAMAc3JjAwBpaWYDAG9pZgcAZ2F0ZXdheQgAcHJpb3JpdHkHAHByZWZzcmMHAG1ldHJpY3MJAG11bHRpcGF0aAkAcHJvdG9pbmZvBABmbG93CQBjYWNoZWluZm8HAHNlc3Npb24HAG1wLWFsZ28GAG1wQWxnbwUAdGFibGUEAG1hcmsJAG1mYy1zdGF0cwgAbWZjU3RhdHMDAHZpYQYAbmV3ZHN0BABwcmVmCgBlbmNhcC10eXBlCQBlbmNhcFR5cGUFAGVuY2FwBwBleHBpcmVzAwBwYWQDAHVpZA0AdHRsLXByb3BhZ2F0ZQwAdHRsUHJvcGFnYXRlCABpcC1wcm90bwcAaXBQcm90bwUAc3BvcnQFAGRwb3J0BQBuaC1pZAQAbmhJZAkAZmxvd2xhYmVsBABsb2NrAwBtdHUGAHdpbmRvdwMAcnR0BgBydHR2YXIIAHNzdGhyZXNoBABjd25kBgBhZHZtc3MKAHJlb3JkZXJpbmcIAGhvcGxpbWl0CABpbml0Y3duZAgAZmVhdHVyZXMHAHJ0by1taW4GAHJ0b01pbggAaW5pdHJ3bmQIAHF1aWNrYWNrBwBjYy1hbGdvBgBjY0FsZ28SAGZhc3RvcGVuLW5vLWNvb2tpZRAAZmFzdG9wZW5Ob0Nvb2tpZQoAcnRuaC1mbGFncwkAcnRuaEZsYWdzBABkZWFkCQBwZXJ2YXNpdmUGAG9ubGluawcAb2ZmbG9hZAgAbGlua2Rvd24KAHVucmVzb2x2ZWQEAHRyYXAJAHJ0bmgtaG9wcwgAcnRuaEhvcHMMAHJ0bmgtaWZpbmRleAsAcnRuaElmaW5kZXgLAHJ0YS1jbG50cmVmCgBydGFDbG50cmVmCwBydGEtbGFzdHVzZQoAcnRhTGFzdHVzZQsAcnRhLWV4cGlyZXMKAHJ0YUV4cGlyZXMJAHJ0YS1lcnJvcggAcnRhRXJyb3IIAHJ0YS11c2VkBwBydGFVc2VkBgBydGEtaWQFAHJ0YUlkBgBydGEtdHMFAHJ0YVRzCQBydGEtdHNhZ2UIAHJ0YVRzYWdlDABtZmNzLXBhY2tldHMLAG1mY3NQYWNrZXRzCgBtZmNzLWJ5dGVzCQBtZmNzQnl0ZXMNAG1mY3Mtd3JvbmctaWYLAG1mY3NXcm9uZ0lmDABydHZpYS1mYW1pbHkLAHJ0dmlhRmFtaWx5CgBydHZpYS1hZGRyCQBydHZpYUFkZHIAWgAAAGQAAAABAAcAGgAaAAAAAABmAAAAZAAAAAEACQAYAAAAGAAAAHAAAABkAAAAAQAJABkAAAAZAAAAAAAAAHoAAAAGAAAAjwAAAAcAAACjAAAACgAAALgAAAALAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAA/wEAAAAAAAAAAAAAAAAJACgADAABAAAAAAAAAAAAAAAoAAAAAAAAABEAAAABAAAAAgAAAAAAAAA5AAAAAAADAAkACAABAAAA+wAAAAAAAABCAAAAAAAIAAgAIAAAAAAABwAAAAAAAABKAAAAAAADAAMAGAAAAAAAAQAAAAAAAABNAAAAAAACAAIAAgAAAAAAzAAAANgAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQDjAAAA8AAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAPsAAAAIAQAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEAEwEAABwBAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQAkAQAALwEAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBADkBAABHAQAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAVAEAAF8BAAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQBpAQAAcwEAAAAAAAAHAAEAAQAAAAAAAAAAAAAAAAEBAOsBAAD2AQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAAAIAAAACAADYAAAAAQAAAAAAAAAAAAAAAAAEAAMAAAAFAgAABQIAANgAAAACAAAAAAAAAAAAAAAAAAQAAwAAAAoCAAAKAgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQADwIAAA8CAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBAAUAgAAFAIAANgAAAAFAAAAAAAAAAAAAAAAAAQAAwAAAB0CAAAdAgAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAJwIAACcCAADYAAAABwAAAAAAAAAAAAAAAAAEAAMAAAAwAgAAMAIAAAAAAAAIAAAAAgAAAAAAAAAAAAUAAAAAADkCAAA5AgAAAAAAAAkAAAADAAAAAAAAAAAABQMAAAAARAIAAEQCAAAAAAAACgAAAAAAAAAAAAAAAAAEAAAAAABPAgAATwIAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEAFUCAABVAgAAAAAAAAwAAAAEAAAAAAAAAAAABQAAAAAAYAIAAGACAAAAAAAADQAAAAAAAAAAAAAAAAAEAAAAAABpAgAAcgIAAAAAAAAOAAAAAAAAAAAAAAAAAAQAAAAAAHoCAAB6AgAAAAAAAA8AAAAAAAAAAAAAAAAAAAAABAQAgQIAAIECAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAEBACHAgAAkgIAAAAAAAARAAAABQAAAAAAAAAAAAUAAAAAAJwCAACcAgAAAAAAABIAAAAGAAAAAAAAAAAABQAAAAAAoQIAAKECAAAAAAAAEwAAAAAAAAAAAAAAAAAEAAAAAACpAgAAqQIAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAEBAK8CAAC7AgAAAAAAABUAAAAAAAAAAAAAAAAAAAAAAgIAxgIAAMYCAAAAAAAAFgAAAAAAAAAAAAAAAAAEAAAAAADNAgAAzQIAAAAAAAAXAAAAAAAAAAAAAAAAAAAAAAQEANYCAADWAgAAAAAAABgAAAAAAAAAAAAAACAABAAAAAAA2wIAANsCAAAAAAAAGQAAAAAAAAAAAAAAAAAAAAAEBADgAgAA7wIAAAAAAAAaAAAAAAAAAAAAAAAAAAAAAAEBAP0CAAAHAwAAAAAAABsAAAAAAAAAAAAAAAAAAAAAAQEAEAMAABADAAAAAAAAHAAAAAAAAAAAAAAAAgAAAAACAAAXAwAAFwMAAAAAAAAdAAAAAAAAAAAAAAACAAAAAAIAAB4DAAAlAwAAAAAAAB4AAAAAAAAAAAAAAAAAAAAABAQAKwMAACsDAAAAAAAAHwAAAAAAAAAAAAAAAgAAAAEEAAA2AwAANgMAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEADwDAAA8AwAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAQQMAAEEDAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBABJAwAASQMAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAE4DAABOAwAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAVgMAAFYDAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBABgAwAAYAMAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAGYDAABmAwAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAbgMAAG4DAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAB6AwAAegMAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAIQDAACEAwAAAAAAAAsAAAAAAAAAAAAAAAAAAAAABAQAjgMAAI4DAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBACYAwAAoQMAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAQEAKkDAACpAwAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQAswMAALMDAAAAAAAADwAAAAAAAAAAAAAAAAAAAAAEBAC9AwAAxgMAAAAAAAAQAAAAAAABAAAAAAAAAAMAAAAAAM4DAADiAwAAAAAAABEAAAAAAAAAAAAAAAAAAAAABAQA9AMAAAAEAAAAAAAAAgABAAIAAAAAAAAABAAAAAABAABJBAAAVAQAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAF4EAABsBAAAAAAAAAQABAAAAAAAAAAAAAAAAQAABAAAFAIAABQCAADYAAAABQAAAAAAAAAAAAAAAAAEAAMAAABPAgAATwIAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAQEAJwCAACcAgAAAAAAABIAAAAGAAAAAAAAAAAABQAAAAAAoQIAAKECAAAAAAAAEwAAAAAAAAAAAAAAAAAEAAAAAACvAgAAuwIAAAAAAAAVAAAAAAAAAAAAAAAAAAAAAAICAMYCAADGAgAAAAAAABYAAAAAAAAAAAAAAAAABAAAAAAAeQQAAIYEAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBACSBAAAnwQAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAKsEAAC4BAAAAAAAAAgABAAAAAAAAAAAAAAAAQAABAAAxAQAAM8EAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBADZBAAA4wQAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEAOwEAAD0BAAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQA+wQAAAMFAAAAAAAAGAAEAAAAAAAAAAAAAAAAAAAEBAAKBQAAFQUAAAAAAAAcAAQAAAAAAAAAAAAAAAAAAAQEAB8FAAAtBQAAAAAAAAAACAAAAAAAAAAAAAAAAAAACAgAOgUAAEYFAAAAAAAACAAIAAAAAAAAAAAAAAAAAAAICABRBQAAYAUAAAAAAAAQAAgAAAAAAAAAAAAAAAAAAAgIAG0FAAB7BQAAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAgIAiAUAAJQFAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAMAAAAAAAAAAAAAAAAAAAAMAAAADAAAAAcAAAAAAAAAAAAAAHwBAAAAAAAAAQAAAAAAAACEAQAAAAAAAAIAAAAAAAAAjQEAAAAAAAADAAAAAAAAAJQBAAAAAAAABAAAAAAAAACfAQAAAAAAAAUAAAAAAAAAqAEAAAAAAAAGAAAAAAAAALMBAAAAAAAABwAAAAAAAAC+AQAAAAAAAAgAAAAAAAAAywEAAAAAAAAJAAAAAAAAANUBAAAAAAAACgAAAAAAAADcAQAAAAAAAAsAAAAAAAAA4QEAAAAAAAAAAAAAAAAAAAsEAAAAAAAAAQAAAAAAAAARBAAAAAAAAAIAAAAAAAAAHAQAAAAAAAADAAAAAAAAACQEAAAAAAAABAAAAAAAAAAtBAAAAAAAAAUAAAAAAAAANwQAAAAAAAAGAAAAAAAAAEMEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////////////////////8AAAAADwAAAAAAAAAAAAAAAAAAAAAAAAA=",
};
export default spec;
