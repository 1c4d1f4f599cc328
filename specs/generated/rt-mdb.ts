// Generated from specs/rt-mdb.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A change. */
export interface ChangeAttrs {
  /** Always 7 in a request. */
  family: number;
  /** The link whose table it is. */
  ifindex: number;
  entry?: BrMdbEntry;
  entryAttrs?: OptionAttrs;
  $unknown?: UnknownAttribute[];
}

/** A change. */
export interface ChangeAttrsRequest {
  /** Always 7 in a request. */
  readonly family?: number | bigint | undefined;
  /** The link whose table it is. */
  readonly ifindex?: number | bigint | undefined;
  readonly entry?: BrMdbEntryRequest | Uint8Array | undefined;
  readonly entryAttrs?: OptionAttrsRequest | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A table, or a part of one. */
export interface TableAttrs {
  /** Always 7 in a request. */
  family: number;
  /** The link whose table it is. */
  ifindex: number;
  mdb?: GroupsAttrs;
  /** The ports that lead to a multicast router. */
  router?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A table, or a part of one. */
export interface TableAttrsRequest {
  /** Always 7 in a request. */
  readonly family?: number | bigint | undefined;
  /** The link whose table it is. */
  readonly ifindex?: number | bigint | undefined;
  readonly mdb?: GroupsAttrsRequest | undefined;
  /** The ports that lead to a multicast router. */
  readonly router?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A port's membership of a group. */
export interface BrMdbEntry {
  port?: number;
  /** 1 for a permanent entry. */
  state?: number;
  /** 1 is offloaded and 8 is blocked. */
  flags?: number;
  vid?: number;
  addr?: Uint8Array;
  /** The EtherType of an IP group, or 0 for a MAC address. */
  proto?: number;
  $extra?: Uint8Array;
}

/** A port's membership of a group. */
export interface BrMdbEntryRequest {
  readonly port?: number | bigint | undefined;
  /** 1 for a permanent entry. */
  readonly state?: number | bigint | undefined;
  /** 1 is offloaded and 8 is blocked. */
  readonly flags?: number | bigint | undefined;
  readonly vid?: number | bigint | undefined;
  readonly addr?: Uint8Array | undefined;
  /** The EtherType of an IP group, or 0 for a MAC address. */
  readonly proto?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** A member, as it is written. */
export interface OptionAttrs {
  source?: string;
  srcList?: SourceListAttrs;
  groupMode?: number;
  rtprot?: number;
  dst?: string;
  dstPort?: number;
  vni?: number;
  ifindex?: number;
  srcVni?: number;
  $unknown?: UnknownAttribute[];
}

/** A member, as it is written. */
export interface OptionAttrsRequest {
  readonly source?: string | Uint8Array | undefined;
  readonly srcList?: SourceListAttrsRequest | undefined;
  readonly groupMode?: number | bigint | undefined;
  readonly rtprot?: number | bigint | undefined;
  readonly dst?: string | Uint8Array | undefined;
  readonly dstPort?: number | bigint | undefined;
  readonly vni?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly srcVni?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The groups. */
export interface GroupsAttrs {
  entry?: GroupAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The groups. */
export interface GroupsAttrsRequest {
  readonly entry?: readonly GroupAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The sources of a member. */
export interface SourceListAttrs {
  entry?: SourceAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The sources of a member. */
export interface SourceListAttrsRequest {
  readonly entry?: readonly SourceAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The members of one group. */
export interface GroupAttrs {
  info?: MemberAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The members of one group. */
export interface GroupAttrsRequest {
  readonly info?: readonly MemberAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A source. */
export interface SourceAttrs {
  address?: string;
  /** Only in replies. */
  timer?: number;
  $unknown?: UnknownAttribute[];
}

/** A source. */
export interface SourceAttrsRequest {
  readonly address?: string | Uint8Array | undefined;
  /** Only in replies. */
  readonly timer?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A member, as it is listed. */
export interface MemberAttrs {
  port?: number;
  /** 1 for a permanent entry. */
  state?: number;
  /** 1 is offloaded and 8 is blocked. */
  flags?: number;
  vid?: number;
  addr?: Uint8Array;
  /** The EtherType of an IP group, or 0 for a MAC address. */
  proto?: number;
  /** Hundredths of a second. */
  timer?: number;
  srcList?: SourceListAttrs;
  /** 0 excludes the listed sources and 1 includes them. */
  groupMode?: number;
  source?: string;
  rtprot?: number;
  dst?: string;
  dstPort?: number;
  vni?: number;
  ifindex?: number;
  srcVni?: number;
  $unknown?: UnknownAttribute[];
}

/** A member, as it is listed. */
export interface MemberAttrsRequest {
  readonly port?: number | bigint | undefined;
  /** 1 for a permanent entry. */
  readonly state?: number | bigint | undefined;
  /** 1 is offloaded and 8 is blocked. */
  readonly flags?: number | bigint | undefined;
  readonly vid?: number | bigint | undefined;
  readonly addr?: Uint8Array | undefined;
  /** The EtherType of an IP group, or 0 for a MAC address. */
  readonly proto?: number | bigint | undefined;
  /** Hundredths of a second. */
  readonly timer?: number | bigint | undefined;
  readonly srcList?: SourceListAttrsRequest | undefined;
  /** 0 excludes the listed sources and 1 includes them. */
  readonly groupMode?: number | bigint | undefined;
  readonly source?: string | Uint8Array | undefined;
  readonly rtprot?: number | bigint | undefined;
  readonly dst?: string | Uint8Array | undefined;
  readonly dstPort?: number | bigint | undefined;
  readonly vni?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly srcVni?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type TableAttrsColumns = {
  family: Uint8Array;
  ifindex: Uint32Array;
};

export type Types = {
  do: {
    /** Adds or replaces a member. */
    newmdb: { request: ChangeAttrsRequest; reply: TableAttrs | undefined };
    /** Deletes a member. */
    delmdb: { request: ChangeAttrsRequest; reply: TableAttrs | undefined };
    /** Finds a group, or lists every table. In a dump, a bridge answers with type 86 and a VXLAN link with 84. */
    getmdb: { request: ChangeAttrsRequest; reply: TableAttrs };
  };
  dump: {
    /** Finds a group, or lists every table. In a dump, a bridge answers with type 86 and a VXLAN link with 84. */
    getmdb: { request: ChangeAttrsRequest; reply: TableAttrs; columns: TableAttrsColumns };
  };
  event:
    | { name: "newmdb"; message: ChangeAttrs }
    | { name: "delmdb"; message: ChangeAttrs }
    | { name: "getmdb-reply"; message: TableAttrs };
  group: "rtnlgrp-mdb";
};

/** The multicast tables of bridges and of VXLAN links. */
const spec: Spec<Types> = {
  name: "rt-mdb",
  tables: "TkxXVAEAAAC4CAAAq+aKj1AAAAAAAAABkAEAAAYAAAAIAgAAAQAAABACAAAKAAAAAAMAACwAAACACAAAAQAAAIgIAAAAAAAAiAgAAAEAAAAGAHJ0LW1kYgYAbmV3bWRiAAAMAG5ld21kYi1yZXBseQYAZGVsbWRiDABkZWxtZGItcmVwbHkGAGdldG1kYgwAZ2V0bWRiLXJlcGx5CwBydG5sZ3JwLW1kYgYAZmFtaWx5BwBpZmluZGV4BQBlbnRyeQsAZW50cnktYXR0cnMKAGVudHJ5QXR0cnMDAG1kYgYAcm91dGVyBABwb3J0BQBzdGF0ZQUAZmxhZ3MDAHZpZAQAYWRkcgUAcHJvdG8GAHNvdXJjZQgAc3JjLWxpc3QHAHNyY0xpc3QKAGdyb3VwLW1vZGUJAGdyb3VwTW9kZQYAcnRwcm90AwBkc3QIAGRzdC1wb3J0BwBkc3RQb3J0AwB2bmkHAHNyYy12bmkGAHNyY1ZuaQQAaW5mbwcAYWRkcmVzcwUAdGltZXIAAAAAAFgAAABgAAAAAQAZAFQAAABUAAAAYgAAAGAAAAACAAAAAAAAAAAAAABwAAAAYAAAAAEAGQBVAAAAVQAAAHgAAABgAAAAAgAAAAAAAAAAAAAAhgAAAGAAAAABABcAVgBWAAAAAACOAAAAYAAAAAIACAAAAAAAVgAAAJwAAAAaAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAwAAAAAAAAAAAAAAAAACAAQACAABAAAAAwAAAAAAAAAEAAAAAAACAAQACAABAAAADwAAAAAAAAAIAAAAAAAGAAYAHAAAAAAAAAAAAAAAAAAOAAAAAAAAAAkAAAABAAAAAAAAAAAAAAAXAAAAAAAAAAEAAAABAAAAAAAAAAAAAAAYAAAAAAAAAAEAAAABAAAAAAAAAAAAAAAZAAAAAAAAAAEAAAABAAAAAAAAAAAAAAAaAAAAAAAAAAIAAAABAAAADwAAAAAAAAAcAAAAAAAGABAAHAABAAAAqQAAAKkAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCxAAAAsQAAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEALoAAAC6AAAAAAAAAAEAAAADAAAAAAAAAAAABQAAAAAAwQAAAM4AAAAAAAAAAgAAAAQAAAAAAAAAAAAFAAAAAACpAAAAqQAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBALEAAACxAAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQA2gAAANoAAAAAAAAAAQAAAAUAAAAAAAAAAAAFAAAAAADfAAAA3wAAAAAAAAACAAAAAAAAAAAAAAAAAAQAAAAAAOcAAADnAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQA7QAAAO0AAAAAAAAABAABAAAAAAAAAAAAAAAAAAABAQD0AAAA9AAAAAAAAAAFAAEAAAAAAAAAAAAAAAAAAAEBAPsAAAD7AAAAAAAAAAYAAgAAAAAAAAAAAAAAAAAAAgIAAAEAAAABAAAAAAAACAAQAAAAAAAAAAAAAAAEAAAAAAAGAQAABgEAAAAAAAAYAAIAAAAAAAAAAAACAAAAAAIAAA0BAAANAQAAAAAAAAEAAAAAAAAAAAAAAAAABAADAAAAFQEAAB8BAAAAAAAAAgAAAAYAAAAAAAAAAAAFAAAAAAAoAQAANAEAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAEBAD8BAAA/AQAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQEARwEAAEcBAAAAAAAABQAAAAAAAAAAAAAAAAAEAAMAAABMAQAAVgEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAICAF8BAABfAQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAsQAAALEAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBABkAQAAbQEAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEALoAAAC6AAAAAAAAAAEAAAAHAAAAAAAAAAEABQAAAAAAugAAALoAAAAAAAAAAQAAAAgAAAAAAAAAAQAFAAAAAAB1AQAAdQEAAAAAAAABAAAACQAAAAAAAAABAAUAAAAAAHsBAAB7AQAAAAAAAAEAAAAAAAAAAAAAAAAABAADAAAAhAEAAIQBAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBADnAAAA5wAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAO0AAADtAAAAAAAAAAQAAQAAAAAAAAAAAAAAAAAAAQEA9AAAAPQAAAAAAAAABQABAAAAAAAAAAAAAAAAAAABAQD7AAAA+wAAAAAAAAAGAAIAAAAAAAAAAAAAAAAAAAICAAABAAAAAQAAAAAAAAgAEAAAAAAAAAAAAAAABAAAAAAABgEAAAYBAAAAAAAAGAACAAAAAAAAAAAAAgAAAAACAACEAQAAhAEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEABUBAAAfAQAAAAAAAAIAAAAGAAAAAAAAAAAABQAAAAAAKAEAADQBAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQANAQAADQEAAAAAAAAEAAAAAAAAAAAAAAAAAAQAAwAAAD8BAAA/AQAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEARwEAAEcBAAAAAAAABgAAAAAAAAAAAAAAAAAEAAMAAABMAQAAVgEAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAICAF8BAABfAQAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAsQAAALEAAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBABkAQAAbQEAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA",
};
export default spec;
