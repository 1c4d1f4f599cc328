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
  globalOptions?: GlobalOptionsAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The VLANs of one link. */
export interface VlandbAttrsRequest {
  /** Always 7. */
  readonly family?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly entry?: readonly EntryAttrsRequest[] | undefined;
  /** Only in a request for a dump. With 2, it lists global-options and no entries. */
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
  dumpFlags: Uint32Array;
};

export type Types = {
  do: {
    /** Adds or changes VLANs. */
    newvlan: { request: VlandbAttrsRequest; reply: VlandbAttrs | undefined };
    /** Deletes VLANs. */
    delvlan: { request: VlandbAttrsRequest; reply: VlandbAttrs | undefined };
  };
  dump: {
    /** Lists VLANs. */
    getvlan: { request: VlandbAttrsRequest; reply: VlandbAttrs; columns: VlandbAttrsColumns };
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
    "TkxXVAEAAADACgAAhDB3d1AAAAAAAAABYAQAAAMAAACgBAAAAQAAAKgEAAAGAAAAOAUAACQAAAC4CQAAAwAAANAJAAAMAAAAkAoAAAEAAAAHAHJ0LXZsYW4HAG5ld3ZsYW4AAAcAZGVsdmxhbgcAZ2V0dmxhbg4AcnRubGdycC1icnZsYW4GAGZhbWlseQcAaWZpbmRleAUAZW50cnkKAGR1bXAtZmxhZ3MJAGR1bXBGbGFncw4AZ2xvYmFsLW9wdGlvbnMNAGdsb2JhbE9wdGlvbnMEAGluZm8FAHJhbmdlBQBzdGF0ZQgAZGlzYWJsZWQJAGxpc3RlbmluZwgAbGVhcm5pbmcKAGZvcndhcmRpbmcIAGJsb2NraW5nCwB0dW5uZWwtaW5mbwoAdHVubmVsSW5mbwUAc3RhdHMMAG1jYXN0LXJvdXRlcgsAbWNhc3RSb3V0ZXIOAG1jYXN0LW4tZ3JvdXBzDABtY2FzdE5Hcm91cHMQAG1jYXN0LW1heC1ncm91cHMOAG1jYXN0TWF4R3JvdXBzDgBuZWlnaC1zdXBwcmVzcw0AbmVpZ2hTdXBwcmVzcwIAaWQOAG1jYXN0LXNub29waW5nDQBtY2FzdFNub29waW5nEgBtY2FzdC1pZ21wLXZlcnNpb24QAG1jYXN0SWdtcFZlcnNpb24RAG1jYXN0LW1sZC12ZXJzaW9uDwBtY2FzdE1sZFZlcnNpb24VAG1jYXN0LWxhc3QtbWVtYmVyLWNudBIAbWNhc3RMYXN0TWVtYmVyQ250FwBtY2FzdC1zdGFydHVwLXF1ZXJ5LWNudBQAbWNhc3RTdGFydHVwUXVlcnlDbnQXAG1jYXN0LWxhc3QtbWVtYmVyLWludHZsFABtY2FzdExhc3RNZW1iZXJJbnR2bAMAcGFkFgBtY2FzdC1tZW1iZXJzaGlwLWludHZsFABtY2FzdE1lbWJlcnNoaXBJbnR2bBMAbWNhc3QtcXVlcmllci1pbnR2bBEAbWNhc3RRdWVyaWVySW50dmwRAG1jYXN0LXF1ZXJ5LWludHZsDwBtY2FzdFF1ZXJ5SW50dmwaAG1jYXN0LXF1ZXJ5LXJlc3BvbnNlLWludHZsFwBtY2FzdFF1ZXJ5UmVzcG9uc2VJbnR2bBkAbWNhc3Qtc3RhcnR1cC1xdWVyeS1pbnR2bBYAbWNhc3RTdGFydHVwUXVlcnlJbnR2bA0AbWNhc3QtcXVlcmllcgwAbWNhc3RRdWVyaWVyEgBtY2FzdC1yb3V0ZXItcG9ydHMQAG1jYXN0Um91dGVyUG9ydHMTAG1jYXN0LXF1ZXJpZXItc3RhdGURAG1jYXN0UXVlcmllclN0YXRlBABtc3RpBQBmbGFncwYAbWFzdGVyBABwdmlkCAB1bnRhZ2dlZAsAcmFuZ2UtYmVnaW4JAHJhbmdlLWVuZAcAYnJlbnRyeQkAb25seS1vcHRzAwB2aWQDAGNtZAAAAAAAAFkAAABiAAAAAQAJAHAAAABwAAAAZAAAAGIAAAABAAkAcQAAAHEAAABtAAAAYgAAAAEAAgAAAHIAAAAAAAAAAAB2AAAAIQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAMAAAAAAAAAAAAAAAAAAgAFAAgAAQAAAAAAAAAAAAAABQAAAAAAAAAJAAAAAQAAAAAAAAAAAAAADgAAAAAAAAASAAAAAQAAAAIAAAAAAAAAIAAAAAAAAgACAAQAAAAAAAAAAAAAAAAAIgAAAAAAAAACAAAAAQAAAIYAAACGAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAjgAAAI4AAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBACXAAAAlwAAAAAAAAABAAAAAgAAAAAAAAABAAUAAAAAAJ4AAACqAAAAAAAAAAEAAAAAAAAAAAAAAIAAAAAABAAAtQAAAMUAAAAAAAAAAgAAAAMAAAAAAAAAAQAFAAAAAADUAAAA1AAAAAAAAAABAAAABAAAAAAAAAAAAAUAAAAAANoAAADaAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIA4QAAAOEAAAAAAAAAAwAAAAEAAAAAAAAAAAAAAAABAQAdAQAAKgEAAAAAAAAEAAAABQAAAAAAAAAAAAUAAAAAADYBAAA2AQAAAAAAAAUAAAAAAAAAAAAAAAAABAAAAAAAPQEAAEsBAAAAAAAABgAAAAAAAAAAAAAAAAAAAAABAQBYAQAAaAEAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAHYBAACIAQAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQAmAEAAKgBAAAAAAAACQAAAAAAAAAAAAAAAAAAAAABAQC3AQAAtwEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAICANoAAADaAAAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAuwEAAMsBAAAAAAAAAwAAAAAAAAAAAAAAAAAAAAABAQDaAQAA7gEAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAEBAAACAAATAgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAAAQEAJAIAADsCAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBABPAgAAaAIAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAH4CAACXAgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgArQIAAK0CAAAAAAAACQAAAAAAAAAAAAAAIAAEAAAAAACyAgAAygIAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAgIAOACAAD1AgAAAAAAAAsAAAAAAAAAAAAAAAAAAAAACAgACAMAABsDAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAICAAsAwAASAMAAAAAAAANAAAAAAAAAAAAAAAAAAAAAAgIAGEDAAB8AwAAAAAAAA4AAAAAAAAAAAAAAAAAAAAACAgAlAMAAKMDAAAAAAAADwAAAAAAAAAAAAAAAAAAAAABAQCxAwAAxQMAAAAAAAAQAAAAAAAAAAAAAAAAAAQAAAAAANcDAADsAwAAAAAAABEAAAAAAAAAAAAAAAAABAAAAAAA/wMAAP8DAAAAAAAAEgAAAAAAAAAAAAAAAAAAAAACAgAFBAAABQQAAAAAAAAAAAIAAgAAAAAAAAAEAAAAAAIAAFAEAABQBAAAAAAAAAIAAgAAAAAAAAAAAAAAAAAAAgIAtwEAALcBAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAEBABVBAAAVQQAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAAAAAAAAAAAAAAAAAAUAAAAFAAAABwAAAAAAAAAAAAAA6AAAAAAAAAABAAAAAAAAAPIAAAAAAAAAAgAAAAAAAAD9AAAAAAAAAAMAAAAAAAAABwEAAAAAAAAEAAAAAAAAABMBAAAAAAAAAAAAAAAAAAAMBAAAAAAAAAEAAAAAAAAAFAQAAAAAAAACAAAAAAAAABoEAAAAAAAAAwAAAAAAAAAkBAAAAAAAAAQAAAAAAAAAMQQAAAAAAAAFAAAAAAAAADwEAAAAAAAABgAAAAAAAABFBAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==",
};
export default spec;
