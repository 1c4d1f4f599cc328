// The flower filter, which matches the fields that the kernel's dissector finds.

import { fieldGet, fieldPrep, genmask } from "../../../../descriptor/bits.ts";
import { type IpFamily, mac } from "../../../../model/addresses.ts";
import { Input, integer, Invalid, type Parse } from "../../../../base/input.ts";
import { IP_PROTOCOLS } from "../../../../model/ip-protocols.ts";
import {
  addressOf,
  ETHER,
  ETHER_TYPES,
  familyCarried,
  impliedEtherType,
  IP_KEYS,
  maskWords,
  matchFamily,
  NUMBER_FIELDS,
  prefixIn,
  prefixOf,
  uncheckedMatch,
  wordsOf,
} from "./match.ts";
import { OUTCOME_KEYS, readOutcome, writeOutcome } from "./outcome.ts";
import type { TcKindDefinition, WriteContext } from "../../kind-definition.ts";

type Wire = Record<string, unknown>;

/** One name in `match`. `read` gives undefined where the mask is one that the name cannot say. */
interface Field {
  readonly attribute: string;
  write(value: unknown): [key: unknown, mask?: unknown];
  read(key: never, mask: never): unknown;
}

const DSCP = genmask(7, 2);
const WHOLE_PORT = genmask(15, 0);
const WHOLE_MAC = "ff:ff:ff:ff:ff:ff";
const VLAN_KEYS = ["vlanId", "vlanPriority", "vlanProtocol"];
const MATCH_KEYS = new Set([...IP_KEYS, ...VLAN_KEYS, "sourceMac", "destinationMac"]);
const KEYS = new Set([...OUTCOME_KEYS, "match", "otherKeys", "skip", "iif"]);
const PORT_ATTRIBUTES = new Map<unknown, string>([["tcp", "keyTcp"], ["udp", "keyUdp"], ["sctp", "keySctp"]]);

const isVlan = (etherType: unknown) => etherType === ETHER["802.1q"] || etherType === ETHER["802.1ad"];
const isKey = (attribute: string) => /^(key[A-Z]|l2Miss$)/.test(attribute);

function exact(attribute: string, parse: Parse<unknown>, whole?: unknown, name = (key: never): unknown => key): Field {
  return {
    attribute,
    write: (value) => [parse(value), whole],
    read: (key, mask) => mask === whole ? name(key) : undefined,
  };
}

function addressField(family: IpFamily, side: "Src" | "Dst"): Field {
  return {
    attribute: `key${family === "ipv4" ? "Ipv4" : "Ipv6"}${side}`,
    write(value) {
      const { address, length } = prefixIn(family)(value);
      return [address, addressOf(maskWords(family, length))];
    },
    read: (key: string, mask: string) => prefixOf(family, wordsOf(key), wordsOf(mask)),
  };
}

/** The fields that a packet of these protocols has. The kernel ignores any other key, and so would match more. */
function fieldsOf(
  etherType: number | undefined,
  family: IpFamily | undefined,
  ipProtocol: number | undefined,
): Record<string, Field> {
  const ports = ipProtocol === undefined ? undefined : PORT_ATTRIBUTES.get(IP_PROTOCOLS.name(ipProtocol));
  return {
    sourceMac: exact("keyEthSrc", mac, WHOLE_MAC),
    destinationMac: exact("keyEthDst", mac, WHOLE_MAC),
    ...isVlan(etherType) && {
      vlanId: exact("keyVlanId", integer(0, 4095)),
      vlanPriority: exact("keyVlanPrio", integer(0, 7)),
      vlanProtocol: exact("keyVlanEthType", ETHER_TYPES.parse, undefined, ETHER_TYPES.name),
    },
    ...family && {
      from: addressField(family, "Src"),
      to: addressField(family, "Dst"),
      ipProtocol: exact("keyIpProto", IP_PROTOCOLS.parse, undefined, IP_PROTOCOLS.name),
      dscp: exact(
        "keyIpTos",
        (value) => fieldPrep(DSCP, NUMBER_FIELDS.dscp(value)),
        DSCP,
        (tos) => fieldGet(DSCP, tos),
      ),
    },
    ...family && ports && {
      sourcePort: exact(`${ports}Src`, NUMBER_FIELDS.sourcePort, WHOLE_PORT),
      destinationPort: exact(`${ports}Dst`, NUMBER_FIELDS.destinationPort, WHOLE_PORT),
    },
  };
}

function writeMatch(value: unknown, etherType: number | undefined): Wire {
  const input = new Input(value, MATCH_KEYS);
  const carried = isVlan(etherType)
    ? input.optional("vlanProtocol", ETHER_TYPES.parse) ?? impliedEtherType(value as Wire)
    : etherType;
  const fields = fieldsOf(etherType, matchFamily(input, carried), input.optional("ipProtocol", IP_PROTOCOLS.parse));
  const wire: Wire = isVlan(etherType) ? { keyVlanEthType: carried } : {};
  for (const name of [...MATCH_KEYS].filter((key) => input.has(key))) {
    const needs = VLAN_KEYS.includes(name)
      ? "a filter whose protocol is 802.1q or 802.1ad"
      : "the ipProtocol tcp, udp or sctp beside it";
    const { attribute, write } = fields[name] ?? input.refuse(name, `needs ${needs}`);
    const [key, mask] = input.required(name, write);
    Object.assign(wire, { [attribute]: key }, mask !== undefined && { [`${attribute}Mask`]: mask });
  }
  return wire;
}

function write(options: unknown, context: WriteContext): object {
  const input = new Input(options, KEYS);
  const named = input.optional("match", (value) => writeMatch(value, context.protocol)) ?? {};
  const others = input.optional("otherKeys", (value) => {
    if (typeof value !== "object" || value === null) throw new Invalid("must be an object");
    const stray = Object.keys(value).find((key) => !isKey(key) || named[key] !== undefined);
    if (stray) throw new Invalid("must be a key of flower that match does not set", `.${stray}`);
    return value;
  });
  return {
    keyEthType: context.protocol === ETHER.all ? undefined : context.protocol,
    ...named,
    ...others,
    ...writeOutcome(input, context),
  };
}

function read(wire: Wire, { protocol }: Pick<WriteContext, "protocol">): object {
  const others = new Map(Object.entries(wire).filter(([attribute, value]) => isKey(attribute) && value !== undefined));
  // Under a VLAN, the kernel reports the innermost protocol here.
  if (wire.keyEthType === protocol || isVlan(protocol)) others.delete("keyEthType");
  const family = familyCarried(isVlan(protocol) ? wire.keyVlanEthType as number : protocol);
  const match: Wire = {};
  for (const [name, field] of Object.entries(fieldsOf(protocol, family, wire.keyIpProto as number))) {
    const { attribute } = field;
    const value = others.has(attribute)
      ? field.read(wire[attribute] as never, wire[`${attribute}Mask`] as never)
      : undefined;
    if (value === undefined) continue;
    match[name] = value;
    others.delete(attribute);
    others.delete(`${attribute}Mask`);
  }
  return {
    ...Object.keys(match).length > 0 && { match },
    ...others.size > 0 && { otherKeys: Object.fromEntries(others) },
    ...readOutcome(wire),
  };
}

export const FLOWER: TcKindDefinition<object> = {
  read,
  write,
  protocolOf(options) {
    const match = uncheckedMatch(options);
    return VLAN_KEYS.some((key) => match[key] !== undefined) ? ETHER["802.1q"] : impliedEtherType(match);
  },
};
