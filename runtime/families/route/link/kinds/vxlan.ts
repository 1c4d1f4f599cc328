// The options of a VXLAN tunnel.

import { integer, Invalid, listOf, objectOf, type Open, refuse, u16, u32, u8, within } from "../../../../base/input.ts";
import { ip, ipText } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import {
  alias,
  type Field,
  fixed,
  hex64,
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

/** VNIs that a link accepts. */
export interface VniRange extends NumberRange {
  /** Their other end, or their multicast group, in place of the link's. */
  remote?: string;
}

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
  /** With false, a packet for a local address goes through the network stack, where a program may receive it. */
  localBypass?: boolean;
  /** Whether the flow label is `flowLabel` or the inner packet's. */
  flowLabelPolicy?: number | Open<"fixed" | "inherit">;
  /** With `vniFilter`, all that it accepts. Events and the mirror do not have them. */
  vnis?: VniRange[];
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
  /** The bits of the header for which a packet is dropped, as 16 hex digits. */
  reservedBits?: string;
}

/** All but the VNI and its flag. */
const USUAL_RESERVED_BITS = "f7ffffff000000ff";
const MOST_VNI = 0xffffff;
const MULTICAST = /^(2(2[4-9]|3\d)\.|ff[\da-f]{2}:)/;

/** Puts ranges in order, and joins those that touch and have one remote, as the kernel lists them. */
export function joinVnis(ranges: readonly VniRange[]): VniRange[] {
  const joined: VniRange[] = [];
  for (const range of ranges.toSorted((one, other) => one.start - other.start)) {
    const last = joined.at(-1);
    if (last && range.start <= last.end + 1 && range.remote === last.remote) {
      joined[joined.length - 1] = { ...last, end: Math.max(last.end, range.end) };
    } else joined.push(range);
  }
  return joined;
}

function vniRanges(value: unknown): VniRange[] {
  const vni = integer(1, MOST_VNI);
  const fields = objectOf({ start: vni, end: vni, remote: ipText }, ["start", "end"]);
  const range = (value: unknown) => {
    const { start, end, remote } = fields(value);
    return { start, end: within("end", integer(start, MOST_VNI), end), ...remote && { remote } };
  };
  const ranges = joinVnis(listOf(range)(value));
  const twice = ranges.find(({ start }, at) => at > 0 && start <= ranges[at - 1]!.end);
  if (twice) throw new Invalid(`gives the VNI ${twice.start} two remotes`);
  return ranges;
}

function reservedBits(): Field {
  const field = hex64("reservedBits");
  return {
    ...field,
    write(bits: string, wire, current) {
      wire.reservedBits = field.toWire!(bits as never, wire, current);
      // The kernel counts the remote checksum's bits as used, and refuses to reserve them, even if it is given a 0.
      if (!wire.remcsumRx) wire.remcsumRx = undefined;
    },
  };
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
    localBypass: since("6.5", toggle("localbypass"), true),
    flowLabelPolicy: since("6.8", named("labelPolicy", { fixed: 0, inherit: 1 }), "fixed"),
    vnis: { parse: vniRanges },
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
    vniFilter: since("5.18", fixed({ ...toggle("vnifilter"), unreported: false })),
    gbp: fixed(presence("gbp")),
    gpe: fixed(presence("gpe")),
    reservedBits: since("6.14", fixed(reservedBits()), USUAL_RESERVED_BITS),
    raw: rest("link", "ttlInherit"),
  })),
  unrecorded: ["localBypass", "flowLabelPolicy", "reservedBits"],
  resetByChange: ({ reservedBits = USUAL_RESERVED_BITS }) =>
    reservedBits === USUAL_RESERVED_BITS ? [] : ["reservedBits"],
  // It acts only on multicast groups. It came in Linux 6.17, and `reservedBits` shows a kernel of 6.14 or later.
  unlisted: ({ remote, vnis = [], reservedBits }) =>
    reservedBits && [{ remote }, ...vnis as VniRange[]].some(({ remote }) => MULTICAST.test(String(remote)))
      ? "the option mcroute"
      : undefined,
  isSetAfterwards: (key) => key === "vnis",
  check({ id, external, local, remote, vnis, vniFilter }) {
    if (vnis && !vniFilter) refuse("vnis", "needs vniFilter");
    if (id === undefined && !external) refuse("id", "is required");
    if (local && remote && ip(local).family !== ip(remote).family) {
      refuse("remote", "must be of the same family as local");
    }
  },
};
