// What a rule's fields must be when they are taken together.

import type { FibRuleAttrs } from "../../../../specs/generated/rt-rule.ts";
import { type Parse, refuse, refuseAny } from "../../../base/input.ts";
import { familyOfText } from "../../../model/addresses.ts";
import { ALL_ONES, type CheckedRule, RULE_FIELDS, WHOLE_FLOW_LABEL } from "./fields.ts";
import type { RuleAction } from "./types.ts";

const FILTER = RULE_FIELDS.filter([
  "family",
  "priority",
  "action",
  "table",
  "from",
  "to",
  "iif",
  "oif",
  "fwmark",
  "protocol",
]);
const MASKS = [
  ["fwmask", "fwmark"],
  ["dscpMask", "dscp"],
  ["flowLabelMask", "flowLabel"],
  ["sourcePortMask", "sourcePort"],
  ["destinationPortMask", "destinationPort"],
] as const;

/** A prefix tells the family. One of no length then stands for every address. */
function withFamily(rule: CheckedRule): CheckedRule {
  for (const key of ["from", "to"] as const) {
    const family = rule[key] && familyOfText(rule[key]);
    if (family && (rule.family ??= family) !== family) refuse(key, `is ${family}, but the rule is ${rule.family}`);
    if (rule[key]?.endsWith("/0")) rule[key] = null;
  }
  return rule;
}

function checkedAction({ table, goto, l3mdev, priority = 0, action: given }: CheckedRule): RuleAction {
  const action = given ?? (goto === undefined ? "lookup" : "goto");
  // Given table 0, the kernel would pick an unused one.
  if (table === 0) refuse("table", "cannot be 0");
  if (table && l3mdev) refuse("table", "cannot go with l3mdev, which chooses the table");
  if (table && goto && given === undefined) refuse("table", "cannot go with goto");
  if (action === "lookup" && !table && !l3mdev) {
    refuse("table", "is required, unless the rule has goto, l3mdev or another action");
  }
  if (action === "goto" && !goto) refuse("goto", "is required by the action goto");
  if (action !== "goto" && goto) refuse("goto", `cannot go with the action ${action}`);
  if (goto && goto <= priority) refuse("goto", "must be above the rule's own priority");
  return action;
}

/** Gives a message that can be sent, and read as the kernel's are. */
export const ruleMessage: Parse<FibRuleAttrs> = (value) => {
  const rule = withFamily(RULE_FIELDS.parse(value));
  const { flowLabel, family = flowLabel === undefined ? "ipv4" : "ipv6", tos = 0, table = 0 } = rule;
  if (family === "ipv4") refuseAny(rule, ["flowLabel"], "is only for ipv6");
  if (family === "ipv6") refuseAny(rule, ["realms"], "is only for ipv4");
  if (tos & 3) refuse("tos", "must have its two lowest bits clear, as they are ECN");
  if (tos) refuseAny(rule, ["dscp"], "cannot go with tos");
  for (const [mask, selector] of MASKS) if (rule[selector] === undefined) refuseAny(rule, [mask], `needs ${selector}`);
  return RULE_FIELDS.write({
    // With no mask, the kernel would read a mark of zero as any mark.
    ...rule.fwmark !== undefined && { fwmask: ALL_ONES },
    ...flowLabel !== undefined && { flowLabelMask: WHOLE_FLOW_LABEL },
    ...rule,
    action: checkedAction(rule),
    family,
    table,
  }) as unknown as FibRuleAttrs;
};

/** Null in the result asks for a rule without that field, as `from: "all"` does. */
export const ruleFilter: Parse<CheckedRule> = (value) => withFamily(FILTER(value));
