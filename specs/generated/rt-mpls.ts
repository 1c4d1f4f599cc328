// Generated from specs/rt-mpls.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A route. */
export interface RouteAttrs {
  /** Always 28. */
  rtmFamily: number;
  /** Always 20. */
  rtmDstLen: number;
  rtmSrcLen: number;
  rtmTos: number;
  /** Always 254. */
  rtmTable: number;
  /** Who added the route. */
  rtmProtocol: number;
  rtmScope: number;
  /** Always 1. */
  rtmType: number;
  rtmFlags: number;
  /** A stack of the one label that packets arrive with. */
  dst?: Uint8Array;
  /** The link that packets leave by. */
  oif?: number;
  multipath?: HopAttrs[];
  /** A 16-bit family, and then an IP or a link-layer address. */
  via?: Uint8Array;
  /** The stack of labels that packets leave with. */
  newdst?: Uint8Array;
  ttlPropagate?: number;
  $unknown?: UnknownAttribute[];
}

/** A route. */
export interface RouteAttrsRequest {
  /** Always 28. */
  readonly rtmFamily?: number | bigint | undefined;
  /** Always 20. */
  readonly rtmDstLen?: number | bigint | undefined;
  readonly rtmSrcLen?: number | bigint | undefined;
  readonly rtmTos?: number | bigint | undefined;
  /** Always 254. */
  readonly rtmTable?: number | bigint | undefined;
  /** Who added the route. */
  readonly rtmProtocol?: number | bigint | undefined;
  readonly rtmScope?: number | bigint | undefined;
  /** Always 1. */
  readonly rtmType?: number | bigint | undefined;
  readonly rtmFlags?: number | bigint | undefined;
  /** A stack of the one label that packets arrive with. */
  readonly dst?: Uint8Array | undefined;
  /** The link that packets leave by. */
  readonly oif?: number | bigint | undefined;
  readonly multipath?: readonly HopAttrsRequest[] | Uint8Array | undefined;
  /** A 16-bit family, and then an IP or a link-layer address. */
  readonly via?: Uint8Array | undefined;
  /** The stack of labels that packets leave with. */
  readonly newdst?: Uint8Array | undefined;
  readonly ttlPropagate?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The attributes of one hop. */
export interface HopAttrs {
  rtnhFlags?: number;
  rtnhIfindex?: number;
  /** A 16-bit family, and then an IP or a link-layer address. */
  via?: Uint8Array;
  /** The stack of labels that packets leave with. */
  newdst?: Uint8Array;
  $unknown?: UnknownAttribute[];
}

/** The attributes of one hop. */
export interface HopAttrsRequest {
  readonly rtnhFlags?: number | bigint | undefined;
  readonly rtnhIfindex?: number | bigint | undefined;
  /** A 16-bit family, and then an IP or a link-layer address. */
  readonly via?: Uint8Array | undefined;
  /** The stack of labels that packets leave with. */
  readonly newdst?: Uint8Array | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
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
  oif: Uint32Array;
  ttlPropagate: Uint8Array;
};

export type Types = {
  do: {
    /** Finds a label's route, or lists them. A kernel without MPLS lists the routes of every other family. */
    getroute: { request: RouteAttrsRequest; reply: RouteAttrs };
    /** Adds or replaces a route. */
    newroute: { request: RouteAttrsRequest; reply: RouteAttrs | undefined };
    /** Deletes a label's route, and succeeds if there is none. */
    delroute: { request: RouteAttrsRequest; reply: RouteAttrs | undefined };
  };
  dump: {
    /** Finds a label's route, or lists them. A kernel without MPLS lists the routes of every other family. */
    getroute: { request: RouteAttrsRequest; reply: RouteAttrs; columns: RouteAttrsColumns };
  };
  event:
    | { name: "newroute"; message: RouteAttrs }
    | { name: "delroute"; message: RouteAttrs };
  group: "rtnlgrp-mpls-route";
};

/** The table of MPLS labels. It has the messages of IP routes, with labels in place of addresses. */
const spec: Spec<Types> = {
  name: "rt-mpls",
  tables: "TkxXVAEAAADwBAAAvY+Ef1AAAAAAAAAByAEAAAMAAAAIAgAAAQAAABACAAADAAAAWAIAABMAAAC4BAAAAQAAAMAEAAAAAAAAwAQAAAEAAAAHAHJ0LW1wbHMIAGdldHJvdXRlAAAIAG5ld3JvdXRlCABkZWxyb3V0ZRIAcnRubGdycC1tcGxzLXJvdXRlCgBydG0tZmFtaWx5CQBydG1GYW1pbHkLAHJ0bS1kc3QtbGVuCQBydG1Ec3RMZW4LAHJ0bS1zcmMtbGVuCQBydG1TcmNMZW4HAHJ0bS10b3MGAHJ0bVRvcwkAcnRtLXRhYmxlCABydG1UYWJsZQwAcnRtLXByb3RvY29sCwBydG1Qcm90b2NvbAkAcnRtLXNjb3BlCABydG1TY29wZQgAcnRtLXR5cGUHAHJ0bVR5cGUJAHJ0bS1mbGFncwgAcnRtRmxhZ3MDAGRzdAMAb2lmCQBtdWx0aXBhdGgDAHZpYQYAbmV3ZHN0DQB0dGwtcHJvcGFnYXRlDAB0dGxQcm9wYWdhdGUKAHJ0bmgtZmxhZ3MJAHJ0bmhGbGFncwwAcnRuaC1pZmluZGV4CwBydG5oSWZpbmRleAAAAAAAWQAAAGMAAAABAAcAGgAaAAAAAABlAAAAYwAAAAEACQAYAAAAGAAAAG8AAABjAAAAAQAJABkAAAAZAAAAAAAAAHkAAAAbAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAA/wEAAAAAAAAAAAAAAAAJAA8ADAABAAAAAQAAAAAAAAAPAAAAAAACAAQACAABAAAAjQAAAJkAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCkAAAAsQAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBALwAAADJAAAAAAAAAAIAAQAAAAAAAAAAAAAAAAAAAQEA1AAAAN0AAAAAAAAAAwABAAAAAAAAAAAAAAAAAAABAQDlAAAA8AAAAAAAAAAEAAEAAAAAAAAAAAAAAAAAAAEBAPoAAAAIAQAAAAAAAAUAAQAAAAAAAAAAAAAAAAAAAQEAFQEAACABAAAAAAAABgABAAAAAAAAAAAAAAAAAAABAQAqAQAANAEAAAAAAAAHAAEAAAAAAAAAAAAAAAAAAAEBAD0BAABIAQAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQAUgEAAFIBAAAAAAAAAQAAAAAAAAAAAAAAAAAEAAAAAABXAQAAVwEAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAQEAFwBAABcAQAAAAAAAAkAAAACAAAAAAAAAAAABQMAAAAAZwEAAGcBAAAAAAAAEgAAAAAAAAAAAAAAAAAEAAAAAABsAQAAbAEAAAAAAAATAAAAAAAAAAAAAAAAAAQAAAAAAHQBAACDAQAAAAAAABoAAAAAAAAAAAAAAAAAAAAAAQEAkQEAAJ0BAAAAAAAAAgABAAAAAAAAAAAAAAAAAAABAQCoAQAAtgEAAAAAAAAEAAQAAAAAAAAAAAAAAAEAAAQAAGcBAABnAQAAAAAAABIAAAAAAAAAAAAAAAAABAAAAAAAbAEAAGwBAAAAAAAAEwAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
