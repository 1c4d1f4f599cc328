// Generated from specs/nlctrl.yaml by `npm run generate`. Do not edit.

import type { Spec, UnknownAttribute } from "../../runtime/spec/spec.ts";

/** What an operation supports, and what it asks of the caller. */
export type OpFlags = "admin-perm" | "cmd-cap-do" | "cmd-cap-dump" | "cmd-cap-haspol" | "uns-admin-perm";

/** The type that a policy gives an attribute. */
export type AttrType = "invalid" | "flag" | "u8" | "u16" | "u32" | "u64" | "s8" | "s16" | "s32" | "s64" | "binary" | "string" | "nul-string" | "nested" | "nested-array" | "bitfield32" | "sint" | "uint";

export interface Unspecified {
  $unknown?: UnknownAttribute[];
}

export interface UnspecifiedRequest {
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A family, or one piece of its policy. */
export interface CtrlAttrs {
  /** The message type that the family has in this boot. */
  familyId?: number;
  familyName?: string;
  version?: number;
  /** Bytes of the family's own header. */
  hdrsize?: number;
  maxattr?: number;
  ops?: OpAttrs[];
  mcastGroups?: McastGroupAttrs[];
  /** The rule for one attribute of one policy. */
  policy?: PolicyAttrs;
  /** The policies that one operation uses. */
  opPolicy?: OpPolicyAttrs;
  /** Limits a dump of policies to this operation. */
  op?: number;
  $unknown?: UnknownAttribute[];
}

/** A family, or one piece of its policy. */
export interface CtrlAttrsRequest {
  /** The message type that the family has in this boot. */
  readonly familyId?: number | bigint | undefined;
  readonly familyName?: string | undefined;
  readonly version?: number | bigint | undefined;
  /** Bytes of the family's own header. */
  readonly hdrsize?: number | bigint | undefined;
  readonly maxattr?: number | bigint | undefined;
  readonly ops?: readonly OpAttrsRequest[] | undefined;
  readonly mcastGroups?: readonly McastGroupAttrsRequest[] | undefined;
  /** The rule for one attribute of one policy. */
  readonly policy?: PolicyAttrsRequest | undefined;
  /** The policies that one operation uses. */
  readonly opPolicy?: OpPolicyAttrsRequest | undefined;
  /** Limits a dump of policies to this operation. */
  readonly op?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** An operation. */
export interface OpAttrs {
  id?: number;
  flags?: (OpFlags | number)[];
  $unknown?: UnknownAttribute[];
}

/** An operation. */
export interface OpAttrsRequest {
  readonly id?: number | bigint | undefined;
  readonly flags?: readonly (OpFlags | number | bigint)[] | OpFlags | number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** A multicast group. */
export interface McastGroupAttrs {
  name?: string;
  id?: number;
  $unknown?: UnknownAttribute[];
}

/** A multicast group. */
export interface McastGroupAttrsRequest {
  readonly name?: string | undefined;
  readonly id?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** What the kernel accepts in one attribute. */
export interface PolicyAttrs {
  policyId: number;
  attrId: number;
  type?: AttrType | number;
  minValueS?: bigint;
  maxValueS?: bigint;
  minValueU?: bigint;
  maxValueU?: bigint;
  minLength?: number;
  maxLength?: number;
  /** The policy of a nest's attributes. */
  policyIdx?: number;
  policyMaxtype?: number;
  bitfield32Mask?: number;
  mask?: bigint;
  $unknown?: UnknownAttribute[];
}

/** What the kernel accepts in one attribute. */
export interface PolicyAttrsRequest {
  readonly policyId?: number | bigint | undefined;
  readonly attrId?: number | bigint | undefined;
  readonly type?: AttrType | number | bigint | undefined;
  readonly minValueS?: number | bigint | undefined;
  readonly maxValueS?: number | bigint | undefined;
  readonly minValueU?: number | bigint | undefined;
  readonly maxValueU?: number | bigint | undefined;
  readonly minLength?: number | bigint | undefined;
  readonly maxLength?: number | bigint | undefined;
  /** The policy of a nest's attributes. */
  readonly policyIdx?: number | bigint | undefined;
  readonly policyMaxtype?: number | bigint | undefined;
  readonly bitfield32Mask?: number | bigint | undefined;
  readonly mask?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

/** The ids of the policies for each way to call an operation. */
export interface OpPolicyAttrs {
  opId: number;
  do?: number;
  dump?: number;
  $unknown?: UnknownAttribute[];
}

/** The ids of the policies for each way to call an operation. */
export interface OpPolicyAttrsRequest {
  readonly opId?: number | bigint | undefined;
  readonly do?: number | bigint | undefined;
  readonly dump?: number | bigint | undefined;
  readonly $unknown?: readonly UnknownAttribute[] | undefined;
}

export type CtrlAttrsColumns = {
  familyId: Uint16Array;
  version: Uint32Array;
  hdrsize: Uint32Array;
  maxattr: Uint32Array;
  op: Uint32Array;
};

export type Types = {
  do: {
    /** Finds a family by name or id, loading its module if need be, or lists all. */
    getfamily: { request: CtrlAttrsRequest; reply: CtrlAttrs };
  };
  dump: {
    /** Finds a family by name or id, loading its module if need be, or lists all. */
    getfamily: { request: CtrlAttrsRequest; reply: CtrlAttrs; columns: CtrlAttrsColumns };
    /** Lists the policies of a family. */
    getpolicy: { request: CtrlAttrsRequest; reply: CtrlAttrs; columns: CtrlAttrsColumns };
  };
  event:
    | { name: "getpolicy"; message: CtrlAttrs }
    | { name: "newfamily"; message: CtrlAttrs }
    | { name: "delfamily"; message: CtrlAttrs }
    | { name: "newmcast-grp"; message: CtrlAttrs }
    | { name: "delmcast-grp"; message: CtrlAttrs };
  group: "notify";
};

/** The directory of generic netlink families, with their ids, operations, groups and policies. */
const spec: Spec<Types> = {
  name: "nlctrl",
  tables: "TkxXVAEAAABoCgAAAIpYGlAAAAAQAAECQAMAAAYAAAC4AwAAAQAAAMADAAAGAAAAUAQAAB8AAAAwCAAAAwAAAEgIAAAXAAAAuAkAAAUAAAAGAG5sY3RybAkAZ2V0ZmFtaWx5AAAJAGdldHBvbGljeQkAbmV3ZmFtaWx5CQBkZWxmYW1pbHkMAG5ld21jYXN0LWdycAwAZGVsbWNhc3QtZ3JwBgBub3RpZnkJAGZhbWlseS1pZAgAZmFtaWx5SWQLAGZhbWlseS1uYW1lCgBmYW1pbHlOYW1lBwB2ZXJzaW9uBwBoZHJzaXplBwBtYXhhdHRyAwBvcHMMAG1jYXN0LWdyb3VwcwsAbWNhc3RHcm91cHMGAHBvbGljeQkAb3AtcG9saWN5CABvcFBvbGljeQIAb3ACAGlkBQBmbGFncwoAYWRtaW4tcGVybQoAY21kLWNhcC1kbwwAY21kLWNhcC1kdW1wDgBjbWQtY2FwLWhhc3BvbA4AdW5zLWFkbWluLXBlcm0EAG5hbWUJAHBvbGljeS1pZAgAcG9saWN5SWQHAGF0dHItaWQGAGF0dHJJZAQAdHlwZQcAaW52YWxpZAQAZmxhZwIAdTgDAHUxNgMAdTMyAwB1NjQCAHM4AwBzMTYDAHMzMgMAczY0BgBiaW5hcnkGAHN0cmluZwoAbnVsLXN0cmluZwYAbmVzdGVkDABuZXN0ZWQtYXJyYXkKAGJpdGZpZWxkMzIEAHNpbnQEAHVpbnQLAG1pbi12YWx1ZS1zCQBtaW5WYWx1ZVMLAG1heC12YWx1ZS1zCQBtYXhWYWx1ZVMLAG1pbi12YWx1ZS11CQBtaW5WYWx1ZVULAG1heC12YWx1ZS11CQBtYXhWYWx1ZVUKAG1pbi1sZW5ndGgJAG1pbkxlbmd0aAoAbWF4LWxlbmd0aAkAbWF4TGVuZ3RoCgBwb2xpY3ktaWR4CQBwb2xpY3lJZHgOAHBvbGljeS1tYXh0eXBlDQBwb2xpY3lNYXh0eXBlDwBiaXRmaWVsZDMyLW1hc2sOAGJpdGZpZWxkMzJNYXNrAwBwYWQEAG1hc2sFAG9wLWlkBABvcElkAgBkbwQAZHVtcAAAAFgAAABjAAAAAQAHAAMAAwAAAAAAZQAAAGMAAAABAAoAAAAKAAoAAABwAAAAYwAAAAEACAAAAAAAAQAAAHsAAABjAAAAAQAIAAAAAAACAAAAhgAAAGMAAAABAAgAAAAAAAcAAACUAAAAYwAAAAEACAAAAAAACAAAAKIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAoAAAABAAAAAAAAAAAAAAAKAAAAAAAAAAIAAAABAAAAAAAAAAAAAAAMAAAAAAAAAAIAAAABAAAAAAAAAAAAAAAOAAAAAgACAA4AAAABAAAAAAAAAAAAAAAcAAAAAQABAAMAAAABAAAAqgAAALUAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAACAgC/AAAAzAAAAAAAAAACAAAAAAABAAAAAAAAAAMAAAAAANgAAADYAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAAABAQA4QAAAOEAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAEBADqAAAA6gAAAAAAAAAFAAAAAAAAAAAAAAAAAAAAAAQEAPMAAADzAAAAAAAAAAYAAAACAAAAAAAAAAAABQEAAAAA+AAAAAYBAAAAAAAABwAAAAMAAAAAAAAAAAAFAQAAAAATAQAAEwEAAAAAAAAIAAAABAAAAAAAAAAAAAUAAAAAABsBAAAmAQAAAAAAAAkAAAAFAAAAAAAAAAAABQAAAAAAMAEAADABAAAAAAAACgAAAAAAAAAAAAAAAAAAAAAEBAA0AQAANAEAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAQEADgBAAA4AQAAAAAAAAIAAAABAAAAAAAAAAQAAAAABAAAhQEAAIUBAAAAAAAAAQAAAAAAAAAAAAAAAAADAAAAAAA0AQAANAEAAAAAAAACAAAAAAAAAAAAAAAAAAAAAAQEAIsBAACWAQAAAAAAAAAAAAAAAAIAAAAAAAAAAAAAAgIAoAEAAKkBAAAAAAAAAAAAAAAAAwAAAAAAAAAAAAACAgCxAQAAsQEAAAAAAAABAAAAAgAAAAAAAAAAAAAAAAQEADYCAABDAgAAAAAAAAIAAAAAAAAAAAAAAAAAAQAACAAATgIAAFsCAAAAAAAAAwAAAAAAAAAAAAAAAAABAAAIAABmAgAAcwIAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAgIAH4CAACLAgAAAAAAAAUAAAAAAAAAAAAAAAAAAAAACAgAlgIAAKICAAAAAAAABgAAAAAAAAAAAAAAAAAAAAAEBACtAgAAuQIAAAAAAAAHAAAAAAAAAAAAAAAAAAAAAAQEAMQCAADQAgAAAAAAAAgAAAAAAAAAAAAAAAAAAAAABAQA2wIAAOsCAAAAAAAACQAAAAAAAAAAAAAAAAAAAAAEBAD6AgAACwMAAAAAAAAKAAAAAAAAAAAAAAAAAAAAAAQEABsDAAAbAwAAAAAAAAsAAAAAAAAAAAAAACAABAAAAAAAIAMAACADAAAAAAAADAAAAAAAAAAAAAAAAAAAAAAICAAmAwAALQMAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAICADMDAAAzAwAAAAAAAAEAAAAAAAAAAAAAAAAAAAAABAQANwMAADcDAAAAAAAAAgAAAAAAAAAAAAAAAAAAAAAEBAAAAAAAAAAAAAAAAAAFAAAABQAAABIAAAAAAAAAAAAAAD8BAAAAAAAAAQAAAAAAAABLAQAAAAAAAAIAAAAAAAAAVwEAAAAAAAADAAAAAAAAAGUBAAAAAAAABAAAAAAAAAB1AQAAAAAAAAAAAAAAAAAAtwEAAAAAAAABAAAAAAAAAMABAAAAAAAAAgAAAAAAAADGAQAAAAAAAAMAAAAAAAAAygEAAAAAAAAEAAAAAAAAAM8BAAAAAAAABQAAAAAAAADUAQAAAAAAAAYAAAAAAAAA2QEAAAAAAAAHAAAAAAAAAN0BAAAAAAAACAAAAAAAAADiAQAAAAAAAAkAAAAAAAAA5wEAAAAAAAAKAAAAAAAAAOwBAAAAAAAACwAAAAAAAAD0AQAAAAAAAAwAAAAAAAAA/AEAAAAAAAANAAAAAAAAAAgCAAAAAAAADgAAAAAAAAAQAgAAAAAAAA8AAAAAAAAAHgIAAAAAAAAQAAAAAAAAACoCAAAAAAAAEQAAAAAAAAAwAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAD/////////////////////AAAAAA8AAAAAAAAAAAAAAP8/AAAAAAAA//////////8AAAAA/////wAAAAAAAAAA/z8AAAAAAAD//////////wAAAAD/////AAAAAAAAAAD/PwAAAAAAAP//////////AAAAAP////8AAAAAAAAAAAAAAAAAAAAA",
};
export default spec;
