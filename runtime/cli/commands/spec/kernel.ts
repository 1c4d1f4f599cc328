// Where a spec and the running kernel differ.

import { type AttributeRule, findFamily, getPolicy, type KernelFamily } from "../../../socket/directory.ts";
import type { HandleOptions } from "../../../socket/options.ts";
import { type Attribute, type AttributeSet, type Family, INTEGER_WIDTHS } from "../../../spec/model.ts";
import { quote } from "../../../base/wording.ts";

const WAYS = [["do", "doId"], ["dump", "dumpId"]] as const;
const NESTS = ["nest", "indexed-array", "nest-type-value", "sub-message"];

function typesAgree({ type, hint, struct, checks }: Attribute, rule: AttributeRule): boolean {
  if (type === rule.type || type === "sub-message" || typeof rule.type === "number") return true;
  if (rule.type === "string" || rule.type === "nul-string") return type === "string";
  if (rule.type === "nested" || rule.type === "nested-array") return NESTS.includes(type);
  // A policy says "binary" for anything that it checks by length alone.
  if (rule.type === "binary") {
    const width = INTEGER_WIDTHS.get(type);
    return !width || (width >= (rule.minLength ?? 0) && width <= (rule.maxLength ?? Infinity));
  }
  const size = struct?.size ?? (hint === "ipv4" ? 4 : checks.maxLength);
  return type === "binary" && size !== undefined && size === INTEGER_WIDTHS.get(rule.type);
}

/** Limits that the policy lacks are passed over, as the operation's own code may apply them. */
function* limitDifferences(attribute: Attribute, rule: AttributeRule): Generator<string> {
  const { type, checks, struct } = attribute;
  const limits: [what: string, spec: bigint | number | undefined, kernel: bigint | number | undefined][] = [];
  const width = INTEGER_WIDTHS.get(type);
  if (width !== undefined) {
    const isSigned = type.startsWith("s");
    const highest = 2n ** BigInt((width || 8) * 8 - Number(isSigned)) - 1n;
    if (rule.min !== (isSigned ? -highest - 1n : 0n)) limits.push(["minimum", checks.min, rule.min]);
    if (rule.max !== highest) limits.push(["maximum", checks.max, rule.max]);
    limits.push(["mask", checks.mask, rule.mask]);
  } else if (type === "string" || type === "binary") {
    limits.push(["minimum length", checks.minLength, rule.minLength || undefined]);
    // The limit of a binary rule counts a string's NUL.
    const nul = Number(type === "string" && rule.type === "binary");
    limits.push(["maximum length", checks.maxLength, rule.maxLength && rule.maxLength - nul]);
  }
  for (const [what, spec, kernel] of limits) {
    if (kernel === undefined || (spec !== undefined && BigInt(spec) === BigInt(kernel))) continue;
    // An enum, a struct or an address implies limits that a spec need not repeat.
    if (spec === undefined && (attribute.enum || struct?.size === kernel || (attribute.hint && !width))) continue;
    yield `has a ${what} of ${kernel} in the kernel, but ${spec ?? "none"} in the spec`;
  }
}

/** Goes by the kernel's rules, since an attribute without one may belong to replies alone. */
function* ruleDifferences(family: Family, set: AttributeSet, rules: readonly AttributeRule[]): Generator<string> {
  // A subset shares its policy with the whole set.
  const whole = family.sets.get(set.subsetOf ?? set.name) ?? set;
  for (const rule of rules) {
    const attribute = [...set.attributes, ...whole.attributes].find(({ id }) => id === rule.id);
    if (attribute === undefined) {
      yield `The kernel accepts attribute ${rule.id} (${rule.type}) in ${quote(whole.name)}, which the spec lacks.`;
      continue;
    }
    if (attribute.type === "pad" || attribute.type === "unused") continue;
    const subject = `The attribute ${quote(attribute.name)} of ${quote(whole.name)}`;
    if (!typesAgree(attribute, rule)) {
      yield `${subject} is ${rule.type} in the kernel, but ${attribute.type} in the spec.`;
      continue;
    }
    for (const difference of limitDifferences(attribute, rule)) yield `${subject} ${difference}.`;
    if (!attribute.set || !rule.attributes) continue;
    if ((attribute.type === "nest") === (rule.type === "nested")) {
      yield* ruleDifferences(family, attribute.set, rule.attributes);
    } else if (attribute.type === "nest") yield `${subject} is nested-array in the kernel, but nest in the spec.`;
  }
}

function* listDifferences(family: Family, kernel: KernelFamily): Generator<string> {
  if (family.version !== kernel.version) {
    yield `The version is ${kernel.version} in the kernel, but ${family.version} in the spec.`;
  }
  for (const [way, key] of WAYS) {
    const offered = kernel.operations.filter((operation) => operation[way]).map(({ id }) => id);
    for (const { name, [key]: id } of family.operations) {
      if (id !== undefined && !offered.includes(id)) yield `The kernel has no ${way} for ${quote(name)} (${id}).`;
    }
    for (const id of offered) {
      if (family.operations.some((operation) => operation[key] === id)) continue;
      yield `The kernel has a ${way} for operation ${id}, which the spec lacks.`;
    }
  }
  for (const { name } of family.groups) {
    if (!kernel.groups.some((group) => group.name === name)) yield `The kernel has no group ${quote(name)}.`;
  }
  for (const { name } of kernel.groups) {
    if (family.groups.some((group) => group.name === name)) continue;
    yield `The kernel has the group ${quote(name)}, which the spec lacks.`;
  }
}

/** Gives a sentence for each difference, and none twice. */
export async function compareWithKernel(family: Family, options: HandleOptions): Promise<string[]> {
  if (family.level === "netlink-raw") {
    return [`${quote(family.name)} was not compared: the kernel describes only generic families.`];
  }
  const kernel = await findFamily(family.name, options);
  if (kernel === undefined) return [`The kernel has no generic family ${quote(family.name)}.`];
  const differences = new Set(listDifferences(family, kernel));
  for (const { id } of kernel.operations) {
    const policy = await getPolicy(family.name, id, options);
    for (const [way, key] of WAYS) {
      for (const { set } of family.operations.filter((operation) => operation[key] === id)) {
        if (set) { for (const sentence of ruleDifferences(family, set, policy[way] ?? [])) differences.add(sentence); }
      }
    }
  }
  return [...differences];
}
