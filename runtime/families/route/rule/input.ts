// From what users type to the message of a rule, or to a filter.

import type { FibRuleAttrs } from "../../../../specs/generated/rt-rule.ts";
import type { UnknownAttribute } from "../../../spec/spec.ts";
import { quote } from "../../../base/wording.ts";
import {
  byteLength,
  FAMILY_NUMBERS,
  formatPrefix,
  type IpFamily,
  ipFamily,
  type Prefix,
  prefix,
} from "../../../model/addresses.ts";
import {
  boolean,
  bytes,
  Input,
  integer,
  Invalid,
  keysOf,
  listOf,
  numbering,
  type Parse,
  string,
  u16,
  u32,
  u8,
} from "../../../base/input.ts";
import { IP_PROTOCOLS } from "../../../model/ip-protocols.ts";
import { type NumberRange, PROTOCOLS, TABLES } from "../names.ts";
import { packedRealms } from "../realms.ts";
import { ACTIONS, FULL_MASKS, RULE_FLAGS } from "./fields.ts";
import type { Rule, RuleFilter } from "./types.ts";

type Fields = { [Key in keyof FibRuleAttrs]?: FibRuleAttrs[Key] | undefined };

const FILTER_KEYS = keysOf<RuleFilter>({
  family: true,
  priority: true,
  action: true,
  table: true,
  from: true,
  to: true,
  iif: true,
  oif: true,
  fwmark: true,
  protocol: true,
});
const RULE_KEYS = new Set([
  ...FILTER_KEYS,
  ...keysOf<Omit<Rule, keyof RuleFilter>>({
    goto: true,
    l3mdev: true,
    not: true,
    fwmask: true,
    tos: true,
    dscp: true,
    dscpMask: true,
    flowLabel: true,
    flowLabelMask: true,
    ipProtocol: true,
    sourcePort: true,
    sourcePortMask: true,
    destinationPort: true,
    destinationPortMask: true,
    uidRange: true,
    tunnelId: true,
    suppressPrefixLength: true,
    suppressGroup: true,
    realms: true,
    iifDetached: true,
    oifDetached: true,
    unresolved: true,
    $unknown: true,
  }),
]);
const RANGE_KEYS = keysOf<NumberRange>({ start: true, end: true });
const UNKNOWN_KEYS = keysOf<UnknownAttribute>({ type: true, bytes: true, nested: true });

const mark = numbering({}, 0xffffffff).parse;
/** All ones would mean none. */
const belowAllOnes = integer(0, 0xfffffffe);

/** Null for every address of whichever family. */
const selectedPrefix: Parse<Prefix | null> = (value) =>
  value === "all" || value === "any" || value === "default" ? null : prefix(value);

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
    if (typeof value !== "string") {
      const input = new Input(value, RANGE_KEYS);
      return { start: input.required("start", end), end: input.required("end", end) };
    }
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

const ports = rangeOf(integer(1, 0xfffe));
const users = rangeOf(belowAllOnes);

const tunnelId: Parse<bigint> = (value) => {
  const id = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof id === "bigint" && id === BigInt.asUintN(64, id)) return id;
  throw new Invalid("must be an integer from 0 to 2^64-1, and a bigint above 2^53-1");
};

const unknownAttribute: Parse<UnknownAttribute> = (value) => {
  const input = new Input(value, UNKNOWN_KEYS);
  const attribute = { type: input.required("type", u16), bytes: input.required("bytes", bytes) };
  return input.optional("nested", boolean) ? { ...attribute, nested: true } : attribute;
};

interface Addressing {
  readonly family: IpFamily | undefined;
  readonly from: Prefix | undefined;
  readonly to: Prefix | undefined;
}

/** A prefix of no length tells the family, and is then left out. */
function addressing(input: Input): Addressing {
  let family = input.optional("family", ipFamily);
  const [from, to] = ["from", "to"].map((key) => {
    const selected = input.optional(key, selectedPrefix);
    family ??= selected?.family;
    if (selected && selected.family !== family) input.refuse(key, `is ${selected.family}, but the rule is ${family}`);
    return selected?.length ? selected : undefined;
  });
  return { family, from, to };
}

function actionFields(input: Input, priority: number | undefined): Fields {
  const table = input.optional("table", TABLES.parse);
  const goto = input.optional("goto", integer(1, 0xffffffff));
  const l3mdev = input.optional("l3mdev", boolean);
  const action = input.optional("action", ACTIONS.parse) ?? ACTIONS.parse(goto === undefined ? "lookup" : "goto");
  const name = ACTIONS.name(action);
  // Given table 0, the kernel would pick an unused one.
  if (table === 0) input.refuse("table", "cannot be 0");
  if (table && l3mdev) input.refuse("table", "cannot go with l3mdev, which chooses the table");
  if (table && goto && !input.has("action")) input.refuse("table", "cannot go with goto");
  if (name === "lookup" && !table && !l3mdev) {
    input.refuse("table", "is required, unless the rule has goto, l3mdev or another action");
  }
  if (name === "goto" && !goto) input.refuse("goto", "is required by the action goto");
  if (name !== "goto" && goto) input.refuse("goto", `cannot go with the action ${name}`);
  if (goto && goto <= (priority ?? 0)) input.refuse("goto", "must be above the rule's own priority");
  return { action, table: table ?? 0, goto, l3mdev: l3mdev ? 1 : undefined };
}

/** Undefined where every bit counts, which older kernels need. */
function maskOf(
  input: Input,
  key: string,
  selector: string,
  full: number,
  parse = integer(1, full),
): number | undefined {
  const mask = input.optional(key, parse);
  if (mask !== undefined && !input.has(selector)) input.refuse(key, `needs ${selector}`);
  return mask === full ? undefined : mask;
}

function trafficClassFields(input: Input): Fields {
  const tos = input.optional("tos", u8) ?? 0;
  const dscp = input.optional("dscp", integer(0, FULL_MASKS.dscp));
  if (tos & 3) input.refuse("tos", "must have its two lowest bits clear, as they are ECN");
  if (tos && dscp !== undefined) input.refuse("dscp", "cannot go with tos");
  const dscpMask = maskOf(input, "dscpMask", "dscp", FULL_MASKS.dscp, integer(0, FULL_MASKS.dscp));
  const flowlabel = input.optional("flowLabel", integer(0, FULL_MASKS.flowLabel));
  const flowlabelMask = maskOf(input, "flowLabelMask", "flowLabel", FULL_MASKS.flowLabel) ?? FULL_MASKS.flowLabel;
  return { tos, dscp, dscpMask, ...flowlabel !== undefined && { flowlabel, flowlabelMask } };
}

function selectorFields(input: Input): Fields {
  const fwmark = input.optional("fwmark", mark);
  // With no mask, the kernel would read a mark of zero as any mark.
  const fwmask = maskOf(input, "fwmask", "fwmark", FULL_MASKS.fwmark, mark) ?? FULL_MASKS.fwmark;
  return {
    iifname: input.optional("iif", selectedLink),
    oifname: input.optional("oif", selectedLink),
    ...fwmark !== undefined && { fwmark, fwmask },
    ...trafficClassFields(input),
    ipProto: input.optional("ipProtocol", IP_PROTOCOLS.parse),
    sportRange: input.optional("sourcePort", ports),
    sportMask: maskOf(input, "sourcePortMask", "sourcePort", FULL_MASKS.port),
    dportRange: input.optional("destinationPort", ports),
    dportMask: maskOf(input, "destinationPortMask", "destinationPort", FULL_MASKS.port),
    uidRange: input.optional("uidRange", users),
    tunId: input.optional("tunnelId", tunnelId),
    $unknown: input.optional("$unknown", listOf(unknownAttribute)),
  };
}

/** Gives a message that can be sent, and read as the kernel's are. */
export const ruleMessage: Parse<FibRuleAttrs> = (value) => {
  const input = new Input(value, RULE_KEYS);
  const { from, to, family = input.has("flowLabel") ? "ipv6" : "ipv4" } = addressing(input);
  if (family === "ipv4" && input.has("flowLabel")) input.refuse("flowLabel", "is only for ipv6");
  if (family === "ipv6" && input.has("realms")) input.refuse("realms", "is only for ipv4");
  const priority = input.optional("priority", u32);
  const fields: Fields = {
    family: FAMILY_NUMBERS[family],
    priority,
    flags: input.optional("not", boolean) ? RULE_FLAGS.invert : 0,
    src: from?.address,
    srcLen: from?.length ?? 0,
    dst: to?.address,
    dstLen: to?.length ?? 0,
    ...selectorFields(input),
    ...actionFields(input, priority),
    suppressPrefixlen: input.optional("suppressPrefixLength", belowAllOnes),
    suppressIfgroup: input.optional("suppressGroup", belowAllOnes),
    flow: input.optional("realms", packedRealms),
    protocol: input.optional("protocol", PROTOCOLS.parse),
  };
  return fields as FibRuleAttrs;
};

/** Gives the values that a rule must have. Undefined is one too: `from: "all"` asks for no `from`. */
export const ruleFilter: Parse<Map<keyof Rule, unknown>> = (value) => {
  const input = new Input(value, FILTER_KEYS);
  const { family, from, to } = addressing(input);
  const wanted: Record<keyof RuleFilter, unknown> = {
    family,
    from: from && formatPrefix(from),
    to: to && formatPrefix(to),
    priority: input.optional("priority", u32),
    action: input.optional("action", (action) => ACTIONS.name(ACTIONS.parse(action))),
    table: input.optional("table", TABLES.parse),
    iif: input.optional("iif", selectedLink),
    oif: input.optional("oif", selectedLink),
    fwmark: input.optional("fwmark", mark),
    protocol: input.optional("protocol", (protocol) => PROTOCOLS.name(PROTOCOLS.parse(protocol))),
  };
  const entries = Object.entries(wanted) as [keyof Rule, unknown][];
  return new Map(entries.filter(([key, given]) => given !== undefined || input.has(key)));
};
