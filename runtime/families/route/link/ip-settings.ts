// A link's IPv4 and IPv6 settings, which /proc/sys/net/*/conf also shows.

import type { AfSpecAttrs, LinkAttrs } from "../../../../specs/generated/rt-link.ts";
import { ip, type IpFamily } from "../../../model/addresses.ts";
import {
  type AttributeField,
  type Field,
  FieldMap,
  named,
  plain,
  toggle,
  type Wire,
} from "../../../model/legacy-map.ts";
import { integer, Invalid, type Parse } from "../../../base/input.ts";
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
}

/** A link's IPv6 settings. Netlink can change only `addressGeneration`. */
export interface LinkIpv6 {
  /** How it gets its link-local address when it comes up. */
  addressGeneration: number | Open<"eui64" | "none" | "stable-privacy" | "random">;
  forwarding: boolean;
  hopLimit: number;
  mtu: number;
  acceptRa: number;
  autoconf: boolean;
  disabled: boolean;
}

export function addressOf(family: IpFamily): Parse<string> {
  return (value) => {
    const parsed = ip(value);
    if (parsed.family !== family) throw new Invalid(`must be an ${family === "ipv4" ? "IPv4" : "IPv6"} address`);
    return parsed.address;
  };
}

/** Settings are read from an array, and written as attributes. */
function setting(position: number, attribute: string, make: (attribute: string) => AttributeField): Field {
  const field = make(attribute);
  const { fromWire } = field;
  field.read = (wire) => {
    const raw = (wire.conf as never[] | undefined)?.[position];
    return raw === undefined ? undefined : fromWire(raw);
  };
  return field;
}

const upTo = (most: number) => (attribute: string) => plain(attribute, integer(0, most));
const anyNumber = upTo(0xffffffff);

export const IPV4_FIELDS: FieldMap<LinkIpv4> = new FieldMap<LinkIpv4>(() => ({
  forwarding: setting(0, "forwarding", toggle),
  proxyArp: setting(2, "proxyArp", toggle),
  acceptRedirects: setting(3, "acceptRedirects", toggle),
  secureRedirects: setting(4, "secureRedirects", toggle),
  sendRedirects: setting(5, "sendRedirects", toggle),
  rpFilter: setting(7, "rpFilter", (attribute) => named(attribute, { off: 0, strict: 1, loose: 2 })),
  acceptSourceRoute: setting(8, "acceptSourceRoute", toggle),
  logMartians: setting(10, "logMartians", toggle),
  arpFilter: setting(12, "arpfilter", toggle),
  arpAnnounce: setting(17, "arpAnnounce", upTo(2)),
  arpIgnore: setting(18, "arpIgnore", upTo(8)),
  promoteSecondaries: setting(19, "promoteSecondaries", toggle),
  arpAccept: setting(20, "arpAccept", upTo(2)),
  arpNotify: setting(21, "arpNotify", toggle),
  acceptLocal: setting(22, "acceptLocal", toggle),
  srcValidMark: setting(23, "srcVmark", toggle),
  routeLocalnet: setting(25, "routeLocalnet", toggle),
  ignoreRoutesWithLinkdown: setting(28, "ignoreRoutesWithLinkdown", toggle),
}));

export const IPV6_FIELDS: FieldMap<LinkIpv6> = new FieldMap<LinkIpv6>(() => ({
  addressGeneration: named("addrGenMode", { eui64: 0, none: 1, "stable-privacy": 2, random: 3 }),
  forwarding: setting(0, "forwarding", toggle),
  hopLimit: setting(1, "hopLimit", anyNumber),
  mtu: setting(2, "mtu", anyNumber),
  acceptRa: setting(3, "acceptRa", anyNumber),
  autoconf: setting(5, "autoconf", toggle),
  disabled: setting(26, "disabled", toggle),
}));

/** What a link's message says for one family; undefined if the link does not have it. */
export function ipSettingsOf(message: Pick<LinkAttrs, "afSpec">, family: "inet" | "inet6"): Wire | undefined {
  return (message.afSpec as AfSpecAttrs | undefined)?.[family] as Wire | undefined;
}
