// The options of GRE, ipip and sit, and what other IP tunnels share with them.

import { orNull, refuse, u16, u32, u8 } from "../../../../base/input.ts";
import { addressOf, ANY_ADDRESS, type IpFamily, isAnyAddress } from "../../../../model/addresses.ts";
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

/** What tunnels over either version of IP have. */
export interface TunnelOptions extends Untyped {
  local?: string;
  remote?: string;
  /** 0 copies the inner packet's. */
  ttl: number;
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

interface Ipv4TunnelOptions extends TunnelOptions {
  /** 1 copies the inner packet's. */
  tos: number;
  pathMtuDiscovery: boolean;
}

/** An ipip or sit tunnel. */
export interface IpTunnelOptions extends Ipv4TunnelOptions {
  /** What it carries. */
  payload: number | Open<"any" | "ipv4" | "ipv6" | "mpls">;
}

export interface GreHeaderOptions {
  inputKey?: number;
  outputKey?: number;
  inputChecksum: boolean;
  outputChecksum: boolean;
  inputSequence: boolean;
  outputSequence: boolean;
}

/** A gre or gretap tunnel. */
export interface GreOptions extends Ipv4TunnelOptions, GreHeaderOptions {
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

type Rows<Options> = Omit<Fields<Options>, "raw">;

export function endFields(family: IpFamily): Fields<Pick<TunnelOptions, "local" | "remote">> {
  const end = (attribute: string) => clearable(attribute, addressOf(family), ANY_ADDRESS[family]);
  return { local: end("local"), remote: end("remote") };
}

export function tunnelFields(family: IpFamily): Rows<TunnelOptions> {
  return {
    ...endFields(family),
    ttl: plain("ttl", u8),
    fwmark: plain("fwmark", u32),
    external: fixed(presence("collectMetadata")),
    encap: named("encapType", { none: 0, fou: 1, gue: 2 }),
    encapSourcePort: plain("encapSport", u16),
    encapPort: plain("encapDport", u16),
    encapChecksum: bit("encapFlags", 1),
    encapRemoteChecksum: bit("encapFlags", 4),
  };
}

function ipv4Fields(): Rows<Ipv4TunnelOptions> {
  const { local, remote, ttl, ...others } = tunnelFields("ipv4");
  return { local, remote, ttl, tos: plain("tos", u8), pathMtuDiscovery: toggle("pmtudisc", "pmtudisc"), ...others };
}

export function greFields(): Rows<GreHeaderOptions> {
  return {
    inputKey: greKey("ikey", "iflags"),
    outputKey: greKey("okey", "oflags"),
    inputChecksum: bit("iflags", GRE_CHECKSUM),
    outputChecksum: bit("oflags", GRE_CHECKSUM),
    inputSequence: bit("iflags", GRE_SEQUENCE),
    outputSequence: bit("oflags", GRE_SEQUENCE),
  };
}

export function ipv4GreFields(): Rows<GreOptions> {
  return { ...ipv4Fields(), ...greFields(), ignoreDontFragment: toggle("ignoreDf") };
}

export function tunnel<Options>(make: () => Fields<Options>): LinkKindDefinition<Options> {
  const fields = new FieldTable<Options, Values>(make as never);
  return {
    fields,
    parent: "tunnel",
    hasNoMac: true,
    resetsMtu: true,
    // The kernel zeroes whatever a change leaves out.
    plan: (changes, current) => [{ ...current, ...fields.write(changes, current) }],
  };
}

/** The kernel lists the missing remote of such a tunnel as zeros, and refuses to be given those. */
export function ethernetTunnel<Options>(make: () => Fields<Options>): LinkKindDefinition<Options> {
  const kind = tunnel(make);
  const withoutZeros = (data: Wire) => isAnyAddress(data.remote as string) ? { ...data, remote: undefined } : data;
  return { ...kind, hasNoMac: false, plan: (...change) => kind.plan!(...change).map(withoutZeros) };
}

const greTable = () => ({ ...ipv4GreFields(), raw: rest("link") });

export const gre: LinkKindDefinition<GreOptions> = tunnel<GreOptions>(greTable);
export const gretap: LinkKindDefinition<GreOptions> = ethernetTunnel<GreOptions>(greTable);

export const ipip: LinkKindDefinition<IpTunnelOptions> = {
  ...tunnel<IpTunnelOptions>(() => ({
    ...ipv4Fields(),
    payload: alias(named("proto", { any: 0, ipv4: 4, ipv6: 41, mpls: 137 }), "mode"),
    raw: rest("link"),
  })),
  check({ ttl, pathMtuDiscovery }) {
    // The kernel would switch it on without a word.
    if (ttl && pathMtuDiscovery === false) refuse("pathMtuDiscovery", "can be false only with a ttl of 0");
  },
};
