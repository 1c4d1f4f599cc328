// Generated from specs/rt-vlan-global.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The VLANs of one bridge. */
export interface VlandbAttrs {
  /** Always 7. */
  family: number;
  /** The bridge. */
  ifindex: number;
  /** What a kernel before 5.15 lists instead. */
  entry?: Uint8Array[];
  globalOptions?: OptionAttrs[];
  $unknown?: UnknownAttribute[];
}

/** The VLANs of one bridge. */
export interface VlandbAttrsRequest {
  /** Always 7. */
  readonly family?: number | bigint | undefined;
  /** The bridge. */
  readonly ifindex?: number | bigint | undefined;
  /** What a kernel before 5.15 lists instead. */
  readonly entry?: readonly Uint8Array[] | undefined;
  readonly globalOptions?: readonly OptionAttrsRequest[] | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What to list. */
export interface DumpAttrs {
  /** Always 7. */
  family: number;
  /** The bridge. */
  ifindex: number;
  /** 2 asks for the global options. */
  flags?: number;
  $unknown?: UnknownAttribute[];
}

/** What to list. */
export interface DumpAttrsRequest {
  /** Always 7. */
  readonly family?: number | bigint | undefined;
  /** The bridge. */
  readonly ifindex?: number | bigint | undefined;
  /** 2 asks for the global options. */
  readonly flags?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A VLAN, or a range of them with the same options. Times are in hundredths of a second. */
export interface OptionAttrs {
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

/** A VLAN, or a range of them with the same options. Times are in hundredths of a second. */
export interface OptionAttrsRequest {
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

export type VlandbAttrsColumns = {
  family: Uint8Array;
  ifindex: Uint32Array;
};

export type Types = {
  do: {
    /** Changes the options of VLANs that exist. */
    newvlan: { request: VlandbAttrsRequest; reply: VlandbAttrs | undefined };
  };
  dump: {
    /** Lists the options. */
    getvlan: { request: DumpAttrsRequest; reply: VlandbAttrs; columns: VlandbAttrsColumns };
  };
  event:
    | { name: "newvlan"; message: VlandbAttrs };
  group: never;
};

/** The options that a VLAN has throughout its bridge. */
const spec: Spec<Types> = {
  name: "rt-vlan-global",
  tables: "TkxXVAEAAAAQBwAADdf0gVAAAAAAAAABGAMAAAMAAABYAwAAAAAAAFgDAAAEAAAAuAMAABkAAADYBgAAAQAAAOAGAAAAAAAA4AYAAAEAAAAOAHJ0LXZsYW4tZ2xvYmFsBwBuZXd2bGFuAAAHAGdldHZsYW4NAGdldHZsYW4tcmVwbHkGAGZhbWlseQcAaWZpbmRleAUAZW50cnkOAGdsb2JhbC1vcHRpb25zDQBnbG9iYWxPcHRpb25zBQBmbGFncwIAaWQFAHJhbmdlDgBtY2FzdC1zbm9vcGluZw0AbWNhc3RTbm9vcGluZxIAbWNhc3QtaWdtcC12ZXJzaW9uEABtY2FzdElnbXBWZXJzaW9uEQBtY2FzdC1tbGQtdmVyc2lvbg8AbWNhc3RNbGRWZXJzaW9uFQBtY2FzdC1sYXN0LW1lbWJlci1jbnQSAG1jYXN0TGFzdE1lbWJlckNudBcAbWNhc3Qtc3RhcnR1cC1xdWVyeS1jbnQUAG1jYXN0U3RhcnR1cFF1ZXJ5Q250FwBtY2FzdC1sYXN0LW1lbWJlci1pbnR2bBQAbWNhc3RMYXN0TWVtYmVySW50dmwDAHBhZBYAbWNhc3QtbWVtYmVyc2hpcC1pbnR2bBQAbWNhc3RNZW1iZXJzaGlwSW50dmwTAG1jYXN0LXF1ZXJpZXItaW50dmwRAG1jYXN0UXVlcmllckludHZsEQBtY2FzdC1xdWVyeS1pbnR2bA8AbWNhc3RRdWVyeUludHZsGgBtY2FzdC1xdWVyeS1yZXNwb25zZS1pbnR2bBcAbWNhc3RRdWVyeVJlc3BvbnNlSW50dmwZAG1jYXN0LXN0YXJ0dXAtcXVlcnktaW50dmwWAG1jYXN0U3RhcnR1cFF1ZXJ5SW50dmwNAG1jYXN0LXF1ZXJpZXIMAG1jYXN0UXVlcmllchIAbWNhc3Qtcm91dGVyLXBvcnRzEABtY2FzdFJvdXRlclBvcnRzEwBtY2FzdC1xdWVyaWVyLXN0YXRlEQBtY2FzdFF1ZXJpZXJTdGF0ZQQAbXN0aQAAYAAAAGkAAAABAAkAcAAAAHAAAABrAAAAaQAAAAIAEgAAAHIAAAAAAHQAAABpAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAMAAAAAAAAAAAAAAAAAAgAEAAgAAQAAAAMAAAAAAAAABAAAAAAAAgADAAgAAQAAAAAAAAAAAAAABwAAAAAAAAASAAAAAQAAAIMAAACDAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAQEAiwAAAIsAAAAAAAAABAAEAAAAAAAAAAAAAAAAAAAEBACUAAAAlAAAAAAAAAABAAAAAAAAAAAAAAABAAQAAAAAAJsAAACrAAAAAAAAAAIAAAADAAAAAAAAAAEABQAAAAAAgwAAAIMAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAABAQCLAAAAiwAAAAAAAAAEAAQAAAAAAAAAAAAAAAAAAAQEALoAAAC6AAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQAwQAAAMEAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAACAgDFAAAAxQAAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAICAMwAAADcAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAAAQEA6wAAAP8AAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAQARAQAAJAEAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAEBADUBAABMAQAAAAAAAAYAAAAAAAAAAAAAAAAAAAAABAQAYAEAAHkBAAAAAAAABwAAAAAAAAAAAAAAAAAAAAAEBACPAQAAqAEAAAAAAAAIAAAAAAAAAAAAAAAAAAAAAAgIAL4BAAC+AQAAAAAAAAkAAAAAAAAAAAAAACAABAAAAAAAwwEAANsBAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAICADxAQAABgIAAAAAAAALAAAAAAAAAAAAAAAAAAAAAAgIABkCAAAsAgAAAAAAAAwAAAAAAAAAAAAAAAAAAAAACAgAPQIAAFkCAAAAAAAADQAAAAAAAAAAAAAAAAAAAAAICAByAgAAjQIAAAAAAAAOAAAAAAAAAAAAAAAAAAAAAAgIAKUCAAC0AgAAAAAAAA8AAAAAAAAAAAAAAAAAAAAAAQEAwgIAANYCAAAAAAAAEAAAAAAAAAAAAAAAAAAEAAAAAADoAgAA/QIAAAAAAAARAAAAAAAAAAAAAAAAAAQAAAAAABADAAAQAwAAAAAAABIAAAAAAAAAAAAAAAAAAAAAAgIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA=",
};
export default spec;
