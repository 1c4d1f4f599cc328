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
  globalOptions?: Uint8Array[];
  $unknown?: UnknownAttribute[];
}

/** The VLANs of one link. */
export interface VlandbAttrsRequest {
  /** Always 7. */
  readonly family?: number | bigint | undefined;
  readonly ifindex?: number | bigint | undefined;
  readonly entry?: readonly EntryAttrsRequest[] | undefined;
  readonly globalOptions?: readonly Uint8Array[] | undefined;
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
  tables: "TkxXVAEAAADoBQAA4YPu9lAAAAAAAAABAAIAAAMAAABAAgAAAQAAAEgCAAAFAAAAwAIAABEAAADgBAAAAwAAAPgEAAAMAAAAuAUAAAEAAAAHAHJ0LXZsYW4HAG5ld3ZsYW4AAAcAZGVsdmxhbgcAZ2V0dmxhbg4AcnRubGdycC1icnZsYW4GAGZhbWlseQcAaWZpbmRleAUAZW50cnkOAGdsb2JhbC1vcHRpb25zDQBnbG9iYWxPcHRpb25zBABpbmZvBQByYW5nZQUAc3RhdGUIAGRpc2FibGVkCQBsaXN0ZW5pbmcIAGxlYXJuaW5nCgBmb3J3YXJkaW5nCABibG9ja2luZwsAdHVubmVsLWluZm8KAHR1bm5lbEluZm8FAHN0YXRzDABtY2FzdC1yb3V0ZXILAG1jYXN0Um91dGVyDgBtY2FzdC1uLWdyb3VwcwwAbWNhc3ROR3JvdXBzEABtY2FzdC1tYXgtZ3JvdXBzDgBtY2FzdE1heEdyb3Vwcw4AbmVpZ2gtc3VwcHJlc3MNAG5laWdoU3VwcHJlc3MFAGZsYWdzBgBtYXN0ZXIEAHB2aWQIAHVudGFnZ2VkCwByYW5nZS1iZWdpbgkAcmFuZ2UtZW5kBwBicmVudHJ5CQBvbmx5LW9wdHMDAHZpZAIAaWQDAGNtZAAAAAAAAABZAAAAYgAAAAEACQBwAAAAcAAAAGQAAABiAAAAAQAJAHEAAABxAAAAbQAAAGIAAAABAAIAAAByAAAAAAAAAAAAdgAAACEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAADAAAAAAAAAAAAAAAAAAIABAAIAAEAAAAAAAAAAAAAAAQAAAAAAAAACQAAAAEAAAACAAAAAAAAAA0AAAAAAAIAAgAEAAAAAAAAAAAAAAAAAA8AAAAAAAAAAgAAAAEAAACGAAAAhgAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAEBAI4AAACOAAAAAAAAAAQABAAAAAAAAAAAAAAAAAAABAQAlwAAAJcAAAAAAAAAAQAAAAIAAAAAAAAAAQAFAAAAAACeAAAArgAAAAAAAAACAAAAAAAAAAAAAAABAAQAAAAAAL0AAAC9AAAAAAAAAAEAAAADAAAAAAAAAAAABQAAAAAAwwAAAMMAAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAACAgDKAAAAygAAAAAAAAADAAAAAQAAAAAAAAAAAAAAAAEBAAYBAAATAQAAAAAAAAQAAAAEAAAAAAAAAAAABQAAAAAAHwEAAB8BAAAAAAAABQAAAAAAAAAAAAAAAAAEAAAAAAAmAQAANAEAAAAAAAAGAAAAAAAAAAAAAAAAAAAAAAEBAEEBAABRAQAAAAAAAAcAAAAAAAAAAAAAAAAAAAAABAQAXwEAAHEBAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAEBACBAQAAkQEAAAAAAAAJAAAAAAAAAAAAAAAAAAAAAAEBAKABAACgAQAAAAAAAAAAAgACAAAAAAAAAAQAAAAAAgAA6wEAAOsBAAAAAAAAAgACAAAAAAAAAAAAAAAAAAACAgDwAQAA8AEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEAPQBAAD0AQAAAAAAAAIAAAAAAAAAAAAAAAAAAAAABAQAAAAAAAAAAAAAAAAABQAAAAUAAAAHAAAAAAAAAAAAAADRAAAAAAAAAAEAAAAAAAAA2wAAAAAAAAACAAAAAAAAAOYAAAAAAAAAAwAAAAAAAADwAAAAAAAAAAQAAAAAAAAA/AAAAAAAAAAAAAAAAAAAAKcBAAAAAAAAAQAAAAAAAACvAQAAAAAAAAIAAAAAAAAAtQEAAAAAAAADAAAAAAAAAL8BAAAAAAAABAAAAAAAAADMAQAAAAAAAAUAAAAAAAAA1wEAAAAAAAAGAAAAAAAAAOABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA",
};
export default spec;
