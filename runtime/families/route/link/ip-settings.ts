// A link's IPv4 and IPv6 settings, which /proc/sys/net/*/conf also shows.

import { integer, Invalid, listOf, type Parse, u32 } from "../../../base/input.ts";
import { formatIp } from "../../../codec/ip.ts";
import { ANY_ADDRESS, ip } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { type Field, named, plain, toggle } from "../../../model/field.ts";
import { addressBytes } from "../encap/bytes.ts";
import type { Open } from "../names.ts";

/** A link's IPv4 settings. The kernel combines most of them with those of `all`. */
export interface LinkIpv4 {
  forwarding: boolean;
  proxyArp: boolean;
  acceptRedirects: boolean;
  secureRedirects: boolean;
  sendRedirects: boolean;
  rpFilter: number | Open<"off" | "strict" | "loose">;
  acceptSourceRoute: boolean;
  logMartians: boolean;
  arpFilter: boolean;
  arpAnnounce: number;
  arpIgnore: number;
  promoteSecondaries: boolean;
  arpAccept: number;
  arpNotify: boolean;
  acceptLocal: boolean;
  srcValidMark: boolean;
  routeLocalnet: boolean;
  ignoreRoutesWithLinkdown: boolean;
  /** The settings that have no field, by the kernel's positions, for `add` to send back. `net.sysctl` has them by name. */
  otherSysctls?: number[];
}

/** A link's IPv6 settings. All but `addressGeneration` and `token` are written as sysctls. */
export interface LinkIpv6 {
  /** How it gets its link-local address when it comes up. */
  addressGeneration: number | Open<"eui64" | "none" | "stable-privacy" | "random">;
  forwarding: boolean;
  hopLimit: number;
  mtu: number;
  acceptRa: number;
  autoconf: boolean;
  disabled: boolean;
  /** The host part of the addresses that it makes from router advertisements, as in "::1234". "::" clears it. */
  token?: string;
  /** The settings that have no field, by the kernel's positions, for `add` to send back. `net.sysctl` has them by name. */
  otherSysctls?: number[];
}

export const USUAL_MTU = 1500;
/** With less, the kernel turns IPv6 off on a link. */
export const LEAST_IPV6_MTU = 1280;

/** The kernel reports settings as an array, in which this one has `position`, but takes each as an attribute. */
function setting(position: number, field: Field): Field {
  const { attribute, toWire = (value) => value } = field;
  return {
    ...field,
    attribute: `conf.${position}`,
    write: (value, wire) => wire[attribute!] = toWire(value, wire, {}),
  };
}

/** The array of settings, with 0 at the positions that other rows have or that are the kernel's to set. */
function otherSysctls(taken: readonly number[]): Field {
  const read = ({ conf }: { conf?: number[] }) => {
    const values = conf?.slice();
    for (const position of taken) if (position < (values?.length ?? 0)) values![position] = 0;
    return values;
  };
  const parse = (value: unknown) => read({ conf: listOf(u32)(value) });
  return { parse, read, uses: ["conf"] };
}

/** The positions and values in which `wanted` differs from `present`, as far as this kernel has them. */
export function changedSysctls(wanted: readonly number[] = [], present: readonly number[] = []): [number, number][] {
  return [...wanted.entries()].filter(([position, value]) => value !== (present[position] ?? value));
}

/** The kernel keeps only the last 64 bits. */
const token: Parse<string | null> = (value) => {
  const { family, address } = ip(value ?? ANY_ADDRESS.ipv6);
  if (family !== "ipv6" || addressBytes(address).subarray(0, 8).some(Boolean)) {
    throw new Invalid("must be an IPv6 address whose first 64 bits are zero, such as ::1234");
  }
  return address === ANY_ADDRESS.ipv6 ? null : address;
};

export const IPV4_FIELDS: FieldTable<LinkIpv4> = new FieldTable<LinkIpv4>(() => ({
  forwarding: setting(0, toggle("forwarding")),
  proxyArp: setting(2, toggle("proxyArp")),
  acceptRedirects: setting(3, toggle("acceptRedirects")),
  secureRedirects: setting(4, toggle("secureRedirects")),
  sendRedirects: setting(5, toggle("sendRedirects")),
  rpFilter: setting(7, named("rpFilter", { off: 0, strict: 1, loose: 2 })),
  acceptSourceRoute: setting(8, toggle("acceptSourceRoute")),
  logMartians: setting(10, toggle("logMartians")),
  arpFilter: setting(12, toggle("arpfilter")),
  arpAnnounce: setting(17, plain("arpAnnounce", integer(0, 2))),
  arpIgnore: setting(18, plain("arpIgnore", integer(0, 8))),
  promoteSecondaries: setting(19, toggle("promoteSecondaries")),
  arpAccept: setting(20, plain("arpAccept", integer(0, 2))),
  arpNotify: setting(21, toggle("arpNotify")),
  acceptLocal: setting(22, toggle("acceptLocal")),
  srcValidMark: setting(23, toggle("srcVmark")),
  routeLocalnet: setting(25, toggle("routeLocalnet")),
  ignoreRoutesWithLinkdown: setting(28, toggle("ignoreRoutesWithLinkdown")),
  otherSysctls: otherSysctls([0, 1, 2, 3, 4, 5, 7, 8, 10, 12, 17, 18, 19, 20, 21, 22, 23, 25, 28]),
}));

export const IPV6_FIELDS: FieldTable<LinkIpv6> = new FieldTable<LinkIpv6>(() => ({
  addressGeneration: named("addrGenMode", { eui64: 0, none: 1, "stable-privacy": 2, random: 3 }),
  forwarding: setting(0, toggle("forwarding")),
  hopLimit: setting(1, plain("hopLimit", u32)),
  mtu: setting(2, plain("mtu", u32)),
  acceptRa: setting(3, plain("acceptRa", u32)),
  autoconf: setting(5, toggle("autoconf")),
  disabled: setting(26, toggle("disabled")),
  token: {
    attribute: "token",
    parse: token,
    fromWire: (bytes: Uint8Array) => bytes.some(Boolean) ? formatIp(bytes) : undefined,
    write: (address: string | null, wire) => wire.token = addressBytes(address ?? ANY_ADDRESS.ipv6),
  },
  otherSysctls: otherSysctls([0, 1, 2, 3, 5, 25, 26, 36, 47]),
}));
