// The flower filter, which matches the fields that the kernel's dissector finds.

import { anyObject, integer, type Numbering, objectOf, refuse, within } from "../../../../base/input.ts";
import { fieldGet, fieldPrep, genmask } from "../../../../descriptor/bits.ts";
import { type IpFamily, mac, prefix } from "../../../../model/addresses.ts";
import type { Some } from "../../../../model/field-table.ts";
import type { Field, Values, Wire } from "../../../../model/field.ts";
import type { Doubt } from "../../../../model/kept.ts";
import { lackedBy, pathsIn } from "../../../../model/rest.ts";
import { IP_PROTOCOLS } from "../../../../model/ip-protocols.ts";
import { type AnyTcKind, tcKind } from "../../kind-definition.ts";
import type { FlowerMatch, FlowerOptions, IpMatch } from "../types.ts";
import {
  addressOf,
  ETHER,
  ETHER_TYPES,
  familyCarried,
  hintAtMatch,
  impliedEtherType,
  IP_MATCH,
  maskWords,
  matchFamily,
  prefixOf,
  wordsOf,
} from "./match.ts";
import { iifField, outcomeFields, skipField } from "./outcome.ts";

/** One name in `match`. `read` gives undefined where the mask is one that the name cannot say. */
interface FlowerKey {
  readonly attribute: string;
  write(value: never): [key: unknown, mask?: unknown];
  read(key: never, mask: never): unknown;
}

const DSCP = genmask(7, 2);
const WHOLE_PORT = genmask(15, 0);
const WHOLE_MAC = "ff:ff:ff:ff:ff:ff";
const VLAN_KEYS = ["vlanId", "vlanPriority", "vlanProtocol"];
const MATCH = {
  ...IP_MATCH,
  vlanId: integer(0, 4095),
  vlanPriority: integer(0, 7),
  vlanProtocol: ETHER_TYPES.parseName,
  sourceMac: mac,
  destinationMac: mac,
};
const PORT_ATTRIBUTES = new Map<unknown, string>([["tcp", "keyTcp"], ["udp", "keyUdp"], ["sctp", "keySctp"]]);

const isVlan = (etherType: unknown) => etherType === ETHER["802.1q"] || etherType === ETHER["802.1ad"];
const isKey = (attribute: string) => /^(key[A-Z]|l2Miss$)/.test(attribute);

function exact(attribute: string, whole?: unknown, numbers?: Pick<Numbering<string>, "parse" | "name">): FlowerKey {
  return {
    attribute,
    write: (value) => [numbers?.parse(value) ?? value, whole],
    read: (key, mask) => mask === whole ? numbers?.name(key) ?? key : undefined,
  };
}

function addressField(family: IpFamily, side: "Src" | "Dst"): FlowerKey {
  return {
    attribute: `key${family === "ipv4" ? "Ipv4" : "Ipv6"}${side}`,
    write(value) {
      const { address, length } = prefix(value);
      return [address, addressOf(maskWords(family, length))];
    },
    read: (key: string, mask: string) => prefixOf(family, wordsOf(key), wordsOf(mask)),
  };
}

/** The fields that a packet of these protocols has. The kernel ignores any other key, and so would match more. */
function keysFor(
  etherType: number | undefined,
  family: IpFamily | undefined,
  ipProtocol: number | undefined,
): Record<string, FlowerKey> {
  const ports = ipProtocol === undefined ? undefined : PORT_ATTRIBUTES.get(IP_PROTOCOLS.name(ipProtocol));
  return {
    sourceMac: exact("keyEthSrc", WHOLE_MAC),
    destinationMac: exact("keyEthDst", WHOLE_MAC),
    ...isVlan(etherType) && {
      vlanId: exact("keyVlanId"),
      vlanPriority: exact("keyVlanPrio"),
      vlanProtocol: exact("keyVlanEthType", undefined, ETHER_TYPES),
    },
    ...family && {
      from: addressField(family, "Src"),
      to: addressField(family, "Dst"),
      ipProtocol: exact("keyIpProto", undefined, IP_PROTOCOLS),
      dscp: exact("keyIpTos", DSCP, {
        parse: (dscp) => fieldPrep(DSCP, dscp as number),
        name: (tos) => fieldGet(DSCP, tos),
      }),
    },
    ...family && ports && {
      sourcePort: exact(`${ports}Src`, WHOLE_PORT),
      destinationPort: exact(`${ports}Dst`, WHOLE_PORT),
    },
  };
}

function writeMatch(match: FlowerMatch, etherType: number | undefined): Wire {
  const { vlanProtocol, ipProtocol } = match;
  const inVlan = vlanProtocol === undefined ? impliedEtherType(match) : ETHER_TYPES.parse(vlanProtocol);
  const carried = isVlan(etherType) ? inVlan : etherType;
  const keys = keysFor(
    etherType,
    matchFamily(match, carried),
    ipProtocol === undefined ? undefined : IP_PROTOCOLS.parse(ipProtocol),
  );
  const wire: Wire = isVlan(etherType) ? { keyVlanEthType: carried } : {};
  for (const [name, value] of Object.entries(match)) {
    const needs = VLAN_KEYS.includes(name)
      ? "a filter whose protocol is 802.1q or 802.1ad"
      : "the ipProtocol tcp, udp or sctp beside it";
    const { attribute, write } = keys[name] ?? refuse(name, `needs ${needs}`);
    const [key, mask] = write(value as never);
    Object.assign(wire, { [attribute]: key }, mask !== undefined && { [`${attribute}Mask`]: mask });
  }
  return wire;
}

/** Sorts a filter's keys into those that `match` has a name for, and the others. */
function readFlowerKeys(wire: Wire, { protocol }: { protocol: number }): Some<FlowerOptions<never>> {
  const others = new Map(Object.entries(wire).filter(([attribute, value]) => isKey(attribute) && value !== undefined));
  // Under a VLAN, the kernel reports the innermost protocol here.
  if (wire.keyEthType === protocol || isVlan(protocol)) others.delete("keyEthType");
  const family = familyCarried(isVlan(protocol) ? wire.keyVlanEthType as number : protocol);
  const match: Wire = {};
  for (const [name, { attribute, read }] of Object.entries(keysFor(protocol, family, wire.keyIpProto as number))) {
    const value = others.has(attribute) ? read(wire[attribute] as never, wire[`${attribute}Mask`] as never) : undefined;
    if (value === undefined) continue;
    match[name] = value;
    others.delete(attribute);
    others.delete(`${attribute}Mask`);
  }
  return {
    ...Object.keys(match).length > 0 && { match },
    ...others.size > 0 && { otherKeys: Object.fromEntries(others) },
  };
}

/** The spec has these as bytes, and the kernel takes them only if they are marked as nests. */
const NESTED_KEYS = new Map(Object.entries({ keyMplsOpts: 99, keyCfm: 107 }));

function withNestsMarked(wire: Wire): Wire {
  for (const [key, type] of NESTED_KEYS) {
    if (!(wire[key] instanceof Uint8Array)) continue;
    wire.$unknown = [...wire.$unknown as object[] ?? [], { type, bytes: wire[key], nested: true }];
    delete wire[key];
  }
  return wire;
}

function isZero(mask: unknown): boolean {
  return mask instanceof Uint8Array ? mask.every((byte) => byte === 0) : /^[0.:]+$/.test(String(mask));
}

/** The kernel ignores a key that it does not know, or whose protocol the filter does not ask for, and so matches more. */
function doubts({ otherKeys = {}, raw }: Values): Doubt[] {
  const keys = otherKeys as Wire;
  const asked = Object.keys(keys).filter((key) =>
    keys[key] !== undefined && key !== "keyEthType" && !key.endsWith("Mask") && !isZero(keys[`${key}Mask`])
  );
  const lacked = (found: unknown) =>
    pathsIn(lackedBy(raw as Wire, found as Wire) ?? {}).map((at) => `options.raw.${at}`);
  return [
    ...asked.map((key): Doubt => ({
      path: `wire.${key}`,
      dropped: (found) => found === undefined ? [`options.otherKeys.${key}`] : [],
    })),
    ...raw ? [{ path: "wire", dropped: lacked }] : [],
  ];
}

const unknownAttributes: Field = { parse: anyObject, write: (raw: Wire, wire) => Object.assign(wire, raw) };

const kind = tcKind<FlowerOptions<never>>(() => ({
  match: { parse: objectOf(MATCH, [], hintAtMatch), read: (wire, filter) => readFlowerKeys(wire, filter).match },
  otherKeys: { parse: anyObject, read: (wire, filter) => readFlowerKeys(wire, filter).otherKeys },
  iif: iifField(),
  skip: skipField(),
  ...outcomeFields(),
  // Every key that the spec names is in `match` or `otherKeys`.
  raw: { ...unknownAttributes, read: ({ $unknown }: Wire) => $unknown && { $unknown } },
}), ({ match, otherKeys = {}, ...outcome }, { protocol }, write) => {
  const named = match ? within("match", (match) => writeMatch(match, protocol), match) : {};
  const stray = Object.keys(otherKeys).find((key) => !isKey(key) || named[key] !== undefined);
  if (stray) refuse(`otherKeys.${stray}`, "must be a key of flower that match does not set");
  return withNestsMarked({
    keyEthType: protocol === ETHER.all ? undefined : protocol,
    ...named,
    ...otherKeys,
    ...write(outcome),
  });
});

export const flower: AnyTcKind = {
  ...kind,
  doubts,
  protocolOf: ({ match = {} }) =>
    VLAN_KEYS.some((key) => key in (match as object)) ? ETHER["802.1q"] : impliedEtherType(match as IpMatch),
};
