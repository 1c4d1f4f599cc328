// Removes one rule and no other. The kernel takes the first that has all that the request has, whatever else it has.

import type { FibRuleAttrs, FibRuleAttrsRequest, Types } from "../../../../specs/generated/rt-rule.ts";
import { isSame } from "../../../base/equality.ts";
import { messageOf, PartialError } from "../../../base/errors.ts";
import { runBatch } from "../../../socket/batch.ts";
import { Call } from "../../../socket/call.ts";
import type { FamilyClient } from "../../common/family-client.ts";
import { ALL_ONES, readRule, RULE_FIELDS, RULE_FLAGS } from "./fields.ts";

/** What the kernel does not compare, or not every kernel. */
const NOT_COMPARED = new Set(["flags", "goto", "$unknown"]);

function matchesAnything(attribute: string, value: unknown): boolean {
  if (attribute === "suppressPrefixlen") return value === ALL_ONES;
  if (attribute === "action") return value === "unspec";
  return value === 0 && ["table", "srcLen", "dstLen", "tos", "fwmask", "protocol"].includes(attribute);
}

/** Whether a request to delete `rule` would stop at `earlier`, which has the same priority. */
function hides(earlier: FibRuleAttrs, rule: FibRuleAttrs): boolean {
  return Object.entries(rule).every(([attribute, value]) =>
    NOT_COMPARED.has(attribute) || matchesAnything(attribute, value) || isSame(value, earlier[attribute as "table"])
  );
}

/** A listed rule lacks a priority of 0, which would then mean any. The kernel would store its read-only flags. */
function requestFor(listed: FibRuleAttrs): FibRuleAttrsRequest {
  return { ...listed, priority: listed.priority ?? 0, flags: listed.flags & RULE_FLAGS.invert };
}

/** The tail of the group that must move, for `target` to be reached and the order of the others to stay. */
function tailToMove(group: readonly FibRuleAttrs[], target: FibRuleAttrs): FibRuleAttrs[] {
  let start = group.findIndex((rule) => hides(rule, target));
  if (group[start] === target) return [];
  for (let at = group.length - 1; at >= start; at--) {
    start = Math.min(start, group.findIndex((rule) => hides(rule, group[at]!)));
  }
  return group.slice(start);
}

function partial({ attempt }: Call, state: string, applied: number, cause: unknown): PartialError {
  return new PartialError(`${attempt}: ${state}: ${messageOf(cause)}`, applied, cause);
}

/** Copies the others to the end of their priority, and then deletes from the front, where no rule is hidden. */
async function removeHidden(
  client: FamilyClient<Types>,
  call: Call,
  tail: readonly FibRuleAttrs[],
  target: FibRuleAttrs,
): Promise<void> {
  if (tail.some(({ flags }) => flags & RULE_FLAGS.permanent)) {
    throw call.refusal("delrule", "EPERM", undefined, {
      EPERM: "it cannot be reached without deleting a permanent rule",
    });
  }
  // Stopping after the first copy would leave the copies behind.
  const cleanup = call.cleanup();
  let copies = 0;
  try {
    for (const rule of tail.filter((rule) => rule !== target)) {
      await client.do(copies ? cleanup : call, "newrule", requestFor(rule), { create: true });
      copies++;
    }
    await runBatch(
      client.binding,
      tail,
      { read: (rule) => ({ op: "delrule", request: requestFor(rule) }) },
      cleanup.deadline,
    );
  } catch (cause) {
    throw copies ? partial(call, "the other rules of its priority may now be there twice", copies, cause) : cause;
  }
}

/** `target` is one of `listed`, which are the rules of its family in the kernel's order. */
export async function removeRule(
  client: FamilyClient<Types>,
  call: Call,
  listed: readonly FibRuleAttrs[],
  target: FibRuleAttrs,
): Promise<void> {
  const tail = tailToMove(listed.filter(({ priority }) => priority === target.priority), target);
  if (tail.length > 0) return removeHidden(client, call, tail, target);
  const removed = await client.do(call, "delrule", requestFor(target), { echo: true });
  if (!removed || RULE_FIELDS.differences(readRule(removed)!, readRule(target)!).length === 0) return;
  // Another program deleted it since the listing, and the kernel took the next match.
  try {
    await client.do(call.cleanup().about("adding it again"), "newrule", requestFor(removed), { create: true });
  } catch (cause) {
    throw partial(call, "it was gone, and the kernel deleted a similar rule in its place", 1, cause);
  }
  throw call.refusal("delrule", "ENOENT");
}
