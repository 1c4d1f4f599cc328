// What the running kernel says about its generic families.

import nlctrl, { type AttrType, type CtrlAttrs, type PolicyAttrs, type Types } from "../../specs/generated/nlctrl.ts";
import { NetlinkError, PolicyError } from "../base/errors.ts";
import { checkOptions } from "../base/input.ts";
import { quote } from "../base/wording.ts";
import { type Family, open } from "./family.ts";
import { HANDLE_RULES, type HandleOptions } from "./options.ts";

/** An operation as the kernel lists it: by number, for the kernel knows no names. */
export interface KernelOperation {
  id: number;
  do: boolean;
  dump: boolean;
  hasPolicy: boolean;
  /** Where the caller needs CAP_NET_ADMIN, if anywhere: in the first user namespace, or over the network namespace. */
  admin?: "global" | "namespace";
}

/** A generic family that is registered now. Its id and those of its groups may change when it is loaded again. */
export interface KernelFamily {
  name: string;
  id: number;
  version: number;
  /** Bytes of the family's own header. */
  headerSize: number;
  operations: KernelOperation[];
  groups: { name: string; id: number }[];
}

/** What the kernel accepts in one attribute. */
export interface AttributeRule {
  id: number;
  /** The attribute's type. It is a number if the type is newer than this library. */
  type: AttrType | number;
  min?: bigint;
  max?: bigint;
  /** The bits that may be set. */
  mask?: bigint;
  minLength?: number;
  /** The greatest length in bytes. For a string, the NUL is not counted. */
  maxLength?: number;
  /** The rules inside a nest, or inside each element of a nested array. */
  attributes?: AttributeRule[];
  /** Set instead of `attributes` where they repeat a list around this rule: 0 is its own list, 1 the next one out. */
  repeatsLevel?: number;
}

/** The policies of one operation. One is left out where the kernel has none to show. */
export interface OperationPolicy {
  do?: AttributeRule[];
  dump?: AttributeRule[];
}

function openDirectory(options: HandleOptions): Promise<Family<Types>> {
  checkOptions(options, HANDLE_RULES);
  return open(nlctrl, options);
}

function familyOf({ familyName, familyId, version, hdrsize, ops = [], mcastGroups = [] }: CtrlAttrs): KernelFamily {
  return {
    name: familyName ?? "",
    id: familyId ?? 0,
    version: version ?? 0,
    headerSize: hdrsize ?? 0,
    operations: ops.map(({ id = 0, flags = [] }) => ({
      id,
      do: flags.includes("cmd-cap-do"),
      dump: flags.includes("cmd-cap-dump"),
      hasPolicy: flags.includes("cmd-cap-haspol"),
      ...flags.includes("uns-admin-perm") && { admin: "namespace" },
      ...flags.includes("admin-perm") && { admin: "global" },
    })),
    groups: mcastGroups.map(({ name = "", id = 0 }) => ({ name, id })),
  };
}

/** Lists the generic families that the namespace can see. It loads no module. */
export async function listFamilies(options: HandleOptions = {}): Promise<KernelFamily[]> {
  await using directory = await openDirectory(options);
  return (await directory.dump("getfamily").toArray()).map(familyOf);
}

/** Asks by name, which makes the kernel load the family's module. */
export async function findFamily(name: string, options: HandleOptions): Promise<KernelFamily | undefined> {
  await using directory = await openDirectory(options);
  try {
    return familyOf(await directory.do("getfamily", { familyName: name }));
  } catch (error) {
    const isAbsent = error instanceof NetlinkError && error.code === "ENOENT" && error.operation === "getfamily";
    if (isAbsent) return undefined;
    throw error;
  }
}

/** `path` has the id of the policy to expand, then those of the policies around it. */
function rulesOf(pieces: readonly PolicyAttrs[], path: readonly number[]): AttributeRule[] {
  return pieces.filter(({ policyId }) => policyId === path[0]).map((piece) => {
    const mask = piece.mask ?? piece.bitfield32Mask;
    const inner = piece.policyIdx;
    const repeats = inner !== undefined && path.includes(inner);
    const fields = Object.entries({
      min: piece.minValueS ?? piece.minValueU,
      max: piece.maxValueS ?? piece.maxValueU,
      mask: mask === undefined ? undefined : BigInt(mask),
      minLength: piece.minLength,
      maxLength: piece.maxLength,
      attributes: inner === undefined || repeats ? undefined : rulesOf(pieces, [inner, ...path]),
      repeatsLevel: repeats ? path.indexOf(inner) : undefined,
    }).filter(([, value]) => value !== undefined);
    return { id: piece.attrId, type: piece.type ?? "invalid", ...Object.fromEntries(fields) };
  });
}

/** Gives what the kernel accepts in an operation's requests. An unknown family or operation is an ENOENT. */
export async function getPolicy(
  family: string,
  operationId: number,
  options: HandleOptions = {},
): Promise<OperationPolicy> {
  if (typeof family !== "string") throw new PolicyError("the family must be given by its name", "family");
  if (!Number.isInteger(operationId) || operationId < 0 || operationId > 255) {
    throw new PolicyError("an operation's id must be an integer from 0 to 255", "operationId");
  }
  await using directory = await openDirectory(options);
  let messages: CtrlAttrs[];
  // The kernel has one bare error for a missing family and a missing operation.
  let missing = `no generic family ${quote(family)}`;
  try {
    const { familyId } = await directory.do("getfamily", { familyName: family });
    missing = `no operation ${operationId} in the family ${quote(family)}`;
    messages = await directory.dump("getpolicy", { familyId, op: operationId }).toArray();
  } catch (error) {
    if (!(error instanceof NetlinkError)) throw error;
    if (error.code === "ENODATA") return {};
    throw error.code === "ENOENT" ? new NetlinkError(`the kernel has ${missing} (ENOENT)`, error) : error;
  }
  const pieces = messages.flatMap(({ policy }) => policy ?? []);
  const policy: OperationPolicy = {};
  for (const { opPolicy } of messages) {
    if (opPolicy?.do !== undefined) policy.do = rulesOf(pieces, [opPolicy.do]);
    if (opPolicy?.dump !== undefined) policy.dump = rulesOf(pieces, [opPolicy.dump]);
  }
  return policy;
}
