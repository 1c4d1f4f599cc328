// Removes one rule and no other. The kernel takes the first that has all that the request has, whatever else it has.

import type { FibRuleAttrs, FibRuleAttrsRequest, Types } from "../../../../specs/generated/rt-rule.ts";
import { messageOf, PartialError } from "../../../base/errors.ts";
import { ENOENT, EPERM, refusal } from "../../../base/errno.ts";
import type { CallOptions } from "../../../socket/options.ts";
import type { FamilyClient } from "../../common/legacy-client.ts";
import { differences, isSameValue, NOT_SUPPRESSED, readRule, RULE_FLAGS } from "./fields.ts";

/** What every kernel that has the field compares. `not` and the target of a goto are not among them. */
const COMPARED: readonly (keyof FibRuleAttrs)[] = [
  "action",
  "table",
  "src",
  "srcLen",
  "dst",
  "dstLen",
  "iifname",
  "oifname",
  "fwmark",
  "fwmask",
  "tos",
  "dscp",
  "dscpMask",
  "flowlabel",
  "flowlabelMask",
  "ipProto",
  "sportRange",
  "sportMask",
  "dportRange",
  "dportMask",
  "uidRange",
  "tunId",
  "l3mdev",
  "suppressPrefixlen",
  "suppressIfgroup",
  "flow",
  "protocol",
];

function matchesAnything(key: keyof FibRuleAttrs, value: unknown): boolean {
  if (value === undefined) return true;
  if (key === "suppressPrefixlen") return value === NOT_SUPPRESSED;
  if (key === "action") return value === "unspec";
  return value === 0 && ["table", "srcLen", "dstLen", "tos", "fwmask", "protocol"].includes(key);
}

/** Whether a request to delete `rule` would stop at `earlier`, which has the same priority. */
function hides(earlier: FibRuleAttrs, rule: FibRuleAttrs): boolean {
  return COMPARED.every((key) => matchesAnything(key, rule[key]) || isSameValue(rule[key], earlier[key]));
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

function partial(attempt: string, state: string, applied: number, cause: unknown): PartialError {
  return new PartialError(`${attempt}: ${state}: ${messageOf(cause)}`, applied, cause);
}

/** Copies the others to the end of their priority, and then deletes from the front, where no rule is hidden. */
async function removeHidden(
  client: FamilyClient<Types>,
  attempt: string,
  tail: readonly FibRuleAttrs[],
  target: FibRuleAttrs,
  options: CallOptions,
): Promise<void> {
  if (tail.some(({ flags }) => flags & RULE_FLAGS.permanent)) {
    const advice = { EPERM: "it cannot be reached without deleting a permanent rule" };
    throw refusal(attempt, { errno: EPERM, operation: "delrule", advice });
  }
  // Once begun it is not aborted, which would leave the copies behind.
  const unabortable = { timeoutMs: options.timeoutMs };
  let copies = 0;
  try {
    for (const rule of tail.filter((rule) => rule !== target)) {
      await client.do(attempt, "newrule", requestFor(rule), { create: true, ...copies ? unabortable : options });
      copies++;
    }
    await client.raw.batch(tail.map((rule) => ({ op: "delrule", request: requestFor(rule) })), unabortable);
  } catch (cause) {
    throw copies ? partial(attempt, "the other rules of its priority may now be there twice", copies, cause) : cause;
  }
}

/** `target` is one of `listed`, which are the rules of its family in the kernel's order. */
export async function removeRule(
  client: FamilyClient<Types>,
  attempt: string,
  listed: readonly FibRuleAttrs[],
  target: FibRuleAttrs,
  options: CallOptions,
): Promise<void> {
  const tail = tailToMove(listed.filter(({ priority }) => priority === target.priority), target);
  if (tail.length > 0) return removeHidden(client, attempt, tail, target, options);
  const removed = await client.do(attempt, "delrule", requestFor(target), { ...options, echo: true });
  if (!removed || differences(readRule(removed)!, readRule(target)!).length === 0) return;
  // Another program deleted it since the listing, and the kernel took the next match.
  try {
    await client.do("adding it again", "newrule", requestFor(removed), { create: true, timeoutMs: options.timeoutMs });
  } catch (cause) {
    throw partial(attempt, "it was gone, and the kernel deleted a similar rule in its place", 1, cause);
  }
  throw refusal(attempt, { errno: ENOENT, operation: "delrule" });
}
