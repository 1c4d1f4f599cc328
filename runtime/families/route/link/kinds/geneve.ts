// The options of a Geneve tunnel.

import { advising, integer, type Open, refuse, u16, u8 } from "../../../../base/input.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import {
  alias,
  fixed,
  named,
  plain,
  presence,
  rest,
  since,
  toggle,
  type Values,
  type Wire,
} from "../../../../model/field.ts";
import type { NumberRange } from "../../names.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";
import { DONT_FRAGMENT, sourcePorts, tunnelEnd } from "./udp-tunnel.ts";

/** A Geneve tunnel. The options from `id` on cannot be changed. */
export interface GeneveOptions extends Untyped {
  /** The other end. It is required, unless the tunnel is `external`, and keeps its version of IP. */
  remote?: string;
  /** 0 leaves it to the route. */
  ttl: number;
  /** Copies the inner packet's TTL, whatever `ttl` says. */
  inheritTtl: boolean;
  /** 1 copies the inner packet's. */
  tos: number;
  dontFragment: number | Open<"unset" | "set" | "inherit">;
  /** IPv6 only. */
  flowLabel: number;
  id: number;
  /** 6081 if left out. */
  port: number;
  /** From Linux 6.15. */
  sourcePorts?: NumberRange;
  /** IPv4 only. */
  udpChecksum?: boolean;
  /** IPv6 only. */
  udp6ZeroChecksumTx?: boolean;
  udp6ZeroChecksumRx: boolean;
  /** Carries IP packets, with no Ethernet header. */
  innerProtocolInherit: boolean;
  /** Takes its parameters from each packet's route. */
  external: boolean;
}

const fields = new FieldTable<GeneveOptions, Values>(() => ({
  remote: tunnelEnd("remote"),
  ttl: plain("ttl", advising(u8, (value) => value === "inherit", "is a number; set inheritTtl to inherit it")),
  inheritTtl: {
    ...toggle("ttlInherit"),
    toWire: (isOn, { ttl }) => isOn || ttl === undefined ? Number(isOn) : undefined,
  },
  tos: plain("tos", u8),
  dontFragment: alias(named("df", DONT_FRAGMENT), "df"),
  flowLabel: plain("label", integer(0, 0xfffff)),
  id: fixed(plain("id", integer(0, 0xffffff), "vni")),
  port: fixed(plain("port", u16, "dstport")),
  sourcePorts: since("6.15", sourcePorts()),
  udpChecksum: fixed(toggle("udpCsum", "udpcsum")),
  udp6ZeroChecksumTx: fixed(toggle("udpZeroCsum6Tx")),
  udp6ZeroChecksumRx: fixed(toggle("udpZeroCsum6Rx")),
  innerProtocolInherit: since("5.18", fixed(alias(presence("innerProtoInherit"), "innerprotoinherit"))),
  external: fixed(presence("collectMetadata")),
  raw: rest(),
}));

export const geneve: LinkKindDefinition<GeneveOptions> = {
  fields,
  parent: "none",
  resetsMtu: true,
  clash: "a Geneve link has the same id, remote and port",
  check({ id, remote, external }) {
    if (!external && id === undefined) refuse("id", "is required");
    if (!external && !remote) refuse("remote", "is required");
  },
  // The kernel ignores a TTL in a message that has the switch, and a TTL alone turns the switch off.
  isSetAfterwards: (key) => key === "inheritTtl",
  plan({ inheritTtl, ...changes }, current) {
    const messages: Wire[] = [fields.write(changes, current)];
    if (inheritTtl === undefined && changes.ttl === undefined) return messages;
    return [...messages, fields.write({ inheritTtl: inheritTtl ?? fields.read(current).inheritTtl })];
  },
};
