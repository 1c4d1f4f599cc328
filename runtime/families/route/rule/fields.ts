// The fields of a rule. None of them can be changed: a rule is told from others by all that it has.

import type { FibRuleAttrs } from "../../../../specs/generated/rt-rule.ts";
import {
  advising,
  boolean,
  bytes,
  integer,
  Invalid,
  listOf,
  numbering,
  objectOf,
  type Parse,
  string,
  u16,
  u32,
  u8,
} from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import {
  byteLength,
  familyOf,
  familyOfText,
  formatPrefix,
  networkOf,
  prefixText,
  splitPrefix,
} from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import { alias, bit, familyField, type Field, named, plain, since, status, toggle } from "../../../model/field.ts";
import { IP_PROTOCOLS } from "../../../model/ip-protocols.ts";
import { type NumberRange, PROTOCOLS, TABLES, tunnelId } from "../names.ts";
import { realmsField } from "../realms.ts";
import type { Rule, RuleAction } from "./types.ts";

/** Null stands for every address, of whichever family. */
export type CheckedRule = Some<Omit<Rule, "from" | "to">> & {
  from?: string | null | undefined;
  to?: string | null | undefined;
};

export const RULE_FLAGS = { permanent: 1, invert: 2, unresolved: 4, iifDetached: 8, oifDetached: 16 };
export const ALL_ONES = 0xffffffff;
export const WHOLE_FLOW_LABEL = 0xfffff;

const ACTIONS = { lookup: 1, goto: 2, nop: 3, blackhole: 6, unreachable: 7, prohibit: 8 };
const OTHER_SPEC_ACTIONS: Readonly<Record<string, RuleAction>> = { unspec: 0, "to-tbl": "lookup", res3: 4, res4: 5 };

const hasMask = (value: unknown) => typeof value === "string" && value.includes("/");
const mark = advising(numbering({}, ALL_ONES).parse, hasMask, "is one number; give the mask as fwmask");
/** All ones would mean none. */
const belowAllOnes = integer(0, ALL_ONES - 1);

/** Unlike a link's own name, this may have a colon, which `ip rule` allows. */
const selectedLink: Parse<string> = (value) => {
  if (typeof value === "number") throw new Invalid("must be a link's name: a rule does not hold an index");
  const name = string(value);
  const length = byteLength(name);
  if (length >= 1 && length <= 15 && !/[/\0\t-\r ]/.test(name)) return name;
  throw new Invalid(`must be a name of 1 to 15 bytes with no slash or space, which ${quote(name)} is not`);
};

function rangeOf(end: Parse<number>): Parse<NumberRange> {
  const ends = (value: unknown): NumberRange => {
    if (typeof value === "number") return { start: end(value), end: value };
    if (typeof value !== "string") return objectOf({ start: end, end }, ["start", "end"])(value);
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(value) ?? [];
    if (!first) throw new Invalid(`must be a number or a range such as "1000-1999", not ${quote(value)}`);
    return { start: end(Number(first)), end: end(Number(last)) };
  };
  return (value) => {
    const range = ends(value);
    if (range.start > range.end) throw new Invalid("must not end before it starts");
    return range;
  };
}

function selectedNetwork(attribute: "src" | "dst"): Field {
  const lengthAttribute = `${attribute}Len` as const;
  return {
    parse: (value) => value === "all" || value === "any" || value === "default" ? null : prefixText(value),
    read(message: FibRuleAttrs) {
      const [address, length] = [message[attribute], message[lengthAttribute]];
      // The kernel keeps the host bits that a rule was given, and ignores them.
      return address && length
        ? formatPrefix(networkOf({ family: familyOfText(address), address, length }))
        : undefined;
    },
    write: (text: string | null, wire) => text && ([wire[attribute], wire[lengthAttribute]] = splitPrefix(text)),
    aliases: [attribute, attribute === "src" ? "source" : "destination"],
  };
}

/** It is not sent where every bit counts, as older kernels do not have it. */
function mask(attribute: string, least: number, whole: number): Field {
  return {
    ...plain(attribute, integer(least, whole)),
    none: whole,
    toWire: (mask: number) => mask === whole ? undefined : mask,
  };
}

/** A mark of zero is left out of the message, and shows only by its mask. */
function hasMark({ fwmark, fwmask }: FibRuleAttrs): boolean {
  return Boolean(fwmark || fwmask);
}

function ruleFlag(name: keyof typeof RULE_FLAGS): Field {
  return { ...bit("flags", RULE_FLAGS[name]), unreported: false };
}

export const RULE_FIELDS: FieldTable<Rule, CheckedRule> = new FieldTable<Rule, CheckedRule>(() => ({
  family: familyField("family"),
  priority: { ...plain("priority", u32, "pref", "preference", "order", "prio"), unreported: 0 },
  action: {
    ...alias(named("action", ACTIONS), "type"),
    fromWire: (action: string | number) => OTHER_SPEC_ACTIONS[action] ?? action,
    toWire: (action: RuleAction) => action === "lookup" ? "to-tbl" : action,
  },
  table: { ...plain("table", TABLES.parse, "lookup"), none: 0 },
  goto: plain("goto", integer(1, ALL_ONES)),
  l3mdev: { ...toggle("l3mdev"), unreported: false, toWire: (isOn: boolean) => isOn ? 1 : undefined },
  not: alias(ruleFlag("invert"), "invert"),
  from: selectedNetwork("src"),
  to: selectedNetwork("dst"),
  iif: plain("iifname", selectedLink, "dev", "iifname", "link"),
  oif: plain("oifname", selectedLink, "oifname"),
  fwmark: {
    ...plain("fwmark", mark, "mark"),
    read: (rule: FibRuleAttrs) => hasMark(rule) ? rule.fwmark ?? 0 : undefined,
  },
  fwmask: {
    ...plain("fwmask", mark, "mask"),
    read: (rule: FibRuleAttrs) => hasMark(rule) && rule.fwmask !== ALL_ONES ? rule.fwmask : undefined,
  },
  tos: { ...plain("tos", u8, "dsfield"), none: 0 },
  dscp: since("6.12", plain("dscp", integer(0, 0x3f))),
  dscpMask: since("6.15", mask("dscpMask", 0, 0x3f)),
  flowLabel: since("6.14", plain("flowlabel", integer(0, WHOLE_FLOW_LABEL))),
  flowLabelMask: { ...plain("flowlabelMask", integer(1, WHOLE_FLOW_LABEL)), none: WHOLE_FLOW_LABEL },
  ipProtocol: { ...named("ipProto", IP_PROTOCOLS), none: 0, aliases: ["ipproto"] },
  sourcePort: plain("sportRange", rangeOf(integer(1, 0xfffe)), "sport"),
  sourcePortMask: since("6.15", mask("sportMask", 1, 0xffff)),
  destinationPort: plain("dportRange", rangeOf(integer(1, 0xfffe)), "dport"),
  destinationPortMask: since("6.15", mask("dportMask", 1, 0xffff)),
  uidRange: plain("uidRange", rangeOf(belowAllOnes), "uid"),
  tunnelId: { ...plain("tunId", tunnelId, "tun_id"), none: 0n },
  suppressPrefixLength: { ...plain("suppressPrefixlen", belowAllOnes), none: ALL_ONES },
  suppressGroup: plain("suppressIfgroup", belowAllOnes, "suppress_ifgroup"),
  realms: { ...realmsField(), none: 0 },
  protocol: { ...named("protocol", PROTOCOLS), unreported: "unspec", aliases: ["proto"] },
  iifDetached: status(ruleFlag("iifDetached")),
  oifDetached: status(ruleFlag("oifDetached")),
  unresolved: status(ruleFlag("unresolved")),
  $unknown: {
    ...plain(
      "$unknown",
      listOf(objectOf({ type: u16, bytes, nested: (value) => boolean(value) || undefined }, ["type", "bytes"])),
    ),
    fromWire: (attributes: unknown[]) => attributes.length > 0 ? attributes : undefined,
  },
}));

/** Undefined for a rule of another kind, such as multicast routing has. */
export function readRule(message: FibRuleAttrs): Rule | undefined {
  return familyOf(message.family) && RULE_FIELDS.read(message);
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
