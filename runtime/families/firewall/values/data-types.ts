// The types of the values that rules compare and sets hold. Inside, a value is hex in network order, which sorts.

import { Invalid, type Numbering, numbering, string } from "../../../base/input.ts";
import { formatIp, scannedHex } from "../../../codec/ip.ts";
import { addressOf, type IpFamily, mac } from "../../../model/addresses.ts";
import { IP_PROTOCOLS } from "../../../model/ip-protocols.ts";
import type { Scalar } from "../types.ts";
import { fromHex, hexOf, swapped } from "../wire/plain.ts";
import { hexAsText, textAsHex, textOfAtMost } from "../wire/userdata.ts";

export interface DataType {
  readonly name: string;
  /** nft's number for it, by which nft prints a set. */
  readonly id: number;
  /** nft's word for it. */
  readonly nft: string;
  readonly size: number;
  /** The kernel has it in the host's order, which must be swapped before it can be compared with a range. */
  readonly isHostOrder?: boolean;
  /** A value is a set of bits, and a match asks for any of them. */
  readonly isFlags?: boolean;
  readonly family?: IpFamily;
  parse(value: unknown): string;
  format(hex: string): Scalar | Scalar[];
}

const NAME_BYTES = 16;

function address(family: IpFamily, id: number, size: number): DataType {
  const check = addressOf(family);
  return {
    name: family,
    id,
    nft: `${family}_addr`,
    size,
    family,
    parse: (value) => (check(value), scannedHex()),
    format: (hex) => size === 4 ? fromHex(hex).join(".") : formatIp(fromHex(hex)),
  };
}

/** `shift` is for a field that does not end with a byte. */
function numeric(name: string, id: number, nft: string, size: number, names?: Numbering<string>, shift = 0): DataType {
  const { parse, name: nameOf } = names ?? numbering({}, 2 ** (8 * size) - 1);
  return {
    name,
    id,
    nft,
    size,
    parse: (value) => hexOf(parse(value) * 2 ** shift, size),
    format: (hex) => nameOf(parseInt(hex, 16) / 2 ** shift),
  };
}

function flags(name: string, id: number, nft: string, size: number, bits: Record<string, number>): DataType {
  const { parse } = numbering(bits, 2 ** (8 * size) - 1);
  return {
    name,
    id,
    nft,
    size,
    isFlags: true,
    parse: (value) => hexOf([value].flat().reduce<number>((all, each) => all | parse(each), 0) >>> 0, size),
    format(hex) {
      const value = parseInt(hex, 16);
      const known = Object.entries(bits).filter(([, bit]) => value & bit);
      const rest = known.reduce((left, [, bit]) => left - bit, value);
      const all = [...known.map(([name]) => name), ...rest > 0 ? [rest] : []];
      return all.length === 1 ? all[0]! : all;
    },
  };
}

function inHostOrder(type: DataType): DataType {
  return { ...type, isHostOrder: true };
}

function counted(first: number, names: string): Record<string, number> {
  return Object.fromEntries(names.split(" ").map((name, at) => [name, first + at]).filter(([name]) => name !== "-"));
}

const linkName = textOfAtMost(NAME_BYTES - 1);
const DSCP = numbering({
  ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((level) => [`cs${level}`, level * 8])),
  ...Object.fromEntries([11, 12, 13, 21, 22, 23, 31, 32, 33, 41, 42, 43].map((code) => [
    `af${code}`,
    Math.floor(code / 10) * 8 + code % 10 * 2,
  ])),
  ef: 46,
}, 63);
const ICMP_TYPES = numbering({
  ...counted(0, "echo-reply - - destination-unreachable source-quench redirect - - echo-request router-advertisement"),
  ...counted(10, "router-solicitation time-exceeded parameter-problem timestamp-request timestamp-reply"),
}, 0xff);
const ICMPV6_TYPES = numbering({
  ...counted(1, "destination-unreachable packet-too-big time-exceeded parameter-problem"),
  ...counted(128, "echo-request echo-reply mld-listener-query mld-listener-report mld-listener-done nd-router-solicit"),
  ...counted(134, "nd-router-advert nd-neighbor-solicit nd-neighbor-advert nd-redirect router-renumbering"),
  "mld2-listener-report": 143,
}, 0xff);
const ADDRESS_TYPES = counted(0, "unspec unicast local broadcast anycast multicast blackhole unreachable prohibit");
const ETHER_TYPES = { ipv4: 0x800, arp: 0x806, vlan: 0x8100, ipv6: 0x86dd, "8021ad": 0x88a8 };
const TCP_FLAGS = { fin: 1, syn: 2, rst: 4, psh: 8, ack: 16, urg: 32, ecn: 64, cwr: 128 };
const CT_STATES = { invalid: 1, established: 2, related: 4, new: 8, untracked: 64 };
const CT_STATUSES = { expected: 1, "seen-reply": 2, assured: 4, confirmed: 8, snat: 16, dnat: 32, dying: 512 };

/** Those that a named set can hold. */
export const TYPES = {
  ipv4: address("ipv4", 7, 4),
  ipv6: address("ipv6", 8, 16),
  mac: {
    name: "mac",
    id: 9,
    nft: "ether_addr",
    size: 6,
    parse: (value) => mac(value).replaceAll(":", ""),
    format: (hex) => hex.match(/../g)!.join(":"),
  },
  linkName: {
    name: "linkName",
    id: 41,
    nft: "ifname",
    size: NAME_BYTES,
    parse(value) {
      if (string(value).includes("*")) throw new Invalid("may have a * only at its end, in a match or with interval");
      if (/^ | $/.test(value as string)) throw new Invalid("has white space, which no link's name has");
      if ((value as string).endsWith("+")) throw new Invalid("ends with +; a pattern ends with *");
      return textAsHex(linkName(value))!.padEnd(NAME_BYTES * 2, "0");
    },
    format: hexAsText,
  },
  linkIndex: inHostOrder(numeric("linkIndex", 20, "iface_index", 4)),
  port: numeric("port", 13, "inet_service", 2),
  ipProtocol: numeric("ipProtocol", 12, "inet_proto", 1, IP_PROTOCOLS),
  mark: inHostOrder(numeric("mark", 19, "mark", 4)),
  uid: inHostOrder(numeric("uid", 24, "uid", 4)),
  gid: inHostOrder(numeric("gid", 25, "gid", 4)),
  family: numeric("family", 2, "nf_proto", 1, numbering({ ipv4: 2, ipv6: 10 }, 0xff)),
  etherType: numeric("etherType", 10, "ether_type", 2, numbering(ETHER_TYPES, 0xffff)),
  icmpType: numeric("icmpType", 14, "icmp_type", 1, ICMP_TYPES),
  icmpCode: numeric("icmpCode", 32, "icmp_code", 1),
  icmpv6Type: numeric("icmpv6Type", 29, "icmpv6_type", 1, ICMPV6_TYPES),
  icmpv6Code: numeric("icmpv6Code", 33, "icmpv6_code", 1),
  packetType: numeric("packetType", 31, "pkt_type", 1, numbering(counted(0, "host broadcast multicast other"), 0xff)),
  addressType: inHostOrder(numeric("addressType", 38, "fib_addrtype", 4, numbering(ADDRESS_TYPES, 0xff))),
  tcpFlags: flags("tcpFlags", 15, "tcp_flag", 1, TCP_FLAGS),
  ctState: inHostOrder(flags("ctState", 26, "ct_state", 4, CT_STATES)),
  ctStatus: inHostOrder(flags("ctStatus", 28, "ct_status", 4, CT_STATUSES)),
} as const satisfies Record<string, DataType>;

/** Those that only a match has. */
export const MATCH_TYPES = {
  byte: numeric("number", 4, "integer", 1),
  length: inHostOrder(numeric("number", 4, "integer", 4)),
  vlanId: numeric("number", 4, "integer", 2, numbering({}, 4095)),
  dscp4: numeric("dscp", 36, "dscp", 1, DSCP, 2),
  dscp6: numeric("dscp", 36, "dscp", 2, DSCP, 6),
  linkType: inHostOrder(numeric("linkType", 21, "iface_type", 2, numbering({ ether: 1, loopback: 772 }, 0xffff))),
  direction: numeric("direction", 27, "ct_dir", 1, numbering({ original: 0, reply: 1 }, 1)),
} as const satisfies Record<string, DataType>;

/** To the order in which the kernel has a value, or back. Ranges are always in network order. */
export function reordered(type: DataType, hex: string, isInRange = false): string {
  return type.isHostOrder && !isInRange ? swapped(hex) : hex;
}
