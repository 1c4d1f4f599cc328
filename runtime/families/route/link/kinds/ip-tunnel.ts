// The options of tunnels: VXLAN, GRE, ipip and sit.

import { ANY_ADDRESS, ip } from "../../../../model/addresses.ts";
import {
  bit,
  clearable,
  converted,
  type Field,
  FieldMap,
  fixed,
  named,
  plain,
  presence,
  toggle,
} from "../../../../model/legacy-map.ts";
import { Input, integer, Invalid, orNull, u16, u32, u8 } from "../../../../base/input.ts";
import { addressOf } from "../ip-settings.ts";
import type { LinkKindDefinition } from "./definition.ts";
import type { NumberRange, Open } from "../../names.ts";

/** A VXLAN tunnel. Those from `id` on cannot be changed. */
export interface VxlanOptions {
  local?: string;
  /** The other end, or a multicast group, which needs a `parent`. */
  remote?: string;
  /** 0 leaves it to the route. */
  ttl: number;
  /** 1 copies the inner packet's. */
  tos: number;
  dontFragment: number | Open<"unset" | "set" | "inherit">;
  flowLabel: number;
  learning: boolean;
  ageingTimeS: number;
  id: number;
  /** The kernel's default is 8472, and not the standard 4789. */
  port: number;
  sourcePorts: NumberRange;
  inheritTtl: boolean;
  /** The most forwarding entries; 0 for no limit. */
  maxAddresses: number;
  proxy: boolean;
  routeShortCircuit: boolean;
  l2Miss: boolean;
  l3Miss: boolean;
  udpChecksum: boolean;
  udp6ZeroChecksumTx: boolean;
  udp6ZeroChecksumRx: boolean;
  remoteChecksumTx: boolean;
  remoteChecksumRx: boolean;
  /** Takes its parameters from each packet's route. */
  external: boolean;
  vniFilter: boolean;
  gbp: boolean;
  gpe: boolean;
}

interface Ipv4TunnelOptions {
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
const PORT_RANGE_KEYS = new Set(["start", "end"]);

/** An address of either family, each of which has its own attribute. */
function vxlanEnd(attribute: string): Field {
  const attribute6 = `${attribute}6`;
  return {
    parse(value) {
      if (value === null) return null;
      const { family, address } = ip(value);
      // "::" is kept, as it is what makes a tunnel without addresses one over IPv6.
      return family === "ipv4" && address === ANY_ADDRESS.ipv4 ? null : address;
    },
    read: (wire) => wire[attribute] ?? wire[attribute6],
    write(address: string | null, wire, current) {
      if (address !== null) wire[address.includes(":") ? attribute6 : attribute] = address;
      else if (current[attribute6]) wire[attribute6] = ANY_ADDRESS.ipv6;
      else if (current[attribute]) wire[attribute] = ANY_ADDRESS.ipv4;
    },
  };
}

function portRange(value: unknown): VxlanOptions["sourcePorts"] {
  const input = new Input(value, PORT_RANGE_KEYS);
  const start = input.required("start", u16);
  return { start, end: input.required("end", integer(start, 0xffff)) };
}

export const VXLAN: LinkKindDefinition = {
  parent: "tunnel",
  fields: new FieldMap<VxlanOptions>(() => ({
    local: vxlanEnd("local"),
    remote: vxlanEnd("group"),
    ttl: plain("ttl", u8),
    tos: plain("tos", u8),
    dontFragment: named("df", { unset: 0, set: 1, inherit: 2 }),
    flowLabel: plain("label", integer(0, 0xfffff)),
    learning: toggle("learning"),
    ageingTimeS: plain("ageing", u32),
    id: fixed(plain("id", integer(0, 0xffffff))),
    port: fixed(plain("port", u16)),
    sourcePorts: fixed(converted(
      "portRange",
      portRange,
      ({ start, end }) => ({ low: start, high: end }),
      ({ low, high }: { low: number; high: number }) => ({ start: low, end: high }),
    )),
    inheritTtl: fixed({ ...presence("inheritTtl"), read: (wire) => Boolean(wire.ttlInherit) }),
    maxAddresses: fixed(plain("limit", u32)),
    proxy: fixed(toggle("proxy")),
    routeShortCircuit: fixed(toggle("rsc")),
    l2Miss: fixed(toggle("l2miss")),
    l3Miss: fixed(toggle("l3miss")),
    udpChecksum: fixed(toggle("udpCsum")),
    udp6ZeroChecksumTx: fixed(toggle("udpZeroCsum6Tx")),
    udp6ZeroChecksumRx: fixed(toggle("udpZeroCsum6Rx")),
    remoteChecksumTx: fixed(toggle("remcsumTx")),
    remoteChecksumRx: fixed(toggle("remcsumRx")),
    external: fixed(toggle("collectMetadata")),
    vniFilter: fixed({ ...toggle("vnifilter"), read: (wire) => Boolean(wire.vnifilter) }),
    gbp: fixed(presence("gbp")),
    gpe: fixed(presence("gpe")),
  })),
  check({ id, external, local, remote }) {
    if (id === undefined && !external) throw new Invalid("is required", ".id");
    if (local && remote && ip(local).family !== ip(remote).family) {
      throw new Invalid("must be of the same family as local", ".remote");
    }
  },
};

/** A key of 0 is a key: a flag says whether there is one. */
function greKey(attribute: string, flags: string): Field {
  const flag = bit(flags, GRE_KEY);
  return {
    parse: orNull(u32),
    read: (wire) => flag.read(wire) ? wire[attribute] : undefined,
    write(key: number | null, wire, current) {
      wire[attribute] = key ?? 0;
      flag.write!((key !== null) as never, wire, current);
    },
  };
}

const IPV4_TUNNEL_FIELDS = {
  local: clearable("local", addressOf("ipv4"), ANY_ADDRESS.ipv4),
  remote: clearable("remote", addressOf("ipv4"), ANY_ADDRESS.ipv4),
  ttl: plain("ttl", u8),
  tos: plain("tos", u8),
  pathMtuDiscovery: toggle("pmtudisc"),
  fwmark: plain("fwmark", u32),
  external: fixed(presence("collectMetadata")),
  encap: named("encapType", { none: 0, fou: 1, gue: 2 }),
  encapSourcePort: plain("encapSport", u16),
  encapPort: plain("encapDport", u16),
  encapChecksum: bit("encapFlags", 1),
  encapRemoteChecksum: bit("encapFlags", 4),
};

function ipv4Tunnel(fields: FieldMap<unknown>): LinkKindDefinition {
  return {
    fields,
    parent: "tunnel",
    resetsMtu: true,
    // The kernel zeroes whatever a change leaves out.
    plan: (changes, current) => [{ ...current, $unknown: undefined, ...fields.write(changes, current) }],
  };
}

export const GRE: LinkKindDefinition = ipv4Tunnel(
  new FieldMap<GreOptions>(() => ({
    ...IPV4_TUNNEL_FIELDS,
    inputKey: greKey("ikey", "iflags"),
    outputKey: greKey("okey", "oflags"),
    inputChecksum: bit("iflags", GRE_CHECKSUM),
    outputChecksum: bit("oflags", GRE_CHECKSUM),
    inputSequence: bit("iflags", GRE_SEQUENCE),
    outputSequence: bit("oflags", GRE_SEQUENCE),
    ignoreDontFragment: toggle("ignoreDf"),
  })),
);

export const IP_TUNNEL: LinkKindDefinition = {
  ...ipv4Tunnel(
    new FieldMap<IpTunnelOptions>(() => ({
      ...IPV4_TUNNEL_FIELDS,
      payload: named("proto", { any: 0, ipv4: 4, ipv6: 41, mpls: 137 }),
    })),
  ),
  check({ ttl, pathMtuDiscovery }) {
    // The kernel would switch it on without a word.
    if (ttl && pathMtuDiscovery === false) throw new Invalid("can be false only with a ttl of 0", ".pathMtuDiscovery");
  },
};
