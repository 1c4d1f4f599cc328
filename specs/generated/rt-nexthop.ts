// Generated from specs/rt-nexthop.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** The state and options of a hop. */
export type RtnhFlags = "dead" | "pervasive" | "onlink" | "offload" | "linkdown" | "unresolved" | "trap";

/** How a group spreads flows. */
export type GroupType = "mpath" | "res";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A nexthop or a group. */
export interface NexthopAttrs {
  /** 0 for a group. */
  nhFamily: number;
  nhScope: number;
  nhProtocol: number;
  nhFlags: (RtnhFlags | number)[];
  /** With none, the kernel chooses. */
  id?: number;
  group?: NexthopGrp[];
  groupType?: GroupType | number;
  blackhole?: true;
  oif?: number;
  gateway?: string;
  encapType?: number;
  encap?: Uint8Array;
  /** Limits a dump to groups. */
  groups?: true;
  /** Limits a dump to the links of this master. */
  master?: number;
  /** For a forwarding table rather than for routes. */
  fdb?: true;
  resGroup?: ResGroupAttrs;
  resBucket?: ResBucketAttrs;
  opFlags?: number;
  groupStats?: GroupStatsAttrs;
  hwStatsEnable?: number;
  hwStatsUsed?: number;
  $unknown?: UnknownAttribute[];
}

/** A nexthop or a group. */
export interface NexthopAttrsRequest {
  /** 0 for a group. */
  readonly nhFamily?: number | bigint | undefined;
  readonly nhScope?: number | bigint | undefined;
  readonly nhProtocol?: number | bigint | undefined;
  readonly nhFlags?: readonly (RtnhFlags | number | bigint)[] | RtnhFlags | number | bigint | undefined;
  /** With none, the kernel chooses. */
  readonly id?: number | bigint | undefined;
  readonly group?: readonly (NexthopGrpRequest | Uint8Array)[] | Uint8Array | undefined;
  readonly groupType?: GroupType | number | bigint | undefined;
  readonly blackhole?: boolean | undefined;
  readonly oif?: number | bigint | undefined;
  readonly gateway?: string | Uint8Array | undefined;
  readonly encapType?: number | bigint | undefined;
  readonly encap?: Uint8Array | undefined;
  /** Limits a dump to groups. */
  readonly groups?: boolean | undefined;
  /** Limits a dump to the links of this master. */
  readonly master?: number | bigint | undefined;
  /** For a forwarding table rather than for routes. */
  readonly fdb?: boolean | undefined;
  readonly resGroup?: ResGroupAttrsRequest | undefined;
  readonly resBucket?: ResBucketAttrsRequest | undefined;
  readonly opFlags?: number | bigint | undefined;
  readonly groupStats?: GroupStatsAttrsRequest | undefined;
  readonly hwStatsEnable?: number | bigint | undefined;
  readonly hwStatsUsed?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A member of a group. */
export interface NexthopGrp {
  id?: number;
  /** The low byte of the weight minus one. */
  weight?: number;
  /** Its high byte, from Linux 6.12. */
  weightHigh?: number;
  $extra?: Uint8Array;
}

/** A member of a group. */
export interface NexthopGrpRequest {
  readonly id?: number | bigint | undefined;
  /** The low byte of the weight minus one. */
  readonly weight?: number | bigint | undefined;
  /** Its high byte, from Linux 6.12. */
  readonly weightHigh?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A resilient group. Times are in hundredths of a second. */
export interface ResGroupAttrs {
  buckets?: number;
  idleTimer?: number;
  unbalancedTimer?: number;
  unbalancedTime?: bigint;
  $unknown?: UnknownAttribute[];
}

/** A resilient group. Times are in hundredths of a second. */
export interface ResGroupAttrsRequest {
  readonly buckets?: number | bigint | undefined;
  readonly idleTimer?: number | bigint | undefined;
  readonly unbalancedTimer?: number | bigint | undefined;
  readonly unbalancedTime?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A bucket of a resilient group. */
export interface ResBucketAttrs {
  index?: number;
  idleTime?: bigint;
  nhId?: number;
  $unknown?: UnknownAttribute[];
}

/** A bucket of a resilient group. */
export interface ResBucketAttrsRequest {
  readonly index?: number | bigint | undefined;
  readonly idleTime?: number | bigint | undefined;
  readonly nhId?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The counters of a group. */
export interface GroupStatsAttrs {
  entry?: GroupStatsEntryAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The counters of a group. */
export interface GroupStatsAttrsRequest {
  readonly entry?: readonly GroupStatsEntryAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The counters of a member. */
export interface GroupStatsEntryAttrs {
  id?: number;
  packets?: bigint;
  packetsHw?: bigint;
  $unknown?: UnknownAttribute[];
}

/** The counters of a member. */
export interface GroupStatsEntryAttrsRequest {
  readonly id?: number | bigint | undefined;
  readonly packets?: number | bigint | undefined;
  readonly packetsHw?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type NexthopAttrsColumns = {
  nhFamily: Uint8Array;
  nhScope: Uint8Array;
  nhProtocol: Uint8Array;
  nhFlags: Uint32Array;
  id: Uint32Array;
  groupType: Uint16Array;
  oif: Uint32Array;
  encapType: Uint16Array;
  master: Uint32Array;
  opFlags: Uint32Array;
  hwStatsEnable: Uint32Array;
  hwStatsUsed: Uint32Array;
};

export type Types = {
  do: {
    /** Adds or replaces a nexthop. */
    newnexthop: { request: NexthopAttrsRequest; reply: NexthopAttrs | undefined };
    /** Deletes a nexthop, and the routes that use it. */
    delnexthop: { request: NexthopAttrsRequest; reply: NexthopAttrs | undefined };
    /** Finds a nexthop by id, or lists them. */
    getnexthop: { request: NexthopAttrsRequest; reply: NexthopAttrs };
    /** Finds a bucket, or lists them. */
    getnexthopbucket: { request: NexthopAttrsRequest; reply: NexthopAttrs };
  };
  dump: {
    /** Finds a nexthop by id, or lists them. */
    getnexthop: { request: NexthopAttrsRequest; reply: NexthopAttrs; columns: NexthopAttrsColumns };
    /** Finds a bucket, or lists them. */
    getnexthopbucket: { request: NexthopAttrsRequest; reply: NexthopAttrs; columns: NexthopAttrsColumns };
  };
  event:
    | { name: "newnexthop"; message: NexthopAttrs }
    | { name: "delnexthop"; message: NexthopAttrs }
    | { name: "getnexthopbucket"; message: NexthopAttrs };
  group: "rtnlgrp-nexthop";
};

/** Nexthop objects and their groups, which many routes can share. */
const spec: Spec<Types> = {
  name: "rt-nexthop",
  tables: "TkxXVAEAAACYCQAA7iPmAVAAAAAAAAABIAMAAAQAAABwAwAAAQAAAHgDAAAHAAAAIAQAACUAAADACAAAAwAAANgIAAAJAAAAaAkAAAEAAAAKAHJ0LW5leHRob3AKAG5ld25leHRob3AAAAoAZGVsbmV4dGhvcAoAZ2V0bmV4dGhvcBAAZ2V0bmV4dGhvcGJ1Y2tldA8AcnRubGdycC1uZXh0aG9wCQBuaC1mYW1pbHkIAG5oRmFtaWx5CABuaC1zY29wZQcAbmhTY29wZQsAbmgtcHJvdG9jb2wKAG5oUHJvdG9jb2wIAG5oLWZsYWdzBwBuaEZsYWdzBABkZWFkCQBwZXJ2YXNpdmUGAG9ubGluawcAb2ZmbG9hZAgAbGlua2Rvd24KAHVucmVzb2x2ZWQEAHRyYXACAGlkBQBncm91cAoAZ3JvdXAtdHlwZQkAZ3JvdXBUeXBlBQBtcGF0aAMAcmVzCQBibGFja2hvbGUDAG9pZgcAZ2F0ZXdheQoAZW5jYXAtdHlwZQkAZW5jYXBUeXBlBQBlbmNhcAYAZ3JvdXBzBgBtYXN0ZXIDAGZkYgkAcmVzLWdyb3VwCAByZXNHcm91cAoAcmVzLWJ1Y2tldAkAcmVzQnVja2V0CABvcC1mbGFncwcAb3BGbGFncwsAZ3JvdXAtc3RhdHMKAGdyb3VwU3RhdHMPAGh3LXN0YXRzLWVuYWJsZQ0AaHdTdGF0c0VuYWJsZQ0AaHctc3RhdHMtdXNlZAsAaHdTdGF0c1VzZWQGAHdlaWdodAsAd2VpZ2h0LWhpZ2gKAHdlaWdodEhpZ2gDAHBhZAcAYnVja2V0cwoAaWRsZS10aW1lcgkAaWRsZVRpbWVyEAB1bmJhbGFuY2VkLXRpbWVyDwB1bmJhbGFuY2VkVGltZXIPAHVuYmFsYW5jZWQtdGltZQ4AdW5iYWxhbmNlZFRpbWUFAGluZGV4CQBpZGxlLXRpbWUIAGlkbGVUaW1lBQBuaC1pZAQAbmhJZAUAZW50cnkHAHBhY2tldHMKAHBhY2tldHMtaHcJAHBhY2tldHNIdwBcAAAAaAAAAAEACQBoAAAAaAAAAGoAAABoAAAAAQAJAGkAAABpAAAAdgAAAGgAAAABAAcAagBqAAAAAACCAAAAaAAAAAEADwB2AHYAdAAAAJQAAAAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAABwAAAAAAAAAAAAAAAAAEABUACAABAAAABwAAAAAAAAAVAAAAAAADAAMACAAAAAAAAAAAAAAAAAAYAAAAAAAAAAUAAAABAAAAAAAAAAAAAAAdAAAAAAAAAAQAAAABAAAAAAAAAAAAAAAhAAAAAAAAAAEAAAABAAAAAAAAAAAAAAAiAAAAAAAAAAMAAAABAAAApQAAALAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQC6AAAAxAAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAM0AAADaAAAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEA5gAAAPAAAAAAAAAABAAEAAEAAAAAAAAABAAAAAAEAAA3AQAANwEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEADsBAAA7AQAAAAAAAAIAAAACAAAAAAAAAAAABQIAAAAAQgEAAE4BAAAAAAAAAwAAAAIAAAAAAAAAAAAAAAACAgBlAQAAZQEAAAAAAAAEAAAAAAAAAAAAAAAAAAIAAAAAAHABAABwAQAAAAAAAAUAAAAAAAAAAAAAAAAAAAAABAQAdQEAAHUBAACwAAAABgAAAAAAAAAAAAAAAAAEAAMAAAB+AQAAigEAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAICAJUBAACVAQAAAAAAAAgAAAAAAAAAAAAAAAAABAAAAAAAnAEAAJwBAAAAAAAACQAAAAAAAAAAAAAAAAACAAAAAACkAQAApAEAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAKwBAACsAQAAAAAAAAsAAAAAAAAAAAAAAAAAAgAAAAAAsQEAALwBAAAAAAAADAAAAAMAAAAAAAAAAAAFAAAAAADGAQAA0gEAAAAAAAANAAAABAAAAAAAAAAAAAUAAAAAAN0BAADnAQAAAAAAAA4AAAAAAAAAAAAAAAAAAAAABAQA8AEAAP0BAAAAAAAADwAAAAUAAAAAAAAAAAAFAAAAAAAJAgAAGgIAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEACkCAAA4AgAAAAAAABEAAAAAAAAAAAAAAAAAAAAABAQANwEAADcBAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABFAgAARQIAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAE0CAABaAgAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAZgIAAGYCAAAAAAAAAAAAAAAAAAAAAAAAIAAEAAAAAABrAgAAawIAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICAHQCAACAAgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAiwIAAJ0CAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAEBACuAgAAvwIAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIAGYCAABmAgAAAAAAAAAAAAAAAAAAAAAAACAABAAAAAAAzwIAAM8CAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAACAgDWAgAA4QIAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAgIAOsCAADyAgAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQA+AIAAPgCAAAAAAAAAQAAAAYAAAAAAAAAAQAFAAAAAAA3AQAANwEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAP8CAAD/AgAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAAAACAMAABQDAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAHAAAABwAAAAIAAAAAAAAAAAAAAPkAAAAAAAAAAQAAAAAAAAD/AAAAAAAAAAIAAAAAAAAACgEAAAAAAAADAAAAAAAAABIBAAAAAAAABAAAAAAAAAAbAQAAAAAAAAUAAAAAAAAAJQEAAAAAAAAGAAAAAAAAADEBAAAAAAAAAAAAAAAAAABZAQAAAAAAAAEAAAAAAAAAYAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=",
};
export default spec;
