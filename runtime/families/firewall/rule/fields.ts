// The fields of a packet that rules read. This one table drives the compiler, the decoder and the printer.

import type { IpFamily } from "../../../model/addresses.ts";
import type { Key, Matches } from "../types.ts";
import { type DataType, MATCH_TYPES, TYPES } from "../values/data-types.ts";
import type { Attributes } from "../wire/plain.ts";

/** What must be known of a packet before the field means anything. The kernel checks none of it. */
export type Need = IpFamily | "ether" | "vlan" | "ports" | "tcp" | "icmp" | "icmpv6";

export interface PacketField {
  readonly key: keyof Matches;
  readonly type: DataType;
  /** The expression that reads it, without its register. */
  readonly name: "meta" | "payload" | "ct" | "fib";
  readonly data: Attributes;
  /** nft's words. For a port, `th` stands for the protocol. */
  readonly nft: string;
  readonly needs: readonly Need[];
  /** For a field that is only some bits of its bytes. It cannot be a key of a named set. */
  readonly mask?: string;
}

/** What a key can be read from: a field, or a number that is drawn for the packet. */
export type KeySource = Omit<PacketField, "key" | "name"> & { readonly key: Key; readonly name: string };

export const FIB = { oif: 1, addressType: 3, source: 1, destination: 2, iif: 8, isPresent: 32 };

function meta(key: keyof Matches, type: DataType, word: string): PacketField {
  return { key, type, name: "meta", data: { key: word }, nft: `meta ${word}`, needs: [] };
}

function ct(key: keyof Matches, type: DataType, word: string): PacketField {
  return { key, type, name: "ct", data: { key: word }, nft: `ct ${word}`, needs: [] };
}

/** Of the connection's first packet, before any translation. */
function original(key: keyof Matches, type: DataType, word: string, nft: string, ...needs: Need[]): PacketField {
  return { key, type, name: "ct", data: { key: word, direction: 0 }, nft: `ct original ${nft}`, needs };
}

function fib(key: keyof Matches, flags: number, word: string): PacketField {
  const data = { result: FIB.addressType, flags };
  return { key, type: TYPES.addressType, name: "fib", data, nft: `fib ${word} type`, needs: [] };
}

function header(base: string, ...needs: Need[]) {
  return (key: keyof Matches, type: DataType, offset: number, nft: string, mask?: string): PacketField => {
    return { key, type, name: "payload", data: { base, offset, len: type.size }, nft, needs, ...mask && { mask } };
  };
}

const ether = header("ll-header", "ether");
const vlan = header("ll-header", "ether", "vlan");
const ipv4 = header("network-header", "ipv4");
const ipv6 = header("network-header", "ipv6");
const port = header("transport-header", "ports");
const icmp = header("transport-header", "ipv4", "icmp");
const icmpv6 = header("transport-header", "ipv6", "icmpv6");

/** A key has a row for each version of IP in which it lies elsewhere. */
export const PACKET_FIELDS: readonly PacketField[] = [
  meta("iif", TYPES.linkName, "iifname"),
  meta("oif", TYPES.linkName, "oifname"),
  meta("iifIndex", TYPES.linkIndex, "iif"),
  meta("oifIndex", TYPES.linkIndex, "oif"),
  meta("iifType", MATCH_TYPES.linkType, "iiftype"),
  meta("etherType", TYPES.etherType, "protocol"),
  meta("family", TYPES.family, "nfproto"),
  meta("ipProtocol", TYPES.ipProtocol, "l4proto"),
  meta("length", MATCH_TYPES.length, "len"),
  meta("packetType", TYPES.packetType, "pkttype"),
  meta("mark", TYPES.mark, "mark"),
  meta("uid", TYPES.uid, "skuid"),
  meta("gid", TYPES.gid, "skgid"),
  ether("destinationMac", TYPES.mac, 0, "ether daddr"),
  ether("sourceMac", TYPES.mac, 6, "ether saddr"),
  ether("frameType", TYPES.etherType, 12, "ether type"),
  vlan("vlan", MATCH_TYPES.vlanId, 14, "vlan id", "0fff"),
  vlan("vlanFrameType", TYPES.etherType, 16, "vlan type"),
  ipv4("dscp", MATCH_TYPES.dscp4, 1, "ip dscp", "fc"),
  ipv4("ttl", MATCH_TYPES.byte, 8, "ip ttl"),
  ipv4("ipv4Protocol", TYPES.ipProtocol, 9, "ip protocol"),
  ipv4("from", TYPES.ipv4, 12, "ip saddr"),
  ipv4("to", TYPES.ipv4, 16, "ip daddr"),
  ipv6("dscp", MATCH_TYPES.dscp6, 0, "ip6 dscp", "0fc0"),
  ipv6("ipv6NextHeader", TYPES.ipProtocol, 6, "ip6 nexthdr"),
  ipv6("hopLimit", MATCH_TYPES.byte, 7, "ip6 hoplimit"),
  ipv6("from", TYPES.ipv6, 8, "ip6 saddr"),
  ipv6("to", TYPES.ipv6, 24, "ip6 daddr"),
  port("sourcePort", TYPES.port, 0, "th sport"),
  port("destinationPort", TYPES.port, 2, "th dport"),
  header("transport-header", "tcp")("tcpFlags", TYPES.tcpFlags, 13, "tcp flags"),
  icmp("icmpType", TYPES.icmpType, 0, "icmp type"),
  icmp("icmpCode", TYPES.icmpCode, 1, "icmp code"),
  icmpv6("icmpv6Type", TYPES.icmpv6Type, 0, "icmpv6 type"),
  icmpv6("icmpv6Code", TYPES.icmpv6Code, 1, "icmpv6 code"),
  ct("ctState", TYPES.ctState, "state"),
  ct("ctStatus", TYPES.ctStatus, "status"),
  ct("ctMark", TYPES.mark, "mark"),
  ct("ctDirection", MATCH_TYPES.direction, "direction"),
  original("ctOriginalFrom", TYPES.ipv4, "src-ip", "ip saddr"),
  original("ctOriginalTo", TYPES.ipv4, "dst-ip", "ip daddr"),
  original("ctOriginalFrom", TYPES.ipv6, "src-ip6", "ip6 saddr"),
  original("ctOriginalTo", TYPES.ipv6, "dst-ip6", "ip6 daddr"),
  original("ctOriginalSourcePort", TYPES.port, "proto-src", "proto-src", "ports"),
  original("ctOriginalDestinationPort", TYPES.port, "proto-dst", "proto-dst", "ports"),
  fib("fromType", FIB.source, "saddr"),
  fib("toType", FIB.destination, "daddr"),
];

export const FIELDS_BY_KEY: ReadonlyMap<string, readonly PacketField[]> = new Map(
  // Not `Map.groupBy`: an old Node must load this module, to be told that it is too old.
  PACKET_FIELDS.map(({ key }) => [key, PACKET_FIELDS.filter((field) => field.key === key)]),
);

/** By the kernel's number for each. */
export const DRAWS = ["roundRobin", "random"] as const;

export function drawnNumber(type: number, modulus: number): KeySource {
  return {
    key: { [DRAWS[type]!]: modulus } as Key,
    type: MATCH_TYPES.length,
    name: "numgen",
    data: { modulus, type, offset: 0 },
    nft: `numgen ${DRAWS[type] === "random" ? "random" : "inc"} mod ${modulus}`,
    needs: [],
  };
}

/** The words of nft and iptables, for suggestions. */
export const ALIASES: ReadonlyMap<string, string> = new Map(Object.entries({
  saddr: "from",
  source: "from",
  src: "from",
  daddr: "to",
  destination: "to",
  dst: "to",
  sport: "sourcePort",
  dport: "destinationPort",
  port: "destinationPort",
  proto: "ipProtocol",
  protocol: "ipProtocol",
  l4proto: "ipProtocol",
  iifname: "iif",
  oifname: "oif",
  state: "ctState",
  fwmark: "mark",
  user: "uid",
  verdict: "action",
  target: "action",
  jump: "action",
}));
