// Generated from specs/rt-vni.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The VNIs of one link. */
export interface FilterAttrs {
  /** Always 7. */
  family: number;
  /** 1 asks a dump for counters. */
  flags: number;
  ifindex: number;
  entry?: EntryAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The VNIs of one link. */
export interface FilterAttrsRequest {
  /** Always 7. */
  readonly family?: number | bigint | undefined;
  /** 1 asks a dump for counters. */
  readonly flags?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly entry?: readonly EntryAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A VNI, or a range of them with one remote. */
export interface EntryAttrs {
  start?: number;
  end?: number;
  /** A remote or a multicast group. */
  group?: string;
  group6?: string;
  stats?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** A VNI, or a range of them with one remote. */
export interface EntryAttrsRequest {
  readonly start?: number | bigint | undefined;
  readonly end?: number | bigint | undefined;
  /** A remote or a multicast group. */
  readonly group?: string | Uint8Array | undefined;
  readonly group6?: string | Uint8Array | undefined;
  readonly stats?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type FilterAttrsColumns = {
  family: Uint8Array;
  flags: Uint8Array;
  ifindex: Uint32Array;
};

export type Types = {
  do: {
    /** Adds or changes VNIs. */
    newtunnel: { request: FilterAttrsRequest; reply: FilterAttrs | undefined };
    /** Deletes VNIs. */
    deltunnel: { request: FilterAttrsRequest; reply: FilterAttrs | undefined };
  };
  dump: {
    /** Lists VNIs. */
    gettunnel: { request: FilterAttrsRequest; reply: FilterAttrs; columns: FilterAttrsColumns };
  };
  event:
    | { name: "newtunnel"; message: FilterAttrs }
    | { name: "deltunnel"; message: FilterAttrs };
  group: "rtnlgrp-tunnel";
};

/** The VNIs that a VXLAN link with a VNI filter takes. */
const spec: Spec<Types> = {
  name: "rt-vni",
  tables: "TkxXVAEAAAC4AgAAClNO91AAAAAAAAAB0AAAAAMAAAAQAQAAAQAAABgBAAADAAAAYAEAAAkAAACAAgAAAQAAAIgCAAAAAAAAiAIAAAEAAAAGAHJ0LXZuaQkAbmV3dHVubmVsAAAJAGRlbHR1bm5lbAkAZ2V0dHVubmVsDgBydG5sZ3JwLXR1bm5lbAYAZmFtaWx5BQBmbGFncwcAaWZpbmRleAUAZW50cnkFAHN0YXJ0AwBlbmQFAGdyb3VwBgBncm91cDYFAHN0YXRzAAAAAFgAAABjAAAAAQAJAHgAAAB4AAAAZQAAAGMAAAABAAkAeQAAAHkAAABwAAAAYwAAAAEAAgAAAHoAAAAAAAAAAAB7AAAAIwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAcAAAAAAAAAAAAAAAAAAwAEAAgAAQAAAAAAAAAAAAAABAAAAAAAAAAFAAAAAQAAAIsAAACLAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAkwAAAJMAAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQCaAAAAmgAAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAKMAAACjAAAAAAAAAAEAAAACAAAAAAAAAAEABQAAAAAAqgAAAKoAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBACxAAAAsQAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEALYAAAC2AAAAAAAAAAMAAAAAAAAAAAAAAAAABAADAAAAvQAAAL0AAAAAAAAABAAAAAAAAAAAAAAAAAAEAAMAAADFAAAAxQAAAAAAAAAFAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA",
};
export default spec;
