// Generated from specs/rt-neigh.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** What is known of a neighbour. */
export type NudState = "incomplete" | "reachable" | "stale" | "delay" | "probe" | "failed" | "noarp" | "permanent";

/** The options of an entry. */
export type NtfFlags = "use" | "self" | "master" | "proxy" | "ext-learned" | "offloaded" | "sticky" | "router";

/** The kind of address. */
export type RtmType = "unspec" | "unicast" | "local" | "broadcast" | "anycast" | "multicast" | "blackhole" | "unreachable" | "prohibit" | "throw" | "nat" | "xresolve";

/** Further options of an entry. */
export type NtfExtFlags = "managed" | "locked" | "ext-validated";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A neighbour or a forwarding entry. */
export interface NeighbourAttrs {
  ndmFamily: number;
  /** The link. A dump filters by the ifindex attribute instead. */
  ndmIfindex: number;
  ndmState: (NudState | number)[];
  ndmFlags: (NtfFlags | number)[];
  ndmType: RtmType | number;
  /** The neighbour, or the far end of a tunnel. */
  dst?: string;
  lladdr?: string;
  cacheinfo?: NdaCacheinfo;
  probes?: number;
  vlan?: number;
  port?: number;
  vni?: number;
  ifindex?: number;
  master?: number;
  linkNetnsid?: number;
  srcVni?: number;
  protocol?: number;
  nhId?: number;
  fdbExtAttrs?: Uint8Array;
  flagsExt?: (NtfExtFlags | number)[];
  ndmStateMask?: number;
  ndmFlagsMask?: number;
  $unknown?: UnknownAttribute[];
}

/** A neighbour or a forwarding entry. */
export interface NeighbourAttrsRequest {
  readonly ndmFamily?: number | bigint | undefined;
  /** The link. A dump filters by the ifindex attribute instead. */
  readonly ndmIfindex?: number | bigint | undefined;
  readonly ndmState?: readonly (NudState | number | bigint)[] | NudState | number | bigint | undefined;
  readonly ndmFlags?: readonly (NtfFlags | number | bigint)[] | NtfFlags | number | bigint | undefined;
  readonly ndmType?: RtmType | number | bigint | undefined;
  /** The neighbour, or the far end of a tunnel. */
  readonly dst?: string | Uint8Array | undefined;
  readonly lladdr?: string | Uint8Array | undefined;
  readonly cacheinfo?: NdaCacheinfoRequest | Uint8Array | undefined;
  readonly probes?: number | bigint | undefined;
  readonly vlan?: number | bigint | undefined;
  readonly port?: number | bigint | undefined;
  readonly vni?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly master?: number | bigint | undefined;
  readonly linkNetnsid?: number | bigint | undefined;
  readonly srcVni?: number | bigint | undefined;
  readonly protocol?: number | bigint | undefined;
  readonly nhId?: number | bigint | undefined;
  readonly fdbExtAttrs?: Uint8Array | undefined;
  readonly flagsExt?: readonly (NtfExtFlags | number | bigint)[] | NtfExtFlags | number | bigint | undefined;
  readonly ndmStateMask?: number | bigint | undefined;
  readonly ndmFlagsMask?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** Ages, in hundredths of a second. */
export interface NdaCacheinfo {
  confirmed?: number;
  used?: number;
  updated?: number;
  refcnt?: number;
  $extra?: Uint8Array;
}

/** Ages, in hundredths of a second. */
export interface NdaCacheinfoRequest {
  readonly confirmed?: number | bigint | undefined;
  readonly used?: number | bigint | undefined;
  readonly updated?: number | bigint | undefined;
  readonly refcnt?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

export type NeighbourAttrsColumns = {
  ndmFamily: Uint8Array;
  ndmIfindex: Int32Array;
  ndmState: Uint16Array;
  ndmFlags: Uint8Array;
  ndmType: Uint8Array;
  probes: Uint32Array;
  vlan: Uint16Array;
  port: Uint16Array;
  vni: Uint32Array;
  ifindex: Uint32Array;
  master: Uint32Array;
  linkNetnsid: Int32Array;
  srcVni: Uint32Array;
  protocol: Uint8Array;
  nhId: Uint32Array;
  flagsExt: Uint32Array;
  ndmStateMask: Uint16Array;
  ndmFlagsMask: Uint8Array;
};

export type Types = {
  do: {
    /** Adds or replaces an entry. */
    newneigh: { request: NeighbourAttrsRequest; reply: NeighbourAttrs | undefined };
    /** Deletes an entry. */
    delneigh: { request: NeighbourAttrsRequest; reply: NeighbourAttrs | undefined };
    /** Finds an entry, or lists them. Proxies are listed only with the proxy flag, and then alone. */
    getneigh: { request: NeighbourAttrsRequest; reply: NeighbourAttrs };
  };
  dump: {
    /** Finds an entry, or lists them. Proxies are listed only with the proxy flag, and then alone. */
    getneigh: { request: NeighbourAttrsRequest; reply: NeighbourAttrs; columns: NeighbourAttrsColumns };
  };
  event:
    | { name: "newneigh-ntf"; message: NeighbourAttrs }
    | { name: "delneigh-ntf"; message: NeighbourAttrs };
  group: "rtnlgrp-neigh";
};

/** The neighbour tables of ARP and IPv6, and with family 7 the forwarding tables of bridges. */
const spec: Spec<Types> = {
  name: "rt-neigh",
  tables: "TkxXVAEAAAB4CQAAZ9Ivp1AAAAAAAAABOAMAAAUAAACgAwAAAQAAAKgDAAADAAAA8AMAABoAAAAwBwAABQAAAFgHAAAfAAAASAkAAAEAAAAIAHJ0LW5laWdoCABuZXduZWlnaAAACABkZWxuZWlnaAgAZ2V0bmVpZ2gMAG5ld25laWdoLW50ZgwAZGVsbmVpZ2gtbnRmDQBydG5sZ3JwLW5laWdoCgBuZG0tZmFtaWx5CQBuZG1GYW1pbHkLAG5kbS1pZmluZGV4CgBuZG1JZmluZGV4CQBuZG0tc3RhdGUIAG5kbVN0YXRlCgBpbmNvbXBsZXRlCQByZWFjaGFibGUFAHN0YWxlBQBkZWxheQUAcHJvYmUGAGZhaWxlZAUAbm9hcnAJAHBlcm1hbmVudAkAbmRtLWZsYWdzCABuZG1GbGFncwMAdXNlBABzZWxmBgBtYXN0ZXIFAHByb3h5CwBleHQtbGVhcm5lZAkAb2ZmbG9hZGVkBgBzdGlja3kGAHJvdXRlcggAbmRtLXR5cGUHAG5kbVR5cGUGAHVuc3BlYwcAdW5pY2FzdAUAbG9jYWwJAGJyb2FkY2FzdAcAYW55Y2FzdAkAbXVsdGljYXN0CQBibGFja2hvbGULAHVucmVhY2hhYmxlCABwcm9oaWJpdAUAdGhyb3cDAG5hdAgAeHJlc29sdmUDAGRzdAYAbGxhZGRyCQBjYWNoZWluZm8GAHByb2JlcwQAdmxhbgQAcG9ydAMAdm5pBwBpZmluZGV4DABsaW5rLW5ldG5zaWQLAGxpbmtOZXRuc2lkBwBzcmMtdm5pBgBzcmNWbmkIAHByb3RvY29sBQBuaC1pZAQAbmhJZA0AZmRiLWV4dC1hdHRycwsAZmRiRXh0QXR0cnMJAGZsYWdzLWV4dAgAZmxhZ3NFeHQHAG1hbmFnZWQGAGxvY2tlZA0AZXh0LXZhbGlkYXRlZA4AbmRtLXN0YXRlLW1hc2sMAG5kbVN0YXRlTWFzaw4AbmRtLWZsYWdzLW1hc2sMAG5kbUZsYWdzTWFzawkAY29uZmlybWVkBAB1c2VkBwB1cGRhdGVkBgByZWZjbnQAAABaAAAAZAAAAAEAAQAcAAAAAAAAAGYAAABkAAAAAQABAB0AAAAAAAAAcAAAAGQAAAABAAcAHgAeAAAAAAB6AAAAZAAAAAEACAAAAAAAHAAAAIgAAABkAAAAAQAIAAAAAAAdAAAAAAAAAJYAAAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAEQAAAAAAAAAAAAAAAAAFABYADAABAAAADwAAAAAAAAAWAAAAAAAEAAQAEAAAAAAApQAAALEAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQC8AAAAyQAAAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAANUAAADgAAAAAAAAAAgAAgABAAAAAAAAAAQAAAAAAgAAMAEAADsBAAAAAAAACgABAAIAAAAAAAAABAAAAAABAACHAQAAkQEAAAAAAAALAAEAAwAAAAAAAAAAAAAAAAEBAAkCAAAJAgAAsQAAAAEAAAAAAAAAAAAAAAAABAADAAAADgIAAA4CAAAAAAAAAgAAAAAAAAAAAAAAAAAEAAIAAAAWAgAAFgIAAAAAAAADAAAAAgAAAAAAAAAAAAUAAAAAACECAAAhAgAAAAAAAAQAAAAAAAAAAAAAAAAAAAAABAQAKQIAACkCAAAAAAAABQAAAAAAAAAAAAAAAAAAAAACAgAvAgAALwIAAAAAAAAGAAAAAAAAAAAAAAACAAAAAAIAADUCAAA1AgAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAOgIAADoCAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBABQAQAAUAEAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAQEAEMCAABRAgAAAAAAAAoAAAAAAAAAAAAAAAAAAQAABAAAXgIAAGcCAAAAAAAACwAAAAAAAAAAAAAAAAAAAAAEBABvAgAAbwIAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAEBAHkCAACAAgAAAAAAAA0AAAAAAAAAAAAAAAAAAAAABAQAhgIAAJUCAAAAAAAADgAAAAAAAAAAAAAAAAAEAAAAAACiAgAArQIAAAAAAAAPAAAABAAAAAAAAAAEAAAAAAQAANcCAADnAgAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAgIA9QIAAAUDAAAAAAAAEQAAAAAAAAAAAAAAAAAAAAABAQATAwAAEwMAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAB4DAAAeAwAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAJAMAACQDAAAAAAAACAAEAAAAAAAAAAAAAAAAAAAEBAAtAwAALQMAAAAAAAAMAAQAAAAAAAAAAAAAAAAAAAQEAAAAAAAAAAAAAAAAAAgAAAAIAAAACAAAABAAAAAMAAAAHAAAAAMAAAAAAAAAAAAAAOoAAAAAAAAAAQAAAAAAAAD2AAAAAAAAAAIAAAAAAAAAAQEAAAAAAAADAAAAAAAAAAgBAAAAAAAABAAAAAAAAAAPAQAAAAAAAAUAAAAAAAAAFgEAAAAAAAAGAAAAAAAAAB4BAAAAAAAABwAAAAAAAAAlAQAAAAAAAAAAAAAAAAAARQEAAAAAAAABAAAAAAAAAEoBAAAAAAAAAgAAAAAAAABQAQAAAAAAAAMAAAAAAAAAWAEAAAAAAAAEAAAAAAAAAF8BAAAAAAAABQAAAAAAAABsAQAAAAAAAAYAAAAAAAAAdwEAAAAAAAAHAAAAAAAAAH8BAAAAAAAAAAAAAAAAAACaAQAAAAAAAAEAAAAAAAAAogEAAAAAAAACAAAAAAAAAKsBAAAAAAAAAwAAAAAAAACyAQAAAAAAAAQAAAAAAAAAvQEAAAAAAAAFAAAAAAAAAMYBAAAAAAAABgAAAAAAAADRAQAAAAAAAAcAAAAAAAAA3AEAAAAAAAAIAAAAAAAAAOkBAAAAAAAACQAAAAAAAADzAQAAAAAAAAoAAAAAAAAA+gEAAAAAAAALAAAAAAAAAP8BAAAAAAAAAAAAAAAAAAC3AgAAAAAAAAEAAAAAAAAAwAIAAAAAAAACAAAAAAAAAMgCAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA",
};
export default spec;
