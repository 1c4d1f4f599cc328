// Routing rules.

import type { FibRuleAttrs, Types } from "../../../../specs/generated/rt-rule.ts";
import { isSame } from "../../../base/equality.ts";
import type { Handlers } from "../serve.ts";
import { refuse } from "../served-messages.ts";
import { BITS, familiesOf, type Family, familyOf, IPV4, IPV6, KERNEL_PROTOCOL, TABLE } from "./ip.ts";
import type { Network } from "./network.ts";
import { modelledAttributes, requireAmong, unmodelled } from "./unmodelled.ts";

export const RULE_FLAGS = { invert: 2, unresolved: 4, iifDetached: 8, oifDetached: 16 } as const;
const ALL_ONES = 0xffffffff;

/** The kernel compares these exactly to find a duplicate, and only where they are given to find what to delete. */
const COMPARED = [
  "action",
  "table",
  "priority",
  "iifname",
  "oifname",
  "fwmark",
  "fwmask",
  "suppressPrefixlen",
  "uidRange",
  "ipProto",
  "protocol",
  "sportRange",
  "dportRange",
] as const;
const checkAttributes = modelledAttributes(
  "a rule",
  `family dstLen srcLen tos flags dst src goto ${COMPARED.join(" ")}`,
);

export function addDefaultRules({ rules }: Network): void {
  for (const family of [IPV4, IPV6] as const) {
    const usual = {
      family,
      dstLen: 0,
      srcLen: 0,
      tos: 0,
      flags: 0,
      action: "to-tbl",
      protocol: KERNEL_PROTOCOL,
    } as const;
    rules[family].push({ ...usual, priority: 0, table: TABLE.local }, { ...usual, priority: 32766, table: TABLE.main });
    if (family === IPV4) rules[family].push({ ...usual, priority: 32767, table: TABLE.default });
  }
}

function messageOf({ rules, linksByName }: Network, rule: FibRuleAttrs): FibRuleAttrs {
  const isDetached = (name: string | undefined) => name !== undefined && !linksByName.has(name);
  const isUnresolved = rule.goto && !rules[rule.family as Family].some(({ priority }) => priority === rule.goto);
  const flags = rule.flags | (isUnresolved ? RULE_FLAGS.unresolved : 0) |
    (isDetached(rule.iifname) ? RULE_FLAGS.iifDetached : 0) | (isDetached(rule.oifname) ? RULE_FLAGS.oifDetached : 0);
  return { ...rule, flags };
}

function parseRule(request: FibRuleAttrs): FibRuleAttrs & { family: Family } {
  const family = familyOf(request.family, request.src, request.dst);
  checkAttributes(request);
  if (request.tos) throw unmodelled("a rule's tos");
  if (request.flags & ~RULE_FLAGS.invert) throw unmodelled(`the rule flags ${request.flags}`);
  for (const [address, length] of [[request.src, request.srcLen], [request.dst, request.dstLen]] as const) {
    if (length > BITS[family] || (length > 0 && !address)) throw refuse("EINVAL", "Invalid prefix");
  }
  const rule = { ...request, family };
  if (rule.fwmark) rule.fwmask ??= ALL_ONES;
  for (const key of ["fwmark", "fwmask", "ipProto", "protocol"] as const) if (!rule[key]) delete rule[key];
  if (rule.suppressPrefixlen === ALL_ONES) delete rule.suppressPrefixlen;
  return rule;
}

function fitsPrefixes(given: FibRuleAttrs, rule: FibRuleAttrs): boolean {
  return (!given.srcLen || (given.srcLen === rule.srcLen && given.src === rule.src)) &&
    (!given.dstLen || (given.dstLen === rule.dstLen && given.dst === rule.dst));
}

export function ruleHandlers(network: Network): Handlers<Types> {
  const announce = (action: "new" | "del", rule: FibRuleAttrs, isEchoed: boolean) => {
    const message = messageOf(network, rule);
    network.notify("rule", action, message, rule.family as Family);
    return isEchoed ? message : undefined;
  };
  return {
    do: {
      newrule(request, { excl, echo }) {
        const rule = parseRule(request);
        requireAmong("the action", [rule.action], ["to-tbl", "goto", "nop", "blackhole", "unreachable", "prohibit"]);
        if (rule.action === "to-tbl" && !rule.table) throw unmodelled("a rule that leaves its table to the kernel");
        const rules = network.rules[rule.family];
        const priority = rule.priority ??= Math.max(0, (rules[1]?.priority ?? 0) - 1);
        if ((rule.action === "goto") !== (rule.goto !== undefined)) throw refuse("EINVAL", "Invalid goto");
        if (rule.goto! <= priority) throw refuse("EINVAL", "Backward goto not supported");
        const isDuplicate = (other: FibRuleAttrs) =>
          COMPARED.every((key) => isSame(rule[key], other[key])) && fitsPrefixes(rule, other);
        if (excl && rules.some(isDuplicate)) throw refuse("EEXIST");
        rules.splice(rules.findLastIndex((other) => other.priority! <= priority) + 1, 0, rule);
        return announce("new", rule, echo);
      },
      delrule(request, { echo }) {
        const given = parseRule(request);
        const keys = COMPARED.filter((key) =>
          key === "table"
            ? given.table !== 0
            : given[key] !== undefined && (key !== "action" || given[key] !== "unspec")
        );
        const rules = network.rules[given.family];
        const at = rules.findIndex((rule) =>
          keys.every((key) => isSame(given[key], rule[key])) && fitsPrefixes(given, rule)
        );
        if (at < 0) throw refuse("ENOENT");
        return announce("del", rules.splice(at, 1)[0]!, echo);
      },
    },
    dump: {
      getrule: ({ family }) =>
        familiesOf(family).flatMap((each) => network.rules[each].map((rule) => messageOf(network, rule))),
    },
  };
}
