// An address as users see it, and as the kernel's messages hold it.

import type { AddrAttrs, AddrAttrsRequest } from "../../../../specs/generated/rt-addr.ts";
import {
  integer,
  Invalid,
  type Open,
  type Parse,
  refuse,
  refuseAny,
  string,
  u32,
  within,
} from "../../../base/input.ts";
import {
  ADDRESS_BITS,
  addressWithLength,
  ANY_ADDRESS,
  byteLength,
  familyOf,
  familyOfText,
  FOR_EVER,
  formatPrefix,
  type IpFamily,
  ipText,
  isAnyAddress,
  type LinkReference,
  splitPrefix,
} from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import {
  alias,
  familyField,
  type Field,
  fixed,
  flag,
  key,
  linkField,
  named,
  plain,
  required,
  rest,
  since,
  status,
} from "../../../model/field.ts";
import { type Scope, SCOPES } from "../names.ts";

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
  /** The kernel's attributes that have no field here, under their names in the spec. `add` sends them back. */
  raw?: Record<string, unknown>;
}

/** An address to add, replace or delete. A listed one will do. With no length, it is alone in its network. */
export type NewAddress =
  & { readonly link: LinkReference; readonly address: string }
  & { readonly [Key in Exclude<keyof Address, "link" | "address">]?: Address[Key] | undefined };

/** What was given, spelled as results spell it. */
export type CheckedAddress = Some<Omit<Address, "link">> & { link: LinkReference; address: string; family: IpFamily };

const label: Parse<string> = (value) => {
  const text = string(value);
  const length = byteLength(text);
  if (length < 1 || length > 15 || text.includes("\0")) throw new Invalid("must be from 1 to 15 bytes, with no NUL");
  return text;
};

/** Either end may have the length, as `ip` has it after the peer. One that was given none stays without. */
const end: Parse<string> = (value) => {
  const parsed = addressWithLength(value);
  return (value as string).includes("/") ? formatPrefix(parsed) : parsed.address;
};

function readPeer({ ifaFamily, local, address = ANY_ADDRESS[familyOf(ifaFamily)!] }: AddrAttrs): string | undefined {
  return local === undefined || address === local ? undefined : address;
}

/** The two families give one bit different meanings. */
function secondaryIn(family: IpFamily): Field {
  return { read: ({ ifaFamily, flags }: AddrAttrs) => familyOf(ifaFamily) === family && flags!.includes("secondary") };
}

function lifetime(member: string, ...aliases: string[]): Field {
  return { role: "countdown", attribute: `cacheinfo.${member}`, parse: u32, none: FOR_EVER, aliases };
}

export const ADDRESS_FIELDS: FieldTable<Address, CheckedAddress> = new FieldTable<Address, CheckedAddress>(() => ({
  family: familyField("ifaFamily"),
  link: key(required(linkField("ifaIndex", "dev", "ifname"))),
  address: key(required({
    parse: end,
    read: ({ local, address, ifaPrefixlen }: AddrAttrs) => `${local ?? address}/${ifaPrefixlen}`,
    write(text: string, wire) {
      [wire.local, wire.ifaPrefixlen] = splitPrefix(text);
      wire.address = wire.local;
    },
    aliases: ["local", "addr", "cidr", "prefixlen"],
  })),
  scope: fixed(named("ifaScope", SCOPES)),
  noPrefixRoute: flag("flags", "noprefixroute"),
  autoJoin: flag("flags", "mcautojoin"),
  noDad: flag("flags", "nodad"),
  optimistic: flag("flags", "optimistic"),
  home: flag("flags", "homeaddress"),
  manageTemporary: alias(flag("flags", "managetempaddr"), "mngtmpaddr"),
  secondary: secondaryIn("ipv4"),
  temporary: secondaryIn("ipv6"),
  tentative: status(flag("flags", "tentative")),
  dadFailed: status(flag("flags", "dadfailed")),
  deprecated: status(flag("flags", "deprecated")),
  stablePrivacy: status(flag("flags", "stable-privacy")),
  peer: key({ ...plain("address", end), read: readPeer }),
  broadcast: fixed(plain("broadcast", ipText, "brd")),
  label: fixed(plain("label", label)),
  metric: { ...plain("rtPriority", u32), none: 0 },
  protocol: since("5.18", {
    ...named("proto", { "kernel-lo": 1, "kernel-ra": 2, "kernel-ll": 3 }),
    none: 0,
    aliases: ["proto"],
  }),
  validLifetimeS: lifetime("ifaValid", "valid_lft"),
  preferredLifetimeS: lifetime("ifaPrefered", "preferred_lft"),
  raw: rest("ifaPrefixlen", "ifaFlags", "local", "cacheinfo", "targetNetnsid"),
}));

/** Undefined for a family that is not IP. */
export function readAddress(message: AddrAttrs): Address | undefined {
  if (!familyOf(message.ifaFamily) || (message.local ?? message.address) === undefined) return undefined;
  const address = ADDRESS_FIELDS.read(message.flags ? message : { ...message, flags: message.ifaFlags });
  // IPv4 reports a deprecated address that never expires as preferred for ever.
  if (address.deprecated) address.preferredLifetimeS = 0;
  return address;
}

/** `isLookup` allows an address with no time left, as one is listed just before it expires. */
export function parseAddress(value: unknown, isLookup: boolean): CheckedAddress {
  const given = ADDRESS_FIELDS.parse(value);
  const [local, length] = given.address.split("/") as [string, string?];
  const [peer, peerLength = length] = given.peer?.split("/") ?? [];
  const family = familyOfText(local);
  if (isAnyAddress(local)) refuse("address", `cannot be ${local}`);
  if ((given.family ?? family) !== family) refuse("family", `must be ${family}, as the address is`);
  if (peer && familyOfText(peer) !== family) refuse("peer", `must be ${family}, as the address is`);
  if (length && peerLength !== length) refuse("peer", "has another length than the address: the two share one");
  if (family === "ipv6") refuseAny(given, ["broadcast", "label"], "is only for IPv4");
  if (familyOfText(given.broadcast ?? "") !== "ipv4") refuse("broadcast", "must be ipv4, as the address is");
  for (const key of ["noDad", "optimistic", "home", "manageTemporary"] as const) {
    if (family === "ipv4" && given[key]) refuse(key, "is only for IPv6");
  }
  const { validLifetimeS = FOR_EVER, preferredLifetimeS = 0 } = given;
  within("validLifetimeS", integer(isLookup ? 0 : 1, FOR_EVER), validLifetimeS);
  if (preferredLifetimeS > validLifetimeS) refuse("preferredLifetimeS", "cannot exceed validLifetimeS");
  const address = `${local}/${peerLength ?? ADDRESS_BITS[family]}`;
  return { ...given, family, address, peer: peer === local || peer === ANY_ADDRESS.ipv6 ? undefined : peer };
}

/** Its link is an index by now. */
export function addressRequest(address: CheckedAddress): AddrAttrsRequest {
  const { validLifetimeS = FOR_EVER, preferredLifetimeS = validLifetimeS } = address;
  const { scope = address.address.startsWith("127.") ? "host" : "global" } = address;
  const request = ADDRESS_FIELDS.write({ ...address, scope, validLifetimeS, preferredLifetimeS });
  return { ...request, flags: request.flags ?? [] } as AddrAttrsRequest;
}
