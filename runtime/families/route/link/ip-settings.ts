// A link's IPv4 and IPv6 settings, which /proc/sys/net/*/conf also shows.

import { integer, u32 } from "../../../base/input.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { type Field, named, plain, toggle } from "../../../model/field.ts";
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

/** A link's IPv6 settings. All but `addressGeneration` are written as sysctls. */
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
}));

export const IPV6_FIELDS: FieldTable<LinkIpv6> = new FieldTable<LinkIpv6>(() => ({
  addressGeneration: named("addrGenMode", { eui64: 0, none: 1, "stable-privacy": 2, random: 3 }),
  forwarding: setting(0, toggle("forwarding")),
  hopLimit: setting(1, plain("hopLimit", u32)),
  mtu: setting(2, plain("mtu", u32)),
  acceptRa: setting(3, plain("acceptRa", u32)),
  autoconf: setting(5, toggle("autoconf")),
  disabled: setting(26, toggle("disabled")),
}));
