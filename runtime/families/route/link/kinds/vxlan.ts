// The options of a VXLAN tunnel.

import { integer, type Open, refuse, u16, u32, u8 } from "../../../../base/input.ts";
import { ip } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import { alias, fixed, named, plain, presence, rest, toggle, type Values, type Wire } from "../../../../model/field.ts";
import type { NumberRange } from "../../names.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";
import { DONT_FRAGMENT, sourcePorts, tunnelEnd } from "./udp-tunnel.ts";

/** A VXLAN tunnel. The options from `id` on cannot be changed. */
export interface VxlanOptions extends Untyped {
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

export const vxlan: LinkKindDefinition<VxlanOptions> = {
  parent: "tunnel",
  fields: new FieldTable<VxlanOptions, Values>(() => ({
    local: tunnelEnd("local"),
    remote: alias(tunnelEnd("group"), "group"),
    ttl: plain("ttl", u8),
    tos: plain("tos", u8),
    dontFragment: alias(named("df", DONT_FRAGMENT), "df"),
    flowLabel: plain("label", integer(0, 0xfffff)),
    learning: toggle("learning"),
    ageingTimeS: plain("ageing", u32, "ageing"),
    id: fixed(plain("id", integer(0, 0xffffff), "vni")),
    port: fixed(plain("port", u16, "dstport")),
    sourcePorts: sourcePorts(),
    inheritTtl: fixed({ ...presence("inheritTtl"), read: (wire: Wire) => Boolean(wire.ttlInherit) }),
    maxAddresses: fixed(plain("limit", u32)),
    proxy: fixed(toggle("proxy")),
    routeShortCircuit: fixed(toggle("rsc", "rsc")),
    l2Miss: fixed(toggle("l2miss")),
    l3Miss: fixed(toggle("l3miss")),
    udpChecksum: fixed(toggle("udpCsum", "udpcsum")),
    udp6ZeroChecksumTx: fixed(toggle("udpZeroCsum6Tx")),
    udp6ZeroChecksumRx: fixed(toggle("udpZeroCsum6Rx")),
    remoteChecksumTx: fixed(toggle("remcsumTx")),
    remoteChecksumRx: fixed(toggle("remcsumRx")),
    external: fixed(toggle("collectMetadata")),
    vniFilter: fixed({ ...toggle("vnifilter"), unreported: false }),
    gbp: fixed(presence("gbp")),
    gpe: fixed(presence("gpe")),
    raw: rest("link", "ttlInherit", "$unknown"),
  })),
  check({ id, external, local, remote }) {
    if (id === undefined && !external) refuse("id", "is required");
    if (local && remote && ip(local).family !== ip(remote).family) {
      refuse("remote", "must be of the same family as local");
    }
  },
};
