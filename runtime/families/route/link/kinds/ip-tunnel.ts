// The options of tunnels over IPv4: GRE, ipip and sit.

import { orNull, refuse, u16, u32, u8 } from "../../../../base/input.ts";
import { addressOf, ANY_ADDRESS } from "../../../../model/addresses.ts";
import { type Fields, FieldTable } from "../../../../model/field-table.ts";
import {
  alias,
  bit,
  clearable,
  type Field,
  fixed,
  named,
  plain,
  presence,
  rest,
  toggle,
  type Values,
  type Wire,
} from "../../../../model/field.ts";
import type { Open } from "../../names.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";

interface Ipv4TunnelOptions extends Untyped {
  local?: string;
  remote?: string;
  /** 0 copies the inner packet's. */
  ttl: number;
  /** 1 copies the inner packet's. */
  tos: number;
  pathMtuDiscovery: boolean;
  fwmark: number;
  /** Takes its parameters from each packet's route. It cannot be changed. */
  external: boolean;
  /** Wraps the tunnel in UDP. */
  encap: number | Open<"none" | "fou" | "gue">;
  encapSourcePort: number;
  encapPort: number;
  encapChecksum: boolean;
  encapRemoteChecksum: boolean;
}

/** An ipip or sit tunnel. */
export interface IpTunnelOptions extends Ipv4TunnelOptions {
  /** What it carries. */
  payload: number | Open<"any" | "ipv4" | "ipv6" | "mpls">;
}

/** A gre or gretap tunnel. */
export interface GreOptions extends Ipv4TunnelOptions {
  inputKey?: number;
  outputKey?: number;
  inputChecksum: boolean;
  outputChecksum: boolean;
  inputSequence: boolean;
  outputSequence: boolean;
  ignoreDontFragment: boolean;
}

const GRE_CHECKSUM = 0x8000;
const GRE_KEY = 0x2000;
const GRE_SEQUENCE = 0x1000;

/** A key of 0 is a key: a flag says whether there is one. */
function greKey(attribute: string, flags: string): Field {
  return {
    parse: orNull(u32),
    read: (wire: Wire) => Number(wire[flags]) & GRE_KEY ? wire[attribute] : undefined,
    write(key: number | null, wire, current) {
      wire[attribute] = key ?? 0;
      wire[flags] = bit(flags, GRE_KEY).toWire!((key !== null) as never, wire, current);
    },
    uses: [attribute],
    attribute: flags,
    mask: GRE_KEY,
    aliases: [attribute],
  };
}

const sharedFields = () => ({
  local: clearable("local", addressOf("ipv4"), ANY_ADDRESS.ipv4),
  remote: clearable("remote", addressOf("ipv4"), ANY_ADDRESS.ipv4),
  ttl: plain("ttl", u8),
  tos: plain("tos", u8),
  pathMtuDiscovery: toggle("pmtudisc", "pmtudisc"),
  fwmark: plain("fwmark", u32),
  external: fixed(presence("collectMetadata")),
  encap: named("encapType", { none: 0, fou: 1, gue: 2 }),
  encapSourcePort: plain("encapSport", u16),
  encapPort: plain("encapDport", u16),
  encapChecksum: bit("encapFlags", 1),
  encapRemoteChecksum: bit("encapFlags", 4),
});

function ipv4Tunnel<Options>(make: () => Fields<Options>): LinkKindDefinition<Options> {
  const fields = new FieldTable<Options, Values>(make as never);
  return {
    fields,
    parent: "tunnel",
    resetsMtu: true,
    // The kernel zeroes whatever a change leaves out.
    plan: (changes, current) => [{ ...current, $unknown: undefined, ...fields.write(changes, current) }],
  };
}

export const gretap: LinkKindDefinition<GreOptions> = ipv4Tunnel<GreOptions>(() => ({
  ...sharedFields(),
  inputKey: greKey("ikey", "iflags"),
  outputKey: greKey("okey", "oflags"),
  inputChecksum: bit("iflags", GRE_CHECKSUM),
  outputChecksum: bit("oflags", GRE_CHECKSUM),
  inputSequence: bit("iflags", GRE_SEQUENCE),
  outputSequence: bit("oflags", GRE_SEQUENCE),
  ignoreDontFragment: toggle("ignoreDf"),
  raw: rest("link"),
}));

export const gre: LinkKindDefinition<GreOptions> = { ...gretap, hasNoMac: true };

export const ipip: LinkKindDefinition<IpTunnelOptions> = {
  ...ipv4Tunnel<IpTunnelOptions>(() => ({
    ...sharedFields(),
    payload: alias(named("proto", { any: 0, ipv4: 4, ipv6: 41, mpls: 137 }), "mode"),
    raw: rest("link"),
  })),
  hasNoMac: true,
  check({ ttl, pathMtuDiscovery }) {
    // The kernel would switch it on without a word.
    if (ttl && pathMtuDiscovery === false) refuse("pathMtuDiscovery", "can be false only with a ttl of 0");
  },
};
