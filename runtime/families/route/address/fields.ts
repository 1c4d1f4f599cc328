// An address as users see it, and as the kernel's messages hold it.

import type { AddrAttrs, AddrAttrsRequest, IfaFlags } from "../../../../specs/generated/rt-addr.ts";
import {
  addressWithLength,
  ANY_ADDRESS,
  byteLength,
  FAMILY_NUMBERS,
  familyOf,
  formatPrefix,
  ip,
  type IpFamily,
  ipFamily,
  type LinkReference,
  linkReference,
  type Prefix,
} from "../../../model/addresses.ts";
import { boolean, Input, integer, Invalid, keysOf, numbering, type Parse, string, u32 } from "../../../base/input.ts";
import { type Open, type Scope, SCOPES } from "../names.ts";

/** Who made an address. Numbers above 3 are free for programs to mark their own. */
export type AddressProtocol = number | Open<"kernel-lo" | "kernel-ra" | "kernel-ll">;

/** An IP address of a link. It is identified by `link`, `address` and `peer`. */
export interface Address {
  family: IpFamily;
  link: number;
  /** With the length of its network, as in "192.0.2.1/24". Beside a peer, the length is of the peer's network. */
  address: string;
  /** The far end of a point-to-point link, with no length. */
  peer?: string;
  /** IPv4 only. */
  broadcast?: string;
  /** IPv4 only. The link's name unless another was given. */
  label?: string;
  /** For IPv6 it follows from the address, and is read-only. */
  scope: Scope;
  /** Of the route to its network. */
  metric?: number;
  protocol?: AddressProtocol;
  /** The time until it is removed; absent for never. */
  validLifetimeS?: number;
  /** The time until it is deprecated; absent for never. */
  preferredLifetimeS?: number;
  /** The kernel adds no route to its network. */
  noPrefixRoute: boolean;
  /** A multicast address, whose group the link joins. */
  autoJoin: boolean;
  /** IPv6: duplicate address detection is skipped, so it can be used at once. */
  noDad: boolean;
  /** IPv6: it can be used during that detection. */
  optimistic: boolean;
  /** IPv6: a home address of Mobile IPv6. */
  home: boolean;
  /** IPv6: the kernel makes temporary addresses from it. */
  manageTemporary: boolean;
  /** Read-only, IPv4: the link had an address in this network already. */
  secondary: boolean;
  /** Read-only, IPv6: a privacy address. */
  temporary: boolean;
  /** Read-only, IPv6: duplicate address detection has not passed. */
  tentative: boolean;
  /** Read-only, IPv6: another host has it. */
  dadFailed: boolean;
  /** Read-only: its preferred lifetime is over. */
  deprecated: boolean;
  /** Read-only, IPv6: made as in RFC 7217. */
  stablePrivacy: boolean;
}

/** An address to add, replace or delete. A listed one will do. With no length, it is alone in its network. */
export type NewAddress =
  & { readonly link: LinkReference; readonly address: string }
  & { readonly [Key in Exclude<keyof Address, "link" | "address">]?: Address[Key] | undefined };

export interface ParsedAddress {
  readonly link: LinkReference;
  readonly local: Prefix;
  /** What was given, spelled as `readAddress` spells it. */
  readonly given: { readonly [Key in keyof Address]?: Address[Key] | undefined };
  readonly request: AddrAttrsRequest;
}

const FOR_EVER = 0xffffffff;
const ADDRESS_PROTOCOLS = numbering({ "kernel-lo": 1, "kernel-ra": 2, "kernel-ll": 3 }, 0xff);

const IPV6_SWITCHES = {
  noDad: "nodad",
  optimistic: "optimistic",
  home: "homeaddress",
  manageTemporary: "managetempaddr",
} as const;
const SWITCHES = { noPrefixRoute: "noprefixroute", autoJoin: "mcautojoin", ...IPV6_SWITCHES } as const;

const KEYS = keysOf<Address>({
  family: true,
  link: true,
  address: true,
  peer: true,
  broadcast: true,
  label: true,
  scope: true,
  metric: true,
  protocol: true,
  validLifetimeS: true,
  preferredLifetimeS: true,
  noPrefixRoute: true,
  autoJoin: true,
  noDad: true,
  optimistic: true,
  home: true,
  manageTemporary: true,
  secondary: true,
  temporary: true,
  tentative: true,
  dadFailed: true,
  deprecated: true,
  stablePrivacy: true,
});

/** Undefined for a family that is not IP. */
export function readAddress(message: AddrAttrs): Address | undefined {
  const family = familyOf(message.ifaFamily);
  const local = message.local ?? message.address;
  if (family === undefined || local === undefined) return undefined;
  const flags = message.flags ?? message.ifaFlags;
  const address: Address = {
    family,
    link: message.ifaIndex,
    address: `${local}/${message.ifaPrefixlen}`,
    scope: SCOPES.name(message.ifaScope),
    noPrefixRoute: flags.includes("noprefixroute"),
    autoJoin: flags.includes("mcautojoin"),
    noDad: flags.includes("nodad"),
    optimistic: flags.includes("optimistic"),
    home: flags.includes("homeaddress"),
    manageTemporary: flags.includes("managetempaddr"),
    // The two families give one bit different meanings.
    secondary: family === "ipv4" && flags.includes("secondary"),
    temporary: family === "ipv6" && flags.includes("secondary"),
    tentative: flags.includes("tentative"),
    dadFailed: flags.includes("dadfailed"),
    deprecated: flags.includes("deprecated"),
    stablePrivacy: flags.includes("stable-privacy"),
  };
  const peer = message.address ?? ANY_ADDRESS[family];
  if (peer !== local) address.peer = peer;
  if (message.broadcast !== undefined) address.broadcast = message.broadcast;
  if (message.label !== undefined) address.label = message.label;
  if (message.rtPriority) address.metric = message.rtPriority;
  if (message.proto) address.protocol = ADDRESS_PROTOCOLS.name(message.proto);
  const { ifaValid = FOR_EVER, ifaPrefered = FOR_EVER } = message.cacheinfo ?? {};
  if (ifaValid !== FOR_EVER) address.validLifetimeS = ifaValid;
  // IPv4 reports a deprecated address that never expires as preferred for ever.
  if (address.deprecated) address.preferredLifetimeS = 0;
  else if (ifaPrefered !== FOR_EVER) address.preferredLifetimeS = ifaPrefered;
  return address;
}

const label: Parse<string> = (value) => {
  const text = string(value);
  const length = byteLength(text);
  if (length < 1 || length > 15 || text.includes("\0")) throw new Invalid("must be from 1 to 15 bytes, with no NUL");
  return text;
};

/** The length may be written after either end, as `ip` has it after the peer. */
function parseEnds(input: Input): { local: Prefix; peer: string | undefined } {
  const hasLength = (key: string) => input.required(key, string).includes("/");
  const local = input.required("address", addressWithLength);
  if (local.address === ANY_ADDRESS[local.family]) input.refuse("address", `cannot be ${local.address}`);
  if ((input.optional("family", ipFamily) ?? local.family) !== local.family) {
    input.refuse("family", `must be ${local.family}, as the address is`);
  }
  const peer = input.optional("peer", addressWithLength);
  if (peer === undefined) return { local, peer };
  if (peer.family !== local.family) input.refuse("peer", `must be ${local.family}, as the address is`);
  if (hasLength("peer") && hasLength("address") && peer.length !== local.length) {
    input.refuse("peer", "has another length than the address: the two share one");
  }
  return {
    local: hasLength("peer") ? { ...local, length: peer.length } : local,
    peer: peer.address === local.address || peer.address === ANY_ADDRESS.ipv6 ? undefined : peer.address,
  };
}

function parseLifetimes(input: Input, isLookup: boolean): AddrAttrsRequest["cacheinfo"] {
  // An address is listed with no time left just before it expires, and can still be deleted.
  const ifaValid = input.optional("validLifetimeS", integer(isLookup ? 0 : 1, FOR_EVER)) ?? FOR_EVER;
  const ifaPrefered = input.optional("preferredLifetimeS", u32) ?? ifaValid;
  if (ifaPrefered > ifaValid) input.refuse("preferredLifetimeS", "cannot exceed validLifetimeS");
  return { ifaValid, ifaPrefered };
}

export function parseAddress(value: unknown, isLookup: boolean): ParsedAddress {
  const input = new Input(value, KEYS);
  const link = input.required("link", linkReference);
  const { local, peer } = parseEnds(input);
  for (const key of local.family === "ipv6" ? ["broadcast", "label"] : []) {
    if (input.has(key)) input.refuse(key, "is only for IPv4");
  }
  const broadcast = input.optional("broadcast", ip);
  if (broadcast?.family === "ipv6") input.refuse("broadcast", "must be ipv4, as the address is");
  const switches: Record<string, boolean | undefined> = {};
  const flags: IfaFlags[] = [];
  for (const [key, flag] of Object.entries(SWITCHES)) {
    switches[key] = input.optional(key, boolean);
    if (!switches[key]) continue;
    if (local.family === "ipv4" && key in IPV6_SWITCHES) input.refuse(key, "is only for IPv6");
    flags.push(flag);
  }
  const scope = input.optional("scope", SCOPES.parse);
  const given = {
    ...switches,
    address: formatPrefix(local),
    peer,
    broadcast: broadcast?.address,
    label: input.optional("label", label),
    metric: input.optional("metric", u32),
    scope: scope === undefined ? undefined : SCOPES.name(scope),
  };
  const request = {
    ifaFamily: FAMILY_NUMBERS[local.family],
    ifaPrefixlen: local.length,
    ifaScope: scope ?? SCOPES.parse(local.address.startsWith("127.") ? "host" : "global"),
    local: local.address,
    address: peer ?? local.address,
    broadcast: given.broadcast,
    label: given.label,
    rtPriority: given.metric,
    proto: input.optional("protocol", ADDRESS_PROTOCOLS.parse),
    cacheinfo: parseLifetimes(input, isLookup),
    flags,
  };
  return { link, local, given, request };
}
