// Reads a packet's headers, by the table of fields that rules match.

import { IP_PROTOCOLS } from "../../../model/ip-protocols.ts";
import { type Need, PACKET_FIELDS } from "../rule/fields.ts";
import { TYPES } from "../values/data-types.ts";
import { type Attributes, hexOf, toHex } from "../wire/plain.ts";
import type { Packet } from "./types.ts";

/** Each may be cut short. */
export interface Headers {
  /** Of Ethernet alone. */
  readonly link?: Uint8Array | undefined;
  readonly etherType?: number | undefined;
  /** Netfilter's number for the hook's family. */
  readonly hookFamily?: number | undefined;
  readonly network?: Uint8Array | undefined;
  /** If left out, it follows in `network`. */
  readonly transport?: Uint8Array | undefined;
}

export const ETHERNET = 1;
const ETHER_TYPES = { ipv4: 0x800, ipv6: 0x86dd, tags: [0x8100, 0x88a8] };
const TYPE_OF_HOOK_FAMILY: Readonly<Record<number, number>> = { 2: ETHER_TYPES.ipv4, 3: 0x806, 10: ETHER_TYPES.ipv6 };
const IPV6_HEADER_BYTES = 40;
const EXTENSION = { fragment: 44, authentication: 51, others: [0, 43, 60] };
/** By the protocol's number. After TCP and ICMP come UDP, DCCP, SCTP and UDP-Lite. */
const TRANSPORTS: Readonly<Record<number, readonly Need[]>> = {
  6: ["ports", "tcp"],
  1: ["icmp"],
  58: ["icmpv6"],
  17: ["ports"],
  33: ["ports"],
  132: ["ports"],
  136: ["ports"],
};
/** `etherType` and `ipProtocol` say these better. */
const SAID_OTHERWISE = ["frameType", "vlanFrameType", "ipv4Protocol", "ipv6NextHeader"];
const HEADER_FIELDS = PACKET_FIELDS.filter(({ name, key }) => name === "payload" && !SAID_OTHERWISE.includes(key));

function wordAt(bytes: Uint8Array | undefined, at: number): number | undefined {
  return bytes && at + 2 <= bytes.length ? bytes[at]! << 8 | bytes[at + 1]! : undefined;
}

interface Carried {
  readonly protocol?: number | undefined;
  /** Where its header starts. A later fragment has none. */
  readonly start?: number | undefined;
}

function carriedByIpv4(bytes: Uint8Array): Carried {
  const isFirst = ((wordAt(bytes, 6) ?? 1) & 0x1fff) === 0;
  return { protocol: bytes[9], start: isFirst ? (bytes[0]! & 15) * 4 : undefined };
}

function carriedByIpv6(bytes: Uint8Array): Carried {
  let [protocol, start] = [bytes[6], IPV6_HEADER_BYTES];
  while (protocol !== undefined) {
    const units = bytes[start + 1] ?? 0;
    let size: number;
    if (protocol === EXTENSION.fragment) {
      if (((wordAt(bytes, start + 2) ?? 1 << 3) >> 3) !== 0) return { protocol: bytes[start] };
      size = 8;
    } else if (protocol === EXTENSION.authentication) size = (units + 2) * 4;
    else if (EXTENSION.others.includes(protocol)) size = (units + 1) * 8;
    else return { protocol, start };
    [protocol, start] = [bytes[start], start + size];
  }
  return {};
}

export function readPacket({ link, etherType, hookFamily, network = new Uint8Array(), transport }: Headers): Packet {
  const isTagged = ETHER_TYPES.tags.includes(wordAt(link, 12)!);
  const type = TYPE_OF_HOOK_FAMILY[hookFamily!] ?? (etherType || wordAt(link, isTagged ? 16 : 12));
  const family = type === ETHER_TYPES.ipv4 ? "ipv4" : type === ETHER_TYPES.ipv6 ? "ipv6" : undefined;
  const { protocol, start } = family === "ipv4" ? carriedByIpv4(network) : family ? carriedByIpv6(network) : {};
  const known = [
    link && "ether",
    isTagged && "vlan",
    family,
    ...start === undefined ? [] : TRANSPORTS[protocol!] ?? [],
  ];
  const bases: Attributes = {
    "ll-header": link,
    "network-header": network,
    "transport-header": transport ?? network.subarray(start),
  };
  const packet: Attributes = family ? { family } : type ? { etherType: TYPES.etherType.format(hexOf(type, 2)) } : {};
  // A packet of over 64 KiB, which offloading makes, has 0 here.
  const length = family && wordAt(network, family === "ipv4" ? 2 : 4);
  if (length) packet.length = family === "ipv4" ? length : length + IPV6_HEADER_BYTES;
  if (protocol !== undefined) packet.ipProtocol = IP_PROTOCOLS.name(protocol);
  for (const { key, type, data: { base, offset, len }, needs, mask } of HEADER_FIELDS) {
    if (!needs.every((need) => known.includes(need)) || offset + len > bases[base].length) continue;
    const hex = toHex(bases[base].subarray(offset, offset + len));
    const value = type.format(mask ? hexOf(parseInt(hex, 16) & parseInt(mask, 16), len) : hex);
    packet[key] = type.isFlags ? [value].flat() : value;
  }
  return packet;
}
