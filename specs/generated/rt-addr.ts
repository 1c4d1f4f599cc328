// Generated from specs/rt-addr.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** The state and options of an address. */
export type IfaFlags = "secondary" | "nodad" | "optimistic" | "dadfailed" | "homeaddress" | "deprecated" | "tentative" | "permanent" | "managetempaddr" | "noprefixroute" | "mcautojoin" | "stable-privacy";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An address. */
export interface AddrAttrs {
  /** 2 for IPv4 and 10 for IPv6. */
  ifaFamily: number;
  ifaPrefixlen: number;
  /** Only the first eight flags; the flags attribute has all. */
  ifaFlags: (IfaFlags | number)[];
  ifaScope: number;
  /** The link. */
  ifaIndex: number;
  /** The peer if there is one; else the local address. */
  address?: string;
  /** The local address. IPv6 sends it only beside a peer. */
  local?: string;
  label?: string;
  broadcast?: string;
  anycast?: string;
  cacheinfo?: IfaCacheinfo;
  multicast?: string;
  flags?: (IfaFlags | number)[];
  /** The metric of the route to the prefix. */
  rtPriority?: number;
  targetNetnsid?: number;
  /** Who added the address. */
  proto?: number;
  $unknown?: UnknownAttribute[];
}

/** An address. */
export interface AddrAttrsRequest {
  /** 2 for IPv4 and 10 for IPv6. */
  readonly ifaFamily?: number | bigint | undefined;
  readonly ifaPrefixlen?: number | bigint | undefined;
  /** Only the first eight flags; the flags attribute has all. */
  readonly ifaFlags?: readonly (IfaFlags | number | bigint)[] | IfaFlags | number | bigint | undefined;
  readonly ifaScope?: number | bigint | undefined;
  /** The link. */
  readonly ifaIndex?: number | bigint | undefined;
  /** The peer if there is one; else the local address. */
  readonly address?: string | Uint8Array | undefined;
  /** The local address. IPv6 sends it only beside a peer. */
  readonly local?: string | Uint8Array | undefined;
  readonly label?: string | undefined;
  readonly broadcast?: string | Uint8Array | undefined;
  readonly anycast?: string | Uint8Array | undefined;
  readonly cacheinfo?: IfaCacheinfoRequest | Uint8Array | undefined;
  readonly multicast?: string | Uint8Array | undefined;
  readonly flags?: readonly (IfaFlags | number | bigint)[] | IfaFlags | number | bigint | undefined;
  /** The metric of the route to the prefix. */
  readonly rtPriority?: number | bigint | undefined;
  readonly targetNetnsid?: number | bigint | undefined;
  /** Who added the address. */
  readonly proto?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Lifetimes in seconds, where all ones is for ever, and times since boot in hundredths of a second. */
export interface IfaCacheinfo {
  ifaPrefered?: number;
  ifaValid?: number;
  cstamp?: number;
  tstamp?: number;
  $extra?: Uint8Array;
}

/** Lifetimes in seconds, where all ones is for ever, and times since boot in hundredths of a second. */
export interface IfaCacheinfoRequest {
  readonly ifaPrefered?: number | bigint | undefined;
  readonly ifaValid?: number | bigint | undefined;
  readonly cstamp?: number | bigint | undefined;
  readonly tstamp?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export type AddrAttrsColumns = {
  ifaFamily: Uint8Array;
  ifaPrefixlen: Uint8Array;
  ifaFlags: Uint8Array;
  ifaScope: Uint8Array;
  ifaIndex: Uint32Array;
  flags: Uint32Array;
  rtPriority: Uint32Array;
  targetNetnsid: Int32Array;
  proto: Uint8Array;
};

export type Types = {
  do: {
    /** Adds or replaces an address. */
    newaddr: { request: AddrAttrsRequest; reply: AddrAttrs | undefined };
    /** Deletes an address. */
    deladdr: { request: AddrAttrsRequest; reply: AddrAttrs | undefined };
    /** Finds an IPv6 address, or lists addresses. */
    getaddr: { request: AddrAttrsRequest; reply: AddrAttrs };
    /** Lists the multicast groups that links have joined. */
    getmulticast: { request: AddrAttrsRequest; reply: AddrAttrs };
  };
  dump: {
    /** Finds an IPv6 address, or lists addresses. */
    getaddr: { request: AddrAttrsRequest; reply: AddrAttrs; columns: AddrAttrsColumns };
    /** Lists the multicast groups that links have joined. */
    getmulticast: { request: AddrAttrsRequest; reply: AddrAttrs; columns: AddrAttrsColumns };
  };
  event:
    | { name: "newaddr"; message: AddrAttrs }
    | { name: "deladdr"; message: AddrAttrs }
    | { name: "getmulticast"; message: AddrAttrs };
  group: "rtnlgrp-ipv4-ifaddr" | "rtnlgrp-ipv6-ifaddr";
};

/** The IPv4 and IPv6 addresses of links. */
const spec: Spec<Types> = {
  name: "rt-addr",
  tables: "TkxXVAEAAADoBgAA7VnXzFAAAAAAAAABgAIAAAQAAADQAgAAAgAAAOACAAADAAAAKAMAABQAAACoBQAAAgAAALgFAAAMAAAAeAYAAAMAAAAHAHJ0LWFkZHIHAG5ld2FkZHIAAAcAZGVsYWRkcgcAZ2V0YWRkcgwAZ2V0bXVsdGljYXN0EwBydG5sZ3JwLWlwdjQtaWZhZGRyEwBydG5sZ3JwLWlwdjYtaWZhZGRyCgBpZmEtZmFtaWx5CQBpZmFGYW1pbHkNAGlmYS1wcmVmaXhsZW4MAGlmYVByZWZpeGxlbgkAaWZhLWZsYWdzCABpZmFGbGFncwkAc2Vjb25kYXJ5BQBub2RhZAoAb3B0aW1pc3RpYwkAZGFkZmFpbGVkCwBob21lYWRkcmVzcwoAZGVwcmVjYXRlZAkAdGVudGF0aXZlCQBwZXJtYW5lbnQOAG1hbmFnZXRlbXBhZGRyDQBub3ByZWZpeHJvdXRlCgBtY2F1dG9qb2luDgBzdGFibGUtcHJpdmFjeQkAaWZhLXNjb3BlCABpZmFTY29wZQkAaWZhLWluZGV4CABpZmFJbmRleAcAYWRkcmVzcwUAbG9jYWwFAGxhYmVsCQBicm9hZGNhc3QHAGFueWNhc3QJAGNhY2hlaW5mbwkAbXVsdGljYXN0BQBmbGFncwsAcnQtcHJpb3JpdHkKAHJ0UHJpb3JpdHkOAHRhcmdldC1uZXRuc2lkDQB0YXJnZXROZXRuc2lkBQBwcm90bwwAaWZhLXByZWZlcmVkCwBpZmFQcmVmZXJlZAkAaWZhLXZhbGlkCABpZmFWYWxpZAYAY3N0YW1wBgB0c3RhbXAAAAAAAFkAAABiAAAAAQAJABQAAAAUAAAAZAAAAGIAAAABAAkAFQAAABUAAABtAAAAYgAAAAEABwAWABYAAAAAAHYAAABiAAAAAQAPADoAOgA6AAAAhAAAAAUAAACZAAAACQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAABsAAAAAAAAAAAAAAAAABQAQAAgAAQAAAA8AAAAAAAAAEAAAAAAABAAEABAAAAAAAK4AAAC6AAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAxQAAANQAAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQDiAAAA7QAAAAAAAAACAAEAAQAAAAAAAAAEAAAAAAEAAIoBAACVAQAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAnwEAAKoBAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAC0AQAAtAEAALoAAAABAAAAAAAAAAAAAAAAAAQAAwAAAL0BAAC9AQAAugAAAAIAAAAAAAAAAAAAAAAABAADAAAAxAEAAMQBAAAAAAAAAwAAAAAAAQAAAAAAAAADAAAAAADLAQAAywEAALoAAAAEAAAAAAACAAAAAAAAAAQAAwAAANYBAADWAQAAugAAAAUAAAAAAAAAAAAAAAAABAADAAAA3wEAAN8BAAAAAAAABgAAAAIAAAAAAAAAAAAFAAAAAADqAQAA6gEAALoAAAAHAAAAAAAAAAAAAAAAAAQAAwAAAPUBAAD1AQAAAAAAAAgAAAABAAAAAAAAAAQAAAAABAAA/AEAAAkCAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAAVAgAAJQIAAAAAAAAKAAAAAAAAAAAAAAAAAAEAAAQAADQCAAA0AgAAAAAAAAsAAAAAAAAAAAAAAAAAAAAAAQEAOwIAAEkCAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBABWAgAAYQIAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAGsCAABrAgAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAcwIAAHMCAAAAAAAADAAEAAAAAAAAAAAAAAAAAAAEBAAAAAAAAAAAAAAAAAAMAAAAAAAAAAAAAAD3AAAAAAAAAAEAAAAAAAAAAgEAAAAAAAACAAAAAAAAAAkBAAAAAAAAAwAAAAAAAAAVAQAAAAAAAAQAAAAAAAAAIAEAAAAAAAAFAAAAAAAAAC0BAAAAAAAABgAAAAAAAAA5AQAAAAAAAAcAAAAAAAAARAEAAAAAAAAIAAAAAAAAAE8BAAAAAAAACQAAAAAAAABfAQAAAAAAAAoAAAAAAAAAbgEAAAAAAAALAAAAAAAAAHoBAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP////////////////////8AAAAADwAAAAAAAAAAAAAA/////////////////////wQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
