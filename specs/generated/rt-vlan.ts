// Generated from specs/rt-vlan.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** The spanning tree state of a VLAN. */
export type VlanState = "disabled" | "listening" | "learning" | "forwarding" | "blocking";

/** The options of a VLAN. */
export type VlanInfoFlags = "master" | "pvid" | "untagged" | "range-begin" | "range-end" | "brentry" | "only-opts";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The VLANs of one link. */
export interface VlandbAttrs {
  /** Always 7. */
  family: number;
  ifindex: number;
  entry?: EntryAttrs[];
  /** See getvlan-global. */
  globalOptions?: Uint8Array[];
  $unknown?: UnknownAttribute[];
}

/** The VLANs of one link. */
export interface VlandbAttrsRequest {
  /** Always 7. */
  readonly family?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly entry?: readonly EntryAttrsRequest[] | undefined;
  /** See getvlan-global. */
  readonly globalOptions?: readonly Uint8Array[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The options that the VLANs of one bridge share with its ports. */
export interface VlandbGlobalAttrs {
  /** Always 7. */
  family: number;
  ifindex: number;
  /** Only in a request for a dump. It must be 2. */
  dumpFlags?: number;
  globalOptions?: GlobalOptionsAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The options that the VLANs of one bridge share with its ports. */
export interface VlandbGlobalAttrsRequest {
  /** Always 7. */
  readonly family?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  /** Only in a request for a dump. It must be 2. */
  readonly dumpFlags?: number | bigint | undefined;
  readonly globalOptions?: readonly GlobalOptionsAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A VLAN, or a range of them with the same options. */
export interface EntryAttrs {
  info?: BridgeVlanInfo;
  /** The last id of the range. */
  range?: number;
  state?: VlanState | number;
  tunnelInfo?: TunnelInfoAttrs;
  stats?: Uint8Array;
  mcastRouter?: number;
  mcastNGroups?: number;
  mcastMaxGroups?: number;
  neighSuppress?: number;
  $unknown?: UnknownAttribute[];
}

/** A VLAN, or a range of them with the same options. */
export interface EntryAttrsRequest {
  readonly info?: BridgeVlanInfoRequest | Uint8Array | undefined;
  /** The last id of the range. */
  readonly range?: number | bigint | undefined;
  readonly state?: VlanState | number | bigint | undefined;
  readonly tunnelInfo?: TunnelInfoAttrsRequest | undefined;
  readonly stats?: Uint8Array | undefined;
  readonly mcastRouter?: number | bigint | undefined;
  readonly mcastNGroups?: number | bigint | undefined;
  readonly mcastMaxGroups?: number | bigint | undefined;
  readonly neighSuppress?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What a bridge and its ports share in a VLAN, or in a range of them. Times are in hundredths of a second. */
export interface GlobalOptionsAttrs {
  id?: number;
  /** The last id of the range. */
  range?: number;
  mcastSnooping?: number;
  mcastIgmpVersion?: number;
  mcastMldVersion?: number;
  mcastLastMemberCnt?: number;
  mcastStartupQueryCnt?: number;
  mcastLastMemberIntvl?: bigint;
  mcastMembershipIntvl?: bigint;
  mcastQuerierIntvl?: bigint;
  mcastQueryIntvl?: bigint;
  mcastQueryResponseIntvl?: bigint;
  mcastStartupQueryIntvl?: bigint;
  mcastQuerier?: number;
  mcastRouterPorts?: Uint8Array;
  mcastQuerierState?: Uint8Array;
  msti?: number;
  $unknown?: UnknownAttribute[];
}

/** What a bridge and its ports share in a VLAN, or in a range of them. Times are in hundredths of a second. */
export interface GlobalOptionsAttrsRequest {
  readonly id?: number | bigint | undefined;
  /** The last id of the range. */
  readonly range?: number | bigint | undefined;
  readonly mcastSnooping?: number | bigint | undefined;
  readonly mcastIgmpVersion?: number | bigint | undefined;
  readonly mcastMldVersion?: number | bigint | undefined;
  readonly mcastLastMemberCnt?: number | bigint | undefined;
  readonly mcastStartupQueryCnt?: number | bigint | undefined;
  readonly mcastLastMemberIntvl?: number | bigint | undefined;
  readonly mcastMembershipIntvl?: number | bigint | undefined;
  readonly mcastQuerierIntvl?: number | bigint | undefined;
  readonly mcastQueryIntvl?: number | bigint | undefined;
  readonly mcastQueryResponseIntvl?: number | bigint | undefined;
  readonly mcastStartupQueryIntvl?: number | bigint | undefined;
  readonly mcastQuerier?: number | bigint | undefined;
  readonly mcastRouterPorts?: Uint8Array | undefined;
  readonly mcastQuerierState?: Uint8Array | undefined;
  readonly msti?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A VLAN. */
export interface BridgeVlanInfo {
  flags?: (VlanInfoFlags | number)[];
  vid?: number;
  $extra?: Uint8Array;
}

/** A VLAN. */
export interface BridgeVlanInfoRequest {
  readonly flags?: readonly (VlanInfoFlags | number | bigint)[] | VlanInfoFlags | number | bigint | undefined;
  readonly vid?: number | bigint | undefined;
  readonly $extra?: Uint8Array | undefined;
}

/** The tunnel that a VLAN maps to. */
export interface TunnelInfoAttrs {
  id?: number;
  cmd?: number;
  $unknown?: UnknownAttribute[];
}

/** The tunnel that a VLAN maps to. */
export interface TunnelInfoAttrsRequest {
  readonly id?: number | bigint | undefined;
  readonly cmd?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type VlandbAttrsColumns = {
  family: Uint8Array;
  ifindex: Uint32Array;
};

export type VlandbGlobalAttrsColumns = {
  family: Uint8Array;
  ifindex: Uint32Array;
  dumpFlags: Uint32Array;
};

export type Types = {
  do: {
    /** Adds or changes VLANs. */
    newvlan: { request: VlandbAttrsRequest; reply: VlandbAttrs | undefined };
    /** Deletes VLANs. */
    delvlan: { request: VlandbAttrsRequest; reply: VlandbAttrs | undefined };
    /** Changes the options that a bridge and its ports share in a VLAN. */
    "newvlan-global": { request: VlandbGlobalAttrsRequest; reply: VlandbGlobalAttrs | undefined };
  };
  dump: {
    /** Lists VLANs. */
    getvlan: { request: VlandbAttrsRequest; reply: VlandbAttrs; columns: VlandbAttrsColumns };
    /** Lists those options. */
    "getvlan-global": {
      request: VlandbGlobalAttrsRequest;
      reply: VlandbGlobalAttrs;
      columns: VlandbGlobalAttrsColumns;
    };
  };
  event:
    | { name: "newvlan"; message: VlandbAttrs }
    | { name: "delvlan"; message: VlandbAttrs };
  group: "rtnlgrp-brvlan";
};

/** The VLANs of bridges and their ports. */
const spec: Spec<Types> = {
  name: "rt-vlan",
  tables:
    "TkxXVAEAAACACwAAZBj2t1AAAAAAAAABgAQAAAUAAADoBAAAAQAAAPAEAAAHAAAAmAUAACcAAAB4CgAAAwAAAJAKAAAMAAAAUAsAAAEAAAAHAHJ0LXZsYW4HAG5ld3ZsYW4AAAcAZGVsdmxhbgcAZ2V0dmxhbg4AbmV3dmxhbi1nbG9iYWwOAGdldHZsYW4tZ2xvYmFsDgBydG5sZ3JwLWJydmxhbgYAZmFtaWx5BwBpZmluZGV4BQBlbnRyeQ4AZ2xvYmFsLW9wdGlvbnMNAGdsb2JhbE9wdGlvbnMKAGR1bXAtZmxhZ3MJAGR1bXBGbGFncwQAaW5mbwUAcmFuZ2UFAHN0YXRlCABkaXNhYmxlZAkAbGlzdGVuaW5nCABsZWFybmluZwoAZm9yd2FyZGluZwgAYmxvY2tpbmcLAHR1bm5lbC1pbmZvCgB0dW5uZWxJbmZvBQBzdGF0cwwAbWNhc3Qtcm91dGVyCwBtY2FzdFJvdXRlcg4AbWNhc3Qtbi1ncm91cHMMAG1jYXN0Tkdyb3VwcxAAbWNhc3QtbWF4LWdyb3Vwcw4AbWNhc3RNYXhHcm91cHMOAG5laWdoLXN1cHByZXNzDQBuZWlnaFN1cHByZXNzAgBpZA4AbWNhc3Qtc25vb3BpbmcNAG1jYXN0U25vb3BpbmcSAG1jYXN0LWlnbXAtdmVyc2lvbhAAbWNhc3RJZ21wVmVyc2lvbhEAbWNhc3QtbWxkLXZlcnNpb24PAG1jYXN0TWxkVmVyc2lvbhUAbWNhc3QtbGFzdC1tZW1iZXItY250EgBtY2FzdExhc3RNZW1iZXJDbnQXAG1jYXN0LXN0YXJ0dXAtcXVlcnktY250FABtY2FzdFN0YXJ0dXBRdWVyeUNudBcAbWNhc3QtbGFzdC1tZW1iZXItaW50dmwUAG1jYXN0TGFzdE1lbWJlckludHZsAwBwYWQWAG1jYXN0LW1lbWJlcnNoaXAtaW50dmwUAG1jYXN0TWVtYmVyc2hpcEludHZsEwBtY2FzdC1xdWVyaWVyLWludHZsEQBtY2FzdFF1ZXJpZXJJbnR2bBEAbWNhc3QtcXVlcnktaW50dmwPAG1jYXN0UXVlcnlJbnR2bBoAbWNhc3QtcXVlcnktcmVzcG9uc2UtaW50dmwXAG1jYXN0UXVlcnlSZXNwb25zZUludHZsGQBtY2FzdC1zdGFydHVwLXF1ZXJ5LWludHZsFgBtY2FzdFN0YXJ0dXBRdWVyeUludHZsDQBtY2FzdC1xdWVyaWVyDABtY2FzdFF1ZXJpZXISAG1jYXN0LXJvdXRlci1wb3J0cxAAbWNhc3RSb3V0ZXJQb3J0cxMAbWNhc3QtcXVlcmllci1zdGF0ZREAbWNhc3RRdWVyaWVyU3RhdGUEAG1zdGkFAGZsYWdzBgBtYXN0ZXIEAHB2aWQIAHVudGFnZ2VkCwByYW5nZS1iZWdpbgkAcmFuZ2UtZW5kBwBicmVudHJ5CQBvbmx5LW9wdHMDAHZpZAMAY21kAAAAAAAAWQAAAGIAAAABAAkAcAAAAHAAAABkAAAAYgAAAAEACQBxAAAAcQAAAG0AAABiAAAAAQACAAAAcgAAAAAAdgAAAGIAAAACAAEAcAAAAAAAAACGAAAAYgAAAAIAAgAAAHIAAAAAAAAAAACWAAAAIQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAMAAAAAAAAAAAAAAAAAAgAEAAgAAQAAAAMAAAAAAAAABAAAAAAAAgAEAAgAAQAAAAAAAAAAAAAACAAAAAAAAAAJAAAAAQAAAAAAAAAAAAAAEQAAAAAAAAASAAAAAQAAAAIAAAAAAAAAIwAAAAAAAgACAAQAAAAAAAAAAAAAAAAAJQAAAAAAAAACAAAAAQAAAKYAAACmAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEArgAAAK4AAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBAC3AAAAtwAAAAAAAAABAAAAAwAAAAAAAAABAAUAAAAAAL4AAADOAAAAAAAAAAIAAAAAAAAAAAAAAAEABAAAAAAApgAAAKYAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCuAAAArgAAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEAN0AAADpAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAvgAAAM4AAAAAAAAAAgAAAAQAAAAAAAAAAQAFAAAAAAD0AAAA9AAAAAAAAAABAAAABQAAAAAAAAAAAAUAAAAAAPoAAAD6AAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAAQEAAAEBAAAAAAAAAwAAAAEAAAAAAAAAAAAAAAABAQA9AQAASgEAAAAAAAAEAAAABgAAAAAAAAAAAAUAAAAAAFYBAABWAQAAAAAAAAUAAAAAAAAAAAAAAAAABAAAAAAAXQEAAGsBAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQB4AQAAiAEAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAJYBAACoAQAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAuAEAAMgBAAAAAAAACQAAAAAAAAAAAAAAAAAAAAABAQDXAQAA1wEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICAPoAAAD6AAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIA2wEAAOsBAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQD6AQAADgIAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAEBACACAAAzAgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEARAIAAFsCAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBABvAgAAiAIAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAJ4CAAC3AgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgAzQIAAM0CAAAAAAAACQAAAAAAAAAAAAAAIAAEAAAAAADSAgAA6gIAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAgIAAADAAAVAwAAAAAAAAsAAAAAAAAAAAAAAAAAAAAACAgAKAMAADsDAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAICABMAwAAaAMAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAgIAIEDAACcAwAAAAAAAA4AAAAAAAAAAAAAAAAAAAAACAgAtAMAAMMDAAAAAAAADwAAAAAAAAAAAAAAAAAAAAABAQDRAwAA5QMAAAAAAAAQAAAAAAAAAAAAAAAAAAQAAAAAAPcDAAAMBAAAAAAAABEAAAAAAAAAAAAAAAAABAAAAAAAHwQAAB8EAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAACAgAlBAAAJQQAAAAAAAAAAAIAAgAAAAAAAAAEAAAAAAIAAHAEAABwBAAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIA1wEAANcBAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBAB1BAAAdQQAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAAAAAAAAAAAAAAAAAAUAAAAFAAAABwAAAAAAAAAAAAAACAEAAAAAAAABAAAAAAAAABIBAAAAAAAAAgAAAAAAAAAdAQAAAAAAAAMAAAAAAAAAJwEAAAAAAAAEAAAAAAAAADMBAAAAAAAAAAAAAAAAAAAsBAAAAAAAAAEAAAAAAAAANAQAAAAAAAACAAAAAAAAADoEAAAAAAAAAwAAAAAAAABEBAAAAAAAAAQAAAAAAAAAUQQAAAAAAAAFAAAAAAAAAFwEAAAAAAAABgAAAAAAAABlBAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
