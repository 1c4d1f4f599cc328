// From the kernel's message to a rule, and what makes two rules the same.

import type { FibRuleAttrs, FibRulePortRange } from "../../../../specs/generated/rt-rule.ts";
import { toJson } from "../../../base/to-json.ts";
import { quote } from "../../../base/wording.ts";
import { familyOf, formatPrefix, type IpFamily, networkOf } from "../../../model/addresses.ts";
import { type Numbering, numbering } from "../../../base/input.ts";
import { IP_PROTOCOLS } from "../../../model/ip-protocols.ts";
import { type NumberRange, PROTOCOLS } from "../names.ts";
import { realmsOf } from "../realms.ts";
import type { Rule, RuleAction } from "./types.ts";

export const RULE_FLAGS = { permanent: 1, invert: 2, unresolved: 4, iifDetached: 8, oifDetached: 16 };
export const FULL_MASKS = { fwmark: 0xffffffff, dscp: 0x3f, flowLabel: 0xfffff, port: 0xffff };
export const NOT_SUPPRESSED = 0xffffffff;

export const ACTIONS: Numbering<string> = numbering(
  { lookup: 1, goto: 2, nop: 3, blackhole: 6, unreachable: 7, prohibit: 8 },
  0xff,
);
const OTHER_SPEC_ACTIONS: Readonly<Record<string, RuleAction>> = { unspec: 0, "to-tbl": "lookup", res3: 4, res4: 5 };

/** The kernel keeps the host bits that a rule was given, and ignores them. */
function network(family: IpFamily, address: string | undefined, length: number): string | undefined {
  return address === undefined || !length ? undefined : formatPrefix(networkOf({ family, address, length }));
}

function range(ends: FibRulePortRange | undefined): NumberRange | undefined {
  return ends && { start: ends.start ?? 0, end: ends.end ?? 0 };
}

function unless(usual: number, value: number | undefined): number | undefined {
  return value === usual ? undefined : value;
}

/** Undefined for a rule of another kind, such as multicast routing has. */
export function readRule(message: FibRuleAttrs): Rule | undefined {
  const family = familyOf(message.family);
  if (!family) return undefined;
  const { action, flags, flow } = message;
  // A mark of zero is left out of the message, and shows only by its mask.
  const hasMark = Boolean(message.fwmark || message.fwmask);
  const rule: { [Key in keyof Required<Rule>]: Rule[Key] } = {
    family,
    priority: message.priority ?? 0,
    action: typeof action === "number" ? ACTIONS.name(action) : OTHER_SPEC_ACTIONS[action] ?? action,
    table: unless(0, message.table),
    goto: message.goto,
    l3mdev: Boolean(message.l3mdev),
    not: Boolean(flags & RULE_FLAGS.invert),
    from: network(family, message.src, message.srcLen),
    to: network(family, message.dst, message.dstLen),
    iif: message.iifname,
    oif: message.oifname,
    fwmark: hasMark ? message.fwmark ?? 0 : undefined,
    fwmask: hasMark ? unless(FULL_MASKS.fwmark, message.fwmask) : undefined,
    tos: unless(0, message.tos),
    dscp: message.dscp,
    dscpMask: unless(FULL_MASKS.dscp, message.dscpMask),
    flowLabel: message.flowlabel,
    flowLabelMask: unless(FULL_MASKS.flowLabel, message.flowlabelMask),
    ipProtocol: message.ipProto ? IP_PROTOCOLS.name(message.ipProto) : undefined,
    sourcePort: range(message.sportRange),
    sourcePortMask: unless(FULL_MASKS.port, message.sportMask),
    destinationPort: range(message.dportRange),
    destinationPortMask: unless(FULL_MASKS.port, message.dportMask),
    uidRange: range(message.uidRange),
    tunnelId: message.tunId || undefined,
    suppressPrefixLength: unless(NOT_SUPPRESSED, message.suppressPrefixlen),
    suppressGroup: message.suppressIfgroup,
    realms: flow ? realmsOf(flow) : undefined,
    protocol: PROTOCOLS.name(message.protocol ?? 0),
    iifDetached: Boolean(flags & RULE_FLAGS.iifDetached),
    oifDetached: Boolean(flags & RULE_FLAGS.oifDetached),
    unresolved: Boolean(flags & RULE_FLAGS.unresolved),
    $unknown: message.$unknown?.length ? message.$unknown : undefined,
  };
  return Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined)) as unknown as Rule;
}

const STATE: readonly (keyof Rule)[] = ["iifDetached", "oifDetached", "unresolved"];

export function isSameValue(one: unknown, other: unknown): boolean {
  return one === other || typeof one === "object" && typeof other === "object" && toJson(one) === toJson(other);
}

/** The fields in which they differ, apart from the read-only ones. */
export function differences(one: Rule, other: Rule): (keyof Rule)[] {
  const keys = Object.keys({ ...one, ...other }) as (keyof Rule)[];
  return keys.filter((key) => !STATE.includes(key) && !isSameValue(one[key], other[key]));
}

/** Enough to know it by, as in `the IPv4 rule 100 (from 192.0.2.0/24 lookup 7)`. */
export function describeRule(rule: Rule, hasPriority: boolean): string {
  const words = [
    rule.not && "not",
    `from ${rule.from ?? "all"}`,
    rule.to && `to ${rule.to}`,
    rule.iif && `iif ${quote(rule.iif)}`,
    rule.oif && `oif ${quote(rule.oif)}`,
    rule.fwmark !== undefined && `fwmark 0x${rule.fwmark.toString(16)}`,
    rule.action,
    rule.goto ?? rule.table ?? (rule.l3mdev && "l3mdev"),
  ];
  const priority = hasPriority ? ` ${rule.priority}` : "";
  return `the ${rule.family === "ipv4" ? "IPv4" : "IPv6"} rule${priority} (${words.filter(Boolean).join(" ")})`;
}
