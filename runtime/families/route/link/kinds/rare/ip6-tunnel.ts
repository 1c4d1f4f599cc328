// The options of tunnels over IPv6: ip6tnl and GRE.

import { integer, type Open, type Parse, u8 } from "../../../../../base/input.ts";
import type { Fields } from "../../../../../model/field-table.ts";
import { alias, bit, converted, type Field, named, plain, rest, withDefault } from "../../../../../model/field.ts";
import type { LinkKindDefinition } from "../definition.ts";
import {
  ethernetTunnel,
  greFields,
  type GreHeaderOptions,
  tunnel,
  tunnelFields,
  type TunnelOptions,
} from "../ip-tunnel.ts";

export interface Ipv6TunnelOptions extends TunnelOptions {
  /** The hop limit: 64 if left out, and 0 copies the inner packet's. */
  ttl: number;
  /** How many more times a packet may be wrapped: 4 if left out. */
  encapLimit: number;
  /** Sends no `encapLimit`. */
  ignoreEncapLimit: boolean;
  trafficClass: number;
  flowLabel: number;
  inheritTrafficClass: boolean;
  inheritFlowLabel: boolean;
  inheritFwmark: boolean;
  /** Copies the outer DSCP into a packet that is unwrapped. */
  copyDscp: boolean;
  /** Allows a `remote` that is an address of this machine. */
  allowLocalRemote: boolean;
}

/** An ip6tnl tunnel. */
export interface Ip6TunnelOptions extends Ipv6TunnelOptions {
  /** What it carries. */
  payload: number | Open<"any" | "ipv4" | "ipv6">;
}

/** An ip6gre or ip6gretap tunnel. */
export interface Ip6GreOptions extends Ipv6TunnelOptions, GreHeaderOptions {}

const ALLOW_LOCAL_REMOTE = 0x40;
/** The flags that say whether the tunnel can send and receive, which the kernel works out from its ends. */
const CAPABILITIES = 0x70000;

/** A number that takes the bits of `mask` in the first word of the IPv6 header. */
function flowBits(mask: number, parse: Parse<number>): Field {
  const lowest = mask & -mask;
  const field = converted(
    "flowinfo",
    parse,
    (value, wire, current) => (Number(wire.flowinfo ?? current.flowinfo ?? 0) & ~mask | value * lowest) >>> 0,
    (word: number) => (word & mask) / lowest,
  );
  return { ...field, mask };
}

function ipv6Fields(): Omit<Fields<Ipv6TunnelOptions>, "raw"> {
  return {
    ...tunnelFields("ipv6"),
    // The defaults are those of `ip`. With the kernel's limit of 0, a further tunnel on the way drops every packet.
    ttl: withDefault(plain("ttl", u8, "hoplimit"), 64),
    encapLimit: withDefault(plain("encapLimit", u8, "encaplimit"), 4),
    ignoreEncapLimit: bit("flags", 0x1),
    trafficClass: alias(flowBits(0xff00000, u8), "tclass", "tos"),
    flowLabel: flowBits(0xfffff, integer(0, 0xfffff)),
    inheritTrafficClass: bit("flags", 0x2),
    inheritFlowLabel: bit("flags", 0x4),
    inheritFwmark: bit("flags", 0x20),
    copyDscp: alias(bit("flags", 0x10), "dscp"),
    allowLocalRemote: { ...bit("flags", ALLOW_LOCAL_REMOTE), mask: ALLOW_LOCAL_REMOTE | CAPABILITIES },
  };
}

export function ip6GreFields(): Omit<Fields<Ip6GreOptions>, "raw"> {
  return { ...ipv6Fields(), ...greFields() };
}

const ip6GreTable = () => ({ ...ip6GreFields(), raw: rest("link") });

export const ip6gre: LinkKindDefinition<Ip6GreOptions> = tunnel<Ip6GreOptions>(ip6GreTable);
export const ip6gretap: LinkKindDefinition<Ip6GreOptions> = ethernetTunnel<Ip6GreOptions>(ip6GreTable);

export const ip6tnl: LinkKindDefinition<Ip6TunnelOptions> = tunnel<Ip6TunnelOptions>(() => ({
  ...ipv6Fields(),
  payload: alias(named("proto", { any: 0, ipv4: 4, ipv6: 41 }), "mode"),
  raw: rest("link"),
}));
